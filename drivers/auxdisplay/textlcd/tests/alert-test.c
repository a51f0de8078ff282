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
 * to a file that stays open, and c closes the file that follows. w waits until an alert
 * that is closed has ended.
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
		f->text[textlcd_readback(f->oracle.screen, TEXTLCD_READ_UTF8, (u8 *)f->text)] = '\0';
		KUNIT_EXPECT_STREQ_MSG(test, f->text, story->glass, "painting %d", painting);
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
	KUNIT_CASE(alert_inherits_no_shift_and_no_glyph),
	KUNIT_CASE(alert_light_obeys_the_last_switch),
	{ }
};

static struct kunit_suite alert_suite = {
	.name = "textlcd-alert",
	.test_cases = alert_cases,
};

kunit_test_suite(alert_suite);
