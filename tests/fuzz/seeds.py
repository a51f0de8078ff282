# SPDX-License-Identifier: GPL-2.0
"""Write a fuzzer's first inputs. Usage: seeds.py parsers|display FOLDER

An input is a byte that picks the panel, and then events; see next_event() in target.c.
"""

import sys
from pathlib import Path

# At least as many as the targets have; each takes these numbers modulo its own count.
PANELS = 20
KINDS = {"parsers": 5, "display": 21}

TEXTS = [text.encode() for text in (
    "Grüße 21°C\n▁▂▃▄▅▆▇█\n", "Привет, мир! Как дела у тебя", "ガンダム e\u0301 🔋",
    f"{'Kitchen':20}\n{'Hall':40}\n", "A line that is far longer than any row of the display\r\n",
    "\fone\ttwo\b\033[2;3H\033[K\033[2@\033[1L\033[2;3r\033M\033[4hx\033[9b",
    "\033[LG10102030405060708;\1\033[LC\033[LL\033[Lx3y1;\033[Ln\033[LF\033[L-",
    "\033(0lqqk\033(B\033[?7l\033]0;title\a\033c", "\0010x00 0x0a 0x1f 0x1f 0x0e 0x04 0 0",
    "▶ \033[8{Beyoncé - Déjà Vu\033[} \033[2{12:05\n\033[{Привет, мир! Как дела у тебя",
)] + ["UTF-16 €".encode("utf-16"), b"Gr\xfc\xdfe \xe2\x82", b"\0\2", b"\1\1"]


def event(kind: int, data: bytes) -> bytes:
    """The length counts pairs of bytes."""
    data += b" " * (len(data) % 2)
    return bytes([kind, len(data) // 2]) + data


def main(target: str, folder: str) -> None:
    """Each panel gets every kind of event, and each kind comes with every text on some panel."""
    for panel in range(PANELS):
        events = (event(kind, TEXTS[(panel + kind) % len(TEXTS)]) for kind in range(KINDS[target]))
        Path(folder, f"seed-{panel}").write_bytes(bytes([panel]) + b"".join(events))


if __name__ == "__main__":
    main(*sys.argv[1:])
