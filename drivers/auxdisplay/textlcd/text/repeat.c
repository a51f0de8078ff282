// SPDX-License-Identifier: GPL-2.0
/* ESC [ b, whose few bytes can ask for thousands of characters. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "../charset/unicode.h"
#include "edit.h"
#include "print.h"
#include "repeat.h"
#include "row.h"

/* Of @count repeats that take @cells cells each, how many would leave the page as it was */
static int idle_repeats(const struct textlcd_screen *screen, int count, int cells)
{
	int per_row = max(textlcd_row_span(screen) / cells, 1);
	int enough = textlcd_screen_width(screen);

	/* Once the character has filled the page, each further row of it changes nothing. */
	if (textlcd_screen_wraps(screen))
		enough = DIV_ROUND_UP(enough, cells) * (textlcd_screen_rows(screen) + 1);
	return count > enough ? (count - enough) / per_row * per_row : 0;
}

/* At the end of a full row: whether a character stays in that row, or is lost there */
static bool stays_in_row(const struct textlcd_terminal *term)
{
	const struct textlcd_screen *screen = term->screen;

	return !textlcd_screen_wraps(screen) || term->no_wrap || term->charlcd ||
	       screen->word_ended;
}

/* Without autowrap, each character that is inserted at the glass's edge pushes one over it. */
static void push_over_edge(struct textlcd_terminal *term, const u16 *cells, int width, int count)
{
	struct textlcd_screen *screen = term->screen;
	int shift = screen->shift;

	if (term->insert && term->no_wrap && !term->charlcd &&
	    textlcd_row_is_long(screen, screen->row))
		textlcd_print_run(screen, cells, width, count, TEXTLCD_PRINT_INSERT);
	screen->shift = shift;
}

/* Print the last character @count more times, in a time that does not grow with @count. */
void textlcd_repeat(struct textlcd_terminal *term, int count)
{
	struct textlcd_screen *screen = term->screen;
	u16 cells[TEXTLCD_CHAR_CELLS];
	bool insert = term->insert;
	int width, skipped, shift, total = count;

	if (term->repeat < 0)
		return;
	width = textlcd_unicode_cells(term->repeat, cells);
	if (term->field.open) {
		for (; count && !textlcd_field_is_full(&term->field); count--)
			textlcd_stream_print_cells(term, cells, width);
		return;
	}
	skipped = idle_repeats(screen, count, width);

	/* A row that does not wrap can be long: push its text along once, not for each cell. */
	if (insert && !term->no_wrap && !textlcd_screen_wraps(screen)) {
		textlcd_edit_insert_cells(screen, count * width);
		term->insert = false;
	}
	for (count -= skipped; count > 1; count--) {
		int row = screen->row, column = screen->column;

		/* From here on each row scrolls in blank, and has nothing to push along. */
		if (row == screen->region_bottom && !textlcd_row_has_column(screen, column) &&
		    !stays_in_row(term))
			term->insert = false;
		textlcd_stream_print_cells(term, cells, width);
		count -= textlcd_print_run(screen, cells, width, count - 2,
					   textlcd_stream_flags(term));

		/* At the end of a row that does not wrap, each does what the one before did. */
		if (count > 3 && screen->row == row && screen->column == column &&
		    stays_in_row(term)) {
			push_over_edge(term, cells, width, count - 3);
			skipped += count - 3;
			count = 3;
		}
	}

	/* With autoshift, those that are skipped would have shifted as the last one does. */
	shift = screen->shift;
	textlcd_stream_print_cells(term, cells, width);
	textlcd_screen_shift(screen, skipped * (screen->shift - shift));
	term->insert = insert;
	textlcd_stream_count(term, total * width);
}
