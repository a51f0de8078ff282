// SPDX-License-Identifier: GPL-2.0
/* A backpack from a module parameter, for kernels that have no device tree. */

#include <linux/module.h>
#include <linux/property.h>

#include "emulator.h"

static char *backpack;
module_param(backpack, charp, 0444);
MODULE_PARM_DESC(backpack, "Add a 100 kHz bus with a panel of this size at 0x27, such as 16x2");

static const u32 data_lines[] = { 4, 5, 6, 7 };

static struct platform_device *bus;
static struct fwnode_handle *bus_node, *panel_node;

static int add_bus(u32 columns, u32 rows)
{
	const struct property_entry bus_properties[] = {
		PROPERTY_ENTRY_U32("clock-frequency", 100000),
		{ }
	};
	const struct property_entry panel_properties[] = {
		PROPERTY_ENTRY_STRING("compatible", "textlcd,emulated-backpack"),
		PROPERTY_ENTRY_STRING("label", "backpack"),
		PROPERTY_ENTRY_U32("columns", columns),
		PROPERTY_ENTRY_U32("rows", rows),
		PROPERTY_ENTRY_U32("rs-line", 0),
		PROPERTY_ENTRY_U32("rw-line", 1),
		PROPERTY_ENTRY_U32("enable-lines", 2),
		PROPERTY_ENTRY_U32("backlight-line", 3),
		PROPERTY_ENTRY_U32_ARRAY("data-lines", data_lines),
		{ }
	};
	struct platform_device_info info = {
		.name = emu_i2c_driver.driver.name,
		.id = PLATFORM_DEVID_NONE,
	};

	bus_node = fwnode_create_software_node(bus_properties, NULL);
	if (IS_ERR(bus_node))
		return PTR_ERR(bus_node);
	panel_node = fwnode_create_software_node(panel_properties, bus_node);
	if (IS_ERR(panel_node))
		return PTR_ERR(panel_node);
	info.fwnode = bus_node;
	bus = platform_device_register_full(&info);
	if (IS_ERR(bus))
		return PTR_ERR(bus);
	return bus->dev.driver ? 0 : -EINVAL;
}

int emu_backpack_init(void)
{
	u32 columns, rows;
	int err;

	if (!backpack)
		return 0;
	if (sscanf(backpack, "%ux%u", &columns, &rows) != 2)
		return -EINVAL;
	err = add_bus(columns, rows);
	if (err)
		emu_backpack_exit();
	return err;
}

void emu_backpack_exit(void)
{
	/* Each of these passes over what was never made. */
	platform_device_unregister(bus);
	fwnode_remove_software_node(panel_node);
	fwnode_remove_software_node(bus_node);
}
