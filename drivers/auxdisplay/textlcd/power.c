// SPDX-License-Identifier: GPL-2.0
/* What the panel shows and how it is powered at probe, removal, shutdown, suspend and resume. */

#include <linux/cleanup.h>
#include <linux/pinctrl/consumer.h>
#include <linux/utsname.h>

#include "display.h"
#include "power.h"
#include "text/cursor.h"
#include "text/hold.h"
#include "text/terminal.h"

static int get_resources(struct textlcd *lcd)
{
	struct textlcd_bus *bus = lcd->link.bus;
	int err;

	err = textlcd_supply_get(&lcd->supply, lcd->dev.parent);
	if (err)
		return err;
	err = textlcd_backlight_init(&lcd->backlight, lcd->dev.parent, bus);
	if (err)
		return err;
	return bus->ops->attach ? bus->ops->attach(bus) : 0;
}

static void detach_bus(struct textlcd_bus *bus)
{
	if (bus->ops->detach)
		bus->ops->detach(bus);
}

/* Have the next paint try a light that has failed, since no later one will. */
static void retry_light_now(struct textlcd *lcd)
{
	guard(mutex)(&lcd->lock);

	textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_LIGHT, TEXTLCD_NEVER);
}

/* Replace the page with @message and light it, or with a blank and dark one for NULL. */
static void replace_page(struct textlcd *lcd, const char *message)
{
	struct textlcd_screen *screen = &lcd->screen;
	struct textlcd_limits limits = screen->limits;

	lcd->backlight.timeout_ms = 0;
	bitmap_zero(lcd->extras.icons, TEXTLCD_ICONS);
	textlcd_screen_init(screen, &limits, screen->rom);
	screen->backlight = message;
	textlcd_terminal_message(screen, message ?: "");
}

/*
 * With the I/O lock held: make every later call fail, and take the last snapshot.
 * Return: whether the bus may be used to show it. That of a sleeping display may sleep too.
 */
static bool enter_final_state(struct textlcd *lcd, enum textlcd_state state)
{
	bool was_running = lcd->state == TEXTLCD_RUNNING;

	guard(mutex)(&lcd->lock);

	WRITE_ONCE(lcd->state, state);
	lcd->schedule.stopped = true;
	wake_up_interruptible(&lcd->waiters);

	if (state == TEXTLCD_REMOVED)
		replace_page(lcd, NULL);
	else if (lcd->keep_at_shutdown)
		textlcd_hold_end(&lcd->screen);
	else
		replace_page(lcd, lcd->shutdown_message);

	/* Nothing would end an alert or a flash any more. */
	textlcd_alerts_end_all(&lcd->alerts);
	lcd->screen.wants &= ~TEXTLCD_WANT_FLASH;
	lcd->backlight.flash_until = 0;
	textlcd_display_render(lcd);
	return was_running;
}

static void paint_last_page(struct textlcd *lcd)
{
	if (!lcd->supply.on)
		return;

	/* No check-up will follow, so resync the controller and write every cell. */
	textlcd_link_distrust(&lcd->link, TEXTLCD_RECOVER, "this is the last page");
	retry_light_now(lcd);
	textlcd_display_try(lcd);
}

/* With the I/O lock held. What a shutdown has left on the panel stays. */
static void switch_off_for_good(struct textlcd *lcd)
{
	if (textlcd_is_gone(lcd) || !enter_final_state(lcd, TEXTLCD_REMOVED))
		return;

	paint_last_page(lcd);
	textlcd_backlight_stop(&lcd->backlight, false);
	textlcd_supply_off(&lcd->supply, lcd->link.bus);
	detach_bus(lcd->link.bus);
}

/* The default gives the user something to set the contrast by. */
static void write_boot_message(struct textlcd *lcd)
{
	char banner[TEXTLCD_MAX_COLUMNS + 1];

	snprintf(banner, lcd->panel.geo.columns + 1, "Linux %s", init_utsname()->release);
	textlcd_terminal_message(&lcd->screen, lcd->boot_message ?: banner);
	textlcd_cursor_move(&lcd->screen, 0, 0);
	lcd->screen.placeholder = true;
}

static const char *hint_for_failure(const struct textlcd *lcd)
{
	const struct textlcd_backlight *bl = &lcd->backlight;
	const char *hint = bl->failed && !bl->light->separate ? bl->light->hint : NULL;

	return hint ?: lcd->link.bus->hint ?: "bus transfer failed; check the wiring";
}

/**
 * textlcd_power_start() - power the panel and show the boot message
 * @lcd: the display, which no user can reach yet
 *
 * Return: 0, or a negative errno after logging why. textlcd_power_stop() must
 * follow either way.
 */
int textlcd_power_start(struct textlcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	int err = get_resources(lcd);

	guard(mutex)(&lcd->io_lock);

	/* The bus is not attached and nothing is on, so leave nothing for the stop to do. */
	if (err) {
		enter_final_state(lcd, TEXTLCD_REMOVED);
		return err;
	}

	err = textlcd_supply_on(&lcd->supply, &lcd->link, lcd->panel.controller);
	if (err)
		return dev_err_probe(dev, err, "cannot enable vdd-supply; check its regulator\n");

	scoped_guard(mutex, &lcd->lock) {
		write_boot_message(lcd);
		textlcd_display_render(lcd);
		textlcd_display_schedule_checkup(lcd);
	}

	err = textlcd_display_try(lcd);
	if (err == TEXTLCD_HELD_LOW) {
		/* This takes it offline, so that it is retried. */
		textlcd_display_paint(lcd);
		return 0;
	}
	if (err) {
		err = dev_err_probe(dev, err, "%s\n", hint_for_failure(lcd));
		/* First, so that a panel that does not answer is sent no last page. */
		textlcd_supply_off(&lcd->supply, lcd->link.bus);
		switch_off_for_good(lcd);
	}
	return err;
}

/* After this the bus is not touched again, although open files may remain. */
void textlcd_power_stop(struct textlcd *lcd)
{
	scoped_guard(mutex, &lcd->io_lock)
		switch_off_for_good(lcd);
	textlcd_display_cancel(lcd);
}

/*
 * A Raspberry Pi's SPI controller unregisters at shutdown, which unbinds our device. That
 * would give back the pins, and so put out the light or reset the panel. The machine is
 * halting, so nobody else will want them: hold on to them, and to the device that they name.
 */
static void keep_resources(struct textlcd *lcd)
{
	struct textlcd_light *light = lcd->backlight.light;
	struct device *dev = get_device(lcd->dev.parent);

	textlcd_supply_keep(&lcd->supply, dev);
	if (light && light->keep)
		light->keep(light, dev);
	/* A second reference to the pin groups that the driver core has selected */
	if (IS_ERR(pinctrl_get(dev)))
		dev_dbg(dev, "no pin groups to keep\n");
}

int textlcd_power_shutdown(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	scoped_guard(mutex, &lcd->io_lock) {
		if (textlcd_is_gone(lcd))
			return 0;
		if (enter_final_state(lcd, TEXTLCD_SHUT_DOWN)) {
			paint_last_page(lcd);
			detach_bus(lcd->link.bus);
		}
		keep_resources(lcd);
	}
	textlcd_display_cancel(lcd);
	return 0;
}

/* A panel that does not answer must not keep the system awake. */
static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->io_lock);

	if (lcd->state != TEXTLCD_RUNNING)
		return 0;

	memset(lcd->frame.control, HD44780_CONTROL, sizeof(lcd->frame.control));
	memset(lcd->backlight.wanted, 0, sizeof(lcd->backlight.wanted));
	retry_light_now(lcd);
	if (lcd->supply.on)
		textlcd_display_paint(lcd);
	textlcd_backlight_stop(&lcd->backlight, true);
	textlcd_supply_off(&lcd->supply, lcd->link.bus);

	scoped_guard(mutex, &lcd->lock)
		WRITE_ONCE(lcd->state, TEXTLCD_ASLEEP);
	return 0;
}

/* If the supply does not come back, the panel goes offline and is retried as usual. */
static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->io_lock);

	if (lcd->state != TEXTLCD_ASLEEP)
		return 0;

	scoped_guard(mutex, &lcd->lock) {
		WRITE_ONCE(lcd->state, TEXTLCD_RUNNING);
		textlcd_display_render(lcd);
	}
	textlcd_display_paint(lcd);

	scoped_guard(mutex, &lcd->lock) {
		textlcd_display_schedule_checkup(lcd);
		textlcd_schedule_start_timer(&lcd->schedule);
	}
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);
