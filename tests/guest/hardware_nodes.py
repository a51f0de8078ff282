# SPDX-License-Identifier: GPL-2.0
"""The emulator's nodes for a Board. Documentation/emulator.rst explains the properties."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from guest.source import ADDRESSED, Fragments, Value, node
from guest.wirings import MUX_ADDRESS, PLATE_COLOURS, POWER, PWM_CHANNEL

if TYPE_CHECKING:
    from guest.board import Board

# The kernel renumbers these. They only make sure that the driver's overlay can refer to a node.
_HOST_PHANDLE, _GPIO_PHANDLE, _SUPPLY_PHANDLE = 1, 2, 3
_GPIO: dict[str, Value] = {"gpio-controller": True, "#gpio-cells": 2}


def _panel(board: "Board", label: str) -> dict[str, Value]:
    return {
        "compatible": f"textlcd,emulated-{board.kind.panel}",
        "label": label,
        "address": board.address,
        "mux-channel": board.mux_channel,
        "columns": board.columns,
        "rows": board.rows,
        "model": board.model,
        "oscillator-hz": board.oscillator,
        "split": board.split,
        "row-offsets": board.row_offsets,
        "four-line": board.size == "24x4",
        "cgram-glyphs": board.glyphs,
        "refuses-function-change": board.refuses,
        "obeys-function-change": board.refuses is False,
        "low-data-grounded": board.low_data_grounded,
        "needs-follower": board.sitronix,
        "low-voltage": board.low_voltage,
        **{f"{signal}-line{'s' * (signal in ('data', 'enable'))}": lines
           for signal, lines in board.lines.items()},
        "inverted-lines": [line for signal, lines in board.lines.items() for line in lines
                           if board.inverted(signal)],
        "power-line": POWER if board.supply else None,
        "phandle": _SUPPLY_PHANDLE if board.supply else None,
        "colour-lines": PLATE_COLOURS if board.plate and not board.light else None,
        "light-chip": board.light if board.light_chip else None,
        "pwm-channel": PWM_CHANNEL if board.light == "pwm" else None,
        "pwm-inverted": board.light == "pwm" and board.backlight_active_low,
    }


def foreign_chips(label: str, foreign: Sequence[int], held: Sequence[int],
                  kind: str | None = None) -> str:
    return "".join(node(f"foreign-{address:x}", {"label": f"{label}-foreign-{address:x}",
                                                 "address": address, "held": address in held,
                                                 "kind": kind})
                   for address in (*foreign, *held))


def _i2c_children(board: "Board", label: str, link: dict[str, Value]) -> str:
    children = foreign_chips(label, board.foreign, board.held)
    if not board.expander:
        children += node("gpio", {**_GPIO, **link, "phandle": _GPIO_PHANDLE})
    if board.mux_channel is not None:
        channels = "".join(node(f"i2c@{each.mux_channel}", {"reg": each.mux_channel, **ADDRESSED})
                           for each in (board, *board.beside))
        children += node(f"mux@{MUX_ADDRESS:x}",
                         {"compatible": "nxp,pca9548", "reg": MUX_ADDRESS, **ADDRESSED}, channels)
    if board.on_spi:
        children += node("spi", ADDRESSED)
    if board.kind.gpio_driver:
        # gpio-pcf857x cannot read the latch, so it must be told of a warm start.
        warm = board.wiring == "pcf857x" and board.start not in ("cold", "failed-reset")
        children += node(f"expander@{board.address:x}", {
            **_GPIO,
            "phandle": _GPIO_PHANDLE,
            "compatible": board.kind.gpio_driver[1],
            "reg": board.address,
            "lines-initial-states": 0xFF if warm else None,
        })
    return children


def overlay(board: "Board", label: str) -> Fragments:
    link: dict[str, Value] = {"link": board.link, "wake-ns": board.wake_ns,
                              "linger-ns": board.linger_ns}
    host: dict[str, Value] = {"phandle": _HOST_PHANDLE,
                              "drops-freed-pins": board.drops_freed_pins,
                              "#pwm-cells": 3 if board.light == "pwm" else None}
    children = node("panel", _panel(board, label))
    for number, other in enumerate(board.beside, 1):
        children += node(f"panel{number}", _panel(other, f"{label}-{number}"))

    if board.kind.panel == "panel":
        host |= _GPIO | link
        host["compatible"] = "textlcd,emulated-gpio"
        host["sleep-ns"] = 5000 if board.wiring == "gpio4-sleeping" else None
    else:
        host |= ADDRESSED
        host |= {
            "compatible": "textlcd,emulated-i2c",
            "clock-frequency": None if board.hide_clock else board.clock,
            "wire-frequency": board.real_clock or board.clock,
            "max-write-length": board.max_write,
            "hidden-max-length": board.hidden_max,
            "piece-length": board.piece,
            "bridge-quirks": board.bridge_quirks,
            "mux-address": None if board.mux_channel is None else MUX_ADDRESS,
            "smbus-functionality": board.smbus,
        }
        children += _i2c_children(board, label, link)
    return (("/", node(label, host, children)),
            ("/", f"{label} {{ panel {{ {board.emulator} }}; }};"))
