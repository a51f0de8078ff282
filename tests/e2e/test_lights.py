# SPDX-License-Identifier: GPL-2.0
"""Backlights that dim or have colours, and the timeout of any backlight."""

import errno
import time

from e2e.healing import HealingTest, finish_checkups
from guest.rig import read, write
from guest.wirings import PRODUCTS

GUESTS = ("plain", "newest", "newest-rt")
COLOUR = {name: PRODUCTS[name] for name in (
    "grove-rgb-v4", "grove-rgb-v5", "dfrobot-rgb-v1", "dfrobot-rgb-v2", "display-o-tron")}
COLOUR["a PCA9633 through leds"] = PRODUCTS["waveshare-rgb"] | dict(kernel_leds=True)
DIMMABLE = {"waveshare-mono": PRODUCTS["waveshare-mono"],
            "PWM": dict(wiring="gpio4", light="pwm"),
            "PWM, active low": dict(wiring="gpio4", light="pwm", backlight_active_low=True),
            "PWM beside a backpack": dict(wiring="i2c", light="pwm")}
SWITCHED = {"GPIO": dict(wiring="gpio4"), "PCF8574": dict(wiring="i2c"),
            "adafruit": PRODUCTS["adafruit"]}
PLATE = {"adafruit-plate": PRODUCTS["adafruit-plate"]}
OLAT = 10


class LightTest(HealingTest):
    def assert_light(self, panel, *levels):
        """Check every zone. The SGM31323 has only 192 steps, so a dimmed level may be 3 out."""
        time.sleep(0.1)
        light = panel.state().light
        wanted = levels * (len(light) // len(levels))
        self.assertEqual([want if 0 < want < 255 and abs(got - want) <= 3 else got
                          for got, want in zip(light, wanted)], list(wanted))


class Levels(LightTest):
    def test_dimming(self):
        def dim(panel):
            self.assertEqual(read(panel.led / "max_brightness"), b"255\n")
            self.assert_light(panel, 255)
            for level in 0, 128, 255, 30:
                write(panel.led / "brightness", str(level))
                self.assert_light(panel, level)
            for sequence, level in ("\x1b[L-", 0), ("\x1b[L+", 30):
                write(panel.dev, sequence)
                self.assert_light(panel, level)
                self.assertEqual(int(read(panel.led / "brightness")), level)
        self.each(dim, DIMMABLE | COLOUR)

    def test_colours(self):
        def mix(panel):
            self.assertEqual(read(panel.led / "multi_index"), b"red green blue\n")
            for colour in (255, 0, 0), (0, 255, 0), (0, 0, 255), (200, 100, 50):
                write(panel.led / "multi_intensity", " ".join(map(str, colour)))
                self.assert_light(panel, *colour)
            write(panel.led / "brightness", "128")
            self.assert_light(panel, 100, 50, 25)
        self.each(mix, COLOUR)

    def test_an_intensity_above_the_maximum_is_the_maximum(self):
        panel = self.panel("aip31068", light="dfrobot-rgb2")
        write(panel.led / "multi_intensity", "256 1000 50")
        self.assert_light(panel, 255, 255, 50)
        write(panel.led / "brightness", "128")
        self.assert_light(panel, 128, 128, 25)

    def test_the_plate_s_eight_colours(self):
        panel = self.panel(**PRODUCTS["adafruit-plate"])
        self.assertEqual(read(panel.led / "max_brightness"), b"1\n")
        self.assert_light(panel, 255)
        for number in range(8):
            colour = [number >> bit & 1 for bit in range(3)]
            write(panel.led / "multi_intensity", " ".join(map(str, colour)))
            write(panel.dev, f"colour {number}")
            self.assert_light(panel, *(255 * part for part in colour))
            self.assertEqual(panel.rows()[0], f"colour {number}")

    def test_sainsmart_s_copy_of_the_plate_is_lit_with_any_colour(self):
        """Its light is on A5, which must never be driven high: it is spare on the original."""
        panel = self.panel(**PRODUCTS["adafruit-plate"], emulator="colour-lines = <5 5 5>;")
        self.assert_light(panel, 255)
        for colour in "0 0 0", "1 0 0", "0 1 0", "0 0 1", "1 1 1":
            write(panel.led / "multi_intensity", colour)
            self.assert_light(panel, 255 * ("1" in colour))
            self.assertFalse(panel.state().expander[OLAT] & 1 << 5)

        self.fill(panel)
        self.assert_heals(panel, "power-cut", visible=True)
        finish_checkups(panel, 2)
        self.assertEqual(panel.state().changes["backlight"], 0)
        panel.unbind()
        self.assert_light(panel, 0)

    def test_a_new_colour_leaves_off_what_an_escape_switched_off(self):
        panel = self.panel("aip31068", light="dfrobot-rgb2")
        write(panel.dev, "\x1b[L-")
        write(panel.led / "multi_intensity", "10 20 30")
        time.sleep(0.2)
        self.assertEqual(panel.state().light, (0, 0, 0))
        write(panel.dev, "\x1b[L+")
        self.assertEqual(panel.state().light, (10, 20, 30))

    def test_a_switched_light_has_one_level_and_no_colour(self):
        def check(panel):
            self.assertEqual(read(panel.led / "max_brightness"), b"1\n")
            self.assertFalse((panel.led / "multi_intensity").exists())
            for level in 0, 1:
                write(panel.led / "brightness", str(level))
                self.assert_light(panel, 255 * level)
        self.each(check, SWITCHED | {"MCP23017": dict(wiring="mcp23017",
                                                      pins=(0, 1, 2, 11, 4, 5, 6, 7))})

    def test_a_light_chip_is_set_up_again_after_a_power_cut(self):
        def cut(panel):
            self.fill(panel)
            self.assert_heals(panel, "power-cut", visible=True)
        self.each(cut, {name: board for name, board in COLOUR.items()
                        if not board.get("kernel_leds")}
                  | {"waveshare-mono": DIMMABLE["waveshare-mono"]})

    def test_a_module_without_a_light_has_no_led(self):
        self.assertFalse(self.panel("aip31068").led.exists())


class Timeout(LightTest):
    def lit(self, panel, after):
        time.sleep(after)
        return panel.state().backlight

    def test_off_when_idle_and_on_at_a_change(self):
        def idle(panel):
            self.assertEqual(read(panel.sys / "backlight_timeout_ms"), b"0\n")
            write(panel.sys / "refresh_ms", "300")
            write(panel.sys / "backlight_timeout_ms", "1000")
            before = panel.state().light
            for text in "one", "two":
                write(panel.dev, text)
                self.assertTrue(self.lit(panel, 0.8))
            self.assertFalse(self.lit(panel, 0.4))
            self.assertFalse(self.lit(panel, 2))
            write(panel.dev, "three")
            self.assertTrue(self.lit(panel, 0.1))
            self.assertEqual(panel.state().light, before)
        self.each(idle, SWITCHED | PLATE | {"PWM": DIMMABLE["PWM"]}
                  | {name: COLOUR[name] for name in ("grove-rgb-v4", "grove-rgb-v5")})

    def idle_panel(self):
        panel = self.panel("i2c", light="pwm")
        write(panel.led / "brightness", "40")
        write(panel.sys / "backlight_timeout_ms", "500")
        write(panel.dev, "same")
        self.assertFalse(self.lit(panel, 0.7))
        return panel

    def test_the_same_page_again_is_no_change(self):
        panel = self.idle_panel()
        write(panel.dev, "same")
        self.assertFalse(self.lit(panel, 0.1))
        write(panel.dev, "other")
        self.assert_light(panel, 40)

    def test_a_light_that_the_user_switched_off_stays_off(self):
        panel = self.idle_panel()
        write(panel.led / "brightness", "0")
        time.sleep(0.1)
        write(panel.dev, "other")
        self.assertFalse(self.lit(panel, 0.1))

    def test_zero_is_never(self):
        panel = self.idle_panel()
        write(panel.sys / "backlight_timeout_ms", "0")
        self.assert_light(panel, 40)
        self.assertTrue(self.lit(panel, 60))

    def test_bad_values(self):
        panel = self.idle_panel()
        for value in "-1", "soon", "1.5", "99999999999":
            with self.subTest(value), self.fails_with(errno.EINVAL):
                write(panel.sys / "backlight_timeout_ms", value)
        self.assertEqual(read(panel.sys / "backlight_timeout_ms"), b"500\n")
