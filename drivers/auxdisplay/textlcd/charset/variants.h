/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_VARIANTS_H
#define TEXTLCD_VARIANTS_H

#include <linux/types.h>

u16 textlcd_plain_variant(u16 ch);

#endif /* TEXTLCD_VARIANTS_H */
