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

/**
 * struct emu_model - one instruction table
 * @name: the value of the "model" property
 * @table_hz: the oscillator for which @ns holds
 * @typical_hz: the oscillator of a panel that names none
 * @ns: execution times
 * @fixed_function: N and F may change only in an initialisation
 * @half_clock: the chip needs half a clock after a busy flag that was polled
 * @address_mode: Function Set has an address mode in place of N, and no F
 * @extended: the ST7032's extension mode
 */
struct emu_model {
	const char *name;
	u32 table_hz;
	u32 typical_hz;
	u32 ns[EMU_TIMES];
	bool fixed_function;
	bool half_clock;
	bool address_mode;
	bool extended;
};

const struct emu_model *emu_model_find(const char *name);

#endif
