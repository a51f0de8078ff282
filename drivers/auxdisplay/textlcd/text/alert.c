// SPDX-License-Identifier: GPL-2.0
/*
 * Each open file of /dev/lcdN-alert gets a new alert, which begins with the file's first
 * write. The newest alert shows. An older one waits beneath it as long as its file is open.
 * A file that appends gives up its own alert, and shares the one that is showing.
 *
 * An alert has its own text, cursor and modes. It follows the page in the light, and in the
 * settings that only sysfs can change.
 */

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/string.h>

#include "alert.h"
#include "cursor.h"
#include "hold.h"
#include "page.h"
#include "row.h"
#include "terminal.h"

void textlcd_alerts_init(struct textlcd_alerts *alerts, struct textlcd_screen *page,
			 void (*free)(struct textlcd_alert *alert), unsigned int linger_ms)
{
	alerts->page = page;
	alerts->free = free;
	alerts->linger_ms = linger_ms;
	alerts->frozen = false;
	alerts->top_changed = false;
	INIT_LIST_HEAD(&alerts->list);
}

static struct textlcd_alert *alert_of(const struct textlcd_terminal *term)
{
	return container_of(term->screen, struct textlcd_alert, screen);
}

/* It has begun, and has not ended. */
static bool is_listed(const struct textlcd_alert *alert)
{
	return !list_empty(&alert->node);
}

/* Return: the alert that is on the glass, or NULL. */
static struct textlcd_alert *showing(const struct textlcd_alerts *alerts)
{
	struct textlcd_alert *alert;

	list_for_each_entry(alert, &alerts->list, node)
		if (alert->covers)
			return alert;
	return NULL;
}

/* The screen to paint */
struct textlcd_screen *textlcd_alerts_top(const struct textlcd_alerts *alerts)
{
	struct textlcd_alert *alert = showing(alerts);

	return alert ? &alert->screen : alerts->page;
}

/* The screen that the light follows. An alert can switch it without covering anything. */
const struct textlcd_screen *textlcd_alerts_for_light(const struct textlcd_alerts *alerts)
{
	struct textlcd_alert *alert;

	list_for_each_entry(alert, &alerts->list, node)
		if (alert->covers || alert->screen.light_switches)
			return &alert->screen;
	return alerts->page;
}

static void follow_page(struct textlcd_alert *alert, const struct textlcd_screen *page)
{
	struct textlcd_screen *screen = &alert->screen;
	unsigned int slot;

	screen->raw = page->raw;
	screen->overflow = page->overflow;
	screen->rom = page->rom;

	/* The last switch wins, whether it came through the alert, the page or the LED. */
	if (alert->page_switches != page->light_switches)
		screen->backlight = page->backlight;
	alert->page_switches = page->light_switches;

	/* Not as defined: the page's glyphs take a slot only if the alert's text uses them. */
	screen->inherited = page->defined;
	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (!(screen->defined & BIT(slot)))
			memcpy(screen->glyphs[slot], page->glyphs[slot], sizeof(page->glyphs[0]));
}

/* Requests such as a flash of the light are the display's, and outlast the alert. */
static void pass_on_requests(struct textlcd_alert *alert, struct textlcd_screen *page)
{
	page->wants |= alert->screen.wants;
	alert->screen.wants = 0;
}

static void unlist(struct textlcd_alerts *alerts, struct textlcd_alert *alert)
{
	list_del_init(&alert->node);
	if (!alert->files)
		alerts->free(alert);
}

static void end_alert(struct textlcd_alerts *alerts, struct textlcd_alert *alert, ktime_t now)
{
	bool was_showing = alert == showing(alerts);

	pass_on_requests(alert, alerts->page);
	unlist(alerts, alert);
	if (was_showing) {
		textlcd_marquee_restart_pauses(&textlcd_alerts_top(alerts)->positions, now);
		alerts->top_changed = true;
	}
}

/* For a display's last page. An alert that files still use is freed when they are closed. */
void textlcd_alerts_end_all(struct textlcd_alerts *alerts)
{
	struct textlcd_alert *alert, *older;

	list_for_each_entry_safe(alert, older, &alerts->list, node)
		unlist(alerts, alert);
}

/* When an alert that is on top, and has no file any more, is over */
static ktime_t end_of(struct textlcd_alerts *alerts, struct textlcd_alert *alert, ktime_t now)
{
	ktime_t end = ktime_add_ms(alert->closed_at, alerts->linger_ms);

	if (now < end || alerts->frozen)
		return end;

	/* No snapshot may have been taken since its last text came. */
	textlcd_view_compose(&alerts->view, &alert->screen, now);
	if (textlcd_marquee_all_read(&alert->screen.positions))
		return end;
	return ktime_add_ms(alert->closed_at, TEXTLCD_ALERT_READ_MS);
}

/*
 * An alert covers nothing until it has text. Without any, it has to be a blank page on purpose,
 * and complete: a blank line, which is sent to end an alert, must not flash up by itself.
 */
static bool is_ready(const struct textlcd_alert *alert)
{
	const struct textlcd_screen *screen = &alert->screen;

	/* The first page is that of start_over(). */
	return screen->has_text || (!screen->hold.active && (screen->pages > 1 || alert->closed));
}

/**
 * textlcd_alerts_update() - end the alerts that are over, and decide which one shows
 * @alerts: the alerts
 * @now: the time
 *
 * Call this before a snapshot, and so after each step of the marquees.
 *
 * Return: when to call it again to end an alert, or KTIME_MAX.
 */
ktime_t textlcd_alerts_update(struct textlcd_alerts *alerts, ktime_t now)
{
	struct textlcd_alert *alert, *older;
	ktime_t first_end = KTIME_MAX;
	bool covered = false;

	list_for_each_entry_safe(alert, older, &alerts->list, node) {
		pass_on_requests(alert, alerts->page);
		follow_page(alert, alerts->page);

		if (!alert->files) {
			ktime_t end = covered ? now : end_of(alerts, alert, now);

			if (now >= end) {
				end_alert(alerts, alert, now);
				continue;
			}
			first_end = end;
		}

		if (!alert->covers && is_ready(alert)) {
			alert->covers = true;
			alerts->top_changed |= !covered;
		}
		covered |= alert->covers;
	}
	return first_end;
}

/* Make @alert, which may hold anything, a blank one for a file that is being opened. */
void textlcd_alert_open(const struct textlcd_alerts *alerts, struct textlcd_alert *alert)
{
	INIT_LIST_HEAD(&alert->node);
	textlcd_screen_init(&alert->screen, &alerts->page->limits, alerts->page->rom);
	alert->screen.keeps_lines = true;
	alert->files = 1;
	alert->closed = false;
	alert->covers = false;
}

/* A file that has written reads its own alert, and any other the one that is showing. */
const struct textlcd_screen *textlcd_alert_to_read(const struct textlcd_alerts *alerts,
						   const struct textlcd_terminal *term)
{
	struct textlcd_alert *top = showing(alerts);

	return top && !is_listed(alert_of(term)) ? &top->screen : term->screen;
}

/*
 * Start with what the glass shows as the old text of a hold. The cells that the alert
 * shares with that then do not blink, in however many writes it comes.
 */
static void start_over(const struct textlcd_alerts *alerts, struct textlcd_terminal *term)
{
	const struct textlcd_screen *beneath = textlcd_alerts_top(alerts);
	struct textlcd_screen *screen = term->screen;
	bool truncate = term->truncate;

	/* Unless that would reveal the text, or show it in another size */
	if (beneath->display && beneath->lines == screen->lines &&
	    textlcd_screen_font(beneath) == TEXTLCD_5X8) {
		textlcd_hold_inherit(screen, beneath);
		/* An alert that is sent again and again must get to its end too. */
		textlcd_marquee_inherit(&screen->positions, &beneath->positions,
					beneath != alerts->page);
	}
	textlcd_page_begin(term);
	term->truncate = truncate;
}

static void begin_or_join(struct textlcd_alerts *alerts, struct textlcd_terminal *term, ktime_t now)
{
	struct textlcd_alert *own = alert_of(term), *top;

	textlcd_alerts_update(alerts, now);
	top = showing(alerts);
	if (top && !term->truncate) {
		top->files++;
		term->screen = &top->screen;
		alerts->free(own);
		return;
	}

	own->screen.backlight = alerts->page->backlight;
	own->page_switches = alerts->page->light_switches;
	start_over(alerts, term);
	list_add(&own->node, &alerts->list);
}

/* Call this before each write. The first may move @term to another alert's screen. */
void textlcd_alert_begin_write(struct textlcd_alerts *alerts, struct textlcd_terminal *term,
			       ktime_t now)
{
	if (!is_listed(alert_of(term)))
		begin_or_join(alerts, term, now);
	follow_page(alert_of(term), alerts->page);
}

/* As on the page, a > that only changes modes keeps the text and the cursor that were there. */
static void keep_text(struct textlcd_screen *screen, const struct textlcd_screen *old)
{
	unsigned int slot;

	memcpy(screen->page, old->page, sizeof(screen->page));
	memcpy(screen->field_texts, old->field_texts, sizeof(screen->field_texts));
	screen->positions = old->positions;
	textlcd_cursor_place(screen, old->column);
	screen->row = old->row;
	screen->pending = old->pending;
	textlcd_screen_reset_region(screen);
	textlcd_screen_shift(screen, old->shift);
	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (old->defined & ~screen->defined & BIT(slot))
			textlcd_screen_define(screen, slot, old->glyphs[slot],
					      TEXTLCD_TALL_GLYPH_ROWS);
}

static bool is_blank(const struct textlcd_screen *screen)
{
	int row;

	for (row = 0; row < textlcd_screen_rows(screen); row++)
		if (textlcd_row_length(&screen->page[row]))
			return false;
	return true;
}

/**
 * textlcd_alert_close() - end a file's stream, in place of textlcd_terminal_finish()
 * @alerts: the alerts
 * @term: the stream; its screen may be freed
 * @now: the time
 *
 * Return: whether the glass may have to change.
 */
bool textlcd_alert_close(struct textlcd_alerts *alerts, struct textlcd_terminal *term, ktime_t now)
{
	struct textlcd_alert *alert = alert_of(term), *top = showing(alerts);

	textlcd_terminal_finish(term);
	if (!is_listed(alert)) {
		if (!--alert->files)
			alerts->free(alert);
		return false;
	}

	if (term->truncate && !alert->covers && top && !top->files)
		keep_text(&alert->screen, &top->screen);
	alert->closed = true;
	/* While it still has its file, so that even a blank alert replaces an older one. */
	textlcd_alerts_update(alerts, now);

	alert->closed_at = now;
	if (!--alert->files && (alert != showing(alerts) || is_blank(&alert->screen)))
		end_alert(alerts, alert, now);
	return true;
}
