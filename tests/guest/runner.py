# SPDX-License-Identifier: GPL-2.0
"""Run modules of tests/e2e and report each test to the host.

Usage: python3 -m guest.runner MODULE[+MODULE...] [PATTERN...]
"""

import importlib
import os
import subprocess
import sys
import threading
import traceback
import unittest
from collections.abc import Iterator, Sequence
from types import TracebackType

from guest import events, log

Error = tuple[type[BaseException], BaseException, TracebackType] | tuple[None, None, None]

# The exit status of a module that has run to its end. Not 0, which any exit() half-way gives too.
_FINISHED = 86

# Our own kernels have these built in. On Debian's, udev or the user would load them.
_DEBIANS_MODULES = ("evdev", "fixed", "ledtrig-timer")


def _name(test: unittest.TestCase) -> str:
    return test.id().removeprefix("e2e.")


class Reporter(unittest.TestResult):
    """Passes each outcome on as it happens."""

    def startTest(self, test: unittest.TestCase) -> None:
        super().startTest(test)
        log.clear()
        events.send("start", _name(test))

    def stopTest(self, test: unittest.TestCase) -> None:
        super().stopTest(test)
        events.send("end")

    def addError(self, test: unittest.TestCase, err: Error) -> None:
        super().addError(test, err)
        self._flush()

    def addFailure(self, test: unittest.TestCase, err: Error) -> None:
        super().addFailure(test, err)
        self._flush()

    def addSubTest(self, test: unittest.TestCase, subtest: unittest.TestCase,
                   err: Error | None) -> None:
        super().addSubTest(test, subtest, err)
        self._flush()

    def addSkip(self, test: unittest.TestCase, reason: str) -> None:
        events.send("skip", reason)

    def addExpectedFailure(self, test: unittest.TestCase, err: Error) -> None:
        events.send("skip", "expected failure")

    def addUnexpectedSuccess(self, test: unittest.TestCase) -> None:
        events.send("fail", "passed, but is marked as an expected failure")

    def _flush(self) -> None:
        for test, text in self.errors + self.failures:
            events.send("fail", f"{_name(test)}\n{text}")
        self.errors.clear()
        self.failures.clear()


def _flatten(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        if isinstance(test, unittest.TestSuite):
            yield from _flatten(test)
        else:
            yield test


def _run(module: str, patterns: Sequence[str]) -> None:
    events.send("module", module)
    if os.environ.get("GUEST", "").startswith("debug"):
        # The sanitizers, the other CPU or the host took the time in the middle of an interrupt.
        log.expect(r"^hrtimer: interrupt took \d+ ns$")

    suite = unittest.defaultTestLoader.loadTestsFromModule(importlib.import_module(f"e2e.{module}"))
    if not suite.countTestCases():
        events.send("fail", f"{module} has no test")
    unittest.TestSuite(
        test for test in _flatten(suite)
        if not patterns or any(pattern in _name(test) for pattern in patterns)
    ).run(Reporter())


def _run_apart(module: str, patterns: Sequence[str]) -> None:
    """Run it in a process of its own, so that it leaves nothing of Python's to the next."""
    if not (pid := os.fork()):
        status = 1
        try:
            _run(module, patterns)
            status = _FINISHED
        except BaseException:
            events.send("fail", traceback.format_exc())
        finally:
            os._exit(status)
    if (status := os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])) != _FINISHED:
        events.send("fail", f"{module} ended early, with status {status}")


def main(modules: str, *patterns: str) -> None:
    """Run the tests of one module, or of several with a + between their names."""
    # By default Python only prints this, and the test would pass.
    threading.excepthook = lambda error: events.send(
        "fail", "in a thread:\n" + "".join(traceback.format_exception(error.exc_value)))
    # Tests may import their neighbours by bare name too.
    sys.path.append("/textlcd/tests/e2e")
    # Nearly all need it, and it is slow to load.
    importlib.import_module("guest.rig")

    for number, module in enumerate(modules.split("+")):
        if number and subprocess.run("/textlcd/tests/guest/unload").returncode:
            events.send("fail", "a kernel module cannot be unloaded")
        if os.environ["GUEST"].startswith("newest"):
            subprocess.run(["modprobe", "-a", *_DEBIANS_MODULES], check=True)
        _run_apart(module, patterns)
    events.send("done")


if __name__ == "__main__":
    main(*sys.argv[1:])
