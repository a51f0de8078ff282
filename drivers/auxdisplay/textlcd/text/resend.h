/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_RESEND_H
#define TEXTLCD_RESEND_H

#include "terminal.h"

/**
 * struct textlcd_resend - the last write(), so that a retry of it is not applied twice
 * @before: the terminal state from before that write
 * @inputs: &textlcd_screen.inputs as the write left it
 * @pages: &textlcd_screen.pages, likewise
 */
struct textlcd_resend {
	struct textlcd_terminal before;
	u32 inputs;
	u32 pages;
};

void textlcd_resend_begin_write(struct textlcd_resend *resend, struct textlcd_terminal *term);
void textlcd_resend_end_write(struct textlcd_resend *resend, const struct textlcd_terminal *term);
bool textlcd_resend_rewind(const struct textlcd_resend *resend, struct textlcd_terminal *term);

#endif /* TEXTLCD_RESEND_H */
