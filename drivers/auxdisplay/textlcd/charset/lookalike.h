/* SPDX-License-Identifier: GPL-2.0 */
/* Homoglyphs: characters that look the same. */
#ifndef TEXTLCD_LOOKALIKE_H
#define TEXTLCD_LOOKALIKE_H

#include <linux/types.h>

u16 textlcd_lookalike(u16 ch);

#endif /* TEXTLCD_LOOKALIKE_H */
