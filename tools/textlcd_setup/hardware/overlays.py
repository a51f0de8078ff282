# SPDX-License-Identifier: GPL-2.0
"""The overlays, and the values that the firmware and the driver take for their parameters."""

from __future__ import annotations

import re

from . import catalog

BACKPACK = "textlcd-i2c"
ON_I2C = frozenset(module.overlay.partition(",")[0] for module in catalog.MODULES.values())
ON_SPI = ("textlcd-spi", "textlcd-display-o-tron")
NOT_ON_I2C = ("textlcd-gpio", *ON_SPI)
ALL = (*ON_I2C, *NOT_ON_I2C)
# It describes no display, but gives a mainline kernel's tree the labels that the others need.
MAINLINE = "textlcd-mainline"
# Raspberry Pi's overlays for the kernel's own driver, and ours that take the same parameters.
STOCK = {"hd44780-i2c-lcd": BACKPACK, "hd44780-lcd": "textlcd-gpio"}

NUMBERS = frozenset(("lcd0", "lcd1", "lcd2", "lcd3"))
MESSAGES = frozenset(("boot_message", "shutdown_message"))
SIZE = frozenset(("display_width", "display_height", "split_line", "four_line"))
# These say where the rows are in display memory, so each suits one size only.
ADDRESS_MAP = frozenset(("row0_addr", "row1_addr", "row2_addr", "row3_addr", "buffer_width",
                         "ks0072"))
# These set the LCD drive voltage on an ST7032 or ST7036, so each suits one supply only.
VOLTAGE = frozenset(("contrast", "follower_ratio", "quarter_bias"))
_USUAL_PINS = {name: bit for bit, name in enumerate((
    "pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d4", "pin_d5", "pin_d6", "pin_d7"))}
BACKPACK_PINS = frozenset((*_USUAL_PINS, "bl_active_low"))

_FLAGS = ("split_line", "four_line", "read_enable", "bl_active_low", "pwm_active_low", "booster",
          "quarter_bias", "keep_at_shutdown", "mode3")
# The overlays act on these whatever their value, even "off".
_VALUELESS = (*NUMBERS, "ks0066", "ks0072", "ws0010", "v2", "v5", "mono")
_WORDS = {"rom": (*catalog.LCD_ROMS, *catalog.OLED_ROMS, "ws-western1", "ws-western2"),
          "pin_pwm": ("12", "13", "18", "19", "18-pi5", "19-pi5")}
_RANGES = {"display_width": (1, 80), "display_height": (1, 4), "buffer_width": (1, 80),
           "glyphs": (0, 8), "oscillator": (50_000, 2_000_000),
           "contrast": (0, catalog.MAX_CONTRAST), "follower_ratio": (0, 7), "frame_rate": (0, 7),
           "cs": (0, 1), "speed": (1, 0xffff_ffff)}
# Addresses and pins
_OTHER_RANGE = (0, 0x7f)


def _parse_number(text: str) -> int | None:
    """As the firmware does: a C literal, or a word for true or false."""
    for pattern, base in (r"0[xX][0-9a-fA-F]+", 16), (r"0[0-7]*", 8), (r"[1-9][0-9]*", 10):
        if re.fullmatch(pattern, text):
            return int(text, base)
    if text in ("y", "yes", "on", "true"):
        return 1
    return 0 if text in ("n", "no", "off", "false") else None


def parse_value(name: str, text: str) -> int | str | None:
    """Return a value in a form that can be compared, or None if it is not valid."""
    if name in MESSAGES or name == "i2c-path":
        return text
    if name in _VALUELESS:
        return 1
    if name in _WORDS:
        return text.lower() if text.lower() in _WORDS[name] else None
    if (number := _parse_number(text)) is None:
        return None
    if name in _FLAGS:
        return int(number != 0)
    least, most = _RANGES.get(name, _OTHER_RANGE)
    return number if least <= number <= most else None


def defaults(overlay: str) -> dict[str, int | str | None]:
    """Return the values that are the same as leaving a parameter out."""
    module = next(each for each in catalog.MODULES.values() if each.overlay == overlay)
    return {"addr": module.overlay_address, "display_width": 16, "display_height": 2,
            **dict.fromkeys(_FLAGS, 0), **(_USUAL_PINS if overlay == BACKPACK else {})}
