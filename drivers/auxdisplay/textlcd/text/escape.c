// SPDX-License-Identifier: GPL-2.0
/* The syntax of escape sequences. ansi.c and lcd-command.c give them their meaning. */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "escape.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define DEL	0x7f

/* ESC ] P n rr gg bb */
#define PALETTE_LENGTH	10

enum state {
	GROUND,		/* in no sequence */
	ESCAPE,		/* after ESC */
	INTERMEDIATE,	/* in a sequence such as ESC ( B */
	CSI_START,	/* after ESC [ */
	CSI,		/* among its parameters */
	OSC_START,	/* after ESC ] */
	PALETTE,	/* after ESC ] P */
	STRING,		/* in free text, such as a window's title */
	LCD,		/* after ESC [ L */
	LCD_NUMBER,	/* after its x or y, where a digit must follow */
	LCD_MOVE,	/* after such a digit */
	LCD_SLOT,	/* after ESC [ L G */
	LCD_GLYPH,	/* among the glyph's hex digits */
};

static enum textlcd_token continue_in(struct textlcd_escape *esc, enum state state)
{
	esc->state = state;
	return TEXTLCD_TOKEN_NONE;
}

static enum textlcd_token end_as(struct textlcd_escape *esc, enum textlcd_token token)
{
	esc->state = GROUND;
	return token;
}

static enum textlcd_token begin_sequence(struct textlcd_escape *esc)
{
	unsigned int i;

	*esc = (struct textlcd_escape) { .length = 1 };
	for (i = 0; i < TEXTLCD_ESCAPE_PARAMS; i++)
		esc->params[i] = TEXTLCD_PARAM_ABSENT;
	return continue_in(esc, ESCAPE);
}

static void add_digit(struct textlcd_escape *esc, char digit)
{
	s16 *param;

	if (esc->index >= TEXTLCD_ESCAPE_PARAMS)
		return;
	param = &esc->params[esc->index];
	*param = min(max_t(int, *param, 0) * 10 + digit - '0', TEXTLCD_PARAM_MAX);
}

static enum textlcd_token parse_after_esc(struct textlcd_escape *esc, char c, bool strings)
{
	if (c == '[')
		return continue_in(esc, CSI_START);
	if (c < '0') {
		esc->result = TEXTLCD_TOKEN_IGNORED;
		if (c == '(' || c == ')')
			esc->result = c == '(' ? TEXTLCD_TOKEN_G0 : TEXTLCD_TOKEN_G1;
		return continue_in(esc, INTERMEDIATE);
	}
	if (strings && c == ']')
		return continue_in(esc, OSC_START);
	if (strings && (c == 'P' || c == 'X' || c == '^' || c == '_'))
		return continue_in(esc, STRING);

	esc->command = c;
	return end_as(esc, TEXTLCD_TOKEN_ESC);
}

static enum textlcd_token parse_csi(struct textlcd_escape *esc, char c)
{
	if (esc->state == CSI_START) {
		if (c == 'L') {
			esc->result = TEXTLCD_TOKEN_LCD;
			return continue_in(esc, LCD);
		}
		if (c == '?' || c == '!') {
			esc->result = c == '?' ? TEXTLCD_TOKEN_PRIVATE : TEXTLCD_TOKEN_BANG;
			return continue_in(esc, CSI);
		}
		esc->result = TEXTLCD_TOKEN_CSI;
	}

	if (c >= '@') {
		esc->command = c;
		return end_as(esc, esc->result);
	}

	if (isdigit(c))
		add_digit(esc, c);
	else if (c == ';' || c == ':')
		esc->index = min(esc->index + 1, TEXTLCD_ESCAPE_PARAMS);
	else
		esc->result = TEXTLCD_TOKEN_IGNORED;
	return continue_in(esc, CSI);
}

/* Any run of x<number> and y<number>, up to a semicolon; the last of each counts. */
static enum textlcd_token parse_lcd_move(struct textlcd_escape *esc, char c)
{
	bool axis = c == 'x' || c == 'y';

	if (isdigit(c)) {
		add_digit(esc, c);
		return continue_in(esc, LCD_MOVE);
	}

	if (esc->state == LCD_NUMBER || (!axis && c != ';'))
		esc->result = TEXTLCD_TOKEN_IGNORED;
	if (c == ';')
		return end_as(esc, esc->result);

	esc->index = c == 'y';
	esc->params[esc->index] = 0;
	return continue_in(esc, LCD_NUMBER);
}

static enum textlcd_token parse_lcd_glyph(struct textlcd_escape *esc, char c)
{
	int nibble = hex_to_bin(c);

	if (c == ';')
		return end_as(esc, esc->result);

	if (esc->state == LCD_SLOT) {
		if (isdigit(c))
			add_digit(esc, c);
	} else if (nibble >= 0 && esc->digits < 2 * sizeof(esc->rows)) {
		u8 *row = &esc->rows[esc->digits++ / 2];

		*row = *row << 4 | nibble;
	}
	return continue_in(esc, LCD_GLYPH);
}

static enum textlcd_token parse_lcd_command(struct textlcd_escape *esc, char c)
{
	if (c == 'x' || c == 'y') {
		esc->command = 'x';
		return parse_lcd_move(esc, c);
	}

	esc->command = c;
	if (c == 'G')
		return continue_in(esc, LCD_SLOT);
	return end_as(esc, TEXTLCD_TOKEN_LCD);
}

/* A string ends with BEL, or with ESC \, which is parsed as a sequence of its own. */
static enum textlcd_token skip_string(struct textlcd_escape *esc, u32 ch)
{
	/* The Linux console's two palette commands have no terminator. */
	if (esc->state == OSC_START && ch == 'P')
		return continue_in(esc, PALETTE);
	if (ch == BEL || (esc->state == OSC_START && ch == 'R'))
		return end_as(esc, TEXTLCD_TOKEN_IGNORED);
	if (ch == '\n')
		return end_as(esc, TEXTLCD_TOKEN_CHAR);
	return continue_in(esc, STRING);
}

/**
 * textlcd_escape_parse() - parse the next character of a stream
 * @esc: the parser
 * @ch: the character
 * @strings: whether sequences that carry free text, such as OSC, exist
 *
 * A character that cannot be part of the sequence drops it and stands for
 * itself, so that a broken sequence swallows as little as possible.
 *
 * Return: what @ch is. If it ends a sequence, @esc describes that.
 */
enum textlcd_token textlcd_escape_parse(struct textlcd_escape *esc, u32 ch, bool strings)
{
	if (ch == TEXTLCD_ESC)
		return begin_sequence(esc);
	if (esc->state == GROUND || ++esc->length > TEXTLCD_ESCAPE_MAX)
		return end_as(esc, TEXTLCD_TOKEN_CHAR);
	if (ch == CAN || ch == SUB)
		return end_as(esc, TEXTLCD_TOKEN_IGNORED);
	if (esc->state == OSC_START || esc->state == STRING)
		return skip_string(esc, ch);
	if (ch < ' ' || ch >= DEL)
		return end_as(esc, TEXTLCD_TOKEN_CHAR);

	switch (esc->state) {
	case ESCAPE:
		return parse_after_esc(esc, ch, strings);
	case INTERMEDIATE:
		/* The first character names the set, also if it is another intermediate. */
		if (!esc->command)
			esc->command = ch;
		return ch < '0' ? TEXTLCD_TOKEN_NONE : end_as(esc, esc->result);
	case PALETTE:
		if (esc->length < PALETTE_LENGTH)
			return TEXTLCD_TOKEN_NONE;
		return end_as(esc, TEXTLCD_TOKEN_IGNORED);
	case CSI_START:
	case CSI:
		return parse_csi(esc, ch);
	case LCD:
		return parse_lcd_command(esc, ch);
	case LCD_NUMBER:
	case LCD_MOVE:
		return parse_lcd_move(esc, ch);
	default:
		return parse_lcd_glyph(esc, ch);
	}
}
