// SPDX-License-Identifier: GPL-2.0
/* What a viewer sees in each cell, worked out only when someone looks. */

#include "panel.h"

struct emu_cell emu_glass_cell(const struct emu_panel *panel, unsigned int row,
			       unsigned int column)
{
	const struct emu_glass *glass = &panel->glass;
	const struct emu_chip *chip = &panel->chips[row * panel->chip_count / glass->rows];
	unsigned int stride = chip->config.four_line ? 0x20 : 0x40;
	unsigned int line = glass->offsets[row] / stride;
	unsigned int cell = glass->offsets[row] % stride + column;
	const struct emu_modes *modes = &chip->modes;
	bool split = glass->split;
	int index;
	bool here;

	/* An address mode gives one and the same glass either map. */
	if (chip->config.model->address_mode && glass->rows == 1)
		split = modes->two_line;
	if (split && column >= glass->columns / 2) {
		line++;
		cell -= glass->columns / 2;
	}

	if (!modes->display || (glass->needs_follower && !modes->follower) ||
	    line >= chip->lines || cell >= chip->cells)
		return (struct emu_cell){ .code = ' ' };

	index = line * chip->cells + (cell + chip->shift) % chip->cells;
	/* The cursor follows the address counter even while that points into CGRAM. */
	here = index == emu_ddram_index(chip, chip->ac);
	return (struct emu_cell){
		.code = chip->ddram[index],
		.driven = true,
		.cursor = here && modes->cursor,
		.blink = here && modes->blink,
	};
}
