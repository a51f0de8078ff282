/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include "screen.h"

/**
 * struct textlcd_slots - who has the glyph slots in one frame
 * @screen: the screen, which remembers what was drawn where
 * @count: slots in the present font
 * @codes: character codes that each takes
 * @user: those that the user defined, or whose code is on the page
 * @live: those that hold a character that is in view
 */
struct textlcd_slots {
	struct textlcd_screen *screen;
	unsigned int count;
	unsigned int codes;
	u8 user;
	u8 live;
};

/*
 * For each frame: begin; reserve and keep for all its cells; settle; draw each
 * character that the ROM lacks; fill.
 */
void textlcd_slots_begin(struct textlcd_slots *slots, struct textlcd_screen *screen);
void textlcd_slots_reserve(struct textlcd_slots *slots, u8 code);
void textlcd_slots_keep(struct textlcd_slots *slots, u16 ch);
void textlcd_slots_settle(struct textlcd_slots *slots);
int textlcd_slots_draw(struct textlcd_slots *slots, u16 ch);
void textlcd_slots_fill(const struct textlcd_slots *slots, u16 *cgram);

#endif /* TEXTLCD_SLOTS_H */
