/* SPDX-License-Identifier: GPL-2.0 */
/* The size and number of the custom glyphs in CGRAM. */
#ifndef TEXTLCD_GLYPH_H
#define TEXTLCD_GLYPH_H

#define TEXTLCD_GLYPHS		8
#define TEXTLCD_GLYPH_CODES	16	/* codes below this show a glyph */
#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_TALL_GLYPH_ROWS	11
#define TEXTLCD_GLYPH_COLUMNS	5
#define TEXTLCD_GLYPH_DOTS	0x1f	/* the bits of a row that show */

#endif /* TEXTLCD_GLYPH_H */
