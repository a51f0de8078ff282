// SPDX-License-Identifier: GPL-2.0
/*
 * When a stream's fresh page begins, and when it is complete. Between the two it is held:
 * see hold.c.
 */

#include "cursor.h"
#include "edit.h"
#include "hold.h"
#include "page.h"

/* Blank the page, and hold it for this stream. The cursor stays. */
void textlcd_page_blank(struct textlcd_terminal *term)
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
void textlcd_page_begin(struct textlcd_terminal *term)
{
	textlcd_page_blank(term);
	textlcd_cursor_move(term->screen, 0, textlcd_screen_column(term->screen, 0));
	textlcd_stream_note_start(term, TEXTLCD_START_PAGE);
}

void textlcd_page_soft_reset(struct textlcd_terminal *term)
{
	term->insert = false;
	term->no_wrap = false;
	term->line_drawing[0] = false;
	term->line_drawing[1] = false;
	term->shift_out = false;
	textlcd_screen_reset_region(term->screen);
}

/* Blank the glass at once, and reset the modes that escape sequences reach. */
void textlcd_page_reset(struct textlcd_terminal *term)
{
	textlcd_page_soft_reset(term);
	term->set_region = false;
	textlcd_screen_reset_modes(term->screen);
	textlcd_edit_fresh_page(term->screen);
	textlcd_stream_note_start(term, TEXTLCD_START_PAGE);
}

/* Whether the page is held, and it was @term that began it */
bool textlcd_page_is_held(const struct textlcd_terminal *term)
{
	return term->began_page && term->page == term->screen->pages && term->screen->hold.active;
}

/**
 * textlcd_page_end() - say that a stream's fresh page is complete
 * @term: the stream
 *
 * Return: whether it held one, so that the screen may have changed.
 */
bool textlcd_page_end(struct textlcd_terminal *term)
{
	if (!textlcd_page_is_held(term))
		return false;
	textlcd_hold_end(term->screen);
	return true;
}

/**
 * textlcd_page_end_write() - say that a call to write() ends here
 * @term: the stream
 *
 * A program that sends each page in one write gains nothing from the hold, and
 * what it animates would leave a trail. So a page is complete if the last one
 * came in one write, unless this write ends a line, as those of a shell do.
 */
void textlcd_page_end_write(struct textlcd_terminal *term)
{
	if (!term->began_page || term->page_writes > 1)
		return;

	term->page_writes++;
	if (term->page_writes == 1 && term->whole_pages && term->screen->hold.has_text &&
	    !term->after_newline)
		textlcd_page_end(term);
}
