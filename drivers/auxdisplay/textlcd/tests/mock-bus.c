// SPDX-License-Identifier: GPL-2.0
/*
 * The wires between transfer.c and the models. The models get exactly the time that
 * the driver asks the bus to wait, so a wait that is too short shows.
 */

#include <linux/container_of.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/ktime.h>

#include "mock-bus.h"

#define READ_NS		2000
#define IDLE_NS		(1000 * NSEC_PER_MSEC)

/* DB3 to DB0 are pulled up where they are not wired. */
#define UNWIRED		0x0f

static struct mock_bus *to_mock(struct textlcd_bus *bus)
{
	return container_of(bus, struct mock_bus, bus);
}

static void pass_time(struct mock_bus *mock, u64 ns)
{
	unsigned int chip;

	for (chip = 0; chip < mock->bus.enable_lines; chip++)
		model_pass_time(&mock->chips[chip], ns);
}

static void wait_until_ready(struct mock_bus *mock)
{
	s64 ns = ktime_sub(mock->bus.ready, mock->latch) - mock->waited_ns;

	if (ns <= 0)
		return;
	pass_time(mock, ns);
	mock->waited_ns += ns;
}

static void note_latch(struct mock_bus *mock, u32 wait_ns)
{
	mock->latch = ktime_get();
	mock->waited_ns = 0;
	mock->bus.ready = ktime_add_ns(mock->latch, wait_ns);
}

static bool next_strobe_fails(struct mock_bus *mock)
{
	if (!mock->unplugged && (!mock->fail_in || --mock->fail_in))
		return false;
	mock->not_at_rest = true;
	note_latch(mock, 0);
	return true;
}

static void write_lines(struct mock_bus *mock, struct model *chip, bool rs, u8 lines)
{
	if (mock->bus.interface == TEXTLCD_SERIAL)
		model_write_serial(chip, rs, lines);
	else
		model_write(chip, rs, lines | (mock->bus.interface == TEXTLCD_4BIT ? UNWIRED : 0));
}

static int strobe_chips(struct mock_bus *mock, const struct textlcd_op *op, u8 lines)
{
	unsigned int chip;

	if (next_strobe_fails(mock))
		return -EIO;
	for (chip = 0; chip < mock->bus.enable_lines; chip++)
		if (op->chips & BIT(chip))
			write_lines(mock, &mock->chips[chip], op->flags & TEXTLCD_OP_DATA, lines);
	return 0;
}

static void record_op(struct mock_bus *mock, const struct textlcd_op *op)
{
	u16 sent = op->flags & TEXTLCD_OP_NIBBLE ? op->byte & 0xf0 : op->byte;

	if (op->flags & TEXTLCD_OP_DATA)
		sent |= 0x100;
	if (mock->sent_count < ARRAY_SIZE(mock->sent))
		mock->sent[mock->sent_count] = sent;
	mock->sent_count++;
}

static int mock_write(struct textlcd_bus *bus, const struct textlcd_op *op, unsigned int count)
{
	struct mock_bus *mock = to_mock(bus);
	int err;

	for (; count; count--, op++) {
		record_op(mock, op);
		wait_until_ready(mock);
		err = strobe_chips(mock, op, op->byte);
		if (!err && bus->interface == TEXTLCD_4BIT && !(op->flags & TEXTLCD_OP_NIBBLE))
			err = strobe_chips(mock, op, op->byte << 4);
		if (err)
			return err;
		note_latch(mock, op->wait_ns);
	}
	return 0;
}

static int mock_read(struct textlcd_bus *bus, const struct textlcd_op *op, u8 *buf,
		     unsigned int count)
{
	struct mock_bus *mock = to_mock(bus);
	struct model *chip = &mock->chips[op->chips >> 1];
	bool rs = op->flags & TEXTLCD_OP_DATA;

	for (; count; count--, buf++) {
		wait_until_ready(mock);
		if (next_strobe_fails(mock))
			return -EIO;
		*buf = model_read(chip, rs);

		if (bus->interface == TEXTLCD_4BIT) {
			if (next_strobe_fails(mock))
				return -EIO;
			*buf = (*buf & 0xf0) | model_read(chip, rs) >> 4;
		}
		if (rs)
			note_latch(mock, op->wait_ns);
	}
	return 0;
}

static int mock_reset(struct textlcd_bus *bus)
{
	struct mock_bus *mock = to_mock(bus);
	int found = mock->not_at_rest ? TEXTLCD_NOT_AT_REST : 0;

	if (mock->unplugged)
		return -ENXIO;
	if (mock->was_reset)
		found = TEXTLCD_WAS_RESET;
	mock->not_at_rest = false;
	mock->was_reset = false;
	return found;
}

static const struct textlcd_bus_ops mock_ops = {
	.reset = mock_reset,
	.write = mock_write,
	.read = mock_read,
};

void mock_bus_init(struct mock_bus *mock, enum model_kind kind, enum textlcd_interface interface,
		   unsigned int chip_count)
{
	unsigned int chip;

	*mock = (struct mock_bus) {
		.bus = {
			.ops = &mock_ops,
			.interface = interface,
			.enable_lines = chip_count,
			.read_ns = READ_NS,
		},
	};
	for (chip = 0; chip < chip_count; chip++)
		model_power_on(&mock->chips[chip], kind);
	note_latch(mock, 0);
}

/* Let any instruction finish. */
void mock_bus_idle(struct mock_bus *mock)
{
	pass_time(mock, IDLE_NS);
}

/* A spike on one chip's E, while the bus is idle */
void mock_bus_noise(struct mock_bus *mock, unsigned int chip, bool rs, u8 lines)
{
	mock_bus_idle(mock);
	write_lines(mock, &mock->chips[chip % mock->bus.enable_lines], rs, lines);
	mock_bus_idle(mock);
}

/* @noticed: an expander has lost its power too, which its pins give away. */
void mock_bus_power_dip(struct mock_bus *mock, bool noticed)
{
	unsigned int chip;

	for (chip = 0; chip < mock->bus.enable_lines; chip++)
		model_power_on(&mock->chips[chip], mock->chips[chip].kind);
	mock->was_reset |= noticed;
}
