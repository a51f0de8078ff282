# SPDX-License-Identifier: GPL-2.0
"""A page on each bus and each module that is sold, on each kernel. `make check` runs this."""

import os

from guest.rig import PanelTest, sh
from guest.wirings import PRODUCTS, WIRINGS

GUESTS = ("plain", "newest", "newest-rt")


class Hello(PanelTest):
    def test_the_kernel_is_the_one_that_was_asked_for(self):
        self.assertEqual("PREEMPT_RT" in os.uname().version, os.environ["GUEST"] == "newest-rt")

    def test_echo(self):
        for name, board in ({wiring: dict(wiring=wiring) for wiring in WIRINGS} | PRODUCTS).items():
            with self.subTest(name), self.panel(**board) as panel:
                sh("echo Hello > /dev/lcd0")
                self.assertEqual(panel.rows(), ["Hello"] + [""] * (panel.board.rows - 1))
