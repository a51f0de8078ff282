# SPDX-License-Identifier: GPL-2.0
"""The checkout, the cache and the host's commands."""

import contextlib
import fcntl
import functools
import os
import shlex
import subprocess
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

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


def run(*command: str | Path, cwd: Path | None = None, stdin: str = "") -> str:
    """Run a command and return all that it printed. Raise Error if it fails."""
    done = subprocess.run(command, cwd=cwd, env=ENVIRONMENT, input=stdin, text=True,
                          errors="replace", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        raise CommandFailed(command, done.returncode, done.stdout)
    return done.stdout


def setup(*command: str | Path) -> str:
    """Call a script or a function of tests/setup, with its progress shown; return its answer."""
    done = subprocess.run(["bash", "-c", '. "$0"; "$@"', TOP / "tests/setup/common.sh", *command],
                          env=ENVIRONMENT, text=True, stdout=subprocess.PIPE)
    if done.returncode:
        raise Error(f"set-up failed: {shlex.join(map(str, command))}")
    return done.stdout.strip()


@functools.cache
def need_packages(*names: str) -> None:
    setup("need_packages", *names)


@functools.cache
def cache() -> Path:
    return Path(setup("printenv", "CACHE"))


@functools.cache
def kernel(flavour: str) -> Path:
    """Return the build folder of the "plain" or "debug" guest kernel."""
    return Path(setup(TOP / "tests/setup/kernel.sh", flavour))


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
