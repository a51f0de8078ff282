// SPDX-License-Identifier: GPL-2.0
/* What the suites share that needs the kernel. */

#include <kunit/test.h>
#include <linux/math.h>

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

/* Let at least @ms pass, in steps of the marquees, with a paint before and after each. */
void fixture_wait(struct kunit *test, struct fixture *f, unsigned int ms)
{
	unsigned int steps = DIV_ROUND_UP(ms, FIXTURE_STEP_MS);

	for (fixture_assert_paint(test, f); steps; steps--) {
		fixture_step_marquees(f);
		fixture_assert_paint(test, f);
	}
}

/* Paint. Return: the codes on the glass. Each row ends in a bar, in place of its last blanks. */
const char *fixture_glass(struct kunit *test, struct fixture *f)
{
	char *end = f->text;
	int row, column;

	fixture_assert_paint(test, f);
	for (row = 0; row < f->panel.geo.rows; row++) {
		for (column = 0; column < f->panel.geo.columns; column++)
			*end++ = oracle_code_on_glass(&f->oracle, row, column);
		while (end > f->text && end[-1] == ' ')
			end--;
		*end++ = '|';
	}
	*end = '\0';
	return f->text;
}

/* Return: the position of the marquee that the last snapshot had in @row of the page. */
struct textlcd_position *fixture_position(struct kunit *test, struct fixture *f, int row)
{
	struct textlcd_positions *positions = &f->screen.positions;
	unsigned int i;

	for_each_set_bit(i, positions->in_view, TEXTLCD_POSITIONS)
		if (positions->at[i].row == row)
			break;
	KUNIT_ASSERT_LT(test, i, TEXTLCD_POSITIONS);
	return &positions->at[i];
}
