/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "stream.h"

/**
 * enum textlcd_dialect - how a stream begins, and what its bytes mean
 * @TEXTLCD_APPEND: /dev/lcdN, going on from the cursor
 * @TEXTLCD_TRUNCATE: /dev/lcdN, opened with O_TRUNC
 * @TEXTLCD_CHARLCD: /dev/lcd, as the charlcd driver reads it
 */
enum textlcd_dialect {
	TEXTLCD_APPEND,
	TEXTLCD_TRUNCATE,
	TEXTLCD_CHARLCD,
};

void textlcd_terminal_init(struct textlcd_terminal *term, struct textlcd_screen *screen,
			   enum textlcd_dialect dialect);
void textlcd_terminal_rewind(struct textlcd_terminal *term);
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t count);
bool textlcd_terminal_finish(struct textlcd_terminal *term);
void textlcd_terminal_message(struct textlcd_screen *screen, const char *message);

#endif /* TEXTLCD_TERMINAL_H */
