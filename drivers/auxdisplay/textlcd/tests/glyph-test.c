// SPDX-License-Identifier: GPL-2.0
/* Tests of the glyph parser. */

#include <kunit/test.h>

#include "../charset/glyph.h"
#include "../text/glyph-parser.h"

static void glyph_takes_every_form(struct kunit *test)
{
	static const u8 heart[] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00 };
	static const char *const forms[] = {
		"000a1f1f0e040000",
		"000A1F1F0E040000\n",
		"0 10 31 31 14 4 0 0",
		"000,010,031,031,014,004,000,000",
		"0x00 0x0a 0x1f 0X1F 0xe 0x4 0x0 0\n",
		"0b00000,\r\n0b01010,\r\n0b11111,\r\n0b11111,\r\n0b01110,\r\n0b100,\r\n0b0,\r\n0b0,\r\n",
		"byte heart[8] = {\n B00000, B01010, B11111, B11111, B01110, B00100, B0, B0\n};\n",
		".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n",
		"..... .#.#. ##### ##### .###. ..#.. ..... .....",
		"0 10 31 31 14 4 0 0 #",
		"(0, 10, 31, 31, 14, 4, 0, 0)",
		"[0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00,]\r\n",
		"heart = (\n    0b00000,\n    0b01010,  # [lobes]\n 31, 31, 14, 4, 0, 0,\n)\n",
		"# A heart\nheart: list[int] = bytearray(\n  [0, 10, 31, 31, 14, 4, 0, 0]\n)",
		"bytes([0, 10, 31, 31, 14, 4, 0])",
		"['00000', '01010', '11111', '11111', '01110', '00100', '00000', '00000']",
		"{ 0, 10, // lobes\n 31, 31, /* tip */ 14, 4, 0, 0 }; // heart",
		"0 10 31 31 14 4 0",
		"000a1f1f0e0400",
		"..... .#.#. ##### ##### .###. ..#.. .....",
		"00000 01010 11111 11111 01110 00100 00000 00000",
		"00000\r\n01010\r\n11111\r\n11111\r\n01110\r\n00100\r\n0\r\n",
		"00 0a 1f 1f 0e 04 00 00",
		" 00, 0A, 1F, 1F, 0E, 04, 00\r\n",
		"0 a 1f 1f e 4 0 0",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(forms); i++) {
		u8 rows[8];

		memset(rows, 0xff, sizeof(rows));
		KUNIT_EXPECT_EQ_MSG(test, textlcd_glyph_parse(forms[i], rows, 8), 8, "%s",
				    forms[i]);
		KUNIT_EXPECT_MEMEQ_MSG(test, rows, heart, 8, "%s", forms[i]);
	}
}

static void glyph_refuses_the_rest(struct kunit *test)
{
	static const char *const bad[] = {
		"heart", ",", "{}", "1 2 3 4 5 6", "1 2 3 4 5 6 7 8 9", "1 2 3 4 5 6 7 32",
		"1 2 3 4 5 6 7 -1", "1 2 3 4 5 6 7 0x", "1 2 3 4 5 6 7 0b2", "1 2 3 4 5 6 7 256",
		"1 2 3 4 5 6 7 00010", "1 2 3 4 5 6 7 ....", "1 2 3 4 5 6 7 ......",
		"1 2 3 4 5 6 7 ..o..", "1 2 3 4 5 6 7 0x0000000000001", "{1 2 3 4 5 6 7 8",
		"1 2 3 4 5 6 7 8}", "{1 2 3 4 5 6 7 8} 9", "000a1f1f0e04", "000a1f1f0e04000g",
		"000a1f1f0e040020", "000a1f1f0e040000 1", "000a1f1f0e04000", "000a1f1f0e04000000",
		"()", "[]", "(1 2 3 4 5 6 7 8", "1 2 3 4 5 6 7 8]", "([1 2 3 4 5 6 7 8]",
		"(1 2 3 4 5 6 7 8))", "1 (2 3 4 5 6 7 8)", "x = 1 2 3 4 5 6 7 8",
		"# 1 2 3 4 5 6 7 8", "1 2 3 4 5 6 7 /* 8",
		"00000 01010 11111 11111 10 00100 00000 00000",
		"00000 01010 11111 11111 0111 00100 00000 00000", "00 0a 1f 1f 0e 04 00 20",
		"00 0a 1f 1f 0e 04 00 010", "0x00 0a 1f 1f 0e 04 00 00",
		"00000 0a 1f 1f 0e 04 00 00",
	};
	unsigned int i;
	u8 rows[8];

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, textlcd_glyph_parse(bad[i], rows, 8), -EINVAL, "%s",
				    bad[i]);
}

static void glyph_pairs_are_hex_only_with_a_letter(struct kunit *test)
{
	u8 rows[8];

	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("10 11 04 04 04 04 04 00", rows, 8), 8);
	KUNIT_EXPECT_EQ(test, rows[0], 10);
	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("10 11 04 04 04 04 04 B1", rows, 8), 8);
	KUNIT_EXPECT_EQ(test, rows[0], 10);
	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("10 11 04 04 04 04 04 0b", rows, 8), 8);
	KUNIT_EXPECT_EQ(test, rows[0], 0x10);
	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("1011040404040400", rows, 8), 8);
	KUNIT_EXPECT_EQ(test, rows[0], 0x10);
}

static void glyph_heights(struct kunit *test)
{
	u8 rows[11];

	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse(" \r\n", rows, 8), 0);
	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("1 2 3 4 5 6 7 8", rows, 11), -EINVAL);
	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("0102030405060708090a0b", rows, 11), 11);
	KUNIT_EXPECT_EQ(test, rows[10], 11);
	KUNIT_EXPECT_EQ(test, textlcd_glyph_parse("1 2 3 4 5 6 7 8 9 10", rows, 11), 11);
	KUNIT_EXPECT_EQ(test, rows[10], 0);
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE(glyph_takes_every_form),
	KUNIT_CASE(glyph_refuses_the_rest),
	KUNIT_CASE(glyph_pairs_are_hex_only_with_a_letter),
	KUNIT_CASE(glyph_heights),
	{}
};

static struct kunit_suite glyph_suite = {
	.name = "textlcd-glyph",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
