// SPDX-License-Identifier: GPL-2.0
/* The blocks of a bar graph, and which of them can show in place of another. */

#include "../compat.h"
#include "bars.h"

#define FULL_BLOCK	0x2588

/* In order of size. The widths that are missing here are look-alikes of these. */
static const u16 upright_bars[] = {
	0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, FULL_BLOCK,	/* ▁ to █ */
};

static const u16 lying_bars[] = {
	0x258f, 0x258d, 0x258c, 0x258a, FULL_BLOCK,	/* ▏▍▌▊█ */
};

/* Return: the index of @shape in *@series, which has *@count bars. */
static unsigned int find_bar(u16 shape, const u16 **series, unsigned int *count)
{
	unsigned int i = 0;

	*series = shape <= FULL_BLOCK ? upright_bars : lying_bars;
	*count = shape <= FULL_BLOCK ? ARRAY_SIZE(upright_bars) : ARRAY_SIZE(lying_bars);
	while ((*series)[i] != shape && i < *count - 1)
		i++;
	return i;
}

/*
 * Bars share a slot in pairs, as the two cases of a letter do. So a graph takes only half
 * of its slots from other symbols, and those that it keeps are spread over its whole scale.
 */
u16 textlcd_bar_partner(u16 shape)
{
	const u16 *series;
	unsigned int count, index = find_bar(shape, &series, &count);

	return series[index ^ 1];
}

/**
 * textlcd_near_bars() - list the bars that can show for one which has no slot
 * @shape: a bar, as textlcd_lookalike() gives it
 * @bars: receives those that are less than twice as large, nearest first. Any larger
 *	one would be further from the truth than a blank.
 *
 * Return: the number of @bars.
 */
unsigned int textlcd_near_bars(u16 shape, u16 bars[TEXTLCD_NEAR_BARS])
{
	const u16 *series;
	unsigned int count, index = find_bar(shape, &series, &count), distance, found = 0;

	for (distance = 1; distance <= index; distance++) {
		bars[found++] = series[index - distance];
		if (index + distance < count)
			bars[found++] = series[index + distance];
	}
	return found;
}
