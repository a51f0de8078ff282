# SPDX-License-Identifier: GPL-2.0
"""Draw the built-in font and some sample text, as a panel would show them, to a PNG."""

import argparse
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from tools.png import Colour, Pixels, enlarge, write_png

Glyph = Sequence[str]

TOP = Path(__file__).resolve().parents[2]
DRIVER = TOP / "drivers/auxdisplay/textlcd"
ROWS, COLUMNS = 8, 5
GLASS: Colour = (158, 190, 60)
DOT_OFF: Colour = (148, 180, 54)
DOT_ON: Colour = (16, 28, 12)

SAMPLES = (
    "Grüße 21°C  C:\\tmp ~5€  ▁▂▃▄▅▆▇█ ███▌",
    "Zażółć gęślą jaźń. ZAŻÓŁĆ GĘŚLĄ JAŹŃ",
    "Příliš žluťoučký kůň úpěl ďábelské ódy",
    "Pijamalı hasta yağız şoföre çabucak güvendi",
    "Árvíztűrő tükörfúrógép. Știință și țară",
    "Où est le cœur? Être à Noël. Mañana, São, Åse",
    "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία",
    "Привет! Съешь же ещё этих мягких французских",
    "булок, да выпей чаю. Ґанок, їжа. Ђорђе, љубав",
    "☀ 21°C ⛅ 18°C ☁ 15°C 🌧 9°C ❄ -3°C 🌡 20 💧 40%",
    "⏮ ▶ ⏸ ⏹ ⏭ 🔊 7 ♫ ★★★☆  ⚠ 🔋 80% ⚡ 🔒 🔔 ⏰ 6:30",
    "🎧 📻 🔀 🔁 F♯ B♭ 💨 5 m·s⁻¹ 🙂 😐 🙁 👤 💡 🔥",
    "🌑 🌒 🌓 🌔 🌕 🌖 🌗 🌘 2026年12月25日(金) 水曜日",
    "┌--┬--┐ ╔==╦==╗ ₹50 ₩900 ₺12 ₪7 ₫20 ₱5 ฿30 ₿1",
    "├--┼--┤ ╠==╬==╣ ↺ ↻ ↳ ↲ ⇤ ⇥ ◆ ¯⎻-⎼_",
    "└--┴--┘ ╚==╩==╝",
)


def read_font(path: Path) -> dict[str, Glyph]:
    """Read font.txt, and check the labels, which the build ignores."""
    font: dict[str, Glyph] = {}
    lines = path.read_text(encoding="utf-8").splitlines()
    for number, line in enumerate(lines, start=1):
        if not line.startswith("U+"):
            continue
        chars = [chr(int(code, 16)) for code in re.findall(r"U\+([0-9A-F]{4,5})", line)]
        labels = [word for word in line.split() if not word.startswith("U+")]
        if labels != [char for char in chars if char != " "]:
            raise ValueError(f"{path}:{number}: the characters should be {' '.join(chars)}")
        rows = [row.split() for row in lines[number:number + ROWS]]
        if [len(row) for row in rows] != [len(chars)] * ROWS:
            raise ValueError(f"{path}:{number}: expected {ROWS} rows of {len(chars)} glyphs")
        font.update(zip(chars, zip(*rows)))
    return font


def read_lookalikes(path: Path) -> dict[str, str]:
    """Read the driver's own tables, so that samples come out as they do on a panel."""
    table = path.read_text(encoding="utf-8").partition(" letter_shapes[")[2].partition("/**")[0]
    table = re.sub(r"\[LETTER\((\w+)\)\] = ('.'|\w+)", r"{ \1, \2 }", table)
    table = re.sub(r"(?:TEXTLCD_EMOJI|EMOJI_RANGE)\((.*?)\)", r"\1", table)
    entries = re.findall(r"\{ (0x\w+), (?:(0x\w+), )?(?:'(.)'|(0x\w+)) \}", table)
    return {
        chr(char): literal or chr(int(code, 16))
        for first, last, literal, code in entries
        for char in range(int(first, 16), int(last or first, 16) + 1)
    }


def dots(line: Sequence[Glyph], width: int) -> Iterator[list[Colour]]:
    """Give one line of text as rows of dots, with a dot's gap around each cell."""
    blank = ["." * COLUMNS] * ROWS
    cells = [*line, *[blank] * (width - len(line))]
    colours = {" ": GLASS, ".": DOT_OFF, "#": DOT_ON}
    gap = [GLASS] * (width * (COLUMNS + 1) + 1)
    yield gap
    for y in range(ROWS):
        yield [colours[dot] for dot in " " + " ".join(cell[y] for cell in cells) + " "]
    yield gap


def render(lines: Sequence[Sequence[Glyph]], scale: int) -> Pixels:
    width = max(len(line) for line in lines)
    return enlarge((row for line in lines for row in dots(line, width)), scale, GLASS)


def whole_sheet(font: dict[str, Glyph]) -> list[str]:
    """Give every character of the font, and then the samples."""
    width = max(len(sample) for sample in SAMPLES)
    chars = "".join(font)
    return [chars[i:i + width] for i in range(0, len(chars), width)] + ["", *SAMPLES]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m tools.font_sheet", description=__doc__)
    parser.add_argument("output", type=Path, help="the PNG to write")
    parser.add_argument("text", nargs="*", help="lines to draw instead of the whole sheet")
    parser.add_argument("--scale", type=int, default=4, choices=range(2, 33), metavar="2..32",
                        help="pixels to a dot (default: %(default)s)")
    args = parser.parse_intermixed_args()
    try:
        font = read_font(DRIVER / "charset/font.txt")
        shapes = read_lookalikes(DRIVER / "charset/lookalike.c")
        lines = [[font[shapes.get(char, char)] for char in line]
                 for line in args.text or whole_sheet(font)]
        write_png(args.output, render(lines, args.scale))
    except KeyError as error:
        sys.exit(f"error: the font has no {error}")
    except (OSError, ValueError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
