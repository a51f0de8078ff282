// SPDX-License-Identifier: GPL-2.0
/* The page as text again, for read(). */

#include <linux/kernel.h>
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

/**
 * struct reader - the state of one textlcd_readback()
 * @screen: the screen
 * @form: what is wanted
 * @end: where the text goes on
 */
struct reader {
	const struct textlcd_screen *screen;
	enum textlcd_read_form form;
	u8 *end;
};

/* Return: how many of the @count @cells their first character takes. */
static int get_char(const struct textlcd_screen *screen, const u16 *cells, int count, u32 *ch)
{
	u16 padded[TEXTLCD_CHAR_CELLS];
	int i;

	if (TEXTLCD_IS_DIRECT(cells[0])) {
		*ch = textlcd_rom_char(screen->rom, cells[0] - TEXTLCD_DIRECT) ?: cells[0];
		return 1;
	}

	for (i = 0; i < TEXTLCD_CHAR_CELLS; i++)
		padded[i] = i < count ? cells[i] : ' ';
	return textlcd_unicode_from_cells(padded, ch);
}

static void read_cells(struct reader *r, const u16 *cells, int count)
{
	int at = 0;
	u32 ch;

	while (at < count) {
		if (r->form != TEXTLCD_READ_UTF8) {
			*r->end++ = raw_byte(r->screen, cells[at++]);
		} else {
			at += get_char(r->screen, cells + at, count - at, &ch);
			r->end += max(utf32_to_utf8(ch, r->end, TEXTLCD_CELL_BYTES), 0);
		}
	}
}

static void read_field(struct reader *r, const struct textlcd_field *field)
{
	r->end += sprintf(r->end, "\e[%u{", field->width);
	read_cells(r, r->screen->field_texts[field->text], field->length);
	r->end += sprintf(r->end, "\e[}");
}

static void read_row(struct reader *r, int row)
{
	const struct textlcd_screen *screen = r->screen;
	int distance = 0, count = 0, span = textlcd_row_span(screen);
	u16 cells[TEXTLCD_ROW_CELLS];
	const u8 *start = r->end;

	while (distance < span) {
		int column = textlcd_screen_column(screen, distance);
		const struct textlcd_field *field = textlcd_row_field(&screen->page[row], column);

		if (field && r->form != TEXTLCD_READ_CHARLCD) {
			read_cells(r, cells, count);
			read_field(r, field);
			count = 0;
			distance += field->width;
		} else {
			cells[count++] = textlcd_row_get(screen, row, column);
			distance++;
		}
	}
	read_cells(r, cells, count);

	while (r->end > start && r->end[-1] == ' ')
		r->end--;
	*r->end++ = '\n';
}

/**
 * textlcd_readback() - the page as text that would write it again
 * @screen: the screen
 * @form: the kind of text
 * @text: room for TEXTLCD_PAGE_BYTES
 *
 * Return: the length of the text.
 */
size_t textlcd_readback(const struct textlcd_screen *screen, enum textlcd_read_form form, u8 *text)
{
	struct reader r = { screen, form, text };
	int row;

	for (row = 0; row < textlcd_screen_rows(screen); row++)
		read_row(&r, row);
	return r.end - text;
}
