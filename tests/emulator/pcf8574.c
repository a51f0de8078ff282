// SPDX-License-Identifier: GPL-2.0
/* The PCF8574: each byte is the level of its eight pins. */

#include "panel.h"

static bool pcf8574_start(struct emu_target *target, bool read, u64 now)
{
	return true;
}

static void pcf8574_write(struct emu_target *target, u8 byte, u64 now)
{
	emu_pins_drive(target->panel, byte, 0xff, now);
}

/* It reads its pins, not its latch: either side can pull one low. */
static u8 pcf8574_read(struct emu_target *target, u64 now)
{
	/* Only power-on raises E behind the driver's back. */
	if (target->panel->pins.inherited)
		emu_panel_tell(target->panel);
	return target->panel->pins.line_level & emu_pins_sample(target->panel, 0xff, now);
}

const struct emu_target_ops emu_pcf8574_ops = {
	.start = pcf8574_start,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
