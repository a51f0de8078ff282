# SPDX-License-Identifier: GPL-2.0
"""Answers from a pipe or a file. They go by their order, so no question or choice may move.

Versions 0.2 and 0.3 took any answer that way. Version 0.4 changed some questions, and took a
panel's description only from flags. So where the flags leave the panel open, the questions are
those of 0.2, and otherwise those of 0.4. Later ones are for people: see dialog.has_person().
"""

from __future__ import annotations

from ..base import dialog
from ..base.system import Failure
from ..hardware import i2c
from ..options import Options


def wants_old_questions(options: Options) -> bool:
    return not (dialog.has_terminal() or options.list_only) and bool(options.missing_flags())


def begins_with_interview() -> bool:
    """The answers are for finding a panel, not for the offer to replace a stock overlay.

    That offer takes y or n. An interview begins with a number, or with a y that switches I2C on.
    """
    if dialog.has_terminal():
        return False
    first = dialog.peek(0) or ""
    if first.lower() in ("y", "yes") and not any(bus.is_header for bus in i2c.list_buses()):
        first = dialog.peek(1) or ""
    return first.isdecimal()


def require_answers(options: Options) -> None:
    """Send nothing to a chip if it is plain already that the questions will get no answer."""
    if options.missing_flags() and dialog.has_run_out():
        raise Failure("There is no terminal to ask on, so nothing was sent. Give "
                      f"{' and '.join(options.missing_flags())}; see textlcd-setup --help.")
