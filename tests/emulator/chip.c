// SPDX-License-Identifier: GPL-2.0
/* A controller's power-on states, and the interface that turns strobes into bytes. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "chip.h"

#define BUSY_FLAG	BIT(7)
#define SYNC_ZEROS	5

/* A maker of modules reports that a WS0010 can hang if it is polled sooner after a Clear. */
#define CLEAR_POLL_NS	(2 * NSEC_PER_MSEC)

/* For the LCD controllers, the longest that any of their datasheets asks for. */
static u32 power_on_ns(const struct emu_chip *chip)
{
	return (chip->config.model->family == EMU_WS0010 ? 500 : 40) * NSEC_PER_MSEC;
}

/* The same on every run, never a space and never a row without dots. */
static void fill_with_junk(u8 *ram, size_t size, u8 mask)
{
	for (size_t i = 0; i < size; i++)
		ram[i] = ((i * 37 + 11) & mask) | BIT(i % 5);
}

/* Stop, as without power or with the reset pin low. */
void emu_chip_halt(struct emu_chip *chip)
{
	chip->modes = (struct emu_modes){
		.eight_bit = true, .frequency = 4, .ratio = 2, .contrast = 32,
		.increment = chip->config.model->family != EMU_WS0010,
		.fx = chip->config.three_line,
	};
	chip->transfer = (struct emu_transfer){};
	chip->run = (struct emu_function_run){ .active = true, .initialising = true };
	chip->shift = 0;
	chip->ram = EMU_RAM_DDRAM;
	chip->ac = 0;
	chip->readable = false;
	chip->polled = false;
	chip->running = false;
	chip->zeros = 0;
	chip->synced = 0;
	chip->resets_due = 0;
	chip->awake_at = U64_MAX;
	chip->busy_until = 0;
	chip->ac_at = 0;
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	emu_modes_apply(chip);
}

void emu_chip_reset(struct emu_chip *chip, u64 now)
{
	emu_chip_halt(chip);
	chip->awake_at = now + power_on_ns(chip);
}

/* Leave all that a driver might take for granted in the less convenient state. */
static void disarrange(struct emu_chip *chip)
{
	fill_with_junk(chip->ddram, sizeof(chip->ddram), 0xff);
	chip->modes.increment = false;
	chip->modes.autoshift = true;
	chip->modes.cursor = true;
	chip->modes.blink = true;
	chip->shift = 3;
	chip->ac = 5;
}

void emu_chip_start(struct emu_chip *chip, enum emu_start start, u8 nibble, u64 now)
{
	bool sitronix = emu_is_sitronix(chip->config.model);

	emu_chip_reset(chip, now);
	fill_with_junk(chip->cgram, sizeof(chip->cgram), 0x1f);
	if (sitronix)
		fill_with_junk(chip->icons, sizeof(chip->icons), 0x1f);
	if (start == EMU_START_COLD)
		return;

	disarrange(chip);
	if (start == EMU_START_FAILED_RESET) {
		/* The other families' sheets do not ask for the three Function Sets. */
		if (chip->config.model->family == EMU_HD44780 && !chip->config.serial)
			chip->resets_due = 3;
		chip->modes.display = !sitronix;
		emu_modes_apply(chip);
		return;
	}

	chip->awake_at = 0;
	chip->run = (struct emu_function_run){};
	chip->modes.display = true;
	chip->modes.two_line = true;
	chip->running = true;
	chip->modes.follower = sitronix;
	chip->modes.booster = sitronix && chip->config.low_voltage;
	chip->modes.dcdc = chip->config.model->family == EMU_WS0010;
	chip->follower_ready_at = 0;
	chip->modes.eight_bit = start == EMU_START_8BIT || chip->config.serial;
	if (start == EMU_START_HALF && !chip->config.serial)
		chip->transfer = (struct emu_transfer){
			.second = true, .foreign = true, .byte = nibble << 4,
		};
	emu_modes_apply(chip);
}

static bool awake(struct emu_chip *chip, u64 now)
{
	if (likely(now >= chip->awake_at))
		return true;
	emu_chip_violate(chip, EMU_BAD_POWER_ON, now,
			 emu_chip_awake(chip) ? now + power_on_ns(chip) - chip->awake_at : 0,
			 power_on_ns(chip));
	return false;
}

static bool ready(struct emu_chip *chip, u64 now)
{
	enum emu_violation kind = EMU_BAD_BUSY;
	u64 until = chip->busy_until;

	if (!awake(chip, now))
		return false;
	if (chip->polled && chip->config.model->half_clock && now >= until) {
		kind = EMU_BAD_HALF_CLOCK;
		until += chip->clock_ns / 2;
	}
	if (likely(now >= until))
		return true;
	emu_chip_violate(chip, kind, now, now - chip->busy_from, until - chip->busy_from);
	return false;
}

/*
 * The parallel port writes straight into the registers that the running instruction works
 * from. So an early write is not only lost: it stops a Clear, or is stored in place of the data.
 */
static noinline void spoil_running_instruction(struct emu_chip *chip, u8 bus, u64 now)
{
	unsigned int size = chip->lines * chip->cells, done;

	if (now >= chip->busy_until || chip->config.serial)
		return;
	if (chip->storing)
		*chip->storing = bus;
	if (chip->clearing) {
		done = div64_u64((now - chip->busy_from) * size, chip->ns[EMU_TIME_CLEAR]);
		memcpy(chip->ddram + done, chip->uncleared + done, size - done);
		chip->clearing = false;
	}
}

static bool ready_for_write(struct emu_chip *chip, u8 bus, u64 now)
{
	if (likely(ready(chip, now)))
		return true;
	spoil_running_instruction(chip, bus, now);
	return false;
}

static void check_second_nibble(struct emu_chip *chip, bool rs, bool read, u64 now)
{
	struct emu_transfer *transfer = &chip->transfer;

	if ((transfer->rs != rs || transfer->read != read) && !transfer->foreign)
		emu_chip_violate(chip, EMU_BAD_MIXED_NIBBLES, now, transfer->byte, 0);
}

/* After a failed reset, only the datasheet's three Function Sets and their waits get through. */
static void reset_by_instruction(struct emu_chip *chip, bool rs, u8 byte, u64 now)
{
	static const u32 wait_ns[] = { 0, EMU_SECOND_WAIT_NS, EMU_FIRST_WAIT_NS };

	if (rs || byte >> 4 != 0x3) {
		emu_chip_violate(chip, EMU_BAD_UNINITIALISED, now, byte, 0);
		return;
	}
	emu_execute(chip, false, byte, false, now);
	chip->busy_until = max(chip->busy_until, now + wait_ns[--chip->resets_due]);
}

static __always_inline void write_bus(struct emu_chip *chip, bool rs, u8 bus, u64 now)
{
	struct emu_transfer *transfer = &chip->transfer;
	bool excused = chip->excused;

	if (chip->modes.eight_bit) {
		if (!ready_for_write(chip, bus, now))
			return;
		if (unlikely(chip->resets_due))
			reset_by_instruction(chip, rs, bus, now);
		else
			emu_execute(chip, rs, bus, !chip->config.narrow, now);
		return;
	}

	if (!transfer->second) {
		*transfer = (struct emu_transfer){
			.second = true, .rs = rs, .foreign = excused, .byte = bus & 0xf0,
			.lost = !ready_for_write(chip, bus, now),
		};
		return;
	}

	transfer->second = false;
	check_second_nibble(chip, rs, false, now);
	if (transfer->lost || !ready_for_write(chip, bus, now))
		return;
	/* No sheet says which nibble's RS counts, so they take turns. */
	if (unlikely(transfer->rs != rs)) {
		if (chip->first_rs_wins)
			rs = transfer->rs;
		chip->first_rs_wins = !chip->first_rs_wins;
	}
	chip->excused |= transfer->foreign;
	/* Two nibbles 0x3 are the datasheet's way back to 8 bits, whatever 0x33 means. */
	bus = (transfer->byte & 0xf0) | bus >> 4;
	emu_execute(chip, rs, bus, bus != 0x33, now);
	chip->excused = excused;
}

/* After five or more nibbles 0 in a row, a WS0010 takes the next nibble for a low one. */
static noinline void write_ws0010_nibble(struct emu_chip *chip, bool rs, u8 bus, u64 now)
{
	bool zero = !rs && !(bus & 0xf0) && now >= chip->busy_until;

	write_bus(chip, rs, bus, now);
	if (chip->zeros == SYNC_ZEROS && !rs && bus >> 4 == 0x2)
		chip->synced = 2;
	else if (chip->synced)
		chip->synced--;
	chip->zeros = zero && !chip->modes.eight_bit ? min(chip->zeros + 1, SYNC_ZEROS) : 0;
	if (chip->zeros == SYNC_ZEROS)
		chip->transfer = (struct emu_transfer){ .second = true, .foreign = chip->excused };
}

/* E has fallen with R/W low, or a byte has come from a serial port. */
void emu_chip_write(struct emu_chip *chip, bool rs, u8 bus, u64 now)
{
	if (unlikely(chip->config.model->family == EMU_WS0010) && !chip->modes.eight_bit)
		write_ws0010_nibble(chip, rs, bus, now);
	else
		write_bus(chip, rs, bus, now);
}

/* E has risen with R/W high. */
void emu_chip_read_begin(struct emu_chip *chip, bool rs, u64 now)
{
	struct emu_transfer *transfer = &chip->transfer;

	chip->zeros = 0;
	chip->synced = 0;
	if (chip->clearing && chip->config.model->family == EMU_WS0010 &&
	    now < chip->busy_from + CLEAR_POLL_NS) {
		emu_chip_violate(chip, EMU_BAD_EARLY_POLL, now, now - chip->busy_from,
				 CLEAR_POLL_NS);
		chip->busy_until = now + NSEC_PER_SEC;
	}
	if (transfer->second) {
		check_second_nibble(chip, rs, true, now);
		return;
	}

	*transfer = (struct emu_transfer){
		.rs = rs, .read = true, .foreign = chip->excused, .byte = 0xff,
		.lost = rs ? !ready(chip, now) : !awake(chip, now),
	};
	if (chip->resets_due && !transfer->lost) {
		emu_chip_violate(chip, EMU_BAD_UNINITIALISED, now, 0, 0);
		transfer->lost = true;
	}
	if (rs && !transfer->lost)
		transfer->byte = emu_fetch(chip, now);
	else
		emu_chip_output(chip, now);
}

/* Return what the chip puts on DB7 to DB0 during a read. */
u8 emu_chip_output(struct emu_chip *chip, u64 now)
{
	struct emu_transfer *transfer = &chip->transfer;

	if (transfer->second)
		return transfer->byte << 4 | 0x0f;
	if (!transfer->rs && !transfer->lost)
		transfer->byte = (now < chip->busy_until ? BUSY_FLAG : 0) |
				 (now < chip->ac_at ? chip->old_ac : chip->ac);
	return chip->modes.eight_bit ? transfer->byte : transfer->byte | 0x0f;
}

/* E has fallen at the end of a read. */
void emu_chip_read_end(struct emu_chip *chip, u64 now)
{
	struct emu_transfer *transfer = &chip->transfer;

	transfer->second = !chip->modes.eight_bit && !transfer->second;
	if (transfer->second || transfer->lost || !transfer->read)
		return;
	if (transfer->rs) {
		emu_fetched(chip, transfer->byte, now);
	} else {
		chip->polled = true;
		emu_record_op(chip->record, chip->index, EMU_OP_READ_STATUS, transfer->byte, now);
	}
}
