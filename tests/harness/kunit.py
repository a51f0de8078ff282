# SPDX-License-Identifier: GPL-2.0
"""Stage kunit: load the KUnit suites in a guest, and count each case."""

import re
from collections.abc import Iterable, Iterator

from harness import payload
from harness.console import Event, Kernel, Line
from harness.judge import Epilogue, Judge
from harness.machine import Guest
from harness.report import Report

_FLAVOURS: tuple[str, ...] = ("plain", "debug")

_COMMAND = f"""
cp /{payload.WITH_SUITES} /lib/modules/*/ && modprobe textlcd || exit
echo '<14>harness: ["done", ""]' >/dev/kmsg
"""

# In KTAP, a suite's cases are indented once, and a case's parameters twice.
_SUITE = re.compile(r" {4}# Subtest: (\S+)")
_CASE = re.compile(r" {4}(ok|not ok) \d+ (\S+)(?: # SKIP ?(.*))?")
_FAILED_SUITE = re.compile(r"not ok \d+ (\S+)")


def _translate(lines: Iterable[Line]) -> Iterator[Line]:
    """Add the events that the runner would send. KTAP names a case only as it ends."""
    suite = ""
    failed_suites = set()
    # Whether a case is slow depends on the sanitizers, and is no fault.
    yield Event("expect", r"Test should be marked slow")
    for line in lines:
        yield line
        if not isinstance(line, Kernel):
            continue
        if match := _SUITE.match(line.text):
            suite = match[1]
            yield Event("between", f"{suite} (first case)")
        elif match := _CASE.match(line.text):
            if match[1] != "ok":
                failed_suites.add(suite)
                yield Event("fail", "the case failed")
            elif match[3] is not None:
                yield Event("skip", match[3])
            yield Event("end", f"{suite}.{match[2]}")
        elif (match := _FAILED_SUITE.match(line.text)) and match[1] not in failed_suites:
            yield Event("fail", "the suite failed outside its cases")
            yield Event("end", match[1])


def run_in(flavour: str, epilogue: Epilogue, report: Report) -> None:
    with Guest(_COMMAND + epilogue.command, flavour, kunit=True) as guest:
        Judge(report, flavour, "kunit").follow(
            guest, translate=lambda lines: _translate(epilogue.listen(lines)))


def run(report: Report) -> None:
    for flavour in _FLAVOURS[report.part]:
        if flavour in report.flavours:
            audit = "/textlcd/tests/guest/audit kunit" if flavour == "debug" else ""
            run_in(flavour, Epilogue(audit), report)
