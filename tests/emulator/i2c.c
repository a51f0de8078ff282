// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter that takes as long as the wire would.
 *
 * A transfer is played to the panel at once, each byte stamped with the time
 * of its ACK clock. Then the caller sleeps until the STOP, as it would on an
 * interrupt-driven controller.
 */

#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "emulator.h"
#include "panel.h"

#define CLOCKS_PER_BYTE	9

/**
 * struct emu_i2c - the adapter
 * @adapter: its face to the I2C core
 * @quirks: the limits that it declares
 * @hidden_limit: the longest write that it takes, which it does not declare; or 0
 * @piece_length: a longer write fails after that many bytes, also undeclared; or 0
 * @board: its panels
 * @functionality: what it can do
 */
struct emu_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 hidden_limit, piece_length;
	struct emu_board board;
	u32 functionality;
};

static struct emu_target *find_target(struct emu_board *board, u16 address)
{
	struct emu_target *target;

	list_for_each_entry(target, &board->targets, node)
		if (target->address == address &&
		    !(target->panel && target->panel->mux_channel & ~board->mux_channels))
			return target;
	return NULL;
}

/* Return whether the next byte gets past the faults of the target's module. */
static bool reaches(struct emu_target *target)
{
	struct emu_panel *panel = target->panel;
	struct emu_faults *faults;

	if (!panel)
		return true;
	faults = &panel->faults;
	if (unlikely(faults->light_unplugged) && target == &panel->light.target)
		return false;
	if (likely(!faults->unplugged && !faults->nacks))
		return panel->pins.level & EMU_PIN_POWER;
	if (!faults->unplugged) {
		if (faults->nack_in--)
			return panel->pins.level & EMU_PIN_POWER;
		faults->nack_in = faults->nack_position;
		faults->nacks--;
	}
	faults->refusals++;
	panel->record.counts[EMU_COUNT_NACKS]++;
	emu_pins_interrupt(panel);
	return false;
}

static bool sda_is_held(struct emu_board *board)
{
	struct emu_panel *panel;

	list_for_each_entry(panel, &board->panels, node)
		if (panel->faults.holds_sda && !(panel->mux_channel & ~board->mux_channels))
			return true;
	return false;
}

/* Play one message from its START, and move @now to the end of its last byte. */
static int play(struct emu_board *board, struct i2c_msg *msg, u64 *now)
{
	struct emu_target *target = find_target(board, msg->addr);
	u32 byte_ns = CLOCKS_PER_BYTE * board->i2c_clock_ns;
	bool read = msg->flags & I2C_M_RD;

	*now += board->i2c_clock_ns + byte_ns;
	board->traffic.bytes++;
	board->traffic.reads += read;
	/* No chip sees a START. The controller of a Pi 0 to 4 takes the low level for an ACK. */
	if (sda_is_held(board)) {
		*now += (u64)msg->len * byte_ns;
		board->traffic.bytes += msg->len;
		if (read)
			memset(msg->buf, 0, msg->len);
		return 0;
	}
	if (!target || !reaches(target) || !target->ops->start(target, read, *now))
		return -ENXIO;

	for (target->position = 0; target->position < msg->len; target->position++) {
		u8 *byte = &msg->buf[target->position];

		*now += byte_ns;
		board->traffic.bytes++;
		if (!reaches(target))
			return -EREMOTEIO;
		/* An expander samples its pins at the ACK before the byte that reports them. */
		if (read)
			*byte = target->ops->read(target, *now - byte_ns);
		else
			target->ops->write(target, *byte, *now);
	}
	return 0;
}

/* An MCP2221's driver asks for the status after each piece, and takes "not idle" for an error. */
static int play_first_piece(struct emu_i2c *i2c, struct i2c_msg *msg, u64 *now)
{
	struct i2c_msg piece = *msg;

	if (!i2c->piece_length || msg->len <= i2c->piece_length || msg->flags & I2C_M_RD)
		return play(&i2c->board, msg, now);
	piece.len = i2c->piece_length;
	return play(&i2c->board, &piece, now) ?: -EIO;
}

static int emu_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct emu_i2c *i2c = container_of(adapter, struct emu_i2c, adapter);
	struct emu_traffic *traffic = &i2c->board.traffic;
	u64 start, now;
	int err = 0;

	for (int i = 0; i < count; i++)
		if (i2c->hidden_limit && msgs[i].len > i2c->hidden_limit)
			return -EINVAL;
	/* Only a write and then a read of the same chip can be combined there. */
	if (i2c->hidden_limit && count > 1 &&
	    (count > 2 || msgs[0].flags & I2C_M_RD || !(msgs[1].flags & I2C_M_RD)))
		return -EOPNOTSUPP;
	if (unlikely(READ_ONCE(i2c->board.stall_ns))) {
		emu_sleep_until(ktime_get_ns() + i2c->board.stall_ns);
		WRITE_ONCE(i2c->board.stall_ns, 0);
	}

	start = ktime_get_ns();
	now = start;
	emu_board_lock(&i2c->board);
	for (int i = 0; i < count && !err; i++)
		err = play_first_piece(i2c, &msgs[i], &now);
	now += i2c->board.i2c_clock_ns;
	traffic->transfers++;
	traffic->busy_ns += now - start;
	traffic->longest_ns = max(traffic->longest_ns, now - start);
	emu_board_unlock(&i2c->board);

	emu_sleep_until(now);
	return err ?: count;
}

/* Lay out an SMBus write after its command byte; return the functionality that it needs. */
static u32 smbus_write(struct i2c_msg *msg, int size, const union i2c_smbus_data *data)
{
	switch (size) {
	case I2C_SMBUS_QUICK:
		msg->len = 0;
		return I2C_FUNC_SMBUS_QUICK;
	case I2C_SMBUS_BYTE:
		return I2C_FUNC_SMBUS_WRITE_BYTE;
	case I2C_SMBUS_BYTE_DATA:
		msg->buf[msg->len++] = data->byte;
		return I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	case I2C_SMBUS_WORD_DATA:
		msg->buf[msg->len++] = data->word;
		msg->buf[msg->len++] = data->word >> 8;
		return I2C_FUNC_SMBUS_WRITE_WORD_DATA;
	case I2C_SMBUS_BLOCK_DATA:
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return 0;
		if (size == I2C_SMBUS_BLOCK_DATA)
			msg->buf[msg->len++] = data->block[0];
		memcpy(msg->buf + msg->len, data->block + 1, data->block[0]);
		msg->len += data->block[0];
		return size == I2C_SMBUS_BLOCK_DATA ? I2C_FUNC_SMBUS_WRITE_BLOCK_DATA :
						      I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	default:
		return 0;
	}
}

static int emu_i2c_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct emu_i2c *i2c = container_of(adapter, struct emu_i2c, adapter);
	u8 bytes[I2C_SMBUS_BLOCK_MAX + 2] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = bytes },
		{ .addr = address, .len = 1, .buf = (u8 *)data, .flags = I2C_M_RD },
	};
	int first = 0, count = 1;
	u32 needs = 0;

	if (direction == I2C_SMBUS_WRITE) {
		needs = smbus_write(&msgs[0], size, data);
	} else if (size == I2C_SMBUS_BYTE) {
		needs = I2C_FUNC_SMBUS_READ_BYTE;
		first = 1;
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		needs = I2C_FUNC_SMBUS_READ_BYTE_DATA;
		count = 2;
	}
	if (!(i2c->functionality & needs) ||
	    (i2c->quirks.max_write_len && msgs[0].len > i2c->quirks.max_write_len))
		return -EOPNOTSUPP;
	return min(emu_i2c_xfer(adapter, msgs + first, count), 0);
}

static u32 emu_i2c_functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct emu_i2c, adapter)->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = emu_i2c_xfer,
	.functionality = emu_i2c_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = emu_i2c_smbus_xfer,
	.functionality = emu_i2c_functionality,
};

typedef int add_part_fn(struct device *dev, struct fwnode_handle *node, struct emu_board *board);

/* Call @add for each child node whose name starts with @prefix. */
static int add_parts(struct device *dev, struct emu_board *board, const char *prefix,
		     add_part_fn *add)
{
	struct fwnode_handle *node;

	device_for_each_child_node(dev, node) {
		int err;

		if (!str_has_prefix(fwnode_get_name(node), prefix))
			continue;
		err = add(dev, node, board);
		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}
	return 0;
}

/* The children of the adapter's node that have no "reg" are not its clients. */
static void claim_parts(struct device *dev)
{
	struct fwnode_handle *node;

	device_for_each_child_node(dev, node)
		if (!fwnode_property_present(node, "reg"))
			emu_claim_node(node);
}

static int add_board(struct device *dev, struct emu_i2c *i2c)
{
	struct emu_board *board = &i2c->board;
	u32 address;
	int err;

	claim_parts(dev);
	err = emu_board_init(board, dev);
	if (err)
		return err;
	if (!device_property_read_u32(dev, "mux-address", &address))
		emu_mux_init(board, address);
	/* Side pins need a node of their own: gpiolib takes the children of its nodes for hogs. */
	err = add_parts(dev, board, "gpio", emu_gpio_add);
	if (err)
		return err;
	board->adapter = &i2c->adapter;
	err = devm_i2c_add_adapter(dev, &i2c->adapter);
	if (err)
		return err;
	err = add_parts(dev, board, "foreign", emu_foreign_add);
	if (err)
		return err;
	return IS_ENABLED(CONFIG_SPI_MASTER) ? add_parts(dev, board, "spi", emu_spi_add) : 0;
}

static void read_limits(struct device *dev, struct emu_i2c *i2c)
{
	u32 length;

	device_property_read_u32(dev, "hidden-max-length", &i2c->hidden_limit);
	device_property_read_u32(dev, "piece-length", &i2c->piece_length);
	if (!device_property_read_u32(dev, "max-write-length", &length)) {
		i2c->quirks.max_write_len = length;
		i2c->adapter.quirks = &i2c->quirks;
	}
	/* All that any of the kernel's USB bridges declares, but for its lengths */
	if (device_property_present(dev, "bridge-quirks")) {
		i2c->quirks.flags = I2C_AQ_COMB_WRITE_THEN_READ | I2C_AQ_NO_ZERO_LEN;
		i2c->quirks.max_comb_1st_msg_len = 2;
		i2c->adapter.quirks = &i2c->quirks;
	}
}

static int emu_i2c_probe(struct platform_device *pdev)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct device *dev = &pdev->dev;
	struct emu_i2c *i2c;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	device_property_read_u32(dev, "clock-frequency", &hz);
	device_property_read_u32(dev, "wire-frequency", &hz);
	if (hz < 1000)
		return dev_err_probe(dev, -EINVAL, "the clock is under 1 kHz\n");
	i2c->board.i2c_clock_ns = NSEC_PER_SEC / hz;

	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.dev.parent = dev;
	i2c->adapter.dev.of_node = dev->of_node;
	strscpy(i2c->adapter.name, "lcd-emulator", sizeof(i2c->adapter.name));
	if (device_property_read_u32(dev, "smbus-functionality", &i2c->functionality)) {
		i2c->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
		i2c->adapter.algo = &plain_algorithm;
	} else {
		i2c->adapter.algo = &smbus_algorithm;
	}
	read_limits(dev, i2c);

	return add_board(dev, i2c);
}

/* A Raspberry Pi's SPI controller unregisters here, which unbinds its devices' drivers. */
static void emu_i2c_shutdown(struct platform_device *pdev)
{
	struct emu_board *board = platform_get_drvdata(pdev);

	if (IS_ENABLED(CONFIG_SPI_MASTER) && board->spi)
		spi_unregister_controller(board->spi);
	emu_report_shutdown(pdev);
}

static const struct of_device_id emu_i2c_ids[] = {
	{ .compatible = "textlcd,emulated-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, emu_i2c_ids);

struct platform_driver emu_i2c_driver = {
	.driver = {
		.name = "lcd-emulator-i2c",
		.of_match_table = emu_i2c_ids,
		.pm = pm_sleep_ptr(&emu_board_pm_ops),
	},
	.probe = emu_i2c_probe,
	.shutdown = emu_i2c_shutdown,
};
