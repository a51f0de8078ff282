/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FIELD_H
#define TEXTLCD_FIELD_H

#include "screen.h"

/**
 * struct textlcd_open_field - a field whose text a stream is still sending; all zeroes is none
 * @open: there is one
 * @changed: the page lacks some of @text
 * @row: its row
 * @field: its place in that row, and the length of @text. With no width, the text is lost.
 * @text: what has come so far
 */
struct textlcd_open_field {
	bool open;
	bool changed;
	u8 row;
	struct textlcd_field field;
	u16 text[TEXTLCD_ROW_CELLS];
};

static inline bool textlcd_field_is_full(const struct textlcd_open_field *open)
{
	return open->field.length == TEXTLCD_ROW_CELLS;
}

void textlcd_field_open(struct textlcd_open_field *open, const struct textlcd_screen *screen,
			int width);
void textlcd_field_open_on_row(struct textlcd_open_field *open,
			       const struct textlcd_screen *screen);
bool textlcd_field_add(struct textlcd_open_field *open, u16 ch);
void textlcd_field_replace_last(struct textlcd_open_field *open, u16 ch);
bool textlcd_field_show(struct textlcd_open_field *open, struct textlcd_screen *screen);
bool textlcd_field_close(struct textlcd_open_field *open, struct textlcd_screen *screen);

#endif /* TEXTLCD_FIELD_H */
