# SPDX-License-Identifier: GPL-2.0
"""The code blocks of Documentation/recipes.rst, by name."""

import re
import textwrap

from harness import CHECKOUT, Display, wait_for

MANUAL = (CHECKOUT / "Documentation/recipes.rst").read_text()
RECIPES = {name: textwrap.dedent(body) for name, body in re.findall(
    r"^\.\. code-block:: \w+\n   :name: recipe-(\S+)\n\n((?:   .*\n|\n)+)", MANUAL, re.M)}


def await_glass(lcd: Display, *rows: str, seconds: float = 30) -> None:
    wait_for(lambda: [row.rstrip() for row in lcd.panel.text()] == list(rows), seconds, step=0.1)
