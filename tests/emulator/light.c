// SPDX-License-Identifier: GPL-2.0
/* A panel's backlight: what drives it, and how bright it is. */

#include <linux/property.h>

#include "panel.h"

static u8 channel_level(const struct emu_panel *panel, unsigned int channel)
{
	const struct emu_light *light = &panel->light;
	const struct emu_pins *pins = &panel->pins;

	if (!(pins->level & EMU_PIN_POWER) || panel->faults.light_unplugged)
		return 0;
	switch (light->kind) {
	case EMU_LIGHT_LINES:
		if (pins->line_output & ~pins->line_level & BIT_ULL(light->lines[channel]))
			return EMU_LIGHT_FULL;
		return 0;
	case EMU_LIGHT_PWM:
		return light->pwm_inverted ? EMU_LIGHT_FULL - light->pwm_high : light->pwm_high;
	case EMU_LIGHT_CHIP:
		return light->chip->level(light, channel);
	default:
		return pins->level & EMU_PIN_BACKLIGHT ? EMU_LIGHT_FULL : 0;
	}
}

/* Call this after anything that may have changed the light. */
void emu_light_update(struct emu_panel *panel)
{
	struct emu_light *light = &panel->light;
	bool changed = false;

	for (int i = 0; i < light->channels; i++) {
		u8 level = channel_level(panel, i);

		changed |= level != light->levels[i];
		light->levels[i] = level;
	}
	panel->record.changes[EMU_CHANGE_BACKLIGHT] += changed;
}

static bool light_start(struct emu_target *target, bool read, u64 now)
{
	return !read || target->panel->light.chip->read;
}

static void light_write(struct emu_target *target, u8 byte, u64 now)
{
	struct emu_light *light = &target->panel->light;

	if (!target->position) {
		light->pointer = byte;
		return;
	}
	light->chip->write(light, target->position, byte);
	emu_light_update(target->panel);
}

static u8 light_read(struct emu_target *target, u64 now)
{
	struct emu_light *light = &target->panel->light;

	return light->chip->read(light);
}

static const struct emu_target_ops light_ops = {
	.start = light_start,
	.write = light_write,
	.read = light_read,
};

/* Return what is wrong with the node's light, or NULL. */
const char *emu_light_read_node(struct emu_panel *panel, const struct fwnode_handle *node)
{
	struct emu_light *light = &panel->light;
	const char *name;

	light->channels = 1;
	if (!fwnode_property_read_u32(node, "pwm-channel", &light->pwm_channel)) {
		light->kind = EMU_LIGHT_PWM;
		light->pwm_inverted = fwnode_property_present(node, "pwm-inverted");
	} else if (!fwnode_property_read_u32_array(node, "colour-lines", light->lines, 3)) {
		if ((light->lines[0] | light->lines[1] | light->lines[2]) >= EMU_MCP_LINES)
			return "colour-lines is out of range";
		light->kind = EMU_LIGHT_LINES;
		light->channels = 3;
	} else if (!fwnode_property_read_string(node, "light-chip", &name)) {
		light->chip = emu_light_chip_find(name);
		if (!light->chip)
			return "unknown light-chip";
		light->kind = EMU_LIGHT_CHIP;
		light->channels = light->chip->channels;
		light->target = (struct emu_target){
			.ops = &light_ops, .panel = panel, .address = light->chip->address,
		};
		fwnode_property_read_u32(node, "light-address", &light->target.address);
		emu_light_chip_reset(light);
	}
	return NULL;
}
