# SPDX-License-Identifier: GPL-2.0
"""Someone who answers textlcd-setup from the emulated glass, and from the box it came in."""

import re

from setup_terminal import pick

# What the codes 0xE0 and 0xE1 look like in each ROM.
LOOKS = {"a00": "α ä", "a02": "à á", "0b": "β γ", "cyrillic": "Д Ц", "st7032": "á í",
         "unknown": "something else"}


class User:
    """They know their module's name and supply, but not its pin map, polarity or ROM."""

    def __init__(self, panel, name="an LCD", rom="a00", contrast=range(64), trimmer_set=True,
                 counted_rows=None):
        self.panel = panel
        self.name = name
        self.rom = rom
        self.good_contrast = contrast
        self.trimmer_set = trimmer_set
        self.counted_rows = counted_rows or panel.board.rows
        self.questions = []

    def glass(self):
        return [row if self.trimmer_set else "" for row in self.panel.rows()]

    def __call__(self, question):
        self.questions.append(question)
        board, words = self.panel.board, " ".join(question.split())
        self.trimmer_set |= "Turn the trimmer" in words

        if "Which is the panel?" in words:
            return pick(question, f"^{board.address:#x}:")
        if "Which module is it?" in words and "a small board soldered" in words and board.expander:
            return pick(question, "a small board soldered")
        if "Which kind of panel" in words:
            return pick(question, "an OLED" if board.model == "ws0010" else "an LCD")
        if "Which module is it?" in words:
            return pick(question, self.name)
        if "Which supply" in words:
            return pick(question, r"^3\.3 V" if board.low_voltage else "^5 V")
        if "Which size" in words:
            return pick(question, f"^{board.size}{', wired as two halves' * board.split}$")
        if "How many rows" in words:
            return pick(question, f"^{self.counted_rows} row")
        if "the right end of the top row" in words:
            return pick(question, f"mark {re.escape(re.split('[ .]', self.glass()[0])[-1])}$")
        if "How does the word Hello look?" in words:
            return pick(question, self.judge_contrast())
        if "Which two characters" in words:
            assert self.glass()[0] == "\xe0 \xe1", self.glass()
            return pick(question, LOOKS[self.rom])
        if "backlight on" in words:
            return "y" if self.panel.state().backlight else "n"
        if "begin with Hello?" in words:
            return "y" if self.glass()[0].startswith("Hello") else "n"
        if "from edge to edge?" in words:
            return "y" if self.glass() == re.findall(r"^    (.+)", question, re.MULTILINE) else "n"
        if "A copy of the file is kept" in words:
            return "y"
        raise AssertionError(f"a question that the user cannot answer:\n{question}")

    def judge_contrast(self):
        contrast = self.panel.state().chip.contrast
        if self.glass()[0] != "Hello" or contrast < self.good_contrast.start:
            return "faint"
        return "good" if contrast in self.good_contrast else "too dark"
