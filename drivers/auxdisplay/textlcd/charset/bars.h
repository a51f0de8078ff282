/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BARS_H
#define TEXTLCD_BARS_H

#include <linux/types.h>

#define TEXTLCD_NEAR_BARS	7

static inline bool textlcd_is_bar(u16 ch)
{
	return ch >= 0x2581 && ch <= 0x258f;
}

u16 textlcd_bar_partner(u16 shape);
unsigned int textlcd_near_bars(u16 shape, u16 bars[TEXTLCD_NEAR_BARS]);

#endif /* TEXTLCD_BARS_H */
