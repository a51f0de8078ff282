// SPDX-License-Identifier: GPL-2.0
/*
 * The parallel connector: edges in, bus timing checked, strobes out.
 *
 * The benchmark charges this path to the driver, so it touches only what changed.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "panel.h"

/* The worst of the HD44780U, KS0066U, SPLC780D, ST7032 and ST7066U, at any supply. */
#define CYCLE_NS		1200
#define PULSE_NS		500
#define ADDRESS_SETUP_NS	60
#define ADDRESS_HOLD_NS		20
#define DATA_SETUP_NS		195
#define DATA_HOLD_NS		40
#define DATA_DELAY_NS		500
#define RESET_NS		(100 * NSEC_PER_USEC)

#define PULLED_UP	(EMU_PIN_DATA | EMU_PIN_RS | EMU_PIN_RW | EMU_PIN_RESET)
#define RUNNING		(EMU_PIN_POWER | EMU_PIN_RESET)

static bool check(struct emu_panel *panel, enum emu_violation kind, u64 since, u32 need, u64 now)
{
	if (likely(now - since >= need))
		return true;
	emu_violate(&panel->record, kind, now, now - since, need);
	return false;
}

/* An unplugged backpack stays on its panel, and holds its outputs. */
static u16 driven_pins(const struct emu_panel *panel)
{
	if (unlikely(panel->faults.unplugged) && panel->port == EMU_PORT_GPIO)
		return panel->pins.host_output & EMU_PIN_POWER;
	return panel->pins.host_output;
}

static __always_inline u16 resolve(const struct emu_panel *panel)
{
	const struct emu_wiring *wiring = &panel->wiring;
	u16 driven = driven_pins(panel);
	u16 level = ((panel->pins.host_level ^ wiring->inverted) & driven) |
		    (PULLED_UP & wiring->wired & ~driven) | wiring->tied;

	if (unlikely(panel->faults.rw_grounded))
		level &= ~EMU_PIN_RW;
	if (unlikely(panel->faults.unpowered))
		level &= ~(EMU_PIN_POWER | EMU_PIN_BACKLIGHT);
	return level;
}

static __always_inline void rise(struct emu_panel *panel, unsigned int index, u64 now)
{
	struct emu_pins *pins = &panel->pins;

	check(panel, EMU_BAD_ADDRESS_SETUP, pins->address_at, ADDRESS_SETUP_NS, now);
	check(panel, EMU_BAD_CYCLE_TIME, pins->rose_at[index], CYCLE_NS, now);
	pins->rose_at[index] = now;
	panel->record.counts[EMU_COUNT_STROBES]++;
	if (!(pins->level & EMU_PIN_RW))
		return;

	panel->record.counts[EMU_COUNT_READ_STROBES]++;
	if (pins->deaf & EMU_PIN_E(index))
		return;
	pins->reading |= EMU_PIN_E(index);
	pins->contended = false;
	emu_chip_read_begin(&panel->chips[index], pins->level & EMU_PIN_RS, now);
}

/*
 * A PCF8574 powers up with E high. Some write has to bring it down, and the
 * chip takes that as a strobe: it has its effect, but is no one's fault.
 */
static noinline void fall_inherited(struct emu_panel *panel, struct emu_chip *chip, u16 before,
				    u64 now)
{
	panel->record.counts[EMU_COUNT_INHERITED_STROBES]++;
	chip->excused = true;
	if (before & EMU_PIN_RW) {
		emu_chip_read_begin(chip, before & EMU_PIN_RS, now);
		emu_chip_read_end(chip, now);
	} else {
		emu_chip_write(chip, before & EMU_PIN_RS, before, now);
	}
	chip->excused = false;
}

static __always_inline void fall(struct emu_panel *panel, unsigned int index, u16 before, u64 now)
{
	struct emu_chip *chip = &panel->chips[index];
	struct emu_pins *pins = &panel->pins;
	u16 enable = EMU_PIN_E(index);

	if (unlikely(pins->inherited & enable)) {
		pins->inherited &= ~enable;
		fall_inherited(panel, chip, before, now);
		return;
	}

	check(panel, EMU_BAD_PULSE_WIDTH, pins->rose_at[index], PULSE_NS, now);
	pins->fell_at = now;
	if (unlikely(pins->deaf & enable)) {
		pins->deaf &= ~enable;
	} else if (pins->reading & enable) {
		pins->reading &= ~enable;
		emu_chip_read_end(chip, now);
	} else {
		check(panel, EMU_BAD_DATA_SETUP, pins->data_at, DATA_SETUP_NS, now);
		pins->written_at = now;
		emu_chip_write(chip, before & EMU_PIN_RS, before, now);
	}
}

static noinline void supply_changed(struct emu_panel *panel, u16 changed, u64 now)
{
	struct emu_pins *pins = &panel->pins;
	bool running = (pins->level & RUNNING) == RUNNING;

	if (changed & EMU_PIN_RESET && !(pins->level & EMU_PIN_RESET))
		pins->reset_at = now;
	else if (changed & EMU_PIN_RESET)
		check(panel, EMU_BAD_RESET_PULSE, pins->reset_at, RESET_NS, now);

	pins->reading = 0;
	pins->inherited = pins->level & ~changed & EMU_PIN_ENABLES;
	panel->record.counts[EMU_COUNT_RESETS] += running;
	for (int i = 0; i < panel->chip_count; i++) {
		if (changed & EMU_PIN_POWER)
			emu_chip_start(&panel->chips[i], EMU_START_COLD, 0, now);
		if (running)
			emu_chip_reset(&panel->chips[i], now);
		else
			emu_chip_halt(&panel->chips[i]);
	}
}

static void check_contention(struct emu_panel *panel, u64 now)
{
	struct emu_pins *pins = &panel->pins;
	u16 against = driven_pins(panel) & EMU_PIN_DATA;

	/* A PCF8574's high is only a weak pull-up. */
	if (panel->port == EMU_PORT_BACKPACK)
		against &= ~pins->level;
	if (pins->contended || (!against && pins->reading != EMU_PIN_ENABLES))
		return;
	pins->contended = true;
	emu_violate(&panel->record, EMU_BAD_CONTENTION, now, against, 0);
}

/*
 * Let the panel see its pins. Of edges that come together, E falls first and
 * rises last, so that their set-up and hold times are zero and are reported.
 */
void emu_pins_update(struct emu_panel *panel, u64 now)
{
	struct emu_pins *pins = &panel->pins;
	u16 before = pins->level, level = resolve(panel), changed = before ^ level;
	u16 falling = changed & before, rising = changed & level;

	now = emu_panel_time(panel, now);
	pins->level = level;
	if (falling & EMU_PIN_E(0))
		fall(panel, 0, before, now);
	if (falling & EMU_PIN_E(1))
		fall(panel, 1, before, now);

	if (changed & (EMU_PIN_RS | EMU_PIN_RW)) {
		bool in_pulse = before & level & EMU_PIN_ENABLES & ~pins->inherited;

		check(panel, EMU_BAD_ADDRESS_HOLD, in_pulse ? now : pins->fell_at, ADDRESS_HOLD_NS,
		      now);
		pins->address_at = now;
		panel->record.counts[EMU_COUNT_RW_RISES] += !!(rising & EMU_PIN_RW);
	}
	if (changed & EMU_PIN_DATA) {
		check(panel, EMU_BAD_DATA_HOLD, pins->written_at, DATA_HOLD_NS, now);
		pins->data_at = now;
	}
	if (unlikely(changed & EMU_PIN_BACKLIGHT))
		panel->record.changes[EMU_CHANGE_BACKLIGHT]++;
	if (unlikely(changed & RUNNING))
		supply_changed(panel, changed, now);

	if (rising & EMU_PIN_ENABLES) {
		if (unlikely(panel->faults.lose_in) && !--panel->faults.lose_in)
			pins->deaf = rising & EMU_PIN_ENABLES;
		if (rising & EMU_PIN_E(0))
			rise(panel, 0, now);
		if (rising & EMU_PIN_E(1))
			rise(panel, 1, now);
	}
	if (unlikely(pins->reading))
		check_contention(panel, now);
}

static u16 pins_of(const struct emu_wiring *wiring, u64 lines)
{
	u16 pins = 0;

	for (lines &= wiring->lines; lines; lines &= lines - 1)
		pins |= wiring->pin[__ffs64(lines)];
	return pins;
}

static __always_inline void set_lines(struct emu_panel *panel, u64 level, u64 output)
{
	struct emu_pins *pins = &panel->pins;

	pins->host_level ^= pins_of(&panel->wiring, pins->line_level ^ level);
	pins->host_output ^= pins_of(&panel->wiring, pins->line_output ^ output);
	pins->line_level = level;
	pins->line_output = output;
}

/* Set the levels of all lines, and which of them are outputs. */
void emu_pins_drive(struct emu_panel *panel, u64 level, u64 output, u64 now)
{
	set_lines(panel, level, output);
	emu_pins_update(panel, now);
}

/* Take the pins as they are at power-on, or as an earlier driver left them, with no edges. */
void emu_pins_start(struct emu_panel *panel, bool cold)
{
	struct emu_pins *pins = &panel->pins;

	if (panel->port == EMU_PORT_BACKPACK)
		set_lines(panel, cold ? 0xff : 0x00, 0xff);
	pins->level = resolve(panel);
	pins->inherited = pins->level & EMU_PIN_ENABLES;
	pins->reading = 0;
	pins->deaf = 0;
	if ((pins->level & RUNNING) != RUNNING)
		for (int i = 0; i < panel->chip_count; i++)
			emu_chip_halt(&panel->chips[i]);
}

/* Return the levels that the panel leaves on the lines: high wherever it does not pull down. */
u64 emu_pins_sample(struct emu_panel *panel, u64 lines, u64 now)
{
	const struct emu_wiring *wiring = &panel->wiring;
	struct emu_pins *pins = &panel->pins;
	u64 levels = U64_MAX;
	u8 data = 0xff;

	lines &= wiring->data_lines;
	now = emu_panel_time(panel, now);
	for (int i = 0; lines && i < panel->chip_count; i++) {
		if (!(pins->reading & EMU_PIN_E(i)))
			continue;
		data &= emu_chip_output(&panel->chips[i], now);
		if (!check(panel, EMU_BAD_EARLY_SAMPLE, pins->rose_at[i], DATA_DELAY_NS, now))
			data = ~data;
	}

	for (data ^= wiring->inverted; lines; lines &= lines - 1)
		if (!(data & wiring->pin[__ffs64(lines)]))
			levels &= ~BIT_ULL(__ffs64(lines));
	return levels;
}
