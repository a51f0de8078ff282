// SPDX-License-Identifier: GPL-2.0
/* The commands that begin with ESC [ L, which come from the in-tree charlcd driver. */

#include <linux/minmax.h>

#include "cursor.h"
#include "edit.h"
#include "lcd-command.h"
#include "page.h"

static void set_mode(struct textlcd_screen *screen, char command)
{
	switch (command) {
	case 'D':
	case 'd':
		screen->display = command == 'D';
		break;
	case 'C':
	case 'c':
		screen->cursor = command == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = command == 'B';
		break;
	case '+':
	case '-':
		textlcd_screen_switch_light(screen, command == '+');
		break;
	case '*':
		screen->wants |= TEXTLCD_WANT_FLASH;
		break;
	case 'F':
	case 'f':
		textlcd_screen_set_mode(screen, screen->lines, command == 'F');
		break;
	case 'N':
	case 'n':
		textlcd_screen_set_mode(screen, command == 'N' ? 2 : 1, screen->large);
		break;
	}
}

static void move_cursor(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;
	const s16 *params = term->escape.params;
	int column = params[0] == TEXTLCD_PARAM_ABSENT ? screen->column : params[0];
	int row = params[1] == TEXTLCD_PARAM_ABSENT ? screen->row + screen->pending : params[1];

	/* To charlcd, text that is sent beyond the glass is lost, not moved onto it. */
	if (term->charlcd)
		textlcd_cursor_place_on_row(screen, row % textlcd_screen_rows(screen), column);
	else
		textlcd_cursor_move(screen, row, column);
}

static void step_cursor(struct textlcd_terminal *term, int step)
{
	struct textlcd_screen *screen = term->screen;
	int column = screen->column + step;

	if (!term->charlcd)
		textlcd_cursor_move_in_row(screen, column);
	else if (step < 0 ? column >= 0 : column <= screen->limits.columns)
		textlcd_cursor_place(screen, column);
}

static void initialise(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	textlcd_page_reset(term);
	screen->wants |= TEXTLCD_WANT_RESET;
	if (term->charlcd) {
		screen->cursor = true;
		screen->blink = true;
		textlcd_screen_switch_light(screen, false);
	}
}

/* After an erase or a glyph, charlcd shows the cursor beyond a full row. */
static void unpark_cursor(struct textlcd_terminal *term)
{
	if (term->charlcd)
		term->screen->parked = false;
}

static void define_glyph(struct textlcd_terminal *term)
{
	const struct textlcd_escape *esc = &term->escape;
	struct textlcd_screen *screen = term->screen;
	unsigned int slot = esc->params[0];

	if (slot >= textlcd_screen_slots(screen))
		return;
	textlcd_screen_define(screen, slot, esc->rows,
			      min(esc->digits / 2U, textlcd_screen_glyph_rows(screen)));
	unpark_cursor(term);
}

/**
 * textlcd_lcd_command_run() - carry out the ESC [ L command that a stream has just ended
 * @term: the stream
 *
 * Return: what it did.
 */
enum textlcd_effect textlcd_lcd_command_run(struct textlcd_terminal *term)
{
	char command = term->escape.command;

	switch (command) {
	case 'x':
		move_cursor(term);
		return TEXTLCD_EFFECT_MOVE;
	case 'l':
	case 'r':
		step_cursor(term, command == 'r' ? 1 : -1);
		break;
	case 'k':
		textlcd_edit_erase_ahead(term->screen);
		unpark_cursor(term);
		break;
	case 'I':
		initialise(term);
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(term->screen, command == 'L' ? 1 : -1);
		/* Like a step of the cursor, and unlike the other modes, this adds up. */
		textlcd_stream_note_start(term, TEXTLCD_START_CURSOR);
		return TEXTLCD_EFFECT_MODE;
	case 'G':
		define_glyph(term);
		return TEXTLCD_EFFECT_MODE;
	default:
		set_mode(term->screen, command);
		return TEXTLCD_EFFECT_MODE;
	}
	return TEXTLCD_EFFECT_EDIT;
}
