// SPDX-License-Identifier: GPL-2.0
/*
 * Erasing, inserting, deleting and scrolling.
 *
 * While newlines are pending, the cursor is on a row that has yet to scroll in.
 * That row is blank, so edits within it do nothing.
 */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "cursor.h"
#include "edit.h"
#include "hold.h"
#include "row.h"

/* Call this before any change to a cell: the first one removes the boot message. */
void textlcd_edit_begin(struct textlcd_screen *screen)
{
	int row;

	screen->returned = false;
	textlcd_screen_forget_spill(screen);
	if (!screen->placeholder)
		return;

	screen->placeholder = false;
	for (row = 0; row < TEXTLCD_PAGE_ROWS; row++)
		textlcd_row_erase(screen, row);
}

/* Blank the cursor's cell and the rest of its row. */
void textlcd_edit_erase_ahead(struct textlcd_screen *screen)
{
	u8 spilled_rows = screen->spill.rows;

	textlcd_edit_begin(screen);
	if (!screen->pending)
		textlcd_row_erase_ahead(screen, screen->row, screen->column);
	/* Many programs end each line with this, after its padding. */
	screen->spill.rows = spilled_rows;
}

/* Blank the cursor's cell and what its row has before it. */
void textlcd_edit_erase_behind(struct textlcd_screen *screen)
{
	textlcd_edit_begin(screen);
	if (!screen->pending)
		textlcd_row_erase_behind(screen, screen->row, screen->column);
}

/* Blank the rows from @from up to, but not including, @to. */
void textlcd_edit_erase_rows(struct textlcd_screen *screen, int from, int to)
{
	textlcd_edit_begin(screen);
	for (; from < to; from++)
		textlcd_row_erase(screen, from);
}

/*
 * Return: how many cells an edit has to work on, from the cursor's onwards. A row
 * that fits the glass ends at its edge, whatever the overflow setting, since
 * curses counts on what it pushes over the edge being lost.
 */
static int begin_cell_edit(struct textlcd_screen *screen)
{
	int distance = textlcd_cursor_distance(screen);
	int length = screen->limits.columns;

	textlcd_edit_begin(screen);
	if (screen->pending || !textlcd_row_has_column(screen, screen->column))
		return 0;

	textlcd_row_complete(screen, screen->row);
	if (distance >= length || textlcd_row_is_long(screen, screen->row))
		length = textlcd_row_span(screen);
	return length - distance;
}

/*
 * Move the @room cells from the cursor's onwards ahead by @count, or back if that is negative.
 * Blanks come in, and what passes either end is lost.
 */
static void slide_cells(struct textlcd_screen *screen, int room, int count)
{
	int leftmost = screen->rtl ? screen->column + 1 - room : screen->column;
	int blank = min(abs(count), room), kept = room - blank;
	u16 *old = screen->scratch, *cells = old + room;

	if (room <= 0 || !screen->page[screen->row].used)
		return;

	textlcd_row_get_run(screen, screen->row, leftmost, old, room);
	if (count * textlcd_screen_step(screen) > 0) {
		memset16(cells, ' ', blank);
		memcpy(cells + blank, old, kept * sizeof(*cells));
	} else {
		memcpy(cells, old + blank, kept * sizeof(*cells));
		memset16(cells + kept, ' ', blank);
	}
	textlcd_row_update_run(screen, screen->row, leftmost, old, cells, room);
}

void textlcd_edit_erase_cells(struct textlcd_screen *screen, int count)
{
	int room = begin_cell_edit(screen);

	slide_cells(screen, min(count, room), count);
}

void textlcd_edit_insert_cells(struct textlcd_screen *screen, int count)
{
	slide_cells(screen, begin_cell_edit(screen), count);
}

void textlcd_edit_delete_cells(struct textlcd_screen *screen, int count)
{
	slide_cells(screen, begin_cell_edit(screen), -count);
}

/* Move the rows from @top to the region's bottom up by @count, or down if that is negative. */
static void move_rows(struct textlcd_screen *screen, int top, int count)
{
	struct textlcd_row *first = &screen->page[top];
	int height = screen->region_bottom - top + 1;
	bool up = count > 0;
	int blank = min(up ? count : -count, height);
	int kept = height - blank;
	int row, first_blank = up ? top + kept : top;

	textlcd_edit_begin(screen);
	/* A page that scrolls has nothing more to gain from the last one. */
	textlcd_hold_end(screen);

	if (up)
		memmove(first, first + blank, kept * sizeof(*first));
	else
		memmove(first + blank, first, kept * sizeof(*first));

	for (row = first_blank; row < first_blank + blank; row++)
		textlcd_row_erase(screen, row);
}

/* Delete @count rows at the cursor, or insert them if that is negative. */
static void splice_rows(struct textlcd_screen *screen, int count)
{
	if (screen->pending || screen->row < screen->region_top ||
	    screen->row > screen->region_bottom)
		return;

	move_rows(screen, screen->row, count);
	textlcd_cursor_place(screen, textlcd_screen_column(screen, 0));
}

void textlcd_edit_insert_rows(struct textlcd_screen *screen, int count)
{
	splice_rows(screen, -count);
}

void textlcd_edit_delete_rows(struct textlcd_screen *screen, int count)
{
	splice_rows(screen, count);
}

/* This also does the scrolling that as many pending newlines were waiting for. */
void textlcd_edit_scroll_up(struct textlcd_screen *screen, int count)
{
	move_rows(screen, screen->region_top, count);
	screen->pending = max(screen->pending - count, 0);
}

void textlcd_edit_scroll_down(struct textlcd_screen *screen, int count)
{
	move_rows(screen, screen->region_top, -count);
}

void textlcd_edit_scroll_to_cursor(struct textlcd_screen *screen)
{
	if (screen->pending)
		textlcd_edit_scroll_up(screen, screen->pending);
}

/* One row down. Unlike a newline, this erases nothing and scrolls at once. */
void textlcd_edit_index(struct textlcd_screen *screen)
{
	if (screen->row == screen->region_bottom)
		textlcd_edit_scroll_up(screen, screen->pending + 1);
	textlcd_cursor_down(screen, 1);
}

void textlcd_edit_reverse_index(struct textlcd_screen *screen)
{
	if (screen->row == screen->region_top && !screen->pending)
		textlcd_edit_scroll_down(screen, 1);
	textlcd_cursor_up(screen, 1);
}
