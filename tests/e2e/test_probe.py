# SPDX-License-Identifier: GPL-2.0
"""A wrong device tree or a silent backpack fails the probe with one useful line."""

import os

from guest.rig import PanelTest, log, write

GPIO_FAULTS = (
    (dict(delete=["display-width-chars"]), "display-width-chars is missing; add it"),
    (dict(delete=["display-height-chars"]), "display-height-chars is missing; add it"),
    (dict(props="display-height-chars = <5>;"), "display-height-chars must be .* 1 to 4"),
    (dict(props="display-width-chars = <0>;"), "display-width-chars must be .* 1 to 80"),
    (dict(props="display-width-chars = <16 2>;"), "display-width-chars must be one number"),
    (dict(props="display-width-chars = <41>;"), "display-width-chars is more than"),
    (dict(delete=["data-gpios"]), "data-gpios needs 4 lines"),
    (dict(props="data-gpios = <&gpio 4 0>, <&gpio 5 0>;"), "data-gpios needs 4 lines"),
    (dict(delete=["enable-gpios"]), "enable-gpios needs 1 line"),
    (dict(delete=["rs-gpios"]), "rs-gpios is missing"),
    (dict(props="rs-gpios = <&gpio 4 0>;"), r"cannot get data-gpios \(GPIO 4\); name a free"),
    (dict(props="backlight-gpios = <&gpio 4 0>;"), r"cannot get backlight-gpios \(GPIO 4\)"),
    (dict(props="reset-gpios = <&gpio 5 0>;"), r"cannot get reset-gpios \(GPIO 5\)"),
    (dict(props="enable-gpios = <&gpio 10 0>, <&gpio 11 0>;"), "enable-gpios has two .*give one"),
    (dict(size="40x4", props="enable-gpios = <&gpio 10 0>;"), "a second enable-gpios line"),
    (dict(size="24x4", delete=["hit,four-line-mode"]), "or hit,four-line-mode"),
    (dict(props="hit,four-line-mode;"), "hit,four-line-mode needs"),
    (dict(size="20x4", compatible="sitronix,st7032", props="hit,four-line-mode;"),
     "hit,four-line-mode sets"),
    (dict(props="hit,split-line;"), "hit,split-line needs one row"),
    (dict(props="hit,row-offsets = <0 8>;"), "hit,row-offsets makes rows overlap"),
    (dict(props="hit,row-offsets = <0 1 2 3 4>;"), "hit,row-offsets needs one address"),
    (dict(props='hit,character-rom = "a01";'), "hit,character-rom must be a00, "),
    (dict(props="hit,cgram-glyphs = <9>;"), "hit,cgram-glyphs must be .* 0 to 8"),
    (dict(props="hit,oscillator-hz = <270>;"), "hit,oscillator-hz must be"),
    (dict(props="hit,boot-message;"), "hit,boot-message must be a string"),
    (dict(rw=False, props="hit,read-enable;"), "hit,read-enable needs rw-gpios"),
    (dict(props="sitronix,contrast = <30>;"), "sitronix,contrast needs compatible"),
)
I2C_FAULTS = (
    (dict(props="hit,backpack-pins = <0 1 2>;"), "hit,backpack-pins must name each"),
    (dict(props="hit,backpack-pins = <0 0 2 3 4 5 6 7>;"), "hit,backpack-pins must name each"),
    (dict(props="hit,backpack-pins = <0 1 2 3 4 5 6 99>;"), "hit,backpack-pins must name each"),
    (dict(size="40x4", props="hit,read-enable;"), "hit,read-enable needs the R/W pin"),
    (dict(emulator="address = <0x3f>;"), "no backpack answers at 0x27; .* 0x27 and 0x3f"),
    (dict(smbus=0x0018_0000), "the adapter cannot"),
)
NATIVE_FAULTS = (
    (dict(props="hit,read-enable;"), "hit,read-enable cannot work"),
    (dict(props="sitronix,contrast = <64>;"), "sitronix,contrast must be .* 0 to 63"),
    (dict(props="sitronix,frame-rate = <183>;"), "sitronix,frame-rate must be .* 0 to 7"),
    (dict(emulator="address = <0x3c>;"), "no controller answers at 0x3e"),
    (dict(max_write=1), "the adapter cannot send two bytes"),
)


class Refusals(PanelTest):
    def refused(self, wiring, faults):
        # The driver core adds a line of its own, with the error's number.
        core = "probe with driver textlcd-.* failed"
        log.expect(core)
        for options, pattern in faults:
            log.expect(pattern)
            log.clear()
            with self.subTest(pattern), self.panel(wiring, **options) as panel:
                self.assertFalse(panel.bound)
                ours = [line for line in log.lines("^textlcd") if line not in log.lines(core)]
                self.assertEqual(len(ours), 1, ours)
                self.assertRegex(ours[0], pattern)
                self.assertEqual(os.listdir("/sys/class/textlcd"), [])
                self.assertEqual(panel.state().counts["strobes"], 0)

    def test_gpio(self):
        self.refused("gpio4", GPIO_FAULTS)

    def test_backpack(self):
        self.refused("i2c", I2C_FAULTS)

    def test_native_port(self):
        self.refused("st7032-i2c", NATIVE_FAULTS)

    def test_in_tree_buffer_width(self):
        panel = self.panel("gpio4", "16x4", compatible="hit,hd44780",
                           props="internal-buffer-width = <20>;",
                           emulator="row-offsets = <0x00 0x40 0x14 0x54>;")
        write(panel.dev, "a\nb\nc\nd")
        self.assertEqual(panel.rows(), list("abcd"))
