/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../charset/demand.h"
#include "../charset/slots.h"
#include "../controllers/instructions.h"
#include "../controllers/panel.h"
#include "../text/view.h"

/*
 * Each cell of a frame's RAM is a byte with these flags. Small clones have less
 * DDRAM than the HD44780, so blanks outside the visible area are written only if needed.
 */
#define TEXTLCD_CELL_SPARE	BIT(8)	/* skip it if the shadow has TEXTLCD_UNKNOWN */
#define TEXTLCD_CELL_UNUSED	BIT(9)	/* never write it */

/**
 * struct textlcd_frame - a snapshot of the screen, in the controller's terms
 * @ddram: each chip's cells, by address
 * @cgram: the glyphs, the same on each chip
 * @extras: the settings that only some controllers have
 * @lines: DDRAM's layout
 * @function: the Function Set instruction
 * @entry: the Entry Mode Set instruction
 * @control: each chip's Display Control instruction
 * @cursor_chip: the chip that has the cursor
 * @cursor: its address there
 * @shift: the display shift to the left, less than &textlcd_lines.ring
 * @slots: which shape is in which glyph slot
 * @demand: scratch space for choosing those shapes
 *
 * What a frame looks like depends on the view alone. Only @slots carries over from one
 * snapshot to the next, so that a shape keeps its code and its cells are not rewritten.
 * All zeroes is a frame before its first snapshot.
 */
struct textlcd_frame {
	u16 ddram[TEXTLCD_MAX_CHIPS][HD44780_DDRAM_SIZE];
	u16 cgram[HD44780_CGRAM_SIZE];
	struct textlcd_extras extras;
	struct textlcd_lines lines;
	u8 function;
	u8 entry;
	u8 control[TEXTLCD_MAX_CHIPS];
	u8 cursor_chip;
	u8 cursor;
	u8 shift;
	struct textlcd_slots slots;
	struct textlcd_demand demand;
};

void textlcd_frame_limits(const struct textlcd_panel *panel, struct textlcd_limits *limits);
void textlcd_frame_render(struct textlcd_frame *frame, const struct textlcd_panel *panel,
			  const struct textlcd_view *view, const struct textlcd_extras *extras);

#endif /* TEXTLCD_FRAME_H */
