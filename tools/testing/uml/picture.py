# SPDX-License-Identifier: GPL-2.0
"""Draw the glass: as text, as dots in a terminal, or as a PNG."""

import json
from pathlib import Path

Colour = tuple[int, int, int]

LIT, UNLIT, INK = (168, 206, 58), (92, 108, 70), (18, 32, 20)
BEZEL = (28, 28, 30)
GAP, CLEAR, DARK = range(3)


def blend(start: Colour, end: Colour, part: float) -> Colour:
    red, green, blue = (round(a + (b - a) * part) for a, b in zip(start, end))
    return red, green, blue


class Picture:
    """One frame from session.py. `dots` has a gap around each cell."""

    def __init__(self, frame: bytes, blink: bool = False) -> None:
        state = json.loads(frame)
        self.text: list[str] = state["text"]
        paper = blend(UNLIT, LIT, state["backlight"] / 1e6)
        self.colours = {GAP: paper, CLEAR: blend(paper, INK, 0.1), DARK: INK}

        cells = [[bytearray.fromhex(cell) for cell in row.split()] for row in state["dots"]]
        for row, column, style in state["cursors"]:
            cell = cells[row][column]
            if style != "underline" and blink:
                cell[:] = [0x1f] * len(cell)
            if style != "blink":
                cell[-1] = 0x1f

        gap = [GAP] * (6 * len(cells[0]) + 1)
        self.dots = [gap]
        for row in cells:
            for bits in zip(*row):
                self.dots.append([GAP] + [GAP if bit < 0 else DARK if byte >> bit & 1 else CLEAR
                                          for byte in bits for bit in range(4, -2, -1)])
            self.dots.append(gap)

    def dot(self, x: int, y: int) -> int:
        return self.dots[y][x] if y < len(self.dots) and x < len(self.dots[0]) else GAP

    def as_text(self) -> list[str]:
        edge = "─" * len(self.text[0])
        return [f"┌{edge}┐", *(f"│{row}│" for row in self.text), f"└{edge}┘"]

    def as_braille(self) -> list[str]:
        """Two by four dots to a character."""
        order = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]
        return ["".join(chr(0x2800 + sum((self.dot(x + dx, y + dy) == DARK) << bit
                                         for bit, (dx, dy) in enumerate(order)))
                        for x in range(0, len(self.dots[0]), 2))
                for y in range(0, len(self.dots), 4)]

    def pen(self, ink: int, paper: int) -> str:
        return "\x1b[38;2;%d;%d;%d;48;2;%d;%d;%dm" % (*self.colours[ink], *self.colours[paper])

    def for_terminal(self, rows: int, columns: int) -> list[str]:
        """Return the finest drawing that fits, in colour."""
        width, height = len(self.dots[0]), len(self.dots)
        if width <= columns and height <= 2 * rows:
            return ["".join(self.pen(self.dot(x, y), self.dot(x, y + 1)) + "▀"
                            for x in range(width)) for y in range(0, height, 2)]
        fits = width <= 2 * columns and height <= 4 * rows
        return [self.pen(DARK, GAP) + line[:columns]
                for line in (self.as_braille() if fits else self.as_text())]

    def save(self, path: Path) -> None:
        from PIL import Image, ImageDraw, ImageOps

        pitch = 6
        image = Image.new("RGB", (pitch * len(self.dots[0]), pitch * len(self.dots)),
                          self.colours[GAP])
        draw = ImageDraw.Draw(image)
        for y, row in enumerate(self.dots):
            for x, dot in enumerate(row):
                draw.rectangle((pitch * x, pitch * y, pitch * (x + 1) - 2, pitch * (y + 1) - 2),
                               self.colours[dot])
        image = ImageOps.expand(image, 2 * pitch, self.colours[GAP])
        ImageOps.expand(image, 2 * pitch, BEZEL).save(path, "PNG", optimize=True)
