/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PAINTER_H
#define TEXTLCD_PAINTER_H

#include "frame.h"
#include "shadow.h"

/* This leaves instructions in the shadow's batch, for the caller to flush. */
void textlcd_paint(struct textlcd_shadow *shadow, const struct textlcd_frame *frame);

/* Whether the frame's @wanted must be written, given that the shadow has @shown */
static inline bool textlcd_cell_is_stale(u16 wanted, u16 shown)
{
	if ((wanted & 0xff) == shown || (wanted & TEXTLCD_CELL_UNUSED))
		return false;
	return !(wanted & TEXTLCD_CELL_SPARE) || shown != TEXTLCD_UNKNOWN;
}

#endif /* TEXTLCD_PAINTER_H */
