# SPDX-License-Identifier: GPL-2.0
"""One line of --check's verdict."""

from __future__ import annotations

import enum
import textwrap
from dataclasses import dataclass


class State(enum.Enum):
    OK = "ok"
    NOTE = "note"  # worth knowing, but it does not fail the check
    MISSING = "MISSING"
    FAULT = "FAULT"


OK, NOTE, MISSING, FAULT = State.OK, State.NOTE, State.MISSING, State.FAULT


@dataclass(frozen=True)
class Finding:
    topic: str
    state: State
    text: str  # what was found, and if it is not ok, the fix

    @property
    def ok(self) -> bool:
        return self.state in (OK, NOTE)

    def __str__(self) -> str:
        return f"{self.state.value:9}{self.topic:10}{textwrap.indent(self.text, ' ' * 19).lstrip()}"


def wrapped(topic: str, state: State, text: str) -> Finding:
    return Finding(topic, state, textwrap.fill(text, 60, break_on_hyphens=False,
                                               break_long_words=False))
