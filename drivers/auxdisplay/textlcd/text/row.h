/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ROW_H
#define TEXTLCD_ROW_H

#include "screen.h"

/*
 * Columns count from the left edge of the glass. A right-to-left line that is
 * longer than the glass goes on through the negative ones.
 */
unsigned int textlcd_row_length(const struct textlcd_row *row);
int textlcd_row_span(const struct textlcd_screen *screen);
bool textlcd_row_has_column(const struct textlcd_screen *screen, int column);
u16 textlcd_row_get(const struct textlcd_screen *screen, int row, int column);
const struct textlcd_field *textlcd_row_field(const struct textlcd_row *row, int column);
struct textlcd_field *textlcd_row_free_field(struct textlcd_row *row);
void textlcd_row_set(struct textlcd_screen *screen, int index, int column, u16 ch);
void textlcd_row_get_run(const struct textlcd_screen *screen, int row, int column, u16 *cells,
			 int count);
void textlcd_row_set_run(struct textlcd_screen *screen, int index, int column, const u16 *cells,
			 int count);
void textlcd_row_update_run(struct textlcd_screen *screen, int index, int column, const u16 *old,
			    const u16 *cells, int count);
bool textlcd_row_is_long(const struct textlcd_screen *screen, int index);
void textlcd_row_erase(struct textlcd_screen *screen, int row);
void textlcd_row_erase_ahead(struct textlcd_screen *screen, int row, int column);
void textlcd_row_erase_behind(struct textlcd_screen *screen, int row, int column);
void textlcd_row_complete(struct textlcd_screen *screen, int index);
void textlcd_row_renew(struct textlcd_row *row);

#endif /* TEXTLCD_ROW_H */
