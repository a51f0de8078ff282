# SPDX-License-Identifier: GPL-2.0
"""The kernel log, for tests.

A line at warning level or worse fails the running test unless it is declared:

    log.expect(r"no answer at 0x27")
    ...
    self.assertEqual(len(log.lines(r"no answer")), 1)
"""

import os
import re

from guest import events

_kmsg = os.open("/dev/kmsg", os.O_RDONLY | os.O_NONBLOCK)
_seen: list[str] = []


def expect(pattern: str) -> None:
    """Allow warnings and errors in which this regular expression is found.

    It holds for the whole of the running test; outside a test, for the rest of
    the module. It never excuses a WARNING, a BUG or a sanitizer's report.
    """
    re.compile(pattern)
    events.send("expect", pattern)


def lines(pattern: str = "") -> list[str]:
    """Return the kernel's lines, of any level, since the test began or clear() was called."""
    while True:
        try:
            record = os.read(_kmsg, 8192)
        except BlockingIOError:
            return [line for line in _seen if re.search(pattern, line)]
        header, _, body = record.partition(b";")
        from_kernel = int(header.split(b",")[0]) < 8
        if from_kernel:
            escaped = body.partition(b"\n")[0]
            text = re.sub(rb"\\x(..)", lambda match: bytes([int(match[1], 16)]), escaped)
            _seen.append(text.decode(errors="replace"))


def clear() -> None:
    """Make lines() start from here. The host still judges what came before."""
    os.lseek(_kmsg, 0, os.SEEK_END)
    _seen.clear()
