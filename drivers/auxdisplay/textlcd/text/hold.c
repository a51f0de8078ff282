// SPDX-License-Identifier: GPL-2.0
/*
 * A fresh page often arrives in several writes: bash makes one of each line. If
 * it began by blanking the glass, the lower rows would blink and marquees would
 * start again. So a fresh page is held. Its cells count as blank at once, but
 * the old characters stay in them, as leftovers, until new text reaches them or
 * the hold ends. chardev.c decides when that is.
 */

#include <linux/minmax.h>

#include "page.h"

/**
 * textlcd_page_view() - the shift and the cursor's place to paint
 * @screen: the screen
 *
 * While a held page only repeats the last one, these are the last one's. So a
 * page that is written again, with its shifts and moves, sends nothing.
 *
 * Return: the view.
 */
struct textlcd_view textlcd_page_view(const struct textlcd_screen *screen)
{
	struct textlcd_view view = screen->hold.old_view;

	if (screen->hold.unchanged) {
		/* The font may have changed since. */
		view.shift %= textlcd_screen_ring(screen);
		view.row = min(view.row, textlcd_screen_rows(screen) - 1);
	} else {
		view.shift = screen->shift;
		view.row = textlcd_page_cursor_row(screen);
		view.column = textlcd_page_cursor_column(screen);
	}
	return view;
}

/* Make every cell a leftover. */
void textlcd_hold_begin(struct textlcd_screen *screen)
{
	struct textlcd_hold *hold = &screen->hold;
	int row;

	/* Blanking twice, as with clear(1) and then a form feed, begins one page. */
	if (hold->active && !hold->has_text)
		return;
	textlcd_hold_end(screen);

	hold->old_view = textlcd_page_view(screen);
	hold->active = true;
	hold->has_text = false;
	hold->unchanged = true;
	for (row = 0; row < TEXTLCD_PAGE_ROWS; row++) {
		bitmap_fill(screen->page[row].leftover, TEXTLCD_ROW_CELLS);
		screen->page[row].leftovers_erased = false;
	}
}

/* Take the leftovers off the glass. */
void textlcd_hold_end(struct textlcd_screen *screen)
{
	int row;

	if (!screen->hold.active)
		return;

	for (row = 0; row < TEXTLCD_PAGE_ROWS; row++) {
		textlcd_row_erase_leftovers(screen, row);
		bitmap_zero(screen->page[row].leftover, TEXTLCD_ROW_CELLS);
	}
	screen->hold.active = false;
	screen->hold.unchanged = false;

	/* The leftovers may have had the glyph slots that the new text needs. */
	textlcd_screen_redraw(screen);
}
