/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DDRAM_H
#define TEXTLCD_DDRAM_H

#include "frame.h"

void textlcd_ddram_render(struct textlcd_frame *frame, const struct textlcd_panel *panel,
			  const struct textlcd_view *view);

static inline u16 *textlcd_ddram_cell(struct textlcd_frame *frame,
				      const struct textlcd_geometry *geo, unsigned int row,
				      unsigned int column)
{
	return &frame->ddram[textlcd_geometry_chip(geo, row)]
			    [textlcd_geometry_address(geo, row, column)];
}

#endif /* TEXTLCD_DDRAM_H */
