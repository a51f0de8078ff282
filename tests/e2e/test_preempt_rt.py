# SPDX-License-Identifier: GPL-2.0
"""On PREEMPT_RT, a page is sent at its writer's priority: neither above it nor below."""

import contextlib
import os
import signal
import time
from pathlib import Path

from guest.rig import PanelTest, read, write

GUESTS = ("newest-rt-slow",)
PAGES = b"\f" + b"a" * 80, b"\f" + b"b" * 80


def be_real_time(priority):
    os.sched_setscheduler(0, os.SCHED_FIFO if priority else os.SCHED_OTHER,
                          os.sched_param(priority))


class Priorities(PanelTest):
    def setUp(self):
        self.lcd = self.panel("gpio4", "20x4")
        self.device = self.lcd.dev
        write(self.lcd.sys / "refresh_ms", "0")

    @contextlib.contextmanager
    def urgent(self):
        """Yield a function that starts a less urgent task, which must outlast the block."""
        be_real_time(50)
        self.addCleanup(be_real_time, 0)
        wait, go = os.pipe()
        if not (pid := os.fork()):
            be_real_time(10)
            os.read(wait, 1)
            end = time.monotonic() + 0.5
            while time.monotonic() < end:
                pass
            os._exit(0)
        time.sleep(0.1)
        yield lambda: os.write(go, b"x")
        os.kill(pid, signal.SIGKILL)
        self.assertEqual(os.waitpid(pid, 0)[1], signal.SIGKILL, "the write waited for it to end")
        self.assertEqual(self.lcd.rows(), ["b" * 20] * 4)

    def test_a_less_urgent_task_does_not_hold_up_a_writer(self):
        with self.urgent() as start_other_task:
            start_other_task()
            write(self.device, PAGES[1])

    def test_nor_the_work_item_that_the_writer_waits_for(self):
        with self.urgent() as start_other_task:
            write(self.device, PAGES[0], os.O_NONBLOCK)
            time.sleep(0.002)
            start_other_task()
            time.sleep(0.02)
            self.assertNotEqual(self.lcd.rows(), ["a" * 20] * 4, "the work item has finished")
            write(self.device, PAGES[1])

    def test_an_ordinary_writer_gets_no_real_time_thread_to_work_for_it(self):
        """The timer thread runs ahead of all ordinary tasks, however nice the writer is."""
        thread, = (comm.parent for comm in Path("/proc").glob("[0-9]*/comm")
                   if read(comm) == b"ktimers/0\n")

        def turns():
            return int(read(thread / "schedstat").split()[2])

        before = turns()
        for page in PAGES * 5:
            write(self.device, page)
        # One for each instruction would be over 800.
        self.assertLess(turns() - before, 80)
        self.assertEqual(self.lcd.rows(), ["b" * 20] * 4)
