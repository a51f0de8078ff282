// SPDX-License-Identifier: GPL-2.0
/* Turns a view into the RAM and registers that show it. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/font.h"
#include "ddram.h"
#include "frame.h"

static void render_cursor(struct textlcd_frame *frame, const struct textlcd_geometry *geo,
			  const struct textlcd_view *view)
{
	const struct textlcd_screen *screen = view->screen;
	int row = view->place.row, column = view->place.column;

	memset(frame->control, HD44780_CONTROL | (screen->display ? HD44780_CONTROL_DISPLAY : 0),
	       sizeof(frame->control));
	frame->cursor_chip = textlcd_geometry_chip(geo, row);
	frame->cursor = textlcd_geometry_address(geo, row, column);

	/* One-line mode has no address for some cells of a four-row panel. */
	if (*textlcd_ddram_cell(frame, geo, row, column) == TEXTLCD_CELL_UNUSED)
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
			 const struct textlcd_view *view)
{
	const struct textlcd_screen *screen = view->screen;
	bool large = textlcd_screen_font(screen) != TEXTLCD_5X8;
	int table = textlcd_controller_font_table(panel->controller, panel->interface,
						  textlcd_rom_names[screen->rom]);

	frame->lines = lines_in_use(panel, screen->lines, large);
	frame->shift = (view->place.shift + frame->lines.ring) % frame->lines.ring;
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
	unsigned int count = textlcd_screen_slots(screen), slot, i;

	memset16(cgram, TEXTLCD_CELL_UNUSED, HD44780_CGRAM_SIZE);
	for (slot = 0; slot < count; slot++, cgram += slots->codes * TEXTLCD_GLYPH_ROWS) {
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
		.large_font = panel->controller->one_font ? TEXTLCD_5X8 : TEXTLCD_5X10,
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
 * @view: what the screen looks like. It may be of another screen each time.
 * @extras: the settings that are not part of the screen
 */
void textlcd_frame_render(struct textlcd_frame *frame, const struct textlcd_panel *panel,
			  const struct textlcd_view *view, const struct textlcd_extras *extras)
{
	frame->extras = *extras;
	render_modes(frame, panel, view);
	textlcd_ddram_render(frame, panel, view);
	render_glyphs(frame, view->screen);
	render_cursor(frame, &panel->geo, view);
}
