/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GLYPH_H
#define TEXTLCD_GLYPH_H

#include <linux/types.h>

#define TEXTLCD_GLYPHS		8
#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_TALL_GLYPH_ROWS	11

int textlcd_glyph_parse(const char *text, u8 *rows, unsigned int height);

#endif /* TEXTLCD_GLYPH_H */
