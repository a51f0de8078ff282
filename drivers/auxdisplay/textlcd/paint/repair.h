/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REPAIR_H
#define TEXTLCD_REPAIR_H

#include "painter.h"

/**
 * enum textlcd_restart - what has to happen before the next paint
 * @TEXTLCD_TRUST: nothing
 * @TEXTLCD_RECOVER: a transfer has failed. Resync, and invalidate the whole shadow.
 * @TEXTLCD_WAKE: the power may have been off. Run the initialisation sequence.
 * @TEXTLCD_RESET: the same, and clear the display.
 */
enum textlcd_restart {
	TEXTLCD_TRUST,
	TEXTLCD_RECOVER,
	TEXTLCD_WAKE,
	TEXTLCD_RESET,
};

/**
 * enum textlcd_checkup_step - the next step of the periodic check-up
 * @TEXTLCD_CHECK_NOTHING: none is under way
 * @TEXTLCD_CHECK_BUS: the lines, and an expander's set-up; done by checkup.c
 * @TEXTLCD_CHECK_INTERFACE: bus width, nibble phase, modes and drive voltage
 * @TEXTLCD_CHECK_READS: whether reads are plausible; done by checkup.c. From here on,
 *	the controller's settling time must have passed since the step before.
 * @TEXTLCD_CHECK_ICONS: icons and Display Control, on a controller that has a
 *	settling time
 * @TEXTLCD_CHECK_SHIFT: the display shift
 * @TEXTLCD_CHECK_RAM: glyphs and then cells, a few at a time
 * @TEXTLCD_CHECK_LIGHT: the backlight; done by the caller of checkup.c
 */
enum textlcd_checkup_step {
	TEXTLCD_CHECK_NOTHING,
	TEXTLCD_CHECK_BUS,
	TEXTLCD_CHECK_INTERFACE,
	TEXTLCD_CHECK_READS,
	TEXTLCD_CHECK_ICONS,
	TEXTLCD_CHECK_SHIFT,
	TEXTLCD_CHECK_RAM,
	TEXTLCD_CHECK_LIGHT,
};

/**
 * struct textlcd_span - consecutive bytes of DDRAM or CGRAM that a frame uses
 * @chips: the controllers that hold them
 * @set_address: the instruction that addresses the first
 * @mask: the significant bits of each
 * @count: how many there are
 * @shown: their place in the shadow
 */
struct textlcd_span {
	u8 chips;
	u8 set_address;
	u8 mask;
	unsigned int count;
	u16 *shown;
};

/*
 * Each of these may leave instructions in the shadow's batch, and invalidates a part
 * of the shadow. A textlcd_paint() must follow, which rewrites that part.
 */
void textlcd_repair_restart(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
			    enum textlcd_restart level);
void textlcd_repair_hide_cursor(struct textlcd_shadow *shadow, const struct textlcd_frame *frame);
void textlcd_repair_interface(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
			      bool routine);
void textlcd_repair_icons(struct textlcd_shadow *shadow, const struct textlcd_frame *frame);
void textlcd_repair_shift(struct textlcd_shadow *shadow, const struct textlcd_frame *frame);
bool textlcd_repair_next_span(struct textlcd_shadow *shadow, const struct textlcd_frame *frame,
			      unsigned int *position, unsigned int most, struct textlcd_span *span);

#endif /* TEXTLCD_REPAIR_H */
