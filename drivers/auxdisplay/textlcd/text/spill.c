// SPDX-License-Identifier: GPL-2.0
/*
 * Blanks that run over the end of a row. They can mean two things, and only what comes
 * next tells which. In a page that is sent as one padded line, they erase the next row
 * and place its text. Before a newline they are only the padding of their own line.
 * So they wrap and erase like any character, and the end of the line takes that back.
 *
 * Blanks scroll nothing, with one exception. Some programs, such as LCDproc, send page after
 * page as padded lines and never move the cursor home. Each of their pages has to scroll the
 * last one away, even if its lower rows are blank. If yet more blanks follow, it was no such
 * page, and that is taken back too.
 *
 * Any other edit, and any move of the cursor, makes a spill final by forgetting it. The
 * printing of a blank uses the same edits and moves, so it works on a copy and puts that back.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "cursor.h"
#include "edit.h"
#include "row.h"
#include "spill.h"

static size_t page_size(const struct textlcd_screen *screen)
{
	return screen->limits.rows * sizeof(*screen->page);
}

/**
 * textlcd_spill_wrap() - take the cursor from a full row to the next, for a blank
 * @screen: the screen
 * @spill: the caller's copy of &textlcd_screen.spill
 *
 * Return: false if there is no next row, as below a scroll region.
 */
bool textlcd_spill_wrap(struct textlcd_screen *screen, struct textlcd_spill *spill)
{
	int line;

	if (spill->scrolled) {
		memcpy(screen->page, screen->before_spill, page_size(screen));
		screen->pending = spill->scrolled;
		spill->scrolled = 0;
	}
	if (screen->row == textlcd_screen_rows(screen) - 1 && screen->row != screen->region_bottom)
		return false;

	line = screen->row + screen->pending;
	textlcd_cursor_next_row(screen);
	spill->undoable = !spill->rows && !screen->pending;
	spill->rows += screen->row + screen->pending - line;
	if (spill->undoable)
		screen->before_spill[screen->row] = screen->page[screen->row];
	return true;
}

/* Call this when a line has just become as long as the page: scroll all of it into view. */
void textlcd_spill_complete_page(struct textlcd_screen *screen)
{
	struct textlcd_spill spill = { .rows = screen->spill.rows, .scrolled = screen->pending };

	if (!screen->pending)
		return;

	memcpy(screen->before_spill, screen->page, page_size(screen));
	textlcd_edit_scroll_to_cursor(screen);
	screen->spill = spill;
}

/* Call this at the end of a line: go back to the row that has the line's last text. */
void textlcd_spill_undo(struct textlcd_screen *screen)
{
	struct textlcd_spill spill = screen->spill;
	int span = textlcd_row_span(screen), line;

	if (!spill.rows)
		return;

	/* Blanks that fill a row were meant to erase it. */
	if (spill.undoable && textlcd_cursor_distance(screen) < span)
		screen->page[screen->row] = screen->before_spill[screen->row];

	line = screen->row + screen->pending - spill.rows;
	textlcd_cursor_place_on_row(screen, min(line, screen->row),
				    textlcd_screen_column(screen, span));
	screen->pending = max(line - screen->row, 0);
}
