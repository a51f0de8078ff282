/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Unicode helpers.
 *
 * A cell of the page is a u16, and so is a character wherever a ROM or the font
 * is asked for one. It is the code point itself, except for the emoji from
 * U+1F300 to U+1FAFF. Those take the 2048 values of the UTF-16 surrogates, which
 * are never characters. A styled letter or digit above U+FFFF becomes the plain one,
 * and all else there becomes U+FFFD.
 *
 * A character such as ﬁ or ⑫ takes a cell for each letter of its plain form. The first
 * holds the character itself, so that it can be read back, and shows the first letter.
 */
#ifndef TEXTLCD_UNICODE_H
#define TEXTLCD_UNICODE_H

#include <linux/types.h>

#define TEXTLCD_CHAR_CELLS	4	/* the most cells that a character takes */
#define TEXTLCD_CELL_BYTES	4	/* the most UTF-8 that a cell reads back as */

#define TEXTLCD_EMOJI_FIRST	0x1f300
#define TEXTLCD_EMOJI_LAST	0x1faff
#define TEXTLCD_EMOJI(ch)	((ch) - TEXTLCD_EMOJI_FIRST + 0xd800)	/* its cell */

#define TEXTLCD_JOINER		0x200d	/* makes one picture of two emoji */
#define TEXTLCD_FIRST_SPLIT	0x203c	/* each character below this is its own cell */
#define TEXTLCD_FIRST_KANA	0x3041
#define TEXTLCD_KANA_DISTANCE	0x60	/* from a hiragana up to its katakana */

/* ぁ to ゖ, and the iteration marks ゝ and ゞ */
static inline bool textlcd_is_hiragana(u16 ch)
{
	return (ch >= TEXTLCD_FIRST_KANA && ch <= 0x3096) || ch == 0x309d || ch == 0x309e;
}

/* The spaces other than U+0020, such as the no-break and the ideographic one */
static inline bool textlcd_is_other_space(u16 ch)
{
	if (ch < 0xa0 || ch > 0x3000)
		return false;
	return ch == 0xa0 || (ch >= 0x2000 && ch <= 0x200a) || ch == 0x202f || ch == 0x205f ||
	       ch == 0x3000;
}

static inline bool textlcd_is_emoji_cell(u32 cell)
{
	return cell >= TEXTLCD_EMOJI(TEXTLCD_EMOJI_FIRST) &&
	       cell <= TEXTLCD_EMOJI(TEXTLCD_EMOJI_LAST);
}

/* The blocks that have emoji, with the arrows and symbols that lie among them */
static inline bool textlcd_is_picture(u32 ch)
{
	return (ch >= 0x2190 && ch <= 0x2bff) ||
	       (ch >= TEXTLCD_EMOJI_FIRST && ch <= TEXTLCD_EMOJI_LAST);
}

bool textlcd_is_zero_width(u32 ch);
unsigned int textlcd_unicode_cells(u32 ch, u16 cells[TEXTLCD_CHAR_CELLS]);
unsigned int textlcd_unicode_from_cells(const u16 cells[TEXTLCD_CHAR_CELLS], u32 *ch);

#endif /* TEXTLCD_UNICODE_H */
