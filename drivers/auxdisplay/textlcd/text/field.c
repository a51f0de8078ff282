// SPDX-License-Identifier: GPL-2.0
/*
 * ESC [ n { begins a field: n cells that hold any text, by padding or by scrolling it. The
 * stream collects the text, so that other writers cannot get into it, and puts it on the
 * page in one go. A text that fits leaves nothing there but its cells.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "edit.h"
#include "field.h"
#include "hold.h"
#include "row.h"

/* Begin a field in the @width cells behind the cursor, which are on the glass. */
void textlcd_field_open(struct textlcd_open_field *open, const struct textlcd_screen *screen,
			int width)
{
	open->open = true;
	open->changed = true;
	open->row = screen->row;
	open->field = (struct textlcd_field) {
		.column = screen->rtl ? screen->column + 1 : screen->column - width,
		.width = width,
		.rtl = screen->rtl,
	};
}

/* Begin a field that has the cursor's whole row, which is full, and starts with its text. */
void textlcd_field_open_on_row(struct textlcd_open_field *open,
			       const struct textlcd_screen *screen)
{
	const u16 *cells = screen->page[screen->row].cells;
	int i;

	textlcd_field_open(open, screen, screen->limits.columns);
	for (i = 0; i < screen->limits.columns; i++)
		textlcd_field_add(open, cells[textlcd_screen_column(screen, i)]);
}

/* Return: false if the text has no room for @ch. */
bool textlcd_field_add(struct textlcd_open_field *open, u16 ch)
{
	if (textlcd_field_is_full(open))
		return false;
	open->text[open->field.length++] = textlcd_screen_cell(ch);
	open->changed = true;
	return true;
}

/* For an accent, right after a character has been added */
void textlcd_field_replace_last(struct textlcd_open_field *open, u16 ch)
{
	open->field.length--;
	textlcd_field_add(open, ch);
}

static void put_cells(const struct textlcd_open_field *open, struct textlcd_screen *screen)
{
	const struct textlcd_field *field = &open->field;
	int i, shown = min_t(int, field->length, field->width);
	u16 *cells = screen->scratch;

	memset16(cells, ' ', field->width);
	for (i = 0; i < shown; i++)
		cells[field->rtl ? field->width - 1 - i : i] = open->text[i];
	textlcd_row_set_run(screen, open->row, field->column, cells, field->width);
}

/* A row that has all the fields that it can have shows just the start of another. */
static void put_text(const struct textlcd_open_field *open, struct textlcd_screen *screen)
{
	struct textlcd_field *room = textlcd_row_free_field(&screen->page[open->row]);
	struct textlcd_field field = open->field;

	while (field.length > field.width && open->text[field.length - 1] == ' ')
		field.length--;
	if (field.length <= field.width || !room)
		return;

	field.text = textlcd_hold_free_text(screen);
	memcpy(screen->field_texts[field.text], open->text, field.length * sizeof(*open->text));
	*room = field;
}

/* Put the text that has come so far on the page. Return: whether any of it is new. */
bool textlcd_field_show(struct textlcd_open_field *open, struct textlcd_screen *screen)
{
	if (!open->changed || !open->field.width)
		return false;

	open->changed = false;
	textlcd_edit_begin(screen);
	put_cells(open, screen);
	put_text(open, screen);
	return true;
}

/* The same, and what follows is ordinary text again. */
bool textlcd_field_close(struct textlcd_open_field *open, struct textlcd_screen *screen)
{
	open->open = false;
	return textlcd_field_show(open, screen);
}
