# SPDX-License-Identifier: GPL-2.0
"""The kernels that a guest can boot: those that are built here, and three of Debian's."""

import functools
import hashlib
from dataclasses import dataclass
from pathlib import Path

from harness import host

STABLE = "trixie"
# Whatever kernel this suite has today is the newest that we know of.
BACKPORTS = f"{STABLE}-backports"

# The arguments of tests/setup/debian-kernel.sh
_DEBIAN = {
    "stock": (STABLE, "arm64"),
    "newest": (BACKPORTS, "arm64", "--other-drivers"),
    "newest-rt": (BACKPORTS, "rt-arm64", "--other-drivers"),
}
# Those of the tests. `make coverage` has one of its own, "gcov".
FLAVOURS = ("plain", "debug", *_DEBIAN)
# Each kernel costs a first run minutes, so `make test` has no more than it needs for every module.
FIRST = ("plain", "stock", "newest-rt")

_own_sources: dict[str, Path] = {}


@dataclass(frozen=True)
class Kernel:
    # Tells it from all others in the cache.
    name: str
    image: Path
    # What modules are built against, and where dt-bindings/ is.
    build: Path
    include: Path
    # Its own modules, and the lists that depmod reads.
    module_files: list[Path]
    # Changes when any of the above does.
    stamp: bytes


def release_of(build: Path) -> str:
    return (build / "include/config/kernel.release").read_text().strip()


def build_from(flavour: str, source: Path) -> None:
    """Have get() build a kernel from this tree, in place of Debian's source."""
    _own_sources[flavour] = source.resolve()


def _built(flavour: str) -> Kernel:
    folder = Path(host.setup(host.TOP / "tests/setup/kernel.sh", flavour,
                             _own_sources.get(flavour, "")))
    image, order = folder / "arch/arm64/boot/Image", folder / "modules.order"
    modules = [(folder / name).with_suffix(".ko") for name in order.read_text().split()]
    return Kernel(folder.name, image, folder, folder / "source/include",
                  [*modules, order, *folder.glob("modules.builtin*")],
                  hashlib.sha256(b"".join(map(Path.read_bytes, [image, *modules]))).digest())


def _debian(flavour: str) -> Kernel:
    folder = Path(host.setup(host.TOP / "tests/setup/debian-kernel.sh", *_DEBIAN[flavour]))
    build = (folder / "build").resolve()
    return Kernel(folder.name, folder / "Image", build, next(build.parent.glob("*-common/include")),
                  list(folder.glob("modules/*")), (folder / "stamp").read_bytes())


@functools.cache
def get(flavour: str) -> Kernel:
    """Build or fetch a kernel, unless the cache has it."""
    return _debian(flavour) if flavour in _DEBIAN else _built(flavour)
