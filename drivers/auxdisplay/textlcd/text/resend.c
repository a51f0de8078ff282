// SPDX-License-Identifier: GPL-2.0
/*
 * A write that fails with EIO has still been applied. A buffered writer does not know
 * that, and retries it. This file decides whether to skip the bytes that come again, so
 * that they show once, or to interpret them again, so that a page which another writer
 * has changed meanwhile is restored. The bytes are the user's, so chardev.c hashes them.
 */

#include <linux/ktime.h>

#include "resend.h"

/*
 * A retry of the same bytes comes soon. A buffered writer sends them again only with its next
 * text, and may not have that for minutes.
 */
#define RETRY_MS	10000
#define BUFFERED_MS	(30 * 60 * 1000)

/* The last write has failed. It had @size bytes, with this @hash. */
void textlcd_resend_note_failure(struct textlcd_resend *resend, size_t size, u32 hash, ktime_t now)
{
	resend->size = size;
	resend->hash = hash;
	resend->failed_at = now;
}

/* The next write is no retry. */
void textlcd_resend_forget(struct textlcd_resend *resend)
{
	resend->size = 0;
}

/**
 * textlcd_resend_expect() - find out whether a write may be a retry
 * @resend: the record of the last write
 * @count: the length of the new one
 * @now: the time
 *
 * Return: 0 if not. Otherwise it is one if that many of its first bytes have the
 * recorded hash; if they have not, the caller must forget the record.
 */
size_t textlcd_resend_expect(struct textlcd_resend *resend, size_t count, ktime_t now)
{
	unsigned int ms = count > resend->size ? BUFFERED_MS : RETRY_MS;

	if (count < resend->size || now > ktime_add_ms(resend->failed_at, ms))
		textlcd_resend_forget(resend);
	return resend->size;
}

static bool must_repeat(const struct textlcd_resend *resend, const struct textlcd_terminal *term)
{
	switch (term->write_start) {
	case TEXTLCD_START_CURSOR:
		/* It would show twice, unless its first copy has gone with the page. */
		return term->screen->pages != resend->pages;
	case TEXTLCD_START_MOVE:
		/* It may scroll or insert, so repeat it only if another writer came between. */
		return term->screen->inputs != resend->inputs;
	default:
		/* Modes, or a whole page: twice gives the same as once. */
		return true;
	}
}

static void rewind_stream(const struct textlcd_resend *resend, struct textlcd_terminal *term)
{
	bool began_page = term->began_page;
	u32 page = term->page;

	*term = resend->before;
	/* A page that the stream holds is still its own to end. */
	term->began_page = began_page;
	term->page = page;
}

/* Call this before each write. Return: how many of its first bytes must be skipped. */
size_t textlcd_resend_begin_write(struct textlcd_resend *resend, struct textlcd_terminal *term)
{
	size_t resent = resend->size;

	textlcd_resend_forget(resend);
	if (!resent) {
		term->write_start = TEXTLCD_START_NONE;
		resend->before = *term;
	} else if (must_repeat(resend, term)) {
		rewind_stream(resend, term);
		return 0;
	}
	return resent;
}

/* Call this after every write. */
void textlcd_resend_end_write(struct textlcd_resend *resend, const struct textlcd_terminal *term)
{
	resend->inputs = term->screen->inputs;
	resend->pages = term->screen->pages;
}
