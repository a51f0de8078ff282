# SPDX-License-Identifier: GPL-2.0
"""The user's folder, of which the guest gets a copy."""

import os
from pathlib import Path

from harness import host

PLACE = "/share"

# The copy is twice in the guest's memory while that boots, and each file takes whole pages.
_MOST_BYTES = 64 << 20
_PAGE = 4096


def files(folder: Path) -> dict[str, Path]:
    """Return its files and folders by their paths in the guest. A link becomes what it leads to."""
    def refuse(error: OSError) -> None:
        raise host.Error(f"cannot share {error.filename}: {error.strerror}")

    found: dict[str, Path] = {}
    size = 0
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        here = Path(parent)
        # A link to a folder that it is in would never end.
        above = {path.resolve() for path in (here, *here.parents)}
        folders[:] = [name for name in folders
                      if name != ".git" and (here / name).resolve() not in above]
        for path in here, *filter(Path.is_file, (here / name for name in names)):
            found[str(PLACE / path.relative_to(folder))] = path
            size += path.stat().st_size + _PAGE
        if size > _MOST_BYTES:
            raise host.Error(f"{folder} has more than {_MOST_BYTES >> 20} MiB; share a smaller one")
    return found
