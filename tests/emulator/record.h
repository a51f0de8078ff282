/* SPDX-License-Identifier: GPL-2.0 */
#ifndef EMU_RECORD_H
#define EMU_RECORD_H

#include <linux/types.h>

/* Every row of every instruction table. */
enum emu_op {
	EMU_OP_NOP,
	EMU_OP_CLEAR,
	EMU_OP_HOME,
	EMU_OP_ENTRY_MODE,
	EMU_OP_DISPLAY_CONTROL,
	EMU_OP_CURSOR_SHIFT,
	EMU_OP_DISPLAY_SHIFT,
	EMU_OP_FUNCTION_SET,
	EMU_OP_SET_CGRAM,
	EMU_OP_SET_DDRAM,
	EMU_OP_SET_ICON,
	EMU_OP_OSCILLATOR,
	EMU_OP_POWER,
	EMU_OP_FOLLOWER,
	EMU_OP_CONTRAST,
	EMU_OP_BIAS,
	EMU_OP_HEIGHT_POSITION,
	EMU_OP_MODE,
	EMU_OP_RESERVED,
	EMU_OP_READ_STATUS,
	/* These two groups are in the order of enum emu_ram. */
	EMU_OP_WRITE_DDRAM,
	EMU_OP_WRITE_CGRAM,
	EMU_OP_WRITE_ICON,
	EMU_OP_READ_DDRAM,
	EMU_OP_READ_CGRAM,
	EMU_OP_READ_ICON,
	EMU_OPS
};

/* Documentation/emulator.rst explains each. */
enum emu_violation {
	EMU_BAD_BUSY,
	EMU_BAD_POWER_ON,
	EMU_BAD_UNINITIALISED,
	EMU_BAD_HALF_CLOCK,
	EMU_BAD_ADDRESS_SETUP,
	EMU_BAD_ADDRESS_HOLD,
	EMU_BAD_DATA_SETUP,
	EMU_BAD_DATA_HOLD,
	EMU_BAD_PULSE_WIDTH,
	EMU_BAD_CYCLE_TIME,
	EMU_BAD_EARLY_SAMPLE,
	EMU_BAD_CONTENTION,
	EMU_BAD_RESET_PULSE,
	EMU_BAD_PIN_FED,
	EMU_BAD_MIXED_NIBBLES,
	EMU_BAD_DDRAM_RANGE,
	EMU_BAD_CGRAM_RANGE,
	EMU_BAD_STALE_READ,
	EMU_BAD_FUNCTION_CHANGE,
	EMU_BAD_TEST_BIT,
	EMU_BAD_DOUBLE_HEIGHT,
	EMU_BAD_FOLLOWER,
	EMU_BAD_RESERVED,
	EMU_BAD_FONT_TABLE,
	EMU_BAD_FUNCTION_WHILE_ON,
	EMU_BAD_WRITE_ONLY,
	EMU_BAD_CLOCK,
	EMU_BAD_SPI_MODE,
	EMU_BAD_SHARED_SELECT,
	EMU_BAD_BURST,
	EMU_BAD_EARLY_POLL,
	EMU_VIOLATIONS
};

enum emu_count {
	EMU_COUNT_STROBES,
	EMU_COUNT_READ_STROBES,
	EMU_COUNT_INHERITED_STROBES,
	EMU_COUNT_RW_RISES,
	EMU_COUNT_RESETS,
	EMU_COUNT_NACKS,
	EMU_COUNT_SUPPLY_FAILURES,
	EMU_COUNTS
};

/* What a viewer could notice. Writing the value that is already there is no change. */
enum emu_change {
	/* These three are in the order of enum emu_ram. */
	EMU_CHANGE_DDRAM,
	EMU_CHANGE_CGRAM,
	EMU_CHANGE_ICONS,
	EMU_CHANGE_DISPLAY,
	EMU_CHANGE_CURSOR,
	EMU_CHANGE_LINES,
	EMU_CHANGE_FONT,
	EMU_CHANGE_DOUBLE_HEIGHT,
	EMU_CHANGE_FUNCTION,
	EMU_CHANGE_ANALOG,
	EMU_CHANGE_SHIFT,
	EMU_CHANGE_BACKLIGHT,
	EMU_CHANGES
};

#define EMU_FINDINGS	8
#define EMU_LOG_SIZE	512
#define EMU_SAMPLES	32

/**
 * struct emu_finding - a violation in detail
 * @at: when it happened
 * @kind: which rule was broken
 * @got: the interval in nanoseconds, or else the offending byte
 * @need: the shortest legal interval, or 0 if @got is not a time
 */
struct emu_finding {
	u64 at;
	enum emu_violation kind;
	u32 got;
	u32 need;
};

/**
 * struct emu_entry - an executed instruction
 * @at: when it was latched
 * @op: its &enum emu_op
 * @byte: the byte written or read
 * @chip: which of the panel's controllers ran it
 */
struct emu_entry {
	u64 at;
	u8 op;
	u8 byte;
	u8 chip;
};

/**
 * struct emu_record - what has happened to a panel since its counters were reset
 * @counts: events on the wires
 * @changes: visible changes
 * @executed: instructions
 * @violations: broken rules
 * @violation_total: the sum of @violations
 * @logged: how many entries have gone into @log
 * @sampled: how many of @samples the last command took
 * @cursor_moves: how often a cursor came into view on another cell than the last
 * @muted: a fault is moving the pins, so no one is to blame for their edges
 * @forgiving: a power cut or an expander's reset sets @unaware
 * @unaware: a bit for each &enum emu_violation that a driver cannot avoid, since nothing
 *	has told it of such a fault yet
 * @since: when the counters were reset
 * @longest_dark: the longest spell of dark glass before the latest
 * @last_latch: when the last written instruction was latched
 * @longest_glitch: the longest time for which a run of Function Sets left the
 *	line mode or font, and then came back to it
 * @findings: the first violations
 * @samples: what a command read from the pins or the bus
 * @log: a ring of the last instructions
 *
 * All times are CLOCK_MONOTONIC, in nanoseconds.
 */
struct emu_record {
	u32 counts[EMU_COUNTS];
	u32 changes[EMU_CHANGES];
	u32 executed[EMU_OPS];
	u32 violations[EMU_VIOLATIONS];
	u32 violation_total;
	u32 logged;
	u32 sampled;
	u32 cursor_moves;
	bool muted, forgiving;
	u32 unaware;
	u64 since;
	u64 longest_dark;
	u64 last_latch;
	u64 longest_glitch;
	struct emu_finding findings[EMU_FINDINGS];
	u64 samples[EMU_SAMPLES];
	struct emu_entry log[EMU_LOG_SIZE];
};

extern const char *const emu_op_names[EMU_OPS];
extern const char *const emu_violation_names[EMU_VIOLATIONS];
extern const char *const emu_count_names[EMU_COUNTS];
extern const char *const emu_change_names[EMU_CHANGES];

void emu_violate(struct emu_record *record, enum emu_violation kind, u64 at, u32 got, u32 need);

static inline void emu_record_op(struct emu_record *record, u8 chip, enum emu_op op, u8 byte,
				 u64 at)
{
	struct emu_entry *entry = &record->log[record->logged++ % EMU_LOG_SIZE];

	record->executed[op]++;
	entry->at = at;
	entry->op = op;
	entry->byte = byte;
	entry->chip = chip;
}

#endif
