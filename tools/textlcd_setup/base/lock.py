# SPDX-License-Identifier: GPL-2.0
"""Let one change run at a time."""

from __future__ import annotations

import contextlib
import fcntl
import os
import sys
from collections.abc import Iterator


@contextlib.contextmanager
def held(name: str, waiting: str) -> Iterator[None]:
    """Hold /run/textlcd-NAME.lock. If another program has it, print `waiting` and wait.

    A script takes the same lock with flock(1). The kernel frees it however its holder ends.
    Only root may open the file, since whoever can open it can keep everyone else waiting.
    """
    file = os.open(f"/run/textlcd-{name}.lock", os.O_RDWR | os.O_CREAT, 0o600)
    try:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print(waiting, file=sys.stderr)
            fcntl.flock(file, fcntl.LOCK_EX)
        yield
    finally:
        os.close(file)
