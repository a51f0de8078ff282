// SPDX-License-Identifier: GPL-2.0
/* Tests of which instructions the painter sends. */

#include <kunit/test.h>

#include "fixture.h"

#define DATA(byte)	(0x100 | (byte))

static void expect_sent(struct kunit *test, struct fixture *f, const u16 *ops, unsigned int count)
{
	fixture_paint(f, TEXTLCD_TRUST);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, count);
	KUNIT_EXPECT_MEMEQ(test, f->mock.sent, ops, count * sizeof(*ops));
	KUNIT_EXPECT_STREQ(test, fixture_fault(f) ?: "", "");
}

#define EXPECT_SENT(test, f, ...) do { \
	static const u16 ops[] = { __VA_ARGS__ }; \
	expect_sent(test, f, ops, ARRAY_SIZE(ops)); \
} while (0)

static void painter_starts_by_the_datasheet(struct kunit *test)
{
	static const u16 ops[] = { 0x30, 0x30, 0x30, 0x20, 0x28, 0x08, 0x01, 0x06, 0x0c };
	struct fixture *f = fixture_new(test, PANEL_16X2);

	KUNIT_EXPECT_EQ(test, f->mock.sent_count, ARRAY_SIZE(ops));
	KUNIT_EXPECT_MEMEQ(test, f->mock.sent, ops, sizeof(ops));
}

static void painter_sends_only_changes(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_20X4);

	REPLACE(f, "Temp 21C\nWind 3");
	fixture_paint(f, TEXTLCD_TRUST);
	fixture_paint(f, TEXTLCD_TRUST);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 0);

	REPLACE(f, "Temp 22C\nWind 3");
	EXPECT_SENT(test, f, 0x86, DATA('2'));
	REPLACE(f, "\e[LG10000000000000000;");
	fixture_paint(f, TEXTLCD_TRUST);
	REPLACE(f, "\e[LG100000000ff000000;");
	EXPECT_SENT(test, f, 0x4c, DATA(0x1f));
}

static void painter_streams_a_full_page(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_20X4);
	char page[80];

	memset(page, 'x', sizeof(page));
	fixture_write(f, TEXTLCD_TRUNCATE, page, sizeof(page));
	fixture_paint(f, TEXTLCD_TRUST);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 81);

	REPLACE(f, "\n");
	EXPECT_SENT(test, f, 0x01);
}

static void painter_moves_and_shifts(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "\e[LCab");
	EXPECT_SENT(test, f, 0x80, DATA('a'), DATA('b'), 0x0e);
	REPLACE(f, "\e[Ll");
	EXPECT_SENT(test, f, 0x10);
	REPLACE(f, "\e[Lr");
	EXPECT_SENT(test, f, 0x14);
	f->screen.shift = 38;
	EXPECT_SENT(test, f, 0x1c, 0x1c);
	f->screen.shift = 0;
	EXPECT_SENT(test, f, 0x02, 0x82);

	f->screen.autoshift = true;
	APPEND(f, "cd");
	EXPECT_SENT(test, f, 0x07, DATA('c'), DATA('d'));
	KUNIT_EXPECT_EQ(test, f->mock.chips[0].shift, 2);
}

static void painter_empties_a_slot_before_it_draws(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.limits.glyph_slots = 1;
	REPLACE(f, "▁");
	fixture_paint(f, TEXTLCD_TRUST);
	REPLACE(f, "a▂");
	EXPECT_SENT(test, f, 0x80, DATA('a'), 0x46, DATA(0x1f), 0x81, DATA(0));
}

static void painter_blanks_a_cell_while_its_slot_changes_hands(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.limits.glyph_slots = 1;
	REPLACE(f, "\e[LG00000000000000001;\0");
	fixture_paint(f, TEXTLCD_TRUST);
	REPLACE(f, "▁");
	EXPECT_SENT(test, f, 0x80, DATA(' '), 0x47, DATA(0x1f), 0x80, DATA(0));
	REPLACE(f, "\0");
	EXPECT_SENT(test, f, 0x80, DATA(' '), 0x47, DATA(0x01), 0x80, DATA(0));
}

/* From 8-bit mode, from 4-bit mode, and from half-way through a byte with each nibble */
static void painter_restarts_from_any_state(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	int panel, level, half;

	for (panel = 0; panel < PANEL_COUNT; panel++) {
		fixture_init(f, panel);
		if (f->panel.interface == TEXTLCD_SERIAL)
			continue;

		for (level = TEXTLCD_TRUST; level <= TEXTLCD_RESET; level++) {
			for (half = -2; half < 16; half++) {
				fixture_init(f, panel);
				REPLACE(f, "\e[LCZażółć\e[LL");
				fixture_paint(f, TEXTLCD_TRUST);

				f->mock.chips[0].function = half == -2 ? 0x30 : 0x20;
				f->mock.chips[0].half = max(half, -1);
				fixture_note_disturbance(f);
				if (level)
					fixture_paint(f, level);
				else
					fixture_checkup(f);
				KUNIT_EXPECT_STREQ_MSG(test, fixture_fault(f) ?: "", "",
						       "panel %d level %d half %d", panel, level,
						       half);
				KUNIT_EXPECT_FALSE(test, f->disturbed);
			}
		}
	}
}

static void painter_checkup_keeps_two_lines(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	int panel;

	for (panel = 0; panel < PANEL_COUNT; panel++) {
		u8 lines;

		fixture_init(f, panel);
		lines = f->mock.chips[0].function & 0x09;
		f->mock.chips[0].functions_kept = 0xff;
		fixture_checkup(f);
		KUNIT_EXPECT_EQ_MSG(test, f->mock.chips[0].functions_kept & lines, lines,
				    "panel %d", panel);
	}
}

static struct kunit_case painter_cases[] = {
	KUNIT_CASE(painter_starts_by_the_datasheet),
	KUNIT_CASE(painter_sends_only_changes),
	KUNIT_CASE(painter_streams_a_full_page),
	KUNIT_CASE(painter_moves_and_shifts),
	KUNIT_CASE(painter_empties_a_slot_before_it_draws),
	KUNIT_CASE(painter_blanks_a_cell_while_its_slot_changes_hands),
	KUNIT_CASE(painter_restarts_from_any_state),
	KUNIT_CASE(painter_checkup_keeps_two_lines),
	{}
};

static struct kunit_suite painter_suite = {
	.name = "textlcd-painter",
	.test_cases = painter_cases,
};

kunit_test_suite(painter_suite);
