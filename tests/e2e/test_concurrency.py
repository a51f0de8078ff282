# SPDX-License-Identifier: GPL-2.0
"""Many writers, writers that do not wait, and signals."""

import errno
import os
import re
import select
import signal
import time

from guest.rig import PanelTest, by_guest, log, read, wait_for, write

GUESTS = ("plain", "debug-realtime", "newest-rt")
# For each writer. The sanitizers make a write much slower.
WRITES = by_guest(1000, debug=250)


def field_writer(device, number):
    """Every other write ends half-way through a sequence, which the next one completes."""
    fd = os.open(device, os.O_WRONLY)
    move = f"\x1b[{number // 2 + 1};{number % 2 * 10 + 1}H".encode()
    cut = 0
    for count in range(1000 - WRITES, 1000):
        field = f"{number}{count:03}:{number}{count:03} ".encode()
        rest, cut = move[cut:], (count + 1) % 2 * (1 + count % 5)
        os.write(fd, rest + field + move[:cut])


class Writers(PanelTest):
    def test_eight_fields_never_tear(self):
        panel = self.panel("gpio8", "20x4")
        write(panel.sys / "refresh_ms", "100")
        device = panel.dev
        write(device, "\f")
        children = set()
        for number in range(8):
            if not (pid := os.fork()):
                try:
                    field_writer(device, number)
                    os._exit(0)
                finally:
                    os._exit(1)
            children.add(pid)

        pages = set()
        while children:
            pages.add(read(device).decode())
            pid, status = os.waitpid(-1, os.WNOHANG)
            self.assertEqual(status, 0)
            children.discard(pid)
            time.sleep(0.002)

        self.assertGreater(len(pages), 20)
        for page in pages:
            cells = "".join(row.ljust(20) for row in page.splitlines())
            for number in range(8):
                self.assertTrue(re.fullmatch(rf"({number}\d\d\d):\1 | +", cells[10 * number:][:10]),
                                page)
        self.assertEqual(panel.rows(), [f"{n}999:{n}999 {n + 1}999:{n + 1}999"
                                        for n in range(0, 8, 2)])

    def test_half_characters_stay_apart(self):
        panel = self.panel()
        with open(panel.dev, "ab", buffering=0) as a, open(panel.dev, "ab", buffering=0) as b:
            for file, data in (a, b"\xc3"), (b, b"\xc2"), (a, b"\xbc"), (b, b"\xb0"):
                file.write(data)
        self.assertEqual(panel.rows()[0], "\xf5\xdf")

    def test_signals_shorten_no_wait(self):
        caught = []
        signal.signal(signal.SIGALRM, lambda *_: caught.append(1))
        period = by_guest(0.0001, debug=0.003)
        for wiring in "gpio4", "i2c":
            with self.subTest(wiring), self.panel(wiring, model="slow-address-mode") as panel:
                device, struck = panel.dev, 0
                signal.setitimer(signal.ITIMER_REAL, period, period)
                try:
                    for letter in "abcdefghij":
                        caught.clear()
                        write(device, "\x1b[LI" + letter * 32)
                        # Signals merge while one is pending, so their number says nothing.
                        struck += bool(caught)
                finally:
                    signal.setitimer(signal.ITIMER_REAL, 0)
                self.assertEqual(panel.rows(), ["j" * 16] * 2)
                # Each write outlasts the period, but a busy host can hold up a guest's timer.
                self.assertGreaterEqual(struck, 5)

    def test_text_stays_out_of_the_log(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        log.clear()
        write(panel.dev, "secret %s %n %p")
        self.assertEqual(read(panel.dev), b"secret %s %n %p\n\n")
        panel.fault("unplug")
        for path, number in ((panel.dev, errno.EIO), (panel.sys / "rom", errno.EINVAL),
                             (panel.sys / "glyph0", errno.EINVAL)):
            with self.fails_with(number):
                write(path, "secret\x1b[Lsecret")
        self.assertEqual([line for line in log.lines() if "is offline" not in line], [])
        self.assertEqual(log.lines("ecret"), [])


class NonBlocking(PanelTest):
    def open(self, panel):
        fd = os.open(panel.dev, os.O_RDWR | os.O_NONBLOCK)
        self.addCleanup(os.close, fd)
        return fd

    def test_frames_merge(self):
        panel = self.panel("i2c", "20x4", clock=10_000)
        fd = self.open(panel)
        panel.reset_counters()
        for number in range(1000):
            self.assertEqual(os.write(fd, b"\f" + b"%04d" % number * 20), 81)
        wait_for(lambda: panel.rows() == ["0999" * 5] * 4)
        # Frame by frame, it would be more than 20,000.
        self.assertLess(panel.state().executed["write_ddram"], 10_000)

    def test_fsync_waits_for_the_glass(self):
        panel = self.panel("i2c", clock=10_000)
        fd = self.open(panel)
        os.write(fd, b"\x1b[LI" + b"x" * 32)
        os.fsync(fd)
        self.assertEqual(panel.rows(), ["x" * 16] * 2)

    def test_errors_and_poll(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        fd = self.open(panel)
        ready, broken = select.poll(), select.poll()
        ready.register(fd, select.POLLIN | select.POLLOUT)
        broken.register(fd, 0)
        self.assertEqual(ready.poll(0), [(fd, select.POLLIN | select.POLLOUT)])

        panel.fault("unplug")
        os.write(fd, b"\fkept")
        self.assertEqual(broken.poll(5000), [(fd, select.POLLERR)])
        for call in lambda: os.fsync(fd), lambda: os.write(fd, b" too"):
            with self.fails_with(errno.EIO):
                call()

        panel.fault("plug")
        os.fsync(fd)
        self.assertEqual((panel.rows()[0], broken.poll(0)), ("kept too", []))
        panel.unbind()
        self.assertEqual(broken.poll(0), [(fd, select.POLLERR | select.POLLHUP)])

    def test_displays_paint_side_by_side(self):
        panels = [self.panel("i2c", "20x4", clock=10_000) for _ in range(4)]
        fds = [self.open(panel) for panel in panels]
        for fd in fds:
            os.write(fd, b"x" * 80)
        wait_for(lambda: all(panel.rows() == ["x" * 20] * 4 for panel in panels))
        spans = [[entry.ns for entry in panel.log()[-80:]] for panel in panels]
        self.assertLess(max(span[0] for span in spans), min(span[-1] for span in spans))
