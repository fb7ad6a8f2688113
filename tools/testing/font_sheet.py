#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Draw the driver's font into Documentation/font.png."""

import json

from harness import CHECKOUT, FULL
from harness.font import FONT
from uml.host import need
from uml.picture import Picture

COLUMNS = 32


def main() -> None:
    need(["python3-pil"])
    cells = [dots.hex() for dots in FONT.values()] + ["00" * 8] * (-len(FONT) % COLUMNS)
    rows = [" ".join(cells[start:start + COLUMNS]) for start in range(0, len(cells), COLUMNS)]
    frame = {"text": [], "dots": rows, "cursors": [], "backlight": FULL}
    Picture(json.dumps(frame).encode()).save(CHECKOUT / "Documentation/font.png")


if __name__ == "__main__":
    main()
