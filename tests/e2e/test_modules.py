# SPDX-License-Identifier: GPL-2.0
"""Every module does all that a bare HD44780 does."""

import errno
import os
import time

from e2e.healing import HealingTest, finish_checkups, picture
from e2e.modules import MODULES
from guest.rig import Board, read, suspend, wait_for, write

GUESTS = ("plain", "newest", "newest-rt")
ON_I2C = {name: board for name, board in MODULES.items()
          if Board(**board).kind.driver_bus == "i2c"}


class Use(HealingTest):
    def test_device_and_sysfs(self):
        self.each(self.use)

    def use(self, panel):
        columns, rows = panel.board.columns, panel.board.rows
        dev, sys = panel.dev, panel.sys
        self.assertEqual([read(sys / name) for name in ("columns", "rows", "state")],
                         [b"%d\n" % columns, b"%d\n" % rows, b"ok\n"])
        page = [(f"{row}abcdefghi" * 4)[:columns] for row in range(rows)]
        write(dev, "".join(page))
        self.assertEqual(panel.rows(), page)
        self.assertEqual(read(dev).decode().splitlines(), page)

        write(sys / "glyph0", "1 2 3 4 5 6 7 8")
        write(dev, "\0ą\x1b[2;3Hx")
        for name in "cursor", "blink":
            write(sys / name, "1")
        state = panel.state()
        self.assertEqual((state.glass[0][0], state.chip.glyph(0)), (0, bytes(range(1, 9))))
        self.assertLess(state.glass[0][1], 8)
        self.assertEqual((state.rows[1], state.cursor, state.blink), ("  x", [(1, 3)], [(1, 3)]))

        for shift, row in (2, "x"), (-3, "     x"), (0, "  x"):
            write(sys / "shift", str(shift))
            self.assertEqual(panel.rows()[1], row)
        write(sys / "display", "0")
        self.assertEqual(panel.state().driven, [False] * rows)
        write(sys / "display", "1")
        self.assertEqual(panel.rows()[1], "  x")

        write(sys / "direction", "rtl")
        write(dev, "ab")
        self.assertEqual(panel.rows()[0], "ba".rjust(columns))
        write(sys / "direction", "ltr")
        write(sys / "overflow", "marquee")
        write(sys / "scroll_pause_ms", "0")
        write(dev, "".join(map(chr, range(0x41, 0x5B))))
        wait_for(lambda: panel.rows()[0].startswith("CDE"), interval=0.1)

        write(dev, "\x1b[LIagain")
        self.assertEqual(panel.rows()[0], "again")
        switched = panel.led.exists()
        panel.unbind()
        self.assertEqual((panel.rows(), panel.state().backlight), ([""] * rows, not switched))

    def test_warm_starts(self):
        def restart(panel):
            for start in "8bit", "4bit", "half 0", "half 2", "half 3", "half 8", "failed-reset":
                panel.unbind()
                panel.command("start", start)
                panel.bind()
                write(panel.dev, "warm\nstart")
                self.assertEqual(panel.rows()[:2], ["warm", "start"], start)
                panel.assert_clean()
        self.each(restart)

    def test_suspend(self):
        def sleep_and_wake(panel):
            good = self.fill(panel)
            write(panel.sys / "refresh_ms", "0")
            panel.reset_counters()
            suspend()
            self.assert_becomes(panel, good)
            state = panel.state()
            self.assertGreaterEqual(state.changes["display"], 2)
            if panel.led.exists():
                self.assertGreaterEqual(state.changes["backlight"], 2)
            if panel.board.supply:
                self.assertGreaterEqual(state.counts["resets"], 1)
        self.each(sleep_and_wake)
        self.each(sleep_and_wake, {name: MODULES[name] for name in (
            "grove-rgb-v5 at 400 kHz", "ws0010 on 4 lines", "st7032 on SPI")}, supply=True)


class Repair(HealingTest):
    def test_a_check_up_changes_nothing(self):
        def watch(panel):
            self.fill(panel)
            write(panel.sys / "shift", "0")
            time.sleep(0.1)
            good = picture(panel)
            panel.reset_counters()
            finish_checkups(panel)
            self.assert_becomes(panel, good)
            state = panel.state()
            self.assertGreater(state.executed["entry_mode"], 1)
            self.assertEqual(state.executed["clear"], 0)
            self.assertEqual([kind for kind in ("ddram", "cgram", "function", "analog", "backlight")
                              if state.changes[kind]], [])
        self.each(watch)

    def test_each_kind_of_fault(self):
        def upset(panel):
            board = panel.board
            self.fill(panel)
            panel.fault("garble-cgram")
            faults = [["power-cut"], ["corrupt-ddram 3 0xff", "corrupt-cgram 2 0x1f"],
                      [f"execute 0 {code}" for code in (0x30, 0x20, 0x80)]]
            faults += [[f"execute 0 {code}"] for code in (
                0x01, 0x03, 0x05, 0x08, 0x13, 0x1F, 0x22, 0x29, 0x36, 0x3B, 0x40)]
            if board.sitronix:
                faults += [[f"execute 0 {code}" for code in (0x39, 0x18, 0x50, 0x60, 0x7F)]]
            if not (board.native or board.on_spi):
                faults += [[f"stray {rs} {nibble}"] for rs, nibble in (
                    (0, 0), (0, 2), (0, 3), (0, 8), (1, 4))]
            if board.expander:
                faults += [["reset-expander"]]
            for fault in faults:
                self.assert_heals(panel, *fault)
        self.each(upset)

    def test_a_nack_at_any_byte_goes_unseen(self):
        def refuse(panel):
            write(panel.sys / "refresh_ms", "0")
            panel.reset_counters()
            write(panel.dev, "ab\ncd")
            for position in range(min(panel.state().i2c_bytes, 24)):
                text = "AB\nCD" if position % 2 == 0 else "ab\ncd"
                panel.fault("nack", position)
                write(panel.dev, text)
                self.assertEqual(panel.rows()[:2], text.split(), position)
                panel.fault("mend")
                panel.reset_counters()
        self.each(refuse, ON_I2C)

    def test_offline_and_back(self):
        def unplug(panel):
            good = self.fill(panel)
            write(panel.sys / "refresh_ms", "0")
            for how in "unplug", "unplug power":
                write(panel.dev, "\x1b[2;2H99\x1b[2C", os.O_APPEND)
                panel.fault(how)
                with self.fails_with(errno.EIO):
                    write(panel.dev, "\x1b[2;2H21\x1b[2C", os.O_APPEND)
                time.sleep(1)
                self.assertEqual(read(panel.sys / "state"), b"offline\n")
                panel.fault("plug")
                self.assert_becomes(panel, good, how)
                self.assertEqual(read(panel.sys / "state"), b"ok\n")
                panel.reset_counters()
        self.each(unplug, ON_I2C)
