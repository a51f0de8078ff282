#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""A menu on the buttons of Adafruit's plate. Usage: menu.py ITEM..."""

import os
import struct
import sys
from collections.abc import Iterator
from pathlib import Path

# struct input_event, and codes from linux/input-event-codes.h
EVENT = struct.Struct("LLHHi")
EV_KEY, SELECT, UP, DOWN = 1, 0x13A, 0x220, 0x221


def presses() -> Iterator[int]:
    for folder in Path("/sys/class/input").glob("event*"):
        if (folder / "device/name").read_text() == "textlcd buttons\n":
            with open(f"/dev/input/{folder.name}", "rb") as buttons:
                while True:
                    *_, kind, code, value = EVENT.unpack(buttons.read(EVENT.size))
                    if kind == EV_KEY and value == 1:
                        yield code
    sys.exit("no plate with buttons")


def choose(items: list[str]) -> str:
    chosen, keys = 0, presses()
    with open("/dev/lcd0-alert", "w", encoding="utf-8") as lcd:
        columns, rows = os.get_terminal_size(lcd.fileno())
        while True:
            lines = [("▶" if n == chosen else " ") + item[:columns - 1]
                     for n, item in enumerate(items)]
            top = chosen - chosen % rows
            print("\f" + "\n".join(lines[top:top + rows]), file=lcd, flush=True)
            if (key := next(keys)) == SELECT:
                # A blank page at the close ends the alert at once.
                lcd.write("\f")
                return items[chosen]
            chosen = (chosen + (key == DOWN) - (key == UP)) % len(items)


if __name__ == "__main__":
    print(choose(sys.argv[1:] or sys.exit(__doc__)))
