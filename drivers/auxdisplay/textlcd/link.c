// SPDX-License-Identifier: GPL-2.0
/* Paints a frame, after restarting the controllers if they cannot be trusted. */

#include <linux/dev_printk.h>
#include <linux/minmax.h>

#include "link.h"
#include "transfer.h"

/* An address that every controller has, and that no stuck or floating bus reads as */
#define TEST_ADDRESS		0x05

/* The period of &textlcd_controller_ops.resync on a chip that has a routine_resync too */
#define FULL_RESYNC_NS		(600ULL * NSEC_PER_SEC)

static void log_restart(const struct textlcd_link *link, enum textlcd_restart level,
			const char *reason)
{
	dev_dbg(link->dev, "%s: %s\n", level == TEXTLCD_RECOVER ? "recovery" : "start", reason);
}

void textlcd_link_init(struct textlcd_link *link, struct device *dev, struct textlcd_bus *bus,
		       const struct textlcd_panel *panel)
{
	link->dev = dev;
	link->bus = bus;
	bus->longest_burst = panel->controller->longest_burst;
	link->restart = TEXTLCD_RESET;
	link->guess_ns[0] = panel->controller->rated->command;
	textlcd_shadow_init(&link->shadow, panel, textlcd_transfer_send);
}

/* Set @link->reading to whether a read gives the address that was just set. */
int textlcd_link_test_reads(struct textlcd_link *link)
{
	struct textlcd_shadow *shadow = &link->shadow;
	unsigned int chip;
	int ret;

	textlcd_link_stop_reading(link);
	textlcd_shadow_forget_address(shadow);
	textlcd_shadow_seek(shadow, shadow->batch.all_chips, HD44780_SET_DDRAM | TEST_ADDRESS);
	ret = textlcd_batch_flush(&shadow->batch);
	if (ret)
		return ret;

	for (chip = 0; chip < textlcd_link_panel(link)->geo.chip_count; chip++) {
		ret = textlcd_transfer_read_status(link, chip);
		if (ret < 0)
			return ret;
		if (ret != TEST_ADDRESS) {
			dev_dbg(link->dev, "mismatch: chip %u, status reads 0x%02x, not 0x%02x\n",
				chip, ret, TEST_ADDRESS);
			return 0;
		}
	}
	link->reading = true;
	return 0;
}

/* Every chip has just had, or is about to have, its full resync. */
void textlcd_link_note_resync(struct textlcd_link *link)
{
	link->routine_until = ktime_add_ns(ktime_get(), FULL_RESYNC_NS);
}

static int restart_controllers(struct textlcd_link *link, const struct textlcd_frame *frame,
			       enum textlcd_restart level)
{
	const struct textlcd_panel *panel = textlcd_link_panel(link);
	struct textlcd_bus *bus = link->bus;
	/* Lowering E, or a read with R/W stuck low, may have begun any instruction. */
	u32 wait_ns = panel->timing.start.clear;
	int err;

	/* A panel that has only now answered may only now have power. */
	if (level == TEXTLCD_WAKE)
		wait_ns = max(wait_ns, panel->controller->power_on_ns);
	bus->ready = max(bus->ready, ktime_add_ns(ktime_get(), wait_ns));

	textlcd_repair_restart(&link->shadow, frame, level);
	textlcd_link_note_resync(link);
	err = textlcd_batch_flush(&link->shadow.batch);
	if (err || !textlcd_link_may_read(link))
		return err;
	return textlcd_link_test_reads(link);
}

static int restart_link(struct textlcd_link *link, const struct textlcd_frame *frame)
{
	enum textlcd_restart level = link->restart;
	int ret;

	textlcd_link_stop_reading(link);
	if (level == TEXTLCD_RESET)
		link->reads_failed = false;

	ret = link->bus->ops->reset(link->bus);
	if (ret < 0)
		return ret;
	/* TEXTLCD_NOT_AT_REST proves no power cut here: a failed transfer causes it too. */
	if (ret == TEXTLCD_WAS_RESET && level < TEXTLCD_WAKE) {
		level = TEXTLCD_WAKE;
		log_restart(link, level, "the expander has been reset");
	}

	ret = restart_controllers(link, frame, level);
	if (ret || link->reading || !textlcd_link_may_read(link))
		return ret;

	/* The test read failed. It also would if the chip's power-on reset had. */
	if (level < TEXTLCD_WAKE) {
		log_restart(link, TEXTLCD_WAKE, "the test read has failed");
		ret = restart_controllers(link, frame, TEXTLCD_WAKE);
		if (ret || link->reading)
			return ret;
	}

	link->reads_failed = true;
	if (!link->reads_reported)
		dev_warn(link->dev,
			 "the busy flag is stuck; is R/W tied to ground? Using timed waits; wire R/W or remove hit,read-enable\n");
	link->reads_reported = true;
	log_restart(link, TEXTLCD_RECOVER, "reads are given up");
	return restart_controllers(link, frame, TEXTLCD_RECOVER);
}

/*
 * Have the next paint restart at @level or above, which also does a check-up's work.
 * @reason is for the debug log.
 */
void textlcd_link_distrust(struct textlcd_link *link, enum textlcd_restart level,
			   const char *reason)
{
	log_restart(link, level, reason);
	link->restart = max(link->restart, level);
	link->step = TEXTLCD_CHECK_NOTHING;
}

/* A transfer has failed with @err, and may have stopped half-way through a byte. */
void textlcd_link_note_error(struct textlcd_link *link, int err)
{
	dev_dbg(link->dev, "bus error %d\n", err);
	textlcd_link_distrust(link, TEXTLCD_RECOVER, "a transfer has failed");
}

/**
 * textlcd_link_paint() - make one attempt to show a frame
 * @link: the link
 * @frame: the frame
 *
 * Return: 0, or a negative errno. The next attempt then begins with a restart.
 */
int textlcd_link_paint(struct textlcd_link *link, const struct textlcd_frame *frame)
{
	int err = link->restart ? restart_link(link, frame) : 0;

	if (!err) {
		textlcd_paint(&link->shadow, frame);
		err = textlcd_batch_flush(&link->shadow.batch);
	}

	if (err)
		textlcd_link_note_error(link, err);
	else
		link->restart = TEXTLCD_TRUST;
	return err;
}
