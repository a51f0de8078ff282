# SPDX-License-Identifier: GPL-2.0
"""Explain the lines that config.txt has for displays already, and what the kernel made of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..base import dialog, system
from ..config import entries, pins
from ..config.configtxt import Config
from ..config.entries import DisplayEntry
from ..hardware import overlays
from ..hardware.i2c import Bus

_LOG_LINES = 3


def faults(config: Config | None) -> Iterator[tuple[DisplayEntry, str]]:
    for entry in entries.displays(config):
        yield from ((entry, text) for text in entry.warnings())
        if config and not entry.syntax_error:
            yield from ((entry, text) for text in pins.clashes(config, entry))


def print_warnings(config: Config | None) -> None:
    for _, text in faults(config):
        dialog.say(f"Warning: {text}")


def _show(entry: DisplayEntry) -> None:
    dialog.say(f"This is {entry.head}:")
    own_lines = {each.line for each in entry.own_parameters}
    dialog.quote(line.text for line in entry.lines if line == entry.head or line in own_lines)


def _show_log(words: Sequence[str]) -> None:
    if lines := [line for line in system.kernel_log() if any(word in line for word in words)]:
        dialog.say("The kernel's log says:")
        dialog.quote(lines[-_LOG_LINES:])


def show_failed_displays(config: Config | None, bus: Bus) -> None:
    """Show the line and the kernel's reason for each display whose probe failed."""
    for client in bus.failed_clients():
        dialog.say(f"The display at {client.address:#04x} did not start.")
        for entry in entries.displays_at(config, bus, client.address):
            _show(entry)
        _show_log([f" {client.folder.name}: "])


def explain_held(config: Config | None, bus: Bus, address: int) -> str:
    """Return why another driver has an address for which config.txt has a line; or ""."""
    client = bus.client(address)
    if not (client and client.driver) or client.is_ours:
        return ""
    for entry in entries.displays_at(config, bus, address):
        if entry.is_stock:
            return (f"The panel at {address:#04x} runs under the kernel's own driver, from "
                    f"{entry.head}. textlcd needs {entry.overlay} there, and a reboot.")
        return (f"The line for the panel at {address:#04x}, {entry.head}, is not in effect, since "
                f"{client.driver} has that address. If the line is new, reboot.")
    return ""


def explain_unreachable(config: Config | None, bus: Bus) -> str:
    """Return why the scan cannot offer a panel that config.txt names; or ""."""
    for entry in entries.displays(config):
        if entry.address and (reason := explain_held(config, bus, entry.address)):
            return reason
    for entry in entries.displays(config):
        if entry.overlay in overlays.NOT_ON_I2C:
            _show(entry)
            _show_log(["textlcd-gpio", "textlcd-spi", *system.PINCTRL_ERRORS])
            return (f"The panel in {entry.head} is on GPIO lines or SPI, where no scan finds "
                    "it. Once its display runs, sudo textlcd-setup --test tries it. The manual's "
                    "page on overlays has its parameters.")
    return ""


def mention_dead_entries(config: Config, bus: Bus, address_in_use: int) -> None:
    """An earlier guess at the address leaves a line that only logs an error at each boot."""
    for entry in entries.displays(config):
        if entry.address and entry.address != address_in_use and entry.is_on(bus):
            client = bus.client(entry.address)
            if client and not client.driver:
                dialog.say(f"The display at {entry.address:#04x}, in {entry.head}, did not start. "
                           "Delete that line if there is no such display.")
