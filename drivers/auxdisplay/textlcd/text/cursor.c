// SPDX-License-Identifier: GPL-2.0
/* Where the cursor is, and the moves that change no cell. */

#include <linux/minmax.h>

#include "cursor.h"
#include "row.h"

/* The cell of its row on which the cursor shows */
int textlcd_cursor_column(const struct textlcd_screen *screen)
{
	int column = screen->column - (screen->parked ? textlcd_screen_step(screen) : 0);

	/* Left of the glass, DDRAM wraps around to the line's end; a marquee does not. */
	if (column < 0 && screen->overflow != TEXTLCD_MARQUEE &&
	    textlcd_row_has_column(screen, column))
		column += textlcd_row_span(screen);
	return clamp(column, 0, TEXTLCD_ROW_CELLS - 1);
}

/* Put the cursor in @column, which may be beyond the row's end. Newlines stay pending. */
void textlcd_cursor_place(struct textlcd_screen *screen, int column)
{
	screen->column = clamp(column, -TEXTLCD_ROW_CELLS, TEXTLCD_ROW_CELLS);
	screen->parked = false;
	screen->word_ended = false;
	screen->moved = false;
	screen->returned = false;
	textlcd_screen_forget_spill(screen);
}

/* The same on the row that is nearest to @row, with no newlines pending */
void textlcd_cursor_place_on_row(struct textlcd_screen *screen, int row, int column)
{
	screen->row = clamp(row, 0, textlcd_screen_rows(screen) - 1);
	screen->pending = 0;
	textlcd_cursor_place(screen, column);
}

/* Put the cursor on the cell that is nearest to the given one. */
void textlcd_cursor_move(struct textlcd_screen *screen, int row, int column)
{
	column = clamp(column, 0, textlcd_screen_width(screen) - 1);
	textlcd_cursor_place_on_row(screen, row, column);
	screen->moved = true;
}

/* Newlines stay pending, so that a log's next line can be indented. */
void textlcd_cursor_move_in_row(struct textlcd_screen *screen, int column)
{
	int leftmost = 0;

	/* Only text takes the cursor to the left of the glass, but it may step back from there. */
	if (screen->rtl)
		leftmost = clamp(screen->column, screen->limits.columns - textlcd_row_span(screen),
				 0);
	textlcd_cursor_place(screen, clamp(column, leftmost, textlcd_screen_width(screen) - 1));
}

/* As on a VT100, this and the next stop at the edge of the scroll region. */
void textlcd_cursor_up(struct textlcd_screen *screen, int count)
{
	int top = screen->row < screen->region_top ? 0 : screen->region_top;
	int row = screen->row + screen->pending - count;

	textlcd_cursor_move(screen, clamp(row, top, screen->row), screen->column);
}

void textlcd_cursor_down(struct textlcd_screen *screen, int count)
{
	int row = screen->row + count;

	if (screen->row <= screen->region_bottom)
		row = min(row, screen->region_bottom);
	textlcd_cursor_move(screen, row, screen->column);
}

/* Go to the start of the next row. On the region's last row, that leaves a newline pending. */
void textlcd_cursor_next_row(struct textlcd_screen *screen)
{
	int height = screen->region_bottom - screen->region_top + 1;

	if (screen->row == screen->region_bottom)
		screen->pending = min(screen->pending + 1, height);
	else if (screen->row < textlcd_screen_rows(screen) - 1)
		screen->row++;
	textlcd_cursor_place(screen, textlcd_screen_column(screen, 0));
}

void textlcd_cursor_return(struct textlcd_screen *screen)
{
	if (!screen->returned)
		screen->returned_from = screen->column;
	textlcd_cursor_place(screen, textlcd_screen_column(screen, 0));
	screen->returned = true;
}

/* The CR of CR LF must not make the newline erase the whole row. */
void textlcd_cursor_undo_return(struct textlcd_screen *screen)
{
	if (screen->returned)
		textlcd_cursor_place(screen, screen->returned_from);
}

/* Go on by @count tab stops. Where they run out, the row is full. */
void textlcd_cursor_tab_forward(struct textlcd_screen *screen, int count)
{
	int span = textlcd_row_span(screen);
	int distance = clamp(textlcd_cursor_distance(screen), 0, span);

	while (count && distance < span) {
		distance++;
		if (distance < span && test_bit(distance, screen->tab_stops))
			count--;
	}
	textlcd_cursor_place(screen, textlcd_screen_column(screen, distance));
	screen->parked = distance == span;
	screen->word_ended = true;
}

void textlcd_cursor_tab_back(struct textlcd_screen *screen, int count)
{
	int distance = clamp(textlcd_cursor_distance(screen), 0, textlcd_row_span(screen));

	while (count && distance) {
		distance--;
		if (test_bit(distance, screen->tab_stops))
			count--;
	}
	textlcd_cursor_place(screen, textlcd_screen_column(screen, distance));
}

/* Set or clear the tab stop in the cursor's column. */
void textlcd_cursor_set_tab_stop(struct textlcd_screen *screen, bool stop)
{
	int distance = textlcd_cursor_distance(screen);

	if (distance < 0 || distance >= TEXTLCD_ROW_CELLS)
		return;
	if (stop)
		__set_bit(distance, screen->tab_stops);
	else
		__clear_bit(distance, screen->tab_stops);
}

void textlcd_cursor_save(struct textlcd_screen *screen)
{
	screen->saved_row = screen->row;
	screen->saved_column = screen->column;
	screen->saved_pending = screen->pending;
}

void textlcd_cursor_restore(struct textlcd_screen *screen)
{
	textlcd_cursor_place_on_row(screen, screen->saved_row, screen->saved_column);
	screen->parked = textlcd_cursor_distance(screen) == textlcd_row_span(screen);
	if (screen->row == screen->region_bottom)
		screen->pending = screen->saved_pending;
}

/**
 * textlcd_cursor_set_region() - choose the rows that scroll, and go to the start of the page
 * @screen: the screen
 * @top: the first of them. If it is below @bottom or the page, nothing happens.
 * @bottom: the last; it may be below the page
 *
 * A VT100 refuses a region of one row. On a panel of two, no other is of use.
 */
void textlcd_cursor_set_region(struct textlcd_screen *screen, int top, int bottom)
{
	bottom = min(bottom, textlcd_screen_rows(screen) - 1);
	if (top > bottom)
		return;

	screen->region_top = top;
	screen->region_bottom = bottom;
	textlcd_cursor_move(screen, 0, textlcd_screen_column(screen, 0));
}
