// SPDX-License-Identifier: GPL-2.0
/* Tests of a fresh page that arrives in several writes, with a paint after each. */

#include <kunit/test.h>

#include "fixture.h"

/* Return: the instructions that were sent. */
static unsigned int write_and_paint(struct fixture *f, struct textlcd_terminal *term,
				    const char *bytes, size_t count)
{
	textlcd_terminal_write(term, bytes, count);
	textlcd_stream_end_write(term, f->now);
	fixture_paint(f, TEXTLCD_TRUST);
	return f->mock.sent_count;
}

#define PRINT(f, term, text)	write_and_paint(f, term, "" text, sizeof(text) - 1)

/* As a > that makes a write of each byte */
static unsigned int trickle(struct fixture *f, const char *text)
{
	struct textlcd_terminal term;
	unsigned int sent = 0;

	textlcd_terminal_init(&term, &f->screen, TEXTLCD_TRUNCATE);
	for (; *text; text++)
		sent += write_and_paint(f, &term, text, 1);
	textlcd_terminal_finish(&term);
	fixture_paint(f, TEXTLCD_TRUST);
	return sent + f->mock.sent_count;
}

/* The first four cells of both rows */
static const char *corner(struct fixture *f)
{
	memcpy(f->text, f->mock.chips[0].ddram, 4);
	memcpy(f->text + 4, f->mock.chips[0].ddram + 0x40, 4);
	f->text[8] = '\0';
	return f->text;
}

static void hold_unchanged_page_sends_nothing(struct kunit *test)
{
	static const char *const pages[] = {
		"one\ntwo\n", "\fone\ntwo", "\e[H\e[2Jone\r\ntwo\r\n", "\e[H\e[J\fa\tb\nc",
		"ąćęłń\nśźżčř", "\e[LC\e[LBName:\nAge: ", "one\ntwo\e[LL\e[LL",
		"\e[LG00102030405060708;\1\2\nż",
	};
	struct fixture *f = fixture_new(test, PANEL_16X2);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pages); i++) {
		REPLACE(f, "\ec");
		KUNIT_EXPECT_GT_MSG(test, trickle(f, pages[i]), 0, "page %u", i);
		KUNIT_EXPECT_EQ_MSG(test, trickle(f, pages[i]), 0, "page %u", i);
	}
}

static void hold_lasts_until_its_own_stream_ends_it(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct textlcd_terminal term;

	REPLACE(f, "abcd\nefgh");
	textlcd_terminal_init(&term, &f->screen, TEXTLCD_TRUNCATE);
	PRINT(f, &term, "X");
	KUNIT_EXPECT_STREQ(test, corner(f), "Xbcdefgh");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "X\n\n");

	APPEND(f, "\e7\e[2;2HY\e8");
	PRINT(f, &term, "\n");
	KUNIT_EXPECT_STREQ(test, corner(f), "X   eYgh");

	KUNIT_EXPECT_TRUE(test, textlcd_page_end(&term));
	fixture_paint(f, TEXTLCD_TRUST);
	KUNIT_EXPECT_STREQ(test, corner(f), "X    Y  ");
	KUNIT_EXPECT_FALSE(test, textlcd_page_end(&term));
}

static void hold_passes_to_the_next_page(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct textlcd_terminal first, second;

	REPLACE(f, "abcd\nefgh");
	textlcd_terminal_init(&first, &f->screen, TEXTLCD_TRUNCATE);
	textlcd_terminal_init(&second, &f->screen, TEXTLCD_TRUNCATE);
	PRINT(f, &first, "XY");
	PRINT(f, &second, "Z");
	KUNIT_EXPECT_FALSE(test, textlcd_terminal_finish(&first));
	KUNIT_EXPECT_STREQ(test, corner(f), "ZY      ");
	KUNIT_EXPECT_TRUE(test, textlcd_page_is_held(&second));
}

static void hold_is_not_for_whole_pages(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct textlcd_terminal term;

	textlcd_terminal_init(&term, &f->screen, TEXTLCD_APPEND);
	PRINT(f, &term, "\fabcd\nefgh");
	PRINT(f, &term, "\fab\nef");
	KUNIT_EXPECT_STREQ(test, corner(f), "ab  ef  ");

	/* The program turns to writing lines, and then pieces of lines. */
	PRINT(f, &term, "\fab\n");
	KUNIT_EXPECT_STREQ(test, corner(f), "ab  ef  ");
	PRINT(f, &term, "ef\n");
	PRINT(f, &term, "\fX");
	KUNIT_EXPECT_STREQ(test, corner(f), "Xb  ef  ");
}

static void hold_is_not_for_curses_charlcd_or_a_reset(struct kunit *test)
{
	static const char *const ways[] = { "\fX", "\e[1;2r\e[H\e[2JX", "\ecX" };
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct textlcd_terminal term;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		REPLACE(f, "abcd\nefgh");
		textlcd_terminal_init(&term, &f->screen, i ? TEXTLCD_TRUNCATE : TEXTLCD_CHARLCD);
		write_and_paint(f, &term, ways[i], strlen(ways[i]));
		KUNIT_EXPECT_STREQ_MSG(test, corner(f), "X       ", "way %u", i);
	}
}

static void hold_old_text_never_comes_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "abcd\nefgh");
	REPLACE(f, "XY\r\e[P");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "Y\n\n");
	REPLACE(f, "abcd\nefgh");
	REPLACE(f, "X\e[S");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "\n\n");
}

static void hold_shift_goes_with_the_first_change(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct textlcd_terminal term;

	REPLACE(f, "abcd\e[LL");
	textlcd_terminal_init(&term, &f->screen, TEXTLCD_TRUNCATE);
	PRINT(f, &term, "ab");
	KUNIT_EXPECT_EQ(test, f->mock.chips[0].shift, 1);
	PRINT(f, &term, "X");
	KUNIT_EXPECT_EQ(test, f->mock.chips[0].shift, 0);
}

/* The blanks erase the second row for a moment, and the newline gives it back. */
static void hold_shift_outlasts_a_spill_that_is_undone(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct textlcd_terminal term;

	REPLACE(f, "abcd\nefgh\e[LL");
	fixture_assert_paint(test, f);
	textlcd_terminal_init(&term, &f->screen, TEXTLCD_TRUNCATE);
	KUNIT_EXPECT_EQ(test, PRINT(f, &term, "abcd               \x20\n"), 0);
	KUNIT_EXPECT_EQ(test, f->mock.chips[0].shift, 1);
}

static void hold_gives_the_old_slots_to_the_new_text(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	trickle(f, "\nąćęłńśźż");
	trickle(f, "čř\n");
	KUNIT_EXPECT_LT(test, f->mock.chips[0].ddram[0], TEXTLCD_GLYPHS);
	KUNIT_EXPECT_LT(test, f->mock.chips[0].ddram[1], TEXTLCD_GLYPHS);
}

static void hold_keeps_a_marquee_going(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_MARQUEE;
	trickle(f, "Now\nabcd 10 efghijklmnop\n");
	fixture_step_marquees(f);
	trickle(f, "Now\nabcd 9 efghijklmnop\n");
	KUNIT_EXPECT_STREQ(test, corner(f), "Now bcd ");
	trickle(f, "Now\nabcd 9 efghijklmnoX\n");
	KUNIT_EXPECT_STREQ(test, corner(f), "Now abcd");
}

static struct kunit_case hold_cases[] = {
	KUNIT_CASE(hold_unchanged_page_sends_nothing),
	KUNIT_CASE(hold_lasts_until_its_own_stream_ends_it),
	KUNIT_CASE(hold_passes_to_the_next_page),
	KUNIT_CASE(hold_is_not_for_whole_pages),
	KUNIT_CASE(hold_is_not_for_curses_charlcd_or_a_reset),
	KUNIT_CASE(hold_old_text_never_comes_back),
	KUNIT_CASE(hold_shift_goes_with_the_first_change),
	KUNIT_CASE(hold_shift_outlasts_a_spill_that_is_undone),
	KUNIT_CASE(hold_gives_the_old_slots_to_the_new_text),
	KUNIT_CASE(hold_keeps_a_marquee_going),
	{}
};

static struct kunit_suite hold_suite = {
	.name = "textlcd-hold",
	.test_cases = hold_cases,
};

kunit_test_suite(hold_suite);
