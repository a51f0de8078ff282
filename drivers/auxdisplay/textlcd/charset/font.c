// SPDX-License-Identifier: GPL-2.0
/* Look-up in the built-in font. The shapes are in font.txt. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "font.h"
#include "lookalike.h"
#include "unicode.h"

struct font_glyph {
	u16 ch;
	u8 rows[TEXTLCD_FONT_ROWS];
};

/* Sorted by character: font-table.awk refuses any other order. */
static const struct font_glyph font_glyphs[] = {
#include "font-table.h"
};

static int font_glyph_cmp(const void *key, const void *entry)
{
	const struct font_glyph *glyph = entry;

	return *(const u16 *)key - glyph->ch;
}

/**
 * textlcd_font_glyph() - get the bitmap of a character
 * @ch: the character, or a homoglyph of it
 * @rows: receives the dots: top row first, bit 4 on the left
 *
 * Return: true if the font has @ch. If not, @rows is left alone.
 */
bool textlcd_font_glyph(u16 ch, u8 rows[TEXTLCD_FONT_ROWS])
{
	const struct font_glyph *glyph;

	ch = textlcd_lookalike(ch);
	glyph = bsearch(&ch, font_glyphs, ARRAY_SIZE(font_glyphs), sizeof(*glyph), font_glyph_cmp);
	if (!glyph)
		return false;

	memcpy(rows, glyph->rows, sizeof(glyph->rows));
	return true;
}
