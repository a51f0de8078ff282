# SPDX-License-Identifier: GPL-2.0
"""Make the device tree that a guest boots with."""

from collections.abc import Sequence
from pathlib import Path

from harness import host


def extend(blob: Path, fragment: Path, kernel: Path) -> None:
    """Append source, which may include dt-bindings headers, to a compiled tree."""
    source = host.run("dtc", "-q", "-I", "dtb", "-O", "dts", blob)
    source += host.run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
                       "-I", kernel / "source/include", fragment)
    host.run("dtc", "-q", "-@", "-i", fragment.parent, "-I", "dts", "-O", "dtb", "-o", blob, "-",
             stdin=source)


def apply(blob: Path, overlays: Sequence[bytes]) -> None:
    """Merge compiled overlays into a compiled tree, as a boot loader does."""
    file = blob.with_suffix(".dtbo")
    for overlay in overlays:
        file.write_bytes(overlay)
        host.run("fdtoverlay", "-i", blob, "-o", blob, file)
