# SPDX-License-Identifier: GPL-2.0
"""Run builds that must be free of warnings."""

import re
from pathlib import Path

from harness import host

ARM64 = ("ARCH=arm64", "CROSS_COMPILE=aarch64-linux-gnu-")
ARM = ("ARCH=arm", "CROSS_COMPILE=arm-linux-gnueabi-")

# Debugging information changes no warning, and is slow to make. So is kernel-doc, which W=1
# would start for every file of every build; lint runs it once.
STRICT = ("W=1", "KCFLAGS=-g0", "cmd_checkdoc=")

# What kbuild says about a distribution's headers, whatever it builds.
_NOTICE = re.compile(r"warning: the compiler differs| +The kernel was built (by|with)"
                     r"| +You are using|Skipping BTF generation|warning: pahole version differs")


def make(*arguments: str | Path) -> str:
    """Run a silent make, and return its warnings."""
    output = host.run("make", "-s", f"-j{host.JOBS}", *arguments)
    return "\n".join(line for line in output.splitlines() if not _NOTICE.match(line))


def collect_warnings(objects: Path, *arguments: str | Path) -> str:
    """As make(), but a warning comes again in each later build, until it is mended."""
    clean = False
    try:
        warnings = make(*arguments)
        clean = not warnings
        return warnings
    finally:
        # An object that was left would be up to date, and silent, the next time.
        if not clean:
            for file in objects.rglob("*.o"):
                file.unlink()


def make_without_warnings(objects: Path, *arguments: str | Path) -> None:
    """Fail on any output: -Werror does not cover modpost or objtool."""
    if warnings := collect_warnings(objects, *arguments):
        raise host.Error(warnings)
