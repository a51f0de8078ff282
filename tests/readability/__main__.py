# SPDX-License-Identifier: GPL-2.0
"""Count the spoilt pages in each language. tests/readability/run builds and starts this."""

import argparse
import subprocess
from pathlib import Path
from typing import NamedTuple

from readability import pages, reader
from tools import font_sheet
from tools.png import write_png

LANGUAGES = {"ru": "Russian", "uk": "Ukrainian", "bg": "Bulgarian", "el": "Greek", "cs": "Czech",
             "pl": "Polish", "vi": "Vietnamese"}
SIZES = (16, 2), (20, 4)
PAGES = 1000
# Pages that may be spoilt beyond those that must be
ALLOWANCE = 0.02


class Glass(NamedTuple):
    sent: int
    text: str


def show(program: Path, menus: list[pages.Page]) -> tuple[list[Glass], list[Glass]]:
    """Return the glass after each page: in one write, and a line at a time."""
    output = subprocess.check_output([program, str(len(menus[0]))], encoding="utf-8",
                                     input="".join(f"{row}\n" for page in menus for row in page))
    results = [Glass(int(sent), "".join(reader.decode(bytes.fromhex(cell)) for cell in cells))
               for sent, *cells in map(str.split, output.splitlines())]
    return results[0::2], results[1::2]


def write_sheet(path: Path, samples: list[list[str]], columns: int, rows: int) -> None:
    """Draw a row of pages for each language. The font stands in for the ROM."""
    font = font_sheet.read_font(font_sheet.DRIVER / "charset/font.txt")
    lines = []
    for texts in samples:
        lines += [" ‖ ".join(text[row * columns:][:columns] for text in texts)
                  for row in range(rows)] + [""]
    write_png(path, font_sheet.render([[font[char] for char in line] for line in lines], 4))


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/readability/run", description=__doc__)
    parser.add_argument("program", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("translations", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--sheet", type=Path, help="draw the first 20x4 pages to this PNG")
    args = parser.parse_args()

    passed = True
    for columns, rows in SIZES:
        print(f"\n{PAGES} pages of {columns}x{rows}   spoilt  must be  changed by line  "
              "instructions  by line")
        samples = []
        for language, name in LANGUAGES.items():
            menus = pages.menus(args.translations / language, columns, rows, PAGES)
            texts = ["".join(row.ljust(columns) for row in page) for page in menus]
            whole, by_line = show(args.program, menus)
            samples.append([glass.text for glass in whole[:3]])

            spoilt = sum(map(reader.is_spoilt, texts, (glass.text for glass in whole)))
            must = sum(map(reader.must_be_spoilt, texts))
            changed = sum(one.text != other.text for one, other in zip(whole, by_line))
            sent = [sum(glass.sent for glass in each) / PAGES for each in (whole, by_line)]
            print(f"{name:20}{spoilt:7}{must:9}{changed:17}{sent[0]:14.1f}{sent[1]:9.1f}")
            passed &= must <= spoilt <= must + ALLOWANCE * PAGES and not changed

    if args.sheet:
        write_sheet(args.sheet, samples, columns, rows)
    return 0 if passed else 1


raise SystemExit(main())
