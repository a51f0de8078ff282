# SPDX-License-Identifier: GPL-2.0
"""Saving is whole or not made: beside an editor or another run, at a kill, and on a full disk."""

import errno
import itertools
import os
import signal
import sys
import time
from pathlib import Path
from unittest import mock

from guest.rig import read, sh
from selftest_case import I2C
from selftest_user import Watcher
from setup_terminal import BUILT_OVERLAYS, CONFIG, FLAGS, LINE, BackpackTest, as_files
from textlcd_setup.base import system

GUESTS = ("plain",)
TIMEOUT = 600

SHORT = "dtoverlay=textlcd-i2c\n"
RULES = Path("/etc/udev/rules.d")


class SavingTest(BackpackTest):
    def on_a_running_pi(self):
        """With every flag given, a run then does little but save."""
        self.lcd.bind()
        self.become_pi()

    def for_udev(self):
        CONFIG.unlink()
        self.add_program("udevadm", "")
        self.addCleanup(sh, "rm -rf /etc/udev")


class Editor(SavingTest):
    """Someone saves a file while the last question waits."""

    def loses_nothing(self, before, edited, flags=FLAGS, answer=lambda question: "y"):
        def edit_and_answer(question):
            if "A copy of the file" in " ".join(question.split()):
                self.prepare(edited)
            return answer(question)

        self.prepare(before)
        self.assertIn("has changed since it was read",
                      self.run_setup(flags, edit_and_answer, status=1).said)
        self.assertEqual(self.files(), as_files(edited))

    def test_a_line_is_corrected_or_added(self):
        self.on_a_running_pi()
        text = f"arm_boost=1\n{SHORT}gpu_mem=64\n"
        included = {"config.txt": SHORT + "include extra.txt\n"}
        for before, edited in ((text, "# Mine\n" + text), (text, ""), (text, {}), ("", LINE),
                               (included, {**included, "extra.txt": "dtparam=rom=0b\n"})):
            with self.subTest(edited):
                self.loses_nothing(before, edited)

    def test_a_stock_line_is_replaced(self):
        self.become_pi()
        text = "arm_boost=1\ndtoverlay=hd44780-lcd\n"
        self.loses_nothing(text, "# Mine\n" + text, "")

    def test_a_test_corrects_a_line(self):
        self.lcd.bind()
        text = f"arm_boost=1\n{I2C}\n"
        self.loses_nothing(text, "# Mine\n" + text, "--test", Watcher(self.lcd, rom="a02"))

    def test_a_rule_is_replaced(self):
        self.for_udev()
        self.run_setup(FLAGS + " --write")
        rule, = RULES.iterdir()

        def answer(question):
            if "Make the panel last" not in question:
                return "2"
            rule.write_text("# Mine\n")
            return "y"

        self.run_setup(FLAGS.removesuffix("--rom a00"), answer, status=1)
        self.assertEqual(rule.read_text(), "# Mine\n")


class TwoRuns(SavingTest):
    def finish(self, terminal, answer, question=None):
        while question := question or terminal.next_question():
            terminal.type(answer(question) + "\n")
            question = None
        self.assertEqual(terminal.status, 0, terminal.transcript)

    def overlap(self, flags, answer):
        """The second starts while the first waits for an answer, and ends after it."""
        first = self.start(*flags.split())
        question = first.next_question()
        second = self.start(*flags.split())
        time.sleep(5)
        self.finish(first, answer, question)
        self.finish(second, answer)
        return second.said

    def test_one_line_and_one_display(self):
        self.become_pi()
        CONFIG.write_text("")
        said = self.overlap(FLAGS, lambda question: "y")
        self.assertEqual((CONFIG.read_text(), self.clients()), (LINE, {"0027": "hd44780-20x4"}))
        self.assertRegex(said, "^Another textlcd-setup is running.* has that already")

    def test_the_check_up_stays_on(self):
        self.lcd.bind()
        self.overlap("--test", Watcher(self.lcd))
        self.assertEqual(read(self.lcd.sys / "refresh_ms"), b"10000\n")


def kill():
    os.kill(os.getpid(), signal.SIGKILL)


def fill_the_disk():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


class Interrupted(SavingTest):
    # Two files change, and lcd1 moves from one to the other.
    OLD = {"config.txt": f"arm_boost=1\n{SHORT}include extra.txt\n",
           "extra.txt": "gpu_mem=64\ndtoverlay=textlcd-i2c,lcd1\n"}
    NEW = {"config.txt": f"arm_boost=1\n{LINE.strip()},lcd1\ninclude extra.txt\n",
           "extra.txt": "gpu_mem=64\n"}
    STEPS = ("open", "flush", "fsync", "replace")

    def run_until(self, step, accident, flags):
        """Have the accident in place of this call on a file. Return the run, and all its calls."""
        log = Path("/boot/calls")
        ignore_stop_signals = system.ignore_stop_signals

        def watch_from_now():
            ignore_stop_signals()
            calls, count = log.open("w"), itertools.count()

            def watch(_frame, event, function):
                if event == "c_call" and function.__name__ in self.STEPS:
                    print(function.__name__, file=calls, flush=True)
                    if next(count) == step:
                        accident()

            sys.setprofile(watch)

        # That is the last thing that a run does before it saves.
        with mock.patch.object(system, "ignore_stop_signals", watch_from_now):
            terminal = self.start(*flags.split())
        self.assertIsNone(terminal.next_question())
        return terminal, log.read_text().split()

    def at_each_step(self, flags, prepare, look, states):
        """`states` are those that `look` may find, from the old to the new."""
        prepare()
        _, calls = self.run_until(None, None, flags)
        last = max(index for index, call in enumerate(calls) if call == "fsync")
        # A power cut, unlike a kill, loses what has not been synced.
        self.assertRegex(" ".join(call for call in calls if call in ("flush", "fsync", "replace")),
                         "^(flush fsync )+(replace fsync )+flush$")
        for accident, status in (kill, -signal.SIGKILL), (fill_the_disk, 1):
            found = set()
            for step in range(last + 1):
                with self.subTest(accident.__name__, step=step, call=calls[step]):
                    prepare()
                    terminal, _ = self.run_until(step, accident, flags)
                    self.assertEqual(terminal.status, status, terminal.transcript)
                    self.assertIn(look(), states)
                    found.add(states.index(look()))
                    self.run_setup(flags)
                    self.assertEqual(look(), states[-1])
                    self.assertEqual(sh("find /boot /etc -name '*new*'"), "")
            self.assertEqual(len(found), len(states))

    def test_config_txt_and_an_include(self):
        self.on_a_running_pi()

        def look():
            files = self.files()
            for name, old in as_files(self.OLD).items():
                self.assertIn(old, (files[name], files.get(f"{name}.textlcd-1")))
            return {name: files[name].decode() for name in self.OLD}

        self.at_each_step(FLAGS + " --write", lambda: self.prepare(self.OLD), look,
                          [self.OLD, {**self.NEW, "extra.txt": self.OLD["extra.txt"]}, self.NEW])

    def test_a_udev_rule(self):
        self.for_udev()
        self.run_setup(FLAGS + " --write")
        rule, = RULES.iterdir()
        old, new = rule.read_text().replace("20x4", "20x2"), rule.read_text()
        self.at_each_step(FLAGS + " --write", lambda: rule.write_text(old), rule.read_text,
                          [old, new])

    def test_a_partition_that_really_fills_or_is_read_only(self):
        self.on_a_running_pi()
        sh(f"mount -t tmpfs -o size=8k none {CONFIG.parent}")
        self.addCleanup(sh, f"umount {CONFIG.parent}")
        CONFIG.with_name("overlays").symlink_to(BUILT_OVERLAYS)
        # Each of the two files, their copies and their drafts takes a page.
        for pages in range(2, 6):
            sh(f"mount -o remount,size={4 * pages}k {CONFIG.parent}")
            self.refuses(self.OLD, "No space left")
        sh(f"mount -o remount,size=24k,ro {CONFIG.parent}")
        self.assertIn("Make /boot/firmware writable",
                      self.run_setup(FLAGS + " --write", status=1).said)
        sh(f"mount -o remount,rw {CONFIG.parent}")
        self.edits(self.OLD, self.NEW)
