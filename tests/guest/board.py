# SPDX-License-Identifier: GPL-2.0
"""Describe a panel once, and get matching device-tree source for the emulator and the driver."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from guest import driver_nodes, hardware_nodes
from guest.source import Fragments
from guest.wirings import BACKLIGHT, E, E2, LIGHT_CHIPS, RESET, RS, RW, WIRINGS

# For Board.smbus, from linux/i2c.h.
SMBUS_READ_BYTE = 0x0002_0000
SMBUS_WRITE_BYTE = 0x0004_0000
SMBUS_BYTE_DATA = 0x0018_0000
SMBUS_WORD_DATA = 0x0060_0000
SMBUS_WRITE_I2C_BLOCK = 0x0800_0000

_MODELS = ("ks0066", "ks0072", "st7032", "st7036", "aip31068", "ws0010")


@dataclass
class Board:
    """A panel and its wiring. The defaults give a working pair of nodes."""

    wiring: str = "gpio4"  # see guest.wirings
    # 40x4 gets two chips, 24x4 four-line mode, and an ST7036's 16x3 three lines.
    size: str = "16x2"

    # The driver's node alone. In `props`, &gpio and &pwm are the board's chips.
    compatible: str | None = None  # default: the wiring's
    props: str = ""  # source that adds or replaces properties
    delete: Sequence[str] = ()
    reference: bool = False  # bind the in-tree driver
    new_device: str | None = None  # bind by writing this name to the adapter, with no node
    kernel_leds: bool = False  # leave a light chip to the kernel's LED driver, and name its leds

    # The emulated hardware alone.
    model: str | None = None  # default: the chip that `compatible` names
    oscillator: int | None = None  # Hz
    start: str = "cold"  # or "failed-reset", "8bit", "4bit", "half 0x3"
    emulator: str = ""  # source that adds or replaces the panel's properties
    link: str = "pi5"  # or "pi4", "ideal": how writes reach a GPIO chip that does not sleep
    wake_ns: int | None = None  # of a Pi 5's link; by default 2,000
    linger_ns: int | None = None  # of a Pi 4's write; by default 3,000
    drops_freed_pins: bool = False  # a line or a PWM goes low when the driver gives it back
    refuses: bool | None = None  # a forbidden change of N or F; by default, if its sheet says so
    low_data_grounded: bool = False  # unwired DB0 to DB3 read 0, not 1
    clock: int = 100_000  # Hz of the I2C bus
    hide_clock: bool = False
    real_clock: int | None = None  # Hz on the wire, if that is not what the adapter's node says
    max_write: int | None = None
    hidden_max: int | None = None  # a longer message fails, although no quirk says so
    piece: int | None = None  # a longer write fails too, but only after that many bytes
    bridge_quirks: bool = False  # those of the kernel's USB bridges
    smbus: int | None = None  # the functionality of an adapter that can only do SMBus
    foreign: Sequence[int] = ()  # addresses of other chips on the I2C bus
    held: Sequence[int] = ()  # and of more, each of which a kernel driver holds

    # Both.
    split: bool = False
    row_offsets: Sequence[int] = ()
    glyphs: int | None = None
    rw: bool = True  # otherwise R/W is tied to ground, as it always is on Adafruit's backpack
    backlight: bool = True  # on a line of its own; not on a controller's own I2C port
    backlight_active_low: bool = False
    light: str | None = None  # in its place: "pwm", "gpio" or one of LIGHT_CHIPS
    active_low: bool = False  # every GPIO line goes through an inverter
    open_drain: bool = False  # RS and the data lines are only ever pulled low
    mux_channel: int | None = None  # it is behind a PCA9548, as must be those beside it
    reset: bool = False
    supply: bool = False  # a regulator on a GPIO line powers the panel
    low_voltage: bool = False  # a Sitronix chip on 3.3 V, which needs its booster
    address: int | None = None
    pins: Sequence[int] = ()  # default: the wiring's; on an MCP23017, the whole RGB plate
    beside: Sequence["Board"] = ()  # more panels on its I2C bus; see Panel.neighbours

    def __post_init__(self) -> None:
        if self.wiring not in WIRINGS:
            raise ValueError(f"the wiring is one of {list(WIRINGS)}")
        if self.light not in (None, "pwm", "gpio", *LIGHT_CHIPS):
            raise ValueError(f"the light is pwm, gpio or one of {list(LIGHT_CHIPS)}")
        self.kind = kind = WIRINGS[self.wiring]
        self.columns, self.rows = map(int, self.size.split("x"))
        self.expander = bool(kind.pins)
        self.native = kind.driver_bus == "i2c" and not self.expander
        self.on_gpio = kind.driver_bus == "gpio"
        self.on_spi = kind.driver_bus == "spi"
        if self.expander and (self.reset or self.supply or self.active_low or self.light == "gpio"):
            raise ValueError("a backpack has no GPIO lines beside it")

        self.compatible = self.compatible or ("hit,hd44780" if self.reference else kind.compatible)
        self.sitronix = self.compatible.startswith("sitronix,")
        named = self.compatible.partition(",")[2]
        self.model = self.model or (named if named in _MODELS else None)
        self.address = self.address or kind.address
        self.plate = kind.panel == "mcp23017" and not self.pins
        self.rw = self.rw and not (kind.panel == "mcp23008" and not self.pins)
        self.backlight_active_low |= self.plate and not self.light
        self.pins = tuple(self.pins) or kind.pins
        self.light_chip = LIGHT_CHIPS.get(self.light or "")
        linked = self.kernel_leds and not self.new_device
        self.led_driver = self.light_chip.led_driver if self.light_chip and linked else None
        self.lines = self._assign_lines()

    def _assign_lines(self) -> dict[str, list[int]]:
        """Return the lines of each wired signal, by the stem of the driver's property."""
        two_chips = self.size == "40x4"
        if self.expander:
            rs, rw, enable, backlight, *data = self.pins
            second = rw
        else:
            rs, rw, enable, second, backlight = RS, RW, E, E2, BACKLIGHT
            data = list(range(0 if self.wiring == "gpio8" else 4, 8))

        lines = {}
        if self.on_spi:
            lines = {"rs": [rs]}
        elif not self.native:
            lines = {"data": data, "rs": [rs], "enable": [enable, second][:1 + two_chips]}
            if self.rw and rw not in lines["enable"]:
                lines["rw"] = [rw]
        if self.light == "gpio" or (self.backlight and not self.light and not self.native):
            lines["backlight"] = [backlight]
        if self.reset:
            lines["reset"] = [RESET]
        return lines

    def inverted(self, signal: str) -> bool:
        return self.active_low or (signal == "backlight" and self.backlight_active_low)

    @property
    def modules(self) -> list[str]:
        """The kernel's own drivers that the nodes need."""
        mux = ["i2c-mux-pca954x"] * (self.mux_channel is not None)
        return mux + [driver[0] for driver in (self.kind.gpio_driver, self.led_driver) if driver]

    def hardware(self, label: str) -> Fragments:
        """Return the overlay that makes the board, as the node /`label`."""
        return hardware_nodes.overlay(self, label)

    def gpio_path(self, label: str) -> str | None:
        """Return the path of the board's GPIO chip, if it has one."""
        if self.kind.gpio_driver:
            return f"/{label}/expander@{self.address:x}"
        if self.native or self.on_spi:
            return f"/{label}/gpio"
        return None if self.expander else f"/{label}"

    def driver(self, label: str, phandle: Callable[[str], int], host: str = "") -> Fragments:
        """Return the overlay that adds the driver's node.

        `phandle` looks up a path, and `host` is the board's label if the panel is beside another.
        """
        return driver_nodes.overlay(self, label, phandle, host or label)
