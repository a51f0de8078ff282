// SPDX-License-Identifier: GPL-2.0
/* The controllers' instruction tables, as their datasheets print them. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

/* Times are in the order clear and home, command, shift, write, read. */
static const struct emu_model models[] = {
	{
		.name = "hd44780u",
		.table_hz = 270000,
		.typical_hz = 270000,
		.ns = { 1520000, 37000, 37000, 37000, 37000 },
		.fixed_function = true,
	}, {
		.name = "hd44780",
		.table_hz = 250000,
		.typical_hz = 250000,
		.ns = { 1640000, 40000, 40000, 40000, 40000 },
		.fixed_function = true,
	}, {
		.name = "ks0066",
		.table_hz = 270000,
		.typical_hz = 270000,
		.ns = { 1530000, 39000, 39000, 43000, 43000 },
		.half_clock = true,
	}, {
		/* This table names no oscillator; its 1.64 ms is the HD44780's at 250 kHz. */
		.name = "character-modules",
		.table_hz = 250000,
		.typical_hz = 250000,
		.ns = { 1640000, 40000, 40000, 46000, 46000 },
	}, {
		/* Known only from a footnote to the table above. */
		.name = "ks0072",
		.table_hz = 250000,
		.typical_hz = 250000,
		.ns = { 1640000, 40000, 40000, 46000, 46000 },
		.address_mode = true,
	}, {
		.name = "slow-address-mode",
		.table_hz = 270000,
		.typical_hz = 270000,
		.ns = { 2200000, 53000, 80000, 53000, 80000 },
		.address_mode = true,
	}, {
		.name = "st7032",
		.family = EMU_ST7032,
		.table_hz = 380000,
		.typical_hz = 540000,
		.ns = { 1080000, 26300, 26300, 26300, 26300 },
	}, {
		.name = "st7036",
		.family = EMU_ST7036,
		.table_hz = 380000,
		.typical_hz = 540000,
		.ns = { 1080000, 26300, 26300, 26300, 26300 },
		.i2c_hz = 400000,
		.low_voltage_i2c_hz = 300000,
	}, {
		/* Known only from its modules' sheets, which give the KS0066's times. */
		.name = "aip31068",
		.table_hz = 270000,
		.typical_hz = 270000,
		.ns = { 1530000, 39000, 39000, 43000, 43000 },
		.i2c_hz = 400000,
		.low_voltage_i2c_hz = 400000,
		/* Reported by a library's authors: 20 work, and 40 do not. */
		.longest_burst = 20,
		.hangs_if_read = true,
	}, {
		/* The sheet gives 0 for all but Clear. 600 us is the longest that is reported. */
		.name = "ws0010",
		.family = EMU_WS0010,
		.table_hz = 250000,
		.typical_hz = 250000,
		.ns = { 6200000, 600000, 600000, 600000, 600000 },
		.fixed_function = true,
	}, {
		.name = "ws0010-fast",
		.family = EMU_WS0010,
		.table_hz = 250000,
		.typical_hz = 250000,
		.ns = { 6200000, 10000, 10000, 10000, 10000 },
		.fixed_function = true,
	},
};

const struct emu_model *emu_model_find(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].name, name))
			return &models[i];
	return NULL;
}
