// SPDX-License-Identifier: GPL-2.0
/* Carries the painter's instructions to the bus, and reads back what it may. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "link.h"

/* The KS0066 wants half a period of its slowest clock between BF low and a latch. */
#define AFTER_POLL_NS		2700

/* The address counter trails the busy flag by one and a half periods. */
#define COUNTER_LAG_NS		8000

/* An address that every controller has, and that no stuck or floating bus spells */
#define TEST_ADDRESS		0x05

static int read_status(struct textlcd_link *link, unsigned int chip)
{
	const struct textlcd_op op = { .chips = BIT(chip) };
	u8 status;

	return link->bus->ops->read(link->bus, &op, &status, 1) ?: status;
}

/*
 * Sleeps until the running instruction is likely done, and asks. The guess
 * creeps earlier while the answer is yes, so that most take one poll.
 */
static int poll_chip(struct textlcd_link *link, unsigned int chip, ktime_t latch)
{
	u32 wait_ns = link->running.wait_ns;
	u32 *guess = &link->guess_ns[wait_ns > link->shadow.config->timing.early.clear / 4];
	u32 at = clamp(*guess, wait_ns / 4, wait_ns);
	int status;

	for (;; at += at / 16) {
		link->bus->ready = max(link->bus->ready, ktime_add_ns(latch, at));
		link->polls++;
		status = read_status(link, chip);
		if (status < 0)
			return status;
		if (!(status & HD44780_BUSY))
			break;
		if (at > 2 * wait_ns)
			return -ETIMEDOUT;
	}

	*guess = at - at / 512;
	return 0;
}

/* Move the bus's deadline forward, if the controllers are done before it. */
static int poll_running(struct textlcd_link *link)
{
	struct textlcd_bus *bus = link->bus;
	ktime_t latch = ktime_sub_ns(bus->ready, link->running.wait_ns);
	u8 chips = link->running.chips;
	unsigned int chip;
	int err = 0;

	link->running.chips = 0;
	if (!chips || ktime_after(ktime_add_ns(ktime_get(), bus->read_ns), bus->ready))
		return 0;

	bus->ready = latch;
	for (chip = 0; chip < TEXTLCD_MAX_CHIPS && !err; chip++)
		if (chips & BIT(chip))
			err = poll_chip(link, chip, latch);
	textlcd_bus_busy(bus, AFTER_POLL_NS);
	return err;
}

static bool polling_pays(const struct textlcd_link *link, const struct textlcd_op *op)
{
	return link->reading && !(op->flags & TEXTLCD_OP_TIMED) &&
	       op->wait_ns > 2 * link->bus->read_ns;
}

static int send(struct textlcd_shadow *shadow, const struct textlcd_op *ops, unsigned int count)
{
	struct textlcd_link *link = container_of(shadow, struct textlcd_link, shadow);

	while (count) {
		unsigned int run = 1;
		int err;

		while (run < count && !polling_pays(link, &ops[run - 1]))
			run++;
		err = poll_running(link) ?: link->bus->ops->write(link->bus, ops, run);
		if (err)
			return err;
		if (polling_pays(link, &ops[run - 1]))
			link->running = ops[run - 1];

		link->instructions += run;
		ops += run;
		count -= run;
	}
	return 0;
}

void textlcd_link_init(struct textlcd_link *link, struct device *dev, struct textlcd_bus *bus,
		       const struct textlcd_config *config)
{
	link->dev = dev;
	link->bus = bus;
	link->guess_ns[0] = config->timing.normal.command * 2 / 3;
	textlcd_shadow_init(&link->shadow, config, send);
}

/* Return: the busy flag and address counter of an idle chip, or a negative errno. */
int textlcd_link_read_status(struct textlcd_link *link, unsigned int chip)
{
	link->running.chips = 0;
	link->bus->ready = ktime_add_ns(link->bus->ready, COUNTER_LAG_NS);
	return read_status(link, chip);
}

/**
 * textlcd_link_read_ram() - read DDRAM or CGRAM
 * @link: the link
 * @chip: which controller
 * @set_address: the instruction that sets the first address
 * @buf: the result
 * @count: bytes to read, all in one line
 *
 * The next paint puts the cursor and the entry mode back.
 *
 * Return: 0 or a negative errno.
 */
int textlcd_link_read_ram(struct textlcd_link *link, unsigned int chip, u8 set_address, u8 *buf,
			  unsigned int count)
{
	struct textlcd_shadow *shadow = &link->shadow;
	const struct textlcd_op op = {
		.wait_ns = textlcd_shadow_times(shadow)->read,
		.flags = TEXTLCD_OP_DATA,
		.chips = BIT(chip),
	};

	textlcd_shadow_set(shadow, shadow->all_chips, &shadow->entry,
			   HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	/* Even if the counter is there: only this loads the first byte. */
	textlcd_shadow_command(shadow, op.chips, set_address);
	textlcd_shadow_point(shadow, op.chips, TEXTLCD_UNKNOWN);

	return textlcd_shadow_flush(shadow) ?: poll_running(link) ?:
	       link->bus->ops->read(link->bus, &op, buf, count);
}

/* Return: 1 if a read gives the address that was just set, 0 if not, or a negative errno. */
static int reads_work(struct textlcd_link *link)
{
	struct textlcd_shadow *shadow = &link->shadow;
	unsigned int chip;
	int ret;

	textlcd_shadow_seek(shadow, shadow->all_chips, HD44780_SET_DDRAM | TEST_ADDRESS);
	ret = textlcd_shadow_flush(shadow);
	if (ret)
		return ret;

	for (chip = 0; chip < shadow->config->geo.chips; chip++) {
		ret = textlcd_link_read_status(link, chip);
		if (ret != TEST_ADDRESS)
			return min(ret, 0);
	}
	return 1;
}

static int give_up_reading(struct textlcd_link *link, const struct textlcd_frame *frame)
{
	link->reads_failed = true;
	if (!link->reads_reported)
		dev_warn(link->dev,
			 "the busy flag is stuck; is R/W tied to ground? Using timed waits; wire R/W or remove hit,read-enable\n");
	link->reads_reported = true;

	/* What was meant as a read may have been a write, of anything. */
	textlcd_bus_busy(link->bus, link->shadow.config->timing.early.clear);
	textlcd_restart(&link->shadow, frame, TEXTLCD_RECOVER);
	return textlcd_shadow_flush(&link->shadow);
}

/* Replace belief with knowledge for each cell that a repair would write. */
static int check_ram(struct textlcd_link *link, unsigned int chip, u8 set_address,
		     const u16 *wanted, u16 *shown, unsigned int size, u8 mask)
{
	u8 buf[HD44780_DDRAM_SIZE];
	unsigned int at, count, i;
	int err;

	for (at = 0; at < size; at += count ?: 1) {
		for (count = 0; at + count < size; count++)
			if (!textlcd_cell_is_stale(wanted[at + count], TEXTLCD_UNKNOWN))
				break;
		if (!count) {
			shown[at] = TEXTLCD_UNKNOWN;
			continue;
		}

		err = textlcd_link_read_ram(link, chip, set_address | at, buf, count);
		if (err)
			return err;
		for (i = 0; i < count; i++) {
			if (shown[at + i] == (buf[i] & mask))
				continue;
			shown[at + i] = TEXTLCD_UNKNOWN;
			link->mismatches++;
		}
	}
	return 0;
}

static int check_chips(struct textlcd_link *link, const struct textlcd_frame *frame)
{
	struct textlcd_shadow *shadow = &link->shadow;
	unsigned int chip;
	int err = 0;

	for (chip = 0; chip < shadow->config->geo.chips && !err; chip++)
		err = check_ram(link, chip, HD44780_SET_DDRAM, frame->ddram[chip],
				shadow->ddram[chip], HD44780_DDRAM_SIZE, 0xff) ?:
		      check_ram(link, chip, HD44780_SET_CGRAM, frame->cgram, shadow->cgram,
				HD44780_CGRAM_SIZE, HD44780_DOTS);
	return err;
}

/* Return: 1 if all seems well, 0 if reads give nonsense, or a negative errno. */
static int restart_at(struct textlcd_link *link, const struct textlcd_frame *frame,
		      enum textlcd_restart level)
{
	struct textlcd_shadow *shadow = &link->shadow;
	struct textlcd_bus *bus = link->bus;
	int ret;

	/* A panel that has only now answered may only now have power. */
	if (level == TEXTLCD_WAKE)
		textlcd_bus_busy(bus, TEXTLCD_POWER_ON_NS);
	/* Bringing E to rest may have completed any instruction. */
	else if (level > TEXTLCD_CHECKUP)
		bus->ready = max(bus->ready,
				 ktime_add_ns(ktime_get(), shadow->config->timing.early.clear));

	textlcd_restart(shadow, frame, level);
	ret = textlcd_shadow_flush(shadow);
	if (ret || !shadow->config->readable || link->reads_failed)
		return ret ?: 1;

	ret = reads_work(link);
	link->reading = ret > 0;
	return ret;
}

/**
 * textlcd_link_restart() - regain control of the bus and the controllers
 * @link: the link
 * @frame: what will be painted next
 * @level: TEXTLCD_CHECKUP or above. Any sign of a power cut makes it TEXTLCD_WAKE.
 *
 * Return: 0 or a negative errno.
 */
int textlcd_link_restart(struct textlcd_link *link, const struct textlcd_frame *frame,
			 enum textlcd_restart level)
{
	int ret;

	link->reading = false;
	link->running.chips = 0;
	if (level == TEXTLCD_RESET)
		link->reads_failed = false;

	ret = link->bus->ops->reset(link->bus);
	if (ret < 0)
		return ret;
	if (ret && level == TEXTLCD_CHECKUP)
		level = TEXTLCD_WAKE;

	ret = restart_at(link, frame, level);
	if (!ret && level < TEXTLCD_WAKE) {
		level = TEXTLCD_WAKE;
		ret = restart_at(link, frame, level);
	}
	if (ret <= 0)
		return ret ?: give_up_reading(link, frame);

	if (level != TEXTLCD_CHECKUP)
		return 0;
	if (link->reading)
		return check_chips(link, frame);
	textlcd_shadow_forget_ram(&link->shadow);
	return 0;
}
