# SPDX-License-Identifier: GPL-2.0
"""A boot with the lines of config.txt that Documentation/recipes.rst gives for a multiplexer."""

from guest.rig import PanelTest, log, modprobe, sh

GUESTS = ("plain",)
BOOT_TREE = "multiplexer.dts"
BOOT_CONFIG = "examples/multiplexer-config.txt"


class Multiplexer(PanelTest):
    def test_each_channel_has_its_number(self):
        log.expect("pca954x.* using dummy regulator")
        panels = [self.watch(f"channel{number}") for number in (0, 1)]
        modprobe("i2c-mux-pca954x")
        modprobe("textlcd-i2c")
        sh("echo first > /dev/lcd0; echo second > /dev/lcd1")
        self.assertEqual([panel.rows() for panel in panels], [["first", ""], ["second", ""]])
