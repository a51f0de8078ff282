# SPDX-License-Identifier: GPL-2.0
"""Every name that an I2C adapter's new_device takes gives a working display."""

from e2e.modules import WS0010, ModuleTest
from guest.rig import write
from guest.wirings import JOYIT_PINS, LCDXIO_PINS, MJKDZ_PINS, PRODUCTS

GUESTS = ("plain",)
TIMEOUT = 600
_LCD_SIZES = "8x1 8x2 16x1 16x1s 16x2 16x4 20x2 20x4 24x2 40x2"
_OLED_SIZES = "8x2 16x2 16x4 20x2 20x4 40x2"
_LOW = dict(wiring="i2c", backlight_active_low=True)


class Names(ModuleTest):
    def check(self, panel):
        board = panel.board
        page = [(f"{row}abcdefghi" * 4)[:board.columns] for row in range(board.rows)]
        write(panel.dev, "".join(page))
        state = panel.state()
        self.assertEqual((state.rows, set(state.light)), (page, {255}))
        self.assertEqual(state.chip.booster, board.low_voltage)
        self.assertEqual(panel.led.exists(), bool(board.light or "backlight" in board.lines))
        if panel.led.exists():
            write(panel.dev, "\x1b[L-")
            self.assertFalse(panel.state().backlight)

    def sizes(self, kind, sizes, **board):
        self.each(self.check, {f"{kind}-{size}": dict(
            new_device=f"{kind}-{size}", size=size.rstrip("s"), split=size.endswith("s"), **board)
            for size in sizes.split()})

    def test_pcf8574_backpacks(self):
        sizes = f"{_LCD_SIZES} 40x4"
        self.sizes("hd44780", sizes, wiring="i2c")
        self.sizes("hd44780-low", sizes, **_LOW)
        self.sizes("mjkdz", sizes, pins=MJKDZ_PINS, **_LOW)
        self.sizes("lcdxio", sizes, pins=LCDXIO_PINS, **_LOW)
        self.sizes("joyit", sizes, pins=JOYIT_PINS, **_LOW)

    def test_adafruit_backpack(self):
        self.sizes("adafruit", _LCD_SIZES, wiring="mcp23008")

    def test_oleds(self):
        self.sizes("ws0010", _OLED_SIZES, wiring="i2c", compatible=WS0010)
        self.sizes("ws0010-ada", _OLED_SIZES, wiring="mcp23008", compatible=WS0010)

    def test_sitronix(self):
        for chip, sizes in ("st7032", "8x2 16x2"), ("st7036", "8x1 16x2 16x3 20x2"):
            self.sizes(chip, sizes, wiring=f"{chip}-i2c")
            self.sizes(f"{chip}-3v3", sizes, wiring=f"{chip}-i2c", low_voltage=True)

    def test_modules_by_name(self):
        self.sizes("aip31068", "16x2", wiring="aip31068")
        self.each(self.check, {name: board | dict(new_device=name)
                               for name, board in PRODUCTS.items()
                               if board["wiring"] in ("aip31068", "mcp23017")})
