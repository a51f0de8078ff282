# SPDX-License-Identifier: GPL-2.0
"""The benchmark's side in the guest. Documentation/performance.rst gives the method."""

import functools
import os
import statistics
import subprocess
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

from bench.workloads import WORKLOADS, Step, fewest_instructions
from guest.emulated import DEBUGFS
from guest.rig import Board, Panel, write

RUNS = 11
PROBE = "probe to text"
WIRINGS = {"gpio4": "4-bit GPIO", "gpio8": "8-bit GPIO", "i2c": "backpack, 100 kHz"}
# Power-on, and the two waits of initialisation by instruction
START_UP_MS = 40 + 4.1 + 0.1


class Figures(NamedTuple):
    ms: float
    cpu_ms: float
    bus_bytes: float


def plug(wiring: str, **options: Any) -> Panel:
    if options.get("reference") and wiring == "i2c":
        wiring = "pcf857x"
    panel = Panel(Board(wiring, "20x4", **options))
    panel.bind()
    return panel


def check(panel: Panel, rows: list[str], glyph: bytes = b"") -> None:
    """A run counts only if the glass is right and there was no violation."""
    state = panel.state()
    if state.rows != rows or (glyph and state.chip.glyph(0) != glyph):
        raise SystemExit(f"{panel.board}: the glass has {state.rows} for {rows}, or a wrong glyph")
    panel.assert_clean()


def timed_write(panel: Panel, path: Path, text: str) -> Figures:
    panel.reset_counters()
    done = subprocess.run(["timed-write", path, f"{DEBUGFS}/idle_us"], input=text.encode(),
                          stdout=subprocess.PIPE, check=True)
    began, took, idle = map(int, done.stdout.split())
    state = panel.state()
    return Figures((state.last_latch_ns - began) / 1e6, (took - idle) / 1e6, state.i2c_bytes)


def median(runs: list[Figures]) -> Figures:
    return Figures(*(statistics.median(column) for column in zip(*runs)))


def measure(panel: Panel, workload: Callable[[int], Step]) -> Figures:
    runs = []
    for number in range(RUNS + 1):
        step = workload(number)
        runs.append(timed_write(panel, panel.dev,
                                step.reference if panel.board.reference else step.ours))
        check(panel, step.rows, step.glyph)
    return median(runs[1:])


def banner(reference: bool) -> str:
    return f"Linux{'-' if reference else ' '}{os.uname().release}"


def measure_probe(panel: Panel) -> Figures:
    driver, runs = (panel.device / "driver").resolve(), []
    for _ in range(RUNS):
        write(driver / "unbind", panel.device.name)
        runs.append(timed_write(panel, driver / "bind", panel.device.name))
        check(panel, [banner(panel.board.reference), "", "", ""])
    return median(runs)


def measure_all(wiring: str, reference: bool) -> dict[str, Figures]:
    with plug(wiring, reference=reference) as panel:
        figures = {name: measure(panel, workload) for name, workload in WORKLOADS.items()}
        return figures | {PROBE: measure_probe(panel)}


def floor_ms(wiring: str, name: str) -> float:
    """On GPIO, 53 us between instructions; on a backpack, four bytes for each."""
    def cost(count: int) -> float:
        return count * 4 * 0.09 if wiring == "i2c" else (count - 1) * 0.053

    if name == PROBE:
        return START_UP_MS + cost(len(banner(False)))
    workload = WORKLOADS[name]
    return statistics.median(cost(fewest_instructions(workload(number), workload(number + 1)))
                             for number in range(RUNS))


def compare() -> None:
    for wiring, title in WIRINGS.items():
        ours, theirs = measure_all(wiring, False), measure_all(wiring, True)
        print(f"\n{title:18}{'time, ms':^32}{'CPU time, ms':^24}{'bus bytes':^22}")
        print(f"{'':18}{'floor':>8}" + f"{'ours':>8}{'in-tree':>8}{'ratio':>8}" * 3)
        for name, our in ours.items():
            line = f"{name:18}{floor_ms(wiring, name):8.3f}"
            for a, b, digits in zip(our, theirs[name], (3, 3, 0)):
                line += f"{a:8.{digits}f}{b:8.{digits}f}{b / a:8.2f}" if a else ""
            print(line, flush=True)


def options() -> None:
    print("\nA full page on a 270 kHz panel")
    cases: list[tuple[str, str, dict[str, Any]]] = [
        (wiring, f"{WIRINGS[wiring]}, {props.rstrip(';') or 'default'}", {"props": props})
        for wiring in ("gpio4", "gpio8")
        for props in ("", "hit,read-enable;", "hit,oscillator-hz = <270000>;")]
    cases += [("i2c", f"backpack, {khz} kHz", {"clock": khz * 1000}) for khz in (400, 1000)]
    for wiring, title, board in cases:
        with plug(wiring, **board) as panel:
            figures = measure(panel, WORKLOADS["full page"])
        print(f"{title:44}{figures.ms:8.3f} ms, {figures.cpu_ms:.3f} ms of CPU time", flush=True)


def neighbourliness() -> None:
    print("\nA 100 kHz bus")
    for props in "", "hit,read-enable;":
        for glyphs in 0, 8:
            with plug("i2c", props=props) as panel:
                write(panel.dev, "x" * 80)
                longest = panel.state().i2c_longest_ns / 1e6
                for slot in range(glyphs):
                    write(panel.sys / f"glyph{slot}", "1 2 3 4 5 6 7 8")
                time.sleep(5)
                panel.reset_counters()
                time.sleep(10)
                share = panel.state().i2c_busy_ns / 1e8
                check(panel, ["x" * 20] * 4)
            print(f"{props.rstrip(';') or 'default'}, {glyphs} glyphs: repair takes {share:.2f}%; "
                  f"the longest transfer is {longest:.2f} ms", flush=True)


def flood() -> None:
    with plug("i2c") as panel, open(panel.dev, "ab", buffering=0) as file:
        os.set_blocking(file.fileno(), False)
        steps = [WORKLOADS["full page"](number) for number in range(1000)]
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
    step = WORKLOADS["full page"](0)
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


if __name__ == "__main__":
    for part in compare, options, neighbourliness, flood, in_parallel, state_size:
        part()
