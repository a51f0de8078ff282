// SPDX-License-Identifier: GPL-2.0
/* Tests of what an alert shares with the page and with other alerts. */

#include <kunit/test.h>

#include <linux/ktime.h>

#include "fixture.h"

static void write_alert(struct kunit *test, struct fixture *f, const char *text)
{
	fixture_write_alert(f, 0, text, strlen(text));
	fixture_assert_paint(test, f);
}

static void close_alert(struct kunit *test, struct fixture *f)
{
	fixture_reopen_alert(f, 0, TEXTLCD_TRUNCATE);
	fixture_assert_paint(test, f);
}

static void alert_like_the_page_sends_nothing(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "żółć\ntwo\n");
	fixture_assert_paint(test, f);
	write_alert(test, f, "żółć\n");
	KUNIT_EXPECT_PTR_NE(test, textlcd_alerts_top(&f->alerts), &f->screen);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 0);
	write_alert(test, f, "two\n");
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 0);
	close_alert(test, f);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 0);
}

static void alert_that_is_blank_never_shows(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "one");
	fixture_assert_paint(test, f);
	write_alert(test, f, "\n");
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 0);
	close_alert(test, f);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 0);
	KUNIT_EXPECT_TRUE(test, list_empty(&f->alerts.list));
}

static void alert_reveals_nothing_of_a_page_that_is_off(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "one\nsecret\e[Ld");
	fixture_assert_paint(test, f);
	write_alert(test, f, "a\n");
	KUNIT_EXPECT_TRUE(test, f->frame.control[0] & HD44780_CONTROL_DISPLAY);
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0][0x40], ' ');
}

static void alert_has_the_slots_that_it_does_not_use(struct kunit *test)
{
	static const u8 rows[TEXTLCD_GLYPH_ROWS] = { 0x15 };
	struct fixture *f = fixture_new(test, PANEL_16X2);
	unsigned int slot;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		textlcd_screen_define(&f->screen, slot, rows, sizeof(rows));
	write_alert(test, f, "\1ż\2\e[LG20a;");
	KUNIT_EXPECT_EQ(test, f->frame.cgram[1 * TEXTLCD_GLYPH_ROWS], 0x15);
	KUNIT_EXPECT_LT(test, f->frame.ddram[0][1], TEXTLCD_GLYPHS);
	KUNIT_EXPECT_EQ(test, f->frame.cgram[2 * TEXTLCD_GLYPH_ROWS], 0x0a);
	KUNIT_EXPECT_EQ(test, f->screen.glyphs[2][0], 0x15);
}

/*
 * Each step is a letter and a text. > and + write as the shell's > and >> do. 0 and 1 write
 * to a file that stays open, and c closes the file that follows. p is a pause in the writes
 * of file 0. w waits until an alert that is closed has ended.
 */
struct story {
	const char *name;
	const char *steps[6];
	const char *glass;
};

/* Each begins on a page that says "page". */
static const struct story stories[] = {
	{ "no text is inherited", { ">Door", ">\e[KFire" }, "Fire\n\n" },
	{ "nor a place", { ">a\nb", ">\e[Cx" }, " x\n\n" },
	{ "a newer one replaces", { ">Door", ">Fire", "w" }, "page\n\n" },
	{ "a blank one ends it", { ">Door", ">\n" }, "page\n\n" },
	{ "a mode keeps its text", { ">Door", ">\e[LB\n", "+!" }, "Door!\n\n" },
	{ "also while its file is open", { ">Gate", "0\e[L+", "p" }, "Gate\n\n" },
	{ "and once that is closed", { ">Gate", "0\e[L+", "p", "c0" }, "Gate\n\n" },
	{ "a move covers nothing", { "0\e[2H", "p" }, "page\n\n" },
	{ "a blank page does", { "0\f", "p" }, "\n\n" },
	{ "appending adds", { ">Door\n", "+bell" }, "Door\nbell\n" },
	{ "or begins", { ">Door", "w", "+bell" }, "bell\n\n" },
	{ "the newest shows", { "0Menu", ">Door" }, "Door\n\n" },
	{ "an open one returns", { "0Menu", ">Door", "w" }, "Menu\n\n" },
	{ "also after a blank one", { "0Menu", ">Door", ">\n" }, "Menu\n\n" },
	{ "which does not end it", { "0Menu", ">\n" }, "Menu\n\n" },
	{ "nor does a mode", { "0Menu", ">\e[Ld" }, "Menu\n\n" },
	{ "it is written unseen", { "0Menu", ">Door", "0\fItem" }, "Door\n\n" },
	{ "and returns so", { "0Menu", ">Door", "0 2", "w" }, "Menu 2\n\n" },
	{ "appending spares it", { "0Menu", ">Door", "+bell", "w" }, "Menu\n\n" },
	{ "unless it shows", { "0Menu", "+!", "w" }, "Menu!\n\n" },
	{ "a closed one does not return", { "0Menu", ">Door", "c0", ">\n" }, "page\n\n" },
	{ "nor one that was replaced", { ">Door", "0Menu", "0\f", "c0" }, "page\n\n" },
	{ "the first write decides", { "1one", "0two", "1!" }, "two\n\n" },
	{ "the next newest returns", { "1one", "0two", ">Door", "w" }, "two\n\n" },
	{ "after the time of the newer", { "1one", "0two", "c0" }, "two\n\n" },
	{ "and then the older", { "1one", "0two", "c0", "w" }, "one\n\n" },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, name);

static void take_step(struct fixture *f, const char *step)
{
	const char *text = step + 1;

	if (*step == '>' || *step == '+')
		fixture_alert(f, *step == '>' ? TEXTLCD_TRUNCATE : TEXTLCD_APPEND, text,
			      strlen(text));
	else if (*step == 'c')
		fixture_reopen_alert(f, *text - '0', TEXTLCD_TRUNCATE);
	else if (*step == 'p')
		textlcd_page_end(&f->alert_streams[0]);
	else if (*step == 'w')
		f->now = ktime_add_ms(f->now, FIXTURE_ALERT_MS);
	else
		fixture_write_alert(f, *step - '0', text, strlen(text));
}

static void alert_story(struct kunit *test)
{
	const struct story *story = test->param_value;
	struct fixture *f = fixture_new(test, PANEL_16X2);
	const char *const *step;
	int painting;

	/* With O_NONBLOCK, all the steps may come before a single snapshot. */
	for (painting = 0; painting < 2; painting++) {
		REPLACE(f, "page");
		for (step = story->steps; *step; step++) {
			take_step(f, *step);
			if (painting)
				fixture_assert_paint(test, f);
		}
		fixture_assert_paint(test, f);
		KUNIT_EXPECT_STREQ_MSG(test, fixture_read(f, f->oracle.screen, TEXTLCD_READ_UTF8),
				       story->glass, "painting %d", painting);
		KUNIT_EXPECT_NULL(test, fixture_end_alerts(f));
	}
}

static void alert_that_a_mode_keeps_has_its_glyphs(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	take_step(f, ">\e[LG215;\2Door");
	take_step(f, ">\e[LB");
	fixture_assert_paint(test, f);
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0][0], 2);
	KUNIT_EXPECT_EQ(test, f->frame.cgram[2 * TEXTLCD_GLYPH_ROWS], 0x15);
}

static void alert_that_a_mode_keeps_has_its_shift_and_its_fields(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	take_step(f, ">Door \e[2{abc\e[}\e[LL");
	fixture_wait(test, f, FIXTURE_STEP_MS);
	take_step(f, ">\e[LB");
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "oor bc||");
}

#define WASHING	"Washing machine has finished, 40 degrees"

/* A > sends @text to a 16x2. The glass shows @first, and after @steps steps, @last. */
static const struct long_alert {
	const char *name;
	enum textlcd_overflow overflow;
	const char *text;
	const char *first;
	unsigned int steps;
	const char *last;
} long_alerts[] = {
	{ "wrap", TEXTLCD_WRAP, WASHING "\n", "Washing machine|has finished, 40|",
	  10, "Washing machine|ed, 40 degrees|" },
	{ "a blank at the edge", TEXTLCD_WRAP, "0123456789abcdef0123456789abcdef x",
	  "0123456789abcdef|0123456789abcdef|", 4, "0123456789abcdef|456789abcdef x|" },
	{ "word", TEXTLCD_WORD, "The washing machine has finished\n",
	  "The washing|machine has fini|", 6, "The washing|e has finished|" },
	{ "marquee", TEXTLCD_MARQUEE, WASHING, "Washing machine||", 26, "ed, 40 degrees||" },
	{ "clip", TEXTLCD_CLIP, WASHING, "Washing machine||", 1, "Washing machine||" },
	{ "a field", TEXTLCD_CLIP, "\e[4{Doorbell", "Door||", 6, "ll||" },
	{ "a second line", TEXTLCD_WRAP, "Hall\n" WASHING, "Washing machine|has finished, 40|",
	  10, "Washing machine|ed, 40 degrees|" },
	{ "lines scroll", TEXTLCD_WRAP, "Hall\nWashing machine has", "Washing machine|has|",
	  1, "Washing machine|has|" },
	{ "padding is no text", TEXTLCD_WRAP, "Door                             \x20\nHall",
	  "Door|Hall|", 1, "Door|Hall|" },
};

KUNIT_ARRAY_PARAM_DESC(long_alert, long_alerts, name);

static void alert_is_read_to_its_end(struct kunit *test)
{
	const struct long_alert *each = test->param_value;
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = each->overflow;
	REPLACE(f, "page");
	fixture_alert(f, TEXTLCD_TRUNCATE, each->text, strlen(each->text));
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), each->first);
	fixture_wait(test, f, each->steps * FIXTURE_STEP_MS);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), each->last);
	fixture_wait(test, f, FIXTURE_STEP_MS);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "page||");
}

static void alert_starts_afresh_over_the_page_but_not_over_itself(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_MARQUEE;
	REPLACE(f, WASHING);
	fixture_wait(test, f, 8 * FIXTURE_STEP_MS);
	take_step(f, ">" WASHING);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "Washing machine||");
	fixture_wait(test, f, 16 * FIXTURE_STEP_MS);
	take_step(f, ">" WASHING);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "has finished, 40||");
}

static void alert_waits_for_its_marquee_within_a_limit(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->pause_ms = 2 * TEXTLCD_ALERT_READ_MS;
	take_step(f, ">" WASHING);
	fixture_wait(test, f, TEXTLCD_ALERT_READ_MS - FIXTURE_STEP_MS);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "Washing machine|has finished, 40|");
	fixture_wait(test, f, FIXTURE_STEP_MS);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "||");
}

static void alert_takes_padded_pages_as_the_page_does(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	take_step(f, "0one             two            2");
	take_step(f, "0three           four           4");
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "three|four           4|");
}

static void alert_inherits_no_shift_and_no_glyph(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	take_step(f, ">\e[LG71f;Door\e[LL\e[LL");
	take_step(f, ">\e[1;1HFire");
	fixture_assert_paint(test, f);
	KUNIT_EXPECT_EQ(test, f->frame.shift, 0);
	KUNIT_EXPECT_EQ(test, f->oracle.screen->defined, 0);
}

/* Also where a switch sets what was set already, and no snapshot comes between two */
static void alert_light_obeys_the_last_switch(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	take_step(f, "0Menu\e[L-");
	REPLACE(f, "\e[L+");
	fixture_assert_paint(test, f);
	KUNIT_EXPECT_TRUE(test, f->oracle.screen->backlight);

	REPLACE(f, "\e[L+");
	take_step(f, "0\e[L-");
	fixture_assert_paint(test, f);
	KUNIT_EXPECT_FALSE(test, f->oracle.screen->backlight);
}

static struct kunit_case alert_cases[] = {
	KUNIT_CASE(alert_like_the_page_sends_nothing),
	KUNIT_CASE(alert_that_is_blank_never_shows),
	KUNIT_CASE(alert_reveals_nothing_of_a_page_that_is_off),
	KUNIT_CASE(alert_has_the_slots_that_it_does_not_use),
	KUNIT_CASE_PARAM(alert_story, story_gen_params),
	KUNIT_CASE(alert_that_a_mode_keeps_has_its_glyphs),
	KUNIT_CASE(alert_that_a_mode_keeps_has_its_shift_and_its_fields),
	KUNIT_CASE_PARAM(alert_is_read_to_its_end, long_alert_gen_params),
	KUNIT_CASE(alert_starts_afresh_over_the_page_but_not_over_itself),
	KUNIT_CASE(alert_waits_for_its_marquee_within_a_limit),
	KUNIT_CASE(alert_takes_padded_pages_as_the_page_does),
	KUNIT_CASE(alert_inherits_no_shift_and_no_glyph),
	KUNIT_CASE(alert_light_obeys_the_last_switch),
	{ }
};

static struct kunit_suite alert_suite = {
	.name = "textlcd-alert",
	.test_cases = alert_cases,
};

kunit_test_suite(alert_suite);
