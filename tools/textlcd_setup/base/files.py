# SPDX-License-Identifier: GPL-2.0
"""Change a file whole, or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterator
from pathlib import Path


def write_whole(file: Path, content: bytes) -> None:
    """After a power cut or on a full disk, the file is either the old one or the new."""
    with written_beside(file, content) as draft:
        rename(draft, file)


@contextlib.contextmanager
def written_beside(file: Path, content: bytes) -> Iterator[Path]:
    draft = Path(f"{file}.new-{os.getpid()}")
    try:
        with draft.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        # FAT has no modes to set, and a new include has none to take.
        with contextlib.suppress(PermissionError, FileNotFoundError):
            shutil.copymode(file, draft)
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def rename(draft: Path, path: Path) -> None:
    draft.replace(path)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
