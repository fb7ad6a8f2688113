# SPDX-License-Identifier: GPL-2.0
"""The simulator's device side, which its KUnit suites do not reach."""

import os
from pathlib import Path

from harness import FULL, Display, TestCase, Wiring, kernel


class Simulator(TestCase):
    def test_a_node_that_describes_no_panel_is_refused(self):
        for wiring in [{"sim": {"display-width-chars": 21}}, {"sim": {"display-height-chars": 5}},
                       {"size": "41x2"}, {"size": "16x2", "split": True},
                       {"sim": {"internal-buffer-width": -1}}, {"sim": {"controllers": 3}},
                       {"sim": {"bus-width": 5}}, {"rom": "a01"}, {"start": "warm"},
                       {"bus": "i2c", "i2c": {"pin-map": [0, 1, 2, 4, 5, 6, 6]}},
                       {"bus": "i2c", "i2c": {"pin-map": [0, 1, 2, 4, 5, 6, 8]}}]:
            with self.subTest(**wiring):
                self.assertFails("EINVAL", Display, Wiring(**wiring))
        self.assertEqual(os.listdir(kernel.DEBUGFS / "textlcd-sim"), [])

    def test_a_bad_fault_is_refused(self):
        panel = self.display(bind=False).panel
        for line in ("\n", "gremlins", "data 0 1 0", "data " + "0" * 70):
            with self.subTest(line):
                self.assertRaises(OSError, kernel.put, panel.path / "inject", line)
        self.assertEqual(panel.counters()["faults"], 0)

    def test_a_history_with_a_gap_cannot_be_read(self):
        lcd = self.display("40x2", bus=8)
        self.assertRaises(OSError, lcd.panel.history)
        lcd.write("ab" * 40)
        lcd.panel.record()
        for _ in range(410):
            lcd.panel.inject("instruction", byte=0x18)
        self.assertFails("EOVERFLOW", lcd.panel.history)

    def test_a_backpack_wakes_with_every_pin_high(self):
        for active_low in (False, True):
            with self.display(bus="i2c", i2c={"backlight-active-low": active_low},
                              bind=False) as lcd:
                self.assertEqual(lcd.panel["backlight"], 0 if active_low else FULL)

    def test_a_one_byte_message_takes_twenty_clocks(self):
        lcd = self.display(bus="i2c", i2c={"smbus-only": True})
        lcd.sync()
        self.assertEqual(lcd.panel["i2c_longest_ns"], 200_000)

    def test_the_sensor_is_a_thermal_zone(self):
        panel = self.display(sim={"thermal-zone-name": "glass"}, bind=False).panel
        zone, = Path("/sys/class/thermal").glob("thermal_zone*")
        panel["temperature"] = -5000
        self.assertEqual([kernel.get(zone / "type"), kernel.get(zone / "temp")], ["glass", "-5000"])
        panel["sensor_broken"] = 1
        self.assertRaises(OSError, kernel.get, zone / "temp")

    def test_the_harness_fails_a_test_that_leaves_a_violation(self):
        lcd = self.display()
        lcd.sync()
        lcd.panel["oscillator_hz"] = 50_000
        lcd.write("too fast")
        self.assertRaisesRegex(AssertionError, "busy_write", lcd.close)
