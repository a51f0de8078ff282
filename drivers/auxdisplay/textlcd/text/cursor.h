/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CURSOR_H
#define TEXTLCD_CURSOR_H

#include "screen.h"

/* How many cells the cursor is from the start of its row */
static inline int textlcd_cursor_distance(const struct textlcd_screen *screen)
{
	return screen->rtl ? screen->limits.columns - 1 - screen->column : screen->column;
}

int textlcd_cursor_column(const struct textlcd_screen *screen);
void textlcd_cursor_place(struct textlcd_screen *screen, int column);
void textlcd_cursor_place_on_row(struct textlcd_screen *screen, int row, int column);
void textlcd_cursor_move(struct textlcd_screen *screen, int row, int column);
void textlcd_cursor_move_in_row(struct textlcd_screen *screen, int column);
void textlcd_cursor_up(struct textlcd_screen *screen, int count);
void textlcd_cursor_down(struct textlcd_screen *screen, int count);
void textlcd_cursor_next_row(struct textlcd_screen *screen);
void textlcd_cursor_return(struct textlcd_screen *screen);
void textlcd_cursor_undo_return(struct textlcd_screen *screen);
void textlcd_cursor_tab_forward(struct textlcd_screen *screen, int count);
void textlcd_cursor_tab_back(struct textlcd_screen *screen, int count);
void textlcd_cursor_set_tab_stop(struct textlcd_screen *screen, bool stop);
void textlcd_cursor_save(struct textlcd_screen *screen);
void textlcd_cursor_restore(struct textlcd_screen *screen);
void textlcd_cursor_set_region(struct textlcd_screen *screen, int top, int bottom);

#endif /* TEXTLCD_CURSOR_H */
