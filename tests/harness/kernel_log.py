# SPDX-License-Identifier: GPL-2.0
"""Decide which lines of the kernel log fail a test."""

import re
from collections.abc import Sequence

from harness.console import Kernel

# Reports of kernel bugs. They count at any level, and no test can excuse them.
_REPORT = re.compile("|".join((
    r"\bWARNING:", r"\bBUG\b", r"\bKASAN:", r"\bUBSAN:", r"\bOops\b", r"\bODEBUG:",
    r"\bINFO: ",  # hung tasks, RCU stalls and some of lockdep's
    r"refcount_t:", r"list_(add|del) ", r"Kernel panic", r"Unable to handle kernel",
    r"^OF: (ERROR|overlay|resolver)", r"suspected memory leaks", r"memory leak detector disabled",
    r"turning off the locking correctness validator", r"printk messages dropped",
)))

# Warnings that a healthy guest prints once it has booted.
_ROUTINE = (r"loading out-of-tree module taints kernel", r"^reboot: (Power down|Restarting system)")

_WARNING_LEVEL = 4


def objection(line: Kernel, expected: Sequence[str] = ()) -> str | None:
    """Say what is wrong with a line, if anything."""
    if _REPORT.search(line.text):
        return f"kernel report: {line.text}"
    # No module of ours is loaded before init, and lockdep prints its banner as a warning.
    if line.level > _WARNING_LEVEL or line.before_init:
        return None
    if any(re.search(pattern, line.text) for pattern in (*_ROUTINE, *expected)):
        return None
    return f"unexpected in the kernel log: {line.text}"
