// SPDX-License-Identifier: GPL-2.0
/*
 * The sequences of ANSI terminals: those that move and edit in the terminfo
 * entries textlcd, linux, xterm and vt100. The comments give their names in
 * ECMA-48 or DEC's manuals.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "ansi.h"
#include "cursor.h"
#include "edit.h"
#include "page.h"
#include "repeat.h"

#define MODE_INSERT		4
#define PRIVATE_AUTOWRAP	7
#define PRIVATE_SHOW_CURSOR	25

enum erase_extent { TO_END, TO_START, WHOLE };
enum tab_extent { THIS_STOP = 0, ALL_STOPS = 3 };

/* A count, or a position that counts from 1. To ANSI, 0 is the same as none: 1. */
static int get_count(const struct textlcd_escape *esc, unsigned int index)
{
	return max_t(int, esc->params[index], 1);
}

/* A parameter that chooses among actions, of which 0 is the default */
static int get_choice(const struct textlcd_escape *esc)
{
	return max_t(int, esc->params[0], 0);
}

static bool names_mode(const struct textlcd_escape *esc, int mode)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_ESCAPE_PARAMS; i++)
		if (esc->params[i] == mode)
			return true;
	return false;
}

static enum textlcd_effect erase_in_row(struct textlcd_terminal *term)
{
	int extent = get_choice(&term->escape);

	if (extent > WHOLE)
		return TEXTLCD_EFFECT_MODE;
	/* grep and gcc follow each colour with this, which must not cancel O_TRUNC. */
	if (term->truncate && !term->after_return && term->after_colour && extent == TO_END)
		return TEXTLCD_EFFECT_MODE;

	if (extent != TO_START)
		textlcd_edit_erase_ahead(term->screen);
	if (extent != TO_END)
		textlcd_edit_erase_behind(term->screen);
	return TEXTLCD_EFFECT_EDIT;
}

static enum textlcd_effect erase_whole_page(struct textlcd_terminal *term, bool go_home)
{
	textlcd_page_erase(term, go_home);
	/* Nothing has happened yet that depends on the cursor's place. */
	return TEXTLCD_EFFECT_MODE;
}

static enum textlcd_effect erase_in_page(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	switch (get_choice(&term->escape)) {
	case TO_END:
		/*
		 * This is how clear(1) does it on a VT100 and the Linux console. Text that
		 * runs from right to left gets to the top left too, and means no such thing.
		 */
		if (!screen->row && !screen->column && !screen->pending &&
		    (!screen->rtl || screen->moved))
			return erase_whole_page(term, false);
		textlcd_edit_erase_ahead(screen);
		textlcd_edit_erase_rows(screen, screen->row + 1, TEXTLCD_PAGE_ROWS);
		return TEXTLCD_EFFECT_EDIT;
	case TO_START:
		textlcd_edit_erase_behind(screen);
		textlcd_edit_erase_rows(screen, 0, screen->row + !!screen->pending);
		return TEXTLCD_EFFECT_EDIT;
	case WHOLE:
		return erase_whole_page(term, term->charlcd || term->truncate);
	default:
		return TEXTLCD_EFFECT_MODE;
	}
}

static void set_region(struct textlcd_terminal *term)
{
	const struct textlcd_escape *esc = &term->escape;
	int bottom = esc->params[1] > 0 ? esc->params[1] : TEXTLCD_PAGE_ROWS;

	term->set_region = true;
	textlcd_cursor_set_region(term->screen, get_count(esc, 0) - 1, bottom - 1);
}

static void clear_tab_stops(struct textlcd_screen *screen, int extent)
{
	if (extent == THIS_STOP)
		textlcd_cursor_set_tab_stop(screen, false);
	else if (extent == ALL_STOPS)
		bitmap_zero(screen->tab_stops, TEXTLCD_ROW_CELLS);
}

static void move_to_row_start(struct textlcd_screen *screen)
{
	textlcd_cursor_place(screen, textlcd_screen_column(screen, 0));
}

static enum textlcd_effect run_csi_mode(struct textlcd_terminal *term)
{
	const struct textlcd_escape *esc = &term->escape;

	switch (esc->command) {
	case 'g':	/* TBC */
		clear_tab_stops(term->screen, get_choice(esc));
		break;
	case 'h':	/* SM */
	case 'l':	/* RM */
		if (!names_mode(esc, MODE_INSERT))
			break;
		term->insert = esc->command == 'h';
		/* Whoever inserts means to keep the page. */
		if (term->insert)
			term->truncate = false;
		break;
	case 'm':	/* SGR */
		return TEXTLCD_EFFECT_COLOUR;
	case 's':	/* SCOSC */
		textlcd_cursor_save(term->screen);
		break;
	}
	return TEXTLCD_EFFECT_MODE;
}

static enum textlcd_effect run_csi(struct textlcd_terminal *term)
{
	const struct textlcd_escape *esc = &term->escape;
	struct textlcd_screen *screen = term->screen;
	int n = get_count(esc, 0);

	switch (esc->command) {
	case 'A':	/* CUU */
		textlcd_cursor_up(screen, n);
		break;
	case 'B':	/* CUD */
	case 'e':	/* VPR */
		textlcd_cursor_down(screen, n);
		break;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
		textlcd_cursor_move_in_row(screen, screen->column + n);
		break;
	case 'D':	/* CUB */
		textlcd_cursor_move_in_row(screen, screen->column - n);
		break;
	case 'E':	/* CNL */
		textlcd_cursor_down(screen, n);
		move_to_row_start(screen);
		break;
	case 'F':	/* CPL */
		textlcd_cursor_up(screen, n);
		move_to_row_start(screen);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		textlcd_cursor_move_in_row(screen, n - 1);
		return TEXTLCD_EFFECT_MOVE;
	case 'd':	/* VPA */
		textlcd_cursor_move(screen, n - 1, screen->column);
		return TEXTLCD_EFFECT_MOVE;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		textlcd_cursor_move(screen, n - 1, get_count(esc, 1) - 1);
		return TEXTLCD_EFFECT_MOVE;
	case 'I':	/* CHT */
		textlcd_cursor_tab_forward(screen, n);
		break;
	case 'Z':	/* CBT */
		textlcd_cursor_tab_back(screen, n);
		break;
	case 'u':	/* SCORC */
		textlcd_cursor_restore(screen);
		break;
	case 'r':	/* DECSTBM */
		set_region(term);
		return TEXTLCD_EFFECT_MOVE;
	case 'J':	/* ED */
		return erase_in_page(term);
	case 'K':	/* EL */
		return erase_in_row(term);
	case 'X':	/* ECH */
		textlcd_edit_erase_cells(screen, n);
		break;
	case '@':	/* ICH */
		textlcd_edit_insert_cells(screen, n);
		break;
	case 'P':	/* DCH */
		textlcd_edit_delete_cells(screen, n);
		break;
	case 'L':	/* IL, which needs its count: ESC [ L is an LCD command */
		textlcd_edit_insert_rows(screen, n);
		break;
	case 'M':	/* DL */
		textlcd_edit_delete_rows(screen, n);
		break;
	case 'S':	/* SU */
		textlcd_edit_scroll_up(screen, n);
		break;
	case 'T':	/* SD */
		textlcd_edit_scroll_down(screen, n);
		break;
	case 'b':	/* REP, which is text */
		textlcd_repeat(term, n);
		return TEXTLCD_EFFECT_MODE;
	case '{':	/* our own field, which is text too */
		if (!term->charlcd)
			textlcd_stream_open_field(term, get_choice(esc) ?: TEXTLCD_ROW_CELLS);
		return TEXTLCD_EFFECT_MODE;
	case '}':
		textlcd_stream_close_field(term);
		return TEXTLCD_EFFECT_MODE;
	default:
		return run_csi_mode(term);
	}
	return TEXTLCD_EFFECT_EDIT;
}

static void set_autowrap(struct textlcd_terminal *term, bool on)
{
	struct textlcd_screen *screen = term->screen;

	/* Without autowrap, the cursor of a full row was on its last cell, not beyond it. */
	if (on && term->no_wrap && screen->parked)
		textlcd_cursor_place(screen, screen->column - textlcd_screen_step(screen));
	term->no_wrap = !on;
}

/* DECSET and DECRST */
static void run_private(struct textlcd_terminal *term)
{
	const struct textlcd_escape *esc = &term->escape;
	bool on = esc->command == 'h';

	if (!on && esc->command != 'l')
		return;

	if (names_mode(esc, PRIVATE_AUTOWRAP))
		set_autowrap(term, on);
	if (names_mode(esc, PRIVATE_SHOW_CURSOR)) {
		term->screen->cursor = on;
		if (!on)
			term->screen->blink = false;
	}
}

static enum textlcd_effect run_esc(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	switch (term->escape.command) {
	case '7':	/* DECSC */
		textlcd_cursor_save(screen);
		return TEXTLCD_EFFECT_MODE;
	case '8':	/* DECRC */
		textlcd_cursor_restore(screen);
		break;
	case 'D':	/* IND */
		textlcd_edit_index(screen);
		break;
	case 'E':	/* NEL */
		textlcd_edit_index(screen);
		move_to_row_start(screen);
		break;
	case 'M':	/* RI */
		textlcd_edit_reverse_index(screen);
		break;
	case 'H':	/* HTS */
		textlcd_cursor_set_tab_stop(screen, true);
		return TEXTLCD_EFFECT_MODE;
	case 'c':	/* RIS */
		textlcd_page_reset(term);
		break;
	default:
		return TEXTLCD_EFFECT_MODE;
	}
	return TEXTLCD_EFFECT_EDIT;
}

/**
 * textlcd_ansi_run() - carry out the sequence that a stream has just ended
 * @term: the stream
 * @token: the kind of sequence
 *
 * Return: what it did.
 */
enum textlcd_effect textlcd_ansi_run(struct textlcd_terminal *term, enum textlcd_token token)
{
	if (token == TEXTLCD_TOKEN_ESC)
		return run_esc(term);
	if (token == TEXTLCD_TOKEN_CSI)
		return run_csi(term);

	if (token == TEXTLCD_TOKEN_PRIVATE)
		run_private(term);
	else if (token == TEXTLCD_TOKEN_G0 || token == TEXTLCD_TOKEN_G1)	/* SCS */
		term->line_drawing[token == TEXTLCD_TOKEN_G1] = term->escape.command == '0';
	else if (token == TEXTLCD_TOKEN_BANG && term->escape.command == 'p')	/* DECSTR */
		textlcd_page_soft_reset(term);
	return TEXTLCD_EFFECT_MODE;
}
