/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../charset/glyph.h"
#include "../charset/rom.h"
#include "../compat.h"
#include "marquee.h"

#define TEXTLCD_PAGE_ROWS	4
#define TEXTLCD_ROW_CELLS	256
#define TEXTLCD_ROW_FIELDS	(TEXTLCD_MARQUEES / TEXTLCD_PAGE_ROWS)
#define TEXTLCD_TAB_WIDTH	8

/* A cell of TEXTLCD_DIRECT + n shows code n, as on the Linux console. */
#define TEXTLCD_DIRECT		0xf000
#define TEXTLCD_IS_DIRECT(ch)	(((ch) & ~0xff) == TEXTLCD_DIRECT)

/* Requests for display.c, since text/ does no I/O and has no timers */
#define TEXTLCD_WANT_FLASH	BIT(0)
#define TEXTLCD_WANT_RESET	BIT(1)
#define TEXTLCD_WANT_LIGHT	BIT(2)	/* the light was switched, perhaps to what it was */

/**
 * enum textlcd_overflow - what becomes of a line that is wider than the glass
 * @TEXTLCD_WRAP: it goes on in the next row
 * @TEXTLCD_CLIP: it goes on in DDRAM beyond the glass, and the rest is lost
 * @TEXTLCD_MARQUEE: its row scrolls
 * @TEXTLCD_WORD: as @TEXTLCD_WRAP, but it breaks at a space where it can
 */
enum textlcd_overflow {
	TEXTLCD_WRAP,
	TEXTLCD_CLIP,
	TEXTLCD_MARQUEE,
	TEXTLCD_WORD,
};

/**
 * enum textlcd_font - the size of a cell
 * @TEXTLCD_5X8: the usual one
 * @TEXTLCD_5X10: eleven rows with the cursor's, and half as many glyphs
 * @TEXTLCD_DOUBLE: the first row of text covers two of the glass
 * @TEXTLCD_DOUBLE_LOWER: the second does, on a glass of three rows
 */
enum textlcd_font {
	TEXTLCD_5X8,
	TEXTLCD_5X10,
	TEXTLCD_DOUBLE,
	TEXTLCD_DOUBLE_LOWER,
};

/**
 * struct textlcd_limits - all that the screen knows of its panel
 * @rows: height of the glass
 * @columns: width of the glass
 * @capacity: cells that a row can hold, with those beyond the glass
 * @glyph_slots: number of 5x8 glyphs
 * @lines: the line mode for which the glass is wired
 * @lines_fixed: there is no other line mode to choose
 * @large_font: the font that is not 5x8, or 5x8 if there is no other
 * @large_lines: the line mode in which that font shows
 * @large_rows: rows of text in that font
 * @ring: the length of a DDRAM line, at which a display shift wraps around: in
 *	one-line mode, and in any other
 * @large_ring: the same in the large font
 */
struct textlcd_limits {
	u8 rows;
	u8 columns;
	u8 capacity;
	u8 glyph_slots;
	u8 lines;
	bool lines_fixed;
	enum textlcd_font large_font;
	u8 large_lines;
	u8 large_rows;
	u8 ring[2];
	u8 large_ring;
};

/**
 * struct textlcd_field - cells of a row through which a longer text scrolls; see field.c
 * @length: of the text, or 0 if this is no field
 * @text: where that is in &textlcd_screen.field_texts, so that rows stay cheap to move
 * @column: the leftmost cell. The cells have the start of the text, and are all on the glass.
 * @width: how many there are
 * @rtl: the text is read from the right
 */
struct textlcd_field {
	u16 length;
	u8 text;
	u8 column;
	u8 width;
	bool rtl;
};

/**
 * struct textlcd_row - one row of the page, as programs have written it
 * @cells: characters; 0 to 7 are the user's glyphs
 * @reached: the cells that have been written or erased since the page was blanked
 * @used: the cells from here on are blank
 * @left_end: 0 if the cells beyond the glass continue the row to the right.
 *	Otherwise they continue it to the left, as DDRAM wraps around:
 *	column -1 is the cell before this one, column -2 the one before that.
 * @fields: in no order
 */
struct textlcd_row {
	u16 cells[TEXTLCD_ROW_CELLS];
	DECLARE_BITMAP(reached, TEXTLCD_ROW_CELLS);
	u16 used;
	u16 left_end;
	struct textlcd_field fields[TEXTLCD_ROW_FIELDS];
};

/**
 * struct textlcd_place - the shift and the cursor's place, as the glass shows them
 * @shift: columns by which the text has moved left
 * @row: the cursor's row
 * @column: its cell in that row
 */
struct textlcd_place {
	int shift;
	int row;
	int column;
};

/**
 * struct textlcd_hold - the last page, while a fresh one may still be arriving; see hold.c
 * @active: there is such a page
 * @place: the last page's shift and cursor
 * @backdrop: its rows
 */
struct textlcd_hold {
	bool active;
	struct textlcd_place place;
	struct textlcd_row backdrop[TEXTLCD_PAGE_ROWS];
};

/**
 * struct textlcd_spill - blanks that have run over the end of a row; see spill.c
 * @rows: how many rows they have taken the cursor down
 * @scrolled: how many rows they have scrolled the page, since they completed a whole one
 * @undoable: they are still in the first row that they ran into, which has been saved
 */
struct textlcd_spill {
	u8 rows;
	u8 scrolled;
	bool undoable;
};

/**
 * struct textlcd_screen - the text, cursor, modes and glyphs that should be visible
 * @limits: the panel
 * @page: the text
 * @spill: the blanks behind the cursor, while nothing visible has followed them
 * @has_text: a cell has been written since the page was blanked
 * @reached: counts the times that text has reached a new cell; it wraps around
 * @pages: counts the times that the page was blanked; it wraps around
 * @inputs: counts the characters that all streams have sent; it wraps around
 * @light_switches: counts the times that @backlight was set, also to the value that
 *	it had; it wraps around
 * @row: the cursor's row
 * @column: the cursor's column; one beyond either end once the row is full
 * @pending: newlines that came on the region's last row. The region scrolls
 *	for them only when the new row gets something visible.
 * @parked: the last character filled the row, and the cursor shows on that one,
 *	as with a VT100's pending wrap
 * @word_ended: a space came after that character, and was dropped
 * @moved: a move to a row and a column, and not text, has put the cursor where it is
 * @returned: the last thing that happened was a carriage return
 * @returned_from: the column that it left
 * @saved_row: the row to restore
 * @saved_column: the column to restore
 * @saved_pending: the value of @pending to restore
 * @region_top: the first row that scrolls
 * @region_bottom: the last one
 * @tab_stops: by their distance from the start of a row
 * @placeholder: the page is the boot message, which any text replaces
 * @keeps_lines: a line never scrolls its own start away; see stream.c
 * @display: the glass shows anything at all
 * @cursor: underline the cursor's cell
 * @blink: blink the cursor's cell
 * @backlight: the backlight is on
 * @rtl: text runs from right to left
 * @autoshift: each character shifts the display, so the cursor stands still
 * @large: the larger font is chosen; it shows in one line mode only
 * @lower: and of three rows, the lower two are joined
 * @raw: bytes are ROM codes
 * @lines: the line mode
 * @shift: columns by which the text has moved left
 * @overflow: what becomes of long lines
 * @rom: the panel's character ROM
 * @wants: TEXTLCD_WANT_*, until the display takes them
 * @defined: the slots that the user has filled
 * @inherited: in an alert, those that are filled on the page beneath
 * @glyphs: their shapes
 * @scratch: a temporary buffer for one edit; too large for the stack
 * @before_spill: the rows that @spill may have to put back
 * @hold: the last page
 * @positions: how far the marquees have scrolled
 * @field_texts: those of the fields in @page and @hold
 *
 * The large members that are seldom used come last, since those beyond the first 4 KiB
 * cost an ARM processor another instruction to reach.
 */
struct textlcd_screen {
	struct textlcd_limits limits;
	struct textlcd_row page[TEXTLCD_PAGE_ROWS];
	struct textlcd_spill spill;
	bool has_text;
	u32 reached;
	u32 pages;
	u32 inputs;
	u32 light_switches;
	int row;
	int column;
	int pending;
	bool parked;
	bool word_ended;
	bool moved;
	bool returned;
	int returned_from;
	int saved_row;
	int saved_column;
	int saved_pending;
	int region_top;
	int region_bottom;
	DECLARE_BITMAP(tab_stops, TEXTLCD_ROW_CELLS);
	bool placeholder;
	bool keeps_lines;
	bool display;
	bool cursor;
	bool blink;
	bool backlight;
	bool rtl;
	bool autoshift;
	bool large;
	bool lower;
	bool raw;
	u8 lines;
	int shift;
	enum textlcd_overflow overflow;
	enum textlcd_rom rom;
	u8 wants;
	u8 defined;
	u8 inherited;
	u8 glyphs[TEXTLCD_GLYPHS][TEXTLCD_TALL_GLYPH_ROWS];
	u16 scratch[4 * TEXTLCD_ROW_CELLS];
	struct textlcd_row before_spill[TEXTLCD_PAGE_ROWS];
	struct textlcd_hold hold;
	struct textlcd_positions positions;
	u16 field_texts[TEXTLCD_MARQUEES][TEXTLCD_ROW_CELLS];
};

/* The ROM's code for a space is stored as a space, so that it counts as blank. */
static inline u16 textlcd_screen_cell(u16 ch)
{
	return ch == TEXTLCD_DIRECT + ' ' ? ' ' : ch;
}

/* 1 or -1: where the cursor goes after a character */
static inline int textlcd_screen_step(const struct textlcd_screen *screen)
{
	return screen->rtl ? -1 : 1;
}

/* The column that is @distance cells from the start of a row */
static inline int textlcd_screen_column(const struct textlcd_screen *screen, int distance)
{
	return screen->rtl ? screen->limits.columns - 1 - distance : distance;
}

static inline bool textlcd_screen_wraps(const struct textlcd_screen *screen)
{
	return screen->overflow == TEXTLCD_WRAP || screen->overflow == TEXTLCD_WORD;
}

/* What trailing blanks have done is final from here on. */
static inline void textlcd_screen_forget_spill(struct textlcd_screen *screen)
{
	screen->spill = (struct textlcd_spill) {};
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_limits *limits,
			 enum textlcd_rom rom);
void textlcd_screen_reset_modes(struct textlcd_screen *screen);
void textlcd_screen_reset_region(struct textlcd_screen *screen);
enum textlcd_font textlcd_screen_font(const struct textlcd_screen *screen);
int textlcd_screen_ring(const struct textlcd_screen *screen);
int textlcd_screen_rows(const struct textlcd_screen *screen);
int textlcd_screen_width(const struct textlcd_screen *screen);
unsigned int textlcd_screen_slot_codes(const struct textlcd_screen *screen);
unsigned int textlcd_screen_slots(const struct textlcd_screen *screen);
unsigned int textlcd_screen_glyph_rows(const struct textlcd_screen *screen);
int textlcd_screen_code(const struct textlcd_screen *screen, u16 ch);
void textlcd_screen_set_mode(struct textlcd_screen *screen, unsigned int lines, bool large);
void textlcd_screen_switch_light(struct textlcd_screen *screen, bool on);
void textlcd_screen_shift(struct textlcd_screen *screen, int left);
void textlcd_screen_define(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
			   unsigned int count);
void textlcd_screen_undefine(struct textlcd_screen *screen, unsigned int slot);

#endif /* TEXTLCD_SCREEN_H */
