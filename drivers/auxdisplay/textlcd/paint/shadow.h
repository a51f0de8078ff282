/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SHADOW_H
#define TEXTLCD_SHADOW_H

#include <linux/textlcd.h>
#include <linux/types.h>

#include "../controllers/batch.h"

/**
 * struct textlcd_shadow - what the controllers are believed to hold
 * @batch: the queued instructions, whose effect is already recorded here
 * @ddram: each chip's cells
 * @cgram: the glyphs
 * @address: for each chip, the Set Address instruction that would change nothing
 * @control: each chip's last Display Control
 * @shift: the display shift to the left
 * @registers: Function Set, Entry Mode Set and the chip-specific registers
 * @user_slots: a bit for each glyph slot whose code may be in @ddram as a glyph of the user's
 * @old_user_slots: the same before the last paint, which may not have reached the chips
 *
 * Each other value may be TEXTLCD_UNKNOWN.
 */
struct textlcd_shadow {
	struct textlcd_batch batch;
	u16 ddram[TEXTLCD_MAX_CHIPS][HD44780_DDRAM_SIZE];
	u16 cgram[HD44780_CGRAM_SIZE];
	u16 address[TEXTLCD_MAX_CHIPS];
	u16 control[TEXTLCD_MAX_CHIPS];
	u16 shift;
	struct textlcd_registers registers;
	u8 user_slots;
	u8 old_user_slots;
};

void textlcd_shadow_init(struct textlcd_shadow *shadow, const struct textlcd_panel *panel,
			 int (*send)(struct textlcd_batch *batch, const struct textlcd_op *ops,
				     unsigned int count));
void textlcd_shadow_forget_all(struct textlcd_shadow *shadow);
void textlcd_shadow_forget_ram(struct textlcd_shadow *shadow);
void textlcd_shadow_forget_address(struct textlcd_shadow *shadow);
void textlcd_shadow_forget_control(struct textlcd_shadow *shadow);
void textlcd_shadow_forget_extras(struct textlcd_shadow *shadow);
void textlcd_shadow_forget_icons(struct textlcd_shadow *shadow);
void textlcd_shadow_note_address(struct textlcd_shadow *shadow, u8 chips, u16 set_address);

/* Each of these queues instructions if needed, and records their effect. */
void textlcd_shadow_seek(struct textlcd_shadow *shadow, u8 chips, u8 set_address);
void textlcd_shadow_set_entry(struct textlcd_shadow *shadow, u8 entry);
void textlcd_shadow_set_control(struct textlcd_shadow *shadow, unsigned int chip, u8 control);
void textlcd_shadow_set_extras(struct textlcd_shadow *shadow, const struct textlcd_extras *extras,
			       bool settle);
void textlcd_shadow_resync(struct textlcd_shadow *shadow, u8 function, bool routine);
void textlcd_shadow_clear(struct textlcd_shadow *shadow);
void textlcd_shadow_home(struct textlcd_shadow *shadow);

#endif /* TEXTLCD_SHADOW_H */
