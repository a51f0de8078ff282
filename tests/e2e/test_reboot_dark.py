# SPDX-License-Identifier: GPL-2.0
"""The last page is lit after the light has timed out, even if it is no change of the text."""

from guest.rig import PanelTest, sh, wait_for

GUESTS = ("plain",)
BOOT_TREE = "boot.dts"
LAST_WORDS = (r"at-3f: row 0 \|Switched off +\|", r"at-3f: lit, 0 violations")


class PowerOff(PanelTest):
    def test_after_a_timeout(self):
        panel = self.watch("at-3f")
        sh("modprobe textlcd-i2c; printf 'Switched off\\nSafe to unplug' > /dev/lcd7;"
           "echo 1 > /sys/class/textlcd/lcd7/backlight_timeout_ms")
        wait_for(lambda: not panel.state().backlight)
