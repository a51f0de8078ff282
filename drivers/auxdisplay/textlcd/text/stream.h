/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_STREAM_H
#define TEXTLCD_STREAM_H

#include "decoder.h"
#include "escape.h"
#include "field.h"
#include "print.h"

/**
 * enum textlcd_write_start - where the first edit of a write() was made
 * @TEXTLCD_START_NONE: it has made none
 * @TEXTLCD_START_CURSOR: wherever the cursor was
 * @TEXTLCD_START_MOVE: at an absolute position, to which the write had moved
 * @TEXTLCD_START_PAGE: it does not matter, since the write contains a fresh page
 */
enum textlcd_write_start {
	TEXTLCD_START_NONE,
	TEXTLCD_START_CURSOR,
	TEXTLCD_START_MOVE,
	TEXTLCD_START_PAGE,
};

/**
 * struct textlcd_terminal - the terminal state of one stream, that is, of one open file
 * @screen: the screen, which other streams share
 * @decoder: an incomplete character
 * @escape: an incomplete escape sequence
 * @charlcd: the stream is in the TEXTLCD_CHARLCD dialect
 * @truncate: O_TRUNC has yet to act: text would start a fresh page, and a move
 *	or an erase would keep the old one
 * @after_return: a CR came, and no edit since: it may yet be half of a newline
 * @after_mode: while @truncate, a mode sequence came last
 * @after_colour: a colour came last
 * @after_newline: a newline came last
 * @mode_lines: while @truncate, newlines that only ended a line of modes
 * @line_cells: the cells that it has printed in one run, less any whole pages but the first
 * @line_wraps: the times that this run has wrapped, on a screen that keeps its lines
 * @padded_pages: a write has ended with a run that was one whole page
 * @short_line: its previous run was no whole page, so this one is taken for a line too
 * @insert: characters push the rest of the row along
 * @no_wrap: characters at the edge of the glass replace the last one
 * @line_drawing: the character set G0, or G1, is DEC Special Graphics
 * @shift_out: G1 is in use, after SO
 * @set_region: the stream has set a scroll region, as curses does when it starts
 * @began_page: the stream has begun a fresh page
 * @whole_pages: its previous page came in a single write()
 * @page_writes: the writes of its current page so far, counted up to 2
 * @page: the value of &textlcd_screen.pages for its current page
 * @reached: &textlcd_screen.reached after its last write
 * @stalls_at: when its page ends if that does not grow, or 0 before the page's first write
 * @write_start: of the present write(); resend.c needs it if that is retried
 * @accent_base: the cell that a combining accent would join, or 0. It is
 *	TEXTLCD_JOINER after an emoji and a joiner.
 * @repeat: the character that ESC [ b would repeat, or -1
 * @field: the field that takes its text, if one is open
 */
struct textlcd_terminal {
	struct textlcd_screen *screen;
	struct textlcd_decoder decoder;
	struct textlcd_escape escape;
	bool charlcd;
	bool truncate;
	bool after_return;
	bool after_mode;
	bool after_colour;
	bool after_newline;
	u8 mode_lines;
	unsigned int line_cells;
	u8 line_wraps;
	bool padded_pages;
	bool short_line;
	bool insert;
	bool no_wrap;
	bool line_drawing[2];
	bool shift_out;
	bool set_region;
	bool began_page;
	bool whole_pages;
	u8 page_writes;
	u32 page;
	u32 reached;
	ktime_t stalls_at;
	enum textlcd_write_start write_start;
	u16 accent_base;
	int repeat;
	struct textlcd_open_field field;
};

/**
 * enum textlcd_effect - what a sequence did. An edit or a move cancels O_TRUNC.
 * @TEXTLCD_EFFECT_MODE: nothing to the text or the cursor's place
 * @TEXTLCD_EFFECT_COLOUR: the same, and it was a colour
 * @TEXTLCD_EFFECT_EDIT: it changed the text, or stepped from the cursor's place
 * @TEXTLCD_EFFECT_MOVE: it took the cursor to a fixed place
 */
enum textlcd_effect {
	TEXTLCD_EFFECT_MODE,
	TEXTLCD_EFFECT_COLOUR,
	TEXTLCD_EFFECT_EDIT,
	TEXTLCD_EFFECT_MOVE,
};

/* Record a write's first edit for resend.c. A fresh page overrides earlier edits. */
static inline void textlcd_stream_note_start(struct textlcd_terminal *term,
					     enum textlcd_write_start start)
{
	if (term->write_start == TEXTLCD_START_NONE || start == TEXTLCD_START_PAGE)
		term->write_start = start;
}

/* Return: the TEXTLCD_PRINT_* with which the stream prints. */
static inline unsigned int textlcd_stream_flags(const struct textlcd_terminal *term)
{
	unsigned int flags = term->insert ? TEXTLCD_PRINT_INSERT : 0;

	if (term->charlcd)
		return flags | TEXTLCD_PRINT_DROP;
	return term->no_wrap ? flags | TEXTLCD_PRINT_OVERWRITE : flags;
}

void textlcd_stream_begin_text(struct textlcd_terminal *term);
void textlcd_stream_end_line(struct textlcd_terminal *term);
void textlcd_stream_end_write(struct textlcd_terminal *term, ktime_t now);
void textlcd_stream_print(struct textlcd_terminal *term, u32 ch);
void textlcd_stream_replace_last(struct textlcd_terminal *term, u16 old, u16 new);
void textlcd_stream_open_field(struct textlcd_terminal *term, int width);
void textlcd_stream_close_field(struct textlcd_terminal *term);
void textlcd_stream_print_cells(struct textlcd_terminal *term, const u16 *cells, int count);
void textlcd_stream_count(struct textlcd_terminal *term, unsigned int cells);

#endif /* TEXTLCD_STREAM_H */
