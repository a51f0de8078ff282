# SPDX-License-Identifier: GPL-2.0
"""What Debian's packages lack for the Pi Zero: a Linux 6.12, and a sound modpost for 6.1."""

import functools
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from harness import host, kbuild

# All of Linux's source that `make prepare0` reads
_FOR_MODPOST = ("*/Kconfig*", *(f"linux-source-6.1/{name}" for name in (
    "Kbuild", "Makefile", "arch/arm", "include", "kernel", "scripts")))


def configure(build: Path, options: Sequence[str]) -> None:
    """Add options to a configuration, and make sure that Kconfig takes them."""
    host.run(host.TOP / "tests/setup/add-options.sh", build, *kbuild.ARM, stdin="\n".join(options))


@functools.cache
def kernel() -> Path:
    """Return the built tree. It is built in place, so that a copy of it is up to date too."""
    return Path(host.setup(host.TOP / "tests/setup/kernel.sh", "armv6"))


def modpost() -> Path:
    """Build 6.1's. On a 64-bit host, Debian's takes a 32-bit module's tables for corrupt."""
    program = host.cache() / "modpost-6.1-armv6"
    with host.locked(program), tempfile.TemporaryDirectory(dir=host.cache()) as folder:
        if not program.exists():
            host.setup("need_compiler", "armel")
            host.setup("need_kernel_tools")
            source = Path(folder, "linux")
            host.setup("unpack_source", "bookworm", "6.1", source, *_FOR_MODPOST)
            for target in "tinyconfig", "prepare0":
                kbuild.make("-C", source, *kbuild.ARM, target)
            (source / "scripts/mod/modpost").rename(program)
    return program


def copy(tree: Path) -> None:
    """Make sure that `tree` is a copy of kernel(). Change its sources only with append()."""
    original, source = kernel(), host.kernel_source("6.12")
    stamp = (original / "stamp").read_text()
    if (tree / "copied").exists() and (tree / "copied").read_text() == stamp:
        return
    shutil.rmtree(tree, ignore_errors=True)
    host.run("cp", "-al", source, tree)
    # What the build made gets copies of its own, since the next build rewrites it.
    host.run("cp", "-a", "--no-clobber", f"{original}/.", tree)
    (tree / "copied").write_text(stamp)


def append(tree: Path, name: str, line: str) -> None:
    """Give a copy its own version of a source file, with one more line."""
    text = (kernel() / name).read_text() + line + "\n"
    if (tree / name).read_text() != text:
        (tree / name).unlink()
        (tree / name).write_text(text)
