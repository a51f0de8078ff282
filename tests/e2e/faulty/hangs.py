# SPDX-License-Identifier: GPL-2.0
"""Never ends, and has little time. For harness.selftest."""

import unittest

TIMEOUT = 20


class Hangs(unittest.TestCase):
    def test_spinning(self):
        while True:
            pass
