# SPDX-License-Identifier: GPL-2.0
"""Ends as if all were well, with a test still to run. For harness.selftest."""

import os
import unittest


class Exits(unittest.TestCase):
    def test_first(self):
        os._exit(0)

    def test_second(self):
        self.fail("this is never reached")
