# SPDX-License-Identifier: GPL-2.0
"""Find what is wrong with the displays' files in /dev.

As root, `echo x > /dev/lcd0` makes a plain file while there is no display. The kernel then cannot
make its node, and tries only once: so the cure binds the driver afresh. mknod would be no cure,
since the kernel removes only its own nodes, and another driver may get that number later.
"""

from __future__ import annotations

import re
from pathlib import Path

from . import display

_DEV = Path("/dev")


def _owners() -> dict[Path, Path]:
    """Return each node that there should be, with the device that the driver is bound to."""
    owners = {}
    for folder in display.CLASS.glob("lcd*"):
        device = (folder / "device").resolve()
        for each in folder, *folder.glob("lcd*-alert"), *folder.glob("*/lcd*-alert"), \
                *folder.glob("lcd"), *folder.glob("misc/lcd"):
            owners[_DEV / each.name] = device
    return owners


def explain() -> str:
    """Return the faults and the commands that cure them; or ""."""
    owners = _owners()
    plain = sorted(file for file in _DEV.glob("lcd*")
                   if re.fullmatch(r"lcd(\d+(-alert)?)?", file.name) and file.is_file())
    absent = sorted(node for node in owners if not node.exists())
    if not (plain or absent):
        return ""
    lines = [f"{file} is a plain file, so what is written there never shows." for file in plain]
    lines += [f"{node} has been deleted." for node in absent]
    lines.append("To mend that, which also resets the display's settings:"
                 if absent or owners.keys() & plain else "To mend that:")
    if plain:
        lines.append(f"    sudo rm {' '.join(map(str, plain))}")
    for device in sorted({owners[node] for node in plain + absent if node in owners}):
        driver = (device / "driver").resolve()
        lines += (f"    echo {device.name} | sudo tee {driver}/{step}"
                  for step in ("unbind", "bind"))
    if plain:
        lines += ("A program that ran as root wrote there before the display had started.",
                  "Make it wait, or test first: [ -c /dev/lcd0 ] && echo Hello > /dev/lcd0")
    return "\n".join(lines)
