// SPDX-License-Identifier: GPL-2.0
/* Turns the difference between a frame and the shadow into instructions. */

#include <linux/math.h>
#include <linux/string.h>

#include "painter.h"

/* In two-line mode, the address counter jumps from the first to the second of these. */
#define FIRST_LINE_END	(HD44780_DDRAM_CELLS / 2 - 1)
#define SECOND_LINE	(HD44780_DDRAM_SIZE / 2)

static void write_cell(struct textlcd_shadow *shadow, u8 chips, u16 *shown, u16 wanted)
{
	*shown = wanted & 0xff;
	textlcd_batch_data(&shadow->batch, chips, *shown);
}

/* @options: HD44780_SHIFT_* */
static void send_shift(struct textlcd_shadow *shadow, u8 chips, u8 options)
{
	textlcd_batch_add(&shadow->batch, chips, HD44780_SHIFT | options, 0,
			  shadow->batch.times->shift);
}

static int entry_step(u8 entry)
{
	return entry & HD44780_ENTRY_INCREMENT ? 1 : -1;
}

/* The address counter after a step from @address, where datasheets agree on it */
static u16 next_address(const struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
			int address, int step)
{
	const struct textlcd_lines *lines = &frame->lines;
	int in_line = (address & (lines->stride - 1)) + step;

	if (in_line >= 0 && in_line < lines->stored)
		return HD44780_SET_DDRAM | (address + step);
	if (address == FIRST_LINE_END && step > 0 && lines->count == 2 &&
	    lines->ring == HD44780_DDRAM_CELLS / 2 &&
	    shadow->batch.panel->controller->lines_run_on)
		return HD44780_SET_DDRAM | SECOND_LINE;
	return TEXTLCD_UNKNOWN;
}

static bool is_among_codes(u16 cell, u16 codes)
{
	return cell < TEXTLCD_GLYPH_CODES && (codes & BIT(cell));
}

static __always_inline void paint_cell(struct textlcd_shadow *shadow,
				       const struct textlcd_frame *frame, u8 entry,
				       unsigned int chip, int address, u16 wanted)
{
	int step = entry_step(entry), ring = frame->lines.ring;

	textlcd_shadow_set_entry(shadow, entry);
	textlcd_shadow_seek(shadow, BIT(chip), HD44780_SET_DDRAM | address);
	write_cell(shadow, BIT(chip), &shadow->ddram[chip][address], wanted);
	shadow->address[chip] = next_address(shadow, frame, address, step);
	if (entry & HD44780_ENTRY_SHIFT)
		shadow->shift = (shadow->shift + ring + step) % ring;
}

/* Write the DDRAM cells that differ, except the glyph codes in the bitmask @skip. */
static void paint_cells(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
			u8 entry, u16 skip)
{
	int step = entry_step(entry);
	unsigned int chip, i;

	for (chip = 0; chip < shadow->batch.panel->geo.chip_count; chip++) {
		for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
			int address = step > 0 ? i : HD44780_DDRAM_SIZE - 1 - i;
			u16 wanted = frame->ddram[chip][address];

			if (textlcd_cell_is_stale(wanted, shadow->ddram[chip][address]) &&
			    !is_among_codes(wanted, skip))
				paint_cell(shadow, frame, entry, chip, address, wanted);
		}
	}
}

static void paint_glyphs(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	u8 chips = shadow->batch.all_chips;
	unsigned int i;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++) {
		if (!textlcd_cell_is_stale(frame->cgram[i], shadow->cgram[i]))
			continue;

		textlcd_shadow_set_entry(shadow, frame->entry | HD44780_ENTRY_INCREMENT);
		textlcd_shadow_seek(shadow, chips, HD44780_SET_CGRAM | i);
		write_cell(shadow, chips, &shadow->cgram[i], frame->cgram[i]);
		textlcd_shadow_note_address(shadow, chips, i + 1 < HD44780_CGRAM_SIZE ?
					    HD44780_SET_CGRAM | (i + 1) : TEXTLCD_UNKNOWN);
	}
}

/* A bitmask of the codes that show any of @slots */
static u16 codes_of_slots(const struct textlcd_frame *frame, u8 slots)
{
	unsigned int code;
	u16 codes = 0;

	for (code = 0; code < TEXTLCD_GLYPHS; code++)
		if (slots & BIT(code / frame->slots.codes))
			codes |= BIT(code);
	return codes | codes << TEXTLCD_GLYPHS;
}

/* Blank the cells that must wait for one of the codes @awaited, and may have one of @leaving. */
static void blank_waiting_cells(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
				u16 awaited, u16 leaving)
{
	u8 entry = frame->entry & ~HD44780_ENTRY_SHIFT;
	unsigned int chip, address;

	for (chip = 0; chip < shadow->batch.panel->geo.chip_count; chip++) {
		for (address = 0; address < HD44780_DDRAM_SIZE; address++) {
			u16 shown = shadow->ddram[chip][address];

			if (is_among_codes(frame->ddram[chip][address], awaited) &&
			    (shown == TEXTLCD_UNKNOWN || is_among_codes(shown, leaving)))
				paint_cell(shadow, frame, entry, chip, address, ' ');
		}
	}
}

/*
 * Overwrite the cells of a slot's old character before its bitmap changes, and write no code
 * before its bitmap is there. A cell that goes from one changing slot to another has to wait.
 * That is harmless between two letters. But a glyph of the user's must never have the shape of
 * a letter that borrows its slot, so there the cell waits as a blank.
 */
static void paint_slots(struct textlcd_shadow *shadow, const struct textlcd_frame *frame, u8 entry)
{
	unsigned int i, slot_size = frame->slots.codes * TEXTLCD_GLYPH_ROWS;
	u8 stale = 0, known = 0, handed_over;
	u16 awaited;

	shadow->old_user_slots = shadow->user_slots;
	shadow->user_slots = frame->slots.user;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++) {
		if (!textlcd_cell_is_stale(frame->cgram[i], shadow->cgram[i]))
			continue;
		stale |= BIT(i / slot_size);
		if (shadow->cgram[i] != TEXTLCD_UNKNOWN)
			known |= BIT(i / slot_size);
	}
	if (!stale)
		return;

	handed_over = (stale & shadow->old_user_slots & ~shadow->user_slots) |
		      (known & shadow->user_slots & ~shadow->old_user_slots);
	if (known || handed_over) {
		awaited = codes_of_slots(frame, stale);
		paint_cells(shadow, frame, entry, awaited);
		if (handed_over)
			blank_waiting_cells(shadow, frame, awaited,
					    codes_of_slots(frame, handed_over));
	}
	paint_glyphs(shadow, frame);
}

/* Steps from the shadow's shift to the frame's, the short way round; left is positive. */
static int shift_steps(const struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	int ring = frame->lines.ring;
	int steps = (frame->shift + ring - shadow->shift) % ring;

	return steps > ring / 2 ? steps - ring : steps;
}

static void paint_shift(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	int steps;

	/* Only Return Home sets the shift absolutely, and without visible steps. */
	if (shadow->shift == TEXTLCD_UNKNOWN ||
	    (!frame->shift && abs(shift_steps(shadow, frame)) > 1))
		textlcd_shadow_home(shadow);

	for (steps = shift_steps(shadow, frame); steps; steps += steps < 0 ? 1 : -1)
		send_shift(shadow, shadow->batch.all_chips,
			   HD44780_SHIFT_DISPLAY | (steps < 0 ? HD44780_SHIFT_RIGHT : 0));
	shadow->shift = frame->shift;
}

/* The entry mode to write cells in: autoshift only if it ends at the wanted shift. */
static u8 cell_entry(const struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	int stale = 0;
	unsigned int i;

	if ((frame->entry & HD44780_ENTRY_SHIFT) && shadow->batch.panel->geo.chip_count == 1) {
		for (i = 0; i < HD44780_DDRAM_SIZE; i++)
			stale += textlcd_cell_is_stale(frame->ddram[0][i], shadow->ddram[0][i]);
		if (stale * entry_step(frame->entry) == shift_steps(shadow, frame))
			return frame->entry;
	}
	return frame->entry & ~HD44780_ENTRY_SHIFT;
}

/* Use Clear Display only for a blank page: otherwise unchanged cells would flicker. */
static bool clear_is_faster(const struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	const struct textlcd_panel *panel = shadow->batch.panel;
	unsigned int chip, i, stale = 0;

	for (chip = 0; chip < panel->geo.chip_count; chip++) {
		for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
			u16 wanted = frame->ddram[chip][i], shown = shadow->ddram[chip][i];

			if (wanted == TEXTLCD_CELL_UNUSED)
				continue;
			if ((wanted & 0xff) != ' ')
				return false;
			stale += shown != ' ' && shown != TEXTLCD_UNKNOWN;
		}
	}
	return stale > panel->timing.normal.clear / panel->cell_ns;
}

static void paint_cursor(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	unsigned int chip = frame->cursor_chip;
	u16 *address = &shadow->address[chip];
	int step;

	/* A hidden cursor's address does not matter. */
	if (!(frame->control[chip] & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)))
		return;

	for (step = -1; step <= 1; step += 2) {
		if (*address == TEXTLCD_UNKNOWN || !(*address & HD44780_SET_DDRAM) ||
		    next_address(shadow, frame, *address - HD44780_SET_DDRAM, step) !=
		    (HD44780_SET_DDRAM | frame->cursor))
			continue;
		send_shift(shadow, BIT(chip), step > 0 ? HD44780_SHIFT_RIGHT : 0);
		*address = HD44780_SET_DDRAM | frame->cursor;
	}
	textlcd_shadow_seek(shadow, BIT(chip), HD44780_SET_DDRAM | frame->cursor);
}

/* The cursor's chip goes last, so that there are never two cursors. */
static void paint_control(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	unsigned int count = shadow->batch.panel->geo.chip_count, i;

	for (i = 1; i <= count; i++) {
		unsigned int chip = (frame->cursor_chip + i) % count;

		textlcd_shadow_set_control(shadow, chip, frame->control[chip]);
	}
}

static void paint_function(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	if (shadow->registers.function == frame->function)
		return;

	textlcd_shadow_resync(shadow, frame->function, false);
	/* No datasheet says whether RAM and the shift survive a change of line mode. */
	textlcd_shadow_forget_ram(shadow);
	shadow->shift = TEXTLCD_UNKNOWN;
}

/**
 * textlcd_paint() - make the controllers show a frame
 * @shadow: what they hold; textlcd_repair_restart() has been run on it
 * @frame: what they should hold
 */
void textlcd_paint(struct textlcd_shadow *shadow, const struct textlcd_frame *frame)
{
	u8 entry;

	if (!(frame->control[0] & HD44780_CONTROL_DISPLAY))
		paint_control(shadow, frame);
	paint_function(shadow, frame);
	textlcd_shadow_set_extras(shadow, &frame->extras, true);

	if (clear_is_faster(shadow, frame))
		textlcd_shadow_clear(shadow);
	/* Restore the shift first, so that a repair displaces the text only briefly. */
	if (shadow->shift == TEXTLCD_UNKNOWN)
		paint_shift(shadow, frame);

	entry = cell_entry(shadow, frame);
	paint_slots(shadow, frame, entry);
	paint_cells(shadow, frame, entry, 0);

	paint_shift(shadow, frame);
	textlcd_shadow_set_entry(shadow, frame->entry);
	paint_cursor(shadow, frame);
	paint_control(shadow, frame);
}
