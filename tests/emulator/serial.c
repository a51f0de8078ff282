// SPDX-License-Identifier: GPL-2.0
/* A controller's own I2C port, on which a control byte says what follows. */

#include "panel.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

static bool serial_start(struct emu_target *target, bool read, u64 now)
{
	struct emu_panel *panel = target->panel;
	const struct emu_chip_config *config = &panel->chips[0].config;
	u32 limit = config->low_voltage ? config->model->low_voltage_i2c_hz : config->model->i2c_hz;

	if (panel->serial.hung)
		return false;
	if (limit && panel->board->i2c_clock_ns < NSEC_PER_SEC / limit) {
		emu_violate(&panel->record, EMU_BAD_CLOCK, now, panel->board->i2c_clock_ns,
			    NSEC_PER_SEC / limit);
		return false;
	}
	if (read) {
		emu_violate(&panel->record, EMU_BAD_WRITE_ONLY, now, 0, 0);
		panel->serial.hung = config->model->hangs_if_read;
		return false;
	}
	panel->serial.next = EMU_SERIAL_CONTROL;
	panel->serial.burst = 0;
	return true;
}

/* An ACK does not mean that the controller was ready. */
static void serial_write(struct emu_target *target, u8 byte, u64 now)
{
	struct emu_panel *panel = target->panel;
	struct emu_serial *serial = &panel->serial;
	u32 limit = panel->chips[0].config.model->longest_burst;

	if (serial->next == EMU_SERIAL_CONTROL) {
		serial->next = byte & CONTROL_CO ? EMU_SERIAL_ONE_BYTE : EMU_SERIAL_STREAM;
		serial->rs = byte & CONTROL_RS;
		return;
	}
	if (serial->next == EMU_SERIAL_ONE_BYTE)
		serial->next = EMU_SERIAL_CONTROL;
	if (limit && ++serial->burst > limit) {
		emu_violate(&panel->record, EMU_BAD_BURST, now, byte, 0);
		return;
	}
	emu_chip_write(&panel->chips[0], serial->rs, byte, emu_panel_time(panel, now));
}

const struct emu_target_ops emu_serial_ops = {
	.start = serial_start,
	.write = serial_write,
};
