/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PAGE_H
#define TEXTLCD_PAGE_H

#include "stream.h"

void textlcd_page_blank(struct textlcd_terminal *term);
void textlcd_page_begin(struct textlcd_terminal *term);
void textlcd_page_soft_reset(struct textlcd_terminal *term);
void textlcd_page_reset(struct textlcd_terminal *term);
bool textlcd_page_is_held(const struct textlcd_terminal *term);
bool textlcd_page_end(struct textlcd_terminal *term);
void textlcd_page_end_write(struct textlcd_terminal *term);

#endif /* TEXTLCD_PAGE_H */
