# SPDX-License-Identifier: GPL-2.0
"""A display goes away while everything uses it."""

import contextlib
import errno
import fcntl
import os
import random
import signal
import termios
import time
from glob import glob

from guest.rig import PanelTest, by_guest, modprobe, read, sh, wait_for, write

GUESTS = ("plain", "debug", "debug-realtime", "newest", "newest-rt-realtime")
SYS = "/sys/class/textlcd/lcd0"
LED = "/sys/class/leds/lcd0::backlight"
ROUNDS = by_guest(2, realtime=3)
GONE = errno.ENODEV, errno.ENOENT, errno.ENXIO


def hold_and_write(flags, path="/dev/lcd0"):
    fd = os.open(path, os.O_RDWR | flags)
    try:
        while True:
            os.write(fd, "\fa line too long for the glass, żółć\x1b[L*\n".encode() + b"\xc3")
            os.pread(fd, 99, 0)
            time.sleep(0.003)
    finally:
        os.close(fd)


def alert():
    write(f"{SYS}/alert_ms", "7")
    write("/dev/lcd0-alert", "Doorbell")


def blink():
    write(f"{LED}/trigger", "timer")
    write(f"{LED}/delay_on", "4")
    write(f"{LED}/delay_off", "4")
    read(f"{LED}/brightness")
    time.sleep(0.05)


def choose_triggers():
    """With no pause, so that one is always under way when the LED goes."""
    with open(f"{LED}/trigger", "r+b", 0) as file:
        while True:
            os.pwrite(file.fileno(), b"timer", 0)


def read_debugfs():
    for file in glob("/sys/kernel/debug/textlcd/lcd0/*"):
        read(file)


# The LED class and debugfs have their own words for a file that is being removed.
GOING = {blink: errno.EBUSY, choose_triggers: errno.EBUSY, read_debugfs: errno.EIO}
USERS = (
    lambda: hold_and_write(0),
    lambda: hold_and_write(os.O_NONBLOCK),
    lambda: hold_and_write(0, "/dev/lcd0-alert") if random.random() < 0.1 else alert(),
    lambda: (write("/dev/lcd", "old\x1b[Lx"), read("/dev/lcd0")),
    lambda: (write(f"{SYS}/overflow", "marquee"), write(f"{SYS}/scroll_step_ms", "5"),
             write(f"{SYS}/scroll_pause_ms", "9"), write(f"{SYS}/refresh_ms", "5"),
             write(f"{SYS}/shift", "3"), read(f"{SYS}/glyph0")),
    blink,
    read_debugfs,
)


class Races(PanelTest):
    @contextlib.contextmanager
    def users(self, users=USERS):
        """Each runs until it is killed, and dies of any error but that the display is gone."""
        pids = []
        for user in users:
            if not (pid := os.fork()):
                try:
                    while True:
                        try:
                            user()
                        except OSError as error:
                            if error.errno not in (*GONE, GOING.get(user)):
                                print(f"user {users.index(user)}: {error!r}")
                                raise
                        time.sleep(0.01)
                finally:
                    os._exit(1)
            pids.append(pid)
        try:
            yield
        finally:
            for pid in pids:
                os.kill(pid, signal.SIGKILL)
            self.assertEqual([os.waitpid(pid, 0)[1] for pid in pids], [signal.SIGKILL] * len(pids))

    def race(self, remove, restore):
        rng = random.Random(1)
        for wiring in "gpio4", "i2c":
            with self.panel(wiring, props="hit,read-enable;", clock=400_000) as panel:
                with self.users():
                    for _ in range(ROUNDS):
                        wait_for(lambda: read(f"{SYS}/overflow") == b"marquee\n", 30)
                        time.sleep(0.05 + rng.random() / 10)
                        remove(panel)
                        self.assertFalse(os.path.exists(SYS))
                        state = panel.state()
                        self.assertEqual((state.rows, state.backlight), (["", ""], False))
                        time.sleep(0.03)
                        self.assertEqual(panel.state().counts, state.counts)
                        restore(panel)
                write("/dev/lcd0-alert", "\x1bc")
                write("/dev/lcd0", "\x1bcalive")
                self.assertEqual(panel.rows(), ["alive", ""])

    def test_unbind(self):
        def tell(panel, verb):
            write(glob(f"/sys/module/{panel.module}/drivers/*/{verb}")[0], panel.device.name)

        self.race(lambda panel: tell(panel, "unbind"), lambda panel: tell(panel, "bind"))

    def test_overlay_removal(self):
        self.race(lambda panel: panel.unbind(), lambda panel: panel.bind())

    def test_rmmod(self):
        self.race(lambda panel: sh(f"rmmod {panel.module}"), lambda panel: modprobe(panel.module))

    def test_no_trigger_outlives_the_led(self):
        with self.panel("gpio4") as panel, self.users([choose_triggers]):
            for _ in range(10):
                wait_for(lambda: b"[timer]" in read(f"{LED}/trigger"), 30)
                panel.unbind()
                panel.bind()

    def test_open_files_get_enodev(self):
        panel = self.panel("i2c")
        sh("rmmod textlcd_gpio || true")
        for path in "/dev/lcd0", "/dev/lcd0-alert", "/dev/lcd":
            with open(path, "r+b", buffering=0) as file:
                sh("rmmod textlcd_i2c")
                sh("! rmmod textlcd")
                sh("modprobe textlcd-i2c")
                for call in (lambda: file.write(b"x"), lambda: file.read(1), lambda: os.fsync(file),
                             lambda: fcntl.ioctl(file, termios.TIOCGWINSZ, bytes(8))):
                    with self.fails_with(errno.ENODEV):
                        call()
                self.assertEqual(panel.name, "lcd0")
        sh("rmmod textlcd_i2c textlcd")
