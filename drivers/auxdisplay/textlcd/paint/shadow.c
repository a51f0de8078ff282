// SPDX-License-Identifier: GPL-2.0
/* A cache of the controllers' RAM and registers, updated as instructions are queued. */

#include <linux/string.h>

#include "shadow.h"

void textlcd_shadow_init(struct textlcd_shadow *shadow, const struct textlcd_panel *panel,
			 int (*send)(struct textlcd_batch *batch, const struct textlcd_op *ops,
				     unsigned int count))
{
	memset(shadow, 0, sizeof(*shadow));
	shadow->batch.panel = panel;
	shadow->batch.send = send;
	shadow->batch.all_chips = BIT(panel->geo.chip_count) - 1;
	textlcd_shadow_forget_all(shadow);
}

static void fill_ddram(struct textlcd_shadow *shadow, u16 value)
{
	unsigned int chip;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		memset16(shadow->ddram[chip], value, HD44780_DDRAM_SIZE);
}

void textlcd_shadow_forget_ram(struct textlcd_shadow *shadow)
{
	fill_ddram(shadow, TEXTLCD_UNKNOWN);
	memset16(shadow->cgram, TEXTLCD_UNKNOWN, HD44780_CGRAM_SIZE);
	shadow->user_slots |= shadow->old_user_slots;
}

void textlcd_shadow_forget_address(struct textlcd_shadow *shadow)
{
	textlcd_shadow_note_address(shadow, shadow->batch.all_chips, TEXTLCD_UNKNOWN);
}

void textlcd_shadow_forget_control(struct textlcd_shadow *shadow)
{
	memset16(shadow->control, TEXTLCD_UNKNOWN, TEXTLCD_MAX_CHIPS);
}

void textlcd_shadow_forget_extras(struct textlcd_shadow *shadow)
{
	memset16(shadow->registers.extra, TEXTLCD_UNKNOWN, TEXTLCD_EXTRA_REGISTERS);
	shadow->batch.times = &shadow->batch.panel->timing.early;
}

void textlcd_shadow_forget_icons(struct textlcd_shadow *shadow)
{
	memset16(shadow->registers.icons, TEXTLCD_UNKNOWN, TEXTLCD_ICON_BYTES);
}

void textlcd_shadow_forget_all(struct textlcd_shadow *shadow)
{
	shadow->registers.function = TEXTLCD_UNKNOWN;
	shadow->registers.entry = TEXTLCD_UNKNOWN;
	shadow->shift = TEXTLCD_UNKNOWN;
	textlcd_shadow_forget_ram(shadow);
	textlcd_shadow_forget_address(shadow);
	textlcd_shadow_forget_control(shadow);
	textlcd_shadow_forget_extras(shadow);
	textlcd_shadow_forget_icons(shadow);
}

/* Record the address counter of @chips, without sending anything. */
void textlcd_shadow_note_address(struct textlcd_shadow *shadow, u8 chips, u16 set_address)
{
	unsigned int chip;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		if (chips & BIT(chip))
			shadow->address[chip] = set_address;
}

/* Send the instruction @set_address, unless @chips are all there already. */
void textlcd_shadow_seek(struct textlcd_shadow *shadow, u8 chips, u8 set_address)
{
	unsigned int chip;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++) {
		if ((chips & BIT(chip)) && shadow->address[chip] != set_address) {
			textlcd_batch_command(&shadow->batch, chips, set_address);
			textlcd_shadow_note_address(shadow, chips, set_address);
		}
	}
}

void textlcd_shadow_set_entry(struct textlcd_shadow *shadow, u8 entry)
{
	textlcd_batch_update(&shadow->batch, shadow->batch.all_chips, &shadow->registers.entry,
			     entry);
}

void textlcd_shadow_set_control(struct textlcd_shadow *shadow, unsigned int chip, u8 control)
{
	textlcd_batch_update(&shadow->batch, BIT(chip), &shadow->control[chip], control);
}

/* Without @settle, the caller must not switch the display on until settle_ns has passed. */
void textlcd_shadow_set_extras(struct textlcd_shadow *shadow, const struct textlcd_extras *extras,
			       bool settle)
{
	const struct textlcd_controller_ops *ops = shadow->batch.panel->controller->ops;

	if (ops->write_extras &&
	    ops->write_extras(&shadow->batch, &shadow->registers, extras, settle))
		textlcd_shadow_forget_address(shadow);
}

/*
 * Restore the bus width and the nibble phase, and send the Function Set @function. With
 * @routine, @function is unchanged, and any step that would be visible is left out.
 */
void textlcd_shadow_resync(struct textlcd_shadow *shadow, u8 function, bool routine)
{
	const struct textlcd_controller *controller = shadow->batch.panel->controller;

	if (routine && controller->ops->routine_resync)
		controller->ops->routine_resync(&shadow->batch, function);
	else
		controller->ops->resync(&shadow->batch, function);
	shadow->registers.function = function;
	shadow->registers.entry = TEXTLCD_UNKNOWN;
	textlcd_shadow_forget_address(shadow);
	if (controller->resync_homes && shadow->batch.panel->interface == TEXTLCD_4BIT)
		shadow->shift = 0;
	if (!controller->settle_ns)
		textlcd_shadow_forget_control(shadow);
}

void textlcd_shadow_clear(struct textlcd_shadow *shadow)
{
	struct textlcd_batch *batch = &shadow->batch;

	textlcd_batch_add(batch, batch->all_chips, HD44780_CLEAR, 0, batch->times->clear);
	fill_ddram(shadow, ' ');
	shadow->shift = 0;

	/* Clear Display sets I/D, and on some clones does not reset the address counter. */
	if (!(shadow->registers.entry & HD44780_ENTRY_INCREMENT))
		shadow->registers.entry = TEXTLCD_UNKNOWN;
	textlcd_shadow_forget_address(shadow);
}

void textlcd_shadow_home(struct textlcd_shadow *shadow)
{
	struct textlcd_batch *batch = &shadow->batch;

	textlcd_batch_add(batch, batch->all_chips, HD44780_HOME, 0, batch->times->clear);
	shadow->shift = 0;
	textlcd_shadow_note_address(shadow, batch->all_chips, HD44780_SET_DDRAM);
}
