# SPDX-License-Identifier: GPL-2.0
"""The report that ends a test. It is for pasting in public, so it has nothing that a user wrote.

A page, a boot message, a comment in config.txt and the kernel's log can all hold a host name or
an address.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ..base import dialog
from ..check import report
from ..config.entries import DisplayEntry
from ..hardware import overlays
from .outcome import Outcome
from .tested_display import Running

_COUNTERS = ("instructions", "polls", "checkups", "mismatches", "errors", "reading")


def describe_line(entry: DisplayEntry) -> str:
    """Only known parameters are given, since a comma in a message makes its rest look like one."""
    words = [re.split(r"[\s#]", each.text.strip())[0] for each in entry.parameters
             if each.name in entry.names - overlays.MESSAGES]
    return ",".join([f"dtoverlay={entry.head.overlay}", *words])


def _rows(lcd: Running, lines: Sequence[str],
          outcomes: Sequence[Outcome]) -> Iterator[tuple[str, str]]:
    yield from (("system", text) for text in report.describe_system())
    yield from (("line", text) for text in lines or ["none in config.txt"])
    if not lcd.has("state"):
        yield "display", f"{lcd.name} is gone"
    else:
        yield "display", lcd.describe()
        yield "settings", " ".join(f"{name}={lcd.get(name)}" for name in (
            "state", "rom", "refresh_ms", "oscillator_hz", "contrast") if lcd.has(name))
    yield from ((each.topic, each.answer) for each in outcomes)
    counters = [text.replace(" ", "=") for text in lcd.counters() if text.startswith(_COUNTERS)]
    yield "counters", " ".join(counters) or "not in debugfs"


def print_report(lcd: Running, lines: Sequence[str], outcomes: Sequence[Outcome]) -> None:
    dialog.say("This is the report. Whether the panel works or not, it helps to paste it into an "
               "issue, with the module's name.")
    dialog.quote(f"{topic + ':':12}{text}" for topic, text in _rows(lcd, lines, outcomes))
