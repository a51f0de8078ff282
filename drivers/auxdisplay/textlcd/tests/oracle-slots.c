// SPDX-License-Identifier: GPL-2.0
/*
 * Judges who has the glyph slots. It does not choose for itself, but checks what must
 * hold of the glass after any right choice, with its own list of each letter's forms.
 * Where the glass alone cannot tell which cells count, it takes the bound that is
 * kinder to the driver.
 */

#include <linux/jhash.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../charset/font.h"
#include "../charset/lookalike.h"
#include "oracle.h"

/* The forms of each letter, in pairs of small and capital. The first pair has no accent. */
static const char *const letters[] = {
	"aAàÀáÁâÂãÃäÄåÅāĀăĂąĄ", "cCçÇćĆĉĈċĊčČ", "dDďĎđĐ",
	"eEèÈéÉêÊëËēĒĕĔėĖęĘěĚ", "gGĝĜğĞġĠģĢ", "hHĥĤħĦ",
	"iIìÌíÍîÎïÏĩĨīĪĭĬįĮıIİİ", "jJĵĴ", "kKķĶ",
	"lLĺĹļĻľĽŀĿłŁ", "nNñÑńŃņŅňŇŉŉ",
	"oOòÒóÓôÔõÕöÖøØōŌŏŎőŐ", "rRŕŔŗŖřŘ",
	"sSśŚŝŜşŞšŠșȘſſ", "tTţŢťŤŧŦțȚ", "wWŵŴ", "yYýÝÿŸŷŶ",
	"uUùÙúÚûÛüÜũŨūŪŭŬůŮűŰųŲ", "zZźŹżŻžŽ", "æÆ", "ðÐ",
	"þÞ", "ĳĲ", "ŋŊ", "œŒ", "αΑάΆ", "βΒ", "γΓ", "δΔ", "εΕέΈ",
	"ζΖ", "ηΗήΉ", "θΘ", "ιΙίΊϊΪΐΐ", "κΚ", "λΛ", "μΜ", "νΝ",
	"ξΞ", "οΟόΌ", "πΠ", "ρΡ", "σΣςς", "τΤ", "υΥύΎϋΫΰΰ", "φΦ",
	"χΧ", "ψΨ", "ωΩώΏ", "аА", "бБ", "вВ", "гГ", "дД", "еЕёЁѐЀ",
	"жЖ", "зЗ", "иИѝЍ", "йЙ", "кК", "лЛ", "мМ", "нН", "оО", "пП",
	"рР", "сС", "тТ", "уУ", "фФ", "хХ", "цЦ", "чЧ", "шШ", "щЩ",
	"ъЪ", "ыЫ", "ьЬ", "эЭ", "юЮ", "яЯ", "ђЂ", "ѓЃ", "єЄ", "ѕЅ",
	"іІ", "їЇ", "јЈ", "љЉ", "њЊ", "ћЋ", "ќЌ", "ўЎ", "џЏ", "ґҐ",
	/* Bars of neighbouring sizes share a slot in the same way. */
	"▁▂", "▃▄", "▅▆", "▇█", "▏▍", "▌▊",
};

/* Its stand-in is punctuation of the same kind: ¡ « ¯ ´ · » ΄ · • … */
static const u16 punctuation[] = {
	0x00a1, 0x00ab, 0x00af, 0x00b4, 0x00b7, 0x00bb, 0x0384, 0x0387, 0x2022, 0x2026,
};

/* A sign such as ∆ counts as the letter of its shape, and related symbols as one. */
static u16 identity(u16 ch)
{
	return ch >= 0x500 ? textlcd_lookalike(ch) : ch;
}

static u16 next_letter(const u8 **text)
{
	u16 ch = *(*text)++;

	if (ch >= 0xe0)
		ch = (ch & 0x0f) << 6 | (*(*text)++ & 0x3f);
	else if (ch >= 0x80)
		ch &= 0x1f;
	else
		return ch;
	return ch << 6 | (*(*text)++ & 0x3f);
}

/* @forms[0] is the same for all forms of a letter. A symbol's forms are all itself. */
void oracle_list_forms(u16 ch, u16 forms[ORACLE_FORMS])
{
	unsigned int i;

	ch = identity(ch);
	for (i = 0; i < ARRAY_SIZE(letters); i++) {
		const u8 *text = (const u8 *)letters[i], *first = text;

		while (*text) {
			forms[2] = next_letter(&text);
			forms[3] = next_letter(&text);
			if (ch != forms[2] && ch != forms[3])
				continue;

			forms[0] = next_letter(&first);
			forms[1] = next_letter(&first);
			forms[4] = forms[0] == 0x0437 ? '3' : forms[0] == 0x044c ? 'b' : ch;
			return;
		}
	}
	memset16(forms, ch, ORACLE_FORMS);
}

bool oracle_must_be_drawn(const struct oracle *oracle, u16 ch)
{
	u8 rows[TEXTLCD_FONT_ROWS];

	return ch > ' ' && textlcd_rom_code(oracle->screen->rom, ch) < 0 &&
	       textlcd_font_glyph(ch, rows);
}

static bool shows_own_form(const struct oracle *oracle, const struct model *chip, u8 code, u16 ch)
{
	u16 forms[ORACLE_FORMS];
	int i;

	oracle_list_forms(ch, forms);
	for (i = 0; i < ORACLE_FORMS; i++)
		if (oracle_shows_char(oracle, chip, code, forms[i]))
			return true;
	return false;
}

/* A bar may show as any other that grows the same way. sharing-test.c checks which. */
bool oracle_shows_other_form(const struct oracle *oracle, const struct model *chip, u8 code,
			     u16 ch)
{
	u16 bar, first = ch <= 0x2588 ? 0x2581 : 0x2588;

	for (bar = first; ch >= 0x2581 && ch <= 0x258f && bar < first + 8; bar++)
		if (oracle_shows_char(oracle, chip, code, bar))
			return true;
	return shows_own_form(oracle, chip, code, ch);
}

static bool is_line(u16 ch)
{
	return (ch >= 0x2500 && ch <= 0x257f) || (ch >= 0x23ba && ch <= 0x23bd);
}

static bool has_harmless_stand_in(u16 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(punctuation); i++)
		if (ch == punctuation[i])
			return true;
	return is_line(ch);
}

/* Return: the entry of @ch, which is made if need be, or NULL if there are too many. */
static struct oracle_char *find_char(struct oracle *oracle, u16 ch)
{
	struct oracle_char *each = oracle->chars;
	u16 forms[ORACLE_FORMS];
	int i;

	ch = identity(ch);
	for (; each < oracle->chars + oracle->char_count; each++)
		if (each->ch == ch)
			return each;
	if (oracle->char_count == ORACLE_MAX_CHARS)
		return NULL;

	oracle->char_count++;
	oracle_list_forms(ch, forms);
	*each = (struct oracle_char) { ch, forms[0], .needs_slot = !has_harmless_stand_in(ch) };
	for (i = 0; i < ORACLE_FORMS; i++)
		if (textlcd_rom_code(oracle->screen->rom, forms[i]) >= 0)
			each->needs_slot = false;
	return each;
}

/**
 * struct census - what the page asks of the slots, and what it got
 * @free: a bit for each slot whose glyph is nowhere on the page
 * @used: those that some cell of DDRAM shows
 * @hash: for &oracle.last_hash
 * @too_many: the page has more than ORACLE_MAX_CHARS characters to draw
 */
struct census {
	u8 free;
	u8 used;
	u32 hash;
	bool too_many;
};

static u32 hash_columns(u64 columns)
{
	return jhash_2words(columns, columns >> 32, 0);
}

static void count_cell(struct oracle *oracle, struct census *census, u16 ch, int where)
{
	int slot = oracle_user_slot(oracle, ch);
	struct oracle_char *each;

	census->hash = jhash_2words(ch >= '0' && ch <= '9' ? '0' : ch, where, census->hash);
	if (slot >= 0)
		census->free &= ~BIT(slot);
	if (!oracle_must_be_drawn(oracle, ch))
		return;

	each = find_char(oracle, ch);
	if (each)
		each->anywhere++;
	else
		census->too_many = true;
}

static void count_text(struct oracle *oracle, struct census *census)
{
	const struct textlcd_screen *screen = oracle->screen;
	const struct textlcd_field *field;
	int index, at;

	for (index = 0; index < textlcd_screen_rows(screen); index++) {
		const struct textlcd_row *row = &oracle->rows[index];

		census->hash = jhash_2words(hash_columns(oracle->moving[index]), row->left_end,
					    census->hash);
		for (at = 0; at < row->used; at++)
			count_cell(oracle, census, row->cells[at], at);
		/* The row's cells have the start of each field's text. */
		for (field = row->fields; field < row->fields + TEXTLCD_ROW_FIELDS; field++)
			for (at = field->width; at < field->length; at++)
				count_cell(oracle, census, screen->field_texts[field->text][at],
					   at);
	}
}

static void count_slots(struct oracle *oracle, struct census *census)
{
	int index, address, row, column;

	for (index = 0; index < oracle->mock->bus.enable_lines; index++) {
		const struct model *chip = &oracle->mock->chips[index];

		for (address = 0; address < 128; address++) {
			u16 ch = oracle->text[index][address];
			u8 code = chip->ddram[address];

			if (code >= 16 || !model_has_address(chip, address) ||
			    !oracle_must_be_drawn(oracle, ch))
				continue;
			if (shows_own_form(oracle, chip, code, ch))
				find_char(oracle, ch)->slots |= BIT(model_glyph_slot(chip, code));
			census->used |= BIT(model_glyph_slot(chip, code));
		}
	}

	for (row = 0; row < textlcd_screen_rows(oracle->screen); row++) {
		for (column = 0; column < oracle->glass->columns; column++) {
			u16 ch = oracle_char_on_glass(oracle, row, column);

			if (oracle_must_be_drawn(oracle, ch))
				find_char(oracle, ch)->visible++;
		}
	}
}

static int count_bits(u8 bits)
{
	return bits ? (bits & 1) + count_bits(bits >> 1) : 0;
}

/* How many shapes the page has, or with @lines only its box drawing */
static int count_shapes(const struct oracle *oracle, bool lines)
{
	unsigned int i, j;
	int count = 0;

	for (i = 0; i < oracle->char_count; i++) {
		u16 shape = textlcd_lookalike(oracle->chars[i].ch);

		for (j = 0; textlcd_lookalike(oracle->chars[j].ch) != shape;)
			j++;
		count += j == i && (!lines || is_line(shape));
	}
	return count;
}

/* @loser has lost its meaning, so each slot must save that of another, no rarer, letter. */
static const char *judge_loser(const struct oracle *oracle, const struct census *census,
			       const struct oracle_char *loser)
{
	const struct oracle_char *each, *form, *end = oracle->chars + oracle->char_count;
	int lost = 0, saved = 0;
	u8 needed = 0, earned = 0;

	for (each = oracle->chars; each < end; each++) {
		if (each->letter != loser->letter)
			continue;
		/* A row that stands still may have drawn ѝ, which a marquee cannot use for и. */
		if (each->slots && !oracle->marquees)
			return "two forms of a letter do not share a slot";
		lost += each->visible;
	}

	for (each = oracle->chars; each < end; each++) {
		bool first = true;
		int cells = 0;

		if (!each->slots || !each->needs_slot)
			continue;
		for (form = oracle->chars; form < end; form++) {
			if (form->letter != each->letter)
				continue;
			cells += form->anywhere;
			first &= form >= each || !form->slots;
		}
		saved += first;
		needed |= each->slots;
		if (cells >= lost)
			earned |= each->slots;
	}

	if ((census->free & ~needed) || saved < count_bits(census->free))
		return "a character has lost its meaning, but not every slot is needed";
	/* The cells that stand still come before a marquee. */
	if (!oracle->marquees && (census->free & ~earned))
		return "a character has lost its slot to a rarer one";
	return NULL;
}

/* For a cell that does not show its own character */
static const char *judge_stand_in(struct oracle *oracle, const struct census *census, int row,
				  int column)
{
	bool scrolls = oracle->moving[row] & BIT_ULL(column);
	int spare = count_bits(census->free & ~census->used);
	u16 ch = oracle_char_on_glass(oracle, row, column);
	struct oracle_char *each = find_char(oracle, ch);

	/* Slots may be held back for a marquee, but only if the whole page needs them. */
	if (count_shapes(oracle, false) <= count_bits(census->free))
		return "a stand-in shows, but a slot is free";
	if (oracle->marquees == scrolls && (!scrolls || !oracle->mock->chips[0].shift) &&
	    spare >= (is_line(each->ch) ? count_shapes(oracle, true) : 1))
		return "a stand-in shows, but a slot is free";

	if (shows_own_form(oracle, oracle_model_of_row(oracle, row),
			   oracle_code_on_glass(oracle, row, column), ch) ||
	    has_harmless_stand_in(each->ch))
		return NULL;
	if (!each->needs_slot)
		return "a letter is transliterated, but the ROM has a form of it";
	return judge_loser(oracle, census, each);
}

static u32 hash_dots(const struct model *chip, u8 code)
{
	u32 hash = 0;
	int row;

	if (code >= 16)
		return code;
	for (row = 0; row < model_glyph_rows(chip); row++)
		hash = jhash_2words(model_glyph(chip, code)[row] & 0x1f, row, hash);
	return hash;
}

static const char *judge_row(struct oracle *oracle, const struct census *census, int row)
{
	const struct model *chip = oracle_model_of_row(oracle, row);
	const char *fault = NULL;
	int column;

	for (column = 0; column < oracle->glass->columns && !fault; column++) {
		int code = oracle_code_on_glass(oracle, row, column);
		u16 ch = oracle_char_on_glass(oracle, row, column);
		bool scrolls = oracle->moving[row] & BIT_ULL(column);
		u32 *last = &oracle->last_dots[row][column];

		if (!oracle_must_be_drawn(oracle, ch))
			continue;
		if (!oracle_shows_char(oracle, chip, code, ch))
			fault = judge_stand_in(oracle, census, row, column);

		/* A display shift can move a marquee's cells into another row. */
		if (!fault && census->hash == oracle->last_hash && !scrolls && !chip->shift &&
		    *last != hash_dots(chip, code))
			fault = "a letter has changed its form, but only digits or a marquee moved";
		*last = hash_dots(chip, code);
	}
	return fault;
}

static bool holds_glyph(const struct oracle *oracle, int slot)
{
	const struct model *chip = &oracle->mock->chips[0];
	int row, code = model_glyph_rows(chip) > 8 ? 2 * slot : slot;

	for (row = 0; row < model_glyph_rows(chip); row++)
		if ((model_glyph(chip, code)[row] & 0x1f) != oracle->screen->glyphs[slot][row])
			return false;
	return true;
}

/* The chip must hold each glyph of the user's, unless the other slots have run out. */
static const char *judge_loans(const struct oracle *oracle, const struct census *census)
{
	u8 defined = oracle->screen->defined;
	u8 own = census->free & ~defined & ~oracle->screen->inherited;
	int slot, lent = 0;

	for (slot = 0; slot < oracle_slot_count(oracle); slot++)
		lent += (defined & BIT(slot)) && !holds_glyph(oracle, slot);

	if (!lent)
		return NULL;
	/* A marquee's letters may keep their slots while they are out of view. */
	if (oracle->marquees ? count_shapes(oracle, false) < count_bits(own) + lent :
			       (own & ~census->used) || count_bits(census->used & defined) < lent)
		return "a glyph's slot is lent without need";
	return NULL;
}

/* Return: NULL if the right characters have the slots, or what is wrong. */
const char *oracle_judge_slots(struct oracle *oracle)
{
	const struct textlcd_screen *screen = oracle->screen;
	struct census census = { .free = BIT(oracle_slot_count(oracle)) - 1 };
	const char *fault;
	int row;

	census.hash = jhash_2words(census.free << 16 | screen->rom << 8 | screen->lines,
				   oracle->mock->chips[0].shift, textlcd_screen_font(screen));
	oracle->char_count = 0;
	count_text(oracle, &census);
	if (census.too_many)
		return NULL;
	count_slots(oracle, &census);

	fault = judge_loans(oracle, &census);
	if (!oracle->char_count)
		return fault;

	for (row = 0; row < textlcd_screen_rows(screen) && !fault; row++)
		fault = judge_row(oracle, &census, row);
	oracle->last_hash = fault ? 0 : census.hash;
	return fault;
}
