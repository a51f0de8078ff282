// SPDX-License-Identifier: GPL-2.0
/* What must hold for every stream and every fault, tried on seeded random ones. */

#include <kunit/test.h>
#include <linux/ktime.h>
#include <linux/prandom.h>
#include <linux/sched.h>

#include "fixture.h"

#define ROUNDS		1000
#define PANEL_ROUNDS	250

struct stream {
	struct rnd_state rnd;
	size_t count;
	u8 bytes[400];
};

static u32 below(struct stream *s, u32 limit)
{
	return prandom_u32_state(&s->rnd) % limit;
}

static void next_numbers(struct stream *s, size_t count)
{
	for (s->count = 0; s->count < count; s->count++)
		s->bytes[s->count] = below(s, 256);
	cond_resched();
}

/* Random bytes alone would hardly ever make a sequence. */
static void next_stream(struct stream *s)
{
	static const char *const pieces[] = {
		"Hello", "0123456789abcdef", " ", "\n", "\r\n", "\r", "\t", "\b", "\f", "\1", "\7",
		"ż", "ółć", "Привет", "▁▂▃▄", "ガンダム", "か\u3099",
		"☀\ufe0f", "🔋", "°", "€", "e\u0301", "\u0308", "\uf002", "\xff\xfe",
		"\xe2\x82", "\xf0\x9f\x98\x80", "\e", "\e[", "\e[L", ";", "2", "\e[H", "\e[2;9H",
		"\e[A", "\e[B", "\e[30C", "\e[D", "\e[J", "\e[1J", "\e[2J", "\e[K", "\e[1K", "\e7",
		"\e8", "\ec", "\e[1m", "\e]0;", "\e[?25h", "\e[LC", "\e[Lc", "\e[LB", "\e[Ld",
		"\e[LD", "\e[LL", "\e[LR", "\e[Ll", "\e[Lr", "\e[Lk", "\e[Ln", "\e[LN", "\e[LF",
		"\e[Lf", "\e[LI", "\e[Lx30y3;", "\e[LG1011f0a04;", "\e[LG70102030405060708;",
		"\e[2@", "\e[3P", "\e[1L", "\e[M", "\e[2;3r", "\e[9b", "\eM", "\e[4h", "\e[?7l",
		"\e(0", "\e)0", "\e(B", "\x0e", "\x0f", "lqxk", "\e[3{", "\e[{", "\e[}",
		"\e[5{Привет, мир\e[}", "\e[2{żółw\e[}", "\e[9{0123456789abcdef",
	};
	unsigned int n = below(s, 20);

	for (s->count = 0; n; n--) {
		const char *piece = pieces[below(s, ARRAY_SIZE(pieces))];

		if (!below(s, 8)) {
			s->bytes[s->count++] = below(s, 256);
		} else if (s->count + strlen(piece) + n < sizeof(s->bytes)) {
			memcpy(s->bytes + s->count, piece, strlen(piece));
			s->count += strlen(piece);
		}
	}
	cond_resched();
}

static void run_event(struct kunit *test, struct fixture *f, struct stream *s,
		      enum fixture_event event)
{
	const char *fault;

	if (event <= EVENT_RESEND || event == EVENT_UNPLUG)
		next_stream(s);
	else
		next_numbers(s, 2 + below(s, event == EVENT_REFERENCE ? 40 : 8));

	fault = fixture_event(f, event, s->bytes, s->count);
	KUNIT_ASSERT_NULL_MSG(test, fault, "%s, on the %s %dx%d with interface %d; event %d: %*pE",
			      fault, f->panel.controller->name, f->panel.geo.columns,
			      f->panel.geo.rows, f->panel.interface, event,
			      (int)s->count, s->bytes);
}

/* A write of any kind, or a change of a setting */
static void run_writer(struct kunit *test, struct fixture *f, struct stream *s)
{
	enum fixture_event event = below(s, 3) ? below(s, EVENT_REOPEN + 1) : EVENT_SETTING;

	/* Alerts are made rare and short, or they would hide most of what the page does. */
	if ((event == EVENT_ALERT || event == EVENT_ALERT_STREAM) &&
	    below(s, textlcd_alerts_top(&f->alerts) == &f->screen ? 6 : 2))
		event = EVENT_REPLACE;
	f->now = ktime_add_ms(f->now, FIXTURE_STEP_MS / 2);
	run_event(test, f, s, event);
}

static void property_edits_match_the_reference(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct stream s;
	int panel, round;

	prandom_seed_state(&s.rnd, 1);
	for (panel = 0; panel < PANEL_COUNT; panel++) {
		fixture_init(f, panel);
		for (round = 0; round < PANEL_ROUNDS / 2; round++)
			run_event(test, f, &s, EVENT_REFERENCE);
	}
}

/* It also does so after each step of a check-up, and a second paint sends nothing. */
static void property_the_glass_shows_the_page(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct stream s;
	int panel, round;

	prandom_seed_state(&s.rnd, 2);
	for (panel = 0; panel < PANEL_COUNT; panel++) {
		fixture_init(f, panel);
		for (round = 0; round < PANEL_ROUNDS; round++) {
			run_writer(test, f, &s);
			if (!below(&s, 2))
				run_event(test, f, &s, below(&s, 16) ? EVENT_CHECKUP_STEP :
								       EVENT_RESTART);

			fixture_paint(f, TEXTLCD_TRUST);
			KUNIT_ASSERT_EQ_MSG(test, f->mock.sent_count, 0, "panel %d round %d", panel,
					    round);
		}
		KUNIT_EXPECT_NULL_MSG(test, fixture_end_alerts(f), "panel %d", panel);
		KUNIT_EXPECT_EQ_MSG(test, f->link.mismatches, 0, "panel %d", panel);
		KUNIT_EXPECT_EQ_MSG(test, f->link.polls > 0, f->panel.readable, "panel %d", panel);
	}
}

static void property_a_bus_error_never_shows(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct stream s;
	int panel, round;

	prandom_seed_state(&s.rnd, 5);
	for (panel = 0; panel < PANEL_COUNT; panel++) {
		fixture_init(f, panel);
		for (round = 0; round < PANEL_ROUNDS / 5; round++) {
			f->mock.fail_in = 1 + below(&s, 60);
			while (f->mock.fail_in) {
				if (below(&s, 2))
					run_writer(test, f, &s);
				else
					run_event(test, f, &s, EVENT_CHECKUP_STEP);
				KUNIT_ASSERT_FALSE_MSG(test, f->disturbed, "panel %d", panel);
			}
		}
	}
}

/* Whatever the writers do before it and between its steps */
static void property_one_checkup_mends_any_fault(struct kunit *test)
{
	static const enum fixture_event faults[] = {
		EVENT_NOISE, EVENT_NOISE, EVENT_NOISE, EVENT_POWER_DIP, EVENT_UNPLUG,
	};
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct stream s;
	int panel, round;

	prandom_seed_state(&s.rnd, 6);
	for (panel = 0; panel < PANEL_COUNT; panel++) {
		fixture_init(f, panel);
		for (round = 0; round < PANEL_ROUNDS / 5; round++) {
			run_writer(test, f, &s);
			run_event(test, f, &s, faults[below(&s, ARRAY_SIZE(faults))]);
			do {
				if (!below(&s, 8))
					run_writer(test, f, &s);
				run_event(test, f, &s, EVENT_CHECKUP_STEP);
			} while (f->link.step != TEXTLCD_CHECK_NOTHING);
			KUNIT_ASSERT_FALSE_MSG(test, f->disturbed, "panel %d round %d", panel,
					       round);
		}
	}
}

/* The oracle is worth something only if it objects to each of these. */
static void property_the_oracle_sees_a_wrong_glass(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct model *chip = &f->mock.chips[0];
	const struct {
		u8 *byte;
		u8 value;
		const char *fault;
	} cases[] = {
		{ &chip->ddram[0x40], 'x', "a character of the ROM is wrong" },
		{ &chip->ddram[0x0f], 'x', "a character of the ROM is wrong" },
		{ &chip->ddram[0x01], 'z', "a stand-in shows, but a slot is free" },
		{ &chip->cgram[0x3f], 0x1f, "a drawn character is wrong" },
		{ &chip->cgram[0x08], 0x00, "a glyph of the user's is wrong" },
		{ &chip->address, 0x00, "the cursor is in the wrong place" },
		{ &chip->function, 0x20, "the line mode is wrong" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		fixture_init(f, PANEL_16X2);
		REPLACE(f, "\e[LC\e[LG11f;aż\1\nb");
		fixture_paint(f, TEXTLCD_TRUST);
		KUNIT_ASSERT_NULL(test, fixture_fault(f));

		*cases[i].byte = cases[i].value;
		fixture_paint(f, TEXTLCD_TRUST);
		KUNIT_EXPECT_STREQ(test, fixture_fault(f) ?: "", cases[i].fault);
	}
}

static void property_a_page_can_be_written_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_20X4);
	u8 *page = kunit_kmalloc(test, TEXTLCD_PAGE_BYTES, GFP_KERNEL);
	struct stream s;
	size_t round, size;

	KUNIT_ASSERT_NOT_NULL(test, page);
	prandom_seed_state(&s.rnd, 3);
	for (round = 0; round < ROUNDS; round++) {
		fixture_set(f, below(&s, 256), below(&s, 256));
		next_stream(&s);
		fixture_write(f, below(&s, 3), s.bytes, s.count);

		size = textlcd_readback(&f->screen, textlcd_read_form_of(&f->screen), page);
		fixture_write(f, TEXTLCD_TRUNCATE, page, size);
		fixture_page(f);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(f->text, page, size), 0, "round %zu: %*pE", round,
				    (int)size, page);
	}
}

static void property_no_garbage_wedges_the_terminal(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	struct stream s;
	int round;

	prandom_seed_state(&s.rnd, 4);
	for (round = 0; round < ROUNDS; round++) {
		next_stream(&s);
		fixture_write(f, below(&s, 3), s.bytes, s.count);
		REPLACE(f, "ok\n");
		KUNIT_ASSERT_STREQ_MSG(test, fixture_page(f), "ok\n\n", "%*pE", (int)s.count,
				       s.bytes);
	}
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE(property_the_oracle_sees_a_wrong_glass),
	KUNIT_CASE_SLOW(property_edits_match_the_reference),
	KUNIT_CASE_SLOW(property_the_glass_shows_the_page),
	KUNIT_CASE_SLOW(property_a_bus_error_never_shows),
	KUNIT_CASE_SLOW(property_one_checkup_mends_any_fault),
	KUNIT_CASE_SLOW(property_a_page_can_be_written_back),
	KUNIT_CASE_SLOW(property_no_garbage_wedges_the_terminal),
	{}
};

static struct kunit_suite property_suite = {
	.name = "textlcd-property",
	.test_cases = property_cases,
};

kunit_test_suite(property_suite);
