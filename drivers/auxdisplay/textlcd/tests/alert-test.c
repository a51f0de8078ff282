// SPDX-License-Identifier: GPL-2.0
/* Tests of what an alert shares with the page beneath. The oracle judges each glass. */

#include <kunit/test.h>

#include "fixture.h"

static void write_alert(struct kunit *test, struct fixture *f, const char *text)
{
	fixture_write_alert(f, text, strlen(text));
	fixture_assert_paint(test, f);
}

static void close_alert(struct kunit *test, struct fixture *f)
{
	fixture_reopen_alert(f, TEXTLCD_TRUNCATE);
	fixture_assert_paint(test, f);
}

static void alert_like_the_page_sends_nothing(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "żółć\ntwo\n");
	fixture_assert_paint(test, f);
	write_alert(test, f, "żółć\n");
	KUNIT_EXPECT_TRUE(test, f->alert.showing);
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
	KUNIT_EXPECT_FALSE(test, f->alert.active);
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

static struct kunit_case alert_cases[] = {
	KUNIT_CASE(alert_like_the_page_sends_nothing),
	KUNIT_CASE(alert_that_is_blank_never_shows),
	KUNIT_CASE(alert_reveals_nothing_of_a_page_that_is_off),
	KUNIT_CASE(alert_has_the_slots_that_it_does_not_use),
	{ }
};

static struct kunit_suite alert_suite = {
	.name = "textlcd-alert",
	.test_cases = alert_cases,
};

kunit_test_suite(alert_suite);
