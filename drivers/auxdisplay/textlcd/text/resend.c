// SPDX-License-Identifier: GPL-2.0
/*
 * A write that fails with EIO has still been applied. A buffered writer does not
 * know that, and retries it. chardev.c recognises the bytes; this file decides
 * whether to skip them, so that they show once, or to interpret them again, so
 * that a page which another writer has changed meanwhile is restored.
 */

#include "resend.h"

/* Call this before a write that is not a resend. */
void textlcd_resend_begin_write(struct textlcd_resend *resend, struct textlcd_terminal *term)
{
	term->write_start = TEXTLCD_START_NONE;
	resend->before = *term;
}

/* Call this after every write. */
void textlcd_resend_end_write(struct textlcd_resend *resend, const struct textlcd_terminal *term)
{
	resend->inputs = term->screen->inputs;
	resend->pages = term->screen->pages;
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

/**
 * textlcd_resend_rewind() - prepare a stream for a write that begins with its last one
 * @resend: the record of that last write
 * @term: the stream
 *
 * Return: true if @term is back where it was, and must be given the whole write;
 * false if it must be given only the bytes that are new.
 */
bool textlcd_resend_rewind(const struct textlcd_resend *resend, struct textlcd_terminal *term)
{
	struct textlcd_terminal before = resend->before;

	if (!must_repeat(resend, term))
		return false;

	/* A page that the stream holds is still its own to end. */
	before.began_page = term->began_page;
	before.page = term->page;
	*term = before;
	return true;
}
