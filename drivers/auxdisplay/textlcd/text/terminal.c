// SPDX-License-Identifier: GPL-2.0
/* Sorts a stream's bytes into text, control characters and escape sequences. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../charset/compose.h"
#include "../charset/unicode.h"
#include "ansi.h"
#include "cursor.h"
#include "edit.h"
#include "lcd-command.h"
#include "page.h"
#include "print.h"
#include "spill.h"
#include "terminal.h"

#define SO	0x0e
#define SI	0x0f

/* What the characters from _ to ~ stand for in the DEC Special Graphics set */
static const u16 line_drawing[] = {
	0x00a0, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

void textlcd_terminal_init(struct textlcd_terminal *term, struct textlcd_screen *screen,
			   enum textlcd_dialect dialect)
{
	*term = (struct textlcd_terminal) {
		.screen = screen,
		.charlcd = dialect == TEXTLCD_CHARLCD,
		.truncate = dialect == TEXTLCD_TRUNCATE,
		.repeat = -1,
	};
}

/* Begin again as a stream that has just been opened with O_TRUNC, but keep its modes. */
void textlcd_terminal_rewind(struct textlcd_terminal *term)
{
	term->decoder = (struct textlcd_decoder) {};
	term->escape = (struct textlcd_escape) {};
	term->truncate = true;
	term->after_return = false;
	term->after_mode = false;
	term->after_colour = false;
	term->mode_lines = 0;
	term->field.open = false;
	term->accent_base = 0;
}

static void handle_newline(struct textlcd_terminal *term)
{
	textlcd_cursor_undo_return(term->screen);
	term->after_return = false;

	/* The newline that echo puts behind a mode sequence is not text. */
	if (term->truncate && term->after_mode) {
		term->mode_lines = min(term->mode_lines + 1, TEXTLCD_PAGE_ROWS);
		term->after_mode = false;
		return;
	}

	textlcd_stream_begin_text(term);
	textlcd_print_newline(term->screen);
}

static void handle_tab(struct textlcd_terminal *term)
{
	textlcd_stream_begin_text(term);
	textlcd_print_tab(term->screen);
}

static void handle_backspace(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;
	int column = screen->column - textlcd_screen_step(screen);

	term->truncate = false;
	textlcd_stream_note_start(term, TEXTLCD_START_CURSOR);
	if (!term->charlcd) {
		textlcd_cursor_move_in_row(screen, column);
	} else if (column >= 0) {
		textlcd_cursor_place(screen, column);
		textlcd_edit_erase_cells(screen, 1);
	}
}

/* charlcd never scrolls and has no regions: below the last row comes the first. */
static void move_down_charlcd(struct textlcd_screen *screen, int count, int column)
{
	textlcd_cursor_place_on_row(screen, (screen->row + count) % textlcd_screen_rows(screen),
				    column);
}

static void handle_charlcd_text(struct textlcd_terminal *term, u8 code)
{
	struct textlcd_screen *screen = term->screen;

	/* A writer to /dev/lcdN may have left these. */
	if (screen->pending)
		move_down_charlcd(screen, screen->pending, screen->column);

	if (code == '\n') {
		textlcd_stream_begin_text(term);
		textlcd_edit_erase_ahead(screen);
		move_down_charlcd(screen, 1, textlcd_screen_column(screen, 0));
	} else {
		textlcd_stream_print(term, TEXTLCD_DIRECT + (code == '\t' ? ' ' : code));
	}
}

static bool is_ignored_control(u32 ch, bool raw)
{
	if (ch < TEXTLCD_GLYPHS)
		return false;
	if (raw)
		return ch < TEXTLCD_GLYPH_CODES;
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0);
}

/* Join an accent to the letter @base. Other zero-width characters are dropped. */
static void handle_zero_width(struct textlcd_terminal *term, u32 ch, u16 base)
{
	u16 composed = base && ch <= 0xffff ? textlcd_compose(base, ch) : 0;

	term->accent_base = base;
	if (ch == TEXTLCD_JOINER && base && textlcd_is_picture(term->repeat))
		term->accent_base = TEXTLCD_JOINER;
	if (!composed)
		return;

	textlcd_stream_note_start(term, TEXTLCD_START_CURSOR);
	textlcd_stream_replace_last(term, base, composed);
	term->accent_base = composed;
	term->repeat = composed;
}

static void handle_text(struct textlcd_terminal *term, u32 ch, u16 accent_base)
{
	bool raw = term->screen->raw;

	if (is_ignored_control(ch, raw)) {
		if (ch == SO || ch == SI)
			term->shift_out = ch == SO;
		return;
	}

	if (term->line_drawing[term->shift_out] && !raw && ch >= '_' && ch <= '~')
		ch = line_drawing[ch - '_'];

	if (raw && ch >= TEXTLCD_GLYPHS && ch <= 0xff)
		textlcd_stream_print(term, TEXTLCD_DIRECT + ch);
	else if (ch > '~' && textlcd_is_zero_width(ch))
		handle_zero_width(term, ch, accent_base);
	else if (accent_base == TEXTLCD_JOINER && textlcd_is_picture(ch))
		/* Joined emoji show as their first. It takes no accent, but another joiner. */
		term->accent_base = TEXTLCD_REPLACEMENT;
	else
		textlcd_stream_print(term, ch);
}

static void handle_char(struct textlcd_terminal *term, u32 ch)
{
	u16 accent_base = term->accent_base;

	term->accent_base = 0;
	term->after_colour = false;
	if (ch >= '\b' && ch <= '\r')
		textlcd_stream_end_line(term);

	if (ch == '\r') {
		term->after_return = true;
		if (!term->charlcd)
			textlcd_spill_undo(term->screen);
		textlcd_cursor_return(term->screen);
	} else if (ch == '\f') {
		textlcd_page_begin(term);
	} else if (ch == '\b') {
		handle_backspace(term);
	} else if (term->charlcd) {
		handle_charlcd_text(term, ch);
	} else if (ch == '\n') {
		handle_newline(term);
	} else if (ch == '\t') {
		handle_tab(term);
	} else {
		handle_text(term, ch, accent_base);
	}
}

static void handle_sequence(struct textlcd_terminal *term, enum textlcd_token token)
{
	enum textlcd_effect effect;

	/* The sequence may end the field, but that is known only once it has acted. */
	if (term->field.open)
		textlcd_field_show(&term->field, term->screen);

	if (token == TEXTLCD_TOKEN_LCD)
		effect = textlcd_lcd_command_run(term);
	else
		effect = textlcd_ansi_run(term, token);

	term->after_mode = true;
	term->after_colour = effect == TEXTLCD_EFFECT_COLOUR;
	if (effect != TEXTLCD_EFFECT_EDIT && effect != TEXTLCD_EFFECT_MOVE)
		return;

	textlcd_stream_end_line(term);
	term->truncate = false;
	term->accent_base = 0;
	if (effect == TEXTLCD_EFFECT_MOVE || term->after_return)
		textlcd_stream_note_start(term, TEXTLCD_START_MOVE);
	else
		textlcd_stream_note_start(term, TEXTLCD_START_CURSOR);
	term->after_return = false;
}

static void interpret(struct textlcd_terminal *term, const u32 *chars, unsigned int count)
{
	for (; count; count--, chars++) {
		enum textlcd_token token = TEXTLCD_TOKEN_CHAR;

		term->screen->inputs++;
		term->after_newline = *chars == '\n';

		if (term->escape.state || *chars == TEXTLCD_ESC)
			token = textlcd_escape_parse(&term->escape, *chars, !term->charlcd);
		if (token == TEXTLCD_TOKEN_CHAR)
			handle_char(term, *chars);
		else if (token != TEXTLCD_TOKEN_NONE)
			handle_sequence(term, token);
	}
}

/**
 * textlcd_terminal_write() - interpret the next bytes of a stream
 * @term: the stream
 * @bytes: any bytes; how a stream is cut into calls makes no difference
 * @count: how many
 */
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t count)
{
	bool raw = term->charlcd || term->screen->raw;
	u32 chars[TEXTLCD_DECODER_MAX];

	for (; count; count--, bytes++) {
		unsigned int decoded = 1;

		if (raw || textlcd_decoder_passes(&term->decoder, *bytes))
			chars[0] = *bytes;
		else
			decoded = textlcd_decode_byte(&term->decoder, *bytes, chars);
		interpret(term, chars, decoded);
	}
}

/**
 * textlcd_terminal_finish() - end a stream
 * @term: the stream
 *
 * Return: whether the screen may have changed.
 */
bool textlcd_terminal_finish(struct textlcd_terminal *term)
{
	u32 chars[TEXTLCD_DECODER_MAX];
	unsigned int count = textlcd_decoder_finish(&term->decoder, chars);

	interpret(term, chars, count);
	return textlcd_page_end(term) || count;
}

/**
 * textlcd_terminal_message() - show a message from the device tree
 * @screen: the screen
 * @message: UTF-8. A backslash and an n are a newline too, since a line of a
 *	Raspberry Pi's config.txt cannot hold a real one.
 */
void textlcd_terminal_message(struct textlcd_screen *screen, const char *message)
{
	struct textlcd_terminal term;

	textlcd_terminal_init(&term, screen, TEXTLCD_APPEND);
	for (; *message; message++) {
		u8 byte = *message;

		if (str_has_prefix(message, "\\n")) {
			byte = '\n';
			message++;
		}
		textlcd_terminal_write(&term, &byte, 1);
	}
	textlcd_terminal_finish(&term);
}
