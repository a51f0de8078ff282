# SPDX-License-Identifier: GPL-2.0
"""A marquee rests while the start of its text is at the edge."""

import time

from guest.rig import PanelTest, read, sh, write

GUESTS = ("plain",)
LONG, LONGER = "abcdefghijklmnopq", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


class Pause(PanelTest):
    def marquee(self, **settings):
        panel = self.panel()
        for name, value in dict(overflow="marquee", refresh_ms=0, **settings).items():
            write(panel.sys / name, str(value))
        return panel

    def first_letters(self, panel, *waits):
        seen = []
        for wait in waits:
            time.sleep(wait)
            seen.append("".join(row[:1] for row in panel.rows()))
        return seen

    def test_a_second_by_default_and_in_every_round(self):
        panel = self.marquee()
        self.assertEqual(read(panel.sys / "scroll_pause_ms"), b"1000\n")
        write(panel.dev, LONG)
        # A round is the pause and 20 steps.
        self.assertEqual(self.first_letters(panel, 1.2, 0.2, 0.3, 5.5, 0.95, 0.3), list("abcaab"))

    def test_zero_is_no_rest(self):
        panel = self.marquee(scroll_pause_ms=0)
        write(panel.dev, LONG)
        self.assertEqual(self.first_letters(panel, 0.2, 0.2, 5.75, 0.3), list("abab"))

    def test_one_row_rests_while_another_moves(self):
        panel = self.marquee()
        sh(f"(echo {LONG}; sleep 0.05; echo {LONGER}) > {panel.dev}")
        self.assertEqual(self.first_letters(panel, 1.1, 0.3, 5.7, 0.6), ["aA", "bB", "aU", "aW"])

    def test_new_text_rests_but_new_numbers_do_not(self):
        panel = self.marquee()
        write(panel.dev, LONG + " 1")
        time.sleep(0.8)
        write(panel.dev, LONG + " 2")
        self.assertEqual(self.first_letters(panel, 0.6), ["b"])
        write(panel.dev, LONGER)
        self.assertEqual(self.first_letters(panel, 0.95, 0.5), ["A", "B"])

    def test_a_shorter_pause_ends_the_present_one(self):
        panel = self.marquee(scroll_pause_ms=86_400_000)
        write(panel.dev, LONG)
        self.assertEqual(self.first_letters(panel, 60), ["a"])
        write(panel.sys / "scroll_pause_ms", "1000")
        self.assertEqual(self.first_letters(panel, 0.4), ["b"])
