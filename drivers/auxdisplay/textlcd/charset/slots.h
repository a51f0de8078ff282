/* SPDX-License-Identifier: GPL-2.0 */
/* Which character is drawn into which glyph slot. */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include <linux/types.h>

#include "glyph.h"

/**
 * struct textlcd_slots - who has the glyph slots; all zeroes is nobody
 * @drawn: the shape that was last drawn into each slot, or 0. This alone
 *	lasts from one frame to the next.
 * @count: slots in the present font, from slot 0 up, that may take a drawn character
 * @codes: character codes that each takes
 * @user: those that the user defined, or whose code is on the page, less any that are lent
 * @idle: those that the user defined, and whose code is not on the page
 * @covered: those that have a glyph of a page beneath, which this frame leaves alone if it can
 * @live: those that hold a shape that this frame uses
 */
struct textlcd_slots {
	u16 drawn[TEXTLCD_GLYPHS];
	unsigned int count;
	unsigned int codes;
	u8 user;
	u8 idle;
	u8 covered;
	u8 live;
};

/*
 * A frame calls these in this order: begin(); reserve() for each glyph code on the
 * page; spare(), if it likes; settle() with at most available() shapes; then draw()
 * for any of those.
 */
void textlcd_slots_begin(struct textlcd_slots *slots, unsigned int count, unsigned int codes,
			 u8 defined, u8 covered);
void textlcd_slots_reserve(struct textlcd_slots *slots, u8 code);
unsigned int textlcd_slots_available(const struct textlcd_slots *slots);
void textlcd_slots_spare(struct textlcd_slots *slots, unsigned int top, unsigned int needed);
void textlcd_slots_settle(struct textlcd_slots *slots, const u16 *shapes, unsigned int count);
u8 textlcd_slots_draw(struct textlcd_slots *slots, u16 shape);

#endif /* TEXTLCD_SLOTS_H */
