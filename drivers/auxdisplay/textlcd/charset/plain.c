// SPDX-License-Identifier: GPL-2.0
/*
 * The plain forms of Unicode's styled alphabets, enclosed letters and numbers, and ligatures.
 * The raised, lowered and small letters lie scattered, and are among the spans of fallback.c.
 */

#include "../compat.h"
#include "plain.h"
#include "table.h"

#define PLANE_1		0x10000

/* The mathematical alphabets: each of these three comes in several styles, one after another. */
#define MATH_LATIN	0x1d400
#define MATH_LATIN_END	0x1d6a4
#define LATIN_LETTERS	52
#define MATH_GREEK	0x1d6a8
#define MATH_GREEK_END	0x1d7ca
#define GREEK_LETTERS	58
#define MATH_DIGITS	0x1d7ce
#define MATH_DIGITS_END	0x1d800

/**
 * struct plain_run - characters whose plain forms follow each other
 * @range: the characters
 * @text: the form of the first. Its last letter or digit counts up through the range.
 */
struct plain_run {
	struct textlcd_range range;
	u8 text[TEXTLCD_CHAR_CELLS + 1];
};

/* Both tables are sorted. */
static const struct plain_run plane_0_runs[] = {
	{ { 0x203c, 0x203c }, "!!" }, { { 0x2049, 0x2049 }, "!?" }, /* ‼ ⁉ */
	/* Roman numerals */
	{ { 0x2160, 0x2160 }, "I" }, { { 0x2161, 0x2161 }, "II" },
	{ { 0x2162, 0x2162 }, "III" }, { { 0x2163, 0x2163 }, "IV" },
	{ { 0x2164, 0x2164 }, "V" }, { { 0x2165, 0x2165 }, "VI" },
	{ { 0x2166, 0x2166 }, "VII" }, { { 0x2167, 0x2167 }, "VIII" },
	{ { 0x2168, 0x2168 }, "IX" }, { { 0x2169, 0x2169 }, "X" },
	{ { 0x216a, 0x216a }, "XI" }, { { 0x216b, 0x216b }, "XII" },
	{ { 0x216c, 0x216c }, "L" }, { { 0x216d, 0x216e }, "C" }, { { 0x216f, 0x216f }, "M" },
	{ { 0x2170, 0x2170 }, "i" }, { { 0x2171, 0x2171 }, "ii" },
	{ { 0x2172, 0x2172 }, "iii" }, { { 0x2173, 0x2173 }, "iv" },
	{ { 0x2174, 0x2174 }, "v" }, { { 0x2175, 0x2175 }, "vi" },
	{ { 0x2176, 0x2176 }, "vii" }, { { 0x2177, 0x2177 }, "viii" },
	{ { 0x2178, 0x2178 }, "ix" }, { { 0x2179, 0x2179 }, "x" },
	{ { 0x217a, 0x217a }, "xi" }, { { 0x217b, 0x217b }, "xii" },
	{ { 0x217c, 0x217c }, "l" }, { { 0x217d, 0x217e }, "c" }, { { 0x217f, 0x217f }, "m" },
	/* Numbers and letters in a circle or in brackets, or with a full stop */
	{ { 0x2460, 0x2468 }, "1" }, { { 0x2469, 0x2472 }, "10" }, { { 0x2473, 0x2473 }, "20" },
	{ { 0x2474, 0x247c }, "1" }, { { 0x247d, 0x2486 }, "10" }, { { 0x2487, 0x2487 }, "20" },
	{ { 0x2488, 0x2490 }, "1" }, { { 0x2491, 0x249a }, "10" }, { { 0x249b, 0x249b }, "20" },
	{ { 0x249c, 0x24b5 }, "a" }, { { 0x24b6, 0x24cf }, "A" }, { { 0x24d0, 0x24e9 }, "a" },
	{ { 0x24ea, 0x24ea }, "0" }, { { 0x24eb, 0x24f3 }, "11" }, { { 0x24f4, 0x24f4 }, "20" },
	{ { 0x24f5, 0x24fd }, "1" }, { { 0x24fe, 0x24fe }, "10" }, { { 0x24ff, 0x24ff }, "0" },
	{ { 0x2776, 0x277e }, "1" }, { { 0x277f, 0x277f }, "10" },
	{ { 0x2780, 0x2788 }, "1" }, { { 0x2789, 0x2789 }, "10" },
	{ { 0x278a, 0x2792 }, "1" }, { { 0x2793, 0x2793 }, "10" },
	{ { 0x3251, 0x3259 }, "21" }, { { 0x325a, 0x325f }, "30" }, { { 0x32b1, 0x32b4 }, "36" },
	{ { 0x32b5, 0x32be }, "40" }, { { 0x32bf, 0x32bf }, "50" },
	/* Ligatures */
	{ { 0xfb00, 0xfb00 }, "ff" }, { { 0xfb01, 0xfb01 }, "fi" }, { { 0xfb02, 0xfb02 }, "fl" },
	{ { 0xfb03, 0xfb03 }, "ffi" }, { { 0xfb04, 0xfb04 }, "ffl" },
	{ { 0xfb05, 0xfb05 }, "st" }, { { 0xfb06, 0xfb06 }, "st" },
};

/* Their code points less PLANE_1 */
static const struct plain_run plane_1_runs[] = {
	{ { 0x07a5, 0x07a5 }, "q" },					/* raised */
	{ { 0xccd6, 0xccef }, "A" }, { { 0xccf0, 0xccf9 }, "0" },	/* outlined */
	{ { 0xd400, 0xd419 }, "A" }, { { 0xd41a, 0xd433 }, "a" },	/* mathematical */
	{ { 0xd6a4, 0xd6a5 }, "i" }, { { 0xd7ce, 0xd7d7 }, "0" },
	{ { 0xf100, 0xf100 }, "0" }, { { 0xf101, 0xf10a }, "0" },	/* with . or , */
	{ { 0xf10b, 0xf10b }, "0" }, { { 0xf10c, 0xf10c }, "0" },	/* circled */
	{ { 0xf110, 0xf129 }, "A" }, { { 0xf12a, 0xf12a }, "S" },	/* in brackets */
	{ { 0xf12b, 0xf12b }, "C" }, { { 0xf12c, 0xf12c }, "R" },	/* circled italic */
	{ { 0xf130, 0xf149 }, "A" }, { { 0xf150, 0xf169 }, "A" },	/* squared, circled */
	{ { 0xf170, 0xf189 }, "A" },
	{ { 0xf1e6, 0xf1ff }, "A" },					/* halves of a flag */
	{ { 0xfbf0, 0xfbf9 }, "0" },					/* seven segments */
};

/* Each style has the capitals, ∇, the small letters, ∂, and other shapes of six letters. */
static u16 plain_greek(unsigned int index)
{
	static const u16 last[] = { 0x2202, 0x3b5, 0x3b8, 0x3ba, 0x3c6, 0x3c1, 0x3c0 };

	/* Θ fills the gap that the final sigma leaves among the capitals. */
	if (index == 17)
		return 0x398;
	if (index < 25)
		return 0x391 + index;
	if (index == 25)
		return 0x2207;
	return index < 51 ? 0x3b1 + index - 26 : last[index - 51];
}

static const struct plain_run *find_run(u32 ch)
{
	if (ch < PLANE_1)
		return textlcd_range_find(plane_0_runs, ARRAY_SIZE(plane_0_runs),
					  sizeof(*plane_0_runs), ch);
	if (ch < 2 * PLANE_1)
		return textlcd_range_find(plane_1_runs, ARRAY_SIZE(plane_1_runs),
					  sizeof(*plane_1_runs), ch - PLANE_1);
	return NULL;
}

/**
 * textlcd_plain_form() - spell a styled character in plain letters or digits
 * @ch: any code point
 * @plain: receives them
 *
 * Return: how many there are, or 0 if @ch is not such a character.
 */
unsigned int textlcd_plain_form(u32 ch, u16 plain[TEXTLCD_CHAR_CELLS])
{
	const struct plain_run *run;
	unsigned int count;

	if (ch >= MATH_GREEK && ch < MATH_GREEK_END) {
		plain[0] = plain_greek((ch - MATH_GREEK) % GREEK_LETTERS);
		return 1;
	}
	if (ch >= MATH_LATIN && ch < MATH_LATIN_END)
		ch = MATH_LATIN + (ch - MATH_LATIN) % LATIN_LETTERS;
	else if (ch >= MATH_DIGITS && ch < MATH_DIGITS_END)
		ch = MATH_DIGITS + (ch - MATH_DIGITS) % 10;

	run = find_run(ch);
	if (!run)
		return 0;

	for (count = 0; run->text[count]; count++)
		plain[count] = run->text[count];
	plain[count - 1] += ch % PLANE_1 - run->range.first;
	return count;
}
