# SPDX-License-Identifier: GPL-2.0
"""Run the guest's half, and follow its console and its messages."""

import contextlib
import os
import select
import socket
import subprocess
from collections.abc import Iterator

from guest.emulated import State
from harness import host
from harness.machine import Guest

POLL_SECONDS = 0.1


class Link:
    """What the guest has said so far. See demo.inside for the messages."""

    def __init__(self, keys: int, console: int, port: socket.socket) -> None:
        self._keys, self._console, self._port = keys, console, port
        self._rest = b""
        self._states: dict[int, State] = {}
        self.commands: list[str] = []
        self.ready = self.ended = False

    @property
    def states(self) -> list[State]:
        return [state for _, state in sorted(self._states.items())]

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
                self._take(message)
            return b""
        if self._console not in readable:
            return b""
        if output := os.read(self._console, 65536):
            return output
        raise host.Error("the guest stopped before the demo's end")

    def _take(self, message: bytes) -> None:
        match message.split(b" ", 1):
            case [b"panel", rest]:
                number, state = rest.split(b" ", 1)
                self._states[int(number)] = State(state)
            case [b"command", command]:
                self.commands.append(command.decode())
            case [b"ready"]:
                self.ready = True
            case [b"end"]:
                self.ended = True


@contextlib.contextmanager
def boot(shell_size: tuple[int, int] | None) -> Iterator[Link]:
    """Start the guest; with a size, it goes on to a shell of that size."""
    with contextlib.ExitStack() as stack:
        ours, theirs = socket.socketpair()
        stack.enter_context(ours)
        stack.enter_context(theirs)
        guest = stack.enter_context(Guest(
            " ".join(["python3 -P -m demo.inside", *map(str, shell_size or ())]),
            # A person needs a second to last a second.
            realtime=bool(shell_size),
            qemu_args=["-chardev", f"socket,id=panels,fd={theirs.fileno()}",
                       "-device", "virtio-serial-device",
                       "-device", "virtserialport,chardev=panels"]))
        host.say("Booting the guest")
        qemu = stack.enter_context(subprocess.Popen(
            guest.qemu_command(), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, pass_fds=[theirs.fileno()]))
        stack.callback(qemu.kill)
        assert qemu.stdin and qemu.stdout
        yield Link(qemu.stdin.fileno(), qemu.stdout.fileno(), ours)
