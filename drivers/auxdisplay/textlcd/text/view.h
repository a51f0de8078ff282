/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_VIEW_H
#define TEXTLCD_VIEW_H

#include "screen.h"

/* The longest line of any controller's display memory */
#define TEXTLCD_VIEW_COLUMNS	128

/**
 * struct textlcd_view_row - the characters of one row of display memory
 * @cells: by column, from the left edge of the unshifted glass
 * @length: how many of @cells are set, at least those on the glass; the rest are blank
 * @moving: a bit for each column that is a marquee's
 */
struct textlcd_view_row {
	u16 cells[TEXTLCD_VIEW_COLUMNS];
	unsigned int length;
	u64 moving;
};

/**
 * struct textlcd_view - what a screen looks like at one moment
 * @screen: the screen, for its modes and glyphs
 * @place: the shift and the cursor
 * @row_count: the number of @rows
 * @marquee_count: the number of @marquees
 * @rows: the text
 * @marquees: the texts that scroll. They are valid until @screen is edited.
 * @long_rows: room for those of them that are rows
 * @held_row: room for a row over its backdrop
 */
struct textlcd_view {
	const struct textlcd_screen *screen;
	struct textlcd_place place;
	unsigned int row_count;
	unsigned int marquee_count;
	struct textlcd_view_row rows[TEXTLCD_PAGE_ROWS];
	struct textlcd_marquee marquees[TEXTLCD_MARQUEES];
	u16 long_rows[TEXTLCD_PAGE_ROWS][TEXTLCD_ROW_CELLS];
	struct textlcd_row held_row;
};

static inline bool textlcd_view_moves(const struct textlcd_view_row *row, unsigned int column)
{
	return column < BITS_PER_TYPE(row->moving) && (row->moving >> column & 1);
}

void textlcd_view_compose(struct textlcd_view *view, struct textlcd_screen *screen, ktime_t now);
u32 textlcd_view_hash(const struct textlcd_screen *screen);

#endif /* TEXTLCD_VIEW_H */
