# SPDX-License-Identifier: GPL-2.0
"""Change files whole, or not at all. The caller holds a lock, so that one change runs at a time."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Optional

from .system import Failure

# The bytes of each file, or None for one that does not exist
Contents = Mapping[Path, Optional[bytes]]


def content_of(file: Path) -> bytes | None:
    return file.read_bytes() if file.is_file() else None


def write_whole(file: Path, content: bytes) -> None:
    """After a power cut or on a full disk, the file is either the old one or the new."""
    _replace({}, {file: content})


def change(basis: Contents, result: Contents) -> None:
    """Give the files of `result` their contents, if those that the plan was made from are the same.

    All is on the disk before the first file is replaced, so a full disk changes none. A kill or a
    power cut can still come between two files. So they are replaced in the order of `result`, in
    which what adds must come before what takes away.
    """
    try:
        _replace(basis, result)
    except OSError as error:
        folder = next(iter(result)).parent
        cure = f"Make {folder} writable" if error.errno == errno.EROFS else "Mend that"
        raise Failure(f"Saving in {folder} failed: {error.strerror}. {cure}, and run this "
                      "again.") from error


def _replace(basis: Contents, result: Contents) -> None:
    with contextlib.ExitStack() as stack:
        drafts = {file: stack.enter_context(_draft(file, content))
                  for file, content in result.items() if content is not None}
        # An editor takes no lock of ours, so this comes as late as it can.
        for file, content in basis.items():
            if content_of(file) != content:
                raise Failure(f"{file} has changed since it was read, so all was left as it is. "
                              "Run this again.")
        for file in result:
            if file in drafts:
                drafts[file].replace(file)
            else:
                file.unlink()
            _sync_folder(file.parent)


@contextlib.contextmanager
def _draft(file: Path, content: bytes) -> Iterator[Path]:
    """The name is always the same, so that the next run takes away what a kill has left."""
    draft = Path(f"{file}.textlcd-new")
    draft.unlink(missing_ok=True)
    try:
        with draft.open("xb") as stream:
            # FAT has no modes to set, and a new file has none to take.
            with contextlib.suppress(PermissionError, FileNotFoundError):
                shutil.copymode(file, draft)
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        yield draft
    finally:
        draft.unlink(missing_ok=True)


def _sync_folder(path: Path) -> None:
    folder = os.open(path, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
