// SPDX-License-Identifier: GPL-2.0
/* Converts between code points and the 16-bit cells of a page; see unicode.h. */

#include <linux/string.h>

#include "../compat.h"
#include "plain.h"
#include "table.h"
#include "unicode.h"

#define REPLACEMENT		0xfffd
#define LAST_KANA		0x30ff

/* The kana's voicing marks, ゛ and ゜. A ROM has them as characters of their own. */
#define DAKUTEN			0x309b
#define HANDAKUTEN		0x309c
#define COMBINING_DAKUTEN	0x3099
#define COMBINING_HANDAKUTEN	0x309a

/* Sorted. The combining marks of scripts that no ROM or font has are left out. */
static const struct textlcd_range zero_widths[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x0483, 0x0489 },	/* Cyrillic combining marks */
	{ 0x061c, 0x061c },	/* Arabic letter mark, a bidi control */
	{ 0x180b, 0x180f },	/* Mongolian variation selectors */
	{ 0x1ab0, 0x1aff },	/* more combining accents */
	{ 0x1dc0, 0x1dff },	/* and more */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* bidi embeddings and overrides */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, bidi isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols, such as the keycap */
	{ 0x2de0, 0x2dff },	/* Cyrillic combining letters */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotation controls */
};

/**
 * textlcd_is_zero_width() - tell whether a character takes no cell
 * @ch: any code point, also beyond the Basic Multilingual Plane
 *
 * Return: true for combining marks and invisible formatting characters.
 */
bool textlcd_is_zero_width(u32 ch)
{
	if (ch < zero_widths[0].first)
		return false;
	if (ch <= 0xffff)
		return textlcd_range_find(zero_widths, ARRAY_SIZE(zero_widths),
					  sizeof(*zero_widths), ch);

	return (ch >= 0x1f3fb && ch <= 0x1f3ff) ||	/* emoji skin tones */
	       (ch >= 0xe0000 && ch <= 0xe01ef);	/* tags and variation selectors */
}

struct voiced_kana {
	u16 voiced;
	u16 base;
	u16 mark;
};

/* Katakana only: the hiragana lie in the same order, TEXTLCD_KANA_DISTANCE lower. */
static const struct voiced_kana voiced_katakana[] = {
	{ 0x30ac, 0x30ab, DAKUTEN }, { 0x30ae, 0x30ad, DAKUTEN }, /* ガ ギ */
	{ 0x30b0, 0x30af, DAKUTEN }, { 0x30b2, 0x30b1, DAKUTEN }, /* グ ゲ */
	{ 0x30b4, 0x30b3, DAKUTEN }, { 0x30b6, 0x30b5, DAKUTEN }, /* ゴ ザ */
	{ 0x30b8, 0x30b7, DAKUTEN }, { 0x30ba, 0x30b9, DAKUTEN }, /* ジ ズ */
	{ 0x30bc, 0x30bb, DAKUTEN }, { 0x30be, 0x30bd, DAKUTEN }, /* ゼ ゾ */
	{ 0x30c0, 0x30bf, DAKUTEN }, { 0x30c2, 0x30c1, DAKUTEN }, /* ダ ヂ */
	{ 0x30c5, 0x30c4, DAKUTEN }, { 0x30c7, 0x30c6, DAKUTEN }, /* ヅ デ */
	{ 0x30c9, 0x30c8, DAKUTEN }, { 0x30d0, 0x30cf, DAKUTEN }, /* ド バ */
	{ 0x30d1, 0x30cf, HANDAKUTEN }, { 0x30d3, 0x30d2, DAKUTEN }, /* パ ビ */
	{ 0x30d4, 0x30d2, HANDAKUTEN }, { 0x30d6, 0x30d5, DAKUTEN }, /* ピ ブ */
	{ 0x30d7, 0x30d5, HANDAKUTEN }, { 0x30d9, 0x30d8, DAKUTEN }, /* プ ベ */
	{ 0x30da, 0x30d8, HANDAKUTEN }, { 0x30dc, 0x30db, DAKUTEN }, /* ペ ボ */
	{ 0x30dd, 0x30db, HANDAKUTEN }, { 0x30f4, 0x30a6, DAKUTEN }, /* ポ ヴ */
	{ 0x30f7, 0x30ef, DAKUTEN }, { 0x30f8, 0x30f0, DAKUTEN }, /* ヷ ヸ */
	{ 0x30f9, 0x30f1, DAKUTEN }, { 0x30fa, 0x30f2, DAKUTEN }, /* ヹ ヺ */
	{ 0x30fe, 0x30fd, DAKUTEN }, /* ヾ */
};

/* The offset from @ch to its katakana, or 0 if it is not a hiragana */
static u16 distance_to_katakana(u16 ch)
{
	return textlcd_is_hiragana(ch) ? TEXTLCD_KANA_DISTANCE : 0;
}

static bool split_voiced_kana(u16 ch, u16 cells[TEXTLCD_CHAR_CELLS])
{
	u16 distance = distance_to_katakana(ch);
	unsigned int i;

	if (ch + distance < voiced_katakana[0].voiced)
		return false;

	for (i = 0; i < ARRAY_SIZE(voiced_katakana); i++) {
		if (voiced_katakana[i].voiced == ch + distance) {
			cells[0] = voiced_katakana[i].base - distance;
			cells[1] = voiced_katakana[i].mark;
			return true;
		}
	}
	return false;
}

/* Return: the voiced kana, or 0 if Unicode has none for the pair. */
static u16 join_voiced_kana(u16 base, u16 mark)
{
	u16 distance = distance_to_katakana(base);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(voiced_katakana); i++) {
		const struct voiced_kana *kana = &voiced_katakana[i];

		if (kana->mark != mark || kana->base != base + distance)
			continue;
		/* ヷ, ヸ, ヹ and ヺ have no hiragana. */
		if (distance && !textlcd_is_hiragana(kana->voiced - distance))
			return 0;
		return kana->voiced - distance;
	}
	return 0;
}

/**
 * textlcd_unicode_cells() - turn a character into cells of a page
 * @ch: any code point that is not zero-width
 * @cells: receives the cells
 *
 * A voiced kana becomes its base and a voicing mark. A combining voicing mark
 * becomes that same mark, so composed and decomposed text give the same cells.
 *
 * Return: the number of cells.
 */
unsigned int textlcd_unicode_cells(u32 ch, u16 cells[TEXTLCD_CHAR_CELLS])
{
	unsigned int count = 0;

	if (ch >= TEXTLCD_FIRST_KANA && ch <= LAST_KANA) {
		if (split_voiced_kana(ch, cells))
			return 2;
	} else if (ch >= TEXTLCD_FIRST_SPLIT) {
		count = textlcd_plain_form(ch, cells);
	}

	if (ch >= TEXTLCD_EMOJI_FIRST && ch <= TEXTLCD_EMOJI_LAST)
		cells[0] = TEXTLCD_EMOJI(ch);
	else if (ch == COMBINING_DAKUTEN)
		cells[0] = DAKUTEN;
	else if (ch == COMBINING_HANDAKUTEN)
		cells[0] = HANDAKUTEN;
	else if (ch <= 0xffff && !textlcd_is_emoji_cell(ch))
		cells[0] = ch;
	else if (!count)
		cells[0] = REPLACEMENT;
	return count ?: 1;
}

/**
 * textlcd_unicode_from_cells() - turn cells of a page back into a character
 * @cells: a cell and those that were written after it; blanks beyond the end of the row
 * @ch: receives a code point that shows as the first of these cells do
 *
 * Return: the number of cells that @ch stands for.
 */
unsigned int textlcd_unicode_from_cells(const u16 cells[TEXTLCD_CHAR_CELLS], u32 *ch)
{
	u16 plain[TEXTLCD_CHAR_CELLS], voiced;
	unsigned int count;

	*ch = cells[0];
	if (*ch < TEXTLCD_FIRST_SPLIT)
		return 1;
	if (textlcd_is_emoji_cell(*ch)) {
		*ch += TEXTLCD_EMOJI_FIRST - TEXTLCD_EMOJI(TEXTLCD_EMOJI_FIRST);
		return 1;
	}

	voiced = join_voiced_kana(cells[0], cells[1]);
	if (voiced) {
		*ch = voiced;
		return 2;
	}

	count = textlcd_plain_form(*ch, plain);
	if (!count || !memcmp(cells + 1, plain + 1, (count - 1) * sizeof(*plain)))
		return count ?: 1;

	/* Its other letters have been overwritten, or are on the next row. */
	*ch = plain[0];
	return 1;
}
