/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_TEST_FIXTURE_H
#define TEXTLCD_TEST_FIXTURE_H

#include "../snapshot.h"
#include "../text/page.h"
#include "../text/readback.h"
#include "../text/resend.h"
#include "../text/terminal.h"
#include "oracle.h"

#define FIXTURE_STEP_MS		300
#define FIXTURE_ALERT_MS	(2 * FIXTURE_STEP_MS)
#define FIXTURE_ALERT_FILES	2
/* One for each of those files, one for a file that is soon closed, and one that lingers */
#define FIXTURE_ALERTS		(FIXTURE_ALERT_FILES + 2)

/* fixture.c gives each one's chip and wiring. */
enum fixture_panel {
	PANEL_16X2,
	PANEL_20X4,
	PANEL_16X2_8BIT,
	PANEL_16X1,
	PANEL_16X1_SPLIT,
	PANEL_16X4,
	PANEL_24X4,
	PANEL_40X4,
	PANEL_READ_4BIT,
	PANEL_READ_8BIT,
	PANEL_READ_40X4,
	PANEL_AIP31068,
	PANEL_ST7032,
	PANEL_ST7032_4BIT,
	PANEL_ST7036_16X3,
	PANEL_ST7036_8BIT,
	PANEL_WS0010,
	PANEL_WS0010_8BIT,
	PANEL_COUNT,
};

/**
 * struct fixture_alert - room for an alert, in place of the kernel's allocator
 * @alert: the alert
 * @in_use: it has not been freed
 */
struct fixture_alert {
	struct textlcd_alert alert;
	bool in_use;
};

/**
 * struct fixture - every stage from bytes to models of the chips
 * @panel: the panel, as the driver knows it
 * @screen: the screen
 * @alerts: the alerts that may cover it
 * @room: their memory
 * @extras: the settings that are not text
 * @frame: its last snapshot
 * @link: the driver's end of the bus
 * @mock: the bus and the models
 * @oracle: their judge
 * @stream: a file that stays open between writes
 * @alert_streams: such files of the alert's device
 * @resend: the record of the last write of @stream
 * @now: the time, which passes only with the marquees' steps
 * @pause_ms: as the sysfs file scroll_pause_ms, but 0 at first
 * @offline: the last paint failed
 * @disturbed: noise or a power dip has come since the last repair began
 * @repairing: a check-up is under way that began after the last of those
 * @fault: what was wrong after the last paint, or NULL
 * @text: room for the page as text
 */
struct fixture {
	struct textlcd_panel panel;
	struct textlcd_screen screen;
	struct textlcd_alerts alerts;
	struct fixture_alert room[FIXTURE_ALERTS];
	struct textlcd_extras extras;
	struct textlcd_frame frame;
	struct textlcd_link link;
	struct mock_bus mock;
	struct oracle oracle;
	struct textlcd_terminal stream;
	struct textlcd_terminal alert_streams[FIXTURE_ALERT_FILES];
	struct textlcd_resend resend;
	ktime_t now;
	unsigned int pause_ms;
	bool offline;
	bool disturbed;
	bool repairing;
	const char *fault;
	char text[TEXTLCD_PAGE_BYTES + 1];
};

/* fixture.c */
void fixture_init(struct fixture *f, enum fixture_panel panel);
void fixture_write(struct fixture *f, enum textlcd_dialect dialect, const void *data, size_t count);
void fixture_alert(struct fixture *f, enum textlcd_dialect dialect, const void *data, size_t count);
void fixture_write_alert(struct fixture *f, unsigned int file, const void *data, size_t count);
void fixture_reopen_alert(struct fixture *f, unsigned int file, enum textlcd_dialect dialect);
const char *fixture_end_alerts(struct fixture *f);
void fixture_step_marquees(struct fixture *f);
const char *fixture_read(struct fixture *f, const struct textlcd_screen *screen,
			 enum textlcd_read_form form);
const char *fixture_page(struct fixture *f);
void fixture_paint(struct fixture *f, enum textlcd_restart level);
void fixture_checkup_step(struct fixture *f, unsigned int cells);
void fixture_checkup(struct fixture *f);
void fixture_note_disturbance(struct fixture *f);
const char *fixture_fault(struct fixture *f);

/* events.c: what the property tests and the fuzzer make happen, by any numbers */
enum fixture_event {
	EVENT_APPEND,
	EVENT_REPLACE,
	EVENT_CHARLCD,
	EVENT_STREAM,
	EVENT_ALERT,
	EVENT_ALERT_STREAM,
	EVENT_RESEND,
	EVENT_FSYNC,
	EVENT_REWIND,
	EVENT_ALERT_REOPEN,
	EVENT_REOPEN,
	EVENT_GLYPH,
	EVENT_SETTING,
	EVENT_CHECKUP_STEP,
	EVENT_CHECKUP,
	EVENT_RESTART,
	EVENT_BUS_ERROR,
	EVENT_UNPLUG,
	EVENT_NOISE,
	EVENT_POWER_DIP,
	EVENT_REFERENCE,
	EVENT_COUNT,
};

void fixture_set(struct fixture *f, u8 setting, u8 value);
const char *fixture_define_glyph(struct fixture *f, const u8 *bytes, size_t count);
const char *fixture_event(struct fixture *f, enum fixture_event event, const u8 *bytes,
			  size_t count);

/* reference.c */
const char *fixture_compare_with_reference(struct fixture *f, const u8 *bytes, size_t count);

/* As the shell's > and >> and a write to /dev/lcd, for string literals */
#define REPLACE(f, text)	fixture_write(f, TEXTLCD_TRUNCATE, "" text, sizeof(text) - 1)
#define APPEND(f, text)		fixture_write(f, TEXTLCD_APPEND, "" text, sizeof(text) - 1)
#define CHARLCD(f, text)	fixture_write(f, TEXTLCD_CHARLCD, "" text, sizeof(text) - 1)

/* kunit-fixture.c */
struct kunit;
struct fixture *fixture_new(struct kunit *test, enum fixture_panel panel);
void fixture_assert_paint(struct kunit *test, struct fixture *f);
void fixture_wait(struct kunit *test, struct fixture *f, unsigned int ms);
const char *fixture_glass(struct kunit *test, struct fixture *f);
struct textlcd_position *fixture_position(struct kunit *test, struct fixture *f, int row);

#endif /* TEXTLCD_TEST_FIXTURE_H */
