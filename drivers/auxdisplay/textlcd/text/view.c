// SPDX-License-Identifier: GPL-2.0
/*
 * Composes what the glass shows from three things: the page, the last page while that
 * is still held, and the marquees' positions. The controller's own shift moves every
 * row at once and holds 40 cells, so a marquee is painted instead. Fields and long rows
 * are both marquees from here on.
 */

#include <linux/jhash.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "hold.h"
#include "row.h"
#include "view.h"

/* Copy a row to @text in the order of reading. Return: its length, but at least @columns. */
static unsigned int read_long_row(const struct textlcd_row *row, unsigned int columns, u16 *text)
{
	unsigned int i, length = max_t(unsigned int, row->left_end ?: row->used, columns);

	if (!row->left_end)
		memcpy(text, row->cells, length * sizeof(*text));
	for (i = 0; i < row->left_end; i++)
		text[i] = row->cells[(i < columns ? 0 : row->left_end) + columns - 1 - i];

	while (length > columns && text[length - 1] == ' ')
		length--;
	return length;
}

/* Return: whether @row is longer than the glass, and has become a marquee. */
static bool add_long_row(struct textlcd_view *view, int index, const struct textlcd_row *row)
{
	unsigned int length, columns = view->screen->limits.columns;

	if (view->screen->overflow != TEXTLCD_MARQUEE || row->used <= columns)
		return false;
	length = read_long_row(row, columns, view->long_rows[index]);
	if (length == columns)
		return false;

	view->marquees[view->marquee_count++] = (struct textlcd_marquee) {
		.text = view->long_rows[index],
		.length = length,
		.row = index,
		.width = columns,
		.rtl = row->left_end,
		.stale = row != &view->screen->page[index],
	};
	return true;
}

/* Return: whether @row has any fields. They have become marquees. */
static bool add_fields(struct textlcd_view *view, int index, const struct textlcd_row *row)
{
	const struct textlcd_field *field;
	unsigned int before = view->marquee_count;

	for (field = row->fields; field < row->fields + TEXTLCD_ROW_FIELDS; field++) {
		if (!field->length)
			continue;
		view->marquees[view->marquee_count++] = (struct textlcd_marquee) {
			.text = view->screen->field_texts[field->text],
			.length = field->length,
			.row = index,
			.column = field->column,
			.width = field->width,
			.rtl = field->rtl,
			.stale = !test_bit(field->column, row->reached),
		};
	}
	return view->marquee_count > before;
}

static void compose_row(struct textlcd_view *view, int index)
{
	const struct textlcd_limits *limits = &view->screen->limits;
	const struct textlcd_row *row = textlcd_hold_row(view->screen, index, &view->held_row);
	struct textlcd_view_row *shown = &view->rows[index];
	int room = limits->capacity;

	/* A row that scrolls as a whole has nothing beyond the glass, not even the cursor. */
	if (!add_fields(view, index, row) && add_long_row(view, index, row))
		room = limits->columns;

	shown->length = clamp_t(int, textlcd_row_length(row), limits->columns, room);
	shown->moving = 0;
	memcpy(shown->cells, row->cells, shown->length * sizeof(*row->cells));
	if (index == view->place.row)
		view->place.column = min(view->place.column, room - 1);
}

static void show_marquee(struct textlcd_view_row *shown, const struct textlcd_marquee *marquee)
{
	unsigned int i, turn = marquee->length + TEXTLCD_MARQUEE_GAP;

	for (i = 0; i < marquee->width; i++) {
		unsigned int column = marquee->column + (marquee->rtl ? marquee->width - 1 - i : i);
		unsigned int at = (marquee->offset + i) % turn;

		shown->cells[column] = at < marquee->length ? marquee->text[at] : ' ';
		shown->moving |= BIT_ULL(column);
	}
}

/**
 * textlcd_view_compose() - work out what a screen looks like
 * @view: the result
 * @screen: the screen. Only its marquees' positions change, to follow its text.
 * @now: the time
 */
void textlcd_view_compose(struct textlcd_view *view, struct textlcd_screen *screen, ktime_t now)
{
	unsigned int i;

	view->screen = screen;
	view->place = textlcd_hold_place(screen);
	view->row_count = textlcd_screen_rows(screen);
	view->marquee_count = 0;
	for (i = 0; i < view->row_count; i++)
		compose_row(view, i);

	textlcd_marquee_match(&screen->positions, view->marquees, view->marquee_count, now);
	for (i = 0; i < view->marquee_count; i++)
		show_marquee(&view->rows[view->marquees[i].row], &view->marquees[i]);
}

/* Of the text alone: a marquee's step, or the same page written again, is no change. */
u32 textlcd_view_hash(const struct textlcd_screen *screen)
{
	struct textlcd_row room;
	u32 hash = 0;
	int i;

	for (i = 0; i < textlcd_screen_rows(screen); i++) {
		const struct textlcd_row *row = textlcd_hold_row(screen, i, &room);
		const struct textlcd_field *field;

		hash = jhash(row->cells, textlcd_row_length(row) * sizeof(u16), hash);
		/* A sum, since the fields are in no order */
		for (field = row->fields; field < row->fields + TEXTLCD_ROW_FIELDS; field++)
			if (field->length)
				hash += jhash(screen->field_texts[field->text],
					      field->length * sizeof(u16), field->column);
	}
	return hash;
}
