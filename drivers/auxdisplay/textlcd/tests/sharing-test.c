// SPDX-License-Identifier: GPL-2.0
/* Tests of what shows when a page wants more shapes than there are glyph slots. */

#include <kunit/test.h>
#include <linux/nls.h>
#include <linux/prandom.h>
#include <linux/sched.h>

#include "../charset/unicode.h"
#include "fixture.h"

#define TITLE	"Съешь же ещё этих мягких булок, да выпей чаю"

/* The row must start with the dots of @wanted, whether from the ROM or from a slot. */
static void expect_row(struct kunit *test, struct fixture *f, int row, const char *wanted)
{
	const struct model *chip = oracle_model_of_row(&f->oracle, row);
	const char *text = wanted;
	u16 cells[TEXTLCD_CHAR_CELLS];
	int column;
	u32 ch;

	fixture_assert_paint(test, f);
	for (column = 0; *text; column++) {
		u8 code = oracle_code_on_glass(&f->oracle, row, column);

		text += utf8_to_utf32(text, strlen(text), &ch);
		textlcd_unicode_cells(ch, cells);
		KUNIT_EXPECT_TRUE_MSG(test, oracle_shows_char(&f->oracle, chip, code, cells[0]),
				      "column %d of %s has code 0x%02x", column, wanted, code);
	}
}

static struct fixture *with_slots(struct kunit *test, unsigned int slots)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	f->screen.limits.glyph_slots = slots;
	return f;
}

/* What a cell looks like, whichever slot shows it */
static u64 dots(struct fixture *f, int row, int column)
{
	int code = oracle_code_on_glass(&f->oracle, row, column);
	u64 rows = code;

	if (code < TEXTLCD_GLYPH_CODES)
		memcpy(&rows, model_glyph(oracle_model_of_row(&f->oracle, row), code),
		       sizeof(rows));
	return rows;
}

static bool rows_look_alike(struct fixture *a, struct fixture *b, int row)
{
	int column;

	for (column = 0; column < a->panel.geo.columns; column++)
		if (dots(a, row, column) != dots(b, row, column))
			return false;
	return true;
}

static void sharing_keeps_every_sound(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "Завтра хмарно\nВітер південний");
	expect_row(test, f, 0, "3автра хмарно");
	expect_row(test, f, 1, "Вітер південний");
	KUNIT_EXPECT_STREQ(test, fixture_page(f),
			   "Завтра хмарно\nВітер південний\n");

	REPLACE(f, "Привет, мир! Как дела у тебя");
	expect_row(test, f, 0, "Привет, Mир! КаK");
	expect_row(test, f, 1, " дела у тебя");

	REPLACE(f, "áčďéěíňóřš\n🔋");
	expect_row(test, f, 1, "🔋");
}

static void sharing_uses_the_roms_forms(struct kunit *test)
{
	struct fixture *f = with_slots(test, 0);

	REPLACE(f, "ткнвмзЗьЬУёéŠł\nάήώςνΠΘ«…");
	expect_row(test, f, 0, "TKHBM33bbyeeSl");
	expect_row(test, f, 1, "αHΩσNπθ<.");

	f->screen.rom = TEXTLCD_ROM_A02;
	REPLACE(f, "жюйї");
	expect_row(test, f, 0, "ЖЮЙï");
}

static void sharing_joins_the_forms_of_a_letter(struct kunit *test)
{
	struct fixture *f = with_slots(test, 1);

	/* Together they outnumber ж. */
	REPLACE(f, "ДДддд жжжж");
	expect_row(test, f, 0, "ддддд zzzz");
	REPLACE(f, "ДДд");
	expect_row(test, f, 0, "ДДД");
	REPLACE(f, "ѝѝи");
	expect_row(test, f, 0, "иии");
	REPLACE(f, "ήή η");
	expect_row(test, f, 0, "ηη η");
}

static void sharing_keeps_letters_of_their_own_apart(struct kunit *test)
{
	struct fixture *f = with_slots(test, 2);

	REPLACE(f, "тттт иии й");
	expect_row(test, f, 0, "TTTT иии й");
	REPLACE(f, "тттт ééé ї ў");
	expect_row(test, f, 0, "TTTT eee ї ў");
}

static void sharing_goes_by_cost_and_then_frequency(struct kunit *test)
{
	struct fixture *f = with_slots(test, 2);

	REPLACE(f, "я ж бб ☀🌞🔆 тттт");
	expect_row(test, f, 0, "R z бб ☀☀☀ TTTT");
	REPLACE(f, "éééé ттт «« ж");
	expect_row(test, f, 0, "eeee TTT «« ж");
	REPLACE(f, "ééé тт ł");
	expect_row(test, f, 0, "eee тт ł");
	REPLACE(f, "š čč ééé");
	expect_row(test, f, 0, "s čč ééé");

	/* The commonest letters of a language do not swap slots from page to page. */
	REPLACE(f, "ммм вв н т");
	expect_row(test, f, 0, "MMM BB н т");
}

static void sharing_draws_a_box_whole_or_not_at_all(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "┏━ąćęł━┓\n╰──│───╯");
	expect_row(test, f, 0, "┌-ąćęł-┐");
	expect_row(test, f, 1, "└--|---┘");
	APPEND(f, "ń");
	expect_row(test, f, 0, "+-ąćęł-+");
	expect_row(test, f, 1, "+--|---+ń");
}

static void sharing_shows_a_bar_as_the_nearest(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2);

	REPLACE(f, "☀💧\n▁▂▃▄▅▆▇█▇▅▄▃▂▁");
	expect_row(test, f, 0, "☀💧");
	expect_row(test, f, 1, "▁▂▃▄▅▅▇█▇▅▄▃▂▁");

	/* Symbols keep their slots beside bars that are more frequent. */
	REPLACE(f, "☀💧🌡💨🔋\n▁▁▂▂▂▃▃▃▄▄▅▅▆▆▆▇");
	expect_row(test, f, 0, "☀💧🌡💨🔋");
	expect_row(test, f, 1, "▂▂▂▂▂▃▃▃▃▃▆▆▆▆▆█");

	f->screen.limits.glyph_slots = 1;
	REPLACE(f, "▄▄▄▁▂▃▅▆▇\n▏▍▌▊");
	expect_row(test, f, 0, "▄▄▄__▄▄▄█");
	expect_row(test, f, 1, "!!██");
	REPLACE(f, "▍▍▏▌▊▉");
	expect_row(test, f, 0, "▍▍▍▍██");
}

static void sharing_redraws_when_a_slot_comes_free(struct kunit *test)
{
	struct fixture *f = with_slots(test, 2);

	REPLACE(f, "\e[LG01f;т\0\nж");
	expect_row(test, f, 0, "T");
	APPEND(f, "\e7\e[1;2H \e8");
	expect_row(test, f, 0, "т");

	APPEND(f, "б");
	expect_row(test, f, 0, "T");
	APPEND(f, "\bx");
	expect_row(test, f, 0, "т");
}

static void reopen(struct kunit *test, struct fixture *f)
{
	u8 dialect = TEXTLCD_TRUNCATE;

	KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_REOPEN, &dialect, 1));
}

static void sharing_does_not_depend_on_the_writes(struct kunit *test)
{
	static const char alphabet[] =
		"абвгдежзийклмнптчьяБДПЗїγδηήιλντΓΔéčłř  1";
	struct fixture *f = fixture_new(test, PANEL_20X4), *fresh = fixture_new(test, PANEL_20X4);
	struct rnd_state rnd;
	int round, row, cell;
	char page[160];

	prandom_seed_state(&rnd, 7);
	for (round = 0; round < 40; round++) {
		size_t size = 0, at, piece;
		u32 ch;

		for (cell = 0; cell < 2 * round + 2; cell++) {
			at = prandom_u32_state(&rnd) % strlen(alphabet);
			at -= (alphabet[at] & 0xc0) == 0x80;
			piece = utf8_to_utf32(alphabet + at, 2, &ch);
			memcpy(page + size, alphabet + at, piece);
			size += piece;
		}

		fixture_init(fresh, PANEL_20X4);
		KUNIT_ASSERT_NULL(test, fixture_event(fresh, EVENT_REPLACE, page, size));

		/* In pieces, over the last round's page */
		for (at = 0; at < size; at += piece) {
			piece = min_t(size_t, 1 + prandom_u32_state(&rnd) % 24, size - at);
			KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_STREAM, page + at, piece));
		}
		reopen(test, f);

		for (row = 0; row < 4; row++)
			KUNIT_ASSERT_TRUE_MSG(test, rows_look_alike(f, fresh, row), "%.*s",
					      (int)size, page);
		cond_resched();
	}
}

/* Write a page as bash does. Return: the number of instructions that were sent. */
static unsigned int write_lines(struct kunit *test, struct fixture *f, const char *first,
				const char *second)
{
	unsigned int sent;

	KUNIT_EXPECT_NULL(test, fixture_event(f, EVENT_STREAM, first, strlen(first)));
	sent = f->mock.sent_count;
	KUNIT_EXPECT_NULL(test, fixture_event(f, EVENT_STREAM, second, strlen(second)));
	sent += f->mock.sent_count;
	reopen(test, f);
	return sent + f->mock.sent_count;
}

static void sharing_is_steady_beside_a_clock(struct kunit *test)
{
	const char *weather = "Дождь, южный шум\n";
	struct fixture *f = fixture_new(test, PANEL_16X2);

	write_lines(test, f, "9:58 Четверг\n", weather);
	KUNIT_EXPECT_EQ(test, write_lines(test, f, "9:58 Четверг\n", weather), 0);
	KUNIT_EXPECT_EQ(test, write_lines(test, f, "9:59 Четверг\n", weather), 2);

	/* All these letters are as frequent, and only some get a slot, wherever they move to. */
	f->screen.limits.glyph_slots = 2;
	REPLACE(f, "9:59 бгдж");
	expect_row(test, f, 0, "9:59 6rдж");
	REPLACE(f, "10:00 жбдг");
	expect_row(test, f, 0, "10:00 ж6дr");
}

/* Scroll row 1 through a whole turn. Row 0 must keep its look, even if it is a resting marquee. */
static void expect_steady(struct kunit *test, unsigned int slots, const char *page)
{
	struct fixture *f = with_slots(test, slots), *first = with_slots(test, slots);
	struct textlcd_position *at;

	f->screen.overflow = TEXTLCD_MARQUEE;
	first->screen.overflow = TEXTLCD_MARQUEE;
	KUNIT_ASSERT_NULL(test, fixture_event(first, EVENT_REPLACE, page, strlen(page)));
	KUNIT_ASSERT_NULL(test, fixture_event(f, EVENT_REPLACE, page, strlen(page)));
	at = fixture_position(test, f, 1);

	for (; at->offset < at->length + TEXTLCD_MARQUEE_GAP; at->offset++) {
		fixture_assert_paint(test, f);
		KUNIT_ASSERT_TRUE_MSG(test, rows_look_alike(f, first, 0), "step %u of %s",
				      at->offset, page);
	}
}

static void sharing_is_steady_beside_a_marquee(struct kunit *test)
{
	expect_steady(test, 8, "Сейчас в эфире\n" TITLE);
	expect_steady(test, 8, "Звонок, комната\n" TITLE);
	expect_steady(test, 8, "Žluťoučký kůň úd\nÚpěl ďábelské ódy a šel");
	/* The marquee's т, or its use of a glyph, is now in view and now not. */
	expect_steady(test, 2, "тн\nт------------------ж------------------");
	expect_steady(test, 2, "тн\n-------------------\1");
}

static void sharing_is_steady_between_marquees(struct kunit *test)
{
	expect_steady(test, 8, "Příliš žluťoučký kůň\nÚpěl ďábelské ódy a šel");
	expect_steady(test, 8, "Дом, там нет окна\nДва, или звон в дом");
	expect_steady(test, 1, "Д-----------------\n------------------дд");
	expect_steady(test, 1, "т-----------------\n------------------ж");
}

static void sharing_leaves_a_marquee_what_it_needs(struct kunit *test)
{
	struct fixture *f = with_slots(test, 3);

	/* Three letters, but never more than two in view, and those only across the gap */
	f->screen.overflow = TEXTLCD_MARQUEE;
	REPLACE(f, "тнв\nб----------------ж----------------д");
	expect_row(test, f, 0, "тHB");
	expect_row(test, f, 1, "б-");
	fixture_position(test, f, 1)->offset = 34;
	expect_row(test, f, 1, "д   б");

	/* Every step fits, although the whole text does not. */
	REPLACE(f, "тн\nб---------------ж---------------д------------");
	expect_row(test, f, 0, "тн");
	fixture_position(test, f, 1)->offset = 1;
	expect_row(test, f, 1, "---------------ж");

	REPLACE(f, "Дд---------------\nдДé--------------");
	expect_row(test, f, 0, "Дд");
	expect_row(test, f, 1, "дДé");

	/* A form that is out of view takes no slot from a letter that is in view. */
	REPLACE(f, "ѝѝ--------------и\nжб---------------");
	expect_row(test, f, 1, "жб");
}

static void sharing_between_two_screens(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_16X2), *other = fixture_new(test, PANEL_16X2);
	struct textlcd_screen *own = kunit_kmalloc(test, sizeof(*own), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, own);
	REPLACE(f, "\e[LG01f;\0 жд тнв\nбгилпя");
	expect_row(test, f, 1, "6гилпя");
	*own = f->screen;

	/* A row of the glyph and five cells differ. ж and д keep their slots. */
	REPLACE(other, "\e[LG011;\0 жд THB\n6");
	fixture_assert_paint(test, other);
	f->screen = other->screen;
	fixture_assert_paint(test, f);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 2 + 6);

	f->screen = *own;
	fixture_assert_paint(test, f);
	KUNIT_EXPECT_EQ(test, f->mock.sent_count, 2 + 6);

	/* Its glyphs take every slot, and then give them back. */
	REPLACE(other, "\1\2\3\4\5\6\7 т");
	f->screen = other->screen;
	fixture_assert_paint(test, f);
	f->screen = *own;
	expect_row(test, f, 1, "6гилпя");
}

static void sharing_survives_more_characters_than_it_ranks(struct kunit *test)
{
	struct fixture *f = fixture_new(test, PANEL_40X4);
	unsigned int pattern;
	u8 text[3];

	APPEND(f, "жж");
	for (pattern = 1; pattern <= 150; pattern++)
		fixture_write(f, TEXTLCD_APPEND, text, utf32_to_utf8(0x2800 + pattern, text, 3));
	APPEND(f, "°");
	expect_row(test, f, 0, "жж::");
	expect_row(test, f, 3, "::::::::::::::::::::::::::::::::°");
}

static struct kunit_case sharing_cases[] = {
	KUNIT_CASE(sharing_keeps_every_sound),
	KUNIT_CASE(sharing_uses_the_roms_forms),
	KUNIT_CASE(sharing_joins_the_forms_of_a_letter),
	KUNIT_CASE(sharing_keeps_letters_of_their_own_apart),
	KUNIT_CASE(sharing_goes_by_cost_and_then_frequency),
	KUNIT_CASE(sharing_draws_a_box_whole_or_not_at_all),
	KUNIT_CASE(sharing_shows_a_bar_as_the_nearest),
	KUNIT_CASE(sharing_redraws_when_a_slot_comes_free),
	KUNIT_CASE_SLOW(sharing_does_not_depend_on_the_writes),
	KUNIT_CASE(sharing_is_steady_beside_a_clock),
	KUNIT_CASE(sharing_is_steady_beside_a_marquee),
	KUNIT_CASE(sharing_is_steady_between_marquees),
	KUNIT_CASE(sharing_leaves_a_marquee_what_it_needs),
	KUNIT_CASE(sharing_between_two_screens),
	KUNIT_CASE(sharing_survives_more_characters_than_it_ranks),
	{}
};

static struct kunit_suite sharing_suite = {
	.name = "textlcd-sharing",
	.test_cases = sharing_cases,
};

kunit_test_suite(sharing_suite);
