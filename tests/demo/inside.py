# SPDX-License-Identifier: GPL-2.0
"""The guest's half: plug in the panels, write to them, and tell the host what they show.

Each message is a line on a virtio port: "panel N STATE", "command TEXT", "ready" or "end".
Usage: python3 -m demo.inside [SHELL_ROWS SHELL_COLUMNS]
"""

import contextlib
import glob
import os
import subprocess
import sys
from typing import BinaryIO

from demo import COLUMNS, PANELS, ROWS
from guest.emulated import DEBUGFS
from guest.rig import Board, Panel, read, sh, wait_for

COMMANDS = (
    "for d in /sys/class/textlcd/*; do echo 0 10 31 31 14 4 0 0 > $d/glyph0; done",
    r"echo -e 'Hello, 4-bit GPIO \0' > /dev/lcd0",
    r"echo -e 'Hello, 8-bit GPIO \0' > /dev/lcd1",
    r"echo -e 'Hello, backpack \0' > /dev/lcd2",
    "for d in /dev/lcd?; do echo -n '▁▂▃▅▆▇█ Grüße 21°C' >> $d; done",
    "for d in /sys/class/textlcd/*; do echo 1 > $d/cursor; done",
)
POLL_SECONDS = 0.05


class Reporter:
    def __init__(self, port: BinaryIO, panels: list[Panel]) -> None:
        self._port = port
        self._panels = panels
        self._sent: dict[int, bytes] = {}

    def send(self, message: bytes) -> None:
        self._port.write(message.rstrip(b"\n") + b"\n")
        self._port.flush()

    def send_changes(self) -> None:
        for number, panel in enumerate(self._panels):
            state = read(f"{DEBUGFS}/{panel.label}/state")
            if state != self._sent.get(number):
                self._sent[number] = state
                self.send(b"panel %d %s" % (number, state))


def run_shell(reporter: Reporter, rows: str, columns: str) -> None:
    subprocess.run(["stty", "rows", rows, "cols", columns], check=True)
    shell = subprocess.Popen(["bash", "--norc", "-i"], env={**os.environ, "PS1": "guest# "})
    while shell.returncode is None:
        with contextlib.suppress(subprocess.TimeoutExpired):
            shell.wait(POLL_SECONDS)
        reporter.send_changes()


def main(*shell_size: str) -> None:
    panels = [Panel(Board(wiring, f"{COLUMNS}x{ROWS}")) for wiring, _ in PANELS]
    for panel in panels:
        panel.bind()

    with open(wait_for(lambda: glob.glob("/dev/vport*"))[0], "wb") as port:
        reporter = Reporter(port, panels)
        for command in COMMANDS:
            reporter.send(f"command {command}".encode())
            sh(command, "/bin/bash")
        reporter.send_changes()
        reporter.send(b"ready")
        if shell_size:
            run_shell(reporter, *shell_size)
        reporter.send(b"end")


if __name__ == "__main__":
    main(*sys.argv[1:])
