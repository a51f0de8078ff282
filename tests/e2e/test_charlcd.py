# SPDX-License-Identifier: GPL-2.0
"""/dev/lcd gives the same glass as the in-tree driver, which runs beside it as the reference."""

import os
import random

from guest.rig import PanelTest, by_guest, log, sh, write

# The reference spins through its waits, and a slow CPU does that in fewer instructions.
GUESTS = ("plain-slow", "debug")

L = b"\x1b[L"
# The sanitizers need each path to be taken, but not as often.
STREAMS = by_guest(250, debug=40)


class Client:
    """Makes random requests, leaving out the differences that Documentation/charlcd.rst lists."""

    def __init__(self, seed, columns, rows):
        self.rng = random.Random(seed)
        self.columns, self.rows = columns, rows
        self.x = 0

    def text(self):
        codes = [code for code in range(256) if code not in b"\b\n\f\r\x1b"]
        text = bytes(self.rng.choices(self.rng.choice([codes, range(8), range(32, 127)]),
                                      k=self.rng.randrange(1, self.columns + 4)))
        self.x = max(self.x, min(self.x + len(text), self.columns))
        return text

    def home(self):
        self.x = 0
        return self.rng.choice([b"\n", b"\n", b"\n", b"\r", b"\r\n", b"\f", b"\x1b[H", b"\x1b[2J",
                                b"\x1b[H" + L + b"I"])

    def goto(self):
        x, y = self.rng.randrange(self.columns), self.rng.randrange(self.rows)
        form = self.rng.choice(["x{x}y{y};", "y{y}x{x};", "x{x:03}y{y:03};", "x{x};", "y{y};"])
        if "x" in form:
            self.x = x
        elif self.x >= self.columns:
            return b""
        return L + form.format(x=x, y=y).encode()

    def step(self):
        if not 0 < self.x < self.columns - 1:
            return b""
        move, by = self.rng.choice([(b"\b", -1), (L + b"l", -1), (L + b"r", 1)])
        self.x += by
        return move

    def glyph(self):
        rows = self.rng.randbytes(self.rng.choice([8, 8, 8, 3])).hex()
        return L + f"G{self.rng.randrange(8)}{self.rng.choice([rows, rows.upper()])};".encode()

    def mode(self):
        return L + self.rng.choice("DDDdCCcBb+-LRkkfF").encode()

    def fragments(self):
        """Return a few requests, cut anywhere."""
        kinds = [self.text] * 3 + [self.home, self.goto, self.step, self.glyph] + [self.mode] * 2
        data = b"".join(self.rng.choice(kinds)() for _ in range(self.rng.randrange(1, 5)))
        cuts = sorted(self.rng.choices(range(len(data) + 1), k=self.rng.randrange(3)))
        return [data[start:end] for start, end in zip([0, *cuts], [*cuts, len(data)])]


def seen(panel):
    state = panel.state()
    return dict(glass=state.glass, cursor=state.cursor, blink=state.blink, shift=state.chip.shift,
                backlight=state.backlight, glyphs=bytes(row & 0x1F for row in state.chip.cgram))


class Reference(PanelTest):
    def play(self, size, script, **options):
        with self.panel("gpio4", size, **options) as panel:
            states = []
            for fragments in script:
                # Opened anew for each fragment, as a shell script does.
                for fragment in fragments:
                    write("/dev/lcd", fragment)
                states.append(seen(panel))
            return states

    def compare(self, size, script, **options):
        script = [[b"".join(L + b"G%d%s;" % (slot, b"00" * 8) for slot in range(8))], *script]
        theirs = self.play(size, script, reference=True, **options)
        ours = self.play(size, script, **options)
        for number, (our, their) in enumerate(zip(ours, theirs, strict=True)):
            self.assertEqual(our, their, f"after {script[max(number - 3, 0):number + 1]}")

    def test_random_streams(self):
        for size in "16x2", "20x4":
            for seed in by_guest((1, 2), debug=(3,)):
                with self.subTest((size, seed)):
                    client = Client(seed, *map(int, size.split("x")))
                    self.compare(size, [client.fragments() for _ in range(STREAMS)])

    def test_habits_of_real_clients(self):
        self.compare("16x2", [
            [b"\x1b", b"[", b"L", b"x004y001", b";", b"here"],
            [b"\x1b[H\0\0 later", L + b"G0040e1f0404040400;"],
            [b"\ffirst\n", b"last\n"],
            [b"over\n"],
            [L + b"n"], [L + b"F"], [L + b"f" + L + b"N"],
            [L + b"x16y0;lost", L + b"x99y1;lost", b"\rkept"],
        ], refuses=False)  # The reference changes the line mode in a way that the sheet forbids.

    def test_taken_minor_is_skipped(self):
        reference = self.panel(reference=True)
        panel = self.panel("i2c")
        self.assertEqual(len(log.lines("no /dev/lcd")), 1)
        sh(r"printf '\ftheirs' > /dev/lcd; echo ours > /dev/lcd0")
        self.assertEqual((reference.rows()[0], panel.rows()[0]), ("theirs", "ours"))


class Differences(PanelTest):
    def test_many_openers(self):
        panel = self.panel()
        with open("/dev/lcd", "wb", buffering=0) as first:
            first.write(b"a" + L + b"x5")
            write("/dev/lcd", "b")
            first.write(b";c")
        self.assertEqual(panel.rows(), ["ab   c", ""])

    def test_only_display_0_has_it(self):
        first, second = self.panel(), self.panel("i2c")
        sh("printf here > /dev/lcd")
        self.assertEqual(first.rows()[0], "here")
        self.assertEqual(os.stat("/dev/lcd").st_rdev, os.makedev(10, 156))
        first.unbind()
        self.assertFalse(os.path.exists("/dev/lcd"))
        self.assertEqual(second.name, "lcd1")
