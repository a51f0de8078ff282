/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_RESEND_H
#define TEXTLCD_RESEND_H

#include "terminal.h"

/**
 * struct textlcd_resend - the last write(), so that a retry of it is not applied twice
 * @before: the terminal state from before that write
 * @inputs: &textlcd_screen.inputs as the write left it
 * @pages: &textlcd_screen.pages, likewise
 * @size: its length if it failed, or else 0
 * @hash: the hash of its bytes
 * @failed_at: when it failed
 */
struct textlcd_resend {
	struct textlcd_terminal before;
	u32 inputs;
	u32 pages;
	size_t size;
	u32 hash;
	ktime_t failed_at;
};

void textlcd_resend_note_failure(struct textlcd_resend *resend, size_t size, u32 hash, ktime_t now);
void textlcd_resend_forget(struct textlcd_resend *resend);
size_t textlcd_resend_expect(struct textlcd_resend *resend, size_t count, ktime_t now);
size_t textlcd_resend_begin_write(struct textlcd_resend *resend, struct textlcd_terminal *term);
void textlcd_resend_end_write(struct textlcd_resend *resend, const struct textlcd_terminal *term);

#endif /* TEXTLCD_RESEND_H */
