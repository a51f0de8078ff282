# SPDX-License-Identifier: GPL-2.0
"""Python reads this as it starts. It makes a step of each change that a program makes to a file."""

import collections
import os
import sys
from typing import Any

_STEP = "/srv/origin/tests/package/interruptions/step"
_counts: collections.Counter[str] = collections.Counter()
_fsync = os.fsync


def _step(event: str, arguments: tuple[Any, ...]) -> None:
    if event in ("os.rename", "os.symlink") or (event == "open" and arguments[2] & os.O_CREAT):
        _counts[event] += 1
        # Of many files that are treated alike, a few must do.
        if _counts[event] in (1, 2, 50):
            os.spawnl(os.P_WAIT, _STEP, _STEP, event, str(arguments[0]))


def _fsync_and_mark(file: Any) -> None:
    """The power cut spares a file that is older than the last sync."""
    _fsync(file)
    os.utime(file, (1e9, 1e9))


sys.addaudithook(_step)
setattr(os, "fsync", _fsync_and_mark)
