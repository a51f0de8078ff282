// SPDX-License-Identifier: GPL-2.0
/* Tests of who gets a glyph slot. */

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/sched.h>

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

static void slots_are_lent_only_while_the_free_ones_are_too_few(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);
	const u8 *last_row = &f->mock.chips[0].cgram[63];

	REPLACE(f, "\e[LG70102030405060708;\6ąćęłńś");
	expect_line(test, f, 0, "6543210");
	KUNIT_EXPECT_EQ(test, *last_row, 8);

	APPEND(f, "ź");
	expect_line(test, f, 0, "65432107");
	KUNIT_EXPECT_EQ(test, *last_row, 0);
	KUNIT_EXPECT_EQ(test, f->screen.glyphs[7][7], 8);

	/* The borrower moves to the first slot that comes free. */
	APPEND(f, "\e[1;2H-");
	expect_line(test, f, 0, "6-432105");
	KUNIT_EXPECT_EQ(test, *last_row, 8);

	/* A glyph that comes into view has its slot, whoever loses one. */
	REPLACE(f, "\6ąćęłńśź");
	expect_line(test, f, 0, "67432105");
	APPEND(f, "\7");
	expect_line(test, f, 0, "6a4321057");
	KUNIT_EXPECT_EQ(test, *last_row, 8);
}

#define WATCHED_CELLS	(16 * 2)

/**
 * struct watch - looks at the glass after every instruction
 * @f: the fixture
 * @ops: its bus's operations, with a write that calls the real one
 * @write: that one
 * @codes: the glass after the last instruction
 * @is_glyph: the code in that cell was written, or has been left there, for a glyph
 * @wrong: how often such a cell had another shape than its glyph's
 */
struct watch {
	struct fixture *f;
	struct textlcd_bus_ops ops;
	int (*write)(struct textlcd_bus *bus, const struct textlcd_op *op, unsigned int count);
	u8 codes[WATCHED_CELLS];
	bool is_glyph[WATCHED_CELLS];
	unsigned int wrong;
};

/* With @painted, the oracle has confirmed what the frame says of each slot. */
static void look(struct watch *watch, bool painted)
{
	const struct model *chip = &watch->f->mock.chips[0];
	unsigned int cell;

	for (cell = 0; cell < WATCHED_CELLS; cell++) {
		u8 code = chip->ddram[cell / 16 * 0x40 + cell % 16];

		if (painted || code != watch->codes[cell])
			watch->is_glyph[cell] = code < TEXTLCD_GLYPHS &&
						(watch->f->frame.slots.user & BIT(code));
		watch->codes[cell] = code;
		if (watch->is_glyph[cell] &&
		    memcmp(model_glyph(chip, code), watch->f->screen.glyphs[code], 8))
			watch->wrong++;
	}
}

static int watched_write(struct textlcd_bus *bus, const struct textlcd_op *op, unsigned int count)
{
	struct watch *watch = container_of(bus->ops, struct watch, ops);
	int err = 0;

	for (; count && !err; count--, op++) {
		err = watch->write(bus, op, 1);
		look(watch, false);
	}
	return err;
}

static size_t random_text(struct rnd_state *rnd, char *text)
{
	static const char letters[] = "бгджилпфцчшя";
	unsigned int cells = prandom_u32_state(rnd) % 30;
	size_t size = 0;

	while (cells--) {
		u32 pick = prandom_u32_state(rnd) % 72;

		if (pick < 10) {
			text[size++] = pick < TEXTLCD_GLYPHS ? pick : pick == 8 ? '\n' : '-';
		} else if (pick < 12) {
			size += sprintf(text + size, "\e[4{");
		} else {
			memcpy(text + size, letters + pick % 12 * 2, 2);
			size += 2;
		}
	}
	return size;
}

/* After each instruction: in marquees and fields, under an alert and through repairs */
static void slots_never_show_a_glyph_with_a_borrowers_shape(struct kunit *test)
{
	static const enum fixture_event events[] = {
		EVENT_REPLACE, EVENT_REPLACE, EVENT_APPEND, EVENT_ALERT, EVENT_CHECKUP_STEP,
		EVENT_CHECKUP, EVENT_RESTART, EVENT_BUS_ERROR, EVENT_BUS_ERROR,
	};
	struct fixture *f = fixture_new(test, PANEL_16X2_8BIT);
	struct watch watch = { f, *f->mock.bus.ops, f->mock.bus.ops->write };
	unsigned int round, slot, loans = 0;
	struct rnd_state rnd;
	u8 bytes[128];

	for (slot = 1; slot < TEXTLCD_GLYPHS; slot++) {
		memset(bytes, slot, TEXTLCD_GLYPH_ROWS);
		textlcd_screen_define(&f->screen, slot, bytes, TEXTLCD_GLYPH_ROWS);
	}
	fixture_assert_paint(test, f);
	watch.ops.write = watched_write;
	f->mock.bus.ops = &watch.ops;

	prandom_seed_state(&rnd, 36);
	for (round = 0; round < 600; round++) {
		enum fixture_event event = events[prandom_u32_state(&rnd) % ARRAY_SIZE(events)];
		size_t size = 1;

		bytes[0] = prandom_u32_state(&rnd) % 60;
		if (event <= EVENT_ALERT)
			size = random_text(&rnd, (char *)bytes);
		/* A check-up needs the screen as it was painted. */
		if (event != EVENT_CHECKUP_STEP && event != EVENT_CHECKUP) {
			f->screen.overflow = round / 50 % 2 ? TEXTLCD_MARQUEE : TEXTLCD_WRAP;
			fixture_step_marquees(f);
		}

		KUNIT_ASSERT_NULL_MSG(test, fixture_event(f, event, bytes, size), "round %u: %s",
				      round, fixture_fault(f));
		look(&watch, true);
		KUNIT_ASSERT_EQ_MSG(test, watch.wrong, 0, "round %u, event %d", round, event);
		loans += !!(f->frame.slots.live & f->screen.defined);
		cond_resched();
	}
	KUNIT_EXPECT_GT(test, loans, round / 2);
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
	KUNIT_CASE(slots_are_lent_only_while_the_free_ones_are_too_few),
	KUNIT_CASE_SLOW(slots_never_show_a_glyph_with_a_borrowers_shape),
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
