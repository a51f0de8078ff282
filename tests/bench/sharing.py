# SPDX-License-Identifier: GPL-2.0
"""What a display takes from others, and what its own check-ups take from a writer."""

import functools
import os
import random
import statistics
import threading
import time
from contextlib import ExitStack
from pathlib import Path

from bench.measure import WIRINGS, check, plug
from bench.workloads import full_page
from guest.rig import Panel, write

READ = "hit,read-enable;"
CHECKUPS = 20


def _fill(panel: Panel, glyphs: int) -> None:
    write(panel.dev, "x" * 80)
    for slot in range(glyphs):
        write(panel.sys / f"glyph{slot}", "1 2 3 4 5 6 7 8")


def _bus_share(panel: Panel, seconds: int) -> float:
    panel.reset_counters()
    time.sleep(seconds)
    return panel.state().i2c_busy_ns / seconds / 1e7


def repair() -> None:
    print("\nA 100 kHz bus")
    for props in "", READ:
        for glyphs in 0, 8:
            with plug("i2c", props=props) as panel:
                _fill(panel, glyphs)
                longest = panel.state().i2c_longest_ns / 1e6
                time.sleep(5)
                share = _bus_share(panel, 10)
                check(panel, ["x" * 20] * 4)
            print(f"{props.rstrip(';') or 'default'}, {glyphs} glyphs: repair takes {share:.2f}%; "
                  f"the longest transfer is {longest:.2f} ms", flush=True)

    for name in "scroll_step_ms", "refresh_ms":
        with plug("i2c") as panel:
            write(panel.sys / "overflow", "marquee")
            write(panel.sys / "scroll_pause_ms", "0")
            write(panel.dev, "The quick brown fox jumps over the lazy dog\n" * 4)
            write(panel.sys / "scroll_step_ms", "0")
            write(panel.sys / name, "1")
            print(f"{name}=1 takes {_bus_share(panel, 5):.1f}%", flush=True)


def slowest_write() -> None:
    print(f"\nOne addressed digit, after random pauses, through {CHECKUPS} check-ups; backpack")
    rng = random.Random(1)
    for props in "", READ:
        with plug("i2c", props=props) as panel, open(panel.dev, "ab", buffering=0) as file:
            _fill(panel, 8)
            write(panel.sys / "refresh_ms", "250")
            times: list[float] = []
            end = time.monotonic() + CHECKUPS * 0.25
            while time.monotonic() < end:
                data = b"\x1b[1;1H%d" % (len(times) % 10)
                time.sleep(rng.random() / 500)
                began = time.monotonic_ns()
                file.write(data)
                times.append((time.monotonic_ns() - began) / 1e6)
            check(panel, [str((len(times) - 1) % 10) + "x" * 19] + ["x" * 20] * 3)
        print(f"{props.rstrip(';') or 'default'}, 8 glyphs: the slowest of {len(times)} writes "
              f"takes {max(times):.2f} ms, the median {statistics.median(times):.2f}", flush=True)


def flood() -> None:
    with plug("i2c") as panel, open(panel.dev, "ab", buffering=0) as file:
        os.set_blocking(file.fileno(), False)
        steps = [full_page(number) for number in range(1000)]
        start, longest = time.monotonic(), 0
        for number, step in enumerate(steps):
            data = step.ours.encode()
            time.sleep(max(0, start + number / 1000 - time.monotonic()))
            began = time.monotonic_ns()
            file.write(data)
            longest = max(longest, time.monotonic_ns() - began)
        time.sleep(0.1)
        check(panel, steps[-1].rows)
    print(f"\nO_NONBLOCK, 1,000 pages in a second, backpack: the longest write is "
          f"{longest / 1e3:.0f} us")


def in_parallel() -> None:
    step = full_page(0)
    for wiring in "gpio4", "i2c":
        with ExitStack() as stack:
            panels = [stack.enter_context(plug(wiring)) for _ in range(4)]
            barrier = threading.Barrier(5)

            def update(path: Path) -> None:
                barrier.wait()
                write(path, step.ours)

            threads = [threading.Thread(target=functools.partial(update, panel.dev))
                       for panel in panels]
            for thread in threads:
                thread.start()
            began = time.monotonic_ns()
            barrier.wait()
            for thread in threads:
                thread.join()
            took = max(panel.state().last_latch_ns for panel in panels) - began
            for panel in panels:
                check(panel, step.rows)
        print(f"A full page on each of four displays, {WIRINGS[wiring]}: {took / 1e6:.2f} ms")


def state_size() -> None:
    with plug("i2c") as panel:
        print(f"\nState of a display: {panel.counter('state_bytes')} bytes")
