// SPDX-License-Identifier: GPL-2.0
/*
 * The driver from the terminal down to the bus, joined to models of the chips. It calls
 * snapshot.c as display.c does, but has no locks and timers. The fuzzer uses it too.
 */

#include <linux/ktime.h>
#include <linux/string.h>

#include "../checkup.h"
#include "fixture.h"

/* A check-up that takes more steps than this has lost its way. */
#define MAX_CHECKUP_STEPS	400

static const struct glass glass_16x1 = { 16, 1, 1, 128, 80, { 0x00 } };
static const struct glass glass_16x1_split = { 16, 1, 2, 64, 48, { 0x00, 0x40 }, .split = true };
static const struct glass glass_16x2 = { 16, 2, 2, 64, 40, { 0x00, 0x40 } };
static const struct glass glass_16x2_oled = { 16, 2, 2, 64, 64, { 0x00, 0x40 } };
static const struct glass glass_16x3 = { 16, 3, 3, 16, 16, { 0x00, 0x10, 0x20 } };
static const struct glass glass_16x4 = { 16, 4, 2, 64, 16, { 0x00, 0x40, 0x10, 0x50 } };
static const struct glass glass_20x4 = { 20, 4, 2, 64, 20, { 0x00, 0x40, 0x14, 0x54 } };
static const struct glass glass_24x4 = { 24, 4, 4, 32, 24, { 0x00, 0x20, 0x40, 0x60 } };
static const struct glass glass_40x4 = {
	40, 4, 2, 64, 40, { 0x00, 0x40, 0x00, 0x40 }, .two_chips = true
};

static const struct {
	const struct glass *glass;
	const char *part;
	enum model_kind kind;
	enum textlcd_interface interface;
	bool readable;
} panels[PANEL_COUNT] = {
	[PANEL_16X2] = { &glass_16x2, "hd44780", MODEL_HD44780_STRICT, TEXTLCD_4BIT },
	[PANEL_20X4] = { &glass_20x4, "hd44780", MODEL_HD44780, TEXTLCD_4BIT },
	[PANEL_16X2_8BIT] = { &glass_16x2, "hd44780", MODEL_HD44780_STRICT, TEXTLCD_8BIT },
	[PANEL_16X1] = { &glass_16x1, "hd44780", MODEL_HD44780_STRICT, TEXTLCD_4BIT },
	[PANEL_16X1_SPLIT] = { &glass_16x1_split, "ks0066", MODEL_HD44780, TEXTLCD_8BIT },
	[PANEL_16X4] = { &glass_16x4, "ks0066", MODEL_HD44780_STRICT, TEXTLCD_4BIT },
	[PANEL_24X4] = { &glass_24x4, "hd44780", MODEL_FOUR_LINES, TEXTLCD_4BIT },
	[PANEL_40X4] = { &glass_40x4, "hd44780", MODEL_HD44780, TEXTLCD_4BIT },
	[PANEL_READ_4BIT] = { &glass_16x2, "hd44780", MODEL_HD44780_STRICT, TEXTLCD_4BIT, true },
	[PANEL_READ_8BIT] = { &glass_20x4, "hd44780", MODEL_HD44780, TEXTLCD_8BIT, true },
	[PANEL_READ_40X4] = { &glass_40x4, "hd44780", MODEL_HD44780_STRICT, TEXTLCD_4BIT, true },
	[PANEL_AIP31068] = { &glass_16x2, "aip31068", MODEL_HD44780, TEXTLCD_SERIAL },
	[PANEL_ST7032] = { &glass_16x2, "st7032", MODEL_ST7032, TEXTLCD_SERIAL },
	[PANEL_ST7032_4BIT] = { &glass_16x2, "st7032", MODEL_ST7032, TEXTLCD_4BIT, true },
	[PANEL_ST7036_16X3] = { &glass_16x3, "st7036", MODEL_ST7036_THREE_LINES, TEXTLCD_SERIAL },
	[PANEL_ST7036_8BIT] = { &glass_16x2, "st7036", MODEL_ST7036, TEXTLCD_8BIT },
	[PANEL_WS0010] = { &glass_16x2_oled, "ws0010", MODEL_WS0010, TEXTLCD_4BIT },
	[PANEL_WS0010_8BIT] = { &glass_20x4, "ws0010", MODEL_WS0010, TEXTLCD_8BIT, true },
};

/* Tell the driver what a device tree would, and no address. */
static void describe_panel(struct textlcd_panel *panel, enum fixture_panel which)
{
	const struct textlcd_controller *controller = textlcd_controller_find(panels[which].part);
	const struct glass *glass = panels[which].glass;
	const struct textlcd_shape shape = {
		.rows = glass->rows,
		.columns = glass->columns,
		.chip_count = glass->two_chips ? 2 : 1,
		.split = glass->split,
		.four_lines = glass->lines == 4,
		.three_lines = glass->lines == 3,
		.ddram_cells = controller->ddram_cells,
	};

	*panel = (struct textlcd_panel) {
		.controller = controller,
		.analog = { .follower_ratio = 5, .frame_rate = 4, .booster = true },
		.interface = panels[which].interface,
		.glyph_slots = TEXTLCD_GLYPHS,
		.readable = panels[which].readable,
	};
	textlcd_geometry_init(&panel->geo, &shape);
	textlcd_panel_set_clock(panel, 0, 0);
	/* So Clear pays for more than a dozen cells. */
	panel->cell_ns = panel->timing.normal.clear / 12;
}

/* Whoever goes on using it soon trips over this pattern. */
static void free_alert(struct textlcd_alert *alert)
{
	memset(alert, 0x6b, sizeof(*alert));
	container_of(alert, struct fixture_alert, alert)->in_use = false;
}

static void open_alert(struct fixture *f, struct textlcd_terminal *term,
		       enum textlcd_dialect dialect)
{
	unsigned int i = 0;

	while (f->room[i].in_use)
		i++;
	f->room[i].in_use = true;
	textlcd_alert_open(&f->alerts, &f->room[i].alert);
	textlcd_terminal_init(term, &f->room[i].alert.screen, dialect);
}

void fixture_init(struct fixture *f, enum fixture_panel panel)
{
	struct textlcd_limits limits;
	unsigned int file;

	memset(f, 0, sizeof(*f));
	describe_panel(&f->panel, panel);
	textlcd_frame_limits(&f->panel, &limits);
	textlcd_screen_init(&f->screen, &limits, TEXTLCD_ROM_A00);
	textlcd_terminal_init(&f->stream, &f->screen, TEXTLCD_TRUNCATE);
	textlcd_resend_begin_write(&f->resend, &f->stream);
	textlcd_alerts_init(&f->alerts, &f->screen, free_alert, FIXTURE_ALERT_MS);
	for (file = 0; file < FIXTURE_ALERT_FILES; file++)
		open_alert(f, &f->alert_streams[file], TEXTLCD_TRUNCATE);

	mock_bus_init(&f->mock, panels[panel].kind, f->panel.interface, f->panel.geo.chip_count);
	textlcd_link_init(&f->link, NULL, &f->mock.bus, &f->panel);

	f->oracle.glass = panels[panel].glass;
	f->oracle.mock = &f->mock;
	f->oracle.screen = &f->screen;
	f->oracle.view = &f->alerts.view;
	f->oracle.extras = &f->extras;
	f->oracle.analog = &f->panel.analog;
	fixture_paint(f, TEXTLCD_RESET);
}

/* Open, write and close */
void fixture_write(struct fixture *f, enum textlcd_dialect dialect, const void *data, size_t count)
{
	struct textlcd_terminal term;

	textlcd_terminal_init(&term, &f->screen, dialect);
	textlcd_terminal_write(&term, data, count);
	textlcd_terminal_finish(&term);
}

static void write_alert(struct fixture *f, struct textlcd_terminal *term, const void *data,
			size_t count)
{
	textlcd_alert_begin_write(&f->alerts, term, f->now);
	textlcd_terminal_write(term, data, count);
	textlcd_stream_end_write(term, f->now);
}

/* Open the alert's device, write and close */
void fixture_alert(struct fixture *f, enum textlcd_dialect dialect, const void *data, size_t count)
{
	struct textlcd_terminal term;

	open_alert(f, &term, dialect);
	write_alert(f, &term, data, count);
	textlcd_alert_close(&f->alerts, &term, f->now);
}

/* Write to one of the files of that device which stay open. */
void fixture_write_alert(struct fixture *f, unsigned int file, const void *data, size_t count)
{
	write_alert(f, &f->alert_streams[file], data, count);
}

void fixture_reopen_alert(struct fixture *f, unsigned int file, enum textlcd_dialect dialect)
{
	textlcd_alert_close(&f->alerts, &f->alert_streams[file], f->now);
	open_alert(f, &f->alert_streams[file], dialect);
}

/* Close the files and let the time pass. Return: NULL, or what has been left behind. */
const char *fixture_end_alerts(struct fixture *f)
{
	unsigned int i, used = 0;

	for (i = 0; i < FIXTURE_ALERT_FILES; i++)
		fixture_reopen_alert(f, i, TEXTLCD_TRUNCATE);
	f->now = ktime_add_ms(f->now, TEXTLCD_ALERT_READ_MS);
	textlcd_alerts_update(&f->alerts, f->now);

	for (i = 0; i < FIXTURE_ALERTS; i++)
		used += f->room[i].in_use;
	if (textlcd_alerts_top(&f->alerts) != &f->screen)
		return "an alert does not end";
	return used == FIXTURE_ALERT_FILES ? NULL : "an alert has not been freed";
}

/* Let the time of one step pass. */
void fixture_step_marquees(struct fixture *f)
{
	f->now = ktime_add_ms(f->now, FIXTURE_STEP_MS);
	textlcd_marquee_step(&textlcd_alerts_top(&f->alerts)->positions, f->now, f->pause_ms);
}

const char *fixture_read(struct fixture *f, const struct textlcd_screen *screen,
			 enum textlcd_read_form form)
{
	f->text[textlcd_readback(screen, form, (u8 *)f->text)] = '\0';
	return f->text;
}

const char *fixture_page(struct fixture *f)
{
	return fixture_read(f, &f->screen, textlcd_read_form_of(&f->screen));
}

/* The models have been upset behind the driver's back, so their glass may be wrong. */
void fixture_note_disturbance(struct fixture *f)
{
	f->disturbed = true;
	f->repairing = false;
}

/* What a chip suffered on its way back into step is not the driver's fault. */
static void note_repair(struct fixture *f)
{
	unsigned int chip;

	for (chip = 0; f->disturbed && chip < TEXTLCD_MAX_CHIPS; chip++)
		f->mock.chips[chip].misuse = NULL;
	f->disturbed = false;
	f->repairing = false;
}

/* Return: 0 or a negative errno. A restart that succeeds must mend any disturbance. */
static int attempt_paint(struct textlcd_link *link)
{
	struct fixture *f = container_of(link, struct fixture, link);
	bool restarts = f->link.restart;
	int err;

	/* A transfer that failed may have stopped half-way through a byte. */
	if (f->mock.not_at_rest)
		fixture_note_disturbance(f);

	err = textlcd_link_paint(&f->link, &f->frame);
	if (!err && restarts)
		note_repair(f);
	return err;
}

static void paint_and_judge(struct fixture *f)
{
	bool may_fail = f->mock.unplugged || f->disturbed;
	int err = textlcd_snapshot_paint(&f->link, f->offline, attempt_paint);

	f->offline = err;
	if (!err && f->repairing && f->link.step == TEXTLCD_CHECK_NOTHING)
		note_repair(f);

	if (err || f->disturbed) {
		oracle_skip(&f->oracle);
		f->fault = err && !may_fail ? "one bus error took the panel offline" : NULL;
	} else if (f->link.reading != f->panel.readable) {
		f->fault = "reads were given up, or not asked for";
	} else {
		f->fault = oracle_judge(&f->oracle);
	}
}

/* Take a snapshot of the screen, and paint it after a restart at @level. */
void fixture_paint(struct fixture *f, enum textlcd_restart level)
{
	f->mock.sent_count = 0;
	if (level)
		textlcd_link_distrust(&f->link, level, "test");

	textlcd_snapshot_take(&f->frame, &f->alerts, &f->extras, &f->link, f->now);
	f->screen.wants = 0;
	f->oracle.screen = textlcd_alerts_top(&f->alerts);
	paint_and_judge(f);
}

/* Take the next step of a check-up, or begin one. The screen must have been painted. */
void fixture_checkup_step(struct fixture *f, unsigned int cells)
{
	/* A chip that is out of step may have taken the last paint for a Clear. */
	if (f->disturbed)
		mock_bus_idle(&f->mock);

	if (f->link.step == TEXTLCD_CHECK_NOTHING) {
		textlcd_checkup_begin(&f->link, 0);
		f->repairing = true;
		/* As after ten minutes: a routine resync does not mend everything. */
		if (f->disturbed)
			f->link.routine_until = 0;
	}
	textlcd_checkup_take_step(&f->link, &f->frame, cells);
	paint_and_judge(f);
}

/* Finish the check-up that is under way, or run a whole one. It stops at the first fault. */
void fixture_checkup(struct fixture *f)
{
	unsigned int steps = 0;

	f->mock.sent_count = 0;
	do {
		fixture_checkup_step(f, 20);
		if (++steps > MAX_CHECKUP_STEPS)
			f->fault = "a check-up does not end";
	} while (!f->fault && f->link.step != TEXTLCD_CHECK_NOTHING);
}

/* Return: what was wrong after the last paint, or NULL. A disturbed glass is not judged. */
const char *fixture_fault(struct fixture *f)
{
	return f->fault;
}
