// SPDX-License-Identifier: GPL-2.0
/* A controller on its own SPI port, which is write-only and has a pin for RS. */

#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/textlcd.h>

#include "../controllers/compatibles.h"
#include "../gpio-line.h"

/* The clock must stay low for 160 ns. */
#define FASTEST_HZ	3000000U

/* The ST7032's hold time for CSB, which covers that of RS */
#define SELECT_HOLD_NS	350

/**
 * struct spi_bus - the port of one panel
 * @bus: the bus
 * @spi: its device
 * @rs: the RS line
 * @rs_level: what that was last set to, or -1
 */
struct spi_bus {
	struct textlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	int rs_level;
};

static struct spi_bus *to_spi_bus(struct textlcd_bus *bus)
{
	return container_of(bus, struct spi_bus, bus);
}

static int set_rs(struct spi_bus *s, bool level)
{
	if (level == s->rs_level)
		return 0;
	s->rs_level = level;
	return textlcd_set_line(s->rs, level);
}

/* Each byte gets its own chip select, whose fall resets the chip's bit counter. */
static int spi_bus_write(struct textlcd_bus *bus, const struct textlcd_op *op, unsigned int count)
{
	struct spi_bus *s = to_spi_bus(bus);
	int err;

	for (; count; count--, op++) {
		err = set_rs(s, op->flags & TEXTLCD_OP_DATA);
		if (err)
			return err;

		/* The chip acts on the eighth rising edge, seven periods after the first. */
		textlcd_bus_wait(bus, bus->write_ns / 8 * 7);
		/* This call copies the byte, which is not in DMA-safe memory. */
		err = spi_write_then_read(s->spi, &op->byte, 1, NULL, 0);
		if (err)
			return err;
		textlcd_bus_busy(bus, op->wait_ns);
	}
	return 0;
}

/* Nothing answers on SPI, so RS is all that there is to reset, or to park. */
static int spi_bus_reset(struct textlcd_bus *bus)
{
	struct spi_bus *s = to_spi_bus(bus);

	s->rs_level = -1;
	return set_rs(s, false);
}

static const struct textlcd_bus_ops spi_bus_ops = {
	.reset = spi_bus_reset,
	.write = spi_bus_write,
	.park = spi_bus_reset,
};

static int set_up_port(struct spi_device *spi)
{
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	int err;

	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cpol and spi-cpha go together, since the chip reads on the rising edge; give both or neither\n");

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, FASTEST_HZ);
	spi->cs_hold = (struct spi_delay) { SELECT_HOLD_NS, SPI_DELAY_UNIT_NSECS };
	err = spi_setup(spi);
	if (err)
		return dev_err_probe(&spi->dev, err,
				     "the SPI controller does not support this mode or spi-max-frequency; change them\n");
	return 0;
}

static int spi_bus_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	struct device *dev = &spi->dev;
	const char *part = device_get_match_data(dev);
	struct spi_bus *s;
	int err;

	if (!part && !id)
		return -ENODEV;

	s = devm_kzalloc(dev, sizeof(*s), GFP_KERNEL);
	if (!s)
		return -ENOMEM;

	err = set_up_port(spi);
	if (err)
		return err;

	s->spi = spi;
	s->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(s->rs))
		return textlcd_line_probe_error(dev, "rs-gpios", 0, PTR_ERR(s->rs));

	s->bus.ops = &spi_bus_ops;
	s->bus.port = TEXTLCD_PORT_SPI;
	s->bus.interface = TEXTLCD_SERIAL;
	s->bus.enable_lines = 1;
	s->bus.clock_hz = spi->max_speed_hz;
	s->bus.write_ns = 8 * ((u32)NSEC_PER_SEC / max(spi->max_speed_hz, 1000U));
	s->bus.wire = spi->controller;
	return devm_textlcd_register_part(dev, &s->bus, part ?: id->name);
}

static const struct of_device_id spi_bus_of_match[] = {
	TEXTLCD_COMPATIBLES(TEXTLCD_OF_ID)
	{ }
};
MODULE_DEVICE_TABLE(of, spi_bus_of_match);

/* The SPI core announces a device by this name, even one from a device tree. */
static const struct spi_device_id spi_bus_ids[] = {
	TEXTLCD_COMPATIBLES(TEXTLCD_BUS_ID)
	{ }
};
MODULE_DEVICE_TABLE(spi, spi_bus_ids);

static struct spi_driver spi_bus_driver = {
	.driver = {
		.name = "textlcd-spi",
		.of_match_table = spi_bus_of_match,
	},
	.id_table = spi_bus_ids,
	.probe = spi_bus_probe,
};
module_spi_driver(spi_bus_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on an SPI bus");
MODULE_LICENSE("GPL");
