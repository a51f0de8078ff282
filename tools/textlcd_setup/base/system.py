# SPDX-License-Identifier: GPL-2.0
"""Programs, signals, and what the running system says of itself."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import signal
import subprocess
from collections.abc import Iterator
from pathlib import Path
from types import FrameType

LIB = Path("/usr/lib/textlcd")
DEVICE_TREE = Path("/sys/firmware/devicetree/base")

# The pin controller's errors do not name the driver.
PINCTRL_ERRORS = ("already requested by", "invalid function")
OVERLAY_ROOT = ("The root file system is an overlay in memory. Only the boot partition keeps a "
                "change: a udev rule, or an installation of textlcd since the boot, is gone at the "
                "next one. To make that last, switch the overlay file system off in raspi-config, "
                "reboot, and do it again.")
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT)


class Failure(Exception):
    """The end of a run. The message tells the user what to do."""


class Stopped(BaseException):
    """Ctrl-C, or another signal that asks the program to end."""

    def __init__(self, number: int) -> None:
        super().__init__()
        self.number = number


def ignore_stop_signals() -> None:
    for each in _STOP_SIGNALS:
        signal.signal(each, lambda *_: None)


def raise_on_stop_signals() -> None:
    """Turn the first such signal into Stopped. Later ones must not cut the clean-up short."""
    def stop(number: int, _frame: FrameType | None) -> None:
        ignore_stop_signals()
        raise Stopped(number)

    for each in _STOP_SIGNALS:
        signal.signal(each, stop)


@contextlib.contextmanager
def signals_deferred() -> Iterator[None]:
    before = signal.pthread_sigmask(signal.SIG_BLOCK, _STOP_SIGNALS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def read_text(path: Path) -> str:
    """Return a small file without its line end or a device tree's NUL; "" if there is none."""
    try:
        return path.read_bytes().decode(errors="replace").strip("\0\n")
    except OSError:
        return ""


def find_program(name: str | Path) -> str | None:
    # An ordinary user's PATH lacks these on Debian.
    return shutil.which(str(name), path=os.environ.get("PATH", os.defpath) + ":/usr/sbin:/sbin")


def run(program: str | Path, *arguments: str) -> tuple[bool, str]:
    """Return whether a program succeeded, and all that it printed."""
    path = find_program(program)
    if not path:
        return False, f"{program} is not installed"
    done = subprocess.run([path, *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")
    return done.returncode == 0, done.stdout.strip()


def load_module(name: str) -> None:
    loaded, output = run("modprobe", name)
    if not loaded:
        raise Failure(f"The kernel module {name} does not load: {output}")


def shell_groups(uid: int) -> list[int] | None:
    """Return the groups of this user's nearest process: ours, or the shell that ran sudo."""
    pid = "self"
    while status := read_text(Path("/proc", pid, "status")):
        fields = {name: values.split()
                  for name, _, values in (line.partition(":") for line in status.splitlines())}
        # Both the real and the effective one, since sudo keeps the first for a while.
        if fields["Uid"][:2] == [str(uid)] * 2:
            return [int(gid) for gid in (fields["Gid"][1], *fields["Groups"])]
        pid = fields["PPid"][0]
    return None


def board_model() -> str:
    return read_text(DEVICE_TREE / "model")


def has_overlay_root() -> bool:
    """raspi-config has put the root file system into memory. Older ones say boot=overlay."""
    return bool(re.search(r"(^| )(overlayroot=tmpfs|boot=overlay)\b",
                          read_text(Path("/proc/cmdline"))))


def kernel_log() -> list[str]:
    """Return the kernel's lines about textlcd or its pins, or the reason why there are none."""
    readable, output = run("dmesg")
    return [line for line in output.splitlines()
            if not readable or any(word in line for word in ("textlcd", *PINCTRL_ERRORS))]
