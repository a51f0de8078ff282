// SPDX-License-Identifier: GPL-2.0
/*
 * Compares the glass of the models with the text of a screen. It takes nothing from
 * the frame, the shadow, the driver's address map or its slots, which it is there
 * to judge. It does trust the ROM tables and the font, which have their own tests.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/font.h"
#include "../text/hold.h"
#include "oracle.h"

static int chip_of_row(const struct glass *glass, int row)
{
	return glass->two_chips && row >= 2;
}

const struct model *oracle_model_of_row(const struct oracle *oracle, int row)
{
	return &oracle->mock->chips[chip_of_row(oracle->glass, row)];
}

static int address_of_cell(const struct glass *glass, int row, int column)
{
	if (glass->split && column >= glass->columns / 2)
		return glass->start[1] + column - glass->columns / 2;
	return glass->start[row] + column;
}

/* Return: the address that a cell of the glass shows after any shift, or -1 if it is dark. */
static int address_in_view(const struct oracle *oracle, int row, int column)
{
	int address = address_of_cell(oracle->glass, row, column), stride = oracle->glass->stride;

	return model_address_in_view(oracle_model_of_row(oracle, row), address / stride,
				     address % stride);
}

/* Return: the code that a cell of the glass shows, or -1 if it is dark. */
int oracle_code_on_glass(const struct oracle *oracle, int row, int column)
{
	int address = address_in_view(oracle, row, column);

	return address < 0 ? -1 : oracle_model_of_row(oracle, row)->ddram[address];
}

bool oracle_cursor_is_at(const struct oracle *oracle, int row, int column)
{
	const struct model *chip = oracle_model_of_row(oracle, row);

	return (chip->control & 0x03) && chip->ram == chip->ddram &&
	       chip->address == address_of_cell(oracle->glass, row, column);
}

/* Return: the character that a cell of the glass should show; a blank if it is dark. */
u16 oracle_char_on_glass(const struct oracle *oracle, int row, int column)
{
	int address = address_in_view(oracle, row, column);

	return address < 0 ? ' ' : oracle->text[chip_of_row(oracle->glass, row)][address];
}

static void lay_out_row(struct oracle *oracle, int index)
{
	const struct textlcd_row *old = &oracle->screen->hold.backdrop[index];
	struct textlcd_row *row = &oracle->rows[index];
	int cell, i;

	*row = oracle->screen->page[index];
	for (cell = 0; oracle->screen->hold.active && cell < old->used; cell++) {
		if (test_bit(cell, row->reached))
			continue;
		row->cells[cell] = old->cells[cell];
		row->used = max_t(int, row->used, cell + 1);
	}

	/* The last page's fields stay while they are whole, and the row has room for them. */
	for (i = 0; oracle->screen->hold.active && i < TEXTLCD_ROW_FIELDS; i++) {
		const struct textlcd_field *field = &old->fields[i];
		int room = row->fields[0].length ? 1 : 0;
		bool whole = field->length;

		for (cell = 0; cell < field->width; cell++)
			whole &= !test_bit(field->column + cell, row->reached);
		if (whole && !row->fields[room].length)
			row->fields[room] = *field;
	}
}

/* The character that is @distance from the start of a row that goes beyond the glass */
static u16 in_long_row(const struct oracle *oracle, const struct textlcd_row *row, int distance)
{
	int end = row->left_end;

	return row->cells[end ? (end + oracle->glass->columns - 1 - distance) % end : distance];
}

/* Return: the length of a row that scrolls, or 0. */
static int scrolling_length(const struct oracle *oracle, int index)
{
	const struct textlcd_row *row = &oracle->rows[index];
	int length = row->left_end ?: row->used;

	if (oracle->screen->overflow != TEXTLCD_MARQUEE || row->fields[0].length ||
	    row->fields[1].length)
		return 0;
	for (; length > oracle->glass->columns; length--)
		if (in_long_row(oracle, row, length - 1) != ' ')
			return length;
	return 0;
}

/* A row that scrolls has only as many cells in DDRAM as the glass shows. */
static int cells_of_row(const struct oracle *oracle, int row)
{
	return scrolling_length(oracle, row) ? oracle->glass->columns : oracle->glass->room;
}

static int offset_of(const struct oracle *oracle, int row, int column)
{
	const struct textlcd_marquee *marquee = oracle->view->marquees;
	unsigned int i;

	for (i = 0; i < oracle->view->marquee_count; i++, marquee++)
		if (marquee->row == row && marquee->column == column)
			return marquee->offset;
	return 0;
}

static void expect(struct oracle *oracle, int row, int column, u16 ch)
{
	const struct glass *glass = oracle->glass;

	oracle->text[chip_of_row(glass, row)][address_of_cell(glass, row, column)] = ch;
}

static void scroll_long_row(struct oracle *oracle, int index, int length)
{
	const struct textlcd_row *row = &oracle->rows[index];
	int columns = oracle->glass->columns, i;

	for (i = 0; i < columns; i++) {
		int at = (offset_of(oracle, index, 0) + i) % (length + 3);

		expect(oracle, index, row->left_end ? columns - 1 - i : i,
		       at < length ? in_long_row(oracle, row, at) : ' ');
	}
	oracle->moving[index] = BIT_ULL(columns) - 1;
	oracle->marquees++;
}

static void scroll_field(struct oracle *oracle, int index, const struct textlcd_field *field)
{
	const u16 *text = oracle->screen->field_texts[field->text];
	int i;

	for (i = 0; i < field->width; i++) {
		int at = (offset_of(oracle, index, field->column) + i) % (field->length + 3);
		int column = field->column + (field->rtl ? field->width - 1 - i : i);

		expect(oracle, index, column, at < field->length ? text[at] : ' ');
		oracle->moving[index] |= BIT_ULL(column);
	}
	oracle->marquees++;
}

/* Return: NULL, or what is wrong with the fields themselves. */
static const char *judge_fields(const struct oracle *oracle)
{
	int index, i, at;
	u32 texts = 0;

	for (index = 0; index < textlcd_screen_rows(oracle->screen); index++) {
		const struct textlcd_row *row = &oracle->rows[index];

		for (i = 0; i < TEXTLCD_ROW_FIELDS; i++) {
			const struct textlcd_field *field = &row->fields[i];
			int last = field->column + field->width - 1;

			if (!field->length)
				continue;
			if (last >= oracle->glass->columns || field->length <= field->width)
				return "a field is beyond the glass, or has nothing to scroll";
			if (texts & BIT(field->text))
				return "two fields share a text";
			texts |= BIT(field->text);
			for (at = 0; at < field->width; at++)
				if (row->cells[field->rtl ? last - at : field->column + at] !=
				    oracle->screen->field_texts[field->text][at])
					return "a field has outlived its cells";
		}
	}
	return NULL;
}

static void lay_out_text(struct oracle *oracle)
{
	int index, column, end, i;

	memset16(oracle->text[0], ' ', 128);
	memset16(oracle->text[1], ' ', 128);
	oracle->marquees = 0;

	for (index = 0; index < textlcd_screen_rows(oracle->screen); index++) {
		lay_out_row(oracle, index);
		oracle->moving[index] = 0;
		for (column = 0, end = cells_of_row(oracle, index); column < end; column++)
			expect(oracle, index, column, oracle->rows[index].cells[column]);
		if (scrolling_length(oracle, index))
			scroll_long_row(oracle, index, scrolling_length(oracle, index));
		for (i = 0; i < TEXTLCD_ROW_FIELDS; i++)
			if (oracle->rows[index].fields[i].length)
				scroll_field(oracle, index, &oracle->rows[index].fields[i]);
	}
}

static bool font_is_tall(const struct oracle *oracle)
{
	return textlcd_screen_font(oracle->screen) == TEXTLCD_5X10;
}

int oracle_slot_count(const struct oracle *oracle)
{
	return oracle->screen->limits.glyph_slots / (font_is_tall(oracle) ? 2 : 1);
}

/* Return: the slot of the user's that @ch shows, or -1. */
int oracle_user_slot(const struct oracle *oracle, u16 ch)
{
	if (ch >= TEXTLCD_DIRECT && ch < TEXTLCD_DIRECT + 16)
		return font_is_tall(oracle) ? ch >> 1 & 3 : ch & 7;
	return ch < oracle_slot_count(oracle) ? ch : -1;
}

static bool shows_shape(const struct oracle *oracle, const struct model *chip, u8 code,
			const u8 *rows)
{
	int row;

	if (code >= 16 || model_glyph_slot(chip, code) >= oracle_slot_count(oracle))
		return false;

	/* A row's top three bits have no dots, so a check-up that reads leaves noise there. */
	for (row = 0; row < model_glyph_rows(chip); row++)
		if ((model_glyph(chip, code)[row] & 0x1f) != rows[row])
			return false;
	return true;
}

/* Whether @code shows @ch itself, from the ROM or from a slot */
bool oracle_shows_char(const struct oracle *oracle, const struct model *chip, u8 code, u16 ch)
{
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS] = {};

	if (code >= 16)
		return code == textlcd_rom_code(oracle->screen->rom, ch);
	return textlcd_font_glyph(ch, rows) && shows_shape(oracle, chip, code, rows);
}

static const char *judge_cell(const struct oracle *oracle, const struct model *chip, u8 code,
			      u16 ch)
{
	enum textlcd_rom rom = oracle->screen->rom;
	int slot = oracle_user_slot(oracle, ch);

	if (slot >= 0 && slot < oracle_slot_count(oracle))
		return shows_shape(oracle, chip, code, oracle->screen->glyphs[slot]) ?
		       NULL : "a glyph of the user's is wrong";
	if (TEXTLCD_IS_DIRECT(ch))
		return code == ch - TEXTLCD_DIRECT ? NULL : "a direct code is wrong";
	if (textlcd_rom_code(rom, ch) >= 0)
		return code == textlcd_rom_code(rom, ch) ? NULL : "a character of the ROM is wrong";
	if (!oracle_must_be_drawn(oracle, ch))
		return code == textlcd_rom_stand_in(rom, ch) ? NULL : "a stand-in is wrong";

	/* oracle_judge_slots() decides whether it is the right one of these. */
	if (code == textlcd_rom_stand_in(rom, ch) || oracle_shows_char(oracle, chip, code, ch) ||
	    oracle_shows_other_form(oracle, chip, code, ch))
		return NULL;
	return "a drawn character is wrong";
}

static const char *judge_cells(const struct oracle *oracle)
{
	const struct glass *glass = oracle->glass;
	int row, column;

	for (row = 0; row < textlcd_screen_rows(oracle->screen); row++) {
		const u16 *text = oracle->text[chip_of_row(glass, row)];
		const struct model *chip = oracle_model_of_row(oracle, row);

		for (column = 0; column < glass->columns; column++) {
			int address = address_in_view(oracle, row, column);
			const char *fault;

			if (address < 0)
				continue;
			fault = judge_cell(oracle, chip, chip->ddram[address], text[address]);
			if (fault)
				return fault;
		}
	}
	return NULL;
}

static const char *judge_cursor(const struct oracle *oracle)
{
	const struct textlcd_screen *screen = oracle->screen;
	struct textlcd_place place = textlcd_hold_place(screen);
	int column = min(place.column, cells_of_row(oracle, place.row) - 1);
	const struct model *chip = oracle_model_of_row(oracle, place.row);
	int index, bits = screen->cursor << 1 | screen->blink;

	/* One-line mode lacks the addresses of some cells of a four-row glass. */
	if (!model_has_address(chip, address_of_cell(oracle->glass, place.row, column)))
		bits = 0;

	for (index = 0; index < oracle->mock->bus.enable_lines; index++) {
		const struct model *each = &oracle->mock->chips[index];

		if ((each->control & 0x03) != (each == chip ? bits : 0))
			return "the cursor has the wrong form, or is on the wrong chip";
	}
	if (bits && !oracle_cursor_is_at(oracle, place.row, column))
		return "the cursor is in the wrong place";
	return NULL;
}

static const char *judge_sitronix(const struct oracle *oracle, const struct model *chip)
{
	const struct textlcd_analog *analog = oracle->analog;
	u8 bias = 0x10 | analog->quarter_bias << 3;
	unsigned int icon;

	if (chip->kind == MODEL_ST7032)
		bias |= analog->frame_rate;
	else
		bias |= 0x04 | (chip->kind == MODEL_ST7036_THREE_LINES);

	if (chip->function & 0x03)
		return "another instruction table is still selected";
	if (chip->bias != bias || chip->follower != (0x68 | analog->follower_ratio) ||
	    (chip->power >> 2 & 1) != analog->booster)
		return "the drive voltage is not set up";
	if (chip->contrast != oracle->extras->contrast)
		return "the contrast is wrong";
	for (icon = 0; icon < 80; icon++)
		if (model_icon_is_lit(chip, icon) != test_bit(icon, oracle->extras->icons))
			return "an icon is wrong";
	return NULL;
}

static const char *judge_ws0010(const struct oracle *oracle, const struct model *chip)
{
	static const u8 font_tables[TEXTLCD_ROM_COUNT] = {
		[TEXTLCD_ROM_WS_WESTERN1] = 1,
		[TEXTLCD_ROM_WS_RUSSIAN] = 2,
		[TEXTLCD_ROM_WS_WESTERN2] = 3,
	};

	if (chip->mode != 0x17)
		return "the OLED is off, or in graphics mode";
	if ((chip->function & 0x03) != font_tables[oracle->screen->rom])
		return "the font table is wrong";
	return NULL;
}

static bool font_is_right(const struct oracle *oracle, const struct model *chip)
{
	switch (textlcd_screen_font(oracle->screen)) {
	case TEXTLCD_5X10:
		return model_glyph_rows(chip) == 11;
	case TEXTLCD_DOUBLE:
		return model_double_line(chip) == 0;
	case TEXTLCD_DOUBLE_LOWER:
		return model_double_line(chip) == 1;
	default:
		return !(chip->function & 0x04);
	}
}

static const char *judge_modes(const struct oracle *oracle, const struct model *chip)
{
	u8 width = oracle->mock->bus.interface == TEXTLCD_4BIT ? 0x00 : 0x10;
	const struct textlcd_screen *screen = oracle->screen;

	if (chip->misuse)
		return chip->misuse;
	if (chip->half >= 0 || (chip->function & 0x10) != width)
		return "the interface is out of step";
	if (model_lines(chip) != screen->lines)
		return "the line mode is wrong";
	if (!font_is_right(oracle, chip))
		return "the font is wrong";
	if (chip->entry != (0x04 | !screen->rtl << 1 | screen->autoshift))
		return "the entry mode is wrong";
	if ((chip->shift - textlcd_hold_place(screen).shift) % model_line_cells(chip))
		return "the shift is wrong";
	if ((chip->control >> 2 & 1) != screen->display)
		return "the display is not switched as it should be";

	if (model_is_sitronix(chip))
		return judge_sitronix(oracle, chip);
	if (chip->kind == MODEL_WS0010)
		return judge_ws0010(oracle, chip);
	return NULL;
}

/* Return: NULL if the models show the screen, or what is wrong. */
const char *oracle_judge(struct oracle *oracle)
{
	const char *fault;
	int index;

	lay_out_text(oracle);

	for (index = 0; index < oracle->mock->bus.enable_lines; index++) {
		fault = judge_modes(oracle, &oracle->mock->chips[index]);
		if (fault)
			return fault;
	}

	fault = judge_fields(oracle) ?: judge_cursor(oracle);
	if (fault)
		return fault;
	return judge_cells(oracle) ?: oracle_judge_slots(oracle);
}

/* For a snapshot that the models cannot be expected to show */
void oracle_skip(struct oracle *oracle)
{
	oracle->last_hash = 0;
}
