# SPDX-License-Identifier: GPL-2.0
"""A test case that works on open descriptors."""

import contextlib
import os
from collections.abc import Callable
from typing import Any

from . import Display, TestCase


def close_quietly(fd: int) -> None:
    with contextlib.suppress(OSError):
        os.close(fd)


class DeviceCase(TestCase):
    def open(self, lcd: Display, flags: int = os.O_RDWR) -> int:
        """Open the node until the end of the test."""
        fd = os.open(lcd.path, flags)
        self.addCleanup(close_quietly, fd)
        return fd

    def assertRefused(self, lcd: Display, name: str, call: Callable[..., object],
                      *args: Any) -> None:
        """Check that a call fails, and that nothing reaches the panel because of it."""
        lcd.sync()
        before = lcd.panel.counters()
        self.assertFails(name, call, *args)
        lcd.sync()
        self.assertEqual(lcd.panel.since(before)["strobes"], 0, args)
