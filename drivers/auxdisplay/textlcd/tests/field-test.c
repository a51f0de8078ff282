// SPDX-License-Identifier: GPL-2.0
/* Tests of fields, which pad or scroll a text within some cells of a row. */

#include <kunit/test.h>

#include "fixture.h"

#define TITLE	"Some Band - A Rather Long Song"
#define FIELD	"\e[8{" TITLE "\e[}"
#define PLAYER	"> " FIELD " 12:05"
#define FULL	"0123456789abcdef"

/* A > writes @input to a 16x2. @glass is what shows after five steps, and @page reads back. */
struct field_case {
	const char *name;
	const char *input;
	const char *glass;
	const char *page;
};

static const struct field_case table[] = {
	{ "a long text scrolls", PLAYER, "> Band - A 12:05||", PLAYER "\n\n" },
	{ "a short one is padded", "\e[8{Song\e[}x", "Song    x||", "Song    x\n\n" },
	{ "or fits", "\e[4{Song\e[}x", "Songx||", "Songx\n\n" },
	{ "its own padding is no text", "\e[4{Song    \e[}x", "Songx||", "Songx\n\n" },
	{ "an empty one erases", "abcdef\r\e[3{\e[}x", "   xef||", "   xef\n\n" },
	{ "no width is the rest", "abcdefgh\e[{" TITLE "\e[}x", "abcdefghBand - A|x|",
	  "abcdefgh" FIELD "\nx\n" },
	{ "and so is too much", "abcdefgh\e[99{" TITLE, "abcdefghBand - A||",
	  "abcdefgh" FIELD "\n\n" },
	{ "a full row wraps first", FULL FIELD, FULL "|Band - A|", FULL "\n" FIELD "\n" },
	{ "a newline ends it", "\e[8{" TITLE "\nx", "Band - A|x|", FIELD "\nx\n" },
	{ "a move ends it", "\e[8{" TITLE "\e[Cx", "Band - A x||", FIELD " x\n\n" },
	{ "another field ends it", "\e[8{" TITLE FIELD, "Band - ABand - A||", FIELD FIELD "\n\n" },
	{ "an erase ends it", "\e[8{" TITLE "\e[2Jx", "        x||", "        x\n\n" },
	{ "a mode does not", "\e[8{Some \e[1mBand\e[L+ - A Rather Long Song", "Band - A||",
	  FIELD "\n\n" },
	{ "an end alone is nothing", "ab\e[}c", "abc||", "abc\n\n" },
	{ "it takes repeats", "\e[2{ab\e[4bc\e[}", "bc||", "\e[2{abbbbbc\e[}\n\n" },
	{ "and accents", "\e[1{abcdefe\u0301\e[}\u0301", "f||", "\e[1{abcdefé\e[}\n\n" },
	{ "a third stands still", "\e[2{abcdefg\e[2{hijklmn\e[2{opqrstu", "fgmnop||",
	  "\e[2{abcdefg\e[}\e[2{hijklmn\e[}op\n\n" },
	{ "its neighbours may change", PLAYER "\r=\e[11G\e[K 1:00\r\e[C\e[X", "= Band - A 1:00||",
	  "= " FIELD " 1:00\n\n" },
	{ "it moves with its row", "\n" PLAYER "\nx", "> Band - A 12:05|x|", PLAYER "\nx\n" },
	{ "a write to it ends it", PLAYER "\e[10Gx", "> Some Bax 12:05||", "> Some Bax 12:05\n\n" },
	{ "so does an erase", PLAYER "\e[10G\e[K", "> Some Ba||", "> Some Ba\n\n" },
	{ "even of a blank", PLAYER "\e[7G\e[X", "> Some Ban 12:05||", "> Some Ban 12:05\n\n" },
	{ "or a push", FIELD "\r\e[@", " Some Ban||", " Some Ban\n\n" },
	{ "it can be inserted", "ab\r\e[4h" FIELD, "Band - Aab||", FIELD "ab\n\n" },
	{ "padding spares it", "\n" FIELD "\e[H" FULL " \x20\n", FULL "|Band - A|",
	  FULL "\n" FIELD "\n" },
};

KUNIT_ARRAY_PARAM_DESC(field, table, name);

static void write_page(struct fixture *f, const char *text)
{
	fixture_write(f, TEXTLCD_TRUNCATE, text, strlen(text));
}

static const char *after_steps(struct kunit *test, struct fixture *f, unsigned int steps)
{
	fixture_wait(test, f, steps * FIXTURE_STEP_MS);
	return fixture_glass(test, f);
}

static void fields(struct kunit *test)
{
	const struct field_case *each = test->param_value;
	struct fixture *f = fixture_new(test, PANEL_16X2), *copy = fixture_new(test, PANEL_16X2);

	write_page(f, each->input);
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 5), each->glass);
	KUNIT_EXPECT_STREQ(test, fixture_page(f), each->page);

	write_page(copy, fixture_page(f));
	KUNIT_EXPECT_STREQ(test, after_steps(test, copy, 5), each->glass);
}

static void field_scrolls_whatever_the_overflow(struct kunit *test)
{
	enum textlcd_overflow overflow;

	for (overflow = TEXTLCD_WRAP; overflow <= TEXTLCD_WORD; overflow++) {
		struct fixture *f = fixture_new(test, PANEL_16X2);

		f->screen.overflow = overflow;
		REPLACE(f, "> \e[10{Some Band-Aid\e[}abcdef");
		KUNIT_EXPECT_STREQ(test, after_steps(test, f, 5),
				   overflow == TEXTLCD_WORD ? "> Band-Aid|abcdef|" :
				   overflow == TEXTLCD_WRAP ? "> Band-Aid  abcd|ef|" :
							      "> Band-Aid  abcd||");
	}
}

static void field_beyond_the_glass_is_lost(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_CLIP;
	REPLACE(f, FULL FIELD "x");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), FULL "x\n\n");
}

static void field_runs_right_to_left(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.rtl = true;
	REPLACE(f, "ab\e[4{0123456789\e[}c");
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 2), "         c5432ba||");
	KUNIT_EXPECT_STREQ(test, fixture_page(f), "ab\e[4{0123456789\e[}c\n\n");
}

static void field_has_256_characters(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "\e[4{a\e[254bbc\e[}d");
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 254), "ab  d||");
}

static void field_step_sends_only_its_cells(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	unsigned int i;

	REPLACE(f, "> \e[4{abcdefgh\e[} 12:05");
	fixture_wait(test, f, FIXTURE_STEP_MS);
	KUNIT_ASSERT_EQ(test, f->mock.sent_count, 5);
	KUNIT_EXPECT_EQ(test, f->mock.sent[0], HD44780_SET_DDRAM | 2);
	for (i = 0; i < 4; i++)
		KUNIT_EXPECT_EQ(test, f->mock.sent[1 + i], 0x100 | ('b' + i));
}

static void field_written_again_in_pieces_sends_nothing(struct kunit *test)
{
	static const char page[] = "\f" PLAYER "\n\e[3{abcd\e[}\e[{" TITLE "\n";
	struct fixture *f = fixture_new(test, PANEL_16X2);
	int i;

	write_page(f, page);
	fixture_wait(test, f, 3 * FIXTURE_STEP_MS);
	for (i = 0; page[i]; i++) {
		KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_STREAM, page + i, 1));
		KUNIT_ASSERT_EQ_MSG(test, f->mock.sent_count, 0, "byte %d", i);
	}
}

static void field_that_is_open_shows_and_keeps_others_out(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_STREAM, "\e[H\e[4{ab", 9));
	APPEND(f, "x");
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "ab  x||");
	KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_STREAM, "cde", 3));
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 1), "bcdex||");
}

/* The fields of both pages are too many, so the last page has to go. */
static void field_fits_twice_in_each_row_of_each_page(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_20X4);

	REPLACE(f, "\e[1{ab\e[1{cd\n\e[1{ef\e[1{gh\n\e[1{ij\e[1{kl\n\e[1{mn\e[1{op\n");
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 1), "bd|fh|jl|np|");
	KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_STREAM, "\f\e[5G\e[1{qr\e[}", 14));
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 1), "    r||||");
}

static void field_is_not_for_charlcd(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	CHARLCD(f, "\e[2{abcd\e[}e");
	KUNIT_EXPECT_STREQ(test, after_steps(test, f, 1), "abcde||");
	REPLACE(f, PLAYER);
	KUNIT_EXPECT_STREQ(test, fixture_read(f, &f->screen, TEXTLCD_READ_CHARLCD),
			   "> Some Ban 12:05\n\n");
}

static struct kunit_case field_cases[] = {
	KUNIT_CASE_PARAM(fields, field_gen_params),
	KUNIT_CASE(field_scrolls_whatever_the_overflow),
	KUNIT_CASE(field_beyond_the_glass_is_lost),
	KUNIT_CASE(field_runs_right_to_left),
	KUNIT_CASE(field_has_256_characters),
	KUNIT_CASE(field_step_sends_only_its_cells),
	KUNIT_CASE(field_written_again_in_pieces_sends_nothing),
	KUNIT_CASE(field_that_is_open_shows_and_keeps_others_out),
	KUNIT_CASE(field_fits_twice_in_each_row_of_each_page),
	KUNIT_CASE(field_is_not_for_charlcd),
	{}
};

static struct kunit_suite field_suite = {
	.name = "textlcd-field",
	.test_cases = field_cases,
};

kunit_test_suite(field_suite);
