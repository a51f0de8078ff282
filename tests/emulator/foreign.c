// SPDX-License-Identifier: GPL-2.0
/*
 * Someone else's chip on the I2C bus, which acknowledges everything and counts what
 * it is sent. It may also act as a GPIO expander, such as a relay board has.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/string.h>

#include "emulator.h"
#include "panel.h"

enum { PCA9554_INPUT, PCA9554_OUTPUT, PCA9554_POLARITY, PCA9554_DIRECTION, PCA9554_REGISTERS };

/**
 * struct emu_foreign - the chip
 * @target: its place on the bus
 * @written: data bytes written to it
 * @reads: messages that read it
 * @probes: messages that wrote nothing after the address
 * @registers: a PCA9554's; a PCF8574's latch is its PCA9554_OUTPUT
 * @pointer: a PCA9554's command byte
 * @grounded: the pins that something outside holds low
 */
struct emu_foreign {
	struct emu_target target;
	u32 written, reads, probes;
	u8 registers[PCA9554_REGISTERS];
	u8 pointer;
	u8 grounded;
};

static struct emu_foreign *to_foreign(struct emu_target *target)
{
	return container_of(target, struct emu_foreign, target);
}

static bool foreign_start(struct emu_target *target, bool read, u64 now)
{
	struct emu_foreign *chip = to_foreign(target);

	if (read)
		chip->reads++;
	else
		chip->probes++;
	return true;
}

static void foreign_write(struct emu_target *target, u8 byte, u64 now)
{
	struct emu_foreign *chip = to_foreign(target);

	chip->probes -= !target->position;
	chip->written++;
}

static u8 foreign_read(struct emu_target *target, u64 now)
{
	return 0x5a;
}

static void pcf8574_write(struct emu_target *target, u8 byte, u64 now)
{
	foreign_write(target, byte, now);
	to_foreign(target)->registers[PCA9554_OUTPUT] = byte;
}

static u8 pcf8574_read(struct emu_target *target, u64 now)
{
	struct emu_foreign *chip = to_foreign(target);

	return chip->registers[PCA9554_OUTPUT] & ~chip->grounded;
}

/* The datasheet has only the command bytes 0 to 3. This model ignores the upper bits. */
static void pca9554_write(struct emu_target *target, u8 byte, u64 now)
{
	struct emu_foreign *chip = to_foreign(target);

	foreign_write(target, byte, now);
	if (!target->position)
		chip->pointer = byte % PCA9554_REGISTERS;
	else if (chip->pointer != PCA9554_INPUT)
		chip->registers[chip->pointer] = byte;
}

/* The pointer does not advance, and an input has a pull-up. */
static u8 pca9554_read(struct emu_target *target, u64 now)
{
	struct emu_foreign *chip = to_foreign(target);
	const u8 *registers = chip->registers;
	u8 pins = (registers[PCA9554_OUTPUT] | registers[PCA9554_DIRECTION]) & ~chip->grounded;

	if (chip->pointer != PCA9554_INPUT)
		return registers[chip->pointer];
	return pins ^ (registers[PCA9554_POLARITY] & registers[PCA9554_DIRECTION]);
}

static const struct {
	const char *name;
	struct emu_target_ops ops;
} kinds[] = {
	{ "other", { .start = foreign_start, .write = foreign_write, .read = foreign_read } },
	{ "pcf8574", { .start = foreign_start, .write = pcf8574_write, .read = pcf8574_read } },
	{ "pca9554", { .start = foreign_start, .write = pca9554_write, .read = pca9554_read } },
};

static const struct emu_target_ops *find_kind(struct fwnode_handle *node)
{
	const char *name = kinds[0].name;

	fwnode_property_read_string(node, "kind", &name);
	for (int i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strcmp(kinds[i].name, name))
			return &kinds[i].ops;
	return NULL;
}

/* With "held", the I2C core's dummy driver is bound to it, so the adapter must exist by now. */
int emu_foreign_add(struct device *dev, struct fwnode_handle *node, struct emu_board *board)
{
	struct emu_foreign *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	struct dentry *dir;

	if (!chip)
		return -ENOMEM;
	chip->registers[PCA9554_OUTPUT] = 0xff;
	chip->registers[PCA9554_DIRECTION] = 0xff;
	chip->target.ops = find_kind(node);
	if (!chip->target.ops)
		return dev_err_probe(dev, -EINVAL, "%pfwP: unknown kind\n", node);
	if (fwnode_property_read_u32(node, "address", &chip->target.address))
		return dev_err_probe(dev, -EINVAL, "%pfwP: address is needed\n", node);
	emu_board_lock(board);
	list_add_tail(&chip->target.node, &board->targets);
	emu_board_unlock(board);

	dir = emu_add_folder(dev, node);
	if (IS_ERR(dir))
		return PTR_ERR(dir);
	debugfs_create_u32("written", 0444, dir, &chip->written);
	debugfs_create_u32("reads", 0444, dir, &chip->reads);
	debugfs_create_u32("probes", 0444, dir, &chip->probes);
	debugfs_create_u8("output", 0644, dir, &chip->registers[PCA9554_OUTPUT]);
	debugfs_create_u8("polarity", 0644, dir, &chip->registers[PCA9554_POLARITY]);
	debugfs_create_u8("direction", 0644, dir, &chip->registers[PCA9554_DIRECTION]);
	debugfs_create_u8("pointer", 0644, dir, &chip->pointer);
	debugfs_create_u8("grounded", 0644, dir, &chip->grounded);
	if (!fwnode_property_present(node, "held"))
		return 0;
	return PTR_ERR_OR_ZERO(devm_i2c_new_dummy_device(dev, board->adapter,
							 chip->target.address));
}
