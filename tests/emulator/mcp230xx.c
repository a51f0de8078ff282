// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 and MCP23017: a file of registers behind an address pointer. No interrupts. */

#include <linux/string.h>

#include "panel.h"

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define IOCON_MCP23008	GENMASK(5, 1)
#define IOCON_MCP23017	GENMASK(7, 1)
#define BANK_B		0x10

static bool has_two_ports(const struct emu_panel *panel)
{
	return panel->port == EMU_PORT_MCP23017;
}

static bool ports_alternate(const struct emu_panel *panel)
{
	return has_two_ports(panel) && !(panel->mcp.registers[EMU_MCP_IOCON] & IOCON_BANK);
}

/* Return the register under the pointer, or one past the last if there is none. */
static unsigned int decode_pointer(const struct emu_panel *panel, unsigned int *shift)
{
	unsigned int index = panel->mcp.pointer;

	*shift = 0;
	if (ports_alternate(panel)) {
		*shift = index % 2 * 8;
		index /= 2;
	} else if (has_two_ports(panel) && index >= BANK_B) {
		*shift = 8;
		index -= BANK_B;
	}
	return min_t(unsigned int, index, EMU_MCP_REGISTERS);
}

static void advance_pointer(struct emu_panel *panel)
{
	struct emu_mcp *mcp = &panel->mcp;
	unsigned int shift;

	if (mcp->registers[EMU_MCP_IOCON] & IOCON_SEQOP)
		mcp->pointer ^= ports_alternate(panel);
	else if (decode_pointer(panel, &shift) != EMU_MCP_OLAT)
		mcp->pointer++;
	else if (shift || !has_two_ports(panel))
		mcp->pointer = 0;
	else
		mcp->pointer = ports_alternate(panel) ? mcp->pointer + 1 : BANK_B;
}

static u16 output_lines(const struct emu_panel *panel)
{
	return ~panel->mcp.registers[EMU_MCP_IODIR];
}

static bool mcp_start(struct emu_target *target, bool read, u64 now)
{
	return true;
}

static void write_register(struct emu_panel *panel, u8 byte, u64 now)
{
	u16 *registers = panel->mcp.registers;
	unsigned int shift, index = decode_pointer(panel, &shift);

	switch (index) {
	case EMU_MCP_IOCON:
		/* Both ports' addresses lead to the one register. */
		byte &= has_two_ports(panel) ? IOCON_MCP23017 : IOCON_MCP23008;
		registers[index] = byte << 8 | byte;
		return;
	case EMU_MCP_INTF:
	case EMU_MCP_INTCAP:
	case EMU_MCP_REGISTERS:
		return;
	case EMU_MCP_GPIO:
		index = EMU_MCP_OLAT;
		break;
	}
	registers[index] = (registers[index] & ~(0xff << shift)) | byte << shift;
	emu_pins_drive(panel, registers[EMU_MCP_OLAT], output_lines(panel), now);
	if (panel->light.kind == EMU_LIGHT_LINES)
		emu_light_update(panel);
}

static void mcp_write(struct emu_target *target, u8 byte, u64 now)
{
	if (!target->position) {
		target->panel->mcp.pointer = byte;
		return;
	}
	write_register(target->panel, byte, now);
	advance_pointer(target->panel);
}

/* A contact that bounces is found the other way round by every read. */
static u16 sample_buttons(struct emu_mcp *mcp, u16 lines, u64 now)
{
	u16 closed = mcp->pressed ^ mcp->glitched;

	for (int line = 0; line < EMU_MCP_LINES; line++)
		if (now < mcp->steady_at[line])
			closed = (closed & ~BIT(line)) | (~mcp->closed & BIT(line));
	mcp->closed = (mcp->closed & ~lines) | (closed & lines);
	mcp->glitched &= ~lines;
	return closed;
}

/* An input that nothing pulls up reads low, like a button that is pressed. */
static u16 read_pins(struct emu_panel *panel, u16 lines, u64 now)
{
	const u16 *registers = panel->mcp.registers;
	u16 inputs = registers[EMU_MCP_IODIR];
	u16 levels = registers[EMU_MCP_GPPU] | panel->wiring.data_lines;

	levels &= emu_pins_sample(panel, lines & inputs, now);
	levels &= ~sample_buttons(&panel->mcp, lines, now);
	return ((levels ^ registers[EMU_MCP_IPOL]) & inputs) | (registers[EMU_MCP_OLAT] & ~inputs);
}

static u8 mcp_read(struct emu_target *target, u64 now)
{
	struct emu_panel *panel = target->panel;
	unsigned int shift, index = decode_pointer(panel, &shift);
	u16 value = 0;

	/* No driver that has set the chip up finds a 0 here, unless it has been reset. */
	if (panel->mcp.pointer == EMU_MCP_IOCON)
		emu_panel_tell(panel);
	if (index == EMU_MCP_GPIO)
		value = read_pins(panel, 0xff << shift, now);
	else if (index < EMU_MCP_REGISTERS)
		value = panel->mcp.registers[index];
	advance_pointer(panel);
	return value >> shift;
}

const struct emu_target_ops emu_mcp_ops = {
	.start = mcp_start,
	.write = mcp_write,
	.read = mcp_read,
};

/* Take the registers as at power-on, or as a driver that streamed to the port left them. */
void emu_mcp_start(struct emu_panel *panel, bool cold)
{
	u16 *registers = panel->mcp.registers;
	u8 iocon = IOCON_SEQOP | (has_two_ports(panel) ? IOCON_BANK : 0);

	memset(registers, 0, sizeof(panel->mcp.registers));
	panel->mcp.pointer = 0;
	registers[EMU_MCP_IODIR] = cold ? 0xffff : ~panel->wiring.lines;
	registers[EMU_MCP_IOCON] = cold ? 0 : iocon << 8 | iocon;
	emu_pins_preset(panel, 0, output_lines(panel));
}
