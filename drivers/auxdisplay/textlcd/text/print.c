// SPDX-License-Identifier: GPL-2.0
/* Puts characters on the page, and breaks the lines that are too long. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/unicode.h"
#include "cursor.h"
#include "edit.h"
#include "print.h"
#include "row.h"
#include "spill.h"

/* No row that wraps is longer: it is all of a controller's display memory. */
#define MAX_WRAPPED_CELLS	80

/* The second cell of a voiced kana, in its full and its half width */
static bool is_voicing_mark(u16 ch)
{
	return ch == 0x309b || ch == 0x309c || ch == 0xff9e || ch == 0xff9f;
}

/* The character that is @distance cells from the start of the cursor's row */
static u16 get_at(const struct textlcd_screen *screen, int distance)
{
	return textlcd_row_get(screen, screen->row, textlcd_screen_column(screen, distance));
}

static void set_at(struct textlcd_screen *screen, int distance, u16 ch)
{
	textlcd_row_set(screen, screen->row, textlcd_screen_column(screen, distance), ch);
}

/* Return: the length of the word that ends a full row, or 0 if the row has no other. */
static int last_word_length(struct textlcd_screen *screen, int span)
{
	const u16 *cells = screen->scratch;
	int step = textlcd_screen_step(screen), length = 0, at = screen->rtl ? 0 : span - 1, rest;

	textlcd_row_get_run(screen, screen->row, screen->rtl ? screen->limits.columns - span : 0,
			    screen->scratch, span);
	for (; length < span && cells[at] != ' '; at -= step)
		length++;
	for (rest = span - length; rest; rest--, at -= step)
		if (cells[at] != ' ')
			return length;
	return 0;
}

/* Return: how many cells at the end of a full row belong on the next one, with @ch. */
static int cells_to_carry(struct textlcd_screen *screen, int span, u16 ch)
{
	int count = 0, i;

	if (screen->pending || screen->word_ended || textlcd_cursor_distance(screen) != span)
		return 0;
	if (screen->overflow == TEXTLCD_WORD)
		count = last_word_length(screen, span);
	if (!count && is_voicing_mark(ch) && span > 1 && get_at(screen, span - 1) != ' ')
		count = 1;
	count = min(count, MAX_WRAPPED_CELLS);

	/* A field stays where it is. */
	for (i = 0; i < count; i++)
		if (textlcd_row_field(&screen->page[screen->row],
				      textlcd_screen_column(screen, span - 1 - i)))
			break;
	return i;
}

/* Go from a full row to the next, and take along what @ch must not be parted from. */
static void wrap_line(struct textlcd_screen *screen, u16 ch)
{
	int span = textlcd_row_span(screen);
	int i, count = cells_to_carry(screen, span, ch);
	u16 carried[MAX_WRAPPED_CELLS];

	for (i = 0; i < count; i++) {
		carried[i] = get_at(screen, span - count + i);
		set_at(screen, span - count + i, ' ');
	}

	textlcd_cursor_next_row(screen);
	textlcd_edit_scroll_to_cursor(screen);

	for (i = 0; i < count; i++)
		set_at(screen, i, carried[i]);
	textlcd_cursor_place(screen, textlcd_screen_column(screen, count));
}

static bool row_is_full(const struct textlcd_screen *screen, unsigned int flags)
{
	if (screen->column >= 0 && screen->column < screen->limits.columns)
		return false;
	if (flags & (TEXTLCD_PRINT_DROP | TEXTLCD_PRINT_OVERWRITE))
		return true;
	return !textlcd_row_has_column(screen, screen->column);
}

/* Where lines break at words, only the plain space parts them, and the others are letters. */
static bool is_blank(const struct textlcd_screen *screen, u16 ch)
{
	return ch == ' ' || (textlcd_is_other_space(ch) && screen->overflow != TEXTLCD_WORD);
}

/*
 * Move the cursor from a full row to where @ch goes. @spill is NULL unless that is a blank.
 * Return: false if there is no such place.
 */
static bool make_room(struct textlcd_screen *screen, u16 ch, unsigned int flags,
		      struct textlcd_spill *spill)
{
	if (flags & TEXTLCD_PRINT_DROP)
		return false;
	if (flags & TEXTLCD_PRINT_OVERWRITE) {
		textlcd_cursor_place(screen, clamp(screen->column, 0, screen->limits.columns - 1));
		return true;
	}
	if (!textlcd_screen_wraps(screen))
		return false;
	if (screen->overflow == TEXTLCD_WORD && ch == ' ') {
		screen->word_ended = true;
		return false;
	}
	if (spill)
		return textlcd_spill_wrap(screen, spill);

	wrap_line(screen, ch);
	return true;
}

/* Move the cursor past what was printed: @columns to the right. */
static void step_on(struct textlcd_screen *screen, int columns, unsigned int flags)
{
	textlcd_cursor_place(screen, screen->column + columns);
	screen->parked = row_is_full(screen, flags);
	if (screen->autoshift)
		textlcd_screen_shift(screen, columns);
}

static void put_at_cursor(struct textlcd_screen *screen, u16 ch, unsigned int flags)
{
	if (flags & TEXTLCD_PRINT_INSERT)
		textlcd_edit_insert_cells(screen, 1);
	textlcd_row_set(screen, screen->row, screen->column, ch);
}

/* Not inlined, since its local variable would cost every other character a stack protector. */
static noinline bool print_blank(struct textlcd_screen *screen, u16 ch, unsigned int flags)
{
	struct textlcd_spill spill = screen->spill;

	textlcd_edit_begin(screen);
	if (row_is_full(screen, flags) && !make_room(screen, ch, flags, &spill))
		return false;

	/* A row that has yet to scroll in is blank already. */
	if (!screen->pending)
		put_at_cursor(screen, ch, flags);
	step_on(screen, textlcd_screen_step(screen), flags);
	screen->spill = spill;
	return true;
}

/**
 * textlcd_print_char() - put a character at the cursor and step on
 * @screen: the screen
 * @ch: the character's cell
 * @flags: TEXTLCD_PRINT_*
 *
 * Return: false if the row had no room for it.
 */
bool textlcd_print_char(struct textlcd_screen *screen, u16 ch, unsigned int flags)
{
	ch = textlcd_screen_cell(ch);
	if (is_blank(screen, ch))
		return print_blank(screen, ch, flags);

	textlcd_edit_begin(screen);
	if (row_is_full(screen, flags) && !make_room(screen, ch, flags, NULL))
		return false;
	if (screen->pending)
		textlcd_edit_scroll_to_cursor(screen);

	put_at_cursor(screen, ch, flags);
	step_on(screen, textlcd_screen_step(screen), flags);
	return true;
}

/* How many cells lie between the cursor and the next edge of the glass or the row */
static int cells_to_edge(const struct textlcd_screen *screen)
{
	int columns = screen->limits.columns, column = screen->column;

	if (!screen->rtl)
		return (column < 0 ? 0 : column < columns ? columns : textlcd_row_span(screen)) -
		       column;
	if (column >= 0)
		return column + 1 - (column < columns ? 0 : columns);
	return column + 1 - (columns - textlcd_row_span(screen));
}

/* Fill @length cells from the cursor's on with a character that has @width @cells. */
static void fill_cells(struct textlcd_screen *screen, const u16 *cells, int width, int length,
		       unsigned int flags)
{
	u16 *run = screen->scratch;
	int done;

	if (flags & TEXTLCD_PRINT_INSERT)
		textlcd_edit_insert_cells(screen, length);

	for (done = 0; done < width; done++)
		run[done] = textlcd_screen_cell(cells[screen->rtl ? width - 1 - done : done]);
	for (; done < length; done *= 2)
		memcpy(run + done, run, min(done, length - done) * sizeof(*run));
	textlcd_row_set_run(screen, screen->row, screen->column + (screen->rtl ? 1 - length : 0),
			    run, length);
}

/**
 * textlcd_print_run() - repeat the character that has just been printed, in one go
 * @screen: the screen
 * @cells: the character
 * @width: how many cells it has
 * @most: the most times to repeat it
 * @flags: TEXTLCD_PRINT_*
 *
 * Return: how many times it did, which is as many as reach no edge; it may be 0.
 */
int textlcd_print_run(struct textlcd_screen *screen, const u16 *cells, int width, int most,
		      unsigned int flags)
{
	int count = min(most, cells_to_edge(screen) / width), length = count * width;
	struct textlcd_spill spill = screen->spill;
	bool blank = is_blank(screen, textlcd_screen_cell(cells[0]));

	if (count <= 0 || (screen->pending && !blank) || row_is_full(screen, flags))
		return 0;

	if (!screen->pending)
		fill_cells(screen, cells, width, length, flags);
	step_on(screen, textlcd_screen_step(screen) * length, flags);
	if (blank)
		screen->spill = spill;
	return count;
}

/**
 * textlcd_print_reserve() - step over the cells of a field, as if they had been printed
 * @screen: the screen
 * @count: how many it wants
 * @flags: TEXTLCD_PRINT_*
 *
 * Return: how many it gets. They end at the edge of the glass, and there are none beyond it.
 */
int textlcd_print_reserve(struct textlcd_screen *screen, int count, unsigned int flags)
{
	textlcd_edit_begin(screen);
	/* A field is a word of its own. */
	screen->word_ended = true;
	if (row_is_full(screen, flags) && !make_room(screen, 0, flags, NULL))
		return 0;
	if (screen->column < 0 || screen->column >= screen->limits.columns)
		return 0;

	textlcd_edit_scroll_to_cursor(screen);
	count = min(count, cells_to_edge(screen));
	if (flags & TEXTLCD_PRINT_INSERT)
		textlcd_edit_insert_cells(screen, count);
	step_on(screen, textlcd_screen_step(screen) * count, flags);
	screen->word_ended = true;
	return count;
}

/* Replace the character behind the cursor, unless it is not @old: another writer came between. */
void textlcd_print_replace_last(struct textlcd_screen *screen, u16 old, u16 new)
{
	int column = screen->column - textlcd_screen_step(screen);

	if (!screen->pending && textlcd_row_get(screen, screen->row, column) == old)
		textlcd_row_set(screen, screen->row, column, new);
}

/* A tab is blank too, and never leaves its row. */
void textlcd_print_tab(struct textlcd_screen *screen)
{
	struct textlcd_spill spill = screen->spill;

	textlcd_edit_begin(screen);
	textlcd_cursor_tab_forward(screen, 1);
	spill.scrolled = 0;
	screen->spill = spill;
}

void textlcd_print_newline(struct textlcd_screen *screen)
{
	textlcd_spill_undo(screen);
	textlcd_edit_erase_ahead(screen);
	/* Also where a tab has passed over cells */
	textlcd_row_complete(screen, screen->row);
	textlcd_cursor_next_row(screen);
}
