# SPDX-License-Identifier: GPL-2.0
"""Run the guest's half, and follow its console and its messages."""

import contextlib
import os
import select
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from demo import share
from demo.choices import Choice
from demo.colours import palette
from demo.view import View
from guest.emulated import State
from harness import host
from harness.machine import Guest

POLL_SECONDS = 0.1
BOOT_SECONDS = 300


class Link:
    """What the guest has said so far. See demo.inside for the messages."""

    def __init__(self, panels: Sequence[Choice], keys: int, console: int,
                 port: socket.socket) -> None:
        self._panels = panels
        self._keys, self._console, self._port = keys, console, port
        self._rest = b""
        self._views: dict[int, View] = {}
        self.commands: list[str] = []
        self.ready = self.ended = False

    @property
    def views(self) -> list[View]:
        return [self._views[number] for number in range(len(self._panels))]

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + BOOT_SECONDS
        while not self.ready:
            if time.monotonic() > deadline:
                raise host.Error(f"the guest showed nothing in {BOOT_SECONDS} s")
            # The console is quiet unless something is wrong.
            sys.stderr.buffer.write(self.poll())
            sys.stderr.buffer.flush()

    def poll(self, *keyboard: int) -> bytes:
        """Wait a moment for news, pass on any keys, and return the console's output."""
        sources = [self._port.fileno(), self._console, *keyboard]
        readable = select.select(sources, [], [], POLL_SECONDS)[0]
        for fd in set(keyboard) & set(readable):
            keys = os.read(fd, 1024)
            if not keys:
                raise host.Error("the terminal has gone")
            os.write(self._keys, keys)
        if self._port.fileno() in readable and (data := self._port.recv(65536)):
            *messages, self._rest = (self._rest + data).split(b"\n")
            for message in messages:
                self._note_message(message)
            return b""
        if self._console not in readable:
            return b""
        if output := os.read(self._console, 65536):
            return output
        raise host.Error("the guest stopped before the demo's end")

    def _note_message(self, message: bytes) -> None:
        match message.split(b" ", 1):
            case [b"panel", rest]:
                digits, text = rest.split(b" ", 1)
                number, state = int(digits), State(text)
                choice = self._panels[number]
                self._views[number] = View(choice, state, palette(number, choice.board(), state))
            case [b"command", command]:
                self.commands.append(command.decode())
            case [b"ready"]:
                self.ready = True
            case [b"end"]:
                self.ended = True


@contextlib.contextmanager
def boot(panels: Sequence[Choice], shell_size: tuple[int, int] | None,
         shared: Mapping[str, Path] | None = None) -> Iterator[Link]:
    """Start the guest; with a size, it goes on to a shell of that size, among the shared files."""
    with contextlib.ExitStack() as stack:
        ours, theirs = socket.socketpair()
        stack.enter_context(ours)
        stack.enter_context(theirs)
        guest = stack.enter_context(Guest(
            " ".join([f"cd {share.PLACE};" * bool(shared), "python3 -P -m demo.inside",
                      ",".join(map(str, panels)), *map(str, shell_size or ())]),
            "stock", files=shared or {},
            panels={f"panel{number}": choice.board() for number, choice in enumerate(panels)},
            # A person needs a second to last a second.
            realtime=bool(shell_size),
            qemu_args=["-chardev", f"socket,id=panels,fd={theirs.fileno()}",
                       "-device", "virtio-serial-pci",
                       "-device", "virtserialport,chardev=panels"]))
        host.say("Booting the guest")
        qemu = stack.enter_context(subprocess.Popen(
            guest.qemu_command(), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, pass_fds=[theirs.fileno()]))
        stack.callback(qemu.kill)
        assert qemu.stdin and qemu.stdout
        yield Link(panels, qemu.stdin.fileno(), qemu.stdout.fileno(), ours)
