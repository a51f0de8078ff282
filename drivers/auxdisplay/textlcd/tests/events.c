// SPDX-License-Identifier: GPL-2.0
/*
 * All that can happen to a display, each chosen by a number and shaped by any
 * bytes, so that the property tests and the fuzzer try the same things.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/jhash.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../text/glyph-parser.h"
#include "fixture.h"

#define MAX_NOISE_STROBES	8

enum setting {
	SET_OVERFLOW,
	SET_DIRECTION,
	SET_AUTOSHIFT,
	SET_ENCODING,
	SET_ROM,
	SET_SHIFT,
	SET_FREE_GLYPH,
	SET_EXTRAS,
	SET_JOINED_ROWS,
	SET_MARQUEE_PAUSE,
	SET_MARQUEE_STEP,
	SET_COUNT,
};

/* As sysfs, which refuses a font table that the wiring cannot select */
static void set_rom(struct fixture *f, enum textlcd_rom rom)
{
	if (textlcd_controller_font_table(f->panel.controller, f->panel.interface,
					  textlcd_rom_names[rom]) >= 0)
		f->screen.rom = rom;
}

static void set_extras(struct textlcd_extras *extras, u8 value)
{
	extras->contrast = value % (TEXTLCD_MAX_CONTRAST + 1);
	if (value >= 3 * TEXTLCD_ICONS / 2)
		bitmap_zero(extras->icons, TEXTLCD_ICONS);
	else
		__change_bit(value % TEXTLCD_ICONS, extras->icons);
}

/* Change one of the things that only sysfs or a timer can, by any two numbers. */
void fixture_set(struct fixture *f, u8 setting, u8 value)
{
	struct textlcd_screen *screen = &f->screen;

	switch (setting % SET_COUNT) {
	case SET_OVERFLOW:
		screen->overflow = value % (TEXTLCD_WORD + 1);
		break;
	case SET_DIRECTION:
		screen->rtl = value % 3 == 1;
		break;
	case SET_AUTOSHIFT:
		screen->autoshift = value % 3 == 1;
		break;
	case SET_ENCODING:
		screen->raw = value % 4 == 1;
		break;
	case SET_ROM:
		set_rom(f, value % TEXTLCD_ROM_COUNT);
		break;
	case SET_SHIFT:
		textlcd_screen_shift(screen, (s8)value);
		break;
	case SET_FREE_GLYPH:
		textlcd_screen_undefine(screen, value % TEXTLCD_GLYPHS);
		break;
	case SET_EXTRAS:
		set_extras(&f->extras, value);
		break;
	case SET_JOINED_ROWS:
		screen->lower = screen->limits.lines == 3 && value % 2;
		break;
	case SET_MARQUEE_PAUSE:
		f->pause_ms = value % 4 * FIXTURE_STEP_MS;
		break;
	default:
		fixture_step_marquees(f);
	}
}

/* The first byte is the slot, and the rest is what is written to its file. */
const char *fixture_define_glyph(struct fixture *f, const u8 *bytes, size_t count)
{
	unsigned int i, height = textlcd_screen_glyph_rows(&f->screen);
	/* At the ends of their buffers, where a sanitizer sees a step too far */
	u8 buffer[TEXTLCD_TALL_GLYPH_ROWS], *rows = buffer + sizeof(buffer) - height;
	char line[256], *text;
	int ret;

	if (!count)
		return NULL;
	count = min(count, sizeof(line));
	text = line + sizeof(line) - count;
	memcpy(text, bytes + 1, count - 1);
	text[count - 1] = '\0';

	ret = textlcd_glyph_parse(text, rows, height);
	if (!ret || ret == -EINVAL)
		return NULL;
	if (ret != height)
		return "a glyph has the wrong number of rows";
	for (i = 0; i < height; i++)
		if (rows[i] > TEXTLCD_GLYPH_DOTS)
			return "a glyph's row is too wide";

	textlcd_screen_define(&f->screen, bytes[0] % TEXTLCD_GLYPHS, rows, height);
	return NULL;
}

/* @resent: rewind the stream first, as for a write that failed and has come again. */
static void write_to_stream(struct fixture *f, bool resent, const u8 *bytes, size_t count)
{
	if (resent)
		textlcd_resend_note_failure(&f->resend, 1, 0, f->now);
	textlcd_resend_begin_write(&f->resend, &f->stream);
	textlcd_terminal_write(&f->stream, bytes, count);
	textlcd_stream_end_write(&f->stream, f->now);
	textlcd_resend_end_write(&f->resend, &f->stream);
}

/* A hash of the text, cursor, shift and glyph slots of the page beneath */
static u32 hash_page(struct fixture *f)
{
	const struct textlcd_screen *page = &f->screen;
	size_t i, size = textlcd_readback(page, TEXTLCD_READ_UTF8, (u8 *)f->text);
	u32 hash = jhash_2words(page->row << 16 ^ page->column, page->shift, page->defined);

	for (i = 0; i < size; i++)
		hash = hash * 33 + f->text[i];
	return hash;
}

/* The text's length chooses the file that stays open, or how a passing one is opened. */
static const char *write_to_alert(struct fixture *f, bool passing, const u8 *bytes, size_t count)
{
	u32 before = hash_page(f);

	if (passing)
		fixture_alert(f, count % 3 ? TEXTLCD_TRUNCATE : TEXTLCD_APPEND, bytes, count);
	else
		fixture_write_alert(f, count % FIXTURE_ALERT_FILES, bytes, count);
	return hash_page(f) == before ? NULL : "an alert has changed the page beneath";
}

/* Two bytes make a strobe: which chip and RS, and then the data lines. */
static void make_noise(struct fixture *f, const u8 *bytes, size_t count)
{
	size_t i;

	for (i = 0; i < min_t(size_t, count / 2, MAX_NOISE_STROBES); i++, bytes += 2)
		mock_bus_noise(&f->mock, bytes[0] & 1, bytes[0] % 8 >= 6, bytes[1]);
	fixture_note_disturbance(f);
}

/* The cable is out for one write, and the panel comes back from power-on. */
static const char *write_while_unplugged(struct fixture *f, const u8 *bytes, size_t count)
{
	f->mock.unplugged = true;
	fixture_note_disturbance(f);
	fixture_write(f, TEXTLCD_TRUNCATE, bytes, count);
	fixture_paint(f, TEXTLCD_TRUST);

	f->mock.unplugged = false;
	mock_bus_power_dip(&f->mock, false);
	return fixture_fault(f);
}

/**
 * fixture_event() - make something happen, paint, and judge the glass
 * @f: the fixture, with its screen painted
 * @event: what happens
 * @bytes: the text to write, or the event's numbers
 * @count: how many; any number will do
 *
 * Return: NULL, or what is wrong.
 */
const char *fixture_event(struct fixture *f, enum fixture_event event, const u8 *bytes,
			  size_t count)
{
	u8 first = count > 0 ? bytes[0] : 0, second = count > 1 ? bytes[1] : 0;
	enum textlcd_restart level = TEXTLCD_TRUST;
	const char *fault = NULL;

	switch (event) {
	case EVENT_APPEND:
		fixture_write(f, TEXTLCD_APPEND, bytes, count);
		break;
	case EVENT_REPLACE:
		fixture_write(f, TEXTLCD_TRUNCATE, bytes, count);
		break;
	case EVENT_CHARLCD:
		fixture_write(f, TEXTLCD_CHARLCD, bytes, count);
		break;
	case EVENT_STREAM:
	case EVENT_RESEND:
		write_to_stream(f, event == EVENT_RESEND, bytes, count);
		break;
	case EVENT_ALERT:
	case EVENT_ALERT_STREAM:
		fault = write_to_alert(f, event == EVENT_ALERT, bytes, count);
		break;
	case EVENT_ALERT_REOPEN:
		fixture_reopen_alert(f, second % FIXTURE_ALERT_FILES,
				     first % 2 ? TEXTLCD_APPEND : TEXTLCD_TRUNCATE);
		break;
	case EVENT_FSYNC:
		textlcd_page_end(&f->stream);
		textlcd_page_end(&f->alert_streams[first % FIXTURE_ALERT_FILES]);
		break;
	case EVENT_REWIND:
		if (!f->stream.charlcd)
			textlcd_terminal_rewind(&f->stream);
		break;
	case EVENT_REOPEN:
		textlcd_terminal_finish(&f->stream);
		textlcd_terminal_init(&f->stream, &f->screen, first % (TEXTLCD_CHARLCD + 1));
		break;
	case EVENT_GLYPH:
		fault = fixture_define_glyph(f, bytes, count);
		break;
	case EVENT_SETTING:
		fixture_set(f, first, second);
		break;
	case EVENT_CHECKUP_STEP:
		fixture_checkup_step(f, 1 + first);
		return fixture_fault(f);
	case EVENT_CHECKUP:
		fixture_checkup(f);
		return fixture_fault(f);
	case EVENT_RESTART:
		level = TEXTLCD_RECOVER + first % TEXTLCD_RESET;
		break;
	case EVENT_BUS_ERROR:
		f->mock.fail_in = 1 + first;
		break;
	case EVENT_UNPLUG:
		fault = write_while_unplugged(f, bytes, count);
		break;
	case EVENT_NOISE:
		make_noise(f, bytes, count);
		break;
	case EVENT_POWER_DIP:
		mock_bus_power_dip(&f->mock, first % 2);
		fixture_note_disturbance(f);
		break;
	default:
		/* The reference knows only the page, so that must be what the glass shows. */
		return fixture_end_alerts(f) ?: fixture_compare_with_reference(f, bytes, count);
	}

	if (fault)
		return fault;
	fixture_paint(f, level);
	return fixture_fault(f);
}
