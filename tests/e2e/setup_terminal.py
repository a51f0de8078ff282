# SPDX-License-Identifier: GPL-2.0
"""Run textlcd-setup on a terminal, on a guest that passes for a Raspberry Pi."""

import os
import pty
import re
import select
import shutil
import sys
import traceback
from pathlib import Path

from guest.rig import PanelTest, sh

TOOLS = "/textlcd/tools"
DEVICE_TREE = "/sys/firmware/devicetree/base"
CONFIG = Path("/boot/firmware/config.txt")
BUILT_OVERLAYS = "/textlcd/dts"
LIB = Path("/usr/lib/textlcd")

FLAGS = "--address 0x27 --module backpack --size 20x4 --backlight high --rom a00"
LINE = "dtoverlay=textlcd-i2c,display_width=20,display_height=4\n"

sys.path.append(TOOLS)
from textlcd_setup.main import main  # noqa: E402


class Terminal:
    """One run. It is forked, since starting Python would take most of each test's time."""

    def __init__(self, *arguments, program=None, piped=None):
        """With `piped`, the standard input is a pipe that holds this text."""
        self.transcript = ""
        self.status = None
        self.pid, self.fd = pty.fork()
        if self.pid:
            return
        status = 99
        try:
            if piped is not None:
                reading, writing = os.pipe()
                os.write(writing, piped.encode())
                os.close(writing)
                os.dup2(reading, 0)
            if program:
                os.execv(program, [program, *arguments])
            sys.stdin, sys.stdout, sys.stderr = open(0), open(1, "w"), open(2, "w", buffering=1)
            status = main(arguments)
        except SystemExit as leaving:
            status = leaving.code
        except BaseException:
            traceback.print_exc()
        finally:
            os._exit(status)

    def next_question(self):
        """Return what was printed up to the next prompt, or None at the program's end."""
        data = b""
        while not data.endswith((b"Number: ", b"y or n: ", b"Characters: ")):
            if not select.select([self.fd], [], [], 60)[0]:
                raise AssertionError(f"it hangs after:\n{self.transcript}{data.decode()}")
            try:
                data += os.read(self.fd, 4096)
            except OSError:
                self.hang_up()
                break
        text = data.decode().replace("\r", "")
        self.transcript += text
        return text if self.status is None else None

    def type(self, text):
        os.write(self.fd, text.encode())

    def hang_up(self):
        if self.status is None:
            os.close(self.fd)
            self.status = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])

    @property
    def said(self):
        """The transcript, however its lines were broken."""
        return " ".join(self.transcript.split())


def choices(question):
    return dict(re.findall(r"^  (\d+)\) (.*)", question, re.MULTILINE))


def pick(question, wanted):
    """Return the number of the only choice that matches."""
    numbers = [number for number, label in choices(question).items() if re.search(wanted, label)]
    if len(numbers) != 1:
        raise AssertionError(f"{len(numbers)} choices match {wanted!r} in:\n{question}")
    return numbers[0]


class SetupTest(PanelTest):
    def setUp(self):
        CONFIG.parent.mkdir(parents=True)
        self.addCleanup(shutil.rmtree, "/boot")
        CONFIG.write_text("dtparam=audio=on\n")
        Path("/run").mkdir(exist_ok=True)
        LIB.mkdir()
        self.addCleanup(shutil.rmtree, LIB)
        for folder in LIB, CONFIG.parent:
            (folder / "overlays").symlink_to(BUILT_OVERLAYS)
        self.tree = None
        self.terminals = []

    def files(self):
        return {file.name: file.read_bytes() for file in CONFIG.parent.iterdir() if file.is_file()}

    def become_pi(self, header="/board0", model="Raspberry Pi 4 Model B Rev 1.4"):
        """Cover the device tree's files. Plug the panels in first, since the rig reads them."""
        self.tree = Path(DEVICE_TREE)
        sh(f"mount -t tmpfs none {self.tree}")
        self.addCleanup(self.leave_pi)
        (self.tree / "__symbols__").mkdir()
        (self.tree / "__symbols__/i2c_arm").write_text(header + "\0")
        (self.tree / "model").write_text(model + "\0")

    def leave_pi(self):
        if self.tree:
            sh(f"umount {self.tree}")
            self.tree = None

    def add_program(self, name, script):
        """Put a shell script before any other program of this name."""
        program = Path("/boot/bin", name)
        if not program.parent.exists():
            program.parent.mkdir()
            self.addCleanup(os.environ.update, PATH=os.environ["PATH"])
            os.environ["PATH"] = f"{program.parent}:{os.environ['PATH']}"
        program.write_text(f"#!/bin/sh\n{script}\n")
        program.chmod(0o755)

    def start(self, *arguments, **options):
        terminal = Terminal(*arguments, **options)
        self.terminals.append(terminal)
        self.addCleanup(terminal.hang_up)
        return terminal

    def hang_up(self):
        """A bus cannot be unplugged while a run has it open."""
        for terminal in self.terminals:
            terminal.hang_up()

    def run_setup(self, flags="", answer=None, status=0, program=None, piped=None):
        """Run it to its end. Without `answer`, any question fails the test."""
        terminal = self.start(*flags.split(), program=program, piped=piped)
        for _ in range(40):
            if (question := terminal.next_question()) is None:
                break
            if piped is None:
                self.assertIsNotNone(answer, terminal.transcript)
                terminal.type(answer(question) + "\n")
        self.assertEqual(terminal.status, status, terminal.transcript)
        return terminal

    def stop_at(self, words, answer, flags=""):
        """Answer until a question has these words, and then press Ctrl-C."""
        return self.run_setup(flags, lambda question: "\x03" if words in " ".join(question.split())
                              else answer(question), status=130)

    def clients(self):
        """Return every I2C device that the kernel has, with its name."""
        return {folder.name.partition("-")[2]: (folder / "name").read_text().strip()
                for folder in Path("/sys/bus/i2c/devices").glob("[0-9]*-*")}


class BackpackTest(SetupTest):
    """A 20x4 with the usual backpack, which FLAGS and LINE describe."""

    def setUp(self):
        super().setUp()
        self.lcd = self.panel("i2c", "20x4", bind=False)

    def prepare(self, files):
        """Make these the boot partition's only files. A lone text is config.txt."""
        for name in self.files():
            CONFIG.with_name(name).unlink()
        for name, content in as_files(files).items():
            CONFIG.with_name(name).write_bytes(content)

    def edits(self, before, after, flags=FLAGS):
        """The first run makes the change and keeps copies. The second finds nothing to do.

        `after` need only have the files that change. Return what the first run said.
        """
        self.prepare(before)
        before, after = as_files(before), as_files(after)
        changed = [name for name in after if after[name] != before.get(name)]
        copies = {f"{name}.textlcd-1": before[name] for name in changed if name in before}
        said = ""
        for _ in range(2 if changed else 1):
            terminal = self.run_setup(flags + " --write")
            self.assertEqual(self.files(), {**before, **after, **copies}, terminal.transcript)
            said = said or terminal.said
        self.assertIn("has that already", terminal.said)
        return said

    def refuses(self, before, reason, flags=FLAGS):
        self.prepare(before)
        self.assertRegex(self.run_setup(flags + " --write", status=1).said, reason)
        self.assertEqual(self.files(), as_files(before))


def as_files(files):
    named = files if isinstance(files, dict) else {"config.txt": files}
    return {name: text.encode(errors="surrogateescape") for name, text in named.items()}
