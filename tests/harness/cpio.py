# SPDX-License-Identifier: GPL-2.0
"""Write the "newc" archives that the kernel unpacks at boot."""

import os
import stat
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

Files = Mapping[str, Path | bytes | str]


def _entry(name: str, mode: int, data: bytes = b"") -> bytes:
    path = os.fsencode(name) + b"\0"
    fields = (0, mode, 0, 0, 1, 0, len(data), 0, 0, 0, 0, len(path), 0)
    head = b"070701" + b"".join(b"%08x" % field for field in fields) + path
    return head + bytes(-len(head) % 4) + data + bytes(-len(data) % 4)


def archive(files: Files) -> bytes:
    """Pack files and folders, keyed by their paths in the guest.

    Bytes become an executable, and a string a symbolic link with that target.
    """
    folders = {folder for name in files for folder in PurePosixPath(name).parents[:-1]}
    entries = [_entry(str(folder), stat.S_IFDIR | 0o755) for folder in sorted(folders)]
    for name, source in files.items():
        if isinstance(source, bytes):
            entries.append(_entry(name, stat.S_IFREG | 0o755, source))
        elif isinstance(source, str):
            entries.append(_entry(name, stat.S_IFLNK | 0o777, os.fsencode(source)))
        elif source.is_dir():
            entries.append(_entry(name, stat.S_IFDIR | 0o755))
        else:
            entries.append(_entry(name, source.stat().st_mode | 0o444, source.read_bytes()))
    return b"".join(entries) + _entry("TRAILER!!!", 0)
