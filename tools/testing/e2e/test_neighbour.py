# SPDX-License-Identifier: GPL-2.0
"""Another chip on the bus waits for one message of ours at most."""

import os
import time

from harness import speed
from harness.boards import BOARDS
from harness.device import DeviceCase
from harness.neighbour import neighbour

CHECKERS = False

I2C = {name: wiring for name, wiring in BOARDS.items() if wiring.get("bus") == "i2c"}


class Neighbour(DeviceCase):
    def assertFair(self, lcd, path, nice=0):
        # Until its first tick, a guest's timers are too coarse for the adapter.
        time.sleep(0.02)
        with open(path, "wb", buffering=0) as file, neighbour(lcd, nice) as waits:
            for number in range(40):
                file.write(speed.frame(lcd.wiring, "ab"[number % 2]).encode())
                if number % 10 == 9:
                    file.write(b"\x1b[LI")
                time.sleep(0.02)
            os.fsync(file)
        self.assertGreater(len(waits), 60)
        self.assertLessEqual(max(waits), 4)

    def test_on_every_board_beside_frames_refreshes_and_repairs(self):
        for name, wiring in {**I2C, "readable": {"bus": "i2c", "readable": True}}.items():
            with self.subTest(name), self.display(**wiring) as lcd:
                lcd["refresh_ms"] = 20
                self.assertFair(lcd, lcd.path)

    def test_however_nice_it_is(self):
        lcd = self.display(bus="i2c")
        self.assertFair(lcd, lcd.path, nice=19)

    def test_when_the_backpack_is_a_gpio_chip_as_under_the_stock_overlay(self):
        lcd = self.display(bus="i2c", driver="stock", bind=False)
        lcd.driver = "textlcd"
        lcd.bind()
        lcd["reset"] = 1
        # The expander's own driver starts it with R/W high.
        lcd.panel.forgive()
        self.assertFair(lcd, f"/dev/{lcd.sysfs.name}")
