# SPDX-License-Identifier: GPL-2.0
"""From a boot with the shipped overlays to the power-off."""

import os
from glob import glob

from guest.rig import PanelTest, read, sh, write

BOOT_TREE = "boot.dts"
BOOT_OVERLAYS = ("textlcd-gpio", "textlcd-i2c", "textlcd-st7032")
LAST_WORDS = (r"on-gpio: row 0 \| {16}\|", r"on-gpio: \w+, 0 violations",
              r"at-3e: row 0 \| {16}\|", r"at-3e: \w+, 0 violations",
              r"at-27: row 0 \| {16}\|", r"at-27: dark, 0 violations",
              r"at-3f: row 0 \|Switched off +\|", r"at-3f: row 1 \|Safe to unplug +\|",
              r"at-3f: lit, 0 violations")


class Boot(PanelTest):
    def test_overlays_aliases_and_module_loading(self):
        panels = {label: self.watch(label) for label in ("on-gpio", "at-27", "at-3e", "at-3f",
                                                         "plate")}
        # As udev would
        for file in glob("/sys/bus/platform/devices/*display*/modalias") + \
                glob("/sys/bus/i2c/devices/*/modalias"):
            sh(f"modprobe '{read(file).decode().strip()}'")

        # 7 is fixed by an alias, and so is 1, although its node is disabled.
        names = sorted(os.listdir("/sys/class/textlcd"))
        self.assertEqual(names, ["lcd0", "lcd2", "lcd3", "lcd4", "lcd7"])
        for name in names:
            sh(f"echo {name} > /dev/{name}")
        self.assertEqual(sorted(panel.rows()[0] for panel in panels.values()), names)
        self.assertEqual(panels["at-3f"].rows()[0], "lcd7")

        # None of this may spoil the last page.
        write("/sys/class/textlcd/lcd7/direction", "rtl")
        write("/dev/lcd7", "\x1b[Ld\x1b[LL\x1b[L-")
        for led in glob("/sys/class/leds/lcd*"):
            write(f"{led}/trigger", "timer")
