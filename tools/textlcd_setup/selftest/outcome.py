# SPDX-License-Identifier: GPL-2.0
"""What one step of textlcd-setup --test has found."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Outcome:
    topic: str
    answer: str  # a few words, for the report
    advice: str = ""  # what to do about a fault; empty if there is none
    # Overlay parameters to set. "" is a parameter without a value, and None takes one out.
    changes: dict[str, str | None] = field(default_factory=dict)
    lines: list[str] = field(default_factory=list)  # to quote below the advice
