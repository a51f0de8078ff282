// SPDX-License-Identifier: GPL-2.0
/*
 * A fresh page often arrives in several writes: bash makes one of each line. If the
 * glass went blank at its start, the lower rows would blink. So a fresh page is held:
 * the last one is kept as a backdrop, which shows wherever the new one has not reached.
 * page.c decides when that ends.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "cursor.h"
#include "hold.h"
#include "row.h"

static struct textlcd_place own_place(const struct textlcd_screen *screen)
{
	return (struct textlcd_place) { screen->shift, screen->row, textlcd_cursor_column(screen) };
}

static bool repeats_last_page(const struct textlcd_screen *screen)
{
	unsigned int index, from, to;

	for (index = 0; index < screen->limits.rows; index++) {
		const struct textlcd_row *row = &screen->page[index];
		const struct textlcd_row *old = &screen->hold.backdrop[index];

		for_each_set_bitrange(from, to, row->reached, max(row->used, old->used))
			if (memcmp(row->cells + from, old->cells + from,
				   (to - from) * sizeof(*row->cells)))
				return false;
	}
	return true;
}

/**
 * textlcd_hold_place() - the shift and the cursor's place to show
 * @screen: the screen
 *
 * While a held page only repeats the last one, these are the last one's. So a
 * page that is written again, with its shifts and moves, sends nothing.
 *
 * Return: the place.
 */
struct textlcd_place textlcd_hold_place(const struct textlcd_screen *screen)
{
	struct textlcd_place place = screen->hold.place;

	if (!screen->hold.active || !repeats_last_page(screen))
		return own_place(screen);

	/* The font may have changed since. */
	place.shift %= textlcd_screen_ring(screen);
	place.row = min(place.row, textlcd_screen_rows(screen) - 1);
	return place;
}

/* One of the last page's fields goes on scrolling until the new page reaches any of its cells. */
static bool field_shows(const struct textlcd_screen *screen, int index,
			const struct textlcd_field *old)
{
	unsigned int end = old->column + old->width;

	return screen->hold.active && old->length &&
	       find_next_bit(screen->page[index].reached, end, old->column) == end;
}

static bool shows_old_text(const struct textlcd_screen *screen, int index)
{
	const struct textlcd_row *old = &screen->hold.backdrop[index];
	unsigned int i;

	for_each_clear_bit(i, screen->page[index].reached, old->used)
		if (old->cells[i] != ' ')
			return true;
	for (i = 0; i < TEXTLCD_ROW_FIELDS; i++)
		if (field_shows(screen, index, &old->fields[i]))
			return true;
	return false;
}

/**
 * textlcd_hold_row() - a row of the page, over its backdrop
 * @screen: the screen
 * @index: which row
 * @room: for the result, if that has to be put together
 *
 * Return: the page's own row if nothing of the last page shows there, or else @room.
 */
const struct textlcd_row *textlcd_hold_row(const struct textlcd_screen *screen, int index,
					   struct textlcd_row *room)
{
	const struct textlcd_row *row = &screen->page[index], *old = &screen->hold.backdrop[index];
	unsigned int from, to, i;

	if (!screen->hold.active || !shows_old_text(screen, index))
		return row;

	*room = *row;
	room->used = max(row->used, old->used);
	for_each_clear_bitrange(from, to, row->reached, old->used)
		memcpy(room->cells + from, old->cells + from, (to - from) * sizeof(*old->cells));
	for (i = 0; i < TEXTLCD_ROW_FIELDS; i++) {
		struct textlcd_field *field = textlcd_row_free_field(room);

		if (field && field_shows(screen, index, &old->fields[i]))
			*field = old->fields[i];
	}
	return room;
}

/**
 * textlcd_hold_free_text() - find room for the text of another field
 * @screen: the screen, whose page has room for that field
 *
 * If the two pages have too many fields between them, the last page goes.
 *
 * Return: an index into &textlcd_screen.field_texts.
 */
unsigned int textlcd_hold_free_text(struct textlcd_screen *screen)
{
	unsigned long on_page = 0, held = 0;
	int row, i;

	for (row = 0; row < screen->limits.rows; row++) {
		for (i = 0; i < TEXTLCD_ROW_FIELDS; i++) {
			const struct textlcd_field *field = &screen->page[row].fields[i];
			const struct textlcd_field *old = &screen->hold.backdrop[row].fields[i];

			if (field->length)
				on_page |= BIT(field->text);
			if (field_shows(screen, row, old))
				held |= BIT(old->text);
		}
	}

	if (ffz(on_page | held) < TEXTLCD_MARQUEES)
		return ffz(on_page | held);
	textlcd_hold_end(screen);
	return ffz(on_page);
}

/* Blank the page, and keep what it had as the backdrop. */
void textlcd_hold_begin(struct textlcd_screen *screen)
{
	struct textlcd_hold *hold = &screen->hold;
	int row;

	/* Blanking twice, as with clear(1) and then a form feed, begins one page. */
	if (hold->active && !screen->has_text)
		return;

	hold->active = true;
	hold->place = own_place(screen);
	for (row = 0; row < screen->limits.rows; row++) {
		hold->backdrop[row] = screen->page[row];
		textlcd_row_renew(&screen->page[row]);
	}
	screen->has_text = false;
}

/* Give a blank screen, before its first page, the text that another one shows. */
void textlcd_hold_inherit(struct textlcd_screen *screen, const struct textlcd_screen *beneath)
{
	int row;

	for (row = 0; row < screen->limits.rows; row++)
		screen->page[row] = *textlcd_hold_row(beneath, row, &screen->hold.backdrop[row]);
	memcpy(screen->field_texts, beneath->field_texts, sizeof(screen->field_texts));
	screen->shift = textlcd_hold_place(beneath).shift;
}

void textlcd_hold_end(struct textlcd_screen *screen)
{
	screen->hold.active = false;
}
