# SPDX-License-Identifier: GPL-2.0
"""A light's fault stays the light's, and its chip is set up as its module's maker does it."""

import contextlib
import os
import time

from e2e.healing import HealingTest
from guest.rig import log, read, suspend, wait_for, write
from guest.wirings import PRODUCTS

GUESTS = ("plain", "newest")
OWN = {name: PRODUCTS[name]
       for name in ("grove-rgb-v4", "grove-rgb-v5", "dfrobot-rgb-v2", "waveshare-mono")}
THROUGH_LEDS = {name: PRODUCTS[name] | dict(kernel_leds=True)
                for name in ("dfrobot-rgb-v1", "display-o-tron")}
WARNING = "The text goes on without its light"
# Its own driver logs this for each try.
SN3218_ERROR = "register write to 0x.. failed"


class DeadLight(HealingTest):
    def test_the_text_goes_on_and_the_light_comes_back(self):
        def check(panel):
            log.clear()
            panel.fault("unplug light")
            write(panel.led / "brightness", "100")
            panel.reset_counters()
            for number in range(8):
                write(panel.dev, f"page {number}")
                self.assertEqual(panel.rows()[0], f"page {number}")
                time.sleep(0.5)
            self.assertEqual(read(panel.sys / "state"), b"ok\n")
            self.assertEqual(panel.state().executed["function_set"], 0)
            self.assertEqual(len(log.lines(WARNING)), 1)
            self.assertEqual(len(log.lines()), 1 + len(log.lines(SN3218_ERROR)))

            panel.fault("plug")
            if panel.board.led_driver:
                # The chip has been reset, and is not ours to wake. It must get its levels.
                wait_for(lambda: 100 in panel.state().light_registers, 5)
            else:
                wait_for(lambda: all(97 <= level <= 103 for level in panel.state().light), 2)
        log.expect(f"{WARNING}|{SN3218_ERROR}")
        self.each(check, OWN | THROUGH_LEDS)

    def test_only_the_light_notices_that_the_whole_module_has_lost_power(self):
        """The controller must get its time to start, and its page."""
        def check(panel):
            write(panel.sys / "refresh_ms", "0")
            write(panel.dev, "before")
            log.clear()
            panel.fault("unplug power")
            with contextlib.suppress(OSError):
                write(panel.dev, "\x1b[L-")
            panel.fault("plug")
            write(panel.dev, "after")
            self.assertEqual((panel.rows()[0], panel.state().backlight), ("after", False))
            self.assertEqual((len(log.lines("is offline")), log.lines(WARNING)), (1, []))
        log.expect("is offline")
        self.each(check, OWN)

    def test_a_dead_light_costs_a_write_nothing(self):
        log.expect(WARNING)
        panel = self.panel(**OWN["waveshare-mono"])
        panel.reset_counters()
        write(panel.dev, "\x1b[2;1Ha")
        healthy = panel.state().i2c_transfers
        panel.fault("unplug light")
        write(panel.dev, "\x1b[L-")
        panel.reset_counters()
        write(panel.dev, "\x1b[2;1Hb")
        self.assertLessEqual(panel.state().i2c_transfers, healthy)

    def test_the_wrong_version_s_line(self):
        log.expect(WARNING)
        panel = self.panel(**PRODUCTS["grove-rgb-v5"],
                           props='hit,light-chip = "pca9633"; hit,light-address = <0x62>;')
        write(panel.dev, "Hello")
        time.sleep(3)
        suspend()
        self.assertEqual(panel.rows()[0], "Hello")
        line, = log.lines(WARNING)
        self.assertIn("no pca9633 answers at 0x62; check the module's version", line)

    def test_a_light_that_has_just_come_back_goes_out_with_the_driver(self):
        log.expect(WARNING)
        panel = self.panel(**OWN["dfrobot-rgb-v2"])
        panel.fault("unplug light")
        write(panel.dev, "\x1b[L-")
        panel.fault("plug")
        # As a chip comes back that has only been cut off the bus, and not reset
        panel.command("light-register", 1, 255)
        self.assertTrue(panel.state().backlight)
        panel.reset_counters()
        panel.unbind()
        time.sleep(2)
        self.assertFalse(panel.state().backlight)


class AnotherDriversChip(HealingTest):
    def test_a_check_up_leaves_it_alone(self):
        panel = self.panel(**THROUGH_LEDS["display-o-tron"])
        write(panel.sys / "refresh_ms", "500")
        panel.reset_counters()
        time.sleep(2)
        self.assertGreater(panel.counter("checkups"), 1)
        self.assertEqual(panel.state().i2c_transfers, 0)

    def fail_for(self, seconds):
        log.expect(f"{WARNING}|{SN3218_ERROR}")
        panel = self.panel(**THROUGH_LEDS["display-o-tron"])
        write(panel.sys / "refresh_ms", "0")
        panel.fault("unplug light")
        write(panel.led / "brightness", "100")
        time.sleep(seconds)
        return panel

    def test_its_errors_do_not_flood_the_log(self):
        panel = self.fail_for(1800)
        # Two tries at once, then after 1, 2, 4 ... 512 seconds, and one after ten minutes
        self.assertEqual(len(log.lines(SN3218_ERROR)), 13)
        panel.fault("plug")
        wait_for(lambda: 100 in panel.state().light_registers, 600, 20)

    def test_a_request_does_not_wait_for_the_next_retry(self):
        for file, request in ("brightness", "100"), ("/dev/lcd0", "\x1b[L+"):
            with self.subTest(request), self.fail_for(1100) as panel:
                panel.fault("plug")
                write(panel.led / file, request)
                wait_for(lambda: 100 in panel.state().light_registers, 1)

    def test_requests_do_not_flood_the_log(self):
        panel = self.fail_for(1100)
        before = len(log.lines(SN3218_ERROR))
        for _ in range(100):
            write(panel.dev, "\x1b[L+")
            time.sleep(0.5)
        self.assertEqual(len(log.lines(SN3218_ERROR)) - before, 5)
        panel.fault("plug")
        wait_for(lambda: 100 in panel.state().light_registers, 60, 2)

    def test_a_pca9633_wakes_when_the_light_is_switched_off_and_on(self):
        panel = self.panel(**THROUGH_LEDS["dfrobot-rgb-v1"])
        self.fill(panel)
        self.assert_heals(panel, "power-cut", visible=True)
        self.assertFalse(panel.state().backlight)
        write(panel.dev, "\x1b[L-")
        write(panel.dev, "\x1b[L+")
        self.assertEqual(panel.state().light, (200, 0, 90))

    def test_binding_its_driver_again_after_a_power_cut(self):
        def check(panel):
            chip, = panel.adapter.glob(f"*-00{panel.board.light_chip.address:x}")
            driver = (chip / "driver").resolve()
            with open(panel.dev, "wb", 0):
                write(driver / "unbind", chip.name)
                self.assertEqual(os.listdir("/sys/class/textlcd"), [])
                self.assertFalse(panel.state().backlight)
            panel.fault("power-cut")
            write(driver / "bind", chip.name)
            wait_for(lambda: os.path.exists("/sys/kernel/debug/textlcd/lcd0/counters"))
            write(panel.dev, "back")
            self.assertEqual((panel.rows()[0], panel.state().backlight), ("back", True))
        self.each(check, THROUGH_LEDS)


class Registers(HealingTest):
    def test_the_current_of_an_sn3193(self):
        """Its register 3 has 0 for 42 mA, 4 for 10, 8 for 5, 12 for 30 and 16 for 17.5."""
        log.expect("the end of hit,light-max-microamp is ignored")
        for options, value in ((dict(new_device="dfrobot-mono"), 4),
                               (dict(new_device="waveshare-mono"), 0), ({}, 0),
                               *((dict(props=f"hit,light-max-microamp = <{limit}>;"), value)
                                 for limit, value in ((5000, 8), (10000, 4), (29999, 16),
                                                      (30000, 12), (50000, 0),
                                                      ("0xffffffff", 0), ("5000 1", 8)))):
            with self.subTest(options), self.panel("aip31068", light="sn3193", **options) as panel:
                self.assertEqual(panel.state().light_registers[3], value)
                self.fill(panel)
                self.assert_heals(panel, "power-cut", visible=True)
                self.assertEqual(panel.state().light_registers[3], value)

    def test_what_earlier_software_left(self):
        for light, left, wanted in (
                # Inverted totem-pole outputs, where the makers choose open drain
                ("pca9633", {0x01: 0x14}, {0x01: 0x00}),
                # Breathing, with every output off
                ("sn3193", {0x01: 0x10, 0x02: 0x20, 0x1D: 0}, {0x01: 0, 0x02: 0, 0x1D: 7})):
            with self.subTest(light), self.panel("aip31068", light=light, bind=False) as panel:
                for register, value in left.items():
                    panel.command("light-register", register, value)
                panel.bind()
                state = panel.state()
                self.assertEqual({key: state.light_registers[key] for key in wanted}, wanted)
                self.assertEqual(set(state.light), {255})
