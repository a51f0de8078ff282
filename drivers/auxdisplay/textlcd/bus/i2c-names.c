// SPDX-License-Identifier: GPL-2.0
/*
 * The names that new_device takes. It can give no properties, so a name stands for
 * a module and a size, and the device gets the properties that say the same.
 */

#include <linux/err.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../controllers/compatibles.h"
#include "expander.h"
#include "i2c-names.h"

/**
 * struct preset - a module, whatever its size
 * @part: its controller
 * @expander: hit,expander, or NULL
 * @light_chip: hit,light-chip, or NULL
 * @flag: a boolean property that it has, or NULL
 * @map: hit,backpack-pins, or NULL
 * @light_address: hit,light-address, or 0
 * @light_microamp: hit,light-max-microamp, or 0
 */
struct preset {
	const char *part;
	const char *expander;
	const char *light_chip;
	const char *flag;
	const u32 *map;
	u32 light_address;
	u32 light_microamp;
};

#define ACTIVE_LOW	"hit,backlight-active-low"
#define BOOSTER		"sitronix,booster"

static const u32 mjkdz_map[TEXTLCD_PINS] = { 6, 5, 4, 7, 0, 1, 2, 3 };
static const u32 lcdxio_map[TEXTLCD_PINS] = { 4, 5, 6, 7, 0, 1, 2, 3 };
static const u32 joyit_map[TEXTLCD_PINS] = { 4, 5, 7, 6, 0, 1, 2, 3 };

static const struct preset usual = { "hd44780" };
static const struct preset usual_low = { "hd44780", .flag = ACTIVE_LOW };
static const struct preset mjkdz = { "hd44780", .flag = ACTIVE_LOW, .map = mjkdz_map };
static const struct preset lcdxio = { "hd44780", .flag = ACTIVE_LOW, .map = lcdxio_map };
static const struct preset joyit = { "hd44780", .flag = ACTIVE_LOW, .map = joyit_map };
static const struct preset adafruit = { "hd44780", .expander = "mcp23008" };
static const struct preset plate = { "hd44780", .expander = "mcp23017" };
static const struct preset ws0010 = { "ws0010" };
static const struct preset ws0010_adafruit = { "ws0010", .expander = "mcp23008" };
static const struct preset st7032 = { "st7032" };
static const struct preset st7032_3v3 = { "st7032", .flag = BOOSTER };
static const struct preset st7036 = { "st7036" };
static const struct preset st7036_3v3 = { "st7036", .flag = BOOSTER };
static const struct preset unlit = { "aip31068" };
static const struct preset grove = { "aip31068", .light_chip = "pca9633", .light_address = 0x62 };
static const struct preset grove_v5 = { "aip31068", .light_chip = "sgm31323" };
static const struct preset rgb = { "aip31068", .light_chip = "pca9633" };
static const struct preset dfrobot_v2 = { "aip31068", .light_chip = "dfrobot-rgb2" };
static const struct preset mono = { "aip31068", .light_chip = "sn3193" };
static const struct preset dfrobot_mono = {
	"aip31068", .light_chip = "sn3193", .light_microamp = 10000
};

#define NAME(name, preset)	{ name, (kernel_ulong_t)&(preset) }

#define COMMON_SIZES(kind, preset) \
	NAME(kind "-8x2", preset), NAME(kind "-16x2", preset), NAME(kind "-16x4", preset), \
	NAME(kind "-20x2", preset), NAME(kind "-20x4", preset), NAME(kind "-40x2", preset)

/* 16x1s is a split line. */
#define HD44780_SIZES(kind, preset) \
	COMMON_SIZES(kind, preset), NAME(kind "-8x1", preset), NAME(kind "-16x1", preset), \
	NAME(kind "-16x1s", preset), NAME(kind "-24x2", preset), NAME(kind "-24x4", preset)

#define ST7036_SIZES(kind, preset) \
	NAME(kind "-8x1", preset), NAME(kind "-16x2", preset), NAME(kind "-16x3", preset), \
	NAME(kind "-20x2", preset)

const struct i2c_device_id textlcd_i2c_ids[] = {
	/* Some kernels announce a device tree's node under its part's name. */
	TEXTLCD_COMPATIBLES(TEXTLCD_BUS_ID)
	HD44780_SIZES("hd44780", usual), NAME("hd44780-40x4", usual),
	HD44780_SIZES("hd44780-low", usual_low), NAME("hd44780-low-40x4", usual_low),
	HD44780_SIZES("mjkdz", mjkdz), NAME("mjkdz-40x4", mjkdz),
	HD44780_SIZES("lcdxio", lcdxio), NAME("lcdxio-40x4", lcdxio),
	HD44780_SIZES("joyit", joyit), NAME("joyit-40x4", joyit),
	HD44780_SIZES("adafruit", adafruit),
	COMMON_SIZES("ws0010", ws0010),
	COMMON_SIZES("ws0010-ada", ws0010_adafruit),
	NAME("st7032-8x2", st7032), NAME("st7032-16x2", st7032),
	NAME("st7032-3v3-8x2", st7032_3v3), NAME("st7032-3v3-16x2", st7032_3v3),
	ST7036_SIZES("st7036", st7036),
	ST7036_SIZES("st7036-3v3", st7036_3v3),
	NAME("adafruit-plate", plate),
	NAME("aip31068-16x2", unlit),
	NAME("grove-rgb-v4", grove),
	NAME("grove-rgb-v5", grove_v5),
	NAME("dfrobot-rgb-v1", rgb),
	NAME("dfrobot-rgb-v2", dfrobot_v2),
	NAME("dfrobot-mono", dfrobot_mono),
	NAME("waveshare-rgb", rgb),
	NAME("waveshare-mono", mono),
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

/* The most that fill_properties() gives, and the empty one that ends them */
#define MAX_PROPERTIES	11

struct preset_node {
	struct software_node node;
	struct property_entry properties[MAX_PROPERTIES];
};

static void fill_properties(struct property_entry *next, const struct preset *preset,
			    const char *size)
{
	u32 columns, rows;

	/* A module that is sold in one size has none in its name. */
	if (sscanf(size, "%ux%u", &columns, &rows) != 2) {
		columns = 16;
		rows = 2;
	}

	*next++ = PROPERTY_ENTRY_U32("display-width-chars", columns);
	*next++ = PROPERTY_ENTRY_U32("display-height-chars", rows);
	if (strchr(size, 's'))
		*next++ = PROPERTY_ENTRY_BOOL("hit,split-line");
	if (columns == 24 && rows == 4)
		*next++ = PROPERTY_ENTRY_BOOL("hit,four-line-mode");
	if (preset->expander)
		*next++ = PROPERTY_ENTRY_STRING("hit,expander", preset->expander);
	if (preset->map)
		*next++ = PROPERTY_ENTRY_U32_ARRAY_LEN("hit,backpack-pins", preset->map,
						       TEXTLCD_PINS);
	if (preset->flag)
		*next++ = PROPERTY_ENTRY_BOOL(preset->flag);
	if (preset->light_chip)
		*next++ = PROPERTY_ENTRY_STRING("hit,light-chip", preset->light_chip);
	if (preset->light_address)
		*next++ = PROPERTY_ENTRY_U32("hit,light-address", preset->light_address);
	if (preset->light_microamp)
		*next++ = PROPERTY_ENTRY_U32("hit,light-max-microamp", preset->light_microamp);
}

static void remove_properties(void *dev)
{
	device_remove_software_node(dev);
}

/* Not as a managed node: the I2C core removes a client's node too, and would put that twice. */
static int add_properties(struct device *dev, const struct preset *preset, const char *size)
{
	struct preset_node *added = devm_kzalloc(dev, sizeof(*added), GFP_KERNEL);
	int err;

	if (!added)
		return -ENOMEM;
	added->node.properties = added->properties;
	fill_properties(added->properties, preset, size);

	err = device_add_software_node(dev, &added->node);
	if (err)
		return err;
	return devm_add_action_or_reset(dev, remove_properties, dev);
}

/**
 * textlcd_i2c_apply_name() - give a device the properties that its name stands for
 * @client: a device that has matched no compatible
 *
 * Return: its controller's part name, or an ERR_PTR().
 */
const char *textlcd_i2c_apply_name(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);
	const struct preset *preset;
	int err;

	if (!id)
		return ERR_PTR(-ENODEV);
	preset = (const struct preset *)id->driver_data;
	if (!preset)
		return id->name;

	/* A board file may have given it properties of its own. */
	if (device_property_present(&client->dev, "display-width-chars"))
		return preset->part;

	err = add_properties(&client->dev, preset, strrchr(id->name, '-') + 1);
	return err ? ERR_PTR(err) : preset->part;
}
