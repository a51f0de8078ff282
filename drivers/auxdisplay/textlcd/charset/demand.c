// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses the shapes that get a glyph slot, by what the reader would lose without it.
 * The choice depends only on how often each character occurs: not on the order of the
 * text, nor on any earlier frame. slots.c decides which slot each shape is in.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "bars.h"
#include "demand.h"
#include "font.h"
#include "forms.h"
#include "lookalike.h"
#include "table.h"

/**
 * enum cost - what is lost if a character gets no slot, least first
 * @COST_UNKNOWN: not yet worked out
 * @COST_LINE: a corner becomes +
 * @COST_ACCENT: é becomes e
 * @COST_CASE: т becomes T, д shares the slot of Д, or ▅ that of ▆
 * @COST_DETAIL: ł becomes l, or « becomes <
 * @COST_MEANING: ж becomes z, or 🔋 becomes B
 */
enum cost {
	COST_UNKNOWN,
	COST_LINE,
	COST_ACCENT,
	COST_CASE,
	COST_DETAIL,
	COST_MEANING,
};

struct cost_range {
	struct textlcd_range range;
	u8 cost;
};

/* The characters whose cost does not follow from textlcd_letter_forms() */
static const struct cost_range cost_ranges[] = {
	{ { 0x00a1, 0x00a1 }, COST_DETAIL }, { { 0x00ab, 0x00ab }, COST_DETAIL }, /* ¡ « */
	{ { 0x00af, 0x00af }, COST_DETAIL }, { { 0x00b4, 0x00b4 }, COST_DETAIL }, /* ¯ ´ */
	{ { 0x00b7, 0x00b7 }, COST_DETAIL }, { { 0x00bb, 0x00bb }, COST_DETAIL }, /* · » */
	{ { 0x00d8, 0x00d8 }, COST_DETAIL }, { { 0x00f8, 0x00f8 }, COST_DETAIL }, /* Ø ø */
	{ { 0x0110, 0x0111 }, COST_DETAIL }, { { 0x0126, 0x0127 }, COST_DETAIL }, /* Đđ Ħħ */
	{ { 0x0141, 0x0142 }, COST_DETAIL }, { { 0x0166, 0x0167 }, COST_DETAIL }, /* Łł Ŧŧ */
	{ { 0x0384, 0x0384 }, COST_DETAIL }, { { 0x0387, 0x0387 }, COST_DETAIL }, /* ΄ · */
	{ { 0x2022, 0x2022 }, COST_DETAIL }, { { 0x2026, 0x2026 }, COST_DETAIL }, /* • … */
	{ { 0x23ba, 0x23bd }, COST_LINE }, { { 0x2500, 0x257f }, COST_LINE }, /* ⎺-⎽ ─-╿ */
};

void textlcd_demand_begin(struct textlcd_demand *demand, enum textlcd_rom rom)
{
	demand->rom = rom;
	demand->count = 0;
	demand->chosen_count = 0;
	memset(demand->buckets, 0, sizeof(demand->buckets));
}

/* Letters of one shape stay apart, since their other forms differ: ï can be i, but ї cannot. */
static u16 want_key(u16 ch)
{
	return ch < TEXTLCD_LETTERS_END ? ch : textlcd_lookalike(ch);
}

/* Return: the bucket that has @key, or the empty one where it belongs. */
static u8 *find_bucket(struct textlcd_demand *demand, u16 key)
{
	unsigned int i = key % TEXTLCD_WANT_BUCKETS;

	while (demand->buckets[i] && demand->wants[demand->buckets[i] - 1].ch != key)
		i = (i + 1) % TEXTLCD_WANT_BUCKETS;
	return &demand->buckets[i];
}

static struct textlcd_want *find_want(struct textlcd_demand *demand, u16 key)
{
	u8 *bucket = find_bucket(demand, key);

	return *bucket ? &demand->wants[*bucket - 1] : NULL;
}

/**
 * textlcd_demand_add() - find or make the entry of a character, without counting it
 * @demand: the demand
 * @ch: the character
 * @code: receives its ROM code or stand-in, if it gets no entry
 *
 * Return: the entry, or NULL if @ch is in the ROM or cannot be drawn.
 */
struct textlcd_want *textlcd_demand_add(struct textlcd_demand *demand, u16 ch, u8 *code)
{
	u16 shape, key = want_key(ch);
	u8 *bucket = find_bucket(demand, key);
	u8 rows[TEXTLCD_FONT_ROWS];
	int rom_code;

	if (*bucket)
		return &demand->wants[*bucket - 1];

	shape = textlcd_lookalike(key);
	rom_code = textlcd_rom_code(demand->rom, shape);
	if (rom_code >= 0) {
		*code = rom_code;
		return NULL;
	}
	if (demand->count == TEXTLCD_MAX_WANTS || !textlcd_font_glyph(shape, rows)) {
		*code = textlcd_rom_stand_in(demand->rom, ch);
		return NULL;
	}

	*bucket = ++demand->count;
	demand->wants[*bucket - 1] = (struct textlcd_want) {
		.ch = key,
		.shape = shape,
		.code_usable = TEXTLCD_GLYPHS + 1,
	};
	return &demand->wants[*bucket - 1];
}

static struct textlcd_want *wants_end(struct textlcd_demand *demand)
{
	return demand->wants + demand->count;
}

/* Start to count other rows. What has been chosen stays so. */
void textlcd_demand_reset_counts(struct textlcd_demand *demand)
{
	struct textlcd_want *want;

	for (want = demand->wants; want < wants_end(demand); want++)
		want->count = 0;
}

static enum cost work_out_cost(enum textlcd_rom rom, u16 ch)
{
	const struct cost_range *listed;
	u16 forms[TEXTLCD_FORMS];
	unsigned int i, count;

	/* No Greek or Cyrillic letter is listed. */
	if (ch < 0x0388 || ch >= TEXTLCD_LETTERS_END) {
		listed = textlcd_range_find(cost_ranges, ARRAY_SIZE(cost_ranges),
					    sizeof(*cost_ranges), ch);
		if (listed)
			return listed->cost;
	}

	count = textlcd_letter_forms(ch, forms);
	for (i = 0; i < count; i++)
		if (textlcd_rom_code(rom, forms[i]) >= 0)
			return forms[i] == textlcd_unaccented(ch) ? COST_ACCENT : COST_CASE;
	return COST_MEANING;
}

static enum cost cost_of(const struct textlcd_demand *demand, struct textlcd_want *want)
{
	if (want->cost == COST_UNKNOWN)
		want->cost = work_out_cost(demand->rom, want->ch);
	return want->cost;
}

/* Whether @shape is among the first @usable that were chosen */
static bool is_among(const struct textlcd_demand *demand, u16 shape, unsigned int usable)
{
	while (usable--)
		if (demand->chosen[usable] == shape)
			return true;
	return false;
}

static bool is_chosen(const struct textlcd_demand *demand, u16 shape)
{
	return is_among(demand, shape, demand->chosen_count);
}

/* Whether @want would lose its meaning with the shapes that are chosen so far */
static bool is_unmet(const struct textlcd_demand *demand, struct textlcd_want *want)
{
	u16 forms[TEXTLCD_FORMS];
	unsigned int count;

	if (cost_of(demand, want) != COST_MEANING || is_chosen(demand, want->shape))
		return false;
	if (!demand->chosen_count)
		return true;

	for (count = textlcd_letter_forms(want->ch, forms); count--;)
		if (is_chosen(demand, textlcd_lookalike(forms[count])))
			return false;
	return true;
}

/* Choose every character that occurs, or with @lines_only each of COST_LINE, or else none. */
static bool choose_all_or_none(struct textlcd_demand *demand, unsigned int limit, bool lines_only)
{
	unsigned int before = demand->chosen_count;
	struct textlcd_want *want;

	for (want = demand->wants; want < wants_end(demand); want++) {
		if (!textlcd_want_frequency(want) || (lines_only && want->cost != COST_LINE) ||
		    is_chosen(demand, want->shape))
			continue;
		if (demand->chosen_count >= limit) {
			demand->chosen_count = before;
			return false;
		}
		demand->chosen[demand->chosen_count++] = want->shape;
	}
	return true;
}

/* Return: true if all characters fit. If not, none is chosen. */
bool textlcd_demand_choose_all(struct textlcd_demand *demand, unsigned int limit)
{
	return choose_all_or_none(demand, limit, false);
}

/* For the optional round, by when a character of COST_MEANING has another form to show */
static enum cost cost_left(const struct textlcd_want *want)
{
	return want->cost == COST_MEANING ? COST_CASE : want->cost;
}

/* The code point settles a tie, so that text which only moves keeps its forms. */
static bool ranks_above(const struct textlcd_want *a, const struct textlcd_want *b, bool by_cost)
{
	if (by_cost && cost_left(a) != cost_left(b))
		return cost_left(a) > cost_left(b);
	if (a->weight != b->weight)
		return a->weight > b->weight;
	if (textlcd_want_frequency(a) != textlcd_want_frequency(b))
		return textlcd_want_frequency(a) > textlcd_want_frequency(b);
	return a->ch > b->ch;
}

/* Return: the best candidate, which then is none any more, or NULL if none is left. */
static struct textlcd_want *take_best(struct textlcd_demand *demand, bool by_cost)
{
	struct textlcd_want *want, *best = NULL;

	for (want = demand->wants; want < wants_end(demand); want++)
		if (want->candidate && (!best || ranks_above(want, best, by_cost)))
			best = want;

	if (best)
		best->candidate = false;
	return best;
}

static void add_weight(struct textlcd_want *want, unsigned int cells)
{
	if (!want || !textlcd_want_frequency(want))
		return;
	want->weight = min(want->weight + cells, 0xffU);
	want->candidate = true;
}

/*
 * Give one slot to each letter or symbol in view that would otherwise lose its meaning,
 * the most frequent first. The forms of a letter count together, and share that slot.
 */
void textlcd_demand_choose_essential(struct textlcd_demand *demand, unsigned int limit)
{
	struct textlcd_want *want;
	u16 forms[TEXTLCD_FORMS];
	unsigned int count;

	for (want = demand->wants; want < wants_end(demand); want++) {
		want->weight = 0;
		want->candidate = false;
	}

	for (want = demand->wants; want < wants_end(demand); want++) {
		if (!want->count || cost_of(demand, want) != COST_MEANING)
			continue;
		add_weight(want, want->count);
		for (count = textlcd_letter_forms(want->ch, forms); count--;)
			add_weight(find_want(demand, forms[count]), want->count);
	}

	while (demand->chosen_count < limit && (want = take_best(demand, false))) {
		if (is_unmet(demand, want))
			demand->chosen[demand->chosen_count++] = want->shape;

		/* A form that is not in view had its weight from the letter that is now met. */
		for (count = textlcd_letter_forms(want->ch, forms); count--;) {
			struct textlcd_want *form = find_want(demand, forms[count]);

			if (form && !form->count)
				form->candidate = false;
		}
	}
}

/*
 * The commonest letters of COST_CASE in Russian and Greek have a fixed order. By their
 * frequency on each page they would swap slots, which takes an upload each time.
 */
static u8 optional_weight(const struct textlcd_want *want, enum cost cost)
{
	static const u16 commonest[] = {
		0x442, 0x43d, 0x432, 0x43a, 0x43c, 0x44c, 0x437,	/* т н в к м ь з */
		0x3b7, 0x3b9, 0x3c4, 0x3bd, 0x3c5, 0x3ba,		/* η ι τ ν υ κ */
		0x3af, 0x3ae,						/* ί ή */
	};
	unsigned int i;

	for (i = 0; cost == COST_CASE && i < ARRAY_SIZE(commonest); i++)
		if (want->ch == commonest[i])
			return 0xff - i;
	return textlcd_want_frequency(want);
}

/* Give slots to characters that can be read without one, by cost and then by frequency. */
void textlcd_demand_choose_optional(struct textlcd_demand *demand, unsigned int limit)
{
	struct textlcd_want *want;

	if (demand->chosen_count >= limit)
		return;

	for (want = demand->wants; want < wants_end(demand); want++) {
		want->candidate = textlcd_want_frequency(want) &&
				  cost_of(demand, want) != COST_LINE;
		if (want->candidate)
			want->weight = optional_weight(want, want->cost);
	}

	while (demand->chosen_count < limit && (want = take_best(demand, true)))
		if (!is_chosen(demand, want->shape) && !is_unmet(demand, want))
			demand->chosen[demand->chosen_count++] = want->shape;

	/* A box with some corners drawn and others + looks broken. */
	choose_all_or_none(demand, limit, true);
}

/* Prepare textlcd_demand_unmet_letter(). Return: how many characters it will find. */
unsigned int textlcd_demand_mark_unmet(struct textlcd_demand *demand)
{
	struct textlcd_want *want;
	unsigned int count = 0;

	for (want = demand->wants; want < wants_end(demand); want++) {
		want->unmet = is_unmet(demand, want);
		count += want->unmet;
	}
	return count;
}

/* Return: 0 if @ch needs no further slot, or else a value that its two cases share. */
u16 textlcd_demand_unmet_letter(struct textlcd_demand *demand, u16 ch)
{
	struct textlcd_want *want = find_want(demand, want_key(ch));

	return want && want->unmet ? max(want->ch, textlcd_other_case(want->ch)) : 0;
}

static u8 best_code(const struct textlcd_demand *demand, const struct textlcd_want *want,
		    struct textlcd_slots *slots, unsigned int usable)
{
	u16 forms[TEXTLCD_FORMS + TEXTLCD_NEAR_BARS];
	unsigned int i, count;

	if (is_among(demand, want->shape, usable))
		return textlcd_slots_draw(slots, want->shape);

	count = textlcd_letter_forms(want->ch, forms);
	if (textlcd_is_bar(want->ch))
		count += textlcd_near_bars(want->ch, forms + count);
	for (i = 0; i < count; i++) {
		u16 shape = textlcd_lookalike(forms[i]);
		int code = textlcd_rom_code(demand->rom, shape);

		if (code >= 0)
			return code;
		if (is_among(demand, shape, usable))
			return textlcd_slots_draw(slots, shape);
	}
	return textlcd_rom_stand_in(demand->rom, want->ch);
}

/**
 * textlcd_demand_code() - get the code that shows a character, once all are chosen
 * @demand: the demand
 * @want: the character
 * @slots: the slots, after textlcd_slots_settle()
 * @usable: how many of the chosen shapes, from the first, it may use
 *
 * Return: the code of the character itself, of its best other form, or of ASCII.
 */
u8 textlcd_demand_code(const struct textlcd_demand *demand, struct textlcd_want *want,
		       struct textlcd_slots *slots, unsigned int usable)
{
	if (want->code_usable != usable) {
		want->code = best_code(demand, want, slots, usable);
		want->code_usable = usable;
	}
	return want->code;
}
