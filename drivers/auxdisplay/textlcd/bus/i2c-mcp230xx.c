// SPDX-License-Identifier: GPL-2.0
/*
 * An MCP23008 or MCP23017. With SEQOP set its address pointer stands still, so
 * that each byte behind the latch's address becomes a state of the pins. With BANK
 * set too, each port of an MCP23017 has the registers of an MCP23008.
 */

#include <linux/err.h>
#include <linux/property.h>

#include "i2c-buttons.h"
#include "i2c-mcp230xx.h"
#include "i2c-port.h"

#define IODIR		0x00	/* 1 is an input, as all are after a reset */
#define IPOL		0x01
#define GPINTEN		0x02
#define IOCON		0x05
#define   IOCON_BANK	0x80
#define   IOCON_SEQOP	0x20
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT(n)		((n) * 0x10)

/* Where an MCP23017 has IOCON while BANK is clear. IOCON's own address is then GPINTENB's. */
#define PAIRED_IOCON	0x0a

#define MAX_PORTS	2
#define PLATE_BUTTONS	GENMASK(TEXTLCD_BUTTONS - 1, 0)	/* on port A, low when down */

/* Adafruit's backpack ties R/W to ground, and leaves bit 0 unused. */
static const u32 backpack_map[TEXTLCD_PINS] = { 1, 0, 2, 7, 3, 4, 5, 6 };

/* Adafruit's plate. Its light is three pins, each lit when low. */
static const u32 plate_map[TEXTLCD_PINS] = { 15, 14, 13, 8, 12, 11, 10, 9 };
static const u16 plate_lights[TEXTLCD_LIGHT_COLORS] = { BIT(6), BIT(7), BIT(8) };

/*
 * SainSmart's copy of the plate has a separate LED on those, and its light on A5. That pin is
 * spare on the original, where it may have been given a button, so it is only ever pulled low.
 */
#define PLATE_COPY_LIGHT	BIT(5)

/**
 * struct mcp230xx - one expander
 * @i2c: the panel's port and the transmit buffer
 * @light: the backlight
 * @port_count: 1 or 2
 * @panel_port: the port that has the panel
 * @iocon: the value of IOCON
 * @iocon_written: IOCON has been changed, and must be restored at detach
 * @is_plate: it is Adafruit's plate, or a copy
 * @outputs: the pins that are outputs; port B is the upper half
 * @pull_ups: likewise, those with a pull-up
 * @lights: likewise, the pin of each colour
 * @light_active_low: their polarity
 * @light_levels: their present levels
 */
struct mcp230xx {
	struct textlcd_i2c_expander i2c;
	struct textlcd_light light;
	u8 port_count;
	u8 panel_port;
	u8 iocon;
	bool iocon_written;
	bool is_plate;
	u16 outputs;
	u16 pull_ups;
	u16 lights[TEXTLCD_LIGHT_COLORS];
	bool light_active_low;
	u16 light_levels;
};

static struct mcp230xx *to_mcp(struct textlcd_expander *x)
{
	return container_of(x, struct mcp230xx, i2c.expander);
}

static u8 port_bits(u16 pins, unsigned int port)
{
	return pins >> (BITS_PER_BYTE * port);
}

/* These two first send what is queued. Errors go to &textlcd_i2c_port.error. */
static void write_register(struct mcp230xx *mcp, unsigned int port, u8 reg, u8 value)
{
	struct textlcd_i2c_port *i2c = &mcp->i2c.port;

	textlcd_i2c_port_drain(i2c);
	if (!i2c->error)
		i2c->error = i2c_smbus_write_byte_data(i2c->client, PORT(port) + reg, value);
}

static u8 read_register(struct mcp230xx *mcp, unsigned int port, u8 reg)
{
	struct textlcd_i2c_port *i2c = &mcp->i2c.port;
	int ret;

	textlcd_i2c_port_drain(i2c);
	if (i2c->error)
		return 0;
	ret = i2c_smbus_read_byte_data(i2c->client, PORT(port) + reg);
	i2c->error = min(ret, 0);
	return ret;
}

static void mcp230xx_queue(struct textlcd_expander *x, u8 pins)
{
	struct textlcd_i2c_port *i2c = expander_port(x);

	if (!i2c->count || i2c->count == i2c->limit)
		textlcd_i2c_port_queue(i2c, PORT(to_mcp(x)->panel_port) + OLAT);
	textlcd_i2c_port_queue(i2c, pins);
}

static u8 mcp230xx_sample(struct textlcd_expander *x)
{
	return read_register(to_mcp(x), to_mcp(x)->panel_port, GPIO);
}

static void mcp230xx_set_input(struct textlcd_expander *x, bool on)
{
	struct mcp230xx *mcp = to_mcp(x);
	u8 inputs = ~port_bits(mcp->outputs, mcp->panel_port);

	write_register(mcp, mcp->panel_port, IODIR, inputs | (on ? x->nibbles[0x0f] : 0));
}

static const struct textlcd_transport mcp230xx_transport = {
	.queue = mcp230xx_queue,
	.send = textlcd_i2c_expander_send,
	.sample = mcp230xx_sample,
	.set_input = mcp230xx_set_input,
	.result = textlcd_i2c_expander_result,
};

static bool is_set_up(struct mcp230xx *mcp)
{
	u16 either_way = mcp->is_plate ? PLATE_COPY_LIGHT : 0;
	unsigned int port;

	if (read_register(mcp, 0, IOCON) != mcp->iocon)
		return false;
	for (port = 0; port < mcp->port_count; port++)
		if ((read_register(mcp, port, IODIR) | port_bits(either_way, port)) !=
		    port_bits(~mcp->outputs, port))
			return false;
	return true;
}

static void set_up_registers(struct mcp230xx *mcp)
{
	unsigned int port;

	/* The first write clears BANK if it is set, and is harmless if it is not. */
	if (mcp->iocon & IOCON_BANK) {
		write_register(mcp, 0, IOCON, 0);
		write_register(mcp, 0, PAIRED_IOCON, mcp->iocon);
	} else {
		write_register(mcp, 0, IOCON, mcp->iocon);
	}

	for (port = 0; port < mcp->port_count; port++) {
		write_register(mcp, port, IPOL, 0);
		write_register(mcp, port, GPINTEN, 0);
		write_register(mcp, port, GPPU, port_bits(mcp->pull_ups, port));
		if (port == mcp->panel_port)
			continue;
		write_register(mcp, port, OLAT, port_bits(mcp->light_levels, port));
		write_register(mcp, port, IODIR, port_bits(~mcp->outputs, port));
	}
}

/* E floats while it is an input, so it is taken low before the other pins move. */
static void drive_panel_port(struct mcp230xx *mcp)
{
	unsigned int port = mcp->panel_port;
	u8 inputs = read_register(mcp, port, IODIR);

	write_register(mcp, port, IODIR, inputs & ~mcp->i2c.expander.e);
	write_register(mcp, port, IODIR, port_bits(~mcp->outputs, port));
}

static int mcp230xx_reset(struct textlcd_bus *bus)
{
	struct textlcd_expander *x = to_expander(bus);
	struct mcp230xx *mcp = to_mcp(x);
	bool was_set_up = is_set_up(mcp);
	u8 pins;
	int err;

	if (!was_set_up)
		set_up_registers(mcp);
	/* IOCON alone would also be 0 on an MCP23008 that is taken for an MCP23017. */
	textlcd_i2c_port_check_sda(&mcp->i2c.port, was_set_up || read_register(mcp, 0, IOCON) ||
				   read_register(mcp, 0, IODIR));
	mcp->iocon_written = true;

	pins = read_register(mcp, mcp->panel_port, OLAT);
	err = textlcd_expander_go_idle(x, pins);
	if (err)
		return err;
	if (was_set_up)
		return pins & x->e ? TEXTLCD_NOT_AT_REST : 0;

	drive_panel_port(mcp);
	err = textlcd_i2c_expander_result(x);
	return err ? err : TEXTLCD_WAS_RESET;
}

/*
 * After a reset the pointer advances, and a stream of states would land in every
 * register, and could make a button's pin an output. So IOCON is checked first.
 */
static int check_not_reset(struct textlcd_expander *x)
{
	bool intact = read_register(to_mcp(x), 0, IOCON) == to_mcp(x)->iocon;
	int err = textlcd_i2c_expander_result(x);

	if (err)
		return err;
	return intact ? 0 : -ESTALE;
}

static int mcp230xx_write(struct textlcd_bus *bus, const struct textlcd_op *ops, unsigned int count)
{
	int err = check_not_reset(to_expander(bus));

	return err ? err : textlcd_expander_write(bus, ops, count);
}

static int mcp230xx_read(struct textlcd_bus *bus, const struct textlcd_op *op, u8 *buf,
			 unsigned int count)
{
	int err = check_not_reset(to_expander(bus));

	return err ? err : textlcd_expander_read(bus, op, buf, count);
}

/* This needs no lock: every transfer to the chip names its register anew. */
static int read_plate_buttons(struct i2c_client *client)
{
	int pins = i2c_smbus_read_byte_data(client, GPIO);
	int iocon;

	if (pins < 0 || (pins & PLATE_BUTTONS) == PLATE_BUTTONS)
		return min(pins, 0);

	/* After a reset that address is another register's, which reads as all buttons down. */
	iocon = i2c_smbus_read_byte_data(client, IOCON);
	if (iocon != (IOCON_BANK | IOCON_SEQOP))
		return -ESTALE;
	return ~pins & PLATE_BUTTONS;
}

static int mcp230xx_attach(struct textlcd_bus *bus)
{
	struct mcp230xx *mcp = to_mcp(to_expander(bus));

	if (!mcp->is_plate)
		return 0;
	return textlcd_buttons_register(mcp->i2c.port.client, read_plate_buttons);
}

/* Other software expects the registers where a reset leaves them, and a reboot is no reset. */
static void mcp230xx_detach(struct textlcd_bus *bus)
{
	struct mcp230xx *mcp = to_mcp(to_expander(bus));

	if (mcp->iocon_written)
		write_register(mcp, 0, IOCON, 0);
	mcp->iocon_written = false;
}

static const struct textlcd_bus_ops write_only_ops = {
	.reset = mcp230xx_reset,
	.write = mcp230xx_write,
	.park = textlcd_expander_park,
	.attach = mcp230xx_attach,
	.detach = mcp230xx_detach,
};

static const struct textlcd_bus_ops read_write_ops = {
	.reset = mcp230xx_reset,
	.write = mcp230xx_write,
	.read = mcp230xx_read,
	.park = textlcd_expander_park,
	.attach = mcp230xx_attach,
	.detach = mcp230xx_detach,
};

static void note_light(struct mcp230xx *mcp, const u8 *levels)
{
	unsigned int color;

	mcp->light_levels = 0;
	for (color = 0; color < TEXTLCD_LIGHT_COLORS; color++)
		if (!!levels[color] != mcp->light_active_low)
			mcp->light_levels |= mcp->lights[color];
}

static int mcp230xx_set_light(struct textlcd_light *light, const u8 *levels, bool renew)
{
	struct mcp230xx *mcp = container_of(light, struct mcp230xx, light);
	unsigned int other_port = !mcp->panel_port;
	bool lit = levels[0] || levels[1] || levels[2];
	int err;

	note_light(mcp, levels);
	err = check_not_reset(&mcp->i2c.expander);
	if (err)
		return err;

	if (port_bits(mcp->outputs, other_port))
		write_register(mcp, other_port, OLAT, port_bits(mcp->light_levels, other_port));
	if (mcp->is_plate)
		write_register(mcp, 0, IODIR, ~(mcp->outputs | (lit ? PLATE_COPY_LIGHT : 0)));
	return textlcd_expander_set_light(&mcp->i2c.expander,
					  port_bits(mcp->light_levels, mcp->panel_port));
}

static void map_pins(struct mcp230xx *mcp, const u32 *map)
{
	static const u8 lit[TEXTLCD_LIGHT_COLORS] = { 1, 1, 1 };
	struct textlcd_expander *x = &mcp->i2c.expander;
	u16 lights = mcp->lights[0] | mcp->lights[1] | mcp->lights[2];
	unsigned int i;

	textlcd_expander_init(x, map, &mcp230xx_transport, mcp->i2c.port.byte_ns);
	mcp->panel_port = map[TEXTLCD_PIN_E] / BITS_PER_BYTE;
	mcp->outputs = lights;
	for (i = 0; i < TEXTLCD_PINS; i++)
		mcp->outputs |= BIT(map[i]);

	note_light(mcp, lit);
	x->light = port_bits(lights, mcp->panel_port);
	x->pins = port_bits(mcp->light_levels, mcp->panel_port);
}

static void use_adafruit_board(struct mcp230xx *mcp)
{
	struct textlcd_bus *bus = &mcp->i2c.expander.bus;

	if (mcp->port_count == 1) {
		mcp->lights[0] = BIT(backpack_map[TEXTLCD_PIN_LIGHT]);
		map_pins(mcp, backpack_map);
		bus->ops = &write_only_ops;
		bus->no_read_hint = "cannot work on Adafruit's backpack (no R/W); remove it";
		bus->enable_lines = 1;
		bus->rw_is_enable = false;
		return;
	}

	memcpy(mcp->lights, plate_lights, sizeof(mcp->lights));
	mcp->light_active_low = true;
	mcp->light.colored = true;
	mcp->pull_ups = PLATE_BUTTONS;
	mcp->is_plate = true;
	map_pins(mcp, plate_map);
}

static struct textlcd_bus *mcp230xx_create(struct i2c_client *client, unsigned int port_count)
{
	struct device *dev = &client->dev;
	struct textlcd_bus *bus;
	u32 map[TEXTLCD_PINS];
	struct mcp230xx *mcp;
	int err, has_map;

	mcp = devm_kzalloc(dev, sizeof(*mcp), GFP_KERNEL);
	if (!mcp)
		return ERR_PTR(-ENOMEM);
	bus = &mcp->i2c.expander.bus;

	has_map = textlcd_expander_read_map(dev, map, port_count * BITS_PER_BYTE);
	if (has_map < 0)
		return ERR_PTR(has_map);
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE_DATA)) {
		dev_err_probe(dev, -EOPNOTSUPP,
			      "the adapter cannot read and write registers; use another bus\n");
		return ERR_PTR(-EOPNOTSUPP);
	}
	err = textlcd_i2c_port_init(&mcp->i2c.port, bus, client, I2C_MAX_FAST_MODE_PLUS_FREQ, 1);
	if (err)
		return ERR_PTR(err);

	mcp->port_count = port_count;
	mcp->iocon = IOCON_SEQOP | (port_count > 1 ? IOCON_BANK : 0);
	mcp->light.set = mcp230xx_set_light;
	mcp->light_active_low = device_property_present(dev, "hit,backlight-active-low");
	bus->ops = &read_write_ops;
	bus->light = &mcp->light;
	bus->read_ns = 32 * mcp->i2c.port.byte_ns;
	bus->hint = devm_kasprintf(dev, GFP_KERNEL,
				   "no %s answers at 0x%02x; the usual address is 0x20. Check reg, hit,expander and the wiring",
				   port_count > 1 ? "MCP23017" : "MCP23008", client->addr);
	if (!bus->hint)
		return ERR_PTR(-ENOMEM);

	if (has_map) {
		mcp->lights[0] = BIT(map[TEXTLCD_PIN_LIGHT]);
		map_pins(mcp, map);
	} else {
		use_adafruit_board(mcp);
	}
	return bus;
}

struct textlcd_bus *textlcd_mcp23008_create(struct i2c_client *client)
{
	return mcp230xx_create(client, 1);
}

struct textlcd_bus *textlcd_mcp23017_create(struct i2c_client *client)
{
	return mcp230xx_create(client, MAX_PORTS);
}
