# SPDX-License-Identifier: GPL-2.0
"""A write that follows a seek to the start begins a fresh page."""

import os
import time

from guest.rig import PanelTest, log, read, wait_for, write

GUESTS = ("plain",)


class Rewind(PanelTest):
    def setUp(self):
        self.lcd = self.panel("i2c")
        write(self.lcd.dev, "old")

    def assert_page(self, *rows):
        time.sleep(0.2)
        self.assertEqual(self.lcd.rows(), list(rows))

    def test_each_page_replaces_the_last(self):
        for mode in "w", "r+", "w+", "a":
            for encoding in "utf-8", "utf-16":
                with self.subTest(mode + encoding), \
                        open(self.lcd.dev, mode, encoding=encoding) as file:
                    for number in 100, 20, 3:
                        file.seek(0)
                        file.write(f"n={number}\nsecond")
                        file.flush()
                        self.assert_page(f"n={number}", "second")

    def test_the_seeks_of_open_and_tell_change_nothing(self):
        for mode in "a", "a+", "r+":
            with open(self.lcd.dev, mode) as file:
                file.tell()
                file.write("!")
        self.assert_page("old!!!", "")

    def test_what_may_come_between(self):
        for between, wanted in ((lambda fd: os.read(fd, 1), "oldx"),
                                (lambda fd: os.lseek(fd, 1, os.SEEK_SET), "oldx"),
                                (lambda fd: os.lseek(fd, 0, os.SEEK_END), "oldx"),
                                (lambda fd: os.lseek(fd, 0, os.SEEK_CUR), "x"),
                                (lambda fd: os.write(fd, b""), "x")):
            write(self.lcd.dev, "old")
            with open(self.lcd.dev, "rb+", 0) as file:
                file.seek(0)
                between(file.fileno())
                file.write(b"x")
            self.assert_page(wanted, "")

    def test_read_then_rewind_then_write(self):
        """After readline(), Python goes back by a relative seek."""
        for method in "read", "readline":
            write(self.lcd.dev, "one\ntwo")
            with open(self.lcd.dev, "rb+") as file:
                getattr(file, method)()
                file.seek(0)
                file.write(b"new")
            self.assert_page("new", "")

    def test_it_is_as_truncation_is(self):
        with open(self.lcd.dev, "ab", 0) as file:
            file.seek(0)
            self.assert_page("old", "")
            file.write(b"\x1b[1;2HL")
            file.write(b"D\r\x1b[")
            self.assert_page("oLD", "")
            file.seek(0)
            file.write(b"A")
            file.write(b"B")
            self.assert_page("AB", "")

    def test_the_same_page_again_sends_nothing(self):
        with open(self.lcd.dev, "wb", 0) as file:
            for _ in range(3):
                self.lcd.reset_counters()
                file.seek(0)
                file.write(b"one\n")
                file.write(b"two\n")
                time.sleep(0.2)
        self.assertEqual(self.lcd.state().i2c_bytes, 0)

    def test_it_is_no_retry_of_a_failed_write(self):
        log.expect("is offline")
        with open(self.lcd.dev, "ab", 0) as file:
            self.lcd.fault("unplug")
            self.assertRaises(OSError, file.write, b"x")
            self.lcd.fault("plug")
            wait_for(lambda: read(self.lcd.sys / "state") == b"ok\n")
            file.seek(0)
            file.write(b"x")
        self.assert_page("x", "")

    def test_dev_lcd_has_no_truncation_and_so_no_rewind(self):
        with open("/dev/lcd", "wb", 0) as file:
            file.seek(0)
            file.write(b"x")
        self.assert_page("oldx", "")
