// SPDX-License-Identifier: GPL-2.0
/* Tests of when a marquee goes on from where it was, and when it starts again. */

#include <kunit/test.h>

#include "fixture.h"

#define TITLE	"Some Band - A Rather Long Song"
#define OTHER	"Another Band - Another Song"

static void write_page(struct kunit *test, struct fixture *f, const char *text)
{
	KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_REPLACE, text, strlen(text)));
}

/* A 16x2 on which @page has scrolled by four steps */
static struct fixture *under_way(struct kunit *test, const char *page)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_MARQUEE;
	write_page(test, f, page);
	fixture_wait(test, f, 4 * FIXTURE_STEP_MS);
	return f;
}

static void marquee_keeps_its_place_for_numbers_alone(struct kunit *test)
{
	static const char *const triples[][3] = {
		{ "Track 01 - Morning Song", "Track 01 - Morning Song", "k 01 - Morning S||" },
		{ "Track 01 - Morning Song", "Track 02 - Morning Song", "k 02 - Morning S||" },
		{ "Track 9 - Morning Song", "Track 10 - Morning Song", "k 10 - Morning S||" },
		{ "Track  9 - Morning Song", "Track 10 - Morning Song", "k 10 - Morning S||" },
		{ "12:59 - Morning Song", "23:00 - Morning Song", "0 - Morning Song||" },
		{ "Track 01 - Morning Song", "Track 02 - Evening Song", "Track 02 - Eveni||" },
		{ "Track 01 - Morning Song", "Track 01 - Morning Sonf", "Track 01 - Morni||" },
		{ "Track 01 - Morning Song", "Track 0A - Morning Song", "Track 0A - Morni||" },
		{ "Track 01 - Morning Song", "Track 01 - Morning Song 2", "Track 01 - Morni||" },
		{ "Track 01 - Morning Song", "Track 01 - Mornin gSong", "Track 01 - Morni||" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(triples); i++) {
		struct fixture *f = under_way(test, triples[i][0]);

		write_page(test, f, triples[i][1]);
		KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), triples[i][2]);
	}
}

static void marquee_waits_a_few_seconds_for_its_text(struct kunit *test)
{
	struct fixture *f = under_way(test, TITLE);

	write_page(test, f, OTHER);
	fixture_wait(test, f, TEXTLCD_ABSENCE_MS - 2 * FIXTURE_STEP_MS);
	write_page(test, f, TITLE);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), " Band - A Rather||");

	write_page(test, f, "\f");
	fixture_wait(test, f, TEXTLCD_ABSENCE_MS);
	write_page(test, f, TITLE);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "Some Band - A Ra||");
}

/* Each byte makes another long text, and there are more of those than positions. */
static void marquee_outlasts_its_own_halves(struct kunit *test)
{
	static const char text[] = "\e[H\e[K" TITLE " - " OTHER;
	struct fixture *f = fixture_new(test, PANEL_16X2);
	int second, i;

	f->screen.overflow = TEXTLCD_MARQUEE;
	f->pause_ms = 3 * FIXTURE_STEP_MS;
	for (second = 0; second < 3; second++) {
		for (i = 0; text[i]; i++) {
			f->now += NSEC_PER_MSEC;
			KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_STREAM, text + i, 1));
		}
		fixture_wait(test, f, 2 * FIXTURE_STEP_MS);
	}
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), " Band - A Rather||");
}

static void marquee_follows_its_text_to_another_row(struct kunit *test)
{
	struct fixture *f = under_way(test, "\n" TITLE "\n");

	APPEND(f, OTHER);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), " Band - A Rather|Another Band - A|");
}

static void marquee_is_not_robbed_by_its_twin(struct kunit *test)
{
	struct fixture *f = under_way(test, "\n" TITLE);

	write_page(test, f, TITLE "\n" TITLE);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "Some Band - A Ra| Band - A Rather|");
}

static void marquee_rests_again_when_an_alert_ends(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.overflow = TEXTLCD_MARQUEE;
	f->pause_ms = FIXTURE_ALERT_MS;
	write_page(test, f, TITLE);
	fixture_alert(f, TEXTLCD_TRUNCATE, "Door", 4);
	fixture_wait(test, f, FIXTURE_ALERT_MS + f->pause_ms - FIXTURE_STEP_MS);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "Some Band - A Ra||");
	fixture_wait(test, f, FIXTURE_STEP_MS);
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), "ome Band - A Rat||");
}

static void marquee_keeps_its_place_under_a_long_lasting_alert(struct kunit *test)
{
	struct fixture *f = under_way(test, TITLE);

	fixture_write_alert(f, 0, "Menu", 4);
	fixture_wait(test, f, 2 * TEXTLCD_ABSENCE_MS);
	KUNIT_EXPECT_NULL(test, fixture_end_alerts(f));
	KUNIT_EXPECT_STREQ(test, fixture_glass(test, f), " Band - A Rather||");
}

static struct kunit_case marquee_cases[] = {
	KUNIT_CASE(marquee_keeps_its_place_for_numbers_alone),
	KUNIT_CASE(marquee_waits_a_few_seconds_for_its_text),
	KUNIT_CASE(marquee_outlasts_its_own_halves),
	KUNIT_CASE(marquee_follows_its_text_to_another_row),
	KUNIT_CASE(marquee_is_not_robbed_by_its_twin),
	KUNIT_CASE(marquee_rests_again_when_an_alert_ends),
	KUNIT_CASE(marquee_keeps_its_place_under_a_long_lasting_alert),
	{}
};

static struct kunit_suite marquee_suite = {
	.name = "textlcd-marquee",
	.test_cases = marquee_cases,
};

kunit_test_suite(marquee_suite);
