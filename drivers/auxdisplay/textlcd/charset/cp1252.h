/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CP1252_H
#define TEXTLCD_CP1252_H

#include <linux/types.h>

u16 textlcd_cp1252(u8 byte);

#endif /* TEXTLCD_CP1252_H */
