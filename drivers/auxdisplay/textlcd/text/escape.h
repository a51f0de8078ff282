/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/types.h>

#include "../charset/glyph.h"

#define TEXTLCD_ESC		0x1b
#define TEXTLCD_ESCAPE_MAX	256
#define TEXTLCD_ESCAPE_PARAMS	4
#define TEXTLCD_PARAM_MAX	9999
#define TEXTLCD_PARAM_ABSENT	(-1)

/**
 * enum textlcd_token - what a character turned out to be
 * @TEXTLCD_TOKEN_NONE: part of a sequence that goes on
 * @TEXTLCD_TOKEN_CHAR: text or a control character
 * @TEXTLCD_TOKEN_IGNORED: the end of a sequence that means nothing here
 * @TEXTLCD_TOKEN_ESC: the end of ESC and one character
 * @TEXTLCD_TOKEN_G0: the end of ESC ( and the name of a character set
 * @TEXTLCD_TOKEN_G1: the same for ESC )
 * @TEXTLCD_TOKEN_CSI: the end of an ANSI control sequence
 * @TEXTLCD_TOKEN_PRIVATE: the same, with a question mark before its parameters
 * @TEXTLCD_TOKEN_BANG: the same, with an exclamation mark
 * @TEXTLCD_TOKEN_LCD: the end of an ESC [ L command
 */
enum textlcd_token {
	TEXTLCD_TOKEN_NONE,
	TEXTLCD_TOKEN_CHAR,
	TEXTLCD_TOKEN_IGNORED,
	TEXTLCD_TOKEN_ESC,
	TEXTLCD_TOKEN_G0,
	TEXTLCD_TOKEN_G1,
	TEXTLCD_TOKEN_CSI,
	TEXTLCD_TOKEN_PRIVATE,
	TEXTLCD_TOKEN_BANG,
	TEXTLCD_TOKEN_LCD,
};

/**
 * struct textlcd_escape - a sequence being read; all zeroes is none
 * @state: private to the parser; 0 between sequences
 * @result: the token that the sequence will be, if it ends well
 * @length: characters read since the ESC, and that one
 * @command: the character that names the sequence; 'x' for any ESC [ L move
 * @index: the parameter being read
 * @params: the numbers, or TEXTLCD_PARAM_ABSENT. For ESC [ L x, the column and
 *	the row; for ESC [ L G, the slot.
 * @digits: hex digits in @rows
 * @rows: the glyph of ESC [ L G
 */
struct textlcd_escape {
	u8 state;
	u8 result;
	u16 length;
	char command;
	u8 index;
	s16 params[TEXTLCD_ESCAPE_PARAMS];
	u8 digits;
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];
};

enum textlcd_token textlcd_escape_parse(struct textlcd_escape *esc, u32 ch, bool strings);

#endif /* TEXTLCD_ESCAPE_H */
