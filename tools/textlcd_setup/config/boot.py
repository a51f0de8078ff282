# SPDX-License-Identifier: GPL-2.0
"""Find config.txt and the overlays on a Raspberry Pi's boot partition.

packaging/lib/boot-overlays uses this too, after each run of apt.
"""

from __future__ import annotations

import os
from pathlib import Path

from ..base import system
from .configtxt import Config

_FIRMWARE, _BOOT = Path("/boot/firmware"), Path("/boot")
# Ubuntu 25.10 and later boot from current/, or from new/ while an upgrade is on trial.
_USUAL_FOLDERS = ("/boot/firmware/current/overlays", "/boot/firmware/new/overlays",
                  "/boot/firmware/overlays", "/boot/overlays")
# flash-kernel fills those folders afresh at each upgrade, from the kernel's overlays and these.
_FLASH_KERNEL = Path("/etc/flash-kernel")
LASTING_FOLDER = _FLASH_KERNEL / "dtbs/overlays"
# It then renames current/ to this.
RETIRED_PREFIX = "/boot/firmware/old/overlays/"


def _has_moved() -> bool:
    """/boot/config.txt is only a note or a link that points to /boot/firmware."""
    old = _BOOT / "config.txt"
    if old.is_symlink():
        return old.resolve().parent == _FIRMWARE
    return f"has moved to {_FIRMWARE}" in system.read_text(old)


def is_pi() -> bool:
    return ("Raspberry Pi" in system.board_model()
            or (system.DEVICE_TREE / "__symbols__/i2c_arm").exists())


def unmounted_folder() -> Path | None:
    """Return where the boot partition should be mounted, if it is not."""
    rows = (line.split() for line in system.read_text(Path("/etc/fstab")).splitlines())
    listed = {Path(row[1]) for row in rows if len(row) > 1 and not row[0].startswith("#")}
    if os.path.ismount(_FIRMWARE):
        return None
    if _FIRMWARE in listed or (_has_moved() and not (_FIRMWARE / "config.txt").is_file()):
        return _FIRMWARE
    if _BOOT in listed and not os.path.ismount(_BOOT) and "Raspberry Pi" in system.board_model():
        return _BOOT
    return None


def _visible_config() -> Path | None:
    folders = (_FIRMWARE,) if _has_moved() else (_FIRMWARE, _BOOT)
    return next((path for folder in folders if (path := folder / "config.txt").is_file()), None)


def find_config() -> Path | None:
    """Return the file that the firmware reads. One below an empty mount point is not that."""
    return None if unmounted_folder() else _visible_config()


def _firmwares_prefix(config: Config) -> str:
    """Return what the firmware puts before an overlay's file name: mostly a folder and a /."""
    root = config.path.resolve().parent
    overlay_prefix = config.setting("overlay_prefix")
    prefix = "overlays/" if overlay_prefix is None else overlay_prefix
    os_prefix = config.setting("os_prefix")
    if os_prefix is None:
        os_prefix = "upstream/" if config.setting("upstream_kernel") == "1" else ""
    # The firmware takes an OS's own overlays only if it finds their README.
    if not prefix.startswith("/") and Path(f"{root}/{os_prefix}{prefix}README").is_file():
        prefix = os_prefix + prefix
    folder, _, start = prefix.rpartition("/")
    # Resolved from "/", a ".." cannot lead out of the partition.
    inside = os.path.normpath("/" + folder.strip("/")).lstrip("/")
    return f"{(root / inside).resolve()}/{start}"


def overlay_prefixes() -> list[str]:
    """Return each path that, with an overlay's file name behind it, should be a copy of ours."""
    prefixes = [f"{os.path.realpath(each)}/" for each in _USUAL_FOLDERS if os.path.isdir(each)]
    if path := _visible_config():
        config = Config(path, cut=True)
        # While an image is built, the board that will boot it is not known.
        readings = [config] if config.board.models else [config, *config.on_all_boards()]
        prefixes += map(_firmwares_prefix, readings)
    if _FLASH_KERNEL.is_dir():
        prefixes.append(f"{LASTING_FOLDER}/")
    return list(dict.fromkeys(prefixes))


def _is_copy(copy: Path, original: Path) -> bool:
    return copy.is_file() and copy.read_bytes() == original.read_bytes()


def lacking_prefixes(originals: list[Path], config: Path | None = None) -> list[str]:
    """Return each prefix where a copy of one of these is absent or differs.

    The prefixes are overlay_prefixes(), or else the one that this config.txt has.
    """
    prefixes = [_firmwares_prefix(Config(config, cut=True))] if config else overlay_prefixes()
    return [prefix for prefix in prefixes
            if not all(_is_copy(Path(prefix + file.name), file) for file in originals)]
