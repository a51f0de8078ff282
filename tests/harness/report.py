# SPDX-License-Identifier: GPL-2.0
"""Show results as they come, and count them."""

import contextlib
import textwrap
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from harness import host, kernels, staging


class Stopped(Exception):
    """A test has failed in a run that ends at its first failure."""


@dataclass
class Report:
    """One run's choice of tests and its tally. Any thread may add to it."""

    patterns: Sequence[str] = ()
    flavours: Sequence[str] = kernels.FLAVOURS
    verbose: bool = False
    stop_at_failure: bool = False
    # Which of each test's guests to boot
    part: slice = field(default_factory=lambda: slice(None))
    passed: int = 0
    skipped: int = 0
    failed: list[str] = field(default_factory=list)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def wants(self, name: str) -> bool:
        return not self.patterns or any(pattern in name for pattern in self.patterns)

    def add(self, name: str, seconds: float, failure: str = "", skip: str = "") -> None:
        """Count a result. One that the patterns leave out counts only if it is a failure."""
        if not failure and not self.wants(name):
            return
        with self._lock:
            # What the other threads still report would only be the effect of stopping them.
            self._raise_if_stopped()
            if failure:
                self.failed.append(name)
                verdict = "FAIL"
            elif skip:
                self.skipped += 1
                verdict = "skip"
            else:
                self.passed += 1
                verdict = "ok"
            print(f"{verdict:4} {seconds:6.1f}s  {name}", flush=True)
            if failure or skip:
                details = staging.shorten(failure or skip).rstrip()
                print(textwrap.indent(details, "    "), flush=True)
            self._raise_if_stopped()

    def _raise_if_stopped(self) -> None:
        if self.stop_at_failure and self.failed:
            raise Stopped

    def check(self, name: str, function: Callable[[], object]) -> None:
        """Count a function as a test, which fails by raising host.Error."""
        if not self.wants(name):
            return
        start, failure = time.monotonic(), ""
        try:
            function()
        except host.Error as error:
            failure = str(error) or "failed"
        self.add(name, time.monotonic() - start, failure)

    def announce(self, text: str) -> None:
        with self._lock:
            self._raise_if_stopped()
            print(text, flush=True)

    def trace(self, text: str) -> None:
        if self.verbose:
            self.announce(text)

    def close(self) -> int:
        """Print the count, and return the run's exit status."""
        if not self.passed and not self.failed:
            with contextlib.suppress(Stopped):
                self.add("the run", 0, "no test ran")
        print()
        for name in self.failed:
            print(f"failed: {name}")
        if self.skipped:
            print(f"skipped: {self.skipped}")
        print(f"{self.passed} passed, {len(self.failed)} failed", flush=True)
        return 1 if self.failed else 0
