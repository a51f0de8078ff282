// SPDX-License-Identifier: GPL-2.0
/* The page as text again, for read(). */

#include <linux/minmax.h>
#include <linux/nls.h>

#include "../charset/rom.h"
#include "escape.h"
#include "readback.h"
#include "row.h"

static u8 raw_byte(const struct textlcd_screen *screen, u16 ch)
{
	int code = textlcd_screen_code(screen, ch);

	if (ch < TEXTLCD_GLYPHS)
		return ch;
	if (code < 0)
		return textlcd_rom_stand_in(screen->rom, ch);
	if (code == TEXTLCD_ESC)
		return '?';
	/* Codes 8 to 15 repeat the glyphs, and as bytes they would be controls. */
	return code < TEXTLCD_GLYPH_CODES ? code % TEXTLCD_GLYPHS : code;
}

/* The character that is @distance cells from the start of @row; beyond its end, a blank */
static u16 get_cell(const struct textlcd_screen *screen, int row, int distance)
{
	if (distance >= textlcd_row_span(screen))
		return ' ';
	return textlcd_row_get(screen, row, textlcd_screen_column(screen, distance));
}

/* Return: how many cells the character at @distance takes. */
static int get_char(const struct textlcd_screen *screen, int row, int distance, u32 *ch)
{
	u16 cell = get_cell(screen, row, distance), cells[TEXTLCD_CHAR_CELLS] = { cell };
	int i;

	for (i = 1; cell >= TEXTLCD_FIRST_SPLIT && i < TEXTLCD_CHAR_CELLS; i++)
		cells[i] = get_cell(screen, row, distance + i);
	if (!TEXTLCD_IS_DIRECT(cell))
		return textlcd_unicode_from_cells(cells, ch);

	*ch = textlcd_rom_char(screen->rom, cell - TEXTLCD_DIRECT);
	if (!*ch)
		*ch = cell;
	return 1;
}

static size_t read_row(const struct textlcd_screen *screen, int row, bool raw, u8 *text)
{
	int distance = 0, span = textlcd_row_span(screen);
	size_t size = 0;
	u32 ch;

	while (distance < span) {
		if (raw) {
			text[size++] = raw_byte(screen, get_cell(screen, row, distance++));
		} else {
			distance += get_char(screen, row, distance, &ch);
			size += max(utf32_to_utf8(ch, text + size, TEXTLCD_CELL_BYTES), 0);
		}
	}

	while (size && text[size - 1] == ' ')
		size--;
	text[size++] = '\n';
	return size;
}

/**
 * textlcd_readback() - the page as text that would write it again
 * @screen: the screen
 * @raw: give ROM codes in place of UTF-8
 * @text: room for TEXTLCD_PAGE_BYTES
 *
 * Return: the length of the text.
 */
size_t textlcd_readback(const struct textlcd_screen *screen, bool raw, u8 *text)
{
	size_t size = 0;
	int row;

	for (row = 0; row < textlcd_screen_rows(screen); row++)
		size += read_row(screen, row, raw, text + size);
	return size;
}
