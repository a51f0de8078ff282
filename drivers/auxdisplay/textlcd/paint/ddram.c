// SPDX-License-Identifier: GPL-2.0
/*
 * Turns a view's characters into the codes of a frame's DDRAM, and shares out the
 * glyph slots among its cells.
 *
 * A marquee must not change how any other cell looks. So shapes are chosen in two rounds.
 * The first knows nothing of how far any marquee has scrolled, and the cells that stand
 * still use only its shapes. The second gives what is left to the marquees' cells in view.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ddram.h"

/**
 * struct render - the state of one textlcd_ddram_render()
 * @frame: the frame
 * @view: its source
 * @screen: the screen of that
 * @geo: the panel's geometry
 * @marquees: how many texts scroll
 */
struct render {
	struct textlcd_frame *frame;
	const struct textlcd_view *view;
	const struct textlcd_screen *screen;
	const struct textlcd_geometry *geo;
	unsigned int marquees;
};

/* A cell whose code is not yet known. Its low byte is an index into &textlcd_demand.wants. */
#define CELL_PENDING	BIT(10)

static_assert(TEXTLCD_MAX_ROWS == TEXTLCD_PAGE_ROWS);
static_assert(TEXTLCD_VIEW_COLUMNS == HD44780_DDRAM_SIZE);

static bool in_view(const struct render *r, unsigned int column)
{
	unsigned int shift = r->frame->shift, ring = r->frame->lines.ring;

	/* Where rows share a DDRAM line, a display shift moves text from one into another. */
	if (shift &&
	    (r->geo->split || r->geo->capacity == r->geo->columns || ring > r->geo->lines.ring))
		return true;
	return (column + ring - shift) % ring < r->geo->columns;
}

static void blank_ddram(struct textlcd_frame *frame, unsigned int chip)
{
	const struct textlcd_lines *lines = &frame->lines;
	u16 *ddram = frame->ddram[chip];
	unsigned int line;

	memset16(ddram, TEXTLCD_CELL_UNUSED, HD44780_DDRAM_SIZE);
	for (line = 0; line < lines->count; line++)
		memset16(ddram + line * lines->stride,
			 frame->shift ? ' ' : ' ' | TEXTLCD_CELL_SPARE, lines->stored);
}

/* Return: the code of ASCII in the ROM, a user's glyph or a direct code, or else negative. */
static __always_inline int simple_code(struct render *r, u16 ch)
{
	int code;

	/* Every ROM has these. */
	if (ch >= ' ' && ch <= 'z' && ch != '\\')
		return ch;
	if (ch > '~' && !TEXTLCD_IS_DIRECT(ch))
		return -1;

	code = textlcd_screen_code(r->screen, ch);
	if (code >= 0 && code < TEXTLCD_GLYPH_CODES)
		textlcd_slots_reserve(&r->frame->slots, code);
	return code;
}

static u16 code_or_pending(struct render *r, u16 ch, unsigned int column)
{
	struct textlcd_demand *demand = &r->frame->demand;
	int code = simple_code(r, ch);
	struct textlcd_want *want;
	u8 rom_code;

	if (code >= 0)
		return code;
	if (!in_view(r, column)) {
		code = textlcd_rom_code(r->screen->rom, ch);
		return code >= 0 ? code : textlcd_rom_stand_in(r->screen->rom, ch);
	}

	want = textlcd_demand_add(demand, ch, &rom_code);
	if (!want)
		return rom_code;
	textlcd_want_count(want);
	return CELL_PENDING | (want - demand->wants);
}

/* Fill in the cells that scroll, or those that do not, and count the characters to draw. */
static void render_cells(struct render *r, bool scrolling)
{
	/* Copies, which the compiler need not read again after each cell */
	const struct textlcd_geometry geo = *r->geo;
	struct textlcd_frame *frame = r->frame;
	unsigned int i, column;

	for (i = 0; i < r->view->row_count; i++) {
		const struct textlcd_view_row *row = &r->view->rows[i];
		unsigned int length = row->length;
		u64 moving = row->moving;

		for (column = 0; column < length; column++, moving >>= 1) {
			u16 *code = textlcd_ddram_cell(frame, &geo, i, column);

			if ((moving & 1) == scrolling && *code != TEXTLCD_CELL_UNUSED)
				*code = code_or_pending(r, row->cells[column], column);
		}
	}
}

/* Add the whole text of each marquee to the demand, and reserve its user's glyphs. */
static void survey_marquees(struct render *r)
{
	struct textlcd_want *want;
	unsigned int i, distance;
	u8 code;

	for (i = 0; i < r->marquees; i++) {
		const struct textlcd_marquee *marquee = &r->view->marquees[i];

		for (distance = 0; distance < marquee->length; distance++) {
			u16 ch = marquee->text[distance];

			if (simple_code(r, ch) >= 0)
				continue;
			want = textlcd_demand_add(&r->frame->demand, ch, &code);
			if (want && r->marquees > 1)
				textlcd_want_count_total(want);
		}
	}
}

/* Return: the most further slots, up to @limit, that @marquee needs at any step. */
static unsigned int peak_need(struct render *r, const struct textlcd_marquee *marquee,
			      unsigned int limit)
{
	unsigned int turn = marquee->length + TEXTLCD_MARQUEE_GAP;
	unsigned int i, at, peak = 0;
	/* The letters in a sliding window, and where each has left it */
	u16 letters[TEXTLCD_GLYPHS], ends[TEXTLCD_GLYPHS];

	for (at = 0; at < turn + marquee->width && peak < limit; at++) {
		unsigned int distance = at < turn ? at : at - turn, entry = peak;
		u16 letter;

		if (distance >= marquee->length)
			continue;
		letter = textlcd_demand_unmet_letter(&r->frame->demand, marquee->text[distance]);
		if (!letter)
			continue;

		/* Take the letter's own entry, or else one that has expired, or else a new one. */
		for (i = 0; i < peak && letters[i] != letter; i++)
			if (ends[i] <= at)
				entry = i;
		if (i < peak)
			entry = i;
		peak += entry == peak;
		letters[entry] = letter;
		ends[entry] = at + marquee->width;
	}
	return peak;
}

/* Return: how many of @spare slots must be kept, for the marquees to stay readable. */
static unsigned int slots_for_marquees(struct render *r, unsigned int spare)
{
	unsigned int i, need = 0;

	if (!r->marquees || !spare)
		return 0;

	spare = min(spare, textlcd_demand_mark_unmet(&r->frame->demand));
	for (i = 0; i < r->marquees; i++)
		need += peak_need(r, &r->view->marquees[i], spare - need);
	return need;
}

/*
 * The first round. Several marquees would take slots from each other as they scroll, so
 * they get here, by their whole text, all slots but those that keep a meaning.
 */
static void choose_steady_shapes(struct render *r)
{
	struct textlcd_demand *demand = &r->frame->demand;
	unsigned int limit;

	if (r->marquees > 1 || (r->marquees && demand->count))
		survey_marquees(r);
	if (!demand->count)
		return;

	limit = textlcd_slots_available(&r->frame->slots);
	if ((r->marquees != 1 || demand->count <= limit) &&
	    textlcd_demand_choose_all(demand, limit))
		return;

	textlcd_demand_choose_essential(demand, limit);
	limit -= slots_for_marquees(r, limit - demand->chosen_count);
	textlcd_demand_choose_optional(demand, limit);
}

/* The second round */
static void choose_scrolling_shapes(struct render *r)
{
	unsigned int limit = textlcd_slots_available(&r->frame->slots);
	struct textlcd_demand *demand = &r->frame->demand;

	if (r->marquees == 1 && textlcd_demand_choose_all(demand, limit))
		return;

	textlcd_demand_choose_essential(demand, limit);
	if (r->marquees == 1)
		textlcd_demand_choose_optional(demand, limit);
}

/* New shapes take their slots in reading order. @steady: how many the first round chose */
static void resolve_pending(struct render *r, unsigned int steady)
{
	struct textlcd_demand *demand = &r->frame->demand;
	unsigned int i, column, usable;

	for (i = 0; i < r->view->row_count; i++) {
		const struct textlcd_view_row *row = &r->view->rows[i];

		for (column = 0; column < row->length; column++) {
			u16 *code = textlcd_ddram_cell(r->frame, r->geo, i, column);

			if (!(*code & CELL_PENDING))
				continue;
			usable = textlcd_view_moves(row, column) ? demand->chosen_count : steady;
			*code = textlcd_demand_code(demand, &demand->wants[*code & 0xff],
						    &r->frame->slots, usable);
		}
	}
}

/**
 * textlcd_ddram_render() - fill in a frame's DDRAM and slots
 * @frame: the frame, with its lines and shift set
 * @panel: the panel
 * @view: the view
 */
void textlcd_ddram_render(struct textlcd_frame *frame, const struct textlcd_panel *panel,
			  const struct textlcd_view *view)
{
	const struct textlcd_screen *screen = view->screen;
	const struct textlcd_geometry *geo = &panel->geo;
	struct render r = { frame, view, screen, geo, view->marquee_count };
	struct textlcd_demand *demand = &frame->demand;
	unsigned int i, steady;

	for (i = 0; i < geo->chip_count; i++)
		blank_ddram(frame, i);

	textlcd_slots_begin(&frame->slots, textlcd_screen_slots(screen) - panel->missing_slots,
			    textlcd_screen_slot_codes(screen), screen->defined, screen->inherited);
	textlcd_demand_begin(demand, screen->rom);

	render_cells(&r, false);
	choose_steady_shapes(&r);
	steady = demand->chosen_count;

	if (r.marquees) {
		textlcd_demand_reset_counts(demand);
		render_cells(&r, true);
		choose_scrolling_shapes(&r);
	}

	if (panel->doubtful_slots)
		textlcd_slots_spare(&frame->slots, panel->doubtful_slots, demand->chosen_count);
	textlcd_slots_settle(&frame->slots, demand->chosen, demand->chosen_count);
	if (demand->count)
		resolve_pending(&r, steady);
}
