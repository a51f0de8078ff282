// SPDX-License-Identifier: GPL-2.0
/*
 * The libFuzzer target for all that reads a user's bytes: UTF-8, escape sequences,
 * glyphs and messages. It paints nothing, and so is much faster than display.c.
 * Besides the sanitizers, the checks are that a twin screen, which gets each byte
 * in a call of its own, ends up the same, that the page reads back as UTF-8, and
 * that "ok" then gets through.
 */

#include "fixture.h"
#include "target.h"

enum input_kind {
	INPUT_WRITE,
	INPUT_REOPEN,
	INPUT_GLYPH,
	INPUT_MESSAGE,
	INPUT_SETTING,
	INPUT_KINDS,
};

/* Only their panels, screens and streams are used. They never have an alert. */
static struct fixture whole, bytewise;

static void start(struct fixture *f, enum fixture_panel panel)
{
	static struct fixture fresh[PANEL_COUNT];

	if (!fresh[panel].panel.controller)
		fixture_init(&fresh[panel], panel);
	f->panel = fresh[panel].panel;
	f->screen = fresh[panel].screen;
	textlcd_alerts_init(&f->alerts, &f->screen, NULL, 0);
	f->now = 0;
	f->pause_ms = 0;
	textlcd_terminal_init(&f->stream, &f->screen, TEXTLCD_TRUNCATE);
}

static void show_message(struct fixture *f, const u8 *bytes, size_t count)
{
	/* On the heap, where a sanitizer sees a step beyond its end */
	char *message = strndup((const char *)bytes, count);

	textlcd_terminal_message(&f->screen, message);
	free(message);
}

static void apply(struct fixture *f, enum input_kind kind, const u8 *bytes, size_t count)
{
	u8 first = count > 0 ? bytes[0] : 0, second = count > 1 ? bytes[1] : 0;
	size_t i, step = f == &whole ? count : 1;

	switch (kind) {
	case INPUT_WRITE:
		for (i = 0; i < count; i += step)
			textlcd_terminal_write(&f->stream, bytes + i, step);
		break;
	case INPUT_REOPEN:
		textlcd_terminal_finish(&f->stream);
		textlcd_terminal_init(&f->stream, &f->screen, first % (TEXTLCD_CHARLCD + 1));
		break;
	case INPUT_GLYPH:
		abort_on(fixture_define_glyph(f, bytes, count));
		break;
	case INPUT_MESSAGE:
		show_message(f, bytes, count);
		break;
	default:
		fixture_set(f, first, second);
	}
}

static const char *check_readback(struct fixture *f)
{
	size_t at, size = textlcd_readback(&f->screen, TEXTLCD_READ_UTF8, (u8 *)f->text);
	int length;
	u32 ch;

	for (at = 0; at < size; at += length) {
		length = utf8_to_utf32((u8 *)f->text + at, size - at, &ch);
		if (length < 0)
			return "the page does not read back as UTF-8";
	}
	return NULL;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct input input = { data, size };

	if (!size)
		return 0;
	start(&whole, data[0] % PANEL_COUNT);
	start(&bytewise, data[0] % PANEL_COUNT);

	while (next_event(&input)) {
		apply(&whole, input.kind % INPUT_KINDS, input.bytes, input.count);
		apply(&bytewise, input.kind % INPUT_KINDS, input.bytes, input.count);
	}

	if (memcmp(&whole.screen, &bytewise.screen, sizeof(whole.screen)))
		abort_on("it matters how a write is cut");
	abort_on(check_readback(&whole));
	abort_if_wedged(&whole);
	return 0;
}
