// SPDX-License-Identifier: GPL-2.0

#include <locale.h>
#include <stdio.h>

#include "target.h"

bool next_event(struct input *input)
{
	const u8 *head = input->bytes ? input->bytes + input->count : input->data + 1;
	size_t left = input->data + input->size - head;

	if (left < 2)
		return false;
	input->kind = head[0];
	input->bytes = head + 2;
	/* The length counts twice, to get past the limits of 256. */
	input->count = min(2 * head[1], left - 2);
	return true;
}

void abort_on(const char *fault)
{
	if (!fault)
		return;
	fprintf(stderr, "%s\n", fault);
	abort();
}

void abort_if_wedged(struct fixture *f)
{
	REPLACE(f, "ok\n");
	abort_on(str_has_prefix(fixture_page(f), "ok\n") ? NULL : "the terminal is wedged");
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	abort_on(setlocale(LC_CTYPE, "C.UTF-8") ? NULL : "there is no UTF-8 locale");
	return 0;
}
