// SPDX-License-Identifier: GPL-2.0
/* Tests of lines that are wider than the glass: word breaks and marquees, both ways. */

#include <kunit/test.h>

#include "../text/cursor.h"
#include "fixture.h"

#define FULL	"0123456789abcdef"

static void write_page(struct fixture *f, const char *text)
{
	fixture_write(f, TEXTLCD_TRUNCATE, text, strlen(text));
}

/* The first row of a 16x2 as the chip holds it, from @address on, after @steps of the marquee */
static const char *paint_row(struct fixture *f, int steps, unsigned int address)
{
	unsigned int i;

	fixture_paint(f, TEXTLCD_TRUST);
	while (steps--) {
		fixture_step_marquees(f);
		fixture_paint(f, TEXTLCD_TRUST);
	}
	for (i = 0; i < 16; i++)
		f->text[i] = f->mock.chips[0].ddram[(address + i) % 40];
	f->text[i] = '\0';
	return f->text;
}

static void word_breaks_at_a_space(struct kunit *test)
{
	static const char *const pairs[][2] = {
		{ "Front door is unlocked", "Front door is\nunlocked\n" },
		{ "Front door is up now", "Front door is up\nnow\n" },
		{ "Front door is up   now", "Front door is up\nnow\n" },
		{ "Front door is up\x20\nnow", "Front door is up\nnow\n" },
		{ "Front door is a bit", "Front door is a\nbit\n" },
		{ "Front door is up\tnow", "Front door is up\nnow\n" },
		{ "Front door 21.5\u00a0C", "Front door\n21.5\u00a0C\n" },
		{ "Front door is cafe\u0301", "Front door is\ncafé\n" },
		{ FULL "gh", FULL "\ngh\n" },
		{ "  " FULL, "  0123456789abcd\nef\n" },
		{ "a " FULL "gh", FULL "\ngh\n" },
		{ "one\nFront door is unlocked", "Front door is\nunlocked\n" },
		{ "Front door is up\n  now", "Front door is up\n  now\n" },
	};
	struct fixture *f = fixture_new(test, PANEL_16X2);
	unsigned int i;

	f->screen.overflow = TEXTLCD_WORD;
	for (i = 0; i < 2 * ARRAY_SIZE(pairs); i++) {
		f->screen.rtl = i % 2;
		write_page(f, pairs[i / 2][0]);
		KUNIT_EXPECT_STREQ_MSG(test, fixture_page(f), pairs[i / 2][1], "case %u", i);
	}
}

static void word_spans_files_and_fits_one_row(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X1);

	f->screen.overflow = TEXTLCD_WORD;
	REPLACE(f, "Front door is un");
	APPEND(f, "locked for now");
	APPEND(f, " ");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "unlocked for now\n");
	APPEND(f, "only");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "only\n");
}

static void marquee_right_to_left(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_MARQUEE;
	f->screen.rtl = true;
	REPLACE(f, FULL "ghij\nk");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), FULL "ghij\nk\n");
	KUNIT_EXPECT_STREQ(test, paint_row(f, 0, 0), "fedcba9876543210");
	KUNIT_EXPECT_STREQ(test, paint_row(f, 1, 0), "gfedcba987654321");
	KUNIT_EXPECT_STREQ(test, paint_row(f, 8, 0), "10   jihgfedcba9");
	KUNIT_EXPECT_STREQ(test, paint_row(f, 14, 0), "fedcba9876543210");

	REPLACE(f, "\e[1;16Hxy\n");
	KUNIT_EXPECT_STREQ(test, paint_row(f, 1, 0), "              yx");
}

static void clip_right_to_left(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_CLIP;
	f->screen.rtl = true;
	REPLACE(f, FULL "ghij");
	KUNIT_EXPECT_STREQ(test, paint_row(f, 0, 36), "jihgfedcba987654");
	KUNIT_EXPECT_EQ(test, textlcd_cursor_column(&f->screen), 35);

	APPEND(f, "\b\bI");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), FULL "ghIj\n\n");
	APPEND(f, "\e[2@");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), FULL "ghI  j\n\n");
	APPEND(f, "\b\e[K");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), FULL "gh\n\n");
	APPEND(f, "\b\b\e[1K");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "                 h\n\n");
}

static void erase_to_the_end_right_to_left(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.rtl = true;
	REPLACE(f, "0123456789abcde\e[J");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "0123456789abcde\n\n");
	/* This is clear(1), although home is the row's end here. */
	REPLACE(f, "\e[H\e[J");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "\n\n");
}

static void rows_hold_as_much_either_way(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	char line[300];
	int rtl;

	memset(line, 'x', sizeof(line));
	for (rtl = 0; rtl < 2; rtl++) {
		f->screen.rtl = rtl;
		f->screen.overflow = TEXTLCD_CLIP;
		fixture_write(f, TEXTLCD_TRUNCATE, line, sizeof(line));
		KUNIT_EXPECT_EQ(test, strlen(fixture_page(f)), 40 + 2);
		f->screen.overflow = TEXTLCD_MARQUEE;
		fixture_write(f, TEXTLCD_TRUNCATE, line, sizeof(line));
		KUNIT_EXPECT_EQ(test, strlen(fixture_page(f)), 256 + 2);
	}
}

static void insertion_lengthens_only_a_long_row(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_MARQUEE;
	REPLACE(f, FULL "\n" FULL "g\e[H\e[@\e[2H\e[@");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), " 0123456789abcde\n " FULL "g\n");
}

static struct kunit_case long_line_cases[] = {
	KUNIT_CASE(word_breaks_at_a_space),
	KUNIT_CASE(word_spans_files_and_fits_one_row),
	KUNIT_CASE(marquee_right_to_left),
	KUNIT_CASE(clip_right_to_left),
	KUNIT_CASE(erase_to_the_end_right_to_left),
	KUNIT_CASE(rows_hold_as_much_either_way),
	KUNIT_CASE(insertion_lengthens_only_a_long_row),
	{}
};

static struct kunit_suite long_line_suite = {
	.name = "textlcd-long-line",
	.test_cases = long_line_cases,
};

kunit_test_suite(long_line_suite);
