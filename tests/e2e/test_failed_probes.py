# SPDX-License-Identifier: GPL-2.0
"""A probe fails at every step, and a write needs no memory."""

import contextlib
import errno
import os

from guest.rig import PanelTest, log, wait_for, write

TIMEOUT = 900
FOLDERS = ("/sys/class/textlcd", "/sys/class/textlcd_alert", "/sys/class/leds",
           "/sys/kernel/debug/textlcd", "/dev")


class FailedProbes(PanelTest):
    def nothing_is_left(self):
        self.assertEqual([(folder, name) for folder in FOLDERS for name in os.listdir(folder)
                          if name.startswith("lcd")], [])

    def every_allocation_may_fail(self, **options):
        # How the driver core, kobjects and debugfs each say that memory has run out
        log.expect(r"driver_sysfs_add failed|error:? -12|can not set name|out of free dentries")
        # And the input and I2C cores. To them, a device whose name was not stored is invalid.
        if options["wiring"] in ("mcp23017", "aip31068"):
            log.expect(r"unable to allocate poller|Failed to register i2c client|error:? -22")
        write("/sys/kernel/debug/failslab/ignore-gfp-wait", "N")
        write("/sys/kernel/debug/failslab/verbose", "0")
        # Each probe paints its panel, so give it little to do.
        with self.panel(size="8x2", props='hit,boot-message = "";', **options) as panel:
            driver, name = (panel.device / "driver").resolve(), panel.device.name.encode()
            failures = self.fail_each_allocation(panel, driver, name)
            self.assertGreater(failures, 10)
            write("/dev/lcd0", "alive")
            self.assertEqual(panel.rows(), ["alive", ""])

    def test_allocations_on_gpio(self):
        self.every_allocation_may_fail(wiring="gpio8", reset=True)

    def test_allocations_on_a_pcf8574(self):
        self.every_allocation_may_fail(wiring="i2c")

    def test_allocations_on_an_mcp23017_with_buttons(self):
        self.every_allocation_may_fail(wiring="mcp23017", clock=400_000)

    def test_allocations_with_a_light_chip(self):
        self.every_allocation_may_fail(wiring="aip31068", light="dfrobot-rgb2")

    def test_allocations_with_leds(self):
        self.every_allocation_may_fail(wiring="aip31068", light="pca9633", kernel_leds=True)

    def test_allocations_on_spi_with_a_pwm(self):
        self.every_allocation_may_fail(wiring="spi", light="pwm")

    def fail_each_allocation(self, panel, driver, name):
        failures = 0
        with open(driver / "bind", "wb", 0) as bind, open("/proc/self/fail-nth", "r+b", 0) as nth:
            for number in range(1, 1000):
                if panel.bound:
                    write(driver / "unbind", name)
                self.nothing_is_left()
                nth.write(b"%d" % number)
                with contextlib.suppress(OSError):
                    bind.write(name)
                unspent = int(os.pread(nth.fileno(), 20, 0))
                nth.write(b"0")
                if unspent:
                    return failures
                failures += not panel.bound
        self.fail("the probe never ran out of allocations")

    def test_writing_allocates_nothing(self):
        write("/sys/kernel/debug/failslab/ignore-gfp-wait", "N")
        for wiring in "gpio4", "i2c":
            with self.panel(wiring) as panel, open(panel.dev, "wb", 0) as lcd:
                with open("/proc/self/fail-nth", "r+b", 0) as nth:
                    nth.write(b"1000")
                    lcd.write("Zażółć\n".encode() * 1000)
                    unspent = int(os.pread(nth.fileno(), 20, 0))
                    nth.write(b"0")
                self.assertEqual(unspent, 1000)

    def test_an_open_may_run_out_of_memory(self):
        """The guest's last check finds what such an open has leaked."""
        write("/sys/kernel/debug/failslab/ignore-gfp-wait", "N")
        write("/sys/kernel/debug/failslab/verbose", "0")
        panel = self.panel()
        for path in map(bytes, (panel.dev, panel.alert)):
            errors = []
            with open("/proc/self/fail-nth", "r+b", 0) as nth:
                for number in range(1, 12):
                    nth.write(b"%d" % number)
                    try:
                        os.close(os.open(path, os.O_WRONLY))
                    except OSError as error:
                        errors.append(error.errno)
                    nth.write(b"0")
            self.assertEqual(set(errors), {errno.ENOMEM})
            write(path, "alive")
            self.assertEqual(panel.rows(), ["alive", ""])

    def test_bus_may_fail_at_any_point(self):
        log.expect("no backpack answers|probe with driver")
        with self.panel("i2c") as panel:
            driver, name = (panel.device / "driver").resolve(), panel.device.name
            write(driver / "unbind", name)
            for position in range(0, 90, 5):
                panel.fault("nack", position, 2)
                with self.assertRaises(OSError):
                    write(driver / "bind", name)
                self.nothing_is_left()
            panel.fault("nack", 30)
            write(driver / "bind", name)

    def test_deferred_until_the_supply_is_there(self):
        # The old regulator is freed in the background, and the new one has its name.
        log.expect("debugfs: Directory .* already present")
        regulator = "/sys/bus/platform/drivers/reg-fixed-voltage"
        panel = self.panel(supply=True)
        driver = (panel.device / "driver").resolve()
        write(f"{regulator}/unbind", f"{panel.label}-supply")
        self.assertFalse(panel.bound or panel.state().powered)
        with self.assertRaises(OSError):
            write(driver / "bind", panel.device.name)
        self.nothing_is_left()

        write(f"{regulator}/bind", f"{panel.label}-supply")
        wait_for(lambda: os.path.exists("/dev/lcd0"))
        write("/dev/lcd0", "alive")
        self.assertEqual(panel.rows(), ["alive", ""])
