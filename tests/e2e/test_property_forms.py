# SPDX-License-Identifier: GPL-2.0
"""No property in a wrong form passes silently: the log names it, whether the display works or not.

A form that the first release took is still taken, since somebody's tree may have it.
"""

from guest.rig import PanelTest, log, write

GUESTS = ("plain",)
TIMEOUT = 900
WORKS, REFUSED = True, False

GPIO = dict(wiring="gpio4")
SITRONIX = dict(wiring="st7032-i2c")
LIGHT_CHIP = dict(wiring="aip31068", light="sn3193")


def forms(right, *, empty, longer, **others):
    """Return each wrong value as source, and whether the display works with it."""
    sources = dict(zero="<0>", number="<1>", byte="[01]", text='"yes"', cut=right[:-3] + ">",
                   stray_byte=f"{right}, [00]")
    return {"": empty, f" = {right}, {right}": longer,
            **{f" = {sources[kind]}": works for kind, works in others.items()}}


def number(value):
    return forms(f"<{value}>", empty=REFUSED, longer=REFUSED, byte=REFUSED, text=REFUSED)


def word(value):
    return forms(f'"{value}"', empty=REFUSED, longer=WORKS, number=REFUSED, byte=REFUSED)


def lines(*numbers, optional=False, longer=WORKS):
    right = ", ".join(f"<&gpio {line} 0>" for line in numbers)
    return forms(right, empty=optional, zero=optional, longer=longer, cut=REFUSED, text=REFUSED,
                 stray_byte=WORKS)


FLAG = {" = <0>": WORKS, " = <1>": WORKS, ' = "false"': WORKS}
MESSAGE = forms('"Hi"', empty=REFUSED, longer=WORKS, number=WORKS, byte=REFUSED)
# All of the binding's but compatible, reg and spi-*, which the kernel reads before the probe
PROPERTIES = {
    "data-gpios": (GPIO, lines(4, 5, 6, 7, longer=REFUSED)),
    "enable-gpios": (GPIO, lines(10, longer=REFUSED)),
    "rs-gpios": (GPIO, lines(8)),
    "rw-gpios": (GPIO, lines(9)),
    "backlight-gpios": (GPIO, lines(12, optional=True)),
    "reset-gpios": (GPIO, lines(13, optional=True)),
    "pwms": (GPIO | dict(light="pwm"), forms("<&pwm 2 1000000 0>", empty=REFUSED, longer=WORKS,
                                             zero=REFUSED, cut=REFUSED, text=REFUSED)),
    "leds": (GPIO | dict(backlight=False), {"": REFUSED, " = <0>": REFUSED, " = [01]": REFUSED,
                                            ' = "yes"': REFUSED}),
    "vdd-supply": (GPIO, {"": WORKS, " = <0>": WORKS, ' = "yes"': WORKS, " = [01]": WORKS}),
    "hit,light-chip": (LIGHT_CHIP, word("sn3193")),
    "hit,light-address": (LIGHT_CHIP, forms("<0x6b>", empty=WORKS, longer=WORKS, byte=WORKS,
                                            text=REFUSED, stray_byte=WORKS)),
    "hit,light-max-microamp": (LIGHT_CHIP, number(5000) | {" = <5000>, <5000>": WORKS}),
    "display-width-chars": (GPIO, number(16)),
    "display-height-chars": (GPIO, number(2)),
    "internal-buffer-width": (GPIO, number(40)),
    "hit,expander": (dict(wiring="i2c"), word("pcf8574")),
    "hit,backpack-pins": (dict(wiring="i2c"), number("0 1 2 3 4 5 6 7")),
    "hit,backlight-active-low": (dict(wiring="i2c"), FLAG),
    "hit,oscillator-hz": (GPIO, number(270_000)),
    "hit,read-enable": (GPIO, FLAG),
    "hit,split-line": (GPIO | dict(size="16x1", split=True), FLAG),
    "hit,four-line-mode": (GPIO | dict(size="24x4"), FLAG),
    "hit,row-offsets": (GPIO, number("0 0x40")),
    "hit,character-rom": (GPIO, word("a00")),
    "hit,cgram-glyphs": (GPIO, number(8)),
    "hit,boot-message": (GPIO, MESSAGE),
    "hit,shutdown-message": (GPIO, MESSAGE),
    "hit,keep-at-shutdown": (GPIO, FLAG),
    "sitronix,booster": (SITRONIX | dict(low_voltage=True), FLAG),
    "sitronix,contrast": (SITRONIX, number(30)),
    "sitronix,follower-ratio": (SITRONIX, number(2)),
    "sitronix,quarter-bias": (SITRONIX, FLAG),
    "sitronix,frame-rate": (SITRONIX, number(4)),
}


class Forms(PanelTest):
    def check(self, name, board, value, works):
        log.clear()
        with self.subTest(name + value), self.panel(**board, props=f"{name}{value};") as panel:
            ours = [line for line in log.lines("^textlcd") if "probe with driver" not in line]
            self.assertEqual((panel.bound, len(ours)), (works, 1), ours)
            self.assertIn(name, ours[0])
            self.assertNotIn("is missing", ours[0])
            self.assertEqual("ignored" in ours[0], works, ours)
            if works:
                write(panel.dev, "works")
                self.assertEqual(panel.rows()[0], "works")

    def test_each_property_in_each_wrong_form(self):
        # The device-tree and PWM cores remark on some of them too.
        log.expect("^textlcd|^OF: |can't parse")
        for name, (board, values) in PROPERTIES.items():
            for value, works in values.items():
                self.check(name, board, value, works)

    def test_a_property_that_this_wiring_has_no_use_for(self):
        log.expect("is ignored")
        for board in GPIO, SITRONIX, dict(wiring="spi"):
            self.check("hit,backlight-active-low", board, "", WORKS)
            self.check("hit,backpack-pins", board, " = <0 1 2 3 4 5 6 7>", WORKS)
            self.check("hit,light-address", board, " = <0x62>", WORKS)
            self.check("hit,light-max-microamp", board, " = <5000>", WORKS)
        self.check("hit,expander", GPIO, ' = "pcf8574"', WORKS)
