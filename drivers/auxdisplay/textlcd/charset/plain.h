/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PLAIN_H
#define TEXTLCD_PLAIN_H

#include <linux/types.h>

#include "unicode.h"

unsigned int textlcd_plain_form(u32 ch, u16 plain[TEXTLCD_CHAR_CELLS]);

#endif /* TEXTLCD_PLAIN_H */
