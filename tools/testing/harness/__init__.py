# SPDX-License-Identifier: GPL-2.0
"""What the end-to-end tests are written with. See Documentation/testing.rst."""

import errno
import os
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any

from uml import CHECKOUT

from . import kernel
from .display import Display
from .kernel import wait_for
from .panel import FOR_EVER, FULL, Cell, Frame, Panel
from .wiring import Raw, Wiring

__all__ = ["BUILD", "CHECKOUT", "FOR_EVER", "FULL", "Cell", "Display", "Frame", "Panel", "Raw",
           "TestCase", "Wiring", "kernel", "wait_for"]

BUILD = Path(os.environ.get("O", CHECKOUT / "build"))


class TestCase(unittest.TestCase):
    """A test whose displays are removed at its end, and must have broken no rule."""

    maxDiff = None

    def display(self, size: str = "20x4", *, bind: bool = True, **wiring: Any) -> Display:
        """Wire up a panel, with the arguments of Wiring, and probe its driver."""
        lcd = Display(Wiring(size, **wiring))
        self.addCleanup(lcd.close)
        if bind:
            lcd.bind()
        return lcd

    def kernel_log(self) -> kernel.Log:
        """Collect the kernel's messages from now on."""
        log = kernel.Log()
        self.addCleanup(log.close)
        return log

    def assertFails(self, name: str, call: Callable[..., object], *args: Any) -> None:
        """Check that a call raises the errno of this name."""
        with self.assertRaises(OSError, msg=repr(args)) as caught:
            call(*args)
        self.assertEqual(caught.exception.errno, getattr(errno, name), (name, args))

    def assertGlass(self, lcd: Display, *rows: str) -> None:
        """Check that the glass shows these rows, and blanks everywhere else."""
        padded = [*rows, *[""] * (lcd.wiring.rows - len(rows))]
        self.assertEqual(lcd.panel.text(), [row.ljust(lcd.wiring.columns) for row in padded])
