# SPDX-License-Identifier: GPL-2.0
"""Stage dts: run tests/dts/check, and count its results."""

import re
import subprocess
import time

from harness import host
from harness.report import Report

_RESULT = re.compile(r"(ok|not ok) - (.*)")


def run(report: Report) -> None:
    results = failures = 0
    start = time.monotonic()
    with subprocess.Popen(host.TOP / "tests/dts/check", env=host.ENVIRONMENT, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as process:
        assert process.stdout
        for line in process.stdout:
            if not (match := _RESULT.match(line)):
                print(line, end="", flush=True)
                continue
            name, failed = f"dts: {match[2]}", match[1] != "ok"
            results += 1
            failures += failed
            report.add(name, time.monotonic() - start, "not ok" if failed else "")
            start = time.monotonic()
    if not results or (process.returncode and not failures):
        raise host.Error(f"tests/dts/check: exit status {process.returncode}, {results} results")
