# SPDX-License-Identifier: GPL-2.0
"""A long title gets read to its end: however it is written, beside a clock, and in an alert."""

import os
import subprocess
import threading
import time

from guest.rig import PanelTest, read, sh, write

GUESTS = ("plain", "debug", "newest")
TITLE = "Some Band - A Rather Long Song"
MESSAGE = "Washing machine has finished, 40°C"


class TitleTest(PanelTest):
    def setUp(self):
        self.lcd = self.panel("i2c")
        self.set(refresh_ms=0)

    def set(self, **settings):
        for name, value in settings.items():
            write(self.lcd.sys / name, str(value))

    def offset(self, row, start=0, width=16):
        """Return how far the title has scrolled in these cells."""
        return f"{TITLE}   {TITLE}".index(self.lcd.rows()[row].ljust(16)[start:start + width])


class Marquee(TitleTest):
    def test_moves_however_it_is_written_again(self):
        self.set(overflow="marquee")
        for row, script in ((1, 'echo "12:0$i" >$D; echo "$T" >>$D'),
                            (0, r"""printf '\f' >$D; echo "$T" >$D"""),
                            (1, '{ echo "12:0$i"; sleep 0.15; echo "$T"; } >$D'),
                            (0, r"""printf '\e[1H\e[K' >$D; printf '\e[1H%s' "$T" >$D"""),
                            (0, 'printf %s "${T::20}" >$D; printf %s "${T:20}" >>$D')):
            with self.subTest(script):
                write(self.lcd.dev, "\f")
                time.sleep(6)
                began = time.monotonic()
                sh(f"T='{TITLE}' D={self.lcd.dev}; for i in 1 2 3 4 5; do {script}; sleep 1; done",
                   shell="bash")
                # It rests for a second, and stands still while it is away.
                self.assertIn(self.offset(row), range(11, int((time.monotonic() - began) / 0.3)))

    def test_moves_although_it_is_away_whenever_a_step_is_due(self):
        self.set(overflow="marquee", scroll_pause_ms=0)
        for _ in range(10):
            write(self.lcd.dev, "\f")
            time.sleep(0.15)
            write(self.lcd.dev, TITLE)
            time.sleep(0.15)
        self.assertIn(self.offset(0), range(4, 7))

    def test_no_step_shows_half_of_a_long_write(self):
        self.set(overflow="marquee", scroll_pause_ms=0, scroll_step_ms=1)
        write(self.lcd.dev, f"{TITLE}\nold")
        self.lcd.reset_counters()
        seen, done = set(), threading.Event()

        def watch():
            while not done.wait(0.003):
                seen.add(self.lcd.rows()[1])

        watcher = threading.Thread(target=watch)
        watcher.start()
        write(self.lcd.dev, "\x1b[2Hbad" + "\x1b[m" * 200_000 + "\rold")
        done.set()
        watcher.join()
        self.assertEqual(seen, {"old"})


class Field(TitleTest):
    def test_scrolls_beside_a_clock_by_default(self):
        for second in range(4):
            sh(rf"printf '▶ \e[8{{%s\e[}} %s\n' '{TITLE}' 12:0{second} >{self.lcd.dev}", "bash")
            time.sleep(1)
        self.assertEqual(self.lcd.rows()[0][10:], " 12:03")
        self.assertGreaterEqual(self.offset(0, 2, 8), 9)

    def test_a_step_sends_only_its_cells(self):
        write(self.lcd.dev, "> \x1b[4{abcdefgh\x1b[} 12:05")
        self.lcd.reset_counters()
        time.sleep(1.45)
        self.assertEqual(bytes(entry.byte for entry in self.lcd.log()[-5:]), b"\x82bcde")
        self.assertEqual(self.lcd.state().changes["ddram"], 4)

    def test_a_saved_page_scrolls_again(self):
        write(self.lcd.dev, f"> \x1b[8{{{TITLE}\n\x1b[8{{short\x1b[}}!")
        saved = read(self.lcd.dev)
        self.assertEqual(saved.decode(), f"> \x1b[8{{{TITLE}\x1b[}}\nshort   !\n")
        self.assertEqual(read("/dev/lcd"), b"> Some Ban\nshort   !\n")
        write(self.lcd.dev, "\f")
        time.sleep(6)
        self.assertEqual(self.lcd.counter("marquee_timer"), 0)
        write(self.lcd.dev, saved)
        time.sleep(1.45)
        self.assertEqual(self.lcd.rows(), ["> ome Band", "short   !"])

    def test_one_that_is_left_open_shows_after_a_pause(self):
        with open(self.lcd.dev, "wb", 0) as file:
            file.write(b"\x1b[4{Song")
            time.sleep(0.2)
            self.assertEqual(self.lcd.rows(), ["Song", ""])

    def test_only_new_text_lights_a_light_that_has_timed_out(self):
        self.set(backlight_timeout_ms=500)
        for text, lit in (TITLE, True), (TITLE, False), (TITLE + "s", True):
            time.sleep(1)
            write(self.lcd.dev, f"\x1b[4{{{text}")
            self.assertEqual(self.lcd.state().backlight, lit)


class Alert(TitleTest):
    def test_a_long_message_is_read_from_its_first_word_to_its_last(self):
        for overflow in "wrap", "word", "marquee":
            with self.subTest(overflow):
                self.set(overflow=overflow, alert_ms=1000)
                write(self.lcd.dev, "page")
                sh(f"echo '{MESSAGE}' >{self.lcd.alert}")
                self.assertEqual(self.lcd.rows()[0], "Washing machine")
                began, seen = time.monotonic(), ""
                while (rows := self.lcd.rows()) != ["page", ""]:
                    seen += "|".join(rows)
                    self.assertLess(time.monotonic() - began, 9)
                    time.sleep(0.1)
                self.assertIn("finished, 40\xdfC", seen)

    def test_it_does_not_wait_for_marquees_that_are_switched_off(self):
        self.set(scroll_step_ms=0)
        write(self.lcd.dev, "page")
        write(self.lcd.alert, MESSAGE, os.O_TRUNC | os.O_NONBLOCK)
        time.sleep(5.2)
        self.assertEqual(self.lcd.rows(), ["page", ""])

    def test_one_without_text_covers_nothing(self):
        write(self.lcd.alert, "Gate\n")
        with open(self.lcd.alert, "wb", 0) as file:
            file.write(b"\x1b[L+")
            time.sleep(0.5)
            self.assertEqual(self.lcd.rows(), ["Gate", ""])
        self.assertEqual(self.lcd.rows(), ["Gate", ""])


class Player(TitleTest):
    def setUp(self):
        super().setUp()
        self.player = self.enterContext(subprocess.Popen(
            ["/textlcd/examples/player.sh"], stdin=subprocess.PIPE, bufsize=0))

    def tell(self, text, wait):
        self.player.stdin.write(text.encode())
        time.sleep(wait)
        return read(self.lcd.dev).decode().replace(f"\x1b[8{{{TITLE}\x1b[}}", "T")

    def test_follows_mpc(self):
        volume = "volume: 80%   repeat: off   random: off   single: off   consume: off\n"
        for second in 7, 8, 9:
            page = self.tell(f"{TITLE}\n[playing] #3/12   1:0{second}/3:45 (28%)\n{volume}", 1.5)
            self.assertEqual(page, f"▶ T  1:0{second}\n\n")
        self.assertGreater(self.offset(0, 2, 8), 5)
        self.assertEqual(self.tell(f"{TITLE}\n[paused]  #3/12  11:09/30:45 (28%)\n{volume}", 3),
                         "⏸ T 11:09\n\n")
        self.assertEqual(self.tell(volume, 1), "■ T 11:09\n\n")

    def test_counts_the_seconds_of_a_plain_title(self):
        self.tell("\n", 2)
        self.assertEqual(self.tell(f"{TITLE}\r\n", 3.6), "▶ T  0:03\n\n")
        self.player.stdin.close()
        self.assertEqual(self.player.wait(), 0)
