// SPDX-License-Identifier: GPL-2.0
/* The screen's modes, and the limits that follow from them. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_config *config)
{
	unsigned int row;

	memset(screen, 0, sizeof(*screen));
	screen->config = config;
	screen->backlight = true;
	screen->rom = config->rom;
	screen->contrast = config->analog.contrast;
	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		memset16(screen->page[row].cells, ' ', TEXTLCD_ROW_CELLS);
	textlcd_screen_reset(screen);
}

/**
 * textlcd_screen_reset() - blank the page and reset the controller's modes
 * @screen: the screen
 *
 * The backlight, the glyphs and the settings that only sysfs reaches stay.
 */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	screen->display = true;
	screen->cursor = false;
	screen->blink = false;
	screen->rtl = false;
	screen->autoshift = false;
	screen->large = false;
	screen->lines = screen->config->geo.lines.count;
	screen->saved_row = 0;
	screen->saved_column = 0;
	textlcd_page_fresh(screen);
}

enum textlcd_font textlcd_screen_large_font(const struct textlcd_screen *screen)
{
	return screen->config->controller->extended ? TEXTLCD_DOUBLE : TEXTLCD_5X10;
}

enum textlcd_font textlcd_screen_font(const struct textlcd_screen *screen)
{
	if (!screen->large || screen->lines != 1)
		return TEXTLCD_5X8;
	return textlcd_screen_large_font(screen);
}

struct textlcd_lines textlcd_screen_lines(const struct textlcd_screen *screen)
{
	/* Double height shows the first of two lines, although N says one. */
	if (textlcd_screen_font(screen) == TEXTLCD_DOUBLE)
		return (struct textlcd_lines) {
			1, HD44780_DDRAM_CELLS / 2, HD44780_DDRAM_CELLS / 2
		};
	return textlcd_geometry_lines(&screen->config->geo, screen->lines);
}

int textlcd_screen_rows(const struct textlcd_screen *screen)
{
	return textlcd_screen_font(screen) == TEXTLCD_DOUBLE ? 1 : screen->config->geo.rows;
}

/* How many characters fill a row */
int textlcd_screen_width(const struct textlcd_screen *screen)
{
	const struct textlcd_geometry *geo = &screen->config->geo;

	if (screen->overflow == TEXTLCD_MARQUEE)
		return TEXTLCD_ROW_CELLS;
	/* Autoshift exists to pull text in from beyond the glass. */
	if (screen->overflow == TEXTLCD_CLIP || screen->autoshift)
		return geo->capacity;
	return geo->columns;
}

/* In the 5x10 font each slot takes two codes, and twice the CGRAM. */
unsigned int textlcd_screen_slot_codes(const struct textlcd_screen *screen)
{
	return textlcd_screen_font(screen) == TEXTLCD_5X10 ? 2 : 1;
}

unsigned int textlcd_screen_slots(const struct textlcd_screen *screen)
{
	return screen->config->glyph_slots / textlcd_screen_slot_codes(screen);
}

unsigned int textlcd_screen_glyph_rows(const struct textlcd_screen *screen)
{
	return textlcd_screen_font(screen) == TEXTLCD_5X10 ? TEXTLCD_TALL_GLYPH_ROWS :
							     TEXTLCD_GLYPH_ROWS;
}

/* Every shape may change now, so each stand-in gets another try at a slot. */
static void redraw(struct textlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
		bitmap_zero(screen->page[row].plain, TEXTLCD_ROW_CELLS);
}

/**
 * textlcd_screen_set_mode() - choose the line mode and the font
 * @screen: the screen
 * @lines: 1 or 2; ignored where the controller has no such choice
 * @large: the larger font
 */
void textlcd_screen_set_mode(struct textlcd_screen *screen, unsigned int lines, bool large)
{
	const struct textlcd_config *config = screen->config;
	enum textlcd_font font = textlcd_screen_font(screen);

	if (!config->controller->fixed_lines && config->geo.lines.count <= 2)
		screen->lines = lines;
	screen->large = large;
	textlcd_screen_shift(screen, 0);

	if (font != textlcd_screen_font(screen)) {
		/* Not through a move, which would drop the newlines that are pending. */
		screen->row = min(screen->row, 2 * textlcd_screen_rows(screen) - 1);
		redraw(screen);
	}
}

void textlcd_screen_set_rom(struct textlcd_screen *screen, enum textlcd_rom rom)
{
	screen->rom = rom;
	redraw(screen);
}

void textlcd_screen_shift(struct textlcd_screen *screen, int left)
{
	screen->shift = (screen->shift + left) % textlcd_screen_lines(screen).ring;
}

/**
 * textlcd_screen_define() - give a slot to the user
 * @screen: the screen
 * @slot: below TEXTLCD_GLYPHS
 * @rows: the glyph, top row first
 * @count: how many rows to replace
 */
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->glyphs[slot][i] = rows[i] & HD44780_DOTS;
	screen->defined |= BIT(slot);
}

void textlcd_screen_undefine(struct textlcd_screen *screen, unsigned int slot)
{
	memset(screen->glyphs[slot], 0, sizeof(screen->glyphs[slot]));
	screen->defined &= ~BIT(slot);
}
