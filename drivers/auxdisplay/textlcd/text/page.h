/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PAGE_H
#define TEXTLCD_PAGE_H

#include "stream.h"

#define TEXTLCD_PAGE_PAUSE_MS	100

void textlcd_page_begin(struct textlcd_terminal *term);
void textlcd_page_erase(struct textlcd_terminal *term, bool go_home);
void textlcd_page_clear(struct textlcd_screen *screen);
void textlcd_page_soft_reset(struct textlcd_terminal *term);
void textlcd_page_reset(struct textlcd_terminal *term);
bool textlcd_page_is_held(const struct textlcd_terminal *term);
bool textlcd_page_end(struct textlcd_terminal *term);
void textlcd_page_end_write(struct textlcd_terminal *term, ktime_t now);

#endif /* TEXTLCD_PAGE_H */
