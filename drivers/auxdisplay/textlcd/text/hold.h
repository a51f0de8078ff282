/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_HOLD_H
#define TEXTLCD_HOLD_H

#include "screen.h"

void textlcd_hold_begin(struct textlcd_screen *screen);
void textlcd_hold_inherit(struct textlcd_screen *screen, const struct textlcd_screen *beneath);
void textlcd_hold_end(struct textlcd_screen *screen);
unsigned int textlcd_hold_free_text(struct textlcd_screen *screen);
const struct textlcd_row *textlcd_hold_row(const struct textlcd_screen *screen, int index,
					   struct textlcd_row *room);
struct textlcd_place textlcd_hold_place(const struct textlcd_screen *screen);

#endif /* TEXTLCD_HOLD_H */
