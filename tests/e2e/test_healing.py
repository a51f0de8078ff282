# SPDX-License-Identifier: GPL-2.0
"""After each kind of fault the glass comes right again, with no write from the user."""

import errno
import os
import select
import time

from e2e.healing import BOARDS, HealingTest, finish_checkups, let_heal, picture, settled
from e2e.modules import READ
from guest.rig import log, read, wait_for, write

GUESTS = ("plain", "newest-rt")
PARALLEL = [board for board in BOARDS if board["wiring"] != "st7032-i2c"]
I2C = [board for board in BOARDS if board["wiring"].endswith("i2c")]


class Healthy(HealingTest):
    def test_repair_changes_nothing(self):
        for panel in self.boards():
            write(panel.sys / "shift", "0")
            settled(panel)
            panel.reset_counters()
            let_heal(panel, 3)
            state = panel.state()
            self.assertGreaterEqual(state.executed["home"], 3)
            self.assertEqual(state.executed["clear"], 0)
            # The cursor is hidden while the address counter is elsewhere.
            self.assertEqual({kind for kind, count in state.changes.items() if count}, {"cursor"},
                             panel.board)
            # Where reading is cheap, it checks first and finds nothing to paint.
            self.assertEqual(state.executed["write_ddram"] + state.executed["write_cgram"] == 0,
                             panel.board.props == READ and panel.board.on_gpio)

    def test_repair_changes_nothing_at_all_without_a_cursor(self):
        for panel in self.boards():
            write(panel.dev, "\x1b[Lc\x1b[LR")
            settled(panel)
            panel.reset_counters()
            finish_checkups(panel, 2)
            self.assertEqual(sum(panel.state().changes.values()), 0, panel.board)

    def test_the_cursor_does_not_wander(self):
        for panel in self.boards():
            write(panel.dev, "\x1b[LR\x1b[LB")
            settled(panel)
            panel.reset_counters()
            finish_checkups(panel, 2)
            state = panel.state()
            self.assertEqual((state.cursor_moves, state.blink), (0, [(1, 5)]), panel.board)

    def test_unwired_pins_change_the_line_mode_for_one_instruction_at_most(self):
        """A chip that leaves 8-bit mode reads N from DB3, however that is tied."""
        for board, longest_ns in ((dict(low_data_grounded=True), 100_000),
                                  (dict(size="16x1"), 100_000),
                                  (dict(wiring="i2c", low_data_grounded=True), 400_000),
                                  (dict(wiring="gpio8", size="16x1"), 0)):
            with self.subTest(board), self.panel(**board) as panel:
                write(panel.sys / "refresh_ms", "500")
                panel.reset_counters()
                finish_checkups(panel, 2)
                state = panel.state()
                self.assertLessEqual(state.longest_glitch_ns, longest_ns)
                self.assertEqual(state.changes["function"], 0)

    def test_repair_takes_under_a_hundredth_of_the_bus(self):
        """This is bytes times the clock, not a stopwatch."""
        for props in "", READ:
            with self.subTest(props), self.panel("i2c", "20x4", props=props) as panel:
                write(panel.dev, "ąćęłńśźż" * 10)
                panel.reset_counters()
                finish_checkups(panel)
                state = panel.state()
                self.assertEqual((state.executed["write_ddram"], state.executed["write_cgram"]),
                                 (80, 64))
                self.assertLess(state.i2c_busy_ns, 100_000_000)

    def test_only_the_mismatch_is_painted(self):
        for panel in self.boards([board for board in BOARDS
                                  if board.get("props") and board not in I2C]):
            settled(panel)
            panel.reset_counters()
            panel.fault("corrupt-ddram", 0x41, 0x58)
            let_heal(panel)
            executed = panel.state().executed
            self.assertEqual((executed["write_ddram"], executed["write_cgram"]), (1, 0))

    def test_damage_from_before_a_fault_does_not_pass_for_healed(self):
        """The write stands in for a check-up that spoils the page, and spoils it each time."""
        for panel in self.boards(BOARDS[:1]):
            write(panel.dev, "\x1b[1;1HX", os.O_APPEND)
            with self.assertRaisesRegex(AssertionError, "before"):
                self.assert_heals(panel, "power-cut")

    def test_refresh_can_be_off(self):
        panel = self.panel()
        write(panel.sys / "refresh_ms", "0")
        panel.reset_counters()
        time.sleep(30)
        self.assertEqual(panel.state().counts["strobes"], 0)


class GarbledGlyphs(HealingTest):
    garbles = True

    def test_each_restart_writes_the_glyphs_again(self):
        for panel in self.boards(board for board in PARALLEL if "compatible" not in board):
            settled(panel)
            for text in "", "\x1b[Ln\x1b[LN":
                panel.reset_counters()
                write(panel.dev, text, 0)
                finish_checkups(panel)
                self.assertGreater(panel.state().changes["cgram"], 0, panel.board)
                self.assertEqual(settled(panel), panel.good, panel.board)

    def test_a_glyph_that_was_out_of_view_comes_back_whole(self):
        for panel in self.boards(BOARDS[:4]):
            write(panel.dev, "żółć")
            good = settled(panel)
            write(panel.dev, "none")
            finish_checkups(panel)
            write(panel.sys / "refresh_ms", "0")
            write(panel.dev, "żółć")
            self.assertEqual(settled(panel), good, panel.board)


class Noise(HealingTest):
    garbles = True

    def test_stray_pulse(self):
        for panel in self.boards(PARALLEL):
            both = 0x11 if panel.board.wiring == "gpio8" else 1
            for rs in 0, 1:
                for nibble in range(16):
                    self.assert_heals(panel, f"stray {rs} {nibble * both}")

    def test_lost_pulse(self):
        for panel in self.boards(PARALLEL):
            settled(panel)
            for pulse in 1, 2, 3, 4:
                write(panel.dev, "\x1b[2;2H-9")
                panel.fault("lose", pulse)
                write(panel.dev, "\x1b[2;2H21\x1b[2C")
                let_heal(panel, 2 if panel.state().pending_faults else 1)
                self.assertEqual(settled(panel), panel.good, (panel.board, pulse))

    def test_every_instruction(self):
        codes = [*range(0x20), *range(0x20, 0x40, 3), *range(0x40, 0x100, 0x0D)]
        for panel in self.boards():
            for code in codes:
                self.assert_heals(panel, f"execute 0 {code}")
            self.assert_heals(panel, "execute 1 0x58")

    def test_line_mode_on_a_chip_that_refuses_a_change_and_on_one_that_obeys(self):
        boards = [dict(wiring=wiring, refuses=refuses, low_data_grounded=grounded)
                  for wiring in ("gpio4", "gpio8", "i2c") for refuses in (True, False)
                  for grounded in (False, True) if not (grounded and wiring == "gpio8")]
        for panel in self.boards(boards):
            self.assert_heals(panel, "power-cut", visible=True)
            noise = [f"execute 0 {code}" for code in (0x30, 0x20, 0x80)]
            self.assert_heals(panel, *noise)
            self.assert_heals(panel, *noise, "stray 0 7")
            self.assert_heals(panel, *noise[:2], "execute 0 0x30", "execute 0 0x80")

    def test_st7032_waits_for_its_follower_however_short_the_period(self):
        for panel in self.boards(BOARDS[-2:]):
            write(panel.dev, "\x1b[Lc")
            good = settled(panel)
            write(panel.sys / "refresh_ms", "30")
            for _ in range(3):
                write(panel.sys / "refresh_ms", "0")
                wait_for(lambda: not panel.counter("checkup_step"))
                panel.fault("power-cut")
                time.sleep(0.05)
                write(panel.sys / "refresh_ms", "30")
                time.sleep(0.6)
                self.assertEqual(panel.state().violations, {}, panel.board)
            write(panel.sys / "refresh_ms", "0")
            self.assertEqual(settled(panel), good)

    def test_st7032_analog_set_up(self):
        for panel in self.boards(BOARDS[-2:]):
            analog = [f"execute 0 {code}" for code in (0x39, 0x18, 0x54, 0x60, 0x7F, 0x40)]
            self.assert_heals(panel, *analog, "execute 1 0x1f", visible=True)

    def test_corrupted_ram(self):
        for panel in self.boards():
            for place in "ddram 0x03", "ddram 0x4f", "cgram 0x02", "cgram 0x2a":
                self.assert_heals(panel, f"corrupt-{place} 0x15", visible=True)

    def test_power_cut(self):
        for panel in self.boards():
            write(panel.dev, "\x1b[L-")
            good = settled(panel)
            panel.fault("power-cut")
            self.assertNotEqual(picture(panel), good)
            self.assert_becomes(panel, good)
            self.assertEqual(panel.state().violations, {}, panel.board)

    def test_dip_that_the_reset_circuit_misses(self):
        """Where the driver can tell, it initialises by instruction, and goes on reading."""
        for panel in self.boards([board for board in BOARDS
                                  if board["wiring"] == "i2c" or board.get("props")]):
            self.assert_heals(panel, "start failed-reset", visible=True)


class BusErrors(HealingTest):
    garbles = True

    def test_nack_at_every_byte_is_retried_unseen(self):
        for panel in self.boards(I2C):
            write(panel.sys / "refresh_ms", "0")
            pages = [f"\f\x1b[LG0{digit * 16};{digit * 15}\0\n{digit * 9}" for digit in "01"]
            write(panel.dev, pages[0])
            panel.reset_counters()
            write(panel.dev, pages[1])
            good, length = picture(panel), panel.state().i2c_bytes

            for position in range(length):
                write(panel.dev, pages[0])
                panel.fault("nack", position)
                write(panel.dev, pages[1])
                self.assertEqual(panel.state().counts["nacks"], 1)
                self.assertEqual(picture(panel), good, (panel.board, position))
                self.assertNotIn("busy", panel.state().violations)
                panel.reset_counters()
            self.assertEqual(log.lines("offline"), [])

    def test_unplugged_backpack(self):
        for how in "unplug", "unplug power":
            for panel in self.boards(I2C):
                write(panel.sys / "refresh_ms", "0")
                log.clear()
                self.unplug_and_plug(panel, how)
                self.assertEqual(len(log.lines()), 1, log.lines())

    def unplug_and_plug(self, panel, how):
        with open(panel.sys / "state", "rb", buffering=0) as state:
            watcher = select.poll()
            watcher.register(state, select.POLLPRI)
            self.assertEqual((state.read(), watcher.poll(0)), (b"ok\n", []))

            panel.fault(how)
            if panel.led.exists():
                write(panel.led / "trigger", "timer")
            for path, value in [(panel.dev, "\fgone")] * 20 + [(panel.sys / "blink", "1"),
                                                               (panel.dev, "latest")]:
                with self.fails_with(errno.EIO):
                    write(path, value)
            self.assertTrue(watcher.poll(0))
            self.assertEqual(os.pread(state.fileno(), 99, 0), b"offline\n")
            time.sleep(20)

            panel.fault("plug")
            self.assertTrue(watcher.poll(1000))
        self.assertEqual(read(panel.sys / "state"), b"ok\n")
        self.assertEqual((panel.rows()[0], panel.state().blink), ("latest", [(0, 6)]))

    def test_going_offline_wakes_those_who_poll_the_device(self):
        log.expect("is offline")
        panel = self.panel("i2c")
        write(panel.sys / "refresh_ms", "500")
        with open(panel.dev, "rb", buffering=0) as file:
            watcher = select.poll()
            watcher.register(file, select.POLLERR)
            panel.fault("unplug")
            began = time.monotonic()
            self.assertEqual(watcher.poll(60_000), [(file.fileno(), select.POLLERR)])
            self.assertLess(time.monotonic() - began, 30)
        panel.fault("plug")

    def test_repair_notices_an_unplugged_backpack(self):
        for panel in self.boards(I2C):
            panel.fault("unplug")
            let_heal(panel)
            self.assertEqual(read(panel.sys / "state"), b"offline\n")

    def test_unplugged_gpio_cable(self):
        """GPIO lines report no error, so only the periodic repair can mend this."""
        log.expect("the busy flag is stuck")
        for panel in self.boards([board for board in PARALLEL if board not in I2C]):
            settled(panel)
            panel.fault("unplug power")
            time.sleep(3)
            settled(panel)
            panel.fault("plug")
            self.assert_becomes(panel, panel.good)
