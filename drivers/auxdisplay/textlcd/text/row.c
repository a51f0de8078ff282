// SPDX-License-Identifier: GPL-2.0
/* The cells of one row, by column. Every change to a cell is made here. */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "row.h"

/* The number of cells up to the last one that is not blank */
unsigned int textlcd_row_length(const struct textlcd_row *row)
{
	unsigned int length = row->used;

	while (length && row->cells[length - 1] == ' ')
		length--;
	return length;
}

/* How many characters fit between the start of a row and its end */
int textlcd_row_span(const struct textlcd_screen *screen)
{
	/* DDRAM wraps around to the row's own end only if the row has its line to itself. */
	if (screen->rtl && screen->overflow != TEXTLCD_MARQUEE &&
	    screen->limits.capacity != textlcd_screen_ring(screen))
		return screen->limits.columns;
	return textlcd_screen_width(screen);
}

/* Whether a character can be put in @column */
bool textlcd_row_has_column(const struct textlcd_screen *screen, int column)
{
	if (column >= 0)
		return column < textlcd_screen_width(screen);
	return screen->rtl && column >= screen->limits.columns - textlcd_row_span(screen);
}

/* Return: an index into the row's cells, or -ERANGE if the row does not go that way. */
static int find_cell(const struct textlcd_screen *screen, int row, int column)
{
	int left_end = screen->page[row].left_end;
	int columns = screen->limits.columns;

	if (column < 0)
		return left_end + column >= columns ? left_end + column : -ERANGE;
	return column < (left_end ? columns : TEXTLCD_ROW_CELLS) ? column : -ERANGE;
}

/* The character in any @column */
u16 textlcd_row_get(const struct textlcd_screen *screen, int row, int column)
{
	int cell = find_cell(screen, row, column);

	return cell < 0 ? ' ' : screen->page[row].cells[cell];
}

static bool overlaps(const struct textlcd_field *field, int from, int to)
{
	return field->length && from < field->column + field->width && to > field->column;
}

/* Return: the field that has @column, or NULL. */
const struct textlcd_field *textlcd_row_field(const struct textlcd_row *row, int column)
{
	int i;

	for (i = 0; i < TEXTLCD_ROW_FIELDS; i++)
		if (overlaps(&row->fields[i], column, column + 1))
			return &row->fields[i];
	return NULL;
}

/* Return: room for another field, or NULL. */
struct textlcd_field *textlcd_row_free_field(struct textlcd_row *row)
{
	int i;

	for (i = 0; i < TEXTLCD_ROW_FIELDS; i++)
		if (!row->fields[i].length)
			return &row->fields[i];
	return NULL;
}

/* Let the fields with any column from @from up to, but not including, @to be plain cells. */
static inline void end_fields(struct textlcd_row *row, int from, int to)
{
	int i;

	for (i = 0; i < TEXTLCD_ROW_FIELDS; i++)
		if (overlaps(&row->fields[i], from, to))
			row->fields[i].length = 0;
}

/* Blank the cells from @from up to, but not including, @to. */
static void erase_cells(struct textlcd_screen *screen, int index, int from, int to)
{
	struct textlcd_row *row = &screen->page[index];

	from = max(from, 0);
	to = min(to, TEXTLCD_ROW_CELLS);
	if (from >= to)
		return;
	bitmap_set(row->reached, from, to - from);
	end_fields(row, from, to);

	to = min_t(int, to, row->used);
	if (from >= to)
		return;
	memset16(row->cells + from, ' ', to - from);
	if (to == row->used)
		row->used = from;
}

/* The cells beyond the glass serve one side of it at a time. */
static void set_left_end(struct textlcd_screen *screen, int row, int left_end)
{
	if (screen->page[row].left_end == left_end)
		return;
	erase_cells(screen, row, screen->limits.columns, TEXTLCD_ROW_CELLS);
	screen->page[row].left_end = left_end;
}

/* Put @ch in @column, unless no row has room there. */
void textlcd_row_set(struct textlcd_screen *screen, int index, int column, u16 ch)
{
	struct textlcd_row *row = &screen->page[index];
	int cell = column;

	if (column < 0 || column >= screen->limits.columns) {
		if (!textlcd_row_has_column(screen, column))
			return;
		set_left_end(screen, index, column < 0 ? textlcd_row_span(screen) : 0);
		cell += row->left_end;
	}

	screen->reached += !test_bit(cell, row->reached);
	__set_bit(cell, row->reached);
	screen->has_text = true;

	end_fields(row, cell, cell + 1);
	row->cells[cell] = ch;
	row->used = max_t(int, row->used, cell + 1);
}

/*
 * A few bytes of input can ask for a whole row to be moved or filled, so the rest of
 * the edits take runs of cells, from left to right. A run can have three parts, each
 * contiguous in memory: left of the glass, on it, and right of it.
 */
static int part_length(const struct textlcd_screen *screen, int column, int count)
{
	int end = column < 0 ? 0 : screen->limits.columns;

	return column < end ? min(count, end - column) : count;
}

/* As textlcd_row_get(). The row must have each column. */
void textlcd_row_get_run(const struct textlcd_screen *screen, int row, int column, u16 *cells,
			 int count)
{
	int length;

	for (; count; count -= length, column += length, cells += length) {
		int last, kept;

		length = part_length(screen, column, count);
		last = find_cell(screen, row, column + length - 1);
		kept = last < 0 ? 0 : length;
		/* What is left of the glass may have been written when rows were shorter. */
		if (kept && column < 0)
			kept = min(kept, last + 1 - screen->limits.columns);

		memset16(cells, ' ', length - kept);
		if (kept)
			memcpy(cells + length - kept, screen->page[row].cells + last + 1 - kept,
			       kept * sizeof(*cells));
	}
}

static bool are_blank(const u16 *cells, int count)
{
	return cells[0] == ' ' && !memcmp(cells, cells + 1, (count - 1) * sizeof(*cells));
}

/* Whether row @index has more than blanks beyond the glass */
bool textlcd_row_is_long(const struct textlcd_screen *screen, int index)
{
	const struct textlcd_row *row = &screen->page[index];
	int columns = screen->limits.columns;

	return row->used > columns && !are_blank(row->cells + columns, row->used - columns);
}

/* As textlcd_row_set(), for a run of one part. The row must have each column. */
void textlcd_row_set_run(struct textlcd_screen *screen, int index, int column, const u16 *cells,
			 int count)
{
	struct textlcd_row *row = &screen->page[index];
	int cell = column;

	if (column < 0 || column >= screen->limits.columns) {
		set_left_end(screen, index, column < 0 ? textlcd_row_span(screen) : 0);
		cell += row->left_end;
	}

	if (find_next_zero_bit(row->reached, cell + count, cell) < cell + count) {
		bitmap_set(row->reached, cell, count);
		screen->reached++;
	}
	screen->has_text = true;

	end_fields(row, cell, cell + count);
	memcpy(row->cells + cell, cells, count * sizeof(*cells));
	row->used = max_t(int, row->used, cell + count);
}

/* Set those parts of a run in which @cells differ from @old. */
void textlcd_row_update_run(struct textlcd_screen *screen, int index, int column, const u16 *old,
			    const u16 *cells, int count)
{
	int at, length;

	/* Also one whose cells look the same afterwards */
	end_fields(&screen->page[index], column, column + count);
	for (at = 0; at < count; at += length) {
		length = part_length(screen, column + at, count - at);
		if (memcmp(old + at, cells + at, length * sizeof(*cells)))
			textlcd_row_set_run(screen, index, column + at, cells + at, length);
	}
}

void textlcd_row_erase(struct textlcd_screen *screen, int row)
{
	erase_cells(screen, row, 0, TEXTLCD_ROW_CELLS);
}

/* Blank @column, and all that follows it in the direction of the text. */
void textlcd_row_erase_ahead(struct textlcd_screen *screen, int row, int column)
{
	int left_end = screen->page[row].left_end;
	int columns = screen->limits.columns;

	if (!screen->rtl) {
		erase_cells(screen, row, column, TEXTLCD_ROW_CELLS);
		return;
	}

	erase_cells(screen, row, 0, column + 1);
	if (column < 0 && left_end)
		erase_cells(screen, row, columns, left_end + column + 1);
	else if (column < columns || left_end)
		erase_cells(screen, row, columns, TEXTLCD_ROW_CELLS);
}

/* Blank @column, and all that comes before it in the direction of the text. */
void textlcd_row_erase_behind(struct textlcd_screen *screen, int row, int column)
{
	int left_end = screen->page[row].left_end;
	int columns = screen->limits.columns;

	if (!screen->rtl) {
		erase_cells(screen, row, 0, column + 1);
		return;
	}

	erase_cells(screen, row, column, left_end ? columns : TEXTLCD_ROW_CELLS);
	if (column < 0 && left_end)
		erase_cells(screen, row, max(left_end + column, columns), left_end);
}

/* Say that row @index is as it should be, with the cells that nothing has reached. */
void textlcd_row_complete(struct textlcd_screen *screen, int index)
{
	bitmap_fill(screen->page[index].reached, TEXTLCD_ROW_CELLS);
}

/* Blank a row for a fresh page, which has yet to reach any of it. */
void textlcd_row_renew(struct textlcd_row *row)
{
	memset16(row->cells, ' ', row->used);
	row->used = 0;
	memset(row->fields, 0, sizeof(row->fields));
	bitmap_zero(row->reached, TEXTLCD_ROW_CELLS);
}
