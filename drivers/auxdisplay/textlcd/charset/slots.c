// SPDX-License-Identifier: GPL-2.0
/*
 * Shares CGRAM between the user's glyphs and characters that the ROM lacks. A glyph that
 * is not in view lends its slot, but only for as long as the free ones are too few. So the
 * controller holds all of the user's glyphs whenever it can.
 */

#include <linux/bits.h>
#include <linux/errno.h>

#include "slots.h"

/**
 * textlcd_slots_begin() - start a frame, with no character in view yet
 * @slots: the slots, as the last frame left them
 * @count: how many slots, from slot 0 up, may take a drawn character
 * @codes: character codes that each takes
 * @defined: a bit for each slot that holds a glyph of the user's
 * @covered: the same for the page beneath an alert
 */
void textlcd_slots_begin(struct textlcd_slots *slots, unsigned int count, unsigned int codes,
			 u8 defined, u8 covered)
{
	slots->count = count;
	slots->codes = codes;
	slots->user = defined;
	slots->idle = defined;
	slots->covered = covered;
	slots->live = 0;
}

/* Programs may define a glyph after the text that uses it, so its code claims the slot. */
void textlcd_slots_reserve(struct textlcd_slots *slots, u8 code)
{
	u8 slot = BIT(code % TEXTLCD_GLYPHS / slots->codes);

	slots->user |= slot;
	slots->idle &= ~slot;
}

/* Return: how many of the slots in the bitmask @which may take a drawn character. */
static unsigned int count_slots(const struct textlcd_slots *slots, u8 which)
{
	unsigned int slot, count = 0;

	for (slot = 0; slot < slots->count; slot++)
		count += which >> slot & 1;
	return count;
}

/* Return: how many slots are free, or can be borrowed. */
unsigned int textlcd_slots_available(const struct textlcd_slots *slots)
{
	return count_slots(slots, ~slots->user | slots->idle);
}

/* Leave the highest @top slots out of this frame, if @needed shapes fit into the others. */
void textlcd_slots_spare(struct textlcd_slots *slots, unsigned int top, unsigned int needed)
{
	slots->count -= top;
	if (textlcd_slots_available(slots) < needed)
		slots->count += top;
}

static int find_slot(const struct textlcd_slots *slots, u16 shape)
{
	int slot;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots->drawn[slot] == shape)
			return slot;
	return -ENOENT;
}

/*
 * Return: one of the slots in the bitmask @which that no character in view has, or -ENOSPC.
 * The search runs from the top down, since users fill slots from the bottom. It
 * prefers an empty slot to one whose character has left the view, since that
 * character then needs no new upload if it comes back.
 */
static int find_vacant_slot(const struct textlcd_slots *slots, u8 which)
{
	int slot, best = -ENOSPC;

	for (slot = slots->count - 1; slot >= 0; slot--) {
		if (!(which & ~slots->live & BIT(slot)))
			continue;
		if (!slots->drawn[slot])
			return slot;
		if (best < 0)
			best = slot;
	}
	return best;
}

static int allocate_slot(struct textlcd_slots *slots, u16 shape)
{
	int slot = find_vacant_slot(slots, ~slots->user & ~slots->covered);

	if (slot < 0)
		slot = find_vacant_slot(slots, ~slots->user | slots->idle);
	if (slot < 0)
		return slot;

	slots->drawn[slot] = shape;
	slots->live |= BIT(slot);
	slots->user &= ~BIT(slot);
	return slot;
}

/*
 * Let each of the frame's @shapes keep the slot that it has, but a borrowed one only if the
 * free slots are too few. Empty the slots that are then the user's or that the present font
 * lacks. A shape that was in one of those gets another when it is drawn.
 */
void textlcd_slots_settle(struct textlcd_slots *slots, const u16 *shapes, unsigned int count)
{
	int slot, loans = 0;

	if (count && slots->idle)
		loans = (int)count - (int)count_slots(slots, ~slots->user);

	while (count--) {
		slot = find_slot(slots, shapes[count]);
		if (slot >= 0)
			slots->live |= BIT(slot);
	}

	for (slot = slots->count - 1; slot >= 0 && loans > 0; slot--) {
		if (slots->idle & slots->live & BIT(slot)) {
			slots->user &= ~BIT(slot);
			loans--;
		}
	}

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		if (slot < slots->count && !(slots->user & BIT(slot)))
			continue;
		slots->live &= ~BIT(slot);
		slots->drawn[slot] = 0;
	}
}

/* Return: the code of @shape, which was among those given to textlcd_slots_settle(). */
u8 textlcd_slots_draw(struct textlcd_slots *slots, u16 shape)
{
	int slot = find_slot(slots, shape);

	if (slot < 0)
		slot = allocate_slot(slots, shape);
	return slot < 0 ? '?' : slot * slots->codes;
}
