/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Edits to a screen's page, for use within text/. Each file here calls only
 * those above it.
 *
 * Columns count from the left edge of the glass. A right-to-left line that is
 * longer than the glass goes on through the negative ones.
 */
#ifndef TEXTLCD_PAGE_H
#define TEXTLCD_PAGE_H

#include "screen.h"

/* For textlcd_page_print() */
#define TEXTLCD_PRINT_INSERT	BIT(0)	/* push the rest of the row along */
#define TEXTLCD_PRINT_DROP	BIT(1)	/* at the edge of the glass, lose the character */
#define TEXTLCD_PRINT_OVERWRITE	BIT(2)	/* at that edge, replace the last character */

/* 1 or -1: where the cursor goes after a character */
static inline int textlcd_page_step(const struct textlcd_screen *screen)
{
	return screen->rtl ? -1 : 1;
}

/* The column that is @distance cells from the start of a row */
static inline int textlcd_page_column(const struct textlcd_screen *screen, int distance)
{
	return screen->rtl ? screen->limits.columns - 1 - distance : distance;
}

/* How many cells the cursor is from the start of its row */
static inline int textlcd_page_distance(const struct textlcd_screen *screen)
{
	return screen->rtl ? screen->limits.columns - 1 - screen->column : screen->column;
}

static inline bool textlcd_page_wraps(const struct textlcd_screen *screen)
{
	return screen->overflow == TEXTLCD_WRAP || screen->overflow == TEXTLCD_WORD;
}

/* row.c: the cells of one row */
int textlcd_row_span(const struct textlcd_screen *screen);
bool textlcd_row_has_column(const struct textlcd_screen *screen, int column);
u16 textlcd_row_get(const struct textlcd_screen *screen, int row, int column);
void textlcd_row_set(struct textlcd_screen *screen, int row, int column, u16 ch);
void textlcd_row_get_run(const struct textlcd_screen *screen, int row, int column, u16 *cells,
			 int count);
void textlcd_row_set_run(struct textlcd_screen *screen, int row, int column, const u16 *cells,
			 int count);
void textlcd_row_update_run(struct textlcd_screen *screen, int row, int column, const u16 *old,
			    const u16 *cells, int count);
bool textlcd_row_is_long(const struct textlcd_screen *screen, int row);
void textlcd_row_erase(struct textlcd_screen *screen, int row);
void textlcd_row_erase_ahead(struct textlcd_screen *screen, int row, int column);
void textlcd_row_erase_behind(struct textlcd_screen *screen, int row, int column);
void textlcd_row_erase_leftovers(struct textlcd_screen *screen, int row);
bool textlcd_row_has_leftovers(const struct textlcd_row *row);

/* cursor.c: moves that change no cell */
void textlcd_page_place(struct textlcd_screen *screen, int column);
void textlcd_page_place_on_row(struct textlcd_screen *screen, int row, int column);
void textlcd_page_move_up(struct textlcd_screen *screen, int count);
void textlcd_page_move_down(struct textlcd_screen *screen, int count);
void textlcd_page_next_row(struct textlcd_screen *screen);
void textlcd_page_return(struct textlcd_screen *screen);
void textlcd_page_undo_return(struct textlcd_screen *screen);
void textlcd_page_tab_forward(struct textlcd_screen *screen, int count);
void textlcd_page_tab_back(struct textlcd_screen *screen, int count);
void textlcd_page_set_tab_stop(struct textlcd_screen *screen, bool stop);
void textlcd_page_save_cursor(struct textlcd_screen *screen);
void textlcd_page_restore_cursor(struct textlcd_screen *screen);
void textlcd_page_set_region(struct textlcd_screen *screen, int top, int bottom);

/* hold.c: the last page stays on the glass while a fresh one arrives */
void textlcd_hold_begin(struct textlcd_screen *screen);
void textlcd_hold_end(struct textlcd_screen *screen);

/* edit.c: erasing, inserting, deleting and scrolling */
void textlcd_page_begin_edit(struct textlcd_screen *screen);
void textlcd_page_blank(struct textlcd_screen *screen);
void textlcd_page_erase_ahead(struct textlcd_screen *screen);
void textlcd_page_erase_behind(struct textlcd_screen *screen);
void textlcd_page_erase_rows(struct textlcd_screen *screen, int from, int to);
void textlcd_page_erase_cells(struct textlcd_screen *screen, int count);
void textlcd_page_insert_cells(struct textlcd_screen *screen, int count);
void textlcd_page_delete_cells(struct textlcd_screen *screen, int count);
void textlcd_page_insert_rows(struct textlcd_screen *screen, int count);
void textlcd_page_delete_rows(struct textlcd_screen *screen, int count);
void textlcd_page_scroll_up(struct textlcd_screen *screen, int count);
void textlcd_page_scroll_down(struct textlcd_screen *screen, int count);
void textlcd_page_scroll_to_cursor(struct textlcd_screen *screen);
void textlcd_page_index(struct textlcd_screen *screen);
void textlcd_page_reverse_index(struct textlcd_screen *screen);

/* page.c: text */
bool textlcd_page_print(struct textlcd_screen *screen, u16 ch, unsigned int flags);
int textlcd_page_print_run(struct textlcd_screen *screen, const u16 *cells, int width, int most,
			   unsigned int flags);
void textlcd_page_replace_last(struct textlcd_screen *screen, u16 old, u16 new);
void textlcd_page_newline(struct textlcd_screen *screen);

#endif /* TEXTLCD_PAGE_H */
