// SPDX-License-Identifier: GPL-2.0
/* Tests of who gets a glyph slot. */

#include <kunit/test.h>

#include "fixture.h"

/* The first 16 cells of a line, with each slot as its digit */
static void expect_line(struct kunit *test, struct fixture *f, u8 address, const char *wanted)
{
	char line[17] = {};
	unsigned int i;

	fixture_paint(f, TEXTLCD_TRUST);
	for (i = 0; i < 16; i++) {
		u8 code = f->mock.chips[0].ddram[address + i];

		line[i] = code < 8 ? '0' + code : code;
	}
	KUNIT_EXPECT_STREQ(test, strim(line), wanted);
	KUNIT_EXPECT_STREQ(test, fixture_fault(f) ?: "", "");
}

static void slots_only_for_what_the_rom_lacks(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "АΟ°ü\\П\\Π“—”中");
	expect_line(test, f, 0, "AO\xdf\3657676\"-\"?");
}

static void slots_stay_with_their_shapes(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "ąćęłńśźż");
	expect_line(test, f, 0, "76543210");

	/* A shape keeps its slot, and a new one takes the slot that is given up. */
	REPLACE(f, "šćęłńśźż");
	expect_line(test, f, 0, "76543210");
	REPLACE(f, "żżжšćęłńśź");
	expect_line(test, f, 0, "0067c54321");
	REPLACE(f, "č");
	expect_line(test, f, 0, "7");
}

static void slots_of_the_user_are_never_taken(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "\e[LG70102030405060708;\6ąćęłńśź");
	expect_line(test, f, 0, "6a543210");
	KUNIT_EXPECT_EQ(test, f->mock.chips[0].cgram[63], 8);
}

static void slots_make_way_for_the_user(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "ąć");
	expect_line(test, f, 0, "76");
	APPEND(f, "\e[LG70102030405060708;\7");
	expect_line(test, f, 0, "567");
}

static void slots_follow_the_view(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.limits.glyph_slots = 1;
	f->screen.overflow = TEXTLCD_MARQUEE;
	REPLACE(f, "ą---------------ć");
	expect_line(test, f, 0, "0---------------");
	fixture_step_marquees(f);
	expect_line(test, f, 0, "---------------0");

	f->screen.overflow = TEXTLCD_CLIP;
	f->screen.shift = 1;
	expect_line(test, f, 1, "---------------0");
}

static void slots_in_the_tall_font(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X1);

	REPLACE(f, "\e[LF\1\4ąćęł");
	expect_line(test, f, 0, "2?a640");
}

static struct kunit_case slots_cases[] = {
	KUNIT_CASE(slots_only_for_what_the_rom_lacks),
	KUNIT_CASE(slots_stay_with_their_shapes),
	KUNIT_CASE(slots_of_the_user_are_never_taken),
	KUNIT_CASE(slots_make_way_for_the_user),
	KUNIT_CASE(slots_follow_the_view),
	KUNIT_CASE(slots_in_the_tall_font),
	{}
};

static struct kunit_suite slots_suite = {
	.name = "textlcd-slots",
	.test_cases = slots_cases,
};

kunit_test_suite(slots_suite);
