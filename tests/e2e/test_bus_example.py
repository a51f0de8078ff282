# SPDX-License-Identifier: GPL-2.0
"""examples/bus, which uses only names that the first release of linux/textlcd.h had."""

from e2e.healing import finish_checkups
from guest.rig import PanelTest, modprobe, sh, write

GUESTS = ("plain", "newest")


class Example(PanelTest):
    def test_it_is_a_whole_display(self):
        modprobe("lcd-example")
        panel = self.panel("i2c", new_device="lcd-example")
        sh("printf 'Hello\\nżółw' > /dev/lcd0")
        good = panel.rows()
        self.assertEqual(good, ["Hello", "\7\6\5w"])

        write(panel.sys / "refresh_ms", "1000")
        panel.fault("stray", 0, 0x3)
        finish_checkups(panel)
        self.assertEqual(panel.rows(), good)
