// SPDX-License-Identifier: GPL-2.0
/*
 * When a stream's fresh page begins, and when it is complete. Between the two it is held:
 * see hold.c. It is complete when its file is closed or synced, when its writes pause, or
 * when they have reached no new cell for a while, as when they only turn a spinner.
 */

#include <linux/ktime.h>

#include "cursor.h"
#include "hold.h"
#include "page.h"

#define STALL_MS	1000

/* The shift is undone too, but the cursor stays. */
static void blank_screen(struct textlcd_screen *screen)
{
	textlcd_hold_begin(screen);
	screen->pages++;
	screen->placeholder = false;
	screen->returned = false;
	textlcd_screen_forget_spill(screen);
	screen->shift = 0;
}

/* Blank the page, and hold it for this stream. */
static void blank_page(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	if (!textlcd_page_is_held(term))
		term->stalls_at = 0;
	blank_screen(screen);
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
	term->line_wraps = 0;
	term->short_line = false;
	term->field.open = false;
	term->field.changed = false;
}

/* The same, with the cursor at the start */
void textlcd_page_begin(struct textlcd_terminal *term)
{
	blank_page(term);
	textlcd_cursor_move(term->screen, 0, textlcd_screen_column(term->screen, 0));
	textlcd_stream_note_start(term, TEXTLCD_START_PAGE);
}

/* For ESC [ J, after which the cursor may stay where it is */
void textlcd_page_erase(struct textlcd_terminal *term, bool go_home)
{
	if (go_home)
		textlcd_page_begin(term);
	else
		blank_page(term);

	/* curses takes the glass to be blank from here on, and never says when it is done. */
	if (term->set_region)
		textlcd_hold_end(term->screen);
}

/* Begin a page that is complete at once, with the cursor at its start. */
void textlcd_page_clear(struct textlcd_screen *screen)
{
	blank_screen(screen);
	textlcd_hold_end(screen);
	textlcd_screen_reset_region(screen);
	textlcd_cursor_move(screen, 0, textlcd_screen_column(screen, 0));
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
	textlcd_page_clear(term->screen);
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
 * Return: whether it held one or a field's text, so that the screen may have changed.
 */
bool textlcd_page_end(struct textlcd_terminal *term)
{
	bool shown = textlcd_field_show(&term->field, term->screen);

	if (!textlcd_page_is_held(term))
		return shown;
	textlcd_hold_end(term->screen);
	return true;
}

/*
 * A program that sends each page in one write gains nothing from the hold, and
 * what it animates would leave a trail. So a page is complete if the last one
 * came in one write, unless this write ends a line, as those of a shell do.
 */
static bool came_whole(const struct textlcd_terminal *term)
{
	return term->page_writes == 1 && term->whole_pages && term->screen->has_text &&
	       !term->after_newline;
}

/**
 * textlcd_page_end_write() - say that a call to write() ends here
 * @term: the stream
 * @now: the time
 *
 * If the page is still held afterwards, the caller has to end it unless another
 * write comes within TEXTLCD_PAGE_PAUSE_MS.
 */
void textlcd_page_end_write(struct textlcd_terminal *term, ktime_t now)
{
	u32 reached = term->screen->reached;

	/* In a held page, half of a field's text waits for the rest. */
	if (!textlcd_page_is_held(term))
		textlcd_field_show(&term->field, term->screen);
	if (!term->began_page)
		return;

	term->page_writes += term->page_writes < 2;
	if (reached != term->reached || !term->stalls_at)
		term->stalls_at = ktime_add_ms(now, STALL_MS);
	term->reached = reached;

	if (came_whole(term) || now > term->stalls_at)
		textlcd_page_end(term);
}
