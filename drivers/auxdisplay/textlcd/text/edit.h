/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "screen.h"

void textlcd_edit_begin(struct textlcd_screen *screen);
void textlcd_edit_erase_ahead(struct textlcd_screen *screen);
void textlcd_edit_erase_behind(struct textlcd_screen *screen);
void textlcd_edit_erase_rows(struct textlcd_screen *screen, int from, int to);
void textlcd_edit_erase_cells(struct textlcd_screen *screen, int count);
void textlcd_edit_insert_cells(struct textlcd_screen *screen, int count);
void textlcd_edit_delete_cells(struct textlcd_screen *screen, int count);
void textlcd_edit_insert_rows(struct textlcd_screen *screen, int count);
void textlcd_edit_delete_rows(struct textlcd_screen *screen, int count);
void textlcd_edit_scroll_up(struct textlcd_screen *screen, int count);
void textlcd_edit_scroll_down(struct textlcd_screen *screen, int count);
void textlcd_edit_scroll_to_cursor(struct textlcd_screen *screen);
void textlcd_edit_index(struct textlcd_screen *screen);
void textlcd_edit_reverse_index(struct textlcd_screen *screen);

#endif /* TEXTLCD_EDIT_H */
