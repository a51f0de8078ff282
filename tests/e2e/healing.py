# SPDX-License-Identifier: GPL-2.0
"""What the tests of self-repair share, on every kind of panel."""

import time

from e2e.modules import READ, ModuleTest
from guest.rig import log, read, wait_for, write

# How long a WS0010 goes without a full restart
RESTART_PERIOD = 600

BOARDS = (dict(wiring="gpio4"), dict(wiring="gpio8"), dict(wiring="i2c"),
          dict(wiring="gpio4", props=READ), dict(wiring="gpio8", props=READ),
          dict(wiring="i2c", props=READ), dict(wiring="gpio4", size="40x4"),
          dict(wiring="gpio4", compatible="sitronix,st7032"), dict(wiring="st7032-i2c"))


def period(panel):
    """Return seconds in which a check-up fits well. A WS0010's takes half a second."""
    return 2 if panel.board.model == "ws0010" else 0.5


def start_checkups(panel):
    write(panel.sys / "refresh_ms", str(int(period(panel) * 1000)))


def let_heal(panel, times=1):
    """Wait for a period, the repair itself, and a Sitronix chip's settling time."""
    time.sleep(times * (period(panel) + 0.6))


def finish_checkups(panel, count=1):
    """Wait until so many more check-ups have begun and ended."""
    wanted = panel.counter("checkups") + count
    wait_for(lambda: panel.counter("checkups") >= wanted, 12 * count, 0.1)
    wait_for(lambda: not panel.counter("checkup_step"), 5, 0.05)


def skip_to_restart(panel):
    """Pass the time without the check-ups, which are slow to emulate and cannot help."""
    milliseconds = read(panel.sys / "refresh_ms")
    write(panel.sys / "refresh_ms", "0")
    time.sleep(RESTART_PERIOD)
    write(panel.sys / "refresh_ms", milliseconds)


def picture(panel):
    """All that a person could see, and the modes that decide what the next write does."""
    state = panel.state()
    seen = dict(glass=state.glass, cursor=state.cursor, blink=state.blink, light=state.light,
                driven=state.driven)
    for index, chip in enumerate(state.chips):
        seen[index] = dict(
            glyphs=[chip.glyph(code) for row in state.glass for code in row if code < 16],
            modes=(chip.eight_bit, chip.lines, chip.font, chip.double_height, chip.test,
                   chip.increment, chip.autoshift, chip.shift, chip.font_table, chip.graphic,
                   chip.double_height and chip.upper_double),
            analog=(chip.contrast, chip.booster, chip.follower, chip.ratio, chip.frequency,
                    chip.quarter_bias, chip.dcdc, chip.icons_on and chip.icons))
    return seen


def settled(panel):
    """Return the picture at a moment when no repair is under way."""
    while True:
        checkups, step = panel.counter("checkups"), panel.counter("checkup_step")
        seen = picture(panel)
        if not step and panel.counter("checkups") == checkups:
            return seen
        time.sleep(0.05)


def unlit(seen):
    return seen | dict(light=(0,) * len(seen["light"]))


def puts_the_light_out(board, fault):
    """Whether it resets a light chip that is another driver's to set up."""
    return bool(board.led_driver) and fault in ("power-cut", "unplug power")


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


class HealingTest(ModuleTest):
    # Whether every initialisation, and so every check-up, spoils the glyphs
    garbles = False

    def fill(self, panel):
        """Put to use all that a fault can upset, start the check-ups, and return the picture.

        That is taken before any check-up could spoil it, and is kept as `panel.good`.
        """
        log.expect("is offline")
        write(panel.dev, "\x1b[LG00102030405060708; Zażółć \0\n 21°C\x1b[LC\x1b[LL")
        if (panel.sys / "icons").exists():
            write(panel.sys / "icons", "1,40")
            write(panel.sys / "contrast", "21")
        if (panel.led / "multi_intensity").exists():
            write(panel.led / "multi_intensity", "1 0 1" if panel.board.plate else "200 0 90")
            # The LED class sets it in the background.
            time.sleep(0.1)
        panel.good = picture(panel)
        start_checkups(panel)
        if self.garbles:
            panel.fault("garble-cgram")
        return panel.good

    def boards(self, boards=BOARDS):
        """Yield each of these panels, filled."""
        for board in boards:
            with self.panel(**board) as panel:
                self.fill(panel)
                yield panel

    def assert_becomes(self, panel, good, note=None):
        let_heal(panel)
        self.assertEqual(settled(panel), good, (panel.board, note))

    def assert_heals(self, panel, *faults, visible=False):
        """Strike with these faults at once. With `visible`, they must first spoil the picture."""
        self.assertEqual(settled(panel), panel.good, (panel.board, "before", faults))
        for fault in faults:
            panel.fault(fault)
        if visible:
            self.assertNotEqual(picture(panel), panel.good, (panel.board, faults))
        if any(may_outlast_a_check_up(panel.board, fault) for fault in faults):
            skip_to_restart(panel)
        if any(puts_the_light_out(panel.board, fault) for fault in faults):
            panel.good = unlit(panel.good)
        self.assert_becomes(panel, panel.good, faults)
        panel.reset_counters()
