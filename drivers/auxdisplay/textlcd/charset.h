/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include "screen.h"

/* Three bytes for each cell, and a newline for each row */
#define TEXTLCD_PAGE_BYTES	(TEXTLCD_MAX_ROWS * (3 * TEXTLCD_ROW_CELLS + 1))

int textlcd_charset_code(const struct textlcd_screen *screen, u16 ch);
u8 textlcd_charset_stand_in(const struct textlcd_screen *screen, u16 ch);
size_t textlcd_charset_page(const struct textlcd_screen *screen, bool raw, u8 *text);

#endif /* TEXTLCD_CHARSET_H */
