/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TEST_ORACLE_H
#define TEXTLCD_TEST_ORACLE_H

#include "../controllers/panel.h"
#include "../text/view.h"
#include "mock-bus.h"

#define ORACLE_FORMS		5
#define ORACLE_MAX_COLUMNS	40
/* The driver ranks no more distinct characters than this. */
#define ORACLE_MAX_CHARS	96

/**
 * struct glass - how a module's glass is wired to its chips, as its datasheet says
 * @columns: its width
 * @rows: its height
 * @lines: the line mode that it is made for
 * @stride: addresses from one of those lines to the next
 * @room: cells that a row has in DDRAM, with those beyond the glass
 * @start: the address of each row, or of each half of a @split one
 * @split: its one row is wired as two lines
 * @two_chips: a second chip drives the third and fourth row
 */
struct glass {
	u8 columns;
	u8 rows;
	u8 lines;
	u8 stride;
	u8 room;
	u8 start[4];
	bool split;
	bool two_chips;
};

/**
 * struct oracle_char - a character of the page that only the font has
 * @ch: the character
 * @letter: what its two cases and its accented forms have in common
 * @anywhere: its cells on the page, also beyond the glass
 * @visible: its cells on the glass
 * @needs_slot: the ROM has no form of it
 * @slots: a bit for each slot that shows it, or another form of it
 */
struct oracle_char {
	u16 ch;
	u16 letter;
	u16 anywhere;
	u16 visible;
	bool needs_slot;
	u8 slots;
};

/**
 * struct oracle - judges whether the models show a screen
 * @glass: the module
 * @mock: its chips
 * @screen: what they should show
 * @view: the driver's view of that, from which only the marquees' offsets are taken
 * @extras: likewise
 * @analog: likewise
 * @rows: the page, over what stays of the last one
 * @moving: for each row, a bit for each column that scrolls
 * @marquees: how many texts scroll
 * @text: the screen's characters, by chip and address
 * @char_count: the number of @chars
 * @chars: the characters that want a slot
 * @last_hash: of the last page that had any, without its digits and its marquees' positions
 * @last_dots: what each cell that stands still looked like, as a hash
 */
struct oracle {
	const struct glass *glass;
	const struct mock_bus *mock;
	const struct textlcd_screen *screen;
	const struct textlcd_view *view;
	const struct textlcd_extras *extras;
	const struct textlcd_analog *analog;
	struct textlcd_row rows[TEXTLCD_PAGE_ROWS];
	u64 moving[TEXTLCD_PAGE_ROWS];
	int marquees;
	u16 text[TEXTLCD_MAX_CHIPS][128];
	unsigned int char_count;
	struct oracle_char chars[ORACLE_MAX_CHARS];
	u32 last_hash;
	u32 last_dots[TEXTLCD_PAGE_ROWS][ORACLE_MAX_COLUMNS];
};

/* One of these two must follow each snapshot of the screen. */
const char *oracle_judge(struct oracle *oracle);
void oracle_skip(struct oracle *oracle);

int oracle_code_on_glass(const struct oracle *oracle, int row, int column);
bool oracle_cursor_is_at(const struct oracle *oracle, int row, int column);

/* oracle.c, for oracle-slots.c */
const struct model *oracle_model_of_row(const struct oracle *oracle, int row);
u16 oracle_char_on_glass(const struct oracle *oracle, int row, int column);
int oracle_slot_count(const struct oracle *oracle);
int oracle_user_slot(const struct oracle *oracle, u16 ch);
bool oracle_shows_char(const struct oracle *oracle, const struct model *chip, u8 code, u16 ch);

/* oracle-slots.c */
void oracle_list_forms(u16 ch, u16 forms[ORACLE_FORMS]);
bool oracle_must_be_drawn(const struct oracle *oracle, u16 ch);
bool oracle_shows_other_form(const struct oracle *oracle, const struct model *chip, u8 code,
			     u16 ch);
const char *oracle_judge_slots(struct oracle *oracle);

#endif /* TEXTLCD_TEST_ORACLE_H */
