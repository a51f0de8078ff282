# SPDX-License-Identifier: GPL-2.0
"""The ways to wire a panel and its light, and the modules that people buy by name."""

from typing import Any, NamedTuple

# The emulated GPIO chip's lines. DB0 to DB7 are lines 0 to 7.
RS, RW, E, E2, BACKLIGHT, RESET, POWER = range(8, 15)
PWM_CHANNEL = 2
MUX_ADDRESS = 0x70

# An expander's bits, in the order of hit,backpack-pins: RS, R/W, E, backlight, DB4 to DB7.
USUAL_PINS = (0, 1, 2, 3, 4, 5, 6, 7)
MJKDZ_PINS = (6, 5, 4, 7, 0, 1, 2, 3)
LCDXIO_PINS = (4, 5, 6, 7, 0, 1, 2, 3)
JOYIT_PINS = (4, 5, 7, 6, 0, 1, 2, 3)
ADAFRUIT_PINS = (1, 0, 2, 7, 3, 4, 5, 6)
PLATE_PINS = (15, 14, 13, 6, 12, 11, 10, 9)
PLATE_COLOURS = (6, 7, 8)
PLATE_BUTTONS = {"select": 0, "right": 1, "down": 2, "up": 3, "left": 4}


class Wiring(NamedTuple):
    driver_bus: str  # where the driver's node goes: "gpio", "i2c" or "spi"
    panel: str  # the emulated panel's compatible, after "textlcd,emulated-"
    compatible: str = "hit,hd44780u"
    address: int | None = None
    pins: tuple[int, ...] = ()  # only an expander has these
    gpio_driver: tuple[str, str] | None = None  # the kernel's module and compatible for it


WIRINGS = {
    "gpio4": Wiring("gpio", "panel"),
    "gpio8": Wiring("gpio", "panel"),
    "gpio4-sleeping": Wiring("gpio", "panel"),
    "i2c": Wiring("i2c", "backpack", address=0x27, pins=USUAL_PINS),
    "mcp23008": Wiring("i2c", "mcp23008", address=0x20, pins=ADAFRUIT_PINS),
    "mcp23017": Wiring("i2c", "mcp23017", address=0x20, pins=PLATE_PINS),
    "pcf857x": Wiring("gpio", "backpack", address=0x27, pins=USUAL_PINS,
                      gpio_driver=("gpio-pcf857x", "nxp,pcf8574")),
    "mcp23008-gpio": Wiring("gpio", "mcp23008", address=0x20, pins=ADAFRUIT_PINS,
                            gpio_driver=("pinctrl-mcp23s08_i2c", "microchip,mcp23008")),
    "mcp23017-gpio": Wiring("gpio", "mcp23017", address=0x20, pins=PLATE_PINS,
                            gpio_driver=("pinctrl-mcp23s08_i2c", "microchip,mcp23017")),
    "st7032-i2c": Wiring("i2c", "st7032", "sitronix,st7032", 0x3E),
    "st7036-i2c": Wiring("i2c", "st7036", "sitronix,st7036", 0x3C),
    "aip31068": Wiring("i2c", "aip31068", "wxicore,aip31068", 0x3E),
    "spi": Wiring("spi", "spi-panel", "sitronix,st7036"),
}


class LightChip(NamedTuple):
    address: int
    led_driver: tuple[str, str] | None = None  # the kernel's module and compatible for it
    leds: tuple[int, ...] = ()  # that driver's "reg" for red, green and blue, zone by zone


LIGHT_CHIPS = {
    "pca9632": LightChip(0x62, ("leds-pca963x", "nxp,pca9632"), (2, 1, 0)),
    "pca9633": LightChip(0x60, ("leds-pca963x", "nxp,pca9633"), (2, 1, 0)),
    "sn3218": LightChip(0x54, ("leds-is31fl32xx", "si-en,sn3218"), tuple(range(1, 19))),
    "sgm31323": LightChip(0x30),
    "sn3193": LightChip(0x6B),
    "dfrobot-rgb2": LightChip(0x2D),
}

# Options for Board.
PRODUCTS: dict[str, dict[str, Any]] = {
    "adafruit": dict(wiring="mcp23008"),
    "adafruit-plate": dict(wiring="mcp23017"),
    "grove-rgb-v4": dict(wiring="aip31068", light="pca9632"),
    "grove-rgb-v5": dict(wiring="aip31068", light="sgm31323"),
    "dfrobot-rgb-v1": dict(wiring="aip31068", light="pca9633"),
    "dfrobot-rgb-v2": dict(wiring="aip31068", light="dfrobot-rgb2"),
    "dfrobot-mono": dict(wiring="aip31068", light="sn3193"),
    "waveshare-rgb": dict(wiring="aip31068", light="pca9633"),
    "waveshare-mono": dict(wiring="aip31068", light="sn3193"),
    "winstar-oled": dict(wiring="gpio4", compatible="winstar,ws0010", backlight=False),
    "dogm163": dict(wiring="spi", size="16x3", low_voltage=True),
    "display-o-tron": dict(wiring="spi", size="16x3", low_voltage=True, reset=True, light="sn3218",
                           kernel_leds=True),
}
