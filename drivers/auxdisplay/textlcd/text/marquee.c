// SPDX-License-Identifier: GPL-2.0
/* How far each marquee has scrolled. */

#include <linux/jhash.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "marquee.h"
#include "screen.h"

static bool is_digit(u16 ch)
{
	if (TEXTLCD_IS_DIRECT(ch))
		ch -= TEXTLCD_DIRECT;
	return ch >= '0' && ch <= '9';
}

/* All numbers hash alike, whatever their digits and the blanks that pad them in front. */
static u32 hash_without_numbers(const struct textlcd_marquee *marquee)
{
	unsigned int i, blanks = 0;
	bool in_number = false;
	u32 hash = 0;

	for (i = 0; i < marquee->length; i++) {
		u16 ch = marquee->text[i];

		if (ch == ' ') {
			blanks++;
			in_number = false;
			continue;
		}

		if (!is_digit(ch))
			hash = jhash_2words(ch, blanks, hash);
		else if (!in_number)
			hash = jhash_2words('0', 0, hash);
		in_number = is_digit(ch);
		blanks = 0;
	}
	return hash;
}

static void match_row(struct textlcd_position *position, struct textlcd_marquee *marquee,
		      ktime_t now)
{
	if (!position->length)
		position->home_at = now;
	position->length = marquee->length;

	if (!marquee->stale) {
		u32 hash = hash_without_numbers(marquee);

		if (hash != position->hash)
			*position = (struct textlcd_position) { now, hash, 0, marquee->length };
	}
	marquee->offset = position->offset;
}

/* Give each of the @count @marquees of a view its offset. */
void textlcd_marquee_match(struct textlcd_positions *positions, struct textlcd_marquee *marquees,
			   unsigned int count, ktime_t now)
{
	unsigned int row, i = 0;

	for (row = 0; row < positions->rows; row++) {
		if (i < count && marquees[i].row == row)
			match_row(&positions->at[row], &marquees[i++], now);
		else
			positions->at[row] = (struct textlcd_position) {};
	}
}

/* The time from which a marquee may move; KTIME_MAX if there is none */
static ktime_t end_of_pause(const struct textlcd_position *position, unsigned int pause_ms)
{
	if (!position->length)
		return KTIME_MAX;
	return position->offset ? 0 : ktime_add_ms(position->home_at, pause_ms);
}

/**
 * textlcd_marquee_moves_at() - when the marquees in view are next in motion
 * @positions: their positions
 * @now: the time
 * @pause_ms: how long one rests whenever the start of its text is at the edge
 *
 * Return: when the first pause ends, @now if one is moving already, or KTIME_MAX
 * if there are none.
 */
ktime_t textlcd_marquee_moves_at(const struct textlcd_positions *positions, ktime_t now,
				 unsigned int pause_ms)
{
	ktime_t first = KTIME_MAX;
	unsigned int i;

	for (i = 0; i < positions->rows; i++)
		first = min(first, end_of_pause(&positions->at[i], pause_ms));
	return max(first, now);
}

/* Move each marquee by a column, unless it is in its pause. */
void textlcd_marquee_step(struct textlcd_positions *positions, ktime_t now, unsigned int pause_ms)
{
	unsigned int i;

	for (i = 0; i < positions->rows; i++) {
		struct textlcd_position *position = &positions->at[i];

		if (now < end_of_pause(position, pause_ms))
			continue;
		position->offset++;
		position->offset %= position->length + TEXTLCD_MARQUEE_GAP;
		if (!position->offset)
			position->home_at = now;
	}
}

/* For a screen that comes back into view: a pause that nobody saw does not count. */
void textlcd_marquee_restart_pauses(struct textlcd_positions *positions, ktime_t now)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_POSITIONS; i++)
		positions->at[i].home_at = now;
}

/* The @height rows from @top on have moved @up, or down if that is negative. */
void textlcd_marquee_move_rows(struct textlcd_positions *positions, int top, int height, int up)
{
	struct textlcd_position *first = &positions->at[top];
	int blank = abs(up), kept = height - blank, i;

	memmove(first + (up > 0 ? 0 : blank), first + (up > 0 ? blank : 0), kept * sizeof(*first));
	for (i = up > 0 ? kept : 0; blank; blank--, i++) {
		first[i].offset = 0;
		first[i].length = 0;
	}
}
