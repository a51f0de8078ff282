// SPDX-License-Identifier: GPL-2.0
/* Prints a stream's text in the stream's own modes, and measures its lines. */

#include "../charset/unicode.h"
#include "cursor.h"
#include "page.h"
#include "print.h"
#include "row.h"
#include "spill.h"
#include "stream.h"

/*
 * O_TRUNC takes effect with the first text, not at open(), so that a stream can
 * begin with a move or a mode and keep the page.
 */
void textlcd_stream_begin_text(struct textlcd_terminal *term)
{
	if (term->truncate && !term->after_return) {
		textlcd_page_begin(term);
		for (; term->mode_lines; term->mode_lines--)
			textlcd_print_newline(term->screen);
	}
	term->truncate = false;

	/* Text after a CR overwrites its row, wherever in it the cursor was. */
	textlcd_stream_note_start(term, term->after_return ? TEXTLCD_START_MOVE :
							     TEXTLCD_START_CURSOR);
	term->after_return = false;
}

static unsigned int page_cells(const struct textlcd_screen *screen)
{
	return textlcd_row_span(screen) * textlcd_screen_rows(screen);
}

/* Call this for whatever interrupts a run of text: a control character, a move or an edit. */
void textlcd_stream_end_line(struct textlcd_terminal *term)
{
	if (term->field.open)
		textlcd_field_close(&term->field, term->screen);
	if (term->line_cells)
		term->short_line = term->line_cells % page_cells(term->screen);
	term->line_cells = 0;
	term->line_wraps = 0;
}

/* At the end of a row: see whether the run of text is a whole page; spill.c tells why. */
static void check_for_page(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;
	unsigned int page = page_cells(screen);

	if (term->line_cells > page) {
		term->line_cells = page + term->line_cells % page;
		/* Visible text has come this far, so these are pages after all. */
		if (!screen->spill.rows && !screen->pending)
			term->short_line = false;
	}
	if (!term->short_line && !(term->line_cells % page) && textlcd_screen_wraps(screen))
		textlcd_spill_complete_page(screen);
}

static inline void count_cells(struct textlcd_terminal *term, unsigned int cells)
{
	if (term->field.open)
		return;
	term->line_cells += cells;
	if (term->screen->parked)
		check_for_page(term);
}

/*
 * Call this before @ch is printed on a full row. An alert has to be read from its first word.
 * So a line that is longer than its page does not scroll that: its last row becomes a field.
 */
static void keep_line(struct textlcd_terminal *term, u16 ch)
{
	struct textlcd_screen *screen = term->screen;

	if (!term->line_cells || term->field.open || term->padded_pages || term->no_wrap ||
	    screen->autoshift || !textlcd_screen_wraps(screen) || screen->pending ||
	    textlcd_cursor_distance(screen) != screen->limits.columns)
		return;

	/* Blanks that have filled a row are only padding. */
	if (screen->row == screen->region_bottom && !screen->spill.rows &&
	    term->line_wraps >= screen->region_bottom - screen->region_top)
		textlcd_field_open_on_row(&term->field, screen);
	else if (ch != ' ' || screen->overflow != TEXTLCD_WORD)
		term->line_wraps += term->line_wraps < TEXTLCD_PAGE_ROWS;
}

/* Call this at the end of each write(). */
void textlcd_stream_end_write(struct textlcd_terminal *term, ktime_t now)
{
	/* Some programs send page after page as one endless line; see spill.c. */
	if (!term->page_writes && !term->field.open && term->line_cells == page_cells(term->screen))
		term->padded_pages = true;
	textlcd_page_end_write(term, now);
}

static __always_inline void print_cells(struct textlcd_terminal *term, const u16 *cells, int count,
					bool keep)
{
	unsigned int flags = textlcd_stream_flags(term);

	textlcd_stream_begin_text(term);
	for (; count; count--, cells++) {
		bool printed;

		if (keep && term->screen->parked)
			keep_line(term, *cells);
		printed = term->field.open ? textlcd_field_add(&term->field, *cells) :
					     textlcd_print_char(term->screen, *cells, flags);
		term->accent_base = printed ? *cells : 0;
	}
}

/* Print a character that is not zero-width. */
void textlcd_stream_print(struct textlcd_terminal *term, u32 ch)
{
	u16 cells[TEXTLCD_CHAR_CELLS] = { ch };
	int count = ch < TEXTLCD_FIRST_SPLIT ? 1 : textlcd_unicode_cells(ch, cells);

	print_cells(term, cells, count, term->screen->keeps_lines);
	/* Of a ligature only the last letter repeats: it is text like any other, and may wrap. */
	term->repeat = count > 1 && cells[1] <= '~' ? cells[count - 1] : ch;
	count_cells(term, count);
}

/* Replace the character that has just been printed, which was @old. */
void textlcd_stream_replace_last(struct textlcd_terminal *term, u16 old, u16 new)
{
	if (term->field.open)
		textlcd_field_replace_last(&term->field, new);
	else
		textlcd_print_replace_last(term->screen, old, new);
}

void textlcd_stream_close_field(struct textlcd_terminal *term)
{
	if (!term->field.open)
		return;
	textlcd_field_close(&term->field, term->screen);
	term->accent_base = 0;
}

/* Begin a field of @width cells at the cursor, or of as many as its row has left. */
void textlcd_stream_open_field(struct textlcd_terminal *term, int width)
{
	textlcd_stream_close_field(term);
	textlcd_stream_begin_text(term);
	width = textlcd_print_reserve(term->screen, width, textlcd_stream_flags(term));
	term->line_cells += width;
	term->accent_base = 0;
	textlcd_field_open(&term->field, term->screen, width);
}

/* For repeat.c: print a character's cells, but leave them to be counted in one go. */
void textlcd_stream_print_cells(struct textlcd_terminal *term, const u16 *cells, int count)
{
	print_cells(term, cells, count, false);
}

void textlcd_stream_count(struct textlcd_terminal *term, unsigned int cells)
{
	count_cells(term, cells);
}
