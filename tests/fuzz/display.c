// SPDX-License-Identifier: GPL-2.0
/*
 * The libFuzzer target for the driver from the terminal down to link.c. Besides the
 * sanitizers, the checks are that the glass shows the page after each event, that a
 * check-up mends it at the end, and that "ok" then gets through. See events.c and
 * oracle.c in the driver's tests.
 */

#include "fixture.h"
#include "target.h"

static struct fixture fixture;

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct input input = { data, size };

	if (!size)
		return 0;
	fixture_init(&fixture, data[0] % PANEL_COUNT);
	abort_on(fixture_fault(&fixture));

	while (next_event(&input))
		abort_on(fixture_event(&fixture, input.kind % EVENT_COUNT, input.bytes,
				       input.count));

	/* The first may have begun before the last fault. */
	fixture.mock.fail_in = 0;
	if (fixture.disturbed && fixture.link.step != TEXTLCD_CHECK_NOTHING)
		abort_on(fixture_event(&fixture, EVENT_CHECKUP, NULL, 0));
	if (fixture.disturbed)
		abort_on(fixture_event(&fixture, EVENT_CHECKUP, NULL, 0));
	abort_on(fixture.disturbed ? "a check-up did not get through" : NULL);

	fixture_page(&fixture);
	abort_if_wedged(&fixture);
	return 0;
}
