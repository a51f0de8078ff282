// SPDX-License-Identifier: GPL-2.0
/* Which of its operations a bus sees, in probes that end in different ways. */

#include <kunit/test.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/textlcd.h>

/**
 * struct counting_bus - a bus that leads nowhere
 * @bus: what the driver sees
 * @attach_result: what its attach operation returns
 * @probe_result: what the registration has returned
 * @attached: calls of attach
 * @detached: calls of detach
 */
struct counting_bus {
	struct textlcd_bus bus;
	int attach_result;
	int probe_result;
	int attached;
	int detached;
};

static int ignore_reset(struct textlcd_bus *bus)
{
	return 0;
}

static int ignore_write(struct textlcd_bus *bus, const struct textlcd_op *ops, unsigned int count)
{
	return 0;
}

static int count_attach(struct textlcd_bus *bus)
{
	struct counting_bus *c = container_of(bus, struct counting_bus, bus);

	c->attached++;
	return c->attach_result;
}

static void count_detach(struct textlcd_bus *bus)
{
	container_of(bus, struct counting_bus, bus)->detached++;
}

static const struct textlcd_bus_ops counting_ops = {
	.reset = ignore_reset,
	.write = ignore_write,
	.attach = count_attach,
	.detach = count_detach,
};

static int counting_probe(struct platform_device *pdev)
{
	static const struct textlcd_model model = { TEXTLCD_HD44780, 16, 2 };
	struct counting_bus *c = *(struct counting_bus **)dev_get_platdata(&pdev->dev);

	c->bus = (struct textlcd_bus){ .ops = &counting_ops, .enable_lines = 1 };
	c->probe_result = devm_textlcd_register(&pdev->dev, &c->bus, &model);
	return c->probe_result;
}

static struct platform_driver counting_driver = {
	.driver = { .name = "textlcd-probe-test", .probe_type = PROBE_FORCE_SYNCHRONOUS },
	.probe = counting_probe,
};

static void probe_and_remove(struct kunit *test, struct counting_bus *c,
			     const struct property_entry *properties)
{
	const struct platform_device_info info = {
		.name = counting_driver.driver.name,
		.id = PLATFORM_DEVID_NONE,
		.data = &c,
		.size_data = sizeof(struct counting_bus *),
		.properties = properties,
	};

	KUNIT_ASSERT_EQ(test, platform_driver_register(&counting_driver), 0);
	platform_device_unregister(platform_device_register_full(&info));
	platform_driver_unregister(&counting_driver);
}

static void probe_that_succeeds_detaches_at_removal(struct kunit *test)
{
	struct counting_bus c = {};

	probe_and_remove(test, &c, NULL);
	KUNIT_EXPECT_EQ(test, c.probe_result, 0);
	KUNIT_EXPECT_EQ(test, c.attached, 1);
	KUNIT_EXPECT_EQ(test, c.detached, 1);
}

static void probe_that_is_deferred_does_not_detach(struct kunit *test)
{
	static const struct software_node absent_chip = { .name = "textlcd-absent-chip" };
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_REF("reset-gpios", &absent_chip, 0, 0),
		{}
	};
	struct counting_bus c = {};

	KUNIT_ASSERT_EQ(test, software_node_register(&absent_chip), 0);
	probe_and_remove(test, &c, properties);
	software_node_unregister(&absent_chip);
	KUNIT_EXPECT_EQ(test, c.probe_result, -EPROBE_DEFER);
	KUNIT_EXPECT_EQ(test, c.attached, 0);
	KUNIT_EXPECT_EQ(test, c.detached, 0);
}

static void probe_that_cannot_attach_does_not_detach(struct kunit *test)
{
	struct counting_bus c = { .attach_result = -ENODEV };

	probe_and_remove(test, &c, NULL);
	KUNIT_EXPECT_EQ(test, c.probe_result, -ENODEV);
	KUNIT_EXPECT_EQ(test, c.detached, 0);
}

static struct kunit_case probe_cases[] = {
	KUNIT_CASE(probe_that_succeeds_detaches_at_removal),
	KUNIT_CASE(probe_that_is_deferred_does_not_detach),
	KUNIT_CASE(probe_that_cannot_attach_does_not_detach),
	{}
};

static struct kunit_suite probe_suite = {
	.name = "textlcd-probe",
	.test_cases = probe_cases,
};

kunit_test_suite(probe_suite);
