/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GEOMETRY_H
#define TEXTLCD_GEOMETRY_H

#include <linux/types.h>

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_COLUMNS	80

/**
 * struct textlcd_shape - a panel as the device tree describes it
 * @rows: height of the glass, 1 to TEXTLCD_MAX_ROWS
 * @columns: width of the glass, 1 to TEXTLCD_MAX_COLUMNS
 * @chip_count: number of controllers
 * @split: one row, wired as two halves
 * @four_lines: the controller has a four-line mode, and the glass uses it
 * @three_lines: likewise, a mode of three lines of 16 cells
 * @ddram_cells: cells that the controller has in one-line and two-line mode
 * @buffer_width: internal-buffer-width, or 0
 * @offset_count: entries in @offsets; 0 for the usual addresses
 * @offsets: the DDRAM address of each row, or of each half
 */
struct textlcd_shape {
	u32 rows;
	u32 columns;
	u32 chip_count;
	bool split;
	bool four_lines;
	bool three_lines;
	u32 ddram_cells;
	u32 buffer_width;
	u32 offset_count;
	u32 offsets[TEXTLCD_MAX_ROWS];
};

/**
 * struct textlcd_lines - how DDRAM is laid out in one line mode
 * @count: lines
 * @stride: addresses from the start of one to the next
 * @stored: cells at the start of each line that may be written
 * @ring: the number of steps after which a display shift wraps around
 */
struct textlcd_lines {
	u8 count;
	u8 stride;
	u8 stored;
	u8 ring;
};

/**
 * struct textlcd_geometry - where each cell of the glass is in DDRAM
 * @rows: height of the glass
 * @columns: width of the glass
 * @chip_count: number of controllers; the second has the rows from the third on
 * @ddram_cells: as in &struct textlcd_shape
 * @capacity: cells that a row can hold, with those beyond the glass
 * @split: first column of the right half, or 0 if rows are whole
 * @offsets: the address of each row, or of each half
 * @lines: the line mode for which the glass is wired
 */
struct textlcd_geometry {
	u8 rows;
	u8 columns;
	u8 chip_count;
	u8 ddram_cells;
	u8 capacity;
	u8 split;
	u8 offsets[TEXTLCD_MAX_ROWS];
	struct textlcd_lines lines;
};

const char *textlcd_geometry_init(struct textlcd_geometry *geo, const struct textlcd_shape *shape);
struct textlcd_lines textlcd_geometry_lines(const struct textlcd_geometry *geo, unsigned int count);

static inline unsigned int textlcd_geometry_chip(const struct textlcd_geometry *geo,
						 unsigned int row)
{
	return geo->chip_count > 1 && row >= 2;
}

static inline unsigned int textlcd_geometry_address(const struct textlcd_geometry *geo,
						    unsigned int row, unsigned int column)
{
	if (geo->split && column >= geo->split)
		return geo->offsets[1] + column - geo->split;
	return geo->offsets[row] + column;
}

#endif /* TEXTLCD_GEOMETRY_H */
