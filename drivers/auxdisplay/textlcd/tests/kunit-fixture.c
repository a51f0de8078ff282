// SPDX-License-Identifier: GPL-2.0
/* What the suites share that needs the kernel. */

#include <kunit/test.h>

#include "fixture.h"

struct fixture *fixture_new(struct kunit *test, enum fixture_panel panel)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, f);
	fixture_init(f, panel);
	return f;
}

/* Paint the screen, and end the test if the oracle objects to the glass. */
void fixture_assert_paint(struct kunit *test, struct fixture *f)
{
	fixture_paint(f, TEXTLCD_TRUST);
	KUNIT_ASSERT_NULL_MSG(test, fixture_fault(f), "%s", fixture_fault(f));
}

/* Return: the position of the marquee that the last snapshot had in @row of the page. */
struct textlcd_position *fixture_position(struct kunit *test, struct fixture *f, int row)
{
	KUNIT_ASSERT_GT(test, f->screen.positions.at[row].length, 0);
	return &f->screen.positions.at[row];
}
