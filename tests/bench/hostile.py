# SPDX-License-Identifier: GPL-2.0
"""What a display can take from the rest of the machine at worst."""

import itertools
import os
import subprocess
import time

from bench.measure import plug
from bench.workloads import full_page
from guest.rig import Panel, write

WAKE_UPS = 5000
CHUNK = 4096
PLAIN = "The quick brown fox jumps over the lazy dog. "

# What comes first, and what is then repeated. Each asks for much work in few bytes.
FULL_ROW = "\fx\x1b[999b\x1b[H"
INPUTS = (
    *((f"{mode}{char}", f"\x1b[{count}b") for mode in ("", "\x1b[4h", "\x1b[4h\x1b[?7l")
      for char in "xガ" for count in (9, 99, 999)),
    *(("x", f"{start}\x1b[{count}b") for start in ("\r", "\f", "\x1b[4h\r") for count in (99, 999)),
    *(("\x1b[4hガ", f"\x1b[H\x1b[{count}b") for count in (39, 99)),
    *((FULL_ROW, unit) for unit in ("\x1b[@x\r", "\x1b[@\x1b[P", "\x1b[999X", "\x1b[S", "\x1b[T",
                                    "\x1b[1L", "\x1bM", "\x1bc", "x\f", "x\n", "\x1b[2Jx")),
    (FULL_ROW + "\x1b[4h", "ab" * 8 + "\r"),
    (FULL_ROW + "\x1b[4h\x1b[?7l", "ab"),
    (FULL_ROW + "\x1b[4h\x1b[?7lガ", "\x1b[99b"),
    (FULL_ROW + "\x1b[4h", "ガ"),
    (FULL_ROW + "\x1b[4h\x1b[?7l", "Ⅷ"),
    *(("", f"\x1b[{{{text}\r") for text in ("", "x\x1b[999b", "ガ\x1b[999b")),
    ("\x1b[4h", "\x1b[1{xx\r"),
    ("", "\x1b[{x\x1b[200b" + "x\x1b7" * 50 + "\r"),
    ("\x1b[3g", "\t\r"),
    ("\x1b[3g", "\t\x1b[Z"),
    ("", "a word\x01"),
    ("", "e\u0301"),
)


def wake_up_latency() -> None:
    print(f"\nThe worst of {WAKE_UPS} wake-ups of a real-time task; 4-bit GPIO")
    steps = full_page(0), full_page(1)
    for title, reference, writes in (("alone", False, False), ("beside a writer", False, True),
                                     ("beside a writer, in-tree", True, True)):
        with plug("gpio4", reference=reference) as panel:
            pages = [step.reference if reference else step.ours for step in steps]
            if not writes:
                write(panel.sys / "refresh_ms", "0")
            worst = subprocess.check_output(
                ["latency", str(WAKE_UPS), *[str(panel.dev), *pages] * writes])
        print(f"{title:28}{int(worst) / 1e3:6.1f} us", flush=True)


def _take_in(panel: Panel, prelude: str, unit: str) -> int:
    """Return the nanoseconds in which the driver takes in a chunk, before it paints anything."""
    data = (unit.encode() * CHUNK)[:CHUNK]
    fd = os.open(panel.dev, os.O_WRONLY | os.O_APPEND | os.O_NONBLOCK)
    try:
        os.write(fd, f"\x1b[!p\f{prelude}".encode())
        began = time.monotonic_ns()
        os.write(fd, data)
        return time.monotonic_ns() - began
    finally:
        os.close(fd)


def _set_modes(panel: Panel, modes: tuple[str, str, str]) -> None:
    write(panel.dev, "\x1bc")
    for name, value in zip(("overflow", "direction", "autoshift"), modes):
        write(panel.sys / name, value)


def dearest_input() -> None:
    print(f"\nTaking in {CHUNK} bytes, with the display's lock held")
    all_modes = list(itertools.product(("wrap", "word", "clip", "marquee"), ("ltr", "rtl"), "01"))
    # The painting must wait until the clock has been read.
    os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))
    for size in "16x2", "40x4":
        with plug("gpio8", size) as panel:
            for name in "refresh_ms", "scroll_step_ms":
                write(panel.sys / name, "0")
            plain, costs = _take_in(panel, "", PLAIN), []
            for modes in all_modes:
                for prelude, unit in INPUTS:
                    _set_modes(panel, modes)
                    costs.append((_take_in(panel, prelude, unit), modes, prelude, unit))
        print(f"{size}: plain text {plain / 1e6:.2f} ms. The dearest of {len(costs)} inputs:")
        for cost, modes, prelude, unit in sorted(costs, reverse=True)[:3]:
            print(f"{cost / plain:6.1f} times: {prelude!a} and {unit!a} on and on; "
                  f"{modes[0]}, {modes[1]}, autoshift {modes[2]}", flush=True)
    os.sched_setscheduler(0, os.SCHED_OTHER, os.sched_param(0))
