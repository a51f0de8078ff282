// SPDX-License-Identifier: GPL-2.0
/*
 * Shows pages on the models of the driver's tests, and prints what the glass then has.
 * Usage: show ROWS, which is 2 for a 16x2 or 4 for a 20x4. Each ROWS lines of the input
 * are a page. It goes to one display in one write, and to another a line at a time.
 *
 * For each of the two, a line of the output has the number of instructions sent, and then
 * each cell in hex: a ROM code, or the eight rows of a glyph.
 */

#include <locale.h>

#include "fixture.h"

static struct fixture whole, by_line;

static unsigned int send(struct fixture *f, enum fixture_event event, const void *bytes,
			 size_t count)
{
	const char *fault = fixture_event(f, event, bytes, count);

	if (fault) {
		fprintf(stderr, "%s:\n%s", fault, fixture_page(f));
		exit(1);
	}
	return f->mock.sent_count;
}

static void print_glass(struct fixture *f, unsigned int sent)
{
	int row, column, y;

	printf("%u", sent);
	for (row = 0; row < f->panel.geo.rows; row++) {
		for (column = 0; column < f->panel.geo.columns; column++) {
			int code = oracle_code_on_glass(&f->oracle, row, column);

			putchar(' ');
			if (code >= TEXTLCD_GLYPH_CODES)
				printf("%02x", code);
			for (y = 0; code < TEXTLCD_GLYPH_CODES && y < TEXTLCD_GLYPH_ROWS; y++)
				printf("%02x", model_glyph(&f->mock.chips[0], code)[y]);
		}
	}
	putchar('\n');
}

int main(int argc, char **argv)
{
	static const u8 truncate = TEXTLCD_TRUNCATE;
	int rows = argc > 1 ? atoi(argv[1]) : 0, row;
	char page[TEXTLCD_PAGE_BYTES];

	if ((rows != 2 && rows != 4) || !setlocale(LC_CTYPE, "C.UTF-8"))
		return 2;
	fixture_init(&whole, rows == 2 ? PANEL_16X2 : PANEL_20X4);
	fixture_init(&by_line, rows == 2 ? PANEL_16X2 : PANEL_20X4);

	for (;;) {
		unsigned int sent = 0;
		char *line = page;

		for (row = 0; row < rows; row++, line += strlen(line)) {
			if (!fgets(line, sizeof(page) / TEXTLCD_PAGE_ROWS, stdin))
				return 0;
			sent += send(&by_line, EVENT_STREAM, line, strlen(line));
		}
		sent += send(&by_line, EVENT_REOPEN, &truncate, 1);

		print_glass(&whole, send(&whole, EVENT_REPLACE, page, line - page));
		print_glass(&by_line, sent);
	}
}
