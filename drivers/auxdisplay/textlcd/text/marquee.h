/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MARQUEE_H
#define TEXTLCD_MARQUEE_H

#include <linux/types.h>

#include "../compat.h"

#define TEXTLCD_MARQUEE_GAP	3
#define TEXTLCD_MARQUEES	8	/* the most in one view */
#define TEXTLCD_POSITIONS	(2 * TEXTLCD_MARQUEES)
#define TEXTLCD_ABSENCE_MS	5000	/* how long a position waits for its text to come back */

/**
 * struct textlcd_marquee - a text that scrolls, since it is longer than its cells on the glass
 * @text: its characters, in the order of reading
 * @length: how many
 * @offset: the steps that it has scrolled
 * @row: the row of its cells
 * @column: the leftmost of them
 * @width: how many there are
 * @rtl: it is read from the right, and so moves to the right
 * @stale: some of @text is still the last page's
 */
struct textlcd_marquee {
	const u16 *text;
	u16 length;
	u16 offset;
	u8 row;
	u8 column;
	u8 width;
	bool rtl;
	bool stale;
};

/**
 * struct textlcd_position - how far a marquee has scrolled
 * @home_at: when @offset last became 0; the pause counts from then
 * @first_seen: when its text first came into view
 * @last_seen: when that was last in view
 * @hash: of the text without its numbers
 * @offset: as in &struct textlcd_marquee
 * @length: likewise, or 0 if this entry is free
 * @steps: how many it has taken in view, up to a whole turn
 * @row: where it was last seen
 * @column: likewise
 * @width: likewise
 */
struct textlcd_position {
	ktime_t home_at;
	ktime_t first_seen;
	ktime_t last_seen;
	u32 hash;
	u16 offset;
	u16 length;
	u16 steps;
	u8 row;
	u8 column;
	u8 width;
};

/**
 * struct textlcd_positions - those of one screen, which no edit touches; all zeroes is none
 * @at: in no order
 * @in_view: those whose text was in the last view
 */
struct textlcd_positions {
	struct textlcd_position at[TEXTLCD_POSITIONS];
	DECLARE_BITMAP(in_view, TEXTLCD_POSITIONS);
};

void textlcd_marquee_match(struct textlcd_positions *positions, struct textlcd_marquee *marquees,
			   unsigned int count, ktime_t now);
ktime_t textlcd_marquee_moves_at(const struct textlcd_positions *positions, unsigned int pause_ms);
void textlcd_marquee_step(struct textlcd_positions *positions, ktime_t now, unsigned int pause_ms);
bool textlcd_marquee_all_read(const struct textlcd_positions *positions);
void textlcd_marquee_inherit(struct textlcd_positions *positions,
			     const struct textlcd_positions *beneath, bool same_texts);
void textlcd_marquee_restart_pauses(struct textlcd_positions *positions, ktime_t now);

#endif /* TEXTLCD_MARQUEE_H */
