// SPDX-License-Identifier: GPL-2.0
/*
 * How far each marquee has scrolled. Programs write their pages again and again, by any
 * mix of erases and writes, so a position belongs to its text and not to any cells. Text
 * that comes back within a few seconds goes on from where it was, and other text starts
 * from its beginning.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/jhash.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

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

/**
 * struct match - the state of one textlcd_marquee_match()
 * @positions: the table
 * @now: the time
 * @taken: the positions that a marquee of the new view has
 */
struct match {
	struct textlcd_positions *positions;
	ktime_t now;
	DECLARE_BITMAP(taken, TEXTLCD_POSITIONS);
};

static bool is_waiting(const struct match *m, unsigned int i)
{
	const struct textlcd_position *position = &m->positions->at[i];

	return position->length && !test_bit(i, m->taken) &&
	       m->now < ktime_add_ms(position->last_seen, TEXTLCD_ABSENCE_MS);
}

/* Return: the position that @marquee had in this very place, or -ENOENT. */
static int find_in_place(const struct match *m, const struct textlcd_marquee *marquee, u32 hash)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_POSITIONS; i++) {
		const struct textlcd_position *position = &m->positions->at[i];

		if (!is_waiting(m, i) || position->row != marquee->row ||
		    position->column != marquee->column)
			continue;
		/* While half of it is the last page's, it is too early to tell if it is new. */
		if (marquee->stale ? test_bit(i, m->positions->in_view) : position->hash == hash)
			return i;
	}
	return -ENOENT;
}

/* How long a text has been shown. Halves of one, which soon give way to the whole, rank last. */
static ktime_t worth(const struct match *m, unsigned int i)
{
	const struct textlcd_position *position = &m->positions->at[i];

	return is_waiting(m, i) ? position->last_seen - position->first_seen : -1;
}

/* Return: the position that a text had in another place, or else a new one. */
static int find_or_add(struct match *m, u32 hash)
{
	int i, least = -1;

	for (i = 0; i < TEXTLCD_POSITIONS; i++) {
		if (test_bit(i, m->taken))
			continue;
		if (is_waiting(m, i) && m->positions->at[i].hash == hash)
			return i;
		if (least < 0 || worth(m, i) < worth(m, least))
			least = i;
	}

	m->positions->at[least] = (struct textlcd_position) {
		.home_at = m->now,
		.first_seen = m->now,
		.hash = hash,
	};
	return least;
}

static void take(struct match *m, unsigned int i, struct textlcd_marquee *marquee)
{
	struct textlcd_position *position = &m->positions->at[i];

	__set_bit(i, m->taken);
	position->length = marquee->length;
	position->row = marquee->row;
	position->column = marquee->column;
	position->width = marquee->width;
	marquee->offset = position->offset;
}

/* Give each of the @count @marquees of a view its offset. */
void textlcd_marquee_match(struct textlcd_positions *positions, struct textlcd_marquee *marquees,
			   unsigned int count, ktime_t now)
{
	struct match m = { positions, now };
	u32 hashes[TEXTLCD_MARQUEES];
	int found[TEXTLCD_MARQUEES];
	unsigned int i;

	for_each_set_bit(i, positions->in_view, TEXTLCD_POSITIONS)
		positions->at[i].last_seen = now;

	/* In two rounds, so that a twin elsewhere does not take the position of one that stays. */
	for (i = 0; i < count; i++) {
		hashes[i] = hash_without_numbers(&marquees[i]);
		found[i] = find_in_place(&m, &marquees[i], hashes[i]);
		if (found[i] >= 0)
			take(&m, found[i], &marquees[i]);
	}
	for (i = 0; i < count; i++)
		if (found[i] < 0)
			take(&m, find_or_add(&m, hashes[i]), &marquees[i]);
	bitmap_copy(positions->in_view, m.taken, TEXTLCD_POSITIONS);
}

/* The time from which a marquee may move */
static ktime_t end_of_pause(const struct textlcd_position *position, unsigned int pause_ms)
{
	return position->offset ? 0 : ktime_add_ms(position->home_at, pause_ms);
}

/**
 * textlcd_marquee_moves_at() - from when on a marquee in view may move
 * @positions: their positions
 * @pause_ms: how long one rests whenever the start of its text is at the edge
 *
 * Return: the end of the first pause, which may be long past, or KTIME_MAX if none is in view.
 */
ktime_t textlcd_marquee_moves_at(const struct textlcd_positions *positions, unsigned int pause_ms)
{
	ktime_t first = KTIME_MAX;
	unsigned int i;

	for_each_set_bit(i, positions->in_view, TEXTLCD_POSITIONS)
		first = min(first, end_of_pause(&positions->at[i], pause_ms));
	return first;
}

/* Move each marquee by a column, unless it is in its pause. */
void textlcd_marquee_step(struct textlcd_positions *positions, ktime_t now, unsigned int pause_ms)
{
	unsigned int i;

	for_each_set_bit(i, positions->in_view, TEXTLCD_POSITIONS) {
		struct textlcd_position *position = &positions->at[i];
		unsigned int turn = position->length + TEXTLCD_MARQUEE_GAP;

		if (now < end_of_pause(position, pause_ms))
			continue;
		position->offset = (position->offset + 1) % turn;
		position->steps += position->steps < turn;
		if (!position->offset)
			position->home_at = now;
	}
}

/* Whether each marquee in view has shown all of its text, and the gap behind that */
bool textlcd_marquee_all_read(const struct textlcd_positions *positions)
{
	unsigned int i;

	for_each_set_bit(i, positions->in_view, TEXTLCD_POSITIONS) {
		const struct textlcd_position *position = &positions->at[i];

		if (position->steps + position->width < position->length + TEXTLCD_MARQUEE_GAP)
			return false;
	}
	return true;
}

/**
 * textlcd_marquee_inherit() - take over the positions of a screen that is being covered
 * @positions: those of the new screen, which has the other's text as its backdrop
 * @beneath: those of the other
 * @same_texts: they also serve the new screen's own texts, which otherwise start afresh
 */
void textlcd_marquee_inherit(struct textlcd_positions *positions,
			     const struct textlcd_positions *beneath, bool same_texts)
{
	unsigned int i;

	*positions = *beneath;
	for (i = 0; i < TEXTLCD_POSITIONS; i++) {
		positions->at[i].steps = 0;
		if (!same_texts)
			positions->at[i].hash = 0;
	}
}

/* For a screen that comes back into view: a pause that nobody saw does not count. */
void textlcd_marquee_restart_pauses(struct textlcd_positions *positions, ktime_t now)
{
	unsigned int i;

	for (i = 0; i < TEXTLCD_POSITIONS; i++)
		positions->at[i].home_at = now;
}
