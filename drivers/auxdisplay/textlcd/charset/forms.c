// SPDX-License-Identifier: GPL-2.0
/* Case mapping and accent stripping, for the letters of the font. */

#include "../compat.h"
#include "bars.h"
#include "fallback.h"
#include "forms.h"
#include "table.h"

/**
 * struct case_range - letters whose other case is at a fixed distance
 * @range: the letters
 * @distance: from each to its other case; 0 if the cases alternate, capital first
 */
struct case_range {
	struct textlcd_range range;
	s16 distance;
};

/* А to я have no accents, and are too common to be searched for. */
static bool is_basic_cyrillic(u16 ch)
{
	return ch >= 0x0410 && ch <= 0x044f;
}

/* Latin letters with an accent are left out: ASCII always has a better form of them. */
static const struct case_range case_ranges[] = {
	{ { 0x00c6, 0x00c6 }, 32 }, { { 0x00d0, 0x00d0 }, 32 }, /* Æ Ð */
	{ { 0x00de, 0x00de }, 32 }, { { 0x00e6, 0x00e6 }, -32 }, /* Þ æ */
	{ { 0x00f0, 0x00f0 }, -32 }, { { 0x00fe, 0x00fe }, -32 }, /* ð þ */
	{ { 0x0132, 0x0133 }, 0 }, { { 0x014a, 0x014b }, 0 }, /* Ĳĳ Ŋŋ */
	{ { 0x0152, 0x0153 }, 0 }, { { 0x0386, 0x0386 }, 38 }, /* Œœ Ά */
	{ { 0x0388, 0x038a }, 37 }, { { 0x038c, 0x038c }, 64 }, /* Έ-Ί Ό */
	{ { 0x038e, 0x038f }, 63 }, { { 0x0391, 0x03ab }, 32 }, /* ΎΏ Α-Ϋ */
	{ { 0x03ac, 0x03ac }, -38 }, { { 0x03ad, 0x03af }, -37 }, /* ά έ-ί */
	{ { 0x03b1, 0x03c1 }, -32 }, { { 0x03c3, 0x03cb }, -32 }, /* α-ρ σ-ϋ */
	{ { 0x03cc, 0x03cc }, -64 }, { { 0x03cd, 0x03ce }, -63 }, /* ό ύώ */
	{ { 0x0400, 0x040f }, 80 }, { { 0x0450, 0x045f }, -80 }, /* Ѐ-Џ ѐ-џ */
	{ { 0x0490, 0x0491 }, 0 }, /* Ґґ */
};

/* Return: the other case of @ch, or a bar's partner; @ch if it has none or is accented Latin. */
u16 textlcd_other_case(u16 ch)
{
	const struct case_range *found;

	if (is_basic_cyrillic(ch))
		return ch < 0x0430 ? ch + 32 : ch - 32;
	if (textlcd_is_bar(ch))
		return textlcd_bar_partner(ch);

	found = textlcd_range_find(case_ranges, ARRAY_SIZE(case_ranges), sizeof(*case_ranges), ch);
	if (!found)
		return ch;
	return found->distance ? ch + found->distance : ch ^ 1;
}

/* The Latin letters whose textlcd_nearest_ascii() is the same letter, less its accent or stroke */
static const struct textlcd_range accented_latin[] = {
	{ 0x00c0, 0x00c5 }, { 0x00c7, 0x00cf }, { 0x00d1, 0x00d6 }, /* À-Å Ç-Ï Ñ-Ö */
	{ 0x00d8, 0x00dd }, { 0x00e0, 0x00e5 }, { 0x00e7, 0x00ef }, /* Ø-Ý à-å ç-ï */
	{ 0x00f1, 0x00f6 }, { 0x00f8, 0x00fd }, { 0x00ff, 0x0131 }, /* ñ-ö ø-ý ÿ-ı */
	{ 0x0134, 0x0137 }, { 0x0139, 0x0149 }, { 0x014c, 0x0151 }, /* Ĵ-ķ Ĺ-ŉ Ō-ő */
	{ 0x0154, 0x017f }, { 0x0218, 0x021b }, /* Ŕ-ſ Ș-ț */
};

struct accented_letter {
	u16 ch;
	u16 base;
};

/* Unicode also decomposes й, ї, ў, ѓ and ќ, but those are letters with sounds of their own. */
static const struct accented_letter accented_letters[] = {
	{ 0x386, 0x391 }, { 0x388, 0x395 }, { 0x389, 0x397 }, { 0x38a, 0x399 }, /* Ά Έ Ή Ί */
	{ 0x38c, 0x39f }, { 0x38e, 0x3a5 }, { 0x38f, 0x3a9 }, { 0x390, 0x3b9 }, /* Ό Ύ Ώ ΐ */
	{ 0x3aa, 0x399 }, { 0x3ab, 0x3a5 }, { 0x3ac, 0x3b1 }, { 0x3ad, 0x3b5 }, /* Ϊ Ϋ ά έ */
	{ 0x3ae, 0x3b7 }, { 0x3af, 0x3b9 }, { 0x3b0, 0x3c5 }, { 0x3c2, 0x3c3 }, /* ή ί ΰ ς */
	{ 0x3ca, 0x3b9 }, { 0x3cb, 0x3c5 }, { 0x3cc, 0x3bf }, { 0x3cd, 0x3c5 }, /* ϊ ϋ ό ύ */
	{ 0x3ce, 0x3c9 }, { 0x400, 0x415 }, { 0x401, 0x415 }, { 0x40d, 0x418 }, /* ώ Ѐ Ё Ѝ */
	{ 0x450, 0x435 }, { 0x451, 0x435 }, { 0x45d, 0x438 }, /* ѐ ё ѝ */
};

/* Return: @ch without its accent, or @ch if it has none. The final sigma gives σ. */
u16 textlcd_unaccented(u16 ch)
{
	const struct accented_letter *found;

	if (is_basic_cyrillic(ch))
		return ch;
	if (textlcd_range_find(accented_latin, ARRAY_SIZE(accented_latin),
			       sizeof(*accented_latin), ch))
		return textlcd_nearest_ascii(ch);

	found = textlcd_table_floor(accented_letters, ARRAY_SIZE(accented_letters),
				    sizeof(*accented_letters), ch);
	return found->ch == ch ? found->base : ch;
}

/**
 * textlcd_letter_forms() - list what can be shown for a letter without changing its sound
 * @ch: any character
 * @forms: receives the forms other than @ch, best first
 *
 * Return: the number of @forms, which is 0 for a symbol other than a bar.
 */
unsigned int textlcd_letter_forms(u16 ch, u16 forms[TEXTLCD_FORMS])
{
	u16 base = textlcd_unaccented(ch), other = textlcd_other_case(ch);
	unsigned int count = 0;

	if (base != ch)
		forms[count++] = base;
	if (other != ch)
		forms[count++] = other;

	if (base != ch && textlcd_other_case(base) != base)
		forms[count++] = textlcd_other_case(base);
	else if (ch == 0x0417 || ch == 0x0437)	/* З з */
		forms[count++] = '3';
	else if (ch == 0x042c || ch == 0x044c)	/* Ь ь */
		forms[count++] = 'b';
	return count;
}
