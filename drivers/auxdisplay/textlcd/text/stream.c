// SPDX-License-Identifier: GPL-2.0
/* Edits that depend on a stream's own state: beginning a page, and printing. */

#include <linux/math.h>
#include <linux/minmax.h>

#include "../charset/unicode.h"
#include "cursor.h"
#include "edit.h"
#include "hold.h"
#include "print.h"
#include "row.h"
#include "spill.h"
#include "stream.h"

/* Record a write's first edit for resend.c. A fresh page overrides earlier edits. */
void textlcd_stream_note_start(struct textlcd_terminal *term, enum textlcd_write_start start)
{
	if (term->write_start == TEXTLCD_START_NONE || start == TEXTLCD_START_PAGE)
		term->write_start = start;
}

/* Blank the page, and hold it for this stream. The cursor stays. */
void textlcd_stream_blank_page(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	textlcd_edit_blank_page(screen);
	/* charlcd blanks the glass at once. */
	if (term->charlcd)
		textlcd_hold_end(screen);
	/* A region that another program set, and perhaps died in, ends with its page. */
	if (!term->set_region)
		textlcd_screen_reset_region(screen);

	if (term->page_writes)
		term->whole_pages = term->page_writes == 1;
	term->page_writes = 0;
	term->page = screen->pages;
	term->began_page = true;
	term->truncate = false;
	term->line_cells = 0;
	term->short_line = false;
}

/* The same, with the cursor at the start */
void textlcd_stream_fresh_page(struct textlcd_terminal *term)
{
	textlcd_stream_blank_page(term);
	textlcd_cursor_move(term->screen, 0, textlcd_screen_column(term->screen, 0));
	textlcd_stream_note_start(term, TEXTLCD_START_PAGE);
}

void textlcd_stream_soft_reset(struct textlcd_terminal *term)
{
	term->insert = false;
	term->no_wrap = false;
	term->line_drawing[0] = false;
	term->line_drawing[1] = false;
	term->shift_out = false;
	textlcd_screen_reset_region(term->screen);
}

/* Blank the glass at once, and reset the modes that escape sequences reach. */
void textlcd_stream_reset(struct textlcd_terminal *term)
{
	textlcd_stream_soft_reset(term);
	term->set_region = false;
	textlcd_screen_reset_modes(term->screen);
	textlcd_edit_fresh_page(term->screen);
	textlcd_stream_note_start(term, TEXTLCD_START_PAGE);
}

/*
 * O_TRUNC takes effect with the first text, not at open(), so that a stream can
 * begin with a move or a mode and keep the page.
 */
void textlcd_stream_begin_text(struct textlcd_terminal *term)
{
	if (term->truncate && !term->after_return) {
		textlcd_stream_fresh_page(term);
		for (; term->mode_lines; term->mode_lines--)
			textlcd_print_newline(term->screen);
	}
	term->truncate = false;

	/* Text after a CR overwrites its row, wherever in it the cursor was. */
	textlcd_stream_note_start(term, term->after_return ? TEXTLCD_START_MOVE :
							     TEXTLCD_START_CURSOR);
	term->after_return = false;
}

static unsigned int print_flags(const struct textlcd_terminal *term)
{
	unsigned int flags = term->insert ? TEXTLCD_PRINT_INSERT : 0;

	if (term->charlcd)
		return flags | TEXTLCD_PRINT_DROP;
	return term->no_wrap ? flags | TEXTLCD_PRINT_OVERWRITE : flags;
}

static unsigned int page_cells(const struct textlcd_screen *screen)
{
	return textlcd_row_span(screen) * textlcd_screen_rows(screen);
}

/* Call this for whatever interrupts a run of text: a control character, a move or an edit. */
void textlcd_stream_end_line(struct textlcd_terminal *term)
{
	if (term->line_cells)
		term->short_line = term->line_cells % page_cells(term->screen);
	term->line_cells = 0;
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
	term->line_cells += cells;
	if (term->screen->parked)
		check_for_page(term);
}

static __always_inline void print_cells(struct textlcd_terminal *term, const u16 *cells, int count)
{
	unsigned int flags = print_flags(term);

	textlcd_stream_begin_text(term);
	for (; count; count--, cells++)
		term->accent_base = textlcd_print_char(term->screen, *cells, flags) ? *cells : 0;
}

/* Print a character that is not zero-width. */
void textlcd_stream_print(struct textlcd_terminal *term, u32 ch)
{
	u16 cells[TEXTLCD_CHAR_CELLS] = { ch };
	int count = ch < TEXTLCD_FIRST_SPLIT ? 1 : textlcd_unicode_cells(ch, cells);

	print_cells(term, cells, count);
	/* Of a ligature only the last letter repeats: it is text like any other, and may wrap. */
	term->repeat = count > 1 && cells[1] <= '~' ? cells[count - 1] : ch;
	count_cells(term, count);
}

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
void textlcd_stream_repeat(struct textlcd_terminal *term, int count)
{
	struct textlcd_screen *screen = term->screen;
	u16 cells[TEXTLCD_CHAR_CELLS];
	bool insert = term->insert;
	int width, skipped, shift, total = count;

	if (term->repeat < 0)
		return;
	width = textlcd_unicode_cells(term->repeat, cells);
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
		print_cells(term, cells, width);
		count -= textlcd_print_run(screen, cells, width, count - 2, print_flags(term));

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
	print_cells(term, cells, width);
	textlcd_screen_shift(screen, skipped * (screen->shift - shift));
	term->insert = insert;
	count_cells(term, total * width);
}
