# SPDX-License-Identifier: GPL-2.0
"""A reboot leaves the last page too, also while an alert with a marquee shows."""

from guest.rig import PanelTest, sh

BOOT_TREE = "boot.dts"
SHUTDOWN = "reboot"
LAST_WORDS = (r"at-3f: row 0 \|Switched off +\|", r"at-3f: lit, 0 violations", "Restarting system",
              # Other software cannot use an MCP23017 whose BANK bit is set.
              r"plate: IOCON is 0x00", r"plate: dark, 0 violations")


class Reboot(PanelTest):
    def test_busy_display(self):
        panel = self.watch("at-3f")
        sh("modprobe textlcd-i2c; cd /sys/class/textlcd/lcd7; echo marquee > overflow;"
           "printf %040d 0 > /dev/lcd7-alert; echo 1 > scroll_step_ms;"
           "echo 0 > scroll_pause_ms; echo 600000 > alert_ms")
        self.assertIn("0", panel.rows()[0])
