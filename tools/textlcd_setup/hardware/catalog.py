# SPDX-License-Identifier: GPL-2.0
"""The I2C modules that textlcd drives, by their names for new_device and for config.txt."""

from __future__ import annotations

import enum
from dataclasses import dataclass

PCF8574_ADDRESSES = (*range(0x20, 0x28), *range(0x38, 0x40))
MCP_ADDRESSES = tuple(range(0x20, 0x28))
# A controller's built-in I2C interface may be here. It is write-only: a read can hang the bus.
NATIVE_ADDRESSES = tuple(range(0x3c, 0x40))
DISPLAY_ADDRESSES = PCF8574_ADDRESSES

MAX_CONTRAST = 63

LCD_ROMS = ("a00", "a02", "0b", "cyrillic", "st7032", "ascii")
# The WS0010's two western tables need 8-bit wiring, which no backpack has.
OLED_ROMS = ("ws-japanese", "ws-russian")


class Port(enum.Enum):
    PCF8574 = enum.auto()
    MCP230XX = enum.auto()
    NATIVE = enum.auto()  # the controller's built-in I2C interface


@dataclass(frozen=True)
class Size:
    name: str  # as in the names for new_device
    columns: int
    rows: int
    parameter: str = ""  # what the overlay needs beside the two numbers

    @property
    def title(self) -> str:
        halves = ", wired as two halves" if self.parameter == "split_line" else ""
        return f"{self.columns}x{self.rows}{halves}"


SIZES = {size.name: size for size in (
    Size("8x1", 8, 1), Size("8x2", 8, 2), Size("16x1", 16, 1), Size("16x1s", 16, 1, "split_line"),
    Size("16x2", 16, 2), Size("16x3", 16, 3), Size("16x4", 16, 4), Size("20x2", 20, 2),
    Size("20x4", 20, 4), Size("24x2", 24, 2), Size("24x4", 24, 4, "four_line"),
    Size("40x2", 40, 2), Size("40x4", 40, 4),
)}

_ONE_CHIP_SIZES = ("8x1", "8x2", "16x1", "16x1s", "16x2", "16x4", "20x2", "20x4", "24x2", "24x4",
                   "40x2")
_PCF8574_SIZES = (*_ONE_CHIP_SIZES, "40x4")
_OLED_SIZES = ("8x2", "16x2", "16x4", "20x2", "20x4", "40x2")


@dataclass(frozen=True)
class Module:
    name: str  # for --module
    title: str
    port: Port
    device: str  # for new_device, with {size}; and {low} or {boost} where there are two
    overlay: str  # with the parameters that make it this module
    addresses: tuple[int, ...] = (0x3e,)
    overlay_address: int = 0x3e  # the overlay's default
    sizes: tuple[str, ...] = ("16x2",)
    polarity: str = ""  # of the backlight pin, as `device` takes it; "" if no board differs
    light_address: int | None = None  # of a second chip, for the backlight
    sitronix: bool = False  # it has a booster, and its contrast is a setting
    roms: tuple[str, ...] = LCD_ROMS
    default_rom: str = "a00"


def _backpack(name: str, title: str, device: str, polarity: str, pins: str = "") -> Module:
    return Module(name, title, Port.PCF8574, device, "textlcd-i2c" + pins, PCF8574_ADDRESSES, 0x27,
                  _PCF8574_SIZES, polarity)


_LOW_DATA_PINS = "pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3"

BACKPACK = _backpack("backpack", "PCF8574 backpack", "hd44780{low}-{size}", "high")
MJKDZ = _backpack("mjkdz", "mjkdz backpack", "mjkdz-{size}", "low",
                  ",pin_rs=6,pin_rw=5,pin_en=4,pin_bl=7," + _LOW_DATA_PINS)
LCDXIO = _backpack("lcdxio", "LCDXIO backpack", "lcdxio-{size}", "low",
                   ",pin_rs=4,pin_rw=5,pin_en=6,pin_bl=7," + _LOW_DATA_PINS)
JOYIT = _backpack("joyit", "Joy-IT backpack", "joyit-{size}", "low",
                  ",pin_rs=4,pin_rw=5,pin_en=7,pin_bl=6," + _LOW_DATA_PINS)
OLED = Module("oled", "OLED on a PCF8574 backpack", Port.PCF8574, "ws0010-{size}",
              "textlcd-i2c,ws0010", PCF8574_ADDRESSES, 0x27, _OLED_SIZES,
              roms=OLED_ROMS, default_rom="ws-japanese")
ADAFRUIT = Module("adafruit", "LCD on Adafruit's backpack", Port.MCP230XX, "adafruit-{size}",
                  "textlcd-adafruit", MCP_ADDRESSES, 0x20, _ONE_CHIP_SIZES)
ADAFRUIT_OLED = Module("adafruit-oled", "OLED on Adafruit's backpack", Port.MCP230XX,
                       "ws0010-ada-{size}", "textlcd-adafruit,ws0010", MCP_ADDRESSES, 0x20,
                       _OLED_SIZES, roms=OLED_ROMS, default_rom="ws-japanese")
PLATE = Module("adafruit-plate", "Adafruit's plate with five buttons", Port.MCP230XX,
               "adafruit-plate", "textlcd-adafruit-plate", MCP_ADDRESSES, 0x20)

MODULES = {module.name: module for module in (
    BACKPACK, MJKDZ, LCDXIO, JOYIT, OLED, ADAFRUIT, ADAFRUIT_OLED, PLATE,
    Module("grove-v4", "Grove LCD RGB Backlight, up to V4", Port.NATIVE, "grove-rgb-v4",
           "textlcd-grove", light_address=0x62),
    Module("grove-v5", "Grove LCD RGB Backlight V5", Port.NATIVE, "grove-rgb-v5",
           "textlcd-grove,v5", light_address=0x30),
    Module("dfrobot-v1", "DFRobot Gravity LCD1602 V1.0", Port.NATIVE, "dfrobot-rgb-v1",
           "textlcd-dfrobot", light_address=0x60),
    Module("dfrobot-v2", "DFRobot Gravity LCD1602 RGB V2.0", Port.NATIVE, "dfrobot-rgb-v2",
           "textlcd-dfrobot,v2", light_address=0x2d),
    Module("dfrobot-mono", "DFRobot Gravity LCD1602 V1.1, one colour", Port.NATIVE, "dfrobot-mono",
           "textlcd-dfrobot,mono", light_address=0x6b),
    Module("waveshare", "Waveshare LCD1602 RGB", Port.NATIVE, "waveshare-rgb",
           "textlcd-waveshare", light_address=0x60),
    Module("waveshare-mono", "Waveshare LCD1602 I2C, one colour", Port.NATIVE, "waveshare-mono",
           "textlcd-waveshare,mono", light_address=0x6b),
    Module("aip31068", "AiP31068 module, such as Grove's 16x2 in one colour", Port.NATIVE,
           "aip31068-16x2", "textlcd-aip31068"),
    Module("st7032", "ST7032 panel, such as an AQM0802 or AQM1602", Port.NATIVE,
           "st7032{boost}-{size}", "textlcd-st7032", sizes=("8x2", "16x2"), sitronix=True,
           default_rom="ascii"),
    Module("st7036", "ST7036 panel", Port.NATIVE, "st7036{boost}-{size}", "textlcd-st7036",
           NATIVE_ADDRESSES, 0x3c, ("8x1", "16x2", "16x3", "20x2"), sitronix=True,
           default_rom="st7032"),
)}


# A device that the device tree describes is named after its compatible, without the vendor.
CONTROLLERS = ("hd44780", "hd44780u", "ks0066", "ks0072", "st7032", "st7036", "ws0010", "aip31068")


def is_our_device_name(name: str) -> bool:
    return name in CONTROLLERS or any(name.startswith(module.device.partition("{")[0])
                                      for module in MODULES.values())
