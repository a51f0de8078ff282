// SPDX-License-Identifier: GPL-2.0
/* Turns the screen into the RAM and registers that show it. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charset.h"
#include "frame.h"
#include "marquee.h"
#include "slots.h"

/**
 * struct render - one frame in the making
 * @frame: the frame
 * @screen: its source
 * @geo: the glass
 * @slots: the glyph slots
 * @missing: a cell in view has a character that the ROM lacks
 */
struct render {
	struct textlcd_frame *frame;
	struct textlcd_screen *screen;
	const struct textlcd_geometry *geo;
	struct textlcd_slots slots;
	bool missing;
};

/* Holds a cell's place between the two passes. */
#define CELL_MISSING	BIT(10)

static bool in_view(const struct render *r, unsigned int column)
{
	unsigned int shift = r->frame->shift, ring = r->frame->lines.ring;

	/* Where rows share a line, a shift moves text from one into another. */
	if (shift && (r->geo->split || r->geo->capacity == r->geo->columns))
		return true;
	return (column + ring - shift) % ring < r->geo->columns;
}

static void blank_ddram(struct textlcd_frame *frame, unsigned int chip)
{
	unsigned int stride = HD44780_DDRAM_SIZE / frame->lines.count, start;
	u16 *ddram = frame->ddram[chip];

	memset16(ddram, TEXTLCD_CELL_UNUSED, HD44780_DDRAM_SIZE);
	for (start = 0; start < HD44780_DDRAM_SIZE; start += stride)
		memset16(ddram + start, frame->shift ? ' ' : ' ' | TEXTLCD_CELL_SPARE,
			 frame->lines.stored);
}

static u16 *frame_cell(struct render *r, unsigned int row, unsigned int column)
{
	return &r->frame->ddram[textlcd_geometry_chip(r->geo, row)]
			       [textlcd_geometry_address(r->geo, row, column)];
}

/* The first pass: all that needs no new slot. */
static u16 translate(struct render *r, struct textlcd_row *row, unsigned int column)
{
	unsigned int cell = textlcd_marquee_cell(row, column);
	u16 ch = cell < row->used ? row->cells[cell] : ' ';
	int code = ch == ' ' ? ' ' : textlcd_charset_code(r->screen, ch);

	if (code >= 0) {
		if (code < HD44780_CGRAM_CODES)
			textlcd_slots_reserve(&r->slots, code);
		return code;
	}

	if (!in_view(r, column)) {
		__clear_bit(cell, row->plain);
	} else if (!test_bit(cell, row->plain)) {
		textlcd_slots_keep(&r->slots, ch);
		r->missing = true;
		return CELL_MISSING;
	}
	return textlcd_charset_stand_in(r->screen, ch);
}

/* The second pass, in reading order, once the slots that are taken are known. */
static u16 draw(struct render *r, struct textlcd_row *row, unsigned int column)
{
	unsigned int cell = textlcd_marquee_cell(row, column);
	int code = textlcd_slots_draw(&r->slots, row->cells[cell]);

	if (code >= 0)
		return code;
	__set_bit(cell, row->plain);
	return textlcd_charset_stand_in(r->screen, row->cells[cell]);
}

static void render_cells(struct render *r, bool second_pass)
{
	unsigned int i, rows = textlcd_screen_rows(r->screen);

	for (i = 0; i < rows; i++) {
		struct textlcd_row *row = &r->screen->page[i];
		unsigned int column, end = r->geo->columns;

		if (!row->marquee_length)
			end = clamp_t(unsigned int, textlcd_row_length(row), end, r->geo->capacity);

		for (column = 0; column < end; column++) {
			u16 *cell = frame_cell(r, i, column);

			if (*cell == CELL_MISSING)
				*cell = draw(r, row, column);
			else if (!second_pass && *cell != TEXTLCD_CELL_UNUSED)
				*cell = translate(r, row, column);
		}
	}
}

static void render_cursor(struct render *r)
{
	const struct textlcd_screen *screen = r->screen;
	struct textlcd_frame *frame = r->frame;
	int row = textlcd_page_cursor_row(screen);
	int width = screen->page[row].marquee_length ? r->geo->columns : r->geo->capacity;
	int column = min(textlcd_page_cursor_column(screen), width - 1);

	memset(frame->control, HD44780_CONTROL | (screen->display ? HD44780_CONTROL_DISPLAY : 0),
	       sizeof(frame->control));
	frame->cursor_chip = textlcd_geometry_chip(r->geo, row);
	frame->cursor = textlcd_geometry_address(r->geo, row, column);

	/* One-line mode has no address for some cells of a four-row glass. */
	if (*frame_cell(r, row, column) == TEXTLCD_CELL_UNUSED)
		return;
	frame->control[frame->cursor_chip] |= (screen->cursor ? HD44780_CONTROL_CURSOR : 0) |
					      (screen->blink ? HD44780_CONTROL_BLINK : 0);
}

static void render_modes(struct textlcd_frame *frame, const struct textlcd_screen *screen)
{
	frame->lines = textlcd_screen_lines(screen);
	frame->shift = (screen->shift + frame->lines.ring) % frame->lines.ring;
	frame->backlight = screen->backlight;
	frame->entry = HD44780_ENTRY | (screen->rtl ? 0 : HD44780_ENTRY_INCREMENT) |
		       (screen->autoshift ? HD44780_ENTRY_SHIFT : 0);

	frame->function = HD44780_FUNCTION;
	if (screen->config->interface != TEXTLCD_4BIT)
		frame->function |= HD44780_FUNCTION_8BIT;
	if (screen->lines > 1)
		frame->function |= HD44780_FUNCTION_2LINES;
	if (screen->lines == 4)
		frame->function |= HD44780_FUNCTION_4LINES;
	if (textlcd_screen_font(screen) != TEXTLCD_5X8)
		frame->function |= HD44780_FUNCTION_LARGE;
}

static void render_extension(struct textlcd_frame *frame, const struct textlcd_screen *screen)
{
	unsigned int icon;

	frame->contrast = screen->contrast;
	frame->any_icon = !bitmap_empty(screen->icons, ST7032_ICONS);
	memset16(frame->icons, frame->any_icon ? 0 : TEXTLCD_CELL_SPARE, ST7032_ICON_SIZE);
	for_each_set_bit(icon, screen->icons, ST7032_ICONS)
		frame->icons[icon / HD44780_DOTS_WIDE] |=
			BIT(HD44780_DOTS_WIDE - 1 - icon % HD44780_DOTS_WIDE);
}

/**
 * textlcd_frame_render() - take a snapshot of a screen
 * @frame: the result
 * @screen: the screen, with its marquees settled. It keeps a note of the glyph
 *	slots, so that the next frame changes the shape of nothing in view.
 */
void textlcd_frame_render(struct textlcd_frame *frame, struct textlcd_screen *screen)
{
	struct render r = { .frame = frame, .screen = screen, .geo = &screen->config->geo };
	unsigned int chip;

	render_modes(frame, screen);
	render_extension(frame, screen);
	for (chip = 0; chip < r.geo->chips; chip++)
		blank_ddram(frame, chip);

	textlcd_slots_begin(&r.slots, screen);
	render_cells(&r, false);
	textlcd_slots_settle(&r.slots);
	if (r.missing)
		render_cells(&r, true);
	memset16(frame->cgram, TEXTLCD_CELL_UNUSED, HD44780_CGRAM_SIZE);
	textlcd_slots_fill(&r.slots, frame->cgram);

	render_cursor(&r);
}
