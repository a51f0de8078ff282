// SPDX-License-Identifier: GPL-2.0
/* The record of a panel's life, and the names under which tests read it. */

#include <linux/bits.h>
#include <linux/build_bug.h>

#include "record.h"

static_assert(EMU_VIOLATIONS <= 32, "emu_record.unaware has a bit for each");

const char *const emu_op_names[EMU_OPS] = {
	[EMU_OP_NOP] = "nop",
	[EMU_OP_CLEAR] = "clear",
	[EMU_OP_HOME] = "home",
	[EMU_OP_ENTRY_MODE] = "entry_mode",
	[EMU_OP_DISPLAY_CONTROL] = "display_control",
	[EMU_OP_CURSOR_SHIFT] = "cursor_shift",
	[EMU_OP_DISPLAY_SHIFT] = "display_shift",
	[EMU_OP_FUNCTION_SET] = "function_set",
	[EMU_OP_SET_CGRAM] = "set_cgram",
	[EMU_OP_SET_DDRAM] = "set_ddram",
	[EMU_OP_SET_ICON] = "set_icon",
	[EMU_OP_OSCILLATOR] = "oscillator",
	[EMU_OP_POWER] = "power",
	[EMU_OP_FOLLOWER] = "follower",
	[EMU_OP_CONTRAST] = "contrast",
	[EMU_OP_BIAS] = "bias",
	[EMU_OP_HEIGHT_POSITION] = "height_position",
	[EMU_OP_MODE] = "mode",
	[EMU_OP_RESERVED] = "reserved",
	[EMU_OP_READ_STATUS] = "read_status",
	[EMU_OP_WRITE_DDRAM] = "write_ddram",
	[EMU_OP_WRITE_CGRAM] = "write_cgram",
	[EMU_OP_WRITE_ICON] = "write_icon",
	[EMU_OP_READ_DDRAM] = "read_ddram",
	[EMU_OP_READ_CGRAM] = "read_cgram",
	[EMU_OP_READ_ICON] = "read_icon",
};

const char *const emu_violation_names[EMU_VIOLATIONS] = {
	[EMU_BAD_BUSY] = "busy",
	[EMU_BAD_POWER_ON] = "power_on",
	[EMU_BAD_UNINITIALISED] = "uninitialised",
	[EMU_BAD_HALF_CLOCK] = "half_clock",
	[EMU_BAD_ADDRESS_SETUP] = "address_setup",
	[EMU_BAD_ADDRESS_HOLD] = "address_hold",
	[EMU_BAD_DATA_SETUP] = "data_setup",
	[EMU_BAD_DATA_HOLD] = "data_hold",
	[EMU_BAD_PULSE_WIDTH] = "pulse_width",
	[EMU_BAD_CYCLE_TIME] = "cycle_time",
	[EMU_BAD_EARLY_SAMPLE] = "early_sample",
	[EMU_BAD_CONTENTION] = "contention",
	[EMU_BAD_RESET_PULSE] = "reset_pulse",
	[EMU_BAD_PIN_FED] = "pin_fed",
	[EMU_BAD_MIXED_NIBBLES] = "mixed_nibbles",
	[EMU_BAD_DDRAM_RANGE] = "ddram_range",
	[EMU_BAD_CGRAM_RANGE] = "cgram_range",
	[EMU_BAD_STALE_READ] = "stale_read",
	[EMU_BAD_FUNCTION_CHANGE] = "function_change",
	[EMU_BAD_TEST_BIT] = "test_bit",
	[EMU_BAD_DOUBLE_HEIGHT] = "double_height",
	[EMU_BAD_FOLLOWER] = "follower",
	[EMU_BAD_RESERVED] = "reserved",
	[EMU_BAD_FONT_TABLE] = "font_table",
	[EMU_BAD_FUNCTION_WHILE_ON] = "function_while_on",
	[EMU_BAD_WRITE_ONLY] = "write_only",
	[EMU_BAD_CLOCK] = "clock",
	[EMU_BAD_SPI_MODE] = "spi_mode",
	[EMU_BAD_SHARED_SELECT] = "shared_select",
	[EMU_BAD_BURST] = "burst",
	[EMU_BAD_EARLY_POLL] = "early_poll",
};

const char *const emu_count_names[EMU_COUNTS] = {
	[EMU_COUNT_STROBES] = "strobes",
	[EMU_COUNT_READ_STROBES] = "read_strobes",
	[EMU_COUNT_INHERITED_STROBES] = "inherited_strobes",
	[EMU_COUNT_RW_RISES] = "rw_rises",
	[EMU_COUNT_RESETS] = "resets",
	[EMU_COUNT_NACKS] = "nacks",
	[EMU_COUNT_SUPPLY_FAILURES] = "supply_failures",
};

const char *const emu_change_names[EMU_CHANGES] = {
	[EMU_CHANGE_DDRAM] = "ddram",
	[EMU_CHANGE_CGRAM] = "cgram",
	[EMU_CHANGE_ICONS] = "icons",
	[EMU_CHANGE_DISPLAY] = "display",
	[EMU_CHANGE_CURSOR] = "cursor",
	[EMU_CHANGE_LINES] = "lines",
	[EMU_CHANGE_FONT] = "font",
	[EMU_CHANGE_DOUBLE_HEIGHT] = "double_height",
	[EMU_CHANGE_FUNCTION] = "function",
	[EMU_CHANGE_ANALOG] = "analog",
	[EMU_CHANGE_SHIFT] = "shift",
	[EMU_CHANGE_BACKLIGHT] = "backlight",
};

void emu_violate(struct emu_record *record, enum emu_violation kind, u64 at, u32 got, u32 need)
{
	if (record->muted || record->unaware & BIT(kind))
		return;
	if (record->violation_total < EMU_FINDINGS)
		record->findings[record->violation_total] = (struct emu_finding){
			.at = at, .kind = kind, .got = got, .need = need,
		};
	record->violation_total++;
	record->violations[kind]++;
}
