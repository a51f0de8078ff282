# SPDX-License-Identifier: GPL-2.0
"""Copies of the checkout in the cache, so that no build writes into the checkout."""

import contextlib
import hashlib
import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from harness import host


def copy_if_changed(source: Path, copy: Path) -> None:
    """Compare contents, not times: make then rebuilds just what differs."""
    if not copy.exists() or copy.read_bytes() != source.read_bytes():
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, copy)
    shutil.copymode(source, copy)


def mirror(tree: Path, folder: str = "") -> None:
    """Bring a copy of the checkout, or of one folder ("dts/"), up to date."""
    names = [name.removeprefix(folder) for name in host.project_files() if name.startswith(folder)]
    manifest = Path(f"{tree}.files")
    gone = set(manifest.read_text().splitlines()) - set(names) if manifest.exists() else set()
    for name in gone:
        (tree / name).unlink(missing_ok=True)
        if not name.endswith((".py", ".rst", ".md", ".png")):
            # What was built from a file that is gone must go too.
            for pattern in "*.o", "*.gcno", "*.dtbo":
                for product in (tree / name).parent.glob(pattern):
                    product.unlink()
    manifest.write_text("\n".join(names))
    for name in names:
        copy_if_changed(host.TOP / folder / name, tree / name)


def place(purpose: str) -> Path:
    """Name a folder in the cache that belongs to this checkout alone."""
    return host.cache() / "staged" / hashlib.sha256(bytes(host.TOP)).hexdigest()[:12] / purpose


def shorten(text: str) -> str:
    """Make the paths of copied files in a message relative, so that they name the originals."""
    return re.sub(r"/\S*/staged/[0-9a-f]{12}/[^/\s]+/", "", text)


def _start_from_another(tree: Path) -> None:
    """Copy what another checkout has built for this purpose, so that make builds what differs."""
    others = [file.with_suffix("") for file in tree.parents[1].glob(f"*/{tree.name}.files")]
    if tree.exists() or not (others := [other for other in others if other.exists()]):
        return
    other = max(others, key=lambda other: Path(f"{other}.files").stat().st_mtime)
    part = Path(f"{tree}.part")
    shutil.rmtree(part, ignore_errors=True)
    with host.locked(other):
        shutil.copytree(other, part, symlinks=True)
        shutil.copy(f"{other}.files", tree.parent)
    # kbuild notes each command with its paths, and builds a file again if that has changed.
    for pattern in ".*.cmd", "*.mod", "modules.order":
        for note in part.rglob(pattern):
            before = note.stat()
            note.write_bytes(note.read_bytes().replace(bytes(other), bytes(tree)))
            os.utime(note, ns=(before.st_atime_ns, before.st_mtime_ns))
    part.rename(tree)


@contextlib.contextmanager
def staged(purpose: str) -> Iterator[Path]:
    """Bring the copy for one purpose up to date, and lock it while it is in use."""
    tree = place(purpose)
    with host.locked(tree):
        _start_from_another(tree)
        mirror(tree)
        yield tree
