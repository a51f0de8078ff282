// SPDX-License-Identifier: GPL-2.0
/* Sends instructions to the bus, polls the busy flag, and reads the controllers. */

#include <linux/container_of.h>
#include <linux/dev_printk.h>
#include <linux/minmax.h>

#include "transfer.h"

/* Half a period of the KS0066's slowest legal clock, and of the slowest that a user may name */
#define LEAST_AFTER_POLL_NS	2700U
#define MOST_AFTER_POLL_NS	10000U

/* A short instruction takes about this many periods of the controller's clock. */
#define COMMAND_CLOCKS		10

static int read_status(struct textlcd_link *link, unsigned int chip)
{
	const struct textlcd_op op = { .chips = BIT(chip) };
	u8 status;
	int err;

	err = link->bus->ops->read(link->bus, &op, &status, 1);
	return err ? err : status;
}

/*
 * Sleeps until the running instruction is likely done, and polls the busy flag. The
 * estimate shrinks slowly while the chip is ready, so that most take one poll.
 */
static int poll_chip(struct textlcd_link *link, unsigned int chip, ktime_t latch)
{
	u32 wait_ns = link->running.wait_ns;
	bool slow = wait_ns > textlcd_link_panel(link)->timing.early.clear / 4;
	u32 *guess = &link->guess_ns[slow];
	u32 at = clamp(*guess, wait_ns / 4, wait_ns);
	int status;

	if (slow)
		at = max(at, textlcd_link_panel(link)->controller->clear_poll_ns);

	for (;; at += at / 16) {
		link->bus->ready = max(link->bus->ready, ktime_add_ns(latch, at));
		link->polls++;
		status = read_status(link, chip);
		if (status < 0)
			return status;
		if (!(status & HD44780_BUSY))
			break;
		if (at > 2 * wait_ns) {
			dev_dbg(link->dev, "chip %u is still busy after %u ns\n", chip, at);
			return -ETIMEDOUT;
		}
	}

	*guess = at - at / 512;
	return 0;
}

/* End the wait for the last instruction early, if the controllers say that it is done. */
static int shorten_wait(struct textlcd_link *link)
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
	/* The KS0066 wants half a period between BF low and a latch, also if it is too slow. */
	textlcd_bus_busy(bus, clamp(link->guess_ns[0] / (2 * COMMAND_CLOCKS),
				    LEAST_AFTER_POLL_NS, MOST_AFTER_POLL_NS));
	return err;
}

static bool polling_pays(const struct textlcd_link *link, const struct textlcd_op *op)
{
	return link->reading && !(op->flags & TEXTLCD_OP_TIMED) &&
	       op->wait_ns > 2 * link->bus->read_ns;
}

/* For the batch of a link's shadow, which calls this whenever it is full or flushed */
int textlcd_transfer_send(struct textlcd_batch *batch, const struct textlcd_op *ops,
			  unsigned int count)
{
	struct textlcd_link *link = container_of(batch, struct textlcd_link, shadow.batch);

	while (count) {
		unsigned int run = 1;
		int err;

		while (run < count && !polling_pays(link, &ops[run - 1]))
			run++;

		err = shorten_wait(link);
		if (err)
			return err;
		err = link->bus->ops->write(link->bus, ops, run);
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

/* Return: the busy flag and address counter of an idle chip, or a negative errno. */
int textlcd_transfer_read_status(struct textlcd_link *link, unsigned int chip)
{
	/* The address counter trails the busy flag by one and a half periods. */
	u32 lag_ns = 2 * textlcd_link_panel(link)->timing.early.command / COMMAND_CLOCKS;

	link->running.chips = 0;
	link->bus->ready = ktime_add_ns(link->bus->ready, lag_ns);
	return read_status(link, chip);
}

/**
 * textlcd_transfer_read_ram() - read DDRAM or CGRAM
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
int textlcd_transfer_read_ram(struct textlcd_link *link, unsigned int chip, u8 set_address,
			      u8 *buf, unsigned int count)
{
	struct textlcd_shadow *shadow = &link->shadow;
	const struct textlcd_op op = {
		.wait_ns = shadow->batch.times->read,
		.flags = TEXTLCD_OP_DATA,
		.chips = BIT(chip),
	};
	int err;

	textlcd_shadow_set_entry(shadow, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	/* Even if the counter is there: only this loads the first byte. */
	textlcd_batch_command(&shadow->batch, op.chips, set_address);
	textlcd_shadow_note_address(shadow, op.chips, TEXTLCD_UNKNOWN);

	err = textlcd_batch_flush(&shadow->batch);
	if (err)
		return err;
	err = shorten_wait(link);
	if (err)
		return err;
	return link->bus->ops->read(link->bus, &op, buf, count);
}
