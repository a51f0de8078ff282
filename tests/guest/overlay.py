# SPDX-License-Identifier: GPL-2.0
"""Add nodes to the running kernel's device tree, and take them away again."""

import functools
import subprocess

from guest.emulated import DEBUGFS
from guest.shell import modprobe, read, write


@functools.cache
def compile_overlay(fragments: tuple[tuple[str, str], ...]) -> bytes:
    """Compile (target path, source) pairs. A later pair may amend an earlier one's nodes."""
    targets = list(dict.fromkeys(path for path, _ in fragments))
    source = "/dts-v1/; /plugin/;\n" + "".join(
        f'/ {{ fragment@{targets.index(path)} {{ target-path = "{path}"; '
        f"__overlay__ {{ {body} }}; }}; }};\n" for path, body in fragments)
    done = subprocess.run(["/usr/bin/dtc", "-q", "-I", "dts", "-O", "dtb"], input=source.encode(),
                          capture_output=True)
    if done.returncode:
        raise AssertionError(f"{done.stderr.decode()}in:\n{source}")
    return done.stdout


def apply(name: str, blob: bytes) -> None:
    """Apply a compiled overlay. Devices whose drivers are loaded have probed on return."""
    modprobe("lcd-emulator")
    write(f"{DEBUGFS}/overlay", f"apply {name}\n".encode() + blob)


def remove(name: str) -> None:
    write(f"{DEBUGFS}/overlay", f"remove {name}\n")


def phandle(path: str) -> int:
    """Return the number by which other overlays can refer to a node."""
    return int.from_bytes(read(f"/sys/firmware/devicetree/base{path}/phandle"), "big")
