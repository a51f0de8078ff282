/* SPDX-License-Identifier: GPL-2.0 */
/* Transliteration to ASCII. */
#ifndef TEXTLCD_FALLBACK_H
#define TEXTLCD_FALLBACK_H

#include <linux/types.h>

char textlcd_nearest_ascii(u16 ch);

#endif /* TEXTLCD_FALLBACK_H */
