# SPDX-License-Identifier: GPL-2.0
"""Driver and simulator on the host's clock, where code takes time and timers are late."""

from harness import TestCase

CHECKERS = False
REAL_TIME = True


class RealTime(TestCase):
    def test_text_arrives_on_each_bus(self):
        for bus, readable in [(4, False), (8, True), ("i2c", True)]:
            with self.subTest(bus), self.display("16x2", bus=bus, readable=readable) as lcd:
                lcd.write("real\ntime")
                lcd["reset"] = 1
                self.assertGlass(lcd, "real", "time")
