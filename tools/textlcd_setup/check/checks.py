# SPDX-License-Identifier: GPL-2.0
"""Check the installation, and say how to fix each problem. Nothing here changes a file."""

from __future__ import annotations

import contextlib
import grp
import os
import pwd
import re
from pathlib import Path

from ..base import system
from ..base.system import LIB
from ..config import boot, entries
from ..config.configtxt import Config
from ..config.entries import DisplayEntry
from ..hardware import dev_files, display, dtbo, i2c, overlays
from ..save import old_lines
from . import displays
from .finding import FAULT, MISSING, NOTE, OK, Finding, State, wrapped

GROUP = "textlcd"

_INSTALL = "Install textlcd: sudo make install in its folder, or install the package again."

NO_OVERLAYS_NEEDED = Finding("overlays", OK, "not needed: this is no Raspberry Pi")


def has_module(name: str) -> bool:
    folder = Path("/lib/modules", os.uname().release)
    index = "\n".join(system.read_text(folder / f"modules.{kind}") for kind in ("dep", "builtin"))
    return any(line.partition(":")[0].rpartition("/")[2].startswith(f"{name}.ko")
               for line in index.splitlines())


def check_kernels() -> list[Finding]:
    """Return what the step that follows an upgrade finds: first the running kernel's modules.

    Each of its records is STATE, TOPIC and TEXT between tabs. A tab begins a further line of TEXT.
    """
    release = os.uname().release
    output = system.run(LIB / "build-modules", "check", release)[1]
    records = re.findall(r"^(ok|missing|note)\t(.+?)\t(.*(?:\n\t.*)*)", output, re.MULTILINE)
    if records:
        return [Finding(topic, State[state.upper()], text.replace("\n\t", "\n"))
                for state, topic, text in records]
    # Yocto and Buildroot install the modules without that program.
    if has_module("textlcd"):
        return [Finding("modules", OK, f"built for {release}")]
    return [Finding("modules", MISSING, f"Kernel {release} has no textlcd modules.\n{_INSTALL}")]


def check_overlays(named: Path | None) -> Finding:
    """`named` is the file of --config. Without a model, this may be the build of a Pi's image."""
    if system.board_model() and not boot.is_pi():
        return NO_OVERLAYS_NEEDED
    try:
        return _check_boot_partition(None if boot.find_config() else named)
    except OSError as error:
        return Finding("overlays", MISSING, f"Cannot read {error.filename}: {error.strerror}.")


def _check_boot_partition(elsewhere: Path | None) -> Finding:
    if not elsewhere and (folder := boot.unmounted_folder()):
        return Finding("overlays", MISSING, "The boot partition is not mounted.\n"
                       f"Mount it: sudo mount {folder}")
    if not (elsewhere or boot.find_config()):
        if i2c.header_node():
            return Finding("overlays", NOTE, "There is no config.txt in /boot/firmware or /boot.\n"
                           "Name it with --config, or use a udev rule.")
        return Finding("overlays", OK, "not needed: there is no config.txt")
    originals = sorted(dtbo.FOLDER.glob("*.dtbo"))
    if not (originals and all(dtbo.is_whole(file.read_bytes()) for file in originals)):
        return Finding("overlays", MISSING, f"They are absent or damaged in {LIB}.\n{_INSTALL}")
    lacking = [prefix.rstrip("/") for prefix in boot.lacking_prefixes(originals, elsewhere)]
    if not lacking:
        return Finding("overlays", OK, "on the boot partition")
    cure = (f"Copy them there from {dtbo.FOLDER}." if elsewhere else
            f"Copy them: sudo {LIB}/boot-overlays add")
    return Finding("overlays", MISSING, f"They are absent or old in {', '.join(lacking)}.\n{cure}")


def _invoking_user() -> pwd.struct_passwd | None:
    """Return the user behind sudo, or else the present one."""
    try:
        if os.getuid() == 0:
            return pwd.getpwnam(os.environ["SUDO_USER"])
        return pwd.getpwuid(os.getuid())
    except KeyError:
        return None


def check_group() -> Finding:
    try:
        group = grp.getgrnam(GROUP)
    except KeyError:
        return Finding("group", MISSING, f"There is no group {GROUP}.\n{_INSTALL}")
    user = _invoking_user()
    if not user or user.pw_uid == 0:
        return Finding("group", OK, f"{GROUP} exists; root needs no membership")
    if group.gr_gid not in os.getgrouplist(user.pw_name, user.pw_gid):
        cure = (f"Run sudo usermod -aG {GROUP} {user.pw_name}, then newgrp {GROUP}."
                if system.find_program("usermod") else
                f"Add {user.pw_name} to the group {GROUP}, and log in again.")
        return Finding("group", MISSING,
                       f"{user.pw_name} cannot use a display without sudo.\n{cure}")
    in_effect = system.shell_groups(user.pw_uid)
    if in_effect is not None and group.gr_gid not in in_effect:
        return Finding("group", MISSING, f"{user.pw_name} joined {GROUP} after this login.\n"
                       f"Run newgrp {GROUP}, or log in again.")
    return Finding("group", OK, f"{user.pw_name} is in {GROUP}")


def check_i2c() -> Finding:
    buses = i2c.panel_buses()
    if i2c.header_node():
        buses = [bus for bus in buses if bus.is_header]
        problem = ("The header's I2C bus is switched off.\nAdd dtparam=i2c_arm=on to config.txt "
                   "and reboot" + ("; or run sudo dtparam i2c_arm=on."
                                   if system.find_program("dtparam") else "."))
    else:
        problem = ("The kernel has no I2C bus for a panel.\nSwitch one on in the board's device "
                   "tree, or plug in a USB adapter.")
    if not buses:
        return Finding("I2C", MISSING, problem)
    if not has_module("i2c-dev"):
        return Finding("I2C", MISSING, "The kernel has no i2c-dev, through which a panel is "
                       "found.\nUse a kernel with CONFIG_I2C_CHARDEV.")
    return Finding("I2C", OK, ", ".join(bus.describe() for bus in buses))


def _check_i2c_if_needed(lines: list[DisplayEntry]) -> Finding:
    """A display on GPIO lines, SPI or another bus needs neither the header's bus nor a scan."""
    finding = check_i2c()
    wants_header = any(entry.is_on_i2c and "i2c-path" not in entry.settings for entry in lines)
    if finding.ok or wants_header or not (lines or display.names()):
        return finding
    return Finding("I2C", NOTE, f"{finding.text.splitlines()[0]} No display needs that.")


def _check_labels(lines: list[DisplayEntry]) -> list[Finding]:
    """The firmware drops an overlay that names an unknown label, and the kernel never hears."""
    symbols = system.DEVICE_TREE / "__symbols__"
    if not (symbols / "spi").exists():
        return []
    for entry in (each for each in lines if each.overlay in overlays.ALL and not each.is_stock):
        needed = ["spi0"] * (entry.overlay in overlays.ON_SPI) + ["i2c_arm"] * entry.is_on_i2c
        if lacking := [label for label in needed if not (symbols / label).exists()]:
            return [Finding("labels", MISSING, (
                f"This kernel's device tree has no {lacking[0]}, which {entry.head} needs.\n"
                f"Put dtoverlay={overlays.MAINLINE} above that line, and reboot.\n"
                "On Debian, do so in /etc/default/raspi-firmware-custom, and run sudo "
                "update-initramfs -u."))]
    return []


def _check_lines(config: Config | None) -> list[Finding]:
    """A stock line is judged as if it were ours already."""
    return [wrapped("config", NOTE if entry.is_stock else FAULT, text)
            for entry, text in old_lines.faults(config)]


def _read_config(path: Path | None) -> Config | None:
    """The report names a file that cannot be read."""
    with contextlib.suppress(OSError):
        if path := path or boot.find_config():
            return Config(path)
    return None


def check_all(path: Path | None) -> list[Finding]:
    config = _read_config(path)
    lines = entries.displays(config)
    findings = [*check_kernels(), check_overlays(path), *_check_labels(lines), check_group(),
                _check_i2c_if_needed(lines), *displays.check(), *_check_lines(config)]
    if faults := dev_files.explain():
        findings.append(Finding("/dev", MISSING, faults))
    if system.has_overlay_root():
        findings.append(wrapped("root", NOTE, system.OVERLAY_ROOT))
    return findings
