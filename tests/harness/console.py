# SPDX-License-Identifier: GPL-2.0
"""Sort a guest's console into kernel lines, events for the host, and programs' output."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

# console_msg_format=syslog puts the facility and the level before the time.
_RECORD = re.compile(r"<(\d+)>\[ *\d+\.\d{6}\] (.*)")
_EVENT = "harness: "


@dataclass(frozen=True)
class Output:
    """A line that a program printed."""

    text: str


@dataclass(frozen=True)
class Kernel:
    """A line of the kernel log."""

    level: int
    text: str
    before_init: bool


@dataclass(frozen=True)
class Event:
    """A message from guest.events."""

    kind: str
    text: str


Line = Output | Kernel | Event


def parse(lines: Iterable[str]) -> Iterator[Line]:
    output = pieces = ""
    before_init = True
    for line in lines:
        record = _RECORD.search(line)
        if not record:
            yield Output(output + line)
            output = ""
            continue

        # The kernel does not wait for a program to finish its line.
        output += line[:record.start()]
        priority, text = int(record[1]), record[2]
        if priority < 8 or not text.startswith(_EVENT):
            yield Kernel(priority % 8, text, before_init)
            before_init &= text != "Run /init as init process"
            continue

        kind, value = json.loads(text.removeprefix(_EVENT))
        pieces += str(value)
        if kind != "piece":
            yield Event(kind, pieces)
            pieces = ""
    if output:
        yield Output(output)
