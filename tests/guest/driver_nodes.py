# SPDX-License-Identifier: GPL-2.0
"""The nodes that a user would write for a Board: the display's, its supply's and its LEDs'."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from guest.source import ADDRESSED, Fragments, Value, node
from guest.wirings import LIGHT_CHIPS, MUX_ADDRESS, POWER, PWM_CHANNEL

if TYPE_CHECKING:
    from guest.board import Board

# From dt-bindings/leds/common.h
_RED_GREEN_BLUE = 1, 2, 3
# From dt-bindings/gpio/gpio.h
_OPEN_DRAIN = 6


def _gpios(board: "Board") -> dict[str, Value]:
    values: dict[str, Value] = {}
    for signal, lines in board.lines.items():
        # The reset pin is active low to begin with.
        flags = int(board.inverted(signal) != (signal == "reset"))
        if board.open_drain and signal in ("rs", "data"):
            flags |= _OPEN_DRAIN
        values[f"{signal}-gpios"] = ", ".join(f"<&gpio {line} {flags}>" for line in lines)
    return values


def _expander(board: "Board") -> dict[str, Value]:
    chip = "pcf8574" if board.wiring == "i2c" else board.wiring
    return {
        # Without it, a Sitronix compatible means the chip's own port.
        "hit,expander": chip if chip != "pcf8574" or board.sitronix else None,
        "hit,backpack-pins": None if board.pins == board.kind.pins else board.pins,
        "hit,backlight-active-low": board.backlight_active_low and not (board.plate or board.light),
    }


def _light(board: "Board") -> dict[str, Value]:
    if board.light == "pwm":
        return {"pwms": f"<&pwm {PWM_CHANNEL} 1000000 {int(board.backlight_active_low)}>"}
    if not board.light_chip:
        return {}
    if board.led_driver:
        return {"leds": ", ".join(f"<&led{reg}>" for reg in board.light_chip.leds)}
    if board.light == "pca9632":
        return {"hit,light-chip": "pca9633", "hit,light-address": LIGHT_CHIPS["pca9632"].address}
    return {"hit,light-chip": board.light}


def _display(board: "Board") -> dict[str, Value]:
    return {
        "compatible": board.compatible,
        "reg": None if board.on_gpio else 0 if board.on_spi else board.address,
        "spi-max-frequency": 1_000_000 if board.on_spi else None,
        "display-width-chars": board.columns,
        "display-height-chars": board.rows,
        "hit,split-line": board.split,
        "hit,four-line-mode": board.size == "24x4",
        "hit,row-offsets": board.row_offsets,
        "hit,cgram-glyphs": board.glyphs,
        "sitronix,booster": board.low_voltage and board.sitronix,
        "vdd-supply": "<&supply>" if board.supply else None,
        **(_expander(board) if board.expander and not board.on_gpio else _gpios(board)),
        **_light(board),
    }


def _led_chip(board: "Board", label: str) -> str:
    if not (board.light_chip and board.led_driver):
        return ""
    address = board.light_chip.address
    leds = "".join(node(f"led{reg}: led@{reg:x}", {"reg": reg, "label": f"{label}:{reg}",
                                                   "color": _RED_GREEN_BLUE[index % 3]})
                   for index, reg in enumerate(board.light_chip.leds))
    return node(f"leds@{address:x}",
                {"compatible": board.led_driver[1], "reg": address, **ADDRESSED}, leds)


def overlay(board: "Board", label: str, phandle: Callable[[str], int], host: str) -> Fragments:
    if board.on_gpio:
        parent, name = "/", f"{label}-lcd"
    elif board.on_spi:
        parent, name = f"/{host}/spi", "lcd@0"
    else:
        parent, name = f"/{host}", f"lcd@{board.address:x}"
        if board.mux_channel is not None:
            parent += f"/mux@{MUX_ADDRESS:x}/i2c@{board.mux_channel}"
    regulator = node(f"supply: {label}-supply", {
        "compatible": "regulator-fixed",
        "regulator-name": f"{label}-vdd",
        "gpio": f"<&gpio {POWER} 0>",
        "enable-active-high": True,
        "vin-supply": phandle(f"/{host}/panel"),
    }) if board.supply else ""
    deletions = "".join(f"/delete-property/ {unwanted}; " for unwanted in board.delete)

    def resolve(body: str) -> str:
        for reference, path in ("&gpio ", board.gpio_path(host)), ("&pwm ", f"/{host}"):
            if path and reference in body:
                body = body.replace(reference, f"{phandle(path)} ")
        return body

    fragments = (("/", regulator),
                 (f"/{host}", _led_chip(board, label)),
                 (parent, node(name, _display(board))),
                 (parent, f"{name} {{ {board.props} {deletions} }};"))
    return tuple((path, resolve(body)) for path, body in fragments if body)
