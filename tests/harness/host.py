# SPDX-License-Identifier: GPL-2.0
"""The checkout, the cache and the host's commands."""

import contextlib
import fcntl
import functools
import os
import shlex
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

TOP = Path(__file__).resolve().parents[2]
JOBS = len(os.sched_getaffinity(0))

# Neither an outer make's options nor the user's kbuild settings are meant for our builds.
_FOREIGN = {"MAKEFLAGS", "MFLAGS", "MAKELEVEL", "ARCH", "CROSS_COMPILE", "KDIR", "KBUILD_OUTPUT"}
ENVIRONMENT = {name: value for name, value in os.environ.items() if name not in _FOREIGN}
# Debian's tools, whatever else the user has installed; depmod lives in sbin.
ENVIRONMENT["PATH"] = "/usr/bin:/usr/sbin:/bin:/sbin"
ENVIRONMENT["PYTHONDONTWRITEBYTECODE"] = "1"


class Error(Exception):
    """A step failed; the message tells the user all there is to know."""


class CommandFailed(Error):
    def __init__(self, command: Sequence[str | Path], status: int, output: str) -> None:
        words = shlex.join(map(str, command))
        super().__init__(f"{output}exit status {status} from: {words:.300}")
        self.output = output


def say(text: str) -> None:
    """Show progress."""
    print(text, file=sys.stderr, flush=True)


class Cancelled(Exception):
    """The run is ending, and so has this thread's command."""


_running: set[subprocess.Popen[str]] = set()
_cancelled = threading.Event()


def cancel_commands() -> None:
    """End the commands that other threads are waiting for, and refuse new ones."""
    _cancelled.set()
    for process in _running.copy():
        process.terminate()


def _execute(command: Sequence[str | Path], stdin: str | None, **options: Any) -> tuple[int, str]:
    """Return a command's exit status and output."""
    with subprocess.Popen(command, env=ENVIRONMENT, text=True, errors="replace",
                          stdin=None if stdin is None else subprocess.PIPE,
                          stdout=subprocess.PIPE, **options) as process:
        _running.add(process)
        try:
            output = "" if _cancelled.is_set() else process.communicate(stdin)[0]
        finally:
            _running.remove(process)
            process.terminate()
    if _cancelled.is_set():
        raise Cancelled
    return process.returncode, output


def run(*command: str | Path, cwd: Path | None = None, stdin: str = "") -> str:
    """Run a command and return all that it printed. Raise Error if it fails."""
    status, output = _execute(command, stdin, cwd=cwd, stderr=subprocess.STDOUT)
    if status:
        raise CommandFailed(command, status, output)
    return output


def setup(*command: str | Path) -> str:
    """Call a script or a function of tests/setup, with its progress shown; return its answer."""
    status, answer = _execute(
        ["bash", "-c", '. "$0"; "$@"', TOP / "tests/setup/archive.sh", *command], None)
    if status:
        raise Error(f"set-up failed: {shlex.join(map(str, command))}")
    return answer.strip()


@functools.cache
def need_packages(*names: str) -> None:
    setup("need_packages", *names)


@functools.cache
def cache() -> Path:
    return Path(setup("printenv", "CACHE"))


@functools.cache
def kernel_source(version: str) -> Path:
    return Path(setup("kernel_source", version))


@functools.cache
def rootfs() -> Path:
    return Path(setup(TOP / "tests/setup/rootfs.sh"))


def project_files() -> list[str]:
    """List the checkout's tracked and new files."""
    need_packages("git")
    names = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=TOP)
    return sorted({name for name in names.split("\0") if (TOP / name).is_file()})


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other runs away from a part of the cache."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(f"{path}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield
