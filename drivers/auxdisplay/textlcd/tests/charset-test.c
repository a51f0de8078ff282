// SPDX-License-Identifier: GPL-2.0
/* Tests of the ROM tables, the font and the Unicode helpers. */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "../charset/compose.h"
#include "../charset/cp1252.h"
#include "../charset/fallback.h"
#include "../charset/font.h"
#include "../charset/forms.h"
#include "../charset/lookalike.h"
#include "../charset/plain.h"
#include "../charset/rom.h"
#include "../charset/unicode.h"
#include "fixture.h"

struct char_pair {
	u16 from;
	u16 to;
};

static bool in_font(u16 ch)
{
	u8 rows[TEXTLCD_FONT_ROWS];

	return textlcd_font_glyph(ch, rows);
}

static void charset_rom_names(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_A00], "a00");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_A02], "a02");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_0B], "0b");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_CYRILLIC], "cyrillic");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_ASCII], "ascii");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_ST7032], "st7032");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_WS_JAPANESE], "ws-japanese");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_WS_WESTERN1], "ws-western1");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_WS_RUSSIAN], "ws-russian");
	KUNIT_EXPECT_STREQ(test, textlcd_rom_names[TEXTLCD_ROM_WS_WESTERN2], "ws-western2");
}

/* In the order of enum textlcd_rom; 0 where the ROM lacks it, or sources differ. */
static const struct {
	u16 ch;
	u8 code[TEXTLCD_ROM_COUNT];
} rom_cases[] = {
	{ 'A',    { 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41 } },
	{ '\\',   { 0,    0x5c, 0x5c, 0,    0,    0,    0,    0xda, 0,    0x5c } },
	{ '{',    { 0x7b, 0x7b, 0x7b, 0,    0,    0x7b, 0x7b, 0x7b, 0,    0x7b } },
	{ '~',    { 0,    0x7e, 0x7e, 0,    0,    0,    0,    0,    0,    0x7e } },
	{ '\n',   { 0,    0,    0,    0,    0,    0,    0,    0,    0,    0 } },
	{ 0x007f, { 0,    0,    0,    0,    0,    0,    0,    0,    0,    0 } },
	{ 0x00a0, { 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20 } },
	{ 0x00a3, { 0,    0xa3, 0xa5, 0xcf, 0,    0xe5, 0,    0xb7, 0xcf, 0xa5 } }, /* £ */
	{ 0x00a5, { 0x5c, 0xa5, 0xa6, 0,    0,    0xe6, 0x5c, 0x5c, 0,    0xa6 } }, /* ¥ */
	{ 0x00b0, { 0xdf, 0xb0, 0xb2, 0,    0,    0xf2, 0xdf, 0xd2, 0,    0xb2 } }, /* ° */
	{ 0x00b1, { 0,    0xb1, 0x10, 0,    0,    0,    0,    0xb1, 0,    0x10 } }, /* ± */
	{ 0x00b5, { 0xe4, 0xb5, 0xea, 0,    0,    0,    0xe4, 0,    0,    0xea } }, /* µ */
	{ 0x00d8, { 0,    0,    0xae, 0,    0,    0xee, 0,    0xc9, 0,    0xae } }, /* Ø */
	{ 0x00df, { 0,    0xdf, 0,    0,    0,    0,    0,    0xc3, 0x8f, 0 } }, /* ß */
	{ 0x00e9, { 0,    0xe9, 0x82, 0,    0,    0x82, 0,    0x96, 0x99, 0x82 } }, /* é */
	{ 0x00f1, { 0xee, 0xf1, 0x9b, 0,    0,    0x9b, 0xee, 0xa7, 0,    0x9b } }, /* ñ */
	{ 0x00fc, { 0xf5, 0xfc, 0x81, 0,    0,    0x81, 0xf5, 0,    0,    0x81 } }, /* ü */
	{ 0x00ff, { 0,    0xff, 0x98, 0,    0,    0x98, 0,    0xca, 0,    0x98 } }, /* ÿ */
	{ 0x039f, { 0x4f, 0x4f, 0x4f, 0x4f, 0x4f, 0x4f, 0x4f, 0x4f, 0x4f, 0x4f } }, /* Ο */
	{ 0x03b8, { 0xf2, 0,    0xe6, 0,    0,    0,    0xf2, 0,    0,    0xe6 } }, /* θ */
	{ 0x03bc, { 0xe4, 0xb5, 0xea, 0,    0,    0,    0xe4, 0,    0,    0xea } }, /* μ */
	{ 0x0401, { 0,    0xcb, 0,    0xa2, 0,    0,    0,    0x93, 0xa2, 0 } }, /* Ё */
	{ 0x0410, { 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41 } }, /* А */
	{ 0x0416, { 0,    0x82, 0,    0xa3, 0,    0,    0,    0,    0xa3, 0 } }, /* Ж */
	{ 0x041f, { 0,    0x87, 0xd9, 0xa8, 0,    0x19, 0,    0,    0xa8, 0xd9 } }, /* П */
	{ 0x044f, { 0,    0,    0,    0xc7, 0,    0,    0,    0,    0xc7, 0 } }, /* я */
	{ 0x20ac, { 0,    0,    0,    0,    0,    0,    0,    0,    0,    0 } }, /* € */
	{ 0x2126, { 0xf4, 0x9a, 0xde, 0,    0,    0x1e, 0xf4, 0xf4, 0,    0xde } },
	{ 0x2192, { 0x7e, 0x1a, 0xc7, 0,    0,    0x7e, 0x7e, 0x7e, 0,    0xc7 } }, /* → */
	{ 0x2502, { 0x7c, 0x7c, 0x7c, 0,    0,    0x7c, 0x7c, 0x7c, 0,    0x7c } }, /* │ */
	{ 0x2588, { 0xff, 0,    0,    0,    0,    0,    0xff, 0xff, 0xff, 0 } }, /* █ */
	{ 0x30a2, { 0xb1, 0,    0,    0,    0,    0xb1, 0xb1, 0,    0,    0 } }, /* ア */
	{ 0xff61, { 0xa1, 0,    0,    0,    0,    0xa1, 0xa1, 0,    0,    0 } }, /* ｡ */
	{ 0xff9f, { 0xdf, 0,    0,    0,    0,    0xdf, 0xdf, 0,    0,    0 } }, /* ﾟ */
};

static void charset_rom_codes(struct kunit *test)
{
	unsigned int i, rom;

	for (i = 0; i < ARRAY_SIZE(rom_cases); i++) {
		for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
			int expected = rom_cases[i].code[rom] ?: -ENOENT;
			u16 ch = rom_cases[i].ch;

			KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, ch), expected,
					    "U+%04X in %s", ch, textlcd_rom_names[rom]);
		}
	}

	KUNIT_EXPECT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_A00, 0xdf), 0x00b0);
	KUNIT_EXPECT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_CYRILLIC, 'b'), 'b');
}

/* rom_char() scans and rom_code() bisects, so this also catches an unsorted table. */
static void charset_rom_round_trip(struct kunit *test)
{
	static const unsigned int known_codes[TEXTLCD_ROM_COUNT] = {
		182, 234, 217, 146, 90, 234, 182, 165, 194, 217,
	};
	unsigned int rom, code;

	for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		unsigned int known = 0;

		for (code = 0; code <= U8_MAX; code++) {
			u16 ch = textlcd_rom_char(rom, code);

			if (!ch)
				continue;
			known++;
			KUNIT_EXPECT_GE(test, code, 0x10);
			KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, ch), code,
					    "U+%04X in %s", ch, textlcd_rom_names[rom]);
		}
		KUNIT_EXPECT_EQ_MSG(test, known, known_codes[rom], "%s", textlcd_rom_names[rom]);
	}
}

static void charset_ascii_rom_is_what_all_share(struct kunit *test)
{
	unsigned int rom, code;

	for (code = 0; code <= U8_MAX; code++) {
		u16 shared = textlcd_rom_char(TEXTLCD_ROM_A00, code);

		for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
			if (rom != TEXTLCD_ROM_ASCII && textlcd_rom_char(rom, code) != shared)
				shared = 0;
		KUNIT_EXPECT_EQ(test, textlcd_rom_char(TEXTLCD_ROM_ASCII, code), shared);
	}
}

static void charset_russian_needs_no_slot(struct kunit *test)
{
	u16 ch;

	for (ch = 0x0410; ch <= 0x044f; ch++) {
		KUNIT_EXPECT_GT_MSG(test, textlcd_rom_code(TEXTLCD_ROM_CYRILLIC, ch), 0,
				    "U+%04X", ch);
		KUNIT_EXPECT_GT_MSG(test, textlcd_rom_code(TEXTLCD_ROM_WS_RUSSIAN, ch), 0,
				    "U+%04X", ch);
	}
}

/* Return: the next character of valid UTF-8, past which *@text is moved. */
static u32 next_char(const char **text)
{
	u32 ch;

	*text += utf8_to_utf32(*text, strlen(*text), &ch);
	return ch;
}

static u16 first_cell(u32 ch)
{
	u16 cells[TEXTLCD_CHAR_CELLS];

	textlcd_unicode_cells(ch, cells);
	return cells[0];
}

static void expect_codes(struct kunit *test, enum textlcd_rom rom, const char *text,
			 const u8 *codes)
{
	while (*text) {
		u16 cells[TEXTLCD_CHAR_CELLS];
		u32 ch = next_char(&text);
		unsigned int i, count = textlcd_unicode_cells(ch, cells);

		KUNIT_EXPECT_FALSE_MSG(test, textlcd_is_zero_width(ch), "U+%04X", ch);
		for (i = 0; i < count; i++, codes++)
			KUNIT_ASSERT_EQ_MSG(test, textlcd_rom_code(rom, cells[i]), *codes,
					    "U+%04X in %s", ch, textlcd_rom_names[rom]);
	}
	KUNIT_EXPECT_EQ(test, *codes, 0);
}

static void charset_kana_codes(struct kunit *test)
{
	static const enum textlcd_rom roms[] = {
		TEXTLCD_ROM_A00, TEXTLCD_ROM_ST7032, TEXTLCD_ROM_WS_JAPANESE,
	};
	static const char *const cases[][2] = {
		{ "ガンダム", "\xb6\xde\xdd\xc0\xde\xd1" },
		{ "カ\u3099ンタ\u3099ム", "\xb6\xde\xdd\xc0\xde\xd1" },
		{ "ｶﾞﾝﾀﾞﾑ", "\xb6\xde\xdd\xc0\xde\xd1" },
		{ "さくら", "\xbb\xb8\xd7" },
		{ "ぱぴぷぺぽ", "\xca\xdf\xcb\xdf\xcc\xdf\xcd\xdf\xce\xdf" },
		{ "は\u309aん", "\xca\xdf\xdd" },
		{ "ヴゔヷヺ", "\xb3\xde\xb3\xde\xdc\xde\xa6\xde" },
		{ "ぁっょを", "\xa7\xaf\xae\xa6" },
		{ "ゐヱゎヵヶ", "\xb2\xb4\xdc\xb6\xb9" },
		{ "『ー、・。』\u3000", "\xa2\xb0\xa4\xa5\xa1\xa3 " },
	};
	unsigned int rom, i;

	for (rom = 0; rom < ARRAY_SIZE(roms); rom++)
		for (i = 0; i < ARRAY_SIZE(cases); i++)
			expect_codes(test, roms[rom], cases[i][0], cases[i][1]);
}

static void charset_every_kana_is_in_rom(struct kunit *test)
{
	static const struct char_pair ranges[] = {
		{ 0x3041, 0x3096 }, { 0x3099, 0x309e }, { 0x30a0, 0x30fe },
	};
	u16 cells[TEXTLCD_CHAR_CELLS];
	unsigned int i, ch, count;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (ch = ranges[i].from; ch <= ranges[i].to; ch++)
			for (count = textlcd_unicode_cells(ch, cells); count--;)
				KUNIT_EXPECT_GT_MSG(test,
						    textlcd_rom_code(TEXTLCD_ROM_A00, cells[count]),
						    0, "U+%04X", ch);
}

static void charset_cells_read_back_as_written(struct kunit *test)
{
	static const u16 unvoiced[][TEXTLCD_CHAR_CELLS] = {
		{ 0x30a2, 0x309b }, { 0x308f, 0x309b },
	};
	u32 ch, back;

	for (ch = 0; ch <= 0x1ffff; ch++) {
		u16 cells[TEXTLCD_CHAR_CELLS] = {};
		unsigned int count = textlcd_unicode_cells(ch, cells);
		u16 plain[TEXTLCD_CHAR_CELLS];
		u32 expected = ch;

		if (ch == 0x3099 || ch == 0x309a)
			expected = ch + 2;	/* the mark as a character of its own */
		else if (ch >= 0xd800 && ch <= 0xdfff)
			expected = 0xfffd;
		else if (ch > 0xffff && (ch < 0x1f300 || ch > 0x1faff))
			expected = textlcd_plain_form(ch, plain) ? plain[0] : 0xfffd;

		if (textlcd_unicode_from_cells(cells, &back) != count || back != expected)
			KUNIT_FAIL(test, "U+%04X reads back as U+%04X", ch, back);
	}

	/* Unicode has no voiced ア, and no voiced わ although it has a voiced ワ. */
	KUNIT_EXPECT_EQ(test, textlcd_unicode_from_cells(unvoiced[0], &back), 1);
	KUNIT_EXPECT_EQ(test, back, 0x30a2);
	KUNIT_EXPECT_EQ(test, textlcd_unicode_from_cells(unvoiced[1], &back), 1);
	KUNIT_EXPECT_EQ(test, back, 0x308f);
}

/* In each string, the first is the symbol and the rest are its other forms. */
static void charset_symbols(struct kunit *test)
{
	static const char *const symbols[] = {
		"☀☼🌞🔆", "☁🌥", "⛅🌤", "🌧🌦⛆", "☂☔🌂",
		"❄❅❆🌨", "🌫🌁", "☾🌙🌜", "🌡", "💧💦", "⚠",
		"⚡⛈🌩🗲", "★⭐🌟", "☆", "🔋", "🪫", "🔌", "🔔🛎",
		"🔒🔐", "🔓", "⏰⌚⏱⏲🕐🕧", "📶", "🔈", "🔊🔉", "🔇",
		"▶⏵►", "◀⏴", "⏸", "■⏹", "●⏺", "⏭", "⏮", "⏩", "⏪",
		"⏯", "⏏", "♪🎵", "♫🎶", "♥❤💙", "✓✔✅", "✗❌✖",
		"⌂🏠", "🔀", "🔁🔂", "🎧", "📻", "💨🌬🌪🍃", "🔥", "💡",
		"🌑🌚", "☽🌒", "🌓", "🌔", "🌕🌝", "🌖", "🌗", "☾🌘",
		"☺☻🙂😀😊😎", "😐😑", "☹🙁😞😢😭", "👤👨👩👪🧑",
		"♯", "♭", "♮", "⁰", "⁴", "⁹", "⁺", "⁻",
		"年", "月", "日", "曜", "火", "水", "木", "金", "土",
		"→➡➜⇒⟶➔⇨↝⮕", "←⬅⇐⟵⇦↼",
		"↑⬆⇑⇧⭡", "↓⬇⇓⇩⭣",
		"↔⇔⇄⟷", "↕⇕⇅", "↖⬉",
		"↗⬈⤴", "↘⬊⤵", "↙⬋", "▶➤▸",
		"↲↵↩⏎", "↳↪", "↺⟲🔄", "↻⟳🔃", "↛⇏",
		"-─━┄┈╌╴", "|│┃┆┊╎╵",
		"=═", "┌┏╭╒", "┐┓╮╖", "└┗╰╘",
		"┘┛╯╜", "├┣╞", "┤┫╢",
		"┬┳╤", "┴┻╧", "┼╋╪", ">❯",
		"₹", "₩￦", "£₤￡", "₺", "₿", "฿",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(symbols); i++) {
		const char *text = symbols[i];
		u32 ch = next_char(&text);
		u16 shape = first_cell(ch);

		KUNIT_EXPECT_TRUE_MSG(test, in_font(shape), "U+%04X", ch);
		KUNIT_EXPECT_NE_MSG(test, textlcd_nearest_ascii(shape), '?', "U+%04X", ch);
		KUNIT_EXPECT_EQ(test, textlcd_lookalike(shape), shape);
		while (*text) {
			ch = next_char(&text);
			KUNIT_EXPECT_EQ_MSG(test, textlcd_lookalike(first_cell(ch)), shape,
					    "U+%04X", ch);
		}
	}
}

/* tests/e2e/test_unicode.py holds all of them against Unicode's data. */
static void charset_plain_forms_read_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "ﬁre ⑫ Ⅷ ₂ⓐ\n𝐋𝐨𝐟𝐢 🇫🇷");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "ﬁre ⑫ Ⅷ ₂ⓐ\nLofi FR\n");

	/* What is left of a character reads as it shows. */
	APPEND(f, "\e[1;2Hx\e[1;12Hy");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "fxre ⑫ VIIy ₂ⓐ\nLofi FR\n");
	REPLACE(f, "--------------ﬃx\e[2bﬂ\e[2b");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "--------------ff\nixxxﬂll\n");
}

static void charset_joined_emoji_take_one_cell(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "👨\u200d👩🏽\u200d👧👧 ❤\ufe0f\u200d🔥\e[2b");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "👨👧 ❤❤❤\n\n");

	/* A joiner swallows nothing but an emoji, and only right after another. */
	REPLACE(f, "☀\u200da\u200d☀\u200d\n☁\e[C\u200d☁");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "☀a☀\n☁ ☁\n");

	REPLACE(f, "\e[4{👨\u200d👧ﬁ\e[}|");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "👨ﬁ |\n\n");
}

static void charset_font_coverage(struct kunit *test)
{
	static const struct char_pair ranges[] = {
		{ 0x0020, 0x007e },			/* ASCII */
		{ 0x00a0, 0x00ac }, { 0x00ae, 0x017f },	/* Latin, less the soft hyphen */
		{ 0x0218, 0x021b },			/* Romanian */
		{ 0x0384, 0x038a }, { 0x038c, 0x038c },	/* Greek */
		{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce },
		{ 0x0400, 0x045f }, { 0x0490, 0x0491 },	/* Cyrillic */
		{ 0x2020, 0x2022 }, { 0x2026, 0x2026 },	/* †‡• … */
		{ 0x2030, 0x2030 }, { 0x20ac, 0x20ac },	/* ‰ € */
		{ 0x2122, 0x2122 },			/* ™ */
		{ 0x20a0, 0x20c0 },			/* currency signs */
		{ 0x2190, 0x21ff }, { 0x2798, 0x27af },	/* arrows */
		{ 0x27b1, 0x27be }, { 0x27f0, 0x27ff },
		{ 0x2900, 0x292a }, { 0x292d, 0x297f },
		{ 0x2b00, 0x2b11 }, { 0x2b30, 0x2b4f },
		{ 0x2b5a, 0x2b73 }, { 0x2b80, 0x2b95 },
		{ 0x2b98, 0x2bb9 },
		{ 0x2500, 0x257f },			/* box drawing */
		{ 0x2800, 0x28ff },			/* braille */
		{ 0x2580, 0x2595 },			/* blocks and shades */
	};
	unsigned int i, ch;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (ch = ranges[i].from; ch <= ranges[i].to; ch++)
			KUNIT_EXPECT_TRUE_MSG(test, in_font(ch), "U+%04X", ch);

	/* Without a slot, none of these symbols may become a question mark. */
	for (ch = 0x2000; ch <= 0x2bff; ch++)
		if (in_font(ch) && ch != 0x220f && ch != 0x221e)	/* ∏ ∞ */
			KUNIT_EXPECT_NE_MSG(test, textlcd_nearest_ascii(ch), '?', "U+%04X", ch);
}

static void charset_dec_special_graphics(struct kunit *test)
{
	static const char *const parts[] = {
		"◆▒␉␌␍␊°±␤␋┘┐┌└┼",
		"⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·",
	};
	const char *text;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		for (text = parts[i]; *text;) {
			u32 ch = next_char(&text);

			KUNIT_EXPECT_TRUE_MSG(test, in_font(ch), "U+%04X", ch);
		}
	}
}

static void charset_font_misses(struct kunit *test)
{
	/* Dashes and curly quotes are not worth a slot. */
	static const u16 absent[] = { 0, 0x1f, 0x7f, 0x2013, 0x2014, 0x2019, 0x201c, 0xffff };
	u8 rows[TEXTLCD_FONT_ROWS];
	unsigned int i;

	memset(rows, 0xaa, sizeof(rows));
	for (i = 0; i < ARRAY_SIZE(absent); i++)
		KUNIT_EXPECT_FALSE_MSG(test, textlcd_font_glyph(absent[i], rows),
				       "U+%04X", absent[i]);
	KUNIT_EXPECT_NULL(test, memchr_inv(rows, 0xaa, sizeof(rows)));
}

static void expect_glyph(struct kunit *test, u16 ch, const u8 *expected)
{
	u8 rows[TEXTLCD_FONT_ROWS];
	unsigned int y;

	KUNIT_ASSERT_TRUE_MSG(test, textlcd_font_glyph(ch, rows), "U+%04X", ch);
	for (y = 0; y < TEXTLCD_FONT_ROWS; y++)
		KUNIT_EXPECT_EQ_MSG(test, rows[y], expected[y], "U+%04X, row %u", ch, y);
}

static void charset_font_orientation(struct kunit *test)
{
	static const u8 gamma[] = { 0x1f, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x00 };

	expect_glyph(test, 0x0393, gamma);
	expect_glyph(test, 0x0413, gamma);
}

static void charset_font_bars(struct kunit *test)
{
	static const u8 left_columns[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e, 0x1f };
	u8 rows[TEXTLCD_FONT_ROWS];
	unsigned int eighths;

	for (eighths = 1; eighths <= 8; eighths++) {
		memset(rows, 0, sizeof(rows));
		memset(rows + TEXTLCD_FONT_ROWS - eighths, 0x1f, eighths);
		expect_glyph(test, 0x2580 + eighths, rows);

		memset(rows, left_columns[eighths - 1], sizeof(rows));
		expect_glyph(test, 0x2590 - eighths, rows);
	}
}

static void charset_font_braille_and_lines(struct kunit *test)
{
	static const u8 dots_124[] = { 0x1b, 0, 0x18, 0, 0, 0, 0, 0 };
	static const u8 dots_3568[] = { 0, 0, 0x03, 0, 0x1b, 0, 0x03, 0 };
	static const u8 dot_7[] = { 0, 0, 0, 0, 0, 0, 0x18, 0 };
	static const u8 down_and_right[] = { 0, 0, 0, 0x07, 0x04, 0x04, 0x04, 0x04 };

	expect_glyph(test, 0x280b, dots_124);
	expect_glyph(test, 0x28b4, dots_3568);
	expect_glyph(test, 0x2840, dot_7);
	expect_glyph(test, 0x250c, down_and_right);
	KUNIT_EXPECT_EQ(test, textlcd_rom_code(TEXTLCD_ROM_ASCII, 0x2800), ' ');
}

/* The oracle has its own list of forms. It must allow each of the driver's, and miss none. */
static void charset_letter_forms(struct kunit *test)
{
	u16 ch, forms[TEXTLCD_FORMS], allowed[ORACLE_FORMS];
	unsigned int i, j, count;

	for (ch = 0xa0; ch < TEXTLCD_LETTERS_END; ch++) {
		if (!in_font(ch))
			continue;
		oracle_list_forms(ch, allowed);
		count = textlcd_letter_forms(ch, forms);
		KUNIT_EXPECT_EQ_MSG(test, count > 0, allowed[0] != allowed[1], "U+%04X", ch);

		for (i = 0; i < count; i++) {
			for (j = 0; j < ORACLE_FORMS && allowed[j] != forms[i];)
				j++;
			KUNIT_EXPECT_LT_MSG(test, j, ORACLE_FORMS, "U+%04X as U+%04X", ch,
					    forms[i]);
		}
	}
}

/* Two characters of one shape are either a drawing mistake or a wasted slot. */
static void charset_font_shapes_differ(struct kunit *test)
{
	const unsigned int capacity = 1024;
	unsigned int ch, i, count = 0;
	struct {
		u8 rows[TEXTLCD_FONT_ROWS];
		u16 ch;
	} *seen;

	seen = kunit_kcalloc(test, capacity, sizeof(*seen), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, seen);

	for (ch = 0; ch <= U16_MAX; ch++) {
		if (textlcd_lookalike(ch) != ch || !textlcd_font_glyph(ch, seen[count].rows))
			continue;
		for (i = 0; i < count; i++)
			if (!memcmp(seen[i].rows, seen[count].rows, TEXTLCD_FONT_ROWS))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", ch, seen[i].ch);
		seen[count++].ch = ch;
		KUNIT_ASSERT_LT(test, count, capacity);
	}
	KUNIT_EXPECT_GT(test, count, 0);
}

static void charset_lookalikes(struct kunit *test)
{
	static const struct char_pair cases[] = {
		{ 'A', 'A' },
		{ 0x0391, 'A' }, { 0x0410, 'A' }, { 0x0443, 'y' },		/* Α А у */
		{ 0x041f, 0x03a0 }, { 0x0451, 0x00eb }, { 0x2126, 0x03a9 },	/* П ё Ω */
		{ 0x0416, 0x0416 }, { 0x043f, 0x043f }, { 0x03b2, 0x03b2 },	/* Ж п β */
	};
	unsigned int i, ch;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ(test, textlcd_lookalike(cases[i].from), cases[i].to);

	/* One step reaches the shape, and some panel can show it. */
	for (ch = 0; ch <= U16_MAX; ch++) {
		u16 shape = textlcd_lookalike(ch);

		if (shape == ch)
			continue;
		KUNIT_EXPECT_EQ(test, textlcd_lookalike(shape), shape);
		if (!in_font(ch))
			KUNIT_EXPECT_GT_MSG(test, textlcd_rom_code(TEXTLCD_ROM_A00, ch), 0,
					    "U+%04X", ch);
	}
}

static void charset_compose(struct kunit *test)
{
	static const struct {
		u16 base, mark, composed;
	} cases[] = {
		{ 'A', 0x0300, 0x00c0 }, { 'e', 0x0301, 0x00e9 },	/* À é */
		{ 'z', 0x0307, 0x017c }, { 'e', 0x0328, 0x0119 },	/* ż ę */
		{ 's', 0x0326, 0x0219 }, { 's', 0x0327, 0x015f },	/* ș ş */
		{ 'u', 0x0308, 0x00fc }, { '=', 0x0338, 0x2260 },	/* ü ≠ */
		{ 0x03b9, 0x0308, 0x03ca }, { 0x03ca, 0x0301, 0x0390 },	/* ϊ, then ΐ */
		{ 0x0438, 0x0306, 0x0439 }, { 0x0435, 0x0308, 0x0451 },	/* й ё */
		{ 0x0456, 0x0308, 0x0457 }, { 0x043a, 0x0301, 0x045c },	/* ї ќ */
		{ 'q', 0x0301, 0 }, { 'e', 'e', 0 }, { 0x0301, 'e', 0 }, { 0, 0, 0 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ_MSG(test, textlcd_compose(cases[i].base, cases[i].mark),
				    cases[i].composed,
				    "U+%04X U+%04X", cases[i].base, cases[i].mark);
}

/* The count catches an unsorted table, in which the search would miss some pairs. */
static void charset_composed_letters_show(struct kunit *test)
{
	unsigned int count = 0;
	u16 base, mark;

	for (mark = 0x0300; mark <= 0x036f; mark++) {
		for (base = 0; base < 0x0500; base++) {
			u16 ch = textlcd_compose(base, mark);

			if (!ch)
				continue;
			count++;
			KUNIT_EXPECT_TRUE_MSG(test, in_font(ch), "U+%04X", ch);
		}
	}
	KUNIT_EXPECT_EQ(test, count, 203);
}

static void charset_zero_width(struct kunit *test)
{
	static const u32 no_cell[] = {
		0x00ad, 0x0300, 0x036f, 0x200b, 0x200d, 0x200f, 0x202a, 0x2069, 0x20e3,
		0xfe0f, 0xfeff, 0x1f3fb, 0x1f3ff, 0xe0001, 0xe007f, 0xe0100,
	};
	static const u32 one_cell[] = {
		0, 'a', 0x00a0, 0x00ae, 0x02ff, 0x0370, 0x200a, 0x2010, 0x202f, 0xff9e,
		0xfffd, 0x10301, 0x1f3fa, 0x1f600, U32_MAX,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(no_cell); i++)
		KUNIT_EXPECT_TRUE_MSG(test, textlcd_is_zero_width(no_cell[i]),
				      "U+%04X", no_cell[i]);
	for (i = 0; i < ARRAY_SIZE(one_cell); i++)
		KUNIT_EXPECT_FALSE_MSG(test, textlcd_is_zero_width(one_cell[i]),
				       "U+%04X", one_cell[i]);
}

static void charset_nearest_ascii(struct kunit *test)
{
	static const struct char_pair cases[] = {
		{ 'a', 'a' }, { '\\', '/' }, { '~', '-' }, { '{', '(' }, { '|', '!' },
		{ 0x00e9, 'e' }, { 0x0141, 'L' }, { 0x017f, 's' },	/* é Ł ſ */
		{ 0x0219, 's' }, { 0x03bb, 'L' }, { 0x03bc, 'm' },	/* ș λ μ */
		{ 0x00b5, 'u' }, { 0x03ce, 'w' }, { 0x0416, 'Z' },	/* µ ώ Ж */
		{ 0x0431, '6' }, { 0x045f, '?' }, { 0x1ef9, 'y' },	/* б џ ỹ */
		{ 0x2014, '-' }, { 0x2019, '\'' }, { 0x201e, '"' },	/* — ’ „ */
		{ 0x2190, '<' }, { 0x2212, '-' }, { 0x212b, 'A' },	/* ← − Å */
		{ 0x20ac, 'E' }, { 0x2500, '-' }, { 0x2554, '+' },	/* € ─ ╔ */
		{ 0x2581, '_' }, { 0x2588, '#' }, { 0xff01, '!' },	/* ▁ █ ！ */
		{ 0xff21, 'A' }, { 0xff3c, '/' }, { 0xff5e, '-' },	/* Ａ ＼ ～ */
		{ 0x2009, ' ' }, { 0, '?' }, { 0x7f, '?' }, { 0x4e2d, '?' }, { 0xfffd, '?' },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ_MSG(test, textlcd_nearest_ascii(cases[i].from), cases[i].to,
				    "U+%04X", cases[i].from);
}

static void charset_fallback_is_in_every_rom(struct kunit *test)
{
	unsigned int ch, rom;

	for (ch = 0; ch <= U16_MAX; ch++) {
		u8 ascii = textlcd_nearest_ascii(ch);

		for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
			if (textlcd_rom_code(rom, ascii) != ascii)
				KUNIT_FAIL(test, "U+%04X falls back to 0x%02x, which %s lacks",
					   ch, ascii, textlcd_rom_names[rom]);
	}
}

/* Each letter in all its forms, then whatever else its readers would take for it by the look */
static const char *const cyrillic_readings[] = {
	"аАaA", "бБ6", "вВB", "гГΓr", "дДΔDg", "еЕёЁѐЀeEëËèÈ",
	"жЖ", "зЗ3", "иИѝЍuUN", "йЙ", "кКkKĸ", "лЛΛ^", "мМM", "нНH",
	"оОoO0", "пПΠπn", "рРpP", "сСcC", "тТtTm", "уУyY", "фФΦ",
	"хХxX", "цЦ", "чЧ4q", "шШwW", "щЩ", "ъЪ", "ыЫ", "ьЬb", "эЭ",
	"юЮ", "яЯR", "ђЂ", "ѓЃ", "єЄ", "ѕЅsS", "іІiIl1", "їЇïÏ",
	"јЈjJ", "љЉ", "њЊ", "ћЋħh", "ќЌ", "ўЎ", "џЏ", "ґҐ", NULL
};

static const char *const greek_readings[] = {
	"αΑάΆaA", "βΒbB", "γΓy", "δΔ", "εΕέΈeE", "ζΖzZ", "ηΗήΉnH",
	"θΘ", "ιΙίΊϊΪΐiIÏl1", "κΚkKĸ", "λΛ^", "μΜµM", "νΝvN",
	"ξΞ", "οΟόΌoOó0", "πΠ", "ρΡpP", "σΣςsc", "τΤtT",
	"υΥύΎϋΫΰuYŸ", "φΦ", "χΧxX", "ψΨ", "ωΩώΏw", NULL
};

/* A shape misleads only if it is a letter of the same alphabet: Russian has no ј to take j for. */
static const struct alphabet {
	const char *name;
	const char *const *readings;
	const char *letters;
} alphabets[] = {
	{ "Russian", cyrillic_readings,
	  "абвгдежзийклмнопрстуфхцчшщъыьэюя" },
	{ "Ukrainian", cyrillic_readings,
	  "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя" },
	{ "Belarusian", cyrillic_readings,
	  "абвгдежзійклмнопрстуўфхцчшыьэюя" },
	{ "Bulgarian", cyrillic_readings,
	  "абвгдежзийклмнопрстуфхцчшщъьюя" },
	{ "Serbian", cyrillic_readings,
	  "абвгдђежзијклљмнњопрстћуфхцчџш" },
	{ "Macedonian", cyrillic_readings,
	  "абвгдѓежзѕијклљмнњопрстќуфхцчџш" },
	{ "Greek", greek_readings, "αβγδεζηθικλμνξοπρστυφχψω" },
};

static bool has_char(const char *text, u32 ch)
{
	while (*text)
		if (next_char(&text) == ch)
			return true;
	return false;
}

/* Return: the small letter of @alphabet that @shape is read as, or 0 for none. */
static u16 read_as(const struct alphabet *alphabet, u16 shape)
{
	const char *const *each;

	for (each = alphabet->readings; *each; each++) {
		const char *text = *each;
		u16 letter = next_char(&text);

		if (has_char(*each, shape) && has_char(alphabet->letters, letter))
			return letter;
	}
	return 0;
}

/* Greek Π is read as п, but is no Cyrillic letter. */
static bool is_letter_of(const struct alphabet *alphabet, u16 ch)
{
	return (ch < 0x0400) == (alphabet->readings == greek_readings) && read_as(alphabet, ch);
}

/* ASCII may look like no letter at all. Any other shape must be read as the right one. */
static void expect_not_misread(struct kunit *test, const struct alphabet *alphabet, u16 ch,
			       u16 shape)
{
	u16 seen = read_as(alphabet, shape);

	if (seen != read_as(alphabet, ch) && (seen || shape > '~'))
		KUNIT_FAIL(test, "U+%04X shows as U+%04X, which in %s is U+%04X", ch, shape,
			   alphabet->name, seen);
}

/* Tries all that @ch can show as: itself, each other form and ASCII, drawn and from each ROM. */
static void check_stand_ins(struct kunit *test, const struct alphabet *alphabet, u16 ch)
{
	u16 forms[TEXTLCD_FORMS + 2] = { ch, textlcd_nearest_ascii(ch) };
	unsigned int count = 2 + textlcd_letter_forms(ch, forms + 2), rom;

	while (count--) {
		u16 shape = textlcd_lookalike(forms[count]);

		expect_not_misread(test, alphabet, ch, shape);
		for (rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
			int code = textlcd_rom_code(rom, forms[count]);

			if (code >= 0 && textlcd_rom_char(rom, code) != shape)
				expect_not_misread(test, alphabet, ch, textlcd_rom_char(rom, code));
		}
	}
}

static void charset_stand_in_is_no_other_letter(struct kunit *test)
{
	const struct alphabet *alphabet;
	u16 ch;

	for (ch = 0x0386; ch < TEXTLCD_LETTERS_END; ch++) {
		bool judged = false;

		for (alphabet = alphabets; alphabet < alphabets + ARRAY_SIZE(alphabets); alphabet++)
			if (is_letter_of(alphabet, ch)) {
				check_stand_ins(test, alphabet, ch);
				judged = true;
			}

		/* The rest have no stand-in, but for the sign · and ϴ, which is Θ. */
		if (!judged && ch != 0x0387 && ch != 0x03f4)
			KUNIT_EXPECT_TRUE_MSG(test,
					      !in_font(ch) && textlcd_nearest_ascii(ch) == '?',
					      "U+%04X is in no alphabet", ch);
	}
}

/* A reader who has met L for л would take it for л where it stands for љ. */
static void charset_letters_share_no_stand_in(struct kunit *test)
{
	const struct alphabet *alphabet;
	u16 ch;

	for (alphabet = alphabets; alphabet < alphabets + ARRAY_SIZE(alphabets); alphabet++) {
		u16 owners[128] = {};

		for (ch = 0x0386; ch < TEXTLCD_LETTERS_END; ch++) {
			u8 ascii = textlcd_nearest_ascii(ch);
			u16 letter = read_as(alphabet, ch);

			if (ascii == '?' || !is_letter_of(alphabet, ch))
				continue;
			if (owners[ascii] && owners[ascii] != letter)
				KUNIT_FAIL(test, "in %s, U+%04X and U+%04X both show as %c",
					   alphabet->name, owners[ascii], ch, ascii);
			owners[ascii] = letter;
		}
	}
}

static void charset_cp1252(struct kunit *test)
{
	static const struct char_pair cases[] = {
		{ 0x80, 0x20ac }, { 0x85, 0x2026 }, { 0x92, 0x2019 }, { 0x9f, 0x0178 },
		{ 0x81, 0xfffd }, { 0x8d, 0xfffd }, { 0x8f, 0xfffd }, { 0x90, 0xfffd },
		{ 0x9d, 0xfffd }, { 0xa0, 0x00a0 }, { 0xb0, 0x00b0 }, { 0xff, 0x00ff },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_EQ(test, textlcd_cp1252(cases[i].from), cases[i].to);
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE(charset_rom_names),
	KUNIT_CASE(charset_rom_codes),
	KUNIT_CASE(charset_rom_round_trip),
	KUNIT_CASE(charset_ascii_rom_is_what_all_share),
	KUNIT_CASE(charset_russian_needs_no_slot),
	KUNIT_CASE(charset_kana_codes),
	KUNIT_CASE(charset_every_kana_is_in_rom),
	KUNIT_CASE(charset_cells_read_back_as_written),
	KUNIT_CASE(charset_symbols),
	KUNIT_CASE(charset_plain_forms_read_back),
	KUNIT_CASE(charset_joined_emoji_take_one_cell),
	KUNIT_CASE(charset_font_coverage),
	KUNIT_CASE(charset_dec_special_graphics),
	KUNIT_CASE(charset_font_misses),
	KUNIT_CASE(charset_font_orientation),
	KUNIT_CASE(charset_font_bars),
	KUNIT_CASE(charset_font_braille_and_lines),
	KUNIT_CASE(charset_letter_forms),
	KUNIT_CASE(charset_font_shapes_differ),
	KUNIT_CASE(charset_lookalikes),
	KUNIT_CASE(charset_compose),
	KUNIT_CASE(charset_composed_letters_show),
	KUNIT_CASE(charset_zero_width),
	KUNIT_CASE(charset_nearest_ascii),
	KUNIT_CASE(charset_fallback_is_in_every_rom),
	KUNIT_CASE(charset_stand_in_is_no_other_letter),
	KUNIT_CASE(charset_letters_share_no_stand_in),
	KUNIT_CASE(charset_cp1252),
	{ }
};

static struct kunit_suite charset_suite = {
	.name = "textlcd-charset",
	.test_cases = charset_cases,
};

kunit_test_suite(charset_suite);
