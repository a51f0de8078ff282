# SPDX-License-Identifier: GPL-2.0
"""The facts that a bug report needs. None of them takes a transfer on a bus."""

from __future__ import annotations

import os
import re
import struct
from collections.abc import Iterator
from pathlib import Path

from ..base import system
from ..base.system import read_text
from ..config import boot, configtxt
from ..hardware import display, i2c
from ..save import udev_rule

_LOG_LINES = 20


def describe_system() -> Iterator[str]:
    name = re.search(r'^PRETTY_NAME="?([^"\n]*)', read_text(Path("/etc/os-release")), re.MULTILINE)
    yield f"textlcd {read_text(system.LIB / 'version') or 'is not installed'}"
    yield f"{name[1] if name else 'An unknown system'}, {struct.calcsize('P') * 8}-bit"
    yield f"Linux {os.uname().release} {os.uname().machine}"
    if model := system.board_model():
        yield model


def _config_lines(path: Path | None) -> Iterator[str]:
    if not path:
        return
    try:
        parsed = configtxt.Config(path)
    except OSError as error:
        yield f"{path}: {error.strerror}"
        return
    for line in parsed.lines:
        if line.overlay is not None or line.parameters:
            yield f"{line.file}: {''.join(f'[{name}] ' for name in line.filters)}{line.text}"


def _devices() -> Iterator[str]:
    for bus in i2c.list_buses():
        yield bus.describe()
        for client in bus.all_clients():
            yield f"  {client.folder.name}: {client.describe()}"


def _displays() -> Iterator[str]:
    for folder in (display.CLASS / name for name in display.names()):
        settings = (f"{name}={read_text(folder / name)}"
                    for name in ("controller", "columns", "rows", "rom", "state"))
        yield f"{folder.name} on {(folder / 'device').resolve().name}: {' '.join(settings)}"


def print_report(config: Path | None) -> None:
    # Every overlay is listed, since another one may have taken a pin.
    sections = {
        "System": list(describe_system()),
        "DKMS": system.run("dkms", "status", "textlcd")[1].splitlines(),
        "Overlays in config.txt": list(_config_lines(config or boot.find_config())),
        "Panels that udev sets up": [udev_rule.describe(file) for file in udev_rule.files()],
        "I2C": list(_devices()),
        "Displays": list(_displays()),
        "Kernel log": system.kernel_log()[-_LOG_LINES:],
    }
    for title, lines in sections.items():
        print(f"\n{title}", *(f"  {line}" for line in lines or ["none"]), sep="\n")
