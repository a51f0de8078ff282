# SPDX-License-Identifier: GPL-2.0
"""Offer textlcd-status.service, once a panel is set up for good."""

from __future__ import annotations

import contextlib

from ..base import dialog, system
from ..base.system import Failure, Stopped

_UNIT = "textlcd-status.service"
_ENABLE = ("systemctl", "enable", "--now", _UNIT)


def _is_wanted() -> bool:
    """The panel is set up by now, so Ctrl-C and Ctrl-D only mean no."""
    with contextlib.suppress(Failure, Stopped):
        system.raise_on_stop_signals()
        try:
            return dialog.confirm(
                "Shall the display show this machine's name and address, now and after each boot? "
                f"To stop that later: sudo systemctl disable --now {_UNIT}", "")
        finally:
            system.ignore_stop_signals()
    return False


def offer(display_name: str) -> None:
    # The unit writes to lcd0. One that is absent, masked or enabled already has another state.
    # Under an overlay root it would not stay enabled.
    if not (display_name == "lcd0" and dialog.has_person() and not system.has_overlay_root()
            and system.run("systemctl", "is-enabled", _UNIT)[1] == "disabled" and _is_wanted()):
        return
    worked, output = system.run(*_ENABLE)
    dialog.say(f"{_UNIT} is enabled." if worked else
               f"The panel is set up, but {' '.join(_ENABLE)} failed: {output}")
