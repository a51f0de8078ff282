// SPDX-License-Identifier: GPL-2.0
/*
 * The map from the glass to DDRAM. A strip is a run of cells that are
 * neighbours in both: a row, or half of a split one.
 */

#include <linux/minmax.h>

#include "geometry.h"
#include "instructions.h"

#define THREE_LINE_CELLS	16

static unsigned int strip_count(const struct textlcd_shape *shape)
{
	return shape->split ? 2 : shape->rows;
}

/* Two DDRAM lines are cut in two to make the third and fourth row. */
static bool is_folded(const struct textlcd_shape *shape)
{
	return shape->rows > 2 && shape->chip_count == 1 && !shape->four_lines &&
	       !shape->three_lines;
}

static const char *check_shape(const struct textlcd_shape *shape)
{
	if (shape->split && (shape->rows != 1 || shape->columns % 2))
		return "hit,split-line needs one row of even width; remove it";
	if (shape->four_lines &&
	    (shape->rows != 4 || shape->chip_count != 1 || shape->columns > 32))
		return "hit,four-line-mode needs one chip and 4 rows of up to 32 cells; remove it";
	if (shape->three_lines && shape->columns > THREE_LINE_CELLS)
		return "display-width-chars is at most 16 in three-line mode; lower it";
	if (shape->chip_count > 1 && shape->rows <= 2)
		return "enable-gpios has two entries, but one controller drives two rows; give one";
	if (shape->offset_count && shape->offset_count != strip_count(shape))
		return "hit,row-offsets needs one address for each row, or two with hit,split-line";
	if (is_folded(shape) && (shape->columns > 32 ||
				 (shape->columns > 20 && !shape->buffer_width &&
				  !shape->offset_count)))
		return "display-width-chars needs a second enable-gpios line or hit,four-line-mode";
	if (shape->rows > 1 && shape->columns > 40 && shape->buffer_width < shape->columns)
		return "display-width-chars is more than 40; lower it or add internal-buffer-width";
	return NULL;
}

static unsigned int strip_offset(const struct textlcd_shape *shape, unsigned int strip)
{
	unsigned int offset = strip % 2 * (HD44780_DDRAM_SIZE / 2);

	if (shape->offset_count)
		return shape->offsets[strip];
	if (shape->four_lines)
		return strip * (HD44780_DDRAM_SIZE / 4);
	if (shape->three_lines)
		return strip * THREE_LINE_CELLS;
	if (is_folded(shape) && strip >= 2)
		offset += shape->buffer_width ?: shape->columns;
	return offset;
}

/* The cells from the start of @strip to the next strip or the end of its line. */
static unsigned int strip_room(const struct textlcd_geometry *geo, unsigned int strips,
			       unsigned int strip)
{
	unsigned int start = geo->offsets[strip];
	unsigned int room = geo->lines.stored - start % geo->lines.stride;
	unsigned int other;

	for (other = 0; other < strips; other++)
		if (other != strip && geo->offsets[other] >= start &&
		    textlcd_geometry_chip(geo, other) == textlcd_geometry_chip(geo, strip))
			room = min(room, geo->offsets[other] - start);
	return room;
}

/* The line mode for which the glass is wired, before any property has amended it */
static struct textlcd_lines usual_lines(const struct textlcd_shape *shape)
{
	unsigned int count = min(strip_count(shape), 2U);
	unsigned int cells = shape->ddram_cells / count;

	if (shape->four_lines)
		return (struct textlcd_lines) {
			4, HD44780_DDRAM_SIZE / 4, shape->columns, shape->columns
		};
	if (shape->three_lines)
		return (struct textlcd_lines) {
			3, THREE_LINE_CELLS, THREE_LINE_CELLS, THREE_LINE_CELLS
		};
	return (struct textlcd_lines) { count, HD44780_DDRAM_SIZE / count, cells, cells };
}

/**
 * textlcd_geometry_init() - map a panel to DDRAM
 * @geo: the result
 * @shape: the panel
 *
 * Return: NULL, or an error message that names the property at fault.
 */
const char *textlcd_geometry_init(struct textlcd_geometry *geo, const struct textlcd_shape *shape)
{
	const char *misfit = shape->offset_count ?
		"hit,row-offsets makes rows overlap or leave their DDRAM line; correct it" :
		"internal-buffer-width makes rows overlap or leave their DDRAM line; correct it";
	unsigned int strips = strip_count(shape);
	unsigned int width = shape->split ? shape->columns / 2 : shape->columns;
	struct textlcd_lines lines = usual_lines(shape);
	unsigned int limit = min_t(unsigned int, lines.stride, shape->ddram_cells);
	unsigned int stored = lines.stored;
	const char *fault = check_shape(shape);
	unsigned int strip;

	if (fault)
		return fault;

	/* Where rows share a line, the property says where the third row starts instead. */
	if (shape->buffer_width && !is_folded(shape))
		stored = shape->buffer_width;

	*geo = (struct textlcd_geometry) {
		.rows = shape->rows,
		.columns = shape->columns,
		.chip_count = shape->chip_count,
		.ddram_cells = shape->ddram_cells,
		.capacity = shape->ddram_cells,
		.split = shape->split ? width : 0,
	};

	for (strip = 0; strip < strips; strip++) {
		unsigned int offset = strip_offset(shape, strip);

		if (offset >= lines.count * lines.stride)
			return misfit;
		geo->offsets[strip] = offset;
		stored = max(stored, offset % lines.stride + width);
	}
	if (stored > limit)
		return misfit;
	lines.stored = stored;
	lines.ring = max(lines.stored, lines.ring);
	geo->lines = lines;

	for (strip = 0; strip < strips; strip++) {
		unsigned int room = strip_room(geo, strips, strip);

		if (room < width)
			return misfit;
		/* A split row's surplus goes on behind its right half. */
		if (!shape->split || strip == 1)
			geo->capacity = min_t(unsigned int, geo->capacity, geo->split + room);
	}
	return NULL;
}

/**
 * textlcd_geometry_lines() - DDRAM's layout in a line mode
 * @geo: the panel
 * @count: number of lines, which need not be what the glass is wired for
 *
 * Return: the layout.
 */
struct textlcd_lines textlcd_geometry_lines(const struct textlcd_geometry *geo, unsigned int count)
{
	u8 cells = geo->ddram_cells / count;

	if (count == geo->lines.count)
		return geo->lines;
	return (struct textlcd_lines) { count, HD44780_DDRAM_SIZE / count, cells, cells };
}
