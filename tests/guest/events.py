# SPDX-License-Identifier: GPL-2.0
"""Messages to the host.

They travel in the kernel log. That puts them in one order with the kernel's
own lines, so the host knows which test was running even if the guest dies.
"""

import json
import os

# A log record holds about 1000 bytes, and JSON spends up to 12 on a character.
_PIECE = 70

_kmsg = os.open("/dev/kmsg", os.O_WRONLY)


def send(kind: str, text: str = "") -> None:
    """Send an event; the host joins the pieces of a long text."""
    while len(json.dumps(text)) > 12 * _PIECE:
        _record("piece", text[:_PIECE])
        text = text[_PIECE:]
    _record(kind, text)


def _record(kind: str, text: str) -> None:
    os.write(_kmsg, f"<14>harness: {json.dumps([kind, text])}\n".encode())
