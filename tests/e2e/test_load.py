# SPDX-License-Identifier: GPL-2.0
"""No user can exhaust the machine through a display, and none gets stuck behind its bus."""

import contextlib
import errno
import os
import signal
import threading
import time

from guest.rig import PanelTest, wait_for, write

GUESTS = ("plain", "debug", "newest")
ALERTS = 256
STALL_SECONDS = 20


class Alerts(PanelTest):
    def test_the_257th_is_refused(self):
        panel, other = self.panel(), self.panel()
        with contextlib.ExitStack() as files:
            first, *_, last = (files.enter_context(open(panel.alert, "wb", 0))
                               for _ in range(ALERTS))
            with self.fails_with(errno.EBUSY):
                open(panel.alert, "wb")
            write(other.alert, "other")
            write(panel.dev, "page")
            last.write(b"last")
            first.close()
            write(panel.alert, "room")
            self.assertEqual((panel.rows(), other.rows()), (["room", ""], ["other", ""]))


class Stall(PanelTest):
    def setUp(self):
        self.lcd = self.panel("i2c")
        write(self.lcd.sys / "refresh_ms", "0")
        write(self.lcd.dev, "\f")
        self.shared = os.open(self.lcd.dev, os.O_RDWR)
        self.addCleanup(os.close, self.shared)

    def stall(self):
        self.lcd.fault("stall", 1000 * STALL_SECONDS)
        self.first = threading.Thread(target=os.write, args=(self.shared, b"a"))
        self.first.start()
        self.addCleanup(self.first.join)
        time.sleep(0.2)

    def start(self, work):
        if not (pid := os.fork()):
            try:
                work()
            finally:
                os._exit(0)
        time.sleep(0.5)
        return pid

    def test_whoever_waits_can_be_killed(self):
        self.stall()
        for name, work in dict(
                page=lambda: write(self.lcd.dev, "\x1b[2Hb"),
                alert=lambda: write(self.lcd.alert, "\x1b[Lc"),
                fsync=lambda: os.fsync(os.open(self.lcd.dev, os.O_WRONLY)),
                sysfs=lambda: write(self.lcd.sys / "blink", "0"),
                debugfs=lambda: self.lcd.counter("errors"),
                shared_write=lambda: os.write(self.shared, b"x"),
                shared_read=lambda: os.read(self.shared, 1),
                shared_seek=lambda: os.lseek(self.shared, 1, os.SEEK_SET),
                shared_fsync=lambda: os.fsync(self.shared)).items():
            with self.subTest(name):
                pid = self.start(work)
                os.kill(pid, signal.SIGKILL)
                _, status = wait_for(lambda: (found := os.waitpid(pid, os.WNOHANG))[0] and found, 1)
                self.assertEqual(os.waitstatus_to_exitcode(status), -signal.SIGKILL)
        self.first.join()
        wait_for(lambda: self.lcd.rows() == ["a", "b"])

    def test_an_exit_does_not_wait_to_end_its_page(self):
        def leave_a_page():
            fd = os.open(self.lcd.dev, os.O_WRONLY | os.O_NONBLOCK)
            os.write(fd, b"\fnew")
            os.set_blocking(fd, True)

        self.stall()
        pid = self.start(leave_a_page)
        wait_for(lambda: os.waitpid(pid, os.WNOHANG)[0], 1)
        self.first.join()
        wait_for(lambda: self.lcd.rows() == ["new", ""])
