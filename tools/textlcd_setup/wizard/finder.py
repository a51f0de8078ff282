# SPDX-License-Identifier: GPL-2.0
"""Find the bus and the address. Nothing here sends a byte to any chip."""

from __future__ import annotations

import time

from ..base import dialog, system
from ..base.system import Failure
from ..check import checks
from ..config import boot
from ..config.configtxt import Config
from ..hardware import catalog, i2c
from ..hardware.i2c import Adapter, Bus, Presence
from ..options import Options
from ..save import old_lines
from . import piped_answers

_HDCP_ADDRESS = 0x3a


def _wiring_advice() -> str:
    if boot.is_pi():
        return ("Check the wiring: on a Raspberry Pi, SDA goes to pin 3 of the header, SCL to "
                "pin 5, and ground to pin 6; and the panel needs its supply. A panel on GPIO "
                "lines or SPI cannot be found: take its line from the manual's page on wiring.")
    return ("Check the wiring: SDA, SCL and ground, and the panel's supply. A panel on GPIO lines "
            "or SPI cannot be found: see the manual's page on other boards.")


def _header_bus() -> Bus | None:
    return next((bus for bus in i2c.list_buses() if bus.is_header), None)


def _switch_header_on(options: Options) -> Bus:
    """Raspberry Pi OS can do that while it runs. From the next boot on, the overlay does it."""
    if system.find_program("dtparam") and (options.enable_i2c or dialog.confirm(
            "The header's I2C bus is switched off. Switch it on until the next boot? "
            "That takes GPIO 2 and 3.", "--enable-i2c")):
        system.run("dtparam", "i2c_arm=on")
        # The adapter's driver may be a module, which udev has yet to load.
        for _ in range(50):
            if bus := _header_bus():
                return bus
            time.sleep(0.1)
    raise Failure(checks.check_i2c().text)


def _may_be_header(number: int) -> bool:
    """An alias such as i2c1 fixes the number that the header's bus gets once it is on."""
    node = i2c.header_node()
    numbered = [alias for alias in i2c.aliases_of(node) if alias[3:].isdigit()]
    return bool(node) and (not numbered or f"i2c{number}" in numbered)


def _find_numbered_bus(number: int, options: Options) -> Bus:
    if Bus(number) not in i2c.list_buses() and not _header_bus() and _may_be_header(number):
        _switch_header_on(options)
    if Bus(number) not in i2c.list_buses():
        raise Failure(f"There is no I2C bus {number}. There are: "
                      f"{', '.join(bus.describe() for bus in i2c.panel_buses()) or 'none'}.")
    return Bus(number)


def pick_bus(options: Options) -> Bus:
    """Other buses than a Pi's header serve cameras and memory, so they are asked for."""
    if options.bus is not None:
        return _find_numbered_bus(options.bus, options)
    if i2c.header_node():
        return _header_bus() or _switch_header_on(options)
    buses = i2c.list_buses() if piped_answers.wants_old_questions(options) else i2c.panel_buses()
    if not buses:
        raise Failure(checks.check_i2c().text)
    if len(buses) == 1:
        return buses[0]
    return dialog.choose("Which bus is the panel on?", [(bus, bus.describe()) for bus in buses],
                         "--bus")


def _describe_holder(bus: Bus, address: int) -> str:
    client = bus.client(address)
    return client.describe() if client else "held by a driver beyond a multiplexer"


def _describe_address(address: int) -> str:
    if address == 0x3e:
        return "a Grove, DFRobot, Waveshare or Sitronix module, or a backpack"
    if address in (0x27, 0x3f):
        return "the usual address of a backpack"
    if address == 0x20:
        return "an Adafruit or mjkdz board; also usual for relay boards"
    if address in catalog.NATIVE_ADDRESSES:
        return "an ST7036 or a backpack; also usual for graphic OLEDs, which are not for textlcd"
    return "a backpack with its jumpers set; also usual for relay boards and sensors"


def scan(adapter: Adapter, options: Options) -> list[tuple[int, str]]:
    """Print the addresses that cannot be picked, and return the others with their labels."""
    bus = adapter.bus
    dialog.say(f"Looking at {bus.describe()}.")
    adapter.refuse_if_held_low()
    choices, unknown = [], []
    is_piped = piped_answers.wants_old_questions(options)
    for address in catalog.DISPLAY_ADDRESSES:
        if address == _HDCP_ADDRESS and bus.is_for_monitor and not is_piped:
            print(f"  {address:#04x} is skipped: on a monitor's bus that is its HDCP port")
            continue
        presence, client = adapter.probe(address), bus.client(address)
        if client and client.is_ours and presence is not Presence.SILENT:
            choices.append((address, f"{address:#04x}: {client.describe()}"))
        elif presence is Presence.ANSWERS:
            choices.append((address, f"{address:#04x}: {_describe_address(address)}"))
        elif presence is Presence.UNKNOWN:
            unknown.append((address, f"{address:#04x}: not tried, as this bus has no safe way"))
        elif presence is Presence.HELD:
            print(f"  {address:#04x} is skipped: {_describe_holder(bus, address)}")
    choices += unknown
    if is_piped:
        # Those answers do not count the devices of the device tree.
        return [(address, label) for address, label in choices
                if not (client := bus.client(address)) or client.is_removable] or choices
    return choices


def explain_empty_bus(bus: Bus, config: Config | None) -> str:
    if reason := old_lines.explain_unreachable(config, bus):
        return f"No other display answers on bus {bus.number}. {reason}"
    others = ", ".join(other.describe() for other in i2c.panel_buses() if other != bus)
    return (f"No display answers on bus {bus.number}. {_wiring_advice()}"
            + (f" --bus looks at another: {others}." if others else ""))


def validate_address(adapter: Adapter, address: int, config: Config | None) -> None:
    """Fail unless a panel could be bound at the address that a flag gave."""
    bus = adapter.bus
    adapter.refuse_if_held_low()
    presence, client = adapter.probe(address), bus.client(address)
    if presence is Presence.SILENT:
        raise Failure(f"Nothing answers at {address:#04x}. {_wiring_advice()}")
    if presence is Presence.HELD and not (client and client.is_ours):
        raise Failure(f"{address:#04x} is not free: {_describe_holder(bus, address)}. "
                      + old_lines.explain_held(config, bus, address))


def pick_address(adapter: Adapter, config: Config | None, options: Options) -> int:
    choices = scan(adapter, options)
    if not choices:
        raise Failure(explain_empty_bus(adapter.bus, config))
    return dialog.choose(
        "Which is the panel? Test patterns go to the one that you pick, and would switch a relay "
        "board. If you are not sure, unplug the panel and see which address goes.",
        choices, "--address", f"Nothing was written. {_wiring_advice()}")
