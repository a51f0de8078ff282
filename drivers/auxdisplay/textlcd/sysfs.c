// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/textlcd/lcdN. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "display.h"
#include "properties.h"
#include "sysfs.h"
#include "text/cursor.h"
#include "text/decoder.h"
#include "text/glyph-parser.h"

#define MAX_PERIOD_MS	(24 * 60 * 60 * 1000)

/*
 * Each file has a function that prints its value, and one that checks and takes a
 * value or changes nothing. Both are called under &textlcd.lock, and the second
 * gets the value without the white space around it.
 */
static ssize_t show_setting(struct device *dev, char *buf,
			    int (*get)(struct textlcd *lcd, char *buf))
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return lcd->gone ? -ENODEV : get(lcd, buf);
}

/* The parsers would stop at a NUL, and take what came before for all of it. */
static bool has_inner_nul(const char *buf, size_t count)
{
	return strnlen(buf, count) + 1 < count;
}

static ssize_t commit_setting(struct textlcd *lcd, size_t count)
{
	int err = textlcd_display_commit(lcd);

	return err ? err : count;
}

static ssize_t store_setting(struct device *dev, const char *buf, size_t count,
			     int (*set)(struct textlcd *lcd, const char *value))
{
	struct textlcd *lcd = to_textlcd(dev);
	char *copy;
	int err;

	if (has_inner_nul(buf, count))
		return -EINVAL;

	copy = kstrdup(textlcd_skip_bom(buf), GFP_KERNEL);
	if (!copy)
		return -ENOMEM;
	scoped_guard(mutex, &lcd->lock)
		err = lcd->gone ? -ENODEV : set(lcd, strim(copy));
	kfree(copy);
	return err ? err : commit_setting(lcd, count);
}

/* Root can make a read-only file writable. The usual answer then, EIO, means offline here. */
static ssize_t refuse_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	return -EACCES;
}

#define READ_ONLY(name)	__ATTR(name, 0444, name##_show, refuse_store)

#define DEFINE_SHOW(name) \
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{ \
	return show_setting(dev, buf, name##_get); \
}

#define DEFINE_STORE(name) \
static ssize_t name##_store(struct device *dev, struct device_attribute *attr, \
			    const char *buf, size_t count) \
{ \
	return store_setting(dev, buf, count, name##_set); \
}

/* Unlike kstrtoint(), this says -EINVAL also to a number that is too long. */
static int parse_int(const char *buf, int least, int most, int *value)
{
	return kstrtoint(buf, 10, value) || *value < least || *value > most ? -EINVAL : 0;
}

static int emit_int(char *buf, int value)
{
	return sysfs_emit(buf, "%d\n", value);
}

static int emit_word(char *buf, const char *word)
{
	return sysfs_emit(buf, "%s\n", word);
}

static int rows_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, textlcd_screen_rows(&lcd->screen));
}

DEFINE_SHOW(rows)
static struct device_attribute dev_attr_rows = READ_ONLY(rows);

static int columns_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->panel.geo.columns);
}

DEFINE_SHOW(columns)
static struct device_attribute dev_attr_columns = READ_ONLY(columns);

static int controller_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, lcd->panel.controller->name);
}

DEFINE_SHOW(controller)
static struct device_attribute dev_attr_controller = READ_ONLY(controller);

static int state_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, lcd->offline ? "offline" : "ok");
}

DEFINE_SHOW(state)
static struct device_attribute dev_attr_state = READ_ONLY(state);

static int display_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->screen.display);
}

static int display_set(struct textlcd *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.display);
}

DEFINE_SHOW(display)
DEFINE_STORE(display)
static DEVICE_ATTR_RW(display);

static int cursor_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->screen.cursor);
}

static int cursor_set(struct textlcd *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.cursor);
}

DEFINE_SHOW(cursor)
DEFINE_STORE(cursor)
static DEVICE_ATTR_RW(cursor);

static int blink_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->screen.blink);
}

static int blink_set(struct textlcd *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.blink);
}

DEFINE_SHOW(blink)
DEFINE_STORE(blink)
static DEVICE_ATTR_RW(blink);

static int autoshift_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->screen.autoshift);
}

static int autoshift_set(struct textlcd *lcd, const char *buf)
{
	return kstrtobool(buf, &lcd->screen.autoshift);
}

DEFINE_SHOW(autoshift)
DEFINE_STORE(autoshift)
static DEVICE_ATTR_RW(autoshift);

static int cursor_row_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->screen.row);
}

static int cursor_row_set(struct textlcd *lcd, const char *buf)
{
	struct textlcd_screen *screen = &lcd->screen;
	int row;

	if (parse_int(buf, 0, textlcd_screen_rows(screen) - 1, &row))
		return -EINVAL;
	textlcd_cursor_move(screen, row, screen->column);
	return 0;
}

DEFINE_SHOW(cursor_row)
DEFINE_STORE(cursor_row)
static DEVICE_ATTR_RW(cursor_row);

static int cursor_column_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, min(textlcd_cursor_column(&lcd->screen),
				 textlcd_screen_width(&lcd->screen) - 1));
}

static int cursor_column_set(struct textlcd *lcd, const char *buf)
{
	struct textlcd_screen *screen = &lcd->screen;
	int column;

	if (parse_int(buf, 0, textlcd_screen_width(screen) - 1, &column))
		return -EINVAL;
	textlcd_cursor_move(screen, screen->row, column);
	return 0;
}

DEFINE_SHOW(cursor_column)
DEFINE_STORE(cursor_column)
static DEVICE_ATTR_RW(cursor_column);

static int shift_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->screen.shift);
}

static int shift_set(struct textlcd *lcd, const char *buf)
{
	int most = textlcd_screen_ring(&lcd->screen) - 1;
	int shift;

	if (parse_int(buf, -most, most, &shift))
		return -EINVAL;
	lcd->screen.shift = shift;
	return 0;
}

DEFINE_SHOW(shift)
DEFINE_STORE(shift)
static DEVICE_ATTR_RW(shift);

static const char *const directions[] = { "ltr", "rtl" };

static int direction_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, directions[lcd->screen.rtl]);
}

static int direction_set(struct textlcd *lcd, const char *buf)
{
	struct textlcd_screen *screen = &lcd->screen;
	int rtl = textlcd_match_word(directions, ARRAY_SIZE(directions), buf);

	if (rtl < 0)
		return rtl;
	/* A cursor beyond a full row is back on the row, seen the other way. */
	if (rtl != screen->rtl)
		textlcd_cursor_move_in_row(screen, textlcd_cursor_column(screen));
	screen->rtl = rtl;
	return 0;
}

DEFINE_SHOW(direction)
DEFINE_STORE(direction)
static DEVICE_ATTR_RW(direction);

static const char *const fonts[] = {
	[TEXTLCD_5X8] = "5x8", [TEXTLCD_5X10] = "5x10", [TEXTLCD_DOUBLE] = "double",
	[TEXTLCD_DOUBLE_LOWER] = "double-lower",
};

static int font_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, fonts[textlcd_screen_font(&lcd->screen)]);
}

static int font_set(struct textlcd *lcd, const char *buf)
{
	struct textlcd_screen *screen = &lcd->screen;
	const struct textlcd_limits *limits = &screen->limits;
	int font = textlcd_match_word(fonts, ARRAY_SIZE(fonts), buf);

	if (font == TEXTLCD_5X8)
		textlcd_screen_set_mode(screen, limits->lines, false);
	else if (font == limits->large_font || (font == TEXTLCD_DOUBLE_LOWER && limits->lines == 3))
		textlcd_screen_set_mode(screen, limits->large_lines, true);
	else
		return -EINVAL;
	screen->lower = font == TEXTLCD_DOUBLE_LOWER;
	return 0;
}

DEFINE_SHOW(font)
DEFINE_STORE(font)
static DEVICE_ATTR_RW(font);

static const char *const overflows[] = {
	[TEXTLCD_WRAP] = "wrap", [TEXTLCD_CLIP] = "clip", [TEXTLCD_MARQUEE] = "marquee",
	[TEXTLCD_WORD] = "word",
};

static int overflow_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, overflows[lcd->screen.overflow]);
}

static int overflow_set(struct textlcd *lcd, const char *buf)
{
	int overflow = textlcd_match_word(overflows, ARRAY_SIZE(overflows), buf);

	if (overflow < 0)
		return overflow;
	lcd->screen.overflow = overflow;
	return 0;
}

DEFINE_SHOW(overflow)
DEFINE_STORE(overflow)
static DEVICE_ATTR_RW(overflow);

static int scroll_step_ms_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->scroll_step_ms);
}

static int scroll_step_ms_set(struct textlcd *lcd, const char *buf)
{
	int ms;

	if (parse_int(buf, 0, MAX_PERIOD_MS, &ms))
		return -EINVAL;
	lcd->scroll_step_ms = ms;
	/* The commit that follows starts it again, at the new pace. */
	textlcd_schedule_set(&lcd->schedule, TEXTLCD_JOB_MARQUEE, TEXTLCD_NEVER);
	return 0;
}

DEFINE_SHOW(scroll_step_ms)
DEFINE_STORE(scroll_step_ms)
static DEVICE_ATTR_RW(scroll_step_ms);

static const char *const encodings[] = { "utf-8", "raw" };

static int encoding_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, encodings[lcd->screen.raw]);
}

static int encoding_set(struct textlcd *lcd, const char *buf)
{
	int raw = textlcd_match_word(encodings, ARRAY_SIZE(encodings), buf);

	if (!strcasecmp(buf, "utf8"))
		raw = 0;
	if (raw < 0)
		return raw;
	lcd->screen.raw = raw;
	return 0;
}

DEFINE_SHOW(encoding)
DEFINE_STORE(encoding)
static DEVICE_ATTR_RW(encoding);

static int rom_get(struct textlcd *lcd, char *buf)
{
	return emit_word(buf, textlcd_rom_names[lcd->screen.rom]);
}

static int rom_set(struct textlcd *lcd, const char *buf)
{
	int rom = textlcd_match_word(textlcd_rom_names, ARRAY_SIZE(textlcd_rom_names), buf);

	if (rom < 0)
		return rom;
	if (textlcd_controller_font_table(lcd->panel.controller, lcd->panel.interface,
					  textlcd_rom_names[rom]) < 0)
		return -EINVAL;
	textlcd_screen_set_rom(&lcd->screen, rom);
	return 0;
}

DEFINE_SHOW(rom)
DEFINE_STORE(rom)
static DEVICE_ATTR_RW(rom);

static int refresh_ms_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->refresh_ms);
}

static int refresh_ms_set(struct textlcd *lcd, const char *buf)
{
	int ms;

	if (parse_int(buf, 0, MAX_PERIOD_MS, &ms))
		return -EINVAL;
	lcd->refresh_ms = ms;
	textlcd_display_schedule_checkup(lcd);
	return 0;
}

DEFINE_SHOW(refresh_ms)
DEFINE_STORE(refresh_ms)
static DEVICE_ATTR_RW(refresh_ms);

static int contrast_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->extras.contrast);
}

static int contrast_set(struct textlcd *lcd, const char *buf)
{
	int contrast;

	if (parse_int(buf, 0, TEXTLCD_MAX_CONTRAST, &contrast))
		return -EINVAL;
	lcd->extras.contrast = contrast;
	return 0;
}

DEFINE_SHOW(contrast)
DEFINE_STORE(contrast)
static DEVICE_ATTR_RW(contrast);

static int icons_get(struct textlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%*pbl\n", TEXTLCD_ICONS, lcd->extras.icons);
}

static int icons_set(struct textlcd *lcd, const char *buf)
{
	DECLARE_BITMAP(icons, TEXTLCD_ICONS);

	if (bitmap_parselist(buf, icons, TEXTLCD_ICONS))
		return -EINVAL;
	bitmap_copy(lcd->extras.icons, icons, TEXTLCD_ICONS);
	return 0;
}

DEFINE_SHOW(icons)
DEFINE_STORE(icons)
static DEVICE_ATTR_RW(icons);

static int backlight_timeout_ms_get(struct textlcd *lcd, char *buf)
{
	return emit_int(buf, lcd->backlight.timeout_ms);
}

static int backlight_timeout_ms_set(struct textlcd *lcd, const char *buf)
{
	int ms;

	if (parse_int(buf, 0, MAX_PERIOD_MS, &ms))
		return -EINVAL;
	textlcd_backlight_set_timeout(&lcd->backlight, &lcd->screen, ms);
	return 0;
}

DEFINE_SHOW(backlight_timeout_ms)
DEFINE_STORE(backlight_timeout_ms)
static DEVICE_ATTR_RW(backlight_timeout_ms);

static int glyph_get(struct textlcd *lcd, unsigned int slot, char *buf)
{
	const struct textlcd_screen *screen = &lcd->screen;
	unsigned int i;
	int len = 0;

	if ((screen->defined & BIT(slot)) && slot < textlcd_screen_slots(screen))
		for (i = 0; i < textlcd_screen_glyph_rows(screen); i++)
			len += sysfs_emit_at(buf, len, "%s0x%02x", i ? " " : "",
					     screen->glyphs[slot][i]);
	return len + sysfs_emit_at(buf, len, "\n");
}

static int glyph_set(struct textlcd *lcd, unsigned int slot, const char *buf)
{
	struct textlcd_screen *screen = &lcd->screen;
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];
	int count = textlcd_glyph_parse(buf, rows, textlcd_screen_glyph_rows(screen));

	if (count < 0 || (count && slot >= textlcd_screen_slots(screen)))
		return -EINVAL;

	textlcd_screen_undefine(screen, slot);
	if (count)
		textlcd_screen_define(screen, slot, rows, count);
	return 0;
}

/* The attribute's name ends in its slot. */
static unsigned int glyph_slot(const struct device_attribute *attr)
{
	return attr->attr.name[strlen("glyph")] - '0';
}

static ssize_t glyph_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd *lcd = to_textlcd(dev);

	guard(mutex)(&lcd->lock);

	return lcd->gone ? -ENODEV : glyph_get(lcd, glyph_slot(attr), buf);
}

static ssize_t glyph_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct textlcd *lcd = to_textlcd(dev);
	int err;

	if (has_inner_nul(buf, count))
		return -EINVAL;

	scoped_guard(mutex, &lcd->lock)
		err = lcd->gone ? -ENODEV : glyph_set(lcd, glyph_slot(attr), buf);
	return err ? err : commit_setting(lcd, count);
}

static struct device_attribute glyphs[TEXTLCD_GLYPHS] = {
	__ATTR(glyph0, 0644, glyph_show, glyph_store),
	__ATTR(glyph1, 0644, glyph_show, glyph_store),
	__ATTR(glyph2, 0644, glyph_show, glyph_store),
	__ATTR(glyph3, 0644, glyph_show, glyph_store),
	__ATTR(glyph4, 0644, glyph_show, glyph_store),
	__ATTR(glyph5, 0644, glyph_show, glyph_store),
	__ATTR(glyph6, 0644, glyph_show, glyph_store),
	__ATTR(glyph7, 0644, glyph_show, glyph_store),
};

static struct attribute *textlcd_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_controller.attr,
	&dev_attr_state.attr,
	&dev_attr_display.attr,
	&dev_attr_cursor.attr,
	&dev_attr_blink.attr,
	&dev_attr_autoshift.attr,
	&dev_attr_cursor_row.attr,
	&dev_attr_cursor_column.attr,
	&dev_attr_shift.attr,
	&dev_attr_direction.attr,
	&dev_attr_font.attr,
	&dev_attr_overflow.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_encoding.attr,
	&dev_attr_rom.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_contrast.attr,
	&dev_attr_icons.attr,
	&dev_attr_backlight_timeout_ms.attr,
	NULL
};

static struct attribute *glyph_attrs[] = {
	&glyphs[0].attr,
	&glyphs[1].attr,
	&glyphs[2].attr,
	&glyphs[3].attr,
	&glyphs[4].attr,
	&glyphs[5].attr,
	&glyphs[6].attr,
	&glyphs[7].attr,
	NULL
};

/* Double height needs the dots of two rows; 5x10 needs a glass that has one line. */
static bool has_large_font(const struct textlcd_panel *panel)
{
	if (panel->controller->double_height)
		return (panel->geo.rows <= 2 && !panel->geo.split) || panel->geo.lines.count == 3;
	return panel->geo.lines.count == 1;
}

static umode_t setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textlcd *lcd = to_textlcd(kobj_to_dev(kobj));
	const struct textlcd_controller *controller = lcd->panel.controller;

	if ((attr == &dev_attr_font.attr && !has_large_font(&lcd->panel)) ||
	    (attr == &dev_attr_contrast.attr && !controller->makes_drive_voltage) ||
	    (attr == &dev_attr_icons.attr && !controller->has_icons) ||
	    (attr == &dev_attr_backlight_timeout_ms.attr && !lcd->backlight.light))
		return 0;
	return attr->mode;
}

static umode_t glyph_is_visible(struct kobject *kobj, struct attribute *attr, int slot)
{
	return slot < to_textlcd(kobj_to_dev(kobj))->panel.glyph_slots ? attr->mode : 0;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = setting_is_visible,
};

static const struct attribute_group glyph_group = {
	.attrs = glyph_attrs,
	.is_visible = glyph_is_visible,
};

const struct attribute_group *textlcd_groups[] = { &textlcd_group, &glyph_group, NULL };
