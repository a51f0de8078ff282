/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PRINT_H
#define TEXTLCD_PRINT_H

#include "screen.h"

#define TEXTLCD_PRINT_INSERT	BIT(0)	/* push the rest of the row along */
#define TEXTLCD_PRINT_DROP	BIT(1)	/* at the edge of the glass, lose the character */
#define TEXTLCD_PRINT_OVERWRITE	BIT(2)	/* at that edge, replace the last character */

bool textlcd_print_char(struct textlcd_screen *screen, u16 ch, unsigned int flags);
int textlcd_print_run(struct textlcd_screen *screen, const u16 *cells, int width, int most,
		      unsigned int flags);
int textlcd_print_reserve(struct textlcd_screen *screen, int count, unsigned int flags);
void textlcd_print_replace_last(struct textlcd_screen *screen, u16 old, u16 new);
void textlcd_print_tab(struct textlcd_screen *screen);
void textlcd_print_newline(struct textlcd_screen *screen);

#endif /* TEXTLCD_PRINT_H */
