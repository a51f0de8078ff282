// SPDX-License-Identifier: GPL-2.0
/* Turns the screen into the RAM and registers that show it. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/font.h"
#include "../charset/slots.h"
#include "../text/hold.h"
#include "../text/marquee.h"
#include "../text/row.h"
#include "frame.h"

/**
 * struct render - the state of one textlcd_frame_render()
 * @frame: the frame
 * @screen: its source
 * @geo: the panel's geometry
 * @plain: the cells that keep their stand-in from the last frame
 * @missing: a cell in view has a character that the ROM lacks
 */
struct render {
	struct textlcd_frame *frame;
	const struct textlcd_screen *screen;
	const struct textlcd_geometry *geo;
	DECLARE_BITMAP(plain[TEXTLCD_MAX_ROWS], TEXTLCD_ROW_CELLS);
	bool missing;
};

/* Marks a cell that the second pass has to find a glyph slot for. */
#define CELL_MISSING	BIT(10)

static_assert(TEXTLCD_MAX_ROWS == TEXTLCD_PAGE_ROWS);

static bool in_view(const struct render *r, unsigned int column)
{
	unsigned int shift = r->frame->shift, ring = r->frame->lines.ring;

	/* Where rows share a DDRAM line, a display shift moves text from one into another. */
	if (shift &&
	    (r->geo->split || r->geo->capacity == r->geo->columns || ring > r->geo->lines.ring))
		return true;
	return (column + ring - shift) % ring < r->geo->columns;
}

static void blank_ddram(struct textlcd_frame *frame, unsigned int chip)
{
	const struct textlcd_lines *lines = &frame->lines;
	u16 *ddram = frame->ddram[chip];
	unsigned int line;

	memset16(ddram, TEXTLCD_CELL_UNUSED, HD44780_DDRAM_SIZE);
	for (line = 0; line < lines->count; line++)
		memset16(ddram + line * lines->stride,
			 frame->shift ? ' ' : ' ' | TEXTLCD_CELL_SPARE, lines->stored);
}

static u16 *frame_cell(struct render *r, unsigned int row, unsigned int column)
{
	return &r->frame->ddram[textlcd_geometry_chip(r->geo, row)]
			       [textlcd_geometry_address(r->geo, row, column)];
}

/* The first pass: all that needs no new slot. */
static u16 code_without_new_slot(struct render *r, unsigned int index, unsigned int column)
{
	const struct textlcd_row *row = &r->screen->page[index];
	unsigned int cell = textlcd_marquee_cell(row, column);
	u16 ch = cell < row->used ? row->cells[cell] : ' ';
	int code = ch == ' ' ? ' ' : textlcd_screen_code(r->screen, ch);

	if (code >= 0) {
		if (code < TEXTLCD_GLYPH_CODES)
			textlcd_slots_reserve(&r->frame->slots, code);
		return code;
	}

	if (in_view(r, column)) {
		if (!test_bit(cell, r->plain[index])) {
			textlcd_slots_keep(&r->frame->slots, ch);
			r->missing = true;
			return CELL_MISSING;
		}
		__set_bit(cell, r->frame->plain[index]);
	}
	return textlcd_rom_stand_in(r->screen->rom, ch);
}

/* The second pass, in reading order, once the slots that are taken are known. */
static u16 code_in_new_slot(struct render *r, unsigned int index, unsigned int column)
{
	const struct textlcd_row *row = &r->screen->page[index];
	unsigned int cell = textlcd_marquee_cell(row, column);
	int code = textlcd_slots_draw(&r->frame->slots, row->cells[cell]);

	if (code >= 0)
		return code;
	__set_bit(cell, r->frame->plain[index]);
	return textlcd_rom_stand_in(r->screen->rom, row->cells[cell]);
}

static void render_cells(struct render *r, bool second_pass)
{
	unsigned int i, rows = textlcd_screen_rows(r->screen);

	for (i = 0; i < rows; i++) {
		const struct textlcd_row *row = &r->screen->page[i];
		unsigned int column, end = r->geo->columns;

		if (!row->marquee_length)
			end = clamp_t(unsigned int, textlcd_row_length(row), end, r->geo->capacity);

		for (column = 0; column < end; column++) {
			u16 *cell = frame_cell(r, i, column);

			if (*cell == CELL_MISSING)
				*cell = code_in_new_slot(r, i, column);
			else if (!second_pass && *cell != TEXTLCD_CELL_UNUSED)
				*cell = code_without_new_slot(r, i, column);
		}
	}
}

static void render_cursor(struct render *r)
{
	const struct textlcd_screen *screen = r->screen;
	struct textlcd_frame *frame = r->frame;
	struct textlcd_view view = textlcd_hold_view(screen);
	int row = view.row;
	int width = screen->page[row].marquee_length ? r->geo->columns : r->geo->capacity;
	int column = min(view.column, width - 1);

	memset(frame->control, HD44780_CONTROL | (screen->display ? HD44780_CONTROL_DISPLAY : 0),
	       sizeof(frame->control));
	frame->cursor_chip = textlcd_geometry_chip(r->geo, row);
	frame->cursor = textlcd_geometry_address(r->geo, row, column);

	/* One-line mode has no address for some cells of a four-row panel. */
	if (*frame_cell(r, row, column) == TEXTLCD_CELL_UNUSED)
		return;
	frame->control[frame->cursor_chip] |= (screen->cursor ? HD44780_CONTROL_CURSOR : 0) |
					      (screen->blink ? HD44780_CONTROL_BLINK : 0);
}

static struct textlcd_lines lines_in_use(const struct textlcd_panel *panel, unsigned int count,
					 bool large)
{
	struct textlcd_lines lines = textlcd_geometry_lines(&panel->geo, count);

	/* Double height shows the first of two lines, although Function Set's N bit is 0. */
	if (large && count == 1 && panel->controller->double_height) {
		lines.stored = panel->geo.ddram_cells / 2;
		lines.ring = lines.stored;
	}
	return lines;
}

static void render_modes(struct textlcd_frame *frame, const struct textlcd_panel *panel,
			 const struct textlcd_screen *screen)
{
	bool large = textlcd_screen_font(screen) != TEXTLCD_5X8;
	int table = textlcd_controller_font_table(panel->controller, panel->interface,
						  textlcd_rom_names[screen->rom]);

	frame->lines = lines_in_use(panel, screen->lines, large);
	frame->shift = (textlcd_hold_view(screen).shift + frame->lines.ring) % frame->lines.ring;
	frame->entry = HD44780_ENTRY | (screen->rtl ? 0 : HD44780_ENTRY_INCREMENT) |
		       (screen->autoshift ? HD44780_ENTRY_SHIFT : 0);
	frame->extras.join_lower = screen->lower;

	frame->function = HD44780_FUNCTION | max(table, 0);
	if (panel->interface != TEXTLCD_4BIT)
		frame->function |= HD44780_FUNCTION_8BIT;
	if (screen->lines > 1)
		frame->function |= HD44780_FUNCTION_2LINES;
	if (screen->lines == 4)
		frame->function |= HD44780_FUNCTION_4LINES;
	if (large)
		frame->function |= HD44780_FUNCTION_LARGE;
}

static void render_glyphs(struct textlcd_frame *frame, const struct textlcd_screen *screen)
{
	const struct textlcd_slots *slots = &frame->slots;
	u16 *cgram = frame->cgram;
	unsigned int slot, i;

	memset16(cgram, TEXTLCD_CELL_UNUSED, HD44780_CGRAM_SIZE);
	for (slot = 0; slot < slots->count; slot++, cgram += slots->codes * TEXTLCD_GLYPH_ROWS) {
		u8 rows[TEXTLCD_TALL_GLYPH_ROWS] = {};

		if (slots->user & BIT(slot))
			memcpy(rows, screen->glyphs[slot], sizeof(rows));
		else if (slots->live & BIT(slot))
			textlcd_font_glyph(slots->drawn[slot], rows);
		else
			continue;

		for (i = 0; i < textlcd_screen_glyph_rows(screen); i++)
			cgram[i] = rows[i];
	}
}

/* Fill in the @limits that textlcd_screen_init() needs for @panel. */
void textlcd_frame_limits(const struct textlcd_panel *panel, struct textlcd_limits *limits)
{
	const struct textlcd_geometry *geo = &panel->geo;

	*limits = (struct textlcd_limits) {
		.rows = geo->rows,
		.columns = geo->columns,
		.capacity = geo->capacity,
		.glyph_slots = panel->glyph_slots,
		.lines = geo->lines.count,
		.lines_fixed = panel->controller->fixed_lines || geo->lines.count > 2,
		.large_font = TEXTLCD_5X10,
		.large_lines = 1,
		.large_rows = geo->rows,
		.ring[0] = lines_in_use(panel, 1, false).ring,
		.ring[1] = lines_in_use(panel, max_t(u8, geo->lines.count, 2), false).ring,
	};

	if (panel->controller->double_height) {
		limits->large_font = TEXTLCD_DOUBLE;
		limits->large_lines = geo->lines.count == 3 ? 3 : 1;
		limits->large_rows = geo->lines.count == 3 ? 2 : 1;
	}
	limits->large_ring = lines_in_use(panel, limits->large_lines, true).ring;
}

/**
 * textlcd_frame_render() - take a snapshot of a screen
 * @frame: the last snapshot, and then the result
 * @panel: the panel
 * @screen: the screen, after textlcd_marquee_settle(). textlcd_screen_seen() must follow.
 * @extras: the settings that are not part of the screen
 */
void textlcd_frame_render(struct textlcd_frame *frame, const struct textlcd_panel *panel,
			  const struct textlcd_screen *screen, const struct textlcd_extras *extras)
{
	struct render r = { .frame = frame, .screen = screen, .geo = &panel->geo };
	unsigned int chip, row;

	frame->extras = *extras;
	render_modes(frame, panel, screen);
	for (chip = 0; chip < r.geo->chip_count; chip++)
		blank_ddram(frame, chip);

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		bitmap_andnot(r.plain[row], frame->plain[screen->page[row].origin],
			      screen->page[row].written, TEXTLCD_ROW_CELLS);
	memset(frame->plain, 0, sizeof(frame->plain));

	textlcd_slots_begin(&frame->slots, textlcd_screen_slots(screen),
			    textlcd_screen_slot_codes(screen), screen->defined);
	render_cells(&r, false);
	textlcd_slots_settle(&frame->slots);
	if (r.missing)
		render_cells(&r, true);
	render_glyphs(frame, screen);

	render_cursor(&r);
}
