# SPDX-License-Identifier: GPL-2.0
"""textlcd-setup relies on the I2C core to add a second device at a device tree's address."""

import time

from setup_terminal import CONFIG, LINE, SetupTest
from setup_user import User

GUESTS = ("plain", "newest")


class SecondDevice(SetupTest):
    def test_it_drives_the_panel_and_goes_again(self):
        panel = self.panel("i2c", "20x4", props="display-height-chars = <2>;",
                           allow=("stale_read",))
        self.addCleanup(self.hang_up)
        time.sleep(1)
        self.become_pi()
        CONFIG.write_text(LINE.replace("=4", "=2"))
        self.stop_at("A copy of the file", User(panel))
        self.assertEqual((self.clients(), panel.bound), ({"0027": "hd44780u"}, True))
        self.run_setup(answer=User(panel))
        self.assertEqual(self.clients(), {"0027": "hd44780u", "1027": "hd44780-20x4"})
        self.assertEqual((panel.rows()[0], CONFIG.read_text()), ("Hello", LINE))
