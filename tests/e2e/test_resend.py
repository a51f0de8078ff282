# SPDX-License-Identifier: GPL-2.0
"""A write that failed shows once, however often its writer sends it again."""

import contextlib
import errno
import os
import signal
import subprocess
import time

from guest.rig import PanelTest, log, read, wait_for, write

# Sends each argument with fputs() and fflush(), and once more if that fails.
STDIO = """
import ctypes, sys
libc = ctypes.CDLL(None)
libc.fopen.restype = ctypes.c_void_p
file = ctypes.c_void_p(libc.fopen(b"/dev/lcd0", b"a"))
for text in sys.argv[1:]:
    for attempt in range(2):
        libc.fputs(text.encode(), file)
        assert libc.fflush(file) < 0
libc.fclose(file)
"""


class Resend(PanelTest):
    def setUp(self):
        log.expect("is offline")
        self.lcd = self.panel("i2c")
        self.device = self.lcd.dev
        write(self.device, "\f")
        self.lcd.fault("unplug")

    def open(self, flags=0, device=None):
        fd = os.open(device or self.device, os.O_WRONLY | flags)
        self.addCleanup(os.close, fd)
        return fd

    def fail_to(self, call, *arguments, **options):
        with self.fails_with(errno.EIO):
            call(*arguments, **options)

    def plug(self):
        self.lcd.fault("plug")
        wait_for(lambda: read(self.lcd.sys / "state") == b"ok\n")

    def expect(self, *rows):
        self.plug()
        wait_for(lambda: self.lcd.rows() == [row.rstrip() for row in
                                             read(self.device).decode().splitlines()])
        self.assertEqual(self.lcd.rows(), list(rows))

    def test_python_print(self):
        def pump():
            with open(self.device, "a") as file:
                print("pump", end=" ", file=file, flush=True)

        self.fail_to(pump)
        self.expect("pump", "")

    def test_python_goes_on_until_the_panel_is_back(self):
        with open(self.device, "a") as file:
            for word in "pump", "1", "1":
                self.fail_to(print, word, end=" ", file=file, flush=True)
            self.plug()
            for _ in range(2):
                print("+", end=" ", file=file, flush=True)
        self.expect("pump 1 1 + +", "")

    def test_stdio(self):
        subprocess.run(["python3", "-c", STDIO, "pump ", "on"], check=True)
        self.expect("pump on", "")

    def test_other_text_is_no_resend(self):
        fd = self.open()
        for data in b"ab", b"ac", b"a":
            self.fail_to(os.write, fd, data)
        self.fail_to(os.write, self.open(), b"a")
        self.expect("abacaa", "")

    def test_long_write(self):
        fd = self.open()
        data = b"ab" + b"\x1b[m" * 3000 + b"c"
        for more in b"", b"", b"d":
            self.fail_to(os.write, fd, data + more)
        # Only its end differs.
        self.fail_to(os.write, fd, data + b"e")
        self.plug()
        self.assertEqual(os.write(fd, data + b"ef"), len(data) + 2)
        self.expect("abcdabcef", "")

    def test_the_same_text_much_later_is_no_retry(self):
        fd = self.open()
        self.fail_to(os.write, fd, b"ab")
        self.plug()
        time.sleep(11)
        os.write(fd, b"ab")
        self.expect("abab", "")

    def test_a_buffered_writer_has_half_an_hour(self):
        fd = self.open()
        for minutes, rows in (29, ("a1", "")), (31, ("a1aa1", "")):
            self.lcd.fault("unplug")
            self.fail_to(os.write, fd, b"a")
            self.plug()
            write(self.lcd.sys / "refresh_ms", "0")
            time.sleep(60 * minutes)
            os.write(fd, b"a1")
            self.expect(*rows)

    def test_cut_short_by_a_signal(self):
        """What has been applied scrolls, so that a second time would show."""
        fd = self.open()
        data = b"\x1b[2;9H\nc" + b"\x1b[m" * 100_000
        self.fail_to(write, self.device, "a\nb")
        before = signal.signal(signal.SIGALRM, lambda *_: None)
        self.addCleanup(signal.signal, signal.SIGALRM, before)
        signal.setitimer(signal.ITIMER_REAL, 0.005)
        for _ in range(2):
            self.fail_to(os.write, fd, data)
        self.expect("b", "c")

    def test_cut_in_a_character_or_a_sequence(self):
        fd = self.open()
        for end in 2, 2, 5, 5, 8:
            self.fail_to(os.write, fd, b"a\xc2\xa0\x1b[2Cb"[:end])
        self.assertEqual(read(self.device).decode(), "a\xa0  b\n\n")

    def test_non_blocking(self):
        fd = self.open(os.O_NONBLOCK)
        os.write(fd, b"a")
        self.fail_to(os.fsync, fd)
        for data in b"a", b"a", b"ab":
            self.fail_to(os.write, fd, data)
        self.expect("aab", "")

    def test_charlcd(self):
        fd = self.open(device="/dev/lcd")
        for _ in range(2):
            self.fail_to(os.write, fd, b"pump\x1b[LL")
        self.assertEqual(read(self.lcd.sys / "shift"), b"1\n")
        self.assertEqual(read(self.device), b"pump\n\n")

    def test_scrolls_once(self):
        fd = self.open()
        self.fail_to(write, self.device, "a\nb")
        for _ in range(2):
            self.fail_to(os.write, fd, b"\x1b[2;9H\nc")
        self.expect("b", "c")

    def test_appended_text_stays_single_beside_another_writer(self):
        fd = self.open()
        self.fail_to(os.write, fd, b"pump ")
        self.fail_to(write, self.device, "fan ", os.O_APPEND)
        self.fail_to(os.write, fd, b"pump ")
        self.expect("pump fan", "")

    def test_page_comes_back_after_another_writer(self):
        for flags, page in ((0, b"\fone\ntwo"), (0, b"\x1b[Hone\ntwo\n"),
                            (0, b"\x1b[2J\x1b[Hone\ntwo"), (os.O_TRUNC, b"one\ntwo")):
            for other in "another page", "\x1b[1;2HX":
                with self.subTest((page, other)):
                    self.lcd.fault("unplug")
                    with contextlib.suppress(OSError):
                        write(self.device, "0123456789")
                    fd = self.open(flags)
                    self.fail_to(os.write, fd, page)
                    self.plug()
                    write(self.device, other)
                    self.assertEqual(os.write(fd, page), len(page))
                    os.fsync(fd)
                    self.assertEqual(self.lcd.rows(), ["one", "two"])
