# SPDX-License-Identifier: GPL-2.0
"""What the tests of the AiP31068, MCP230xx, WS0010, ST7036 and SPI modules share."""

import time

from e2e import healing
from guest.rig import PanelTest, log, read, wait_for, write
from guest.wirings import PRODUCTS

# Well over a WS0010's check-up, which takes half a second on a backpack
PERIOD = 2
# Time for a repair that starts a WS0010 afresh, and for one that the fault struck
PATIENCE = 6
# How long a WS0010 goes without a full restart
RESTART_PERIOD = 600
READ = "hit,read-enable;"
WS0010, ST7036 = "winstar,ws0010", "sitronix,st7036"

# Each controller runs on its slowest legal clock.
_AIP = dict(oscillator=190_000)
_SITRONIX = dict(oscillator=350_000)
MODULES = {
    "grove-rgb-v4": PRODUCTS["grove-rgb-v4"] | _AIP,
    "grove-rgb-v5 at 400 kHz": PRODUCTS["grove-rgb-v5"] | _AIP | dict(clock=400_000),
    "adafruit": PRODUCTS["adafruit"] | dict(size="20x4"),
    "adafruit-plate": PRODUCTS["adafruit-plate"],
    "adafruit-plate, reading": PRODUCTS["adafruit-plate"] | dict(props=READ, clock=400_000),
    "ws0010 on 4 lines": dict(wiring="gpio4", compatible=WS0010),
    "ws0010 on 8 lines": dict(wiring="gpio8", compatible=WS0010),
    "ws0010 on a PCF8574": dict(wiring="i2c", size="20x4", compatible=WS0010),
    "ws0010 on an MCP23008": dict(wiring="mcp23008", compatible=WS0010, low_data_grounded=True),
    "st7036 on 4 lines": dict(wiring="gpio4", size="16x3", compatible=ST7036) | _SITRONIX,
    "st7036 on I2C": dict(wiring="st7036-i2c", size="20x2", low_voltage=True) | _SITRONIX,
    "display-o-tron": PRODUCTS["display-o-tron"] | _SITRONIX,
    "st7032 on SPI": dict(wiring="spi", compatible="sitronix,st7032", light="pwm") | _SITRONIX,
}


def picture(panel):
    """All that a person could see, with what these modules add to it."""
    state = panel.state()
    chip = state.chip
    return healing.picture(panel) | dict(
        light=state.light, driven=state.driven,
        more=(chip.font_table, chip.graphic, chip.dcdc, chip.double_height and chip.upper_double))


def suspend():
    write("/sys/module/suspend/parameters/pm_test_delay", "0")
    write("/sys/power/pm_test", "devices")
    write("/sys/power/state", "freeze")


def may_outlast_a_check_up(board, fault):
    """Whether it is one of those that Documentation/repair.rst leaves to a WS0010's restart."""
    if board.model != "ws0010":
        return False
    match fault.split():
        case ["execute", "0", code]:
            return int(code, 0) >> 5 == 1
        case ["power-cut"] | ["stray", *_]:
            return board.wiring == "gpio8"
    return False


def puts_the_light_out(board, fault):
    """Whether it resets a light chip that is another driver's to set up."""
    return bool(board.led_driver) and fault in ("power-cut", "unplug power")


def unlit(seen):
    return seen | dict(light=(0,) * len(seen["light"]))


def skip_to_restart(panel):
    """Pass the time without the check-ups, which are slow to emulate and cannot help."""
    period = read(panel.sys / "refresh_ms")
    write(panel.sys / "refresh_ms", "0")
    time.sleep(RESTART_PERIOD)
    write(panel.sys / "refresh_ms", period)


class ModuleTest(PanelTest):
    def each(self, check, modules=MODULES, **options):
        """Run check(panel) on each module, as a subtest."""
        for name, board in modules.items():
            with self.subTest(name), self.panel(**board | options) as panel:
                check(panel)

    def fill(self, panel):
        """Put to use everything that a fault can upset, and return the picture."""
        log.expect("is offline|the busy flag is stuck")
        write(panel.dev, "\x1b[LG00102030405060708; Zażółć \0\n 21°C\x1b[LC\x1b[LL")
        if (panel.sys / "contrast").exists():
            write(panel.sys / "contrast", "21")
        if (panel.led / "multi_intensity").exists():
            write(panel.led / "multi_intensity", "1 0 1" if panel.board.plate else "200 0 90")
        time.sleep(0.1)
        good = picture(panel)
        write(panel.sys / "refresh_ms", str(int(PERIOD * 1000)))
        return good

    def assert_becomes(self, panel, good, note=None):
        """Wait until the picture is right at a moment when no repair is under way."""
        seen = None

        def healed():
            nonlocal seen
            before = panel.state().executed
            time.sleep(0.02)
            seen = picture(panel)
            return seen == good and panel.state().executed == before
        try:
            wait_for(healed, PATIENCE, 0.7)
        except AssertionError:
            self.assertEqual(seen, good, note)
            raise

    def assert_heals(self, panel, good, *faults):
        for fault in faults:
            panel.fault(fault)
        if any(may_outlast_a_check_up(panel.board, fault) for fault in faults):
            skip_to_restart(panel)
        if any(puts_the_light_out(panel.board, fault) for fault in faults):
            # For good: the caller may go on to other faults.
            good.update(unlit(good))
        # A fault that shows nothing, such as half a byte, still has to be repaired.
        time.sleep(1.5 * PERIOD)
        self.assert_becomes(panel, good, faults)
        panel.reset_counters()
