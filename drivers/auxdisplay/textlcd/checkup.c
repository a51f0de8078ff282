// SPDX-License-Identifier: GPL-2.0
/* The steps of a check-up, which is the periodic repair. */

#include <linux/dev_printk.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "checkup.h"
#include "transfer.h"

static void log_mismatch(const struct textlcd_link *link, unsigned int chip, u8 set_address,
			 u8 got, u16 wanted)
{
	bool ddram = set_address & HD44780_SET_DDRAM;

	dev_dbg(link->dev, "mismatch: chip %u, %s 0x%02x reads 0x%02x, not 0x%02x\n", chip,
		ddram ? "DDRAM" : "CGRAM",
		set_address - (ddram ? HD44780_SET_DDRAM : HD44780_SET_CGRAM), got, wanted);
}

/* Read @span back, and mark the bytes that differ as unknown in the shadow. */
static int verify_span(struct textlcd_link *link, const struct textlcd_span *span)
{
	u8 buf[HD44780_DDRAM_SIZE];
	unsigned int chip, i;
	int err;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++) {
		if (!(span->chips & BIT(chip)))
			continue;

		err = textlcd_transfer_read_ram(link, chip, span->set_address, buf, span->count);
		if (err)
			return err;
		for (i = 0; i < span->count; i++) {
			if (span->shown[i] == (buf[i] & span->mask))
				continue;
			log_mismatch(link, chip, span->set_address + i, buf[i] & span->mask,
				     span->shown[i]);
			span->shown[i] = TEXTLCD_UNKNOWN;
			link->mismatches++;
			link->routine_until = 0;
		}
	}
	return 0;
}

static int check_ram(struct textlcd_link *link, const struct textlcd_frame *frame,
		     unsigned int cells)
{
	/* Through an expander, to read a byte takes far longer than to write it again. */
	bool verify = link->reading && link->bus->read_ns <= textlcd_link_panel(link)->cell_ns;
	struct textlcd_span span;
	int err;

	for (; cells; cells -= span.count) {
		if (!textlcd_repair_next_span(&link->shadow, frame, &link->position, cells,
					      &span)) {
			link->step = TEXTLCD_CHECK_LIGHT;
			break;
		}

		textlcd_repair_hide_cursor(&link->shadow, frame);
		if (!verify) {
			memset16(span.shown, TEXTLCD_UNKNOWN, span.count);
			continue;
		}
		err = verify_span(link, &span);
		if (err)
			return err;
	}
	return 0;
}

static int check_bus(struct textlcd_link *link)
{
	int ret = link->bus->ops->reset(link->bus);

	/* No transfer has failed, so only a power cut can have moved the lines. */
	if (ret > 0)
		textlcd_link_distrust(link, TEXTLCD_WAKE, "the expander has been reset");
	return min(ret, 0);
}

/**
 * textlcd_checkup_ask() - find out whether the panel has failed together with its light
 * @link: the link
 *
 * Return: 0 if the panel answers, or a negative errno. The next paint then starts it afresh,
 * since the two share their cable and supply.
 */
int textlcd_checkup_ask(struct textlcd_link *link)
{
	int err = check_bus(link);

	if (err)
		textlcd_link_distrust(link, TEXTLCD_WAKE, "the panel has gone with its light");
	return err;
}

static int check_interface(struct textlcd_link *link, const struct textlcd_frame *frame)
{
	bool routine = ktime_after(link->routine_until, ktime_get());
	bool was_reading = link->reading;
	int err;

	if (!routine)
		textlcd_link_note_resync(link);

	/* A chip that has lost nibble sync would answer a poll with garbage. */
	textlcd_link_stop_reading(link);
	textlcd_repair_interface(&link->shadow, frame, routine);
	err = textlcd_batch_flush(&link->shadow.batch);
	link->reading = was_reading;
	link->step_due = ktime_add_ns(ktime_get(), textlcd_link_panel(link)->controller->settle_ns);
	return err;
}

static int check_reads(struct textlcd_link *link, const struct textlcd_frame *frame)
{
	int err;

	textlcd_repair_hide_cursor(&link->shadow, frame);
	err = textlcd_link_test_reads(link);
	if (!err && !link->reading)
		textlcd_link_distrust(link, TEXTLCD_WAKE, "the test read has failed");
	return err;
}

static int take_step(struct textlcd_link *link, const struct textlcd_frame *frame,
		     unsigned int cells)
{
	switch (link->step) {
	case TEXTLCD_CHECK_BUS:
		link->step = TEXTLCD_CHECK_INTERFACE;
		return check_bus(link);
	case TEXTLCD_CHECK_INTERFACE:
		link->step = TEXTLCD_CHECK_READS;
		return check_interface(link, frame);
	case TEXTLCD_CHECK_READS:
		link->step = TEXTLCD_CHECK_ICONS;
		return textlcd_link_may_read(link) ? check_reads(link, frame) : 0;
	case TEXTLCD_CHECK_ICONS:
		link->step = TEXTLCD_CHECK_SHIFT;
		if (textlcd_link_panel(link)->controller->settle_ns)
			textlcd_repair_icons(&link->shadow, frame);
		return 0;
	case TEXTLCD_CHECK_SHIFT:
		link->step = TEXTLCD_CHECK_RAM;
		link->position = 0;
		textlcd_repair_shift(&link->shadow, frame);
		return 0;
	case TEXTLCD_CHECK_RAM:
		return check_ram(link, frame, cells);
	default:
		link->step = TEXTLCD_CHECK_NOTHING;
		return 0;
	}
}

/* A restart that is due does all the work of a check-up, so none begins then. */
void textlcd_checkup_begin(struct textlcd_link *link, ktime_t now)
{
	if (link->restart)
		return;
	link->step = TEXTLCD_CHECK_BUS;
	link->step_due = now;
}

/**
 * textlcd_checkup_take_step() - take the next step of a check-up
 * @link: the link. The check-up is over when its step is TEXTLCD_CHECK_NOTHING.
 * @frame: the frame that was painted last
 * @cells: the most bytes of RAM to check or rewrite in this step; at least 1
 *
 * textlcd_link_paint() must follow at once, whatever the result.
 *
 * Return: 0 or a negative errno.
 */
int textlcd_checkup_take_step(struct textlcd_link *link, const struct textlcd_frame *frame,
			      unsigned int cells)
{
	int err = take_step(link, frame, cells);

	if (err)
		textlcd_link_note_error(link, err);
	return err;
}
