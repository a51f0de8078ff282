# SPDX-License-Identifier: GPL-2.0
"""Has a longer timeout than the others of its boot. For harness.selftest."""

import unittest

TIMEOUT = 120


class Patient(unittest.TestCase):
    def test_failing(self):
        self.fail("as it must")
