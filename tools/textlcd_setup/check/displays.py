# SPDX-License-Identifier: GPL-2.0
"""Check that each display has started and answers, and that its bus is free."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ..base import system
from ..hardware import catalog, display, i2c
from .finding import FAULT, Finding, wrapped

_LOG_LINES = 3


def _devices_without_driver() -> Iterator[str]:
    for bus in i2c.list_buses():
        yield from (client.folder.name for client in bus.failed_clients())
    for kind in "platform", "spi":
        for device in sorted(Path("/sys/bus", kind).glob("devices/*")):
            compatible = system.read_text(device / "of_node/compatible").partition("\0")[0]
            if (compatible.partition(",")[2] in catalog.CONTROLLERS
                    and not (device / "driver").exists()):
                yield device.name


def _fault(text: str, device: str) -> Finding:
    # The pin controller's refusal ends with the device's name.
    logged = [line for line in system.kernel_log() if f" {device}:" in f"{line}:"]
    lines = logged[-_LOG_LINES:] or ["sudo dmesg | grep textlcd may tell why."]
    return Finding("display", FAULT, "\n".join((text, *lines)))


def check() -> Iterator[Finding]:
    for bus in i2c.list_buses():
        is_used = bus.is_header or any(client.is_ours for client in bus.all_clients())
        if is_used and (text := i2c.explain_held_low(bus)):
            yield wrapped("I2C", FAULT, text)
    for device in _devices_without_driver():
        yield _fault(f"{device} did not start.", device)
    for folder in (display.CLASS / name for name in display.names()):
        if system.read_text(folder / "state") == "offline":
            yield _fault(f"{folder.name} is offline. Check its cable and its supply.",
                         (folder / "device").resolve().name)
