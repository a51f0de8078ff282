/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_HOLD_H
#define TEXTLCD_HOLD_H

#include "screen.h"

void textlcd_hold_begin(struct textlcd_screen *screen);
void textlcd_hold_end(struct textlcd_screen *screen);
struct textlcd_view textlcd_hold_view(const struct textlcd_screen *screen);

#endif /* TEXTLCD_HOLD_H */
