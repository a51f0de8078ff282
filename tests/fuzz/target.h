/* SPDX-License-Identifier: GPL-2.0 */
/* What the targets share. An input is a panel, and then events: each a kind, a length and bytes. */
#ifndef TEXTLCD_FUZZ_TARGET_H
#define TEXTLCD_FUZZ_TARGET_H

#include "fixture.h"

/**
 * struct input - an input, and its present event
 * @data: all of it
 * @size: its length
 * @kind: the event's first byte
 * @bytes: the event's contents, or NULL before the first
 * @count: their length
 */
struct input {
	const u8 *data;
	size_t size;
	u8 kind;
	const u8 *bytes;
	size_t count;
};

bool next_event(struct input *input);
void abort_on(const char *fault);
void abort_if_wedged(struct fixture *f);

#endif /* TEXTLCD_FUZZ_TARGET_H */
