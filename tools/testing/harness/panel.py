# SPDX-License-Identifier: GPL-2.0
"""A simulated panel, through its files in debugfs."""

import itertools
import os
from typing import NamedTuple

from . import kernel

FULL = 1_000_000        # a duty cycle or a brightness of 100%
FOR_EVER = 0xffffffff   # for fail_calls


class Cell(NamedTuple):
    code: int
    dots: bytes         # a byte per row, top first; bit 4 is the leftmost dot
    text: str           # the ROM's name for it, or the CGRAM slot as one of ⓪ to ⑦


class Frame(NamedTuple):
    """A state that the glass was in."""

    time: int
    cells: list[list[Cell]]

    def text(self) -> list[str]:
        return ["".join(cell.text for cell in row) for row in self.cells]


class Panel:
    """panel["name"] reads a number from one of its files, and assigning to that sets it."""

    def __init__(self, name: str) -> None:
        self.path = kernel.DEBUGFS / "textlcd-sim" / name
        self.forgiven: dict[str, int] = {}
        self.fds: dict[str, int] = {}

    def __getitem__(self, name: str) -> int:
        return int(kernel.get(self.path / name), 0)

    def __setitem__(self, name: str, value: int) -> None:
        kernel.put(self.path / name, value)

    def lines(self, name: str) -> list[str]:
        # Kept open, since system calls are what a long test spends its time on.
        if name not in self.fds:
            self.fds[name] = os.open(self.path / name, os.O_RDONLY)
        return os.pread(self.fds[name], 8192, 0).decode().splitlines()

    def close(self) -> None:
        while self.fds:
            os.close(self.fds.popitem()[1])

    def numbers(self, name: str) -> dict[str, int]:
        return {key: int(value) for key, value in map(str.split, self.lines(name))}

    def text(self) -> list[str]:
        return self.lines("text")

    def codes(self) -> list[bytes]:
        return [bytes.fromhex(row) for row in self.lines("codes")]

    def dots(self) -> list[list[bytes]]:
        return [[bytes.fromhex(cell) for cell in row.split()] for row in self.lines("dots")]

    def cursors(self) -> list[tuple[int, int, str]]:
        """Return the row, column and style of each cursor that can be seen."""
        return [(int(row), int(column), style)
                for row, column, style in map(str.split, self.lines("cursor"))]

    def registers(self, controller: int = 0) -> dict[str, int]:
        pairs = (pair.split("=") for pair in self.lines("registers")[controller].split())
        return {key: int(value) for key, value in pairs}

    def counters(self) -> dict[str, int]:
        return self.numbers("counters")

    def since(self, before: dict[str, int]) -> dict[str, int]:
        """Return how far each counter has moved from an earlier counters()."""
        return {key: value - before[key] for key, value in self.counters().items()}

    def violations(self) -> dict[str, int]:
        """Return the rules broken since the last forgive(), with how often."""
        return {rule: count - self.forgiven.get(rule, 0)
                for rule, count in self.numbers("violations").items()
                if count != self.forgiven.get(rule, 0)}

    def forgive(self) -> None:
        """Forget the violations so far, which a fault made unavoidable."""
        self.forgiven = self.numbers("violations")

    def inject(self, fault: str, after: int = 0, controller: int = 0, byte: int = 0) -> None:
        kernel.put(self.path / "inject", f"{fault} {after} {controller} {byte}")

    def record(self) -> None:
        """Start the history afresh."""
        self["record"] = 1

    def history(self) -> list[Frame]:
        """Return every state of the glass since record(), the state at that moment first."""
        frames: list[Frame] = []
        lines = kernel.get(self.path / "history").splitlines()
        changes = (line.split(" ", 5) for line in lines)
        for time, group in itertools.groupby(changes, key=lambda change: int(change[0])):
            cells = [list(row) for row in frames[-1].cells] if frames else []
            for _, row, column, code, dots, text in group:
                if int(row) == len(cells):
                    cells.append([])
                cells[int(row)][int(column):int(column) + 1] = [
                    Cell(int(code, 16), bytes.fromhex(dots), text)]
            frames.append(Frame(time, cells))
        return frames
