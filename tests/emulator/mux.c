// SPDX-License-Identifier: GPL-2.0
/* A PCA9548 multiplexer, whose one register has a bit for each channel that is connected. */

#include <linux/container_of.h>

#include "panel.h"

static bool mux_start(struct emu_target *target, bool read, u64 now)
{
	return true;
}

static void mux_write(struct emu_target *target, u8 byte, u64 now)
{
	container_of(target, struct emu_board, mux)->mux_channels = byte;
}

static u8 mux_read(struct emu_target *target, u64 now)
{
	return container_of(target, struct emu_board, mux)->mux_channels;
}

static const struct emu_target_ops mux_ops = {
	.start = mux_start,
	.write = mux_write,
	.read = mux_read,
};

void emu_mux_init(struct emu_board *board, u32 address)
{
	board->mux = (struct emu_target){ .ops = &mux_ops, .address = address };
	list_add_tail(&board->mux.node, &board->targets);
}
