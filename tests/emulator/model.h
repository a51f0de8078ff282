/* SPDX-License-Identifier: GPL-2.0 */
#ifndef EMU_MODEL_H
#define EMU_MODEL_H

#include <linux/types.h>

/* The groups of instructions that a table gives one time for. */
enum emu_time {
	EMU_TIME_CLEAR,
	EMU_TIME_COMMAND,
	EMU_TIME_SHIFT,
	EMU_TIME_WRITE,
	EMU_TIME_READ,
	EMU_TIMES
};

/* What a chip adds to the HD44780's instructions. */
enum emu_family {
	EMU_HD44780,
	EMU_ST7032,
	EMU_ST7036,
	EMU_WS0010,
};

/**
 * struct emu_model - one instruction table
 * @name: the value of the "model" property
 * @family: its instruction set
 * @table_hz: the oscillator for which @ns holds
 * @typical_hz: the oscillator of a panel that names none
 * @ns: execution times
 * @i2c_hz: the fastest clock on its own I2C port, where that is checked
 * @low_voltage_i2c_hz: the same below 4.5 V
 * @longest_burst: the most data bytes that port takes in a transfer, if there is a limit
 * @fixed_function: N and F may change only in an initialisation
 * @half_clock: the chip needs half a clock after a busy flag that was polled
 * @address_mode: Function Set has an address mode in place of N, and no F
 * @hangs_if_read: a read stops its I2C port until the power is cut
 */
struct emu_model {
	const char *name;
	enum emu_family family;
	u32 table_hz;
	u32 typical_hz;
	u32 ns[EMU_TIMES];
	u32 i2c_hz, low_voltage_i2c_hz;
	u32 longest_burst;
	bool fixed_function;
	bool half_clock;
	bool address_mode;
	bool hangs_if_read;
};

static inline bool emu_is_sitronix(const struct emu_model *model)
{
	return model->family == EMU_ST7032 || model->family == EMU_ST7036;
}

const struct emu_model *emu_model_find(const char *name);

#endif
