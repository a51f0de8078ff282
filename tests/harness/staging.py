# SPDX-License-Identifier: GPL-2.0
"""Copies of the checkout in the cache, so that no build writes into the checkout."""

import contextlib
import hashlib
import shutil
from collections.abc import Iterator
from pathlib import Path

from harness import host


def _sync(tree: Path, manifest: Path) -> None:
    names = host.project_files()
    earlier = manifest.read_text().splitlines() if manifest.exists() else []
    if set(earlier) - set(names):
        # What was built from a file that is gone must go too.
        shutil.rmtree(tree, ignore_errors=True)
    manifest.write_text("\n".join(names))

    for name in names:
        source, copy = host.TOP / name, tree / name
        # Compare contents, not times: make then rebuilds just what differs.
        if not copy.exists() or copy.read_bytes() != source.read_bytes():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
        shutil.copymode(source, copy)


@contextlib.contextmanager
def staged(purpose: str) -> Iterator[Path]:
    """Bring this checkout's copy for one purpose up to date, and lock it while it is in use."""
    checkout = hashlib.sha256(bytes(host.TOP)).hexdigest()[:12]
    tree = host.cache() / "staged" / checkout / purpose
    with host.locked(tree):
        _sync(tree, Path(f"{tree}.files"))
        yield tree
