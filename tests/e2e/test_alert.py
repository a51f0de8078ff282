# SPDX-License-Identifier: GPL-2.0
"""/dev/lcdN-alert covers the page for a while, and gives it back."""

import errno
import fcntl
import os
import select
import signal
import struct
import termios
import time

from e2e.healing import let_heal, picture, settled, start_checkups
from guest.rig import PanelTest, by_guest, log, read, sh, suspend, wait_for, write

GUESTS = ("plain", "debug", "newest")
PAGE = ["Kitchen", "21 C"]
DOORBELL = ["Doorbell", ""]


class AlertTest(PanelTest):
    wiring = "gpio4"

    def setUp(self):
        self.lcd = self.panel(self.wiring)
        self.alert = self.lcd.alert
        self.set(refresh_ms=0)
        write(self.lcd.dev, "\n".join(PAGE))

    def set(self, **settings):
        for name, value in settings.items():
            write(self.lcd.sys / name, str(value))

    def assert_rows(self, rows, after=0):
        time.sleep(after)
        self.assertEqual(self.lcd.rows(), rows)


class Duration(AlertTest):
    def test_five_seconds(self):
        self.assertEqual(read(self.lcd.sys / "alert_ms"), b"5000\n")
        write(self.alert, "Doorbell\n")
        self.assert_rows(DOORBELL)
        self.assert_rows(DOORBELL, after=4.8)
        self.assert_rows(PAGE, after=0.4)

    def test_alert_ms_counts_for_the_present_alert(self):
        write(self.alert, "Doorbell")
        self.set(alert_ms=60_000)
        self.assert_rows(DOORBELL, after=50)
        self.set(alert_ms=0)
        self.assert_rows(PAGE)
        write(self.alert, "Doorbell")
        self.assert_rows(PAGE)
        for value in "-1", "soon", "86400001":
            self.assertRaises(OSError, write, self.lcd.sys / "alert_ms", value)

    def test_until_its_program_dies_plus_that_time(self):
        if not (pid := os.fork()):
            os.write(os.open(self.alert, os.O_WRONLY), b"Menu")
            time.sleep(1000)
            os._exit(0)
        try:
            self.assert_rows(["Menu", ""], after=20)
        finally:
            os.kill(pid, signal.SIGKILL)
            os.waitpid(pid, 0)
        self.assert_rows(["Menu", ""], after=4.7)
        self.assert_rows(PAGE, after=0.5)

    def test_a_file_that_has_not_written_neither_covers_nor_holds(self):
        with open(self.alert, "r+b", 0) as file:
            self.assert_rows(PAGE, after=0.3)
            self.assertEqual(file.read(), b"\n\n")
            write(self.alert, "Doorbell")
            self.assert_rows(PAGE, after=5.2)

    def test_a_blank_page_at_the_close_ends_it(self):
        for blank in "\n", "\f", " ", "\x1b[H\x1b[2J", "\x1bc":
            write(self.alert, "Doorbell")
            write(self.alert, blank)
            self.assert_rows(PAGE)
        with open(self.alert, "wb", 0) as file:
            file.write(b"\f")
            self.assert_rows(["", ""], after=0.3)
        self.assert_rows(PAGE)

    def test_a_newer_alert_replaces_an_older_one_and_its_modes(self):
        write(self.alert, "old\nnews\x1b[LB\x1b[Ld\x1b[L-")
        time.sleep(3)
        write(self.alert, "Doorbell\n")
        state = self.lcd.state()
        self.assertEqual((state.rows, state.blink, state.chip.display, state.backlight),
                         (DOORBELL, [], True, True))
        write(self.alert, "front\n", os.O_APPEND)
        self.assert_rows(["Doorbell", "front"], after=4.8)
        self.assert_rows(PAGE, after=0.4)
        write(self.alert, "\x1b[2;3Hx", os.O_APPEND)
        self.assert_rows(["", "  x"])


class Owners(AlertTest):
    def test_nothing_is_inherited(self):
        sh(rf"printf Door >{self.alert}; printf '\033[KFire' >{self.alert}")
        self.assert_rows(["Fire", ""])

        write(self.alert, "Door\x1b[LL\x1b[LL")
        self.assert_rows(["or", ""])
        write(self.alert, "\x1b[1;1HFire")
        self.assert_rows(["Fire", ""])

        write(self.alert, "".join(f"\x1b[LG{slot}1f;" for slot in range(8)) + "Door")
        write(self.alert, "\1Fire\n")
        state = self.lcd.state()
        self.assertEqual((state.rows[0], state.chip.glyph(1)), ("\1Fire", bytes(8)))

    def test_an_open_menu_comes_back_as_it_was(self):
        with open(self.alert, "r+b", 0) as menu:
            menu.write(b"\x1b[LG10102030405060708;\1Menu\x1b[LB\x1b[LR")
            time.sleep(0.3)
            good = picture(self.lcd)
            write(self.alert, "Doorbell\n")
            self.assert_rows(DOORBELL, after=4.8)
            self.assertEqual((menu.read(), read(self.alert)), (b"\1Menu\n\n", b"Doorbell\n\n"))
            time.sleep(0.4)
            self.assertEqual(picture(self.lcd), good)

            write(self.alert, "Doorbell\n")
            for _ in range(2):
                write(self.alert, "\n")
                self.assertEqual(picture(self.lcd), good)
        self.assert_rows(PAGE, after=5.2)

    def test_a_covered_menu_goes_on_unseen(self):
        with open(self.alert, "wb", 0) as menu:
            menu.write(b"Menu")
            write(self.alert, "Doorbell\n")
            menu.write(b"\fItem")
            write(self.alert, "front", os.O_APPEND)
            self.assert_rows(["Doorbell", "front"], after=0.3)
            self.assert_rows(["Item", ""], after=5)
            write(self.alert, "Doorbell")
        self.assert_rows(DOORBELL)
        write(self.alert, "\n")
        self.assert_rows(PAGE)

    def test_a_mode_alone_keeps_the_text(self):
        write(self.alert, "Doorbell")
        write(self.alert, "\x1b[LB\n")
        state = self.lcd.state()
        self.assertEqual((state.rows, state.blink), (DOORBELL, [(0, 8)]))

    def test_unbinding_frees_alerts_in_every_state(self):
        """The debug guest looks for leaks, and for a use of what has been freed."""
        with (open(self.alert, "wb", 0) as menu, open(self.alert, "ab", 0) as helper,
              open(self.alert, "wb", 0)):
            menu.write(b"Menu")
            helper.write(b"!")
            self.assert_rows(["Menu!", ""], after=0.3)
            write(self.alert, "Doorbell")
            self.lcd.unbind()
        self.assert_rows(["", ""])


class Beneath(AlertTest):
    def test_writers_go_on_unseen_and_read_their_own_page(self):
        write(self.alert, "Doorbell")
        self.lcd.reset_counters()
        write(self.lcd.dev, "12:00\nżółć")
        write("/dev/lcd", "!")
        self.set(cursor=1, shift=2, glyph0="0102030405060708")
        self.assertEqual(self.lcd.state().gpio_writes, 0)
        self.assertEqual(read(self.lcd.dev).decode(), "12:00\nżółć!\n")
        self.assertEqual(read(self.lcd.sys / "cursor_column"), b"5\n")
        self.assertEqual(read(self.alert), b"Doorbell\n\n")

        time.sleep(5.2)
        state = self.lcd.state()
        self.assertEqual((state.rows[0], state.cursor, state.chip.shift), (":00", [(1, 3)], 2))
        self.assertEqual(read(self.alert), b"\n\n")

    def test_it_returns_whatever_the_alert_did(self):
        write(self.lcd.dev, "\x1b[LG10102030405060708;\1ż\n\x1b[LB\x1b[LR")
        good = picture(self.lcd)
        write(self.alert, "\x1b[LG11f1f1f1f1f1f1f1f;\1ąęść\x1b[LC\x1b[LL\x1b[L-\x1b[Ln")
        self.assertNotEqual(picture(self.lcd), good)
        time.sleep(5.2)
        now = picture(self.lcd)
        # A drawn character may be in another slot by now.
        self.assertEqual(now | dict(glass=None), good | dict(glass=None))

    def test_marquees(self):
        self.set(overflow="marquee")
        write(self.lcd.dev, "abcdefghijklmnopqrstuvwxyz")
        time.sleep(1.75)
        write(self.alert, "0123456789ABCDEFGHIJ")
        self.assert_rows(["0123456789ABCDEF", ""], after=1.1)
        self.assert_rows(["123456789ABCDEFG", ""], after=0.35)
        write(self.alert, "\n")
        self.assert_rows(["cdefghijklmnopqr", ""])
        self.assert_rows(["defghijklmnopqrs", ""], after=0.45)

    def test_cells_that_are_the_same_do_not_blink(self):
        self.lcd.reset_counters()
        sh(f"printf 'Kitchen!\\n21 C\\n' > {self.alert}", shell="bash")
        self.assert_rows(["Kitchen!", "21 C"])
        self.assert_rows(PAGE, after=5.2)
        sh(f"echo > {self.alert}")
        self.assertEqual(self.lcd.state().changes["ddram"], 2)

    def test_it_follows_the_display_s_settings(self):
        self.set(glyph3="0102030405060708", overflow="word")
        write(self.alert, "\3é somebody is there")
        state = self.lcd.state()
        self.assertEqual(state.chip.glyph(state.glass[0][0]), bytes(range(1, 9)))
        self.assertEqual((state.rows[0][3:], state.rows[1]), ("somebody is", "there"))
        self.set(rom="a02", encoding="raw")
        self.assertEqual(self.lcd.state().glass[0][1], 0xE9)
        write(self.alert, b"\xdf")
        self.assert_rows(["\xdf", ""])

    def test_it_shows_over_a_display_that_is_off(self):
        self.set(display=0)
        write(self.alert, "Doorbell")
        self.assertTrue(self.lcd.state().chip.display)
        self.assert_rows(DOORBELL)
        time.sleep(5.2)
        self.assertFalse(self.lcd.state().chip.display)


class Light(AlertTest):
    def lit(self, after=0.1):
        time.sleep(after)
        return self.lcd.state().backlight

    def test_one_that_has_timed_out_is_lit_for_the_alert(self):
        self.set(backlight_timeout_ms=500)
        self.assertFalse(self.lit(0.7))
        write(self.alert, "Doorbell")
        self.assertEqual([self.lit(0), self.lit(4.7), self.lit(0.5)], [True, True, False])

    def test_one_that_was_switched_off_needs_an_escape(self):
        write(self.lcd.led / "brightness", "0")
        self.assertFalse(self.lit())
        write(self.alert, "Doorbell")
        self.assertFalse(self.lit())
        write(self.alert, "\x1b[L+Doorbell")
        self.assertEqual([self.lit(), self.lit(5.2)], [True, False])

    def test_an_alert_without_text_switches_it_until_it_is_closed(self):
        write(self.lcd.dev, "page")
        for on in False, True:
            write(self.lcd.led / "brightness", str(int(not on)))
            with open(self.alert, "wb", buffering=0) as alert:
                alert.write(b"\x1b[L+" if on else b"\x1b[L-")
                self.assertEqual((self.lit(0.5), self.lcd.rows()[0]), (on, "page"))
            self.assertEqual(self.lit(), not on)

    def test_a_request_acts_although_the_page_has_that_value(self):
        for ask in (lambda on: write(self.lcd.led / "brightness", str(int(on))),
                    lambda on: write(self.lcd.dev, "\x1b[L+" if on else "\x1b[L-")):
            for on in True, False:
                ask(on)
                time.sleep(0.1)
                write(self.alert, "Doorbell" + ("\x1b[L-" if on else "\x1b[L+"))
                self.assertEqual(self.lit(), not on)
                ask(on)
                self.assertEqual(self.lit(), on)

    def test_a_request_lights_one_that_has_timed_out(self):
        self.set(backlight_timeout_ms=500)
        for file, request in (self.lcd.dev, "\x1b[L+"), ("/dev/lcd", "\x1b[L+"), (
                self.lcd.led / "brightness", "1"):
            self.assertFalse(self.lit(0.7))
            write(file, request)
            self.assertEqual([self.lit(), self.lit(0.3)], [True, True])

    def test_the_led_and_a_flash_work_meanwhile(self):
        write(self.alert, "Doorbell")
        write(self.lcd.led / "brightness", "0")
        self.assertFalse(self.lit())
        write(self.alert, "\f\x1b[L*", os.O_NONBLOCK)
        self.assertEqual([self.lit(), self.lit(4.2)], [True, False])


class Device(AlertTest):
    wiring = "i2c"

    def test_the_class_lists_displays_only(self):
        self.assertEqual(os.listdir("/sys/class/textlcd"), ["lcd0"])
        self.assertEqual(os.stat(self.alert).st_mode, os.stat(self.lcd.dev).st_mode)

    def test_each_display_has_its_own(self):
        other = self.panel("gpio4")
        write(other.alert, "Doorbell")
        self.assertEqual((self.lcd.rows(), other.rows()), (PAGE, DOORBELL))

    def test_the_file_operations(self):
        with open(os.open(self.alert, os.O_RDWR | os.O_NONBLOCK), "r+b", 0) as file:
            size = fcntl.ioctl(file, termios.TIOCGWINSZ, bytes(8))
            self.assertEqual(struct.unpack("4H", size)[:2], (2, 16))
            file.write(b"Menu")
            file.seek(0)
            file.write(b"Doorbell")
            os.fsync(file)
            self.assert_rows(DOORBELL)
        self.assert_rows(PAGE, after=5.3)

    def test_repair(self):
        self.set(alert_ms=60_000)
        start_checkups(self.lcd)
        write(self.alert, "Dzwoń")
        good = settled(self.lcd)
        self.lcd.fault("power-cut")
        let_heal(self.lcd)
        self.assertEqual(settled(self.lcd), good)

    def test_offline(self):
        log.expect("is offline")
        for away, rows in (1, DOORBELL), (6, PAGE):
            self.lcd.fault("unplug power")
            with open(self.alert, "wb", 0) as file:
                # The second is a retry, and must show once.
                for _ in range(2):
                    with self.fails_with(errno.EIO):
                        file.write(b"Doorbell")
                poll = select.poll()
                poll.register(file)
                self.assertTrue(poll.poll()[0][1] & select.POLLERR)
            time.sleep(away)
            self.lcd.fault("plug")
            wait_for(lambda: read(self.lcd.sys / "state") == b"ok\n", 1)
            self.assert_rows(rows)
            self.assert_rows(PAGE, after=5)

    def test_suspend(self):
        write(self.alert, "Doorbell")
        suspend()
        self.assert_rows(DOORBELL)
        self.assert_rows(PAGE, after=5.2)

    def test_unbinding_while_it_is_open(self):
        with open(self.alert, "r+b", 0) as file:
            file.write(b"Menu")
            self.lcd.unbind()
            self.assertFalse(self.alert.exists())
            self.assertEqual((self.lcd.rows(), self.lcd.state().backlight), (["", ""], False))
            self.lcd.bind()
            for call in lambda: file.write(b"x"), lambda: file.read(1), lambda: os.fsync(file):
                with self.fails_with(errno.ENODEV):
                    call()
        write(self.alert, "Doorbell")
        self.assert_rows(DOORBELL)

    def test_a_display_s_state_stays_under_24_kib(self):
        # The debug kernel's own locks, timers and devices take a kibibyte more.
        self.assertLess(self.lcd.counter("state_bytes"), by_guest(24, debug=25) * 1024)
