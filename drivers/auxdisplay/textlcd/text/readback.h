/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_READBACK_H
#define TEXTLCD_READBACK_H

#include "../charset/unicode.h"
#include "screen.h"

/* The longest UTF-8 of a row's cells; then with its newline, or with a field's sequences */
#define TEXTLCD_ROW_BYTES	(TEXTLCD_CELL_BYTES * TEXTLCD_ROW_CELLS)
#define TEXTLCD_PAGE_BYTES	(TEXTLCD_PAGE_ROWS * (TEXTLCD_ROW_BYTES + 1) + \
				 TEXTLCD_MARQUEES * (TEXTLCD_ROW_BYTES + sizeof("\e[40{\e[}")))

/**
 * enum textlcd_read_form - how the page is read
 * @TEXTLCD_READ_UTF8: as text, with the sequence of each field that scrolls
 * @TEXTLCD_READ_RAW: the same, in ROM codes
 * @TEXTLCD_READ_CHARLCD: as ROM codes alone, since /dev/lcd has no fields
 */
enum textlcd_read_form {
	TEXTLCD_READ_UTF8,
	TEXTLCD_READ_RAW,
	TEXTLCD_READ_CHARLCD,
};

static inline enum textlcd_read_form textlcd_read_form_of(const struct textlcd_screen *screen)
{
	return screen->raw ? TEXTLCD_READ_RAW : TEXTLCD_READ_UTF8;
}

size_t textlcd_readback(const struct textlcd_screen *screen, enum textlcd_read_form form, u8 *text);

#endif /* TEXTLCD_READBACK_H */
