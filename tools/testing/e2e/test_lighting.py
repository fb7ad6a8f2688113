# SPDX-License-Identifier: GPL-2.0
"""Contrast and backlight, through the kernel's PWM, LED and thermal subsystems."""

import os
import time
from pathlib import Path

from harness import FULL, Raw, kernel, uapi
from harness.device import DeviceCase

LED = Path("/sys/class/leds/lcd0::backlight")
POLL = 12   # seconds in which the sensor is read


class Contrast(DeviceCase):
    def assertDuty(self, lcd, percent):
        self.assertAlmostEqual(lcd.panel["contrast_duty"] * 100 / FULL, percent, delta=0.11)

    def assertCurve(self, lcd, *points):
        for celsius, percent in points:
            lcd.panel["temperature"] = celsius * 1000
            time.sleep(POLL)
            self.assertDuty(lcd, percent)

    def test_higher_is_darker_which_is_less_duty(self):
        lcd = self.display(contrast=True)
        lcd.sync()
        self.assertDuty(lcd, 15)
        for level in (0, 40, 100):
            lcd["contrast"] = f"{level}\n"
            self.assertDuty(lcd, 100 - level)

    def test_default_and_polarity(self):
        lcd = self.display(contrast=True,
                           props={"default-contrast": 70, "pwms": Raw("<&panel 0 50000 1>")})
        lcd.sync()
        self.assertDuty(lcd, 70)

    def test_off_blanks_the_glass_and_keeps_level_and_text(self):
        lcd = self.display(contrast=True)
        fd = self.open(lcd)
        uapi.SET_CONTRAST(fd, uapi.OFF, 60)
        lcd.write("text")
        self.assertGlass(lcd)
        self.assertDuty(lcd, 100)
        self.assertEqual((lcd["contrast_mode"], lcd["contrast"]), ("off", "60"))
        lcd["contrast_mode"] = "manual"
        self.assertGlass(lcd, "text")
        self.assertDuty(lcd, 40)
        self.assertEqual(uapi.GET_CONTRAST(fd), (uapi.MANUAL, 60))

    def test_auto_follows_the_datasheet_curve(self):
        lcd = self.display(contrast=True, thermal="glass", props={"default-contrast": 50})
        self.assertEqual(lcd["contrast_mode"], "auto")
        # 0.8 V more at -20 °C and 0.7 V less at 70 °C, of 3.3 V; level beyond them.
        self.assertCurve(lcd, (25, 50), (-20, 25.76), (-40, 25.76), (70, 71.21), (90, 71.21),
                         (34, 54.24))
        self.assertEqual(lcd["contrast"], "50")
        lcd["contrast"] = 90
        self.assertCurve(lcd, (-20, 0))

    def test_auto_follows_the_nodes_own_curve(self):
        lcd = self.display(contrast=True, thermal="glass", props={
            "default-contrast": 50, "contrast-swing-millivolt": 5000,
            "contrast-curve": [-10000, 5000, 0, 4500, 50000, 4000]})
        self.assertCurve(lcd, (25, 50), (0, 45), (-5, 40), (50, 55))

    def test_manual_ignores_the_sensor_and_auto_reads_it_at_once(self):
        lcd = self.display(contrast=True, thermal="glass")
        lcd["contrast_mode"] = "manual"
        self.assertCurve(lcd, (70, 15))
        lcd["contrast_mode"] = "auto"
        time.sleep(0.01)
        self.assertDuty(lcd, 36.21)

    def test_a_failing_sensor_leaves_the_manual_level(self):
        lcd = self.display(contrast=True, thermal="glass")
        for broken, percent in [(0, 36.21), (1, 15), (0, 36.21)]:
            lcd.panel["sensor_broken"] = broken
            self.assertCurve(lcd, (70, percent))

    def test_a_missing_sensor_leaves_the_manual_level_until_it_comes(self):
        lcd = self.display(contrast=True, props={"contrast-thermal-zone": "late"})
        time.sleep(POLL)
        self.assertDuty(lcd, 15)
        with self.display(thermal="late", bind=False) as other:
            other.panel["temperature"] = 70000
            time.sleep(POLL)
            self.assertDuty(lcd, 36.21)
        time.sleep(POLL)
        self.assertDuty(lcd, 15)

    def test_a_failing_pwm_is_reported_and_tried_again(self):
        lcd = self.display(contrast=True)
        lcd.sync()
        lcd.panel["pwm_broken"] = 1
        lcd["contrast"] = 50
        self.assertFails("EIO", lcd.write, "text")
        self.assertGlass(lcd, "text")
        self.assertEqual(lcd["health"], "failed")
        lcd.panel["pwm_broken"] = 0
        time.sleep(2)
        self.assertDuty(lcd, 50)

    def test_auto_without_a_zone_is_manual(self):
        lcd = self.display(contrast=True)
        lcd["contrast_mode"] = "auto"
        self.assertDuty(lcd, 15)


class Backlight(DeviceCase):
    def light(self, lcd):
        lcd.sync()
        return round(lcd.panel["backlight"] * 255 / FULL)

    def test_it_is_on_and_switches(self):
        for wiring in ({"backlight": "gpio"}, {"backlight": "gpio", "active_low": True},
                       {"bus": "i2c"}):
            with self.subTest(wiring), self.display(**wiring) as lcd:
                self.assertEqual((self.light(lcd), kernel.get(LED / "max_brightness")), (255, "1"))
                for level in (0, 1):
                    kernel.put(LED / "brightness", level)
                    self.assertEqual(self.light(lcd), 255 * level)

    def test_it_dims_and_escapes_keep_the_level(self):
        lcd = self.display(backlight="pwm", contrast=True)
        self.assertEqual(self.light(lcd), 255)
        kernel.put(LED / "brightness", 64)
        for stream, level in [("", 64), ("\x1b[L-", 0), ("\x1b[L+", 64), ("\x1b[L-\x1bc", 64)]:
            lcd.write(stream)
            self.assertEqual((self.light(lcd), kernel.get(LED / "brightness")), (level, str(level)))

    def test_a_terminal_reset_leaves_the_leds_choice_alone(self):
        lcd = self.display(backlight="gpio")
        kernel.put(LED / "brightness", 0)
        lcd.write("\x1bc")
        self.assertEqual(self.light(lcd), 0)

    def test_the_initial_level(self):
        for wiring, percent, level in [({"backlight": "gpio"}, 0, 0), ({"bus": "i2c"}, 0, 0),
                                       ({"backlight": "gpio"}, 1, 255),
                                       ({"backlight": "pwm"}, 20, 51)]:
            with self.display(props={"default-backlight": percent}, **wiring) as lcd:
                self.assertEqual(self.light(lcd), level, wiring)

    def test_a_flash_lasts_four_seconds_from_the_last(self):
        lcd = self.display(backlight="gpio")
        for stream, seconds, level in [("\x1b[L-\x1b[L*", 3, 255), ("\x1b[L*", 3, 255), ("", 2, 0)]:
            lcd.write(stream)
            time.sleep(seconds)
            self.assertEqual(lcd.panel["backlight"], FULL * level / 255)

    def test_the_node_sets_it_and_times_it(self):
        lcd = self.display(backlight="pwm")
        fd = self.open(lcd)
        self.assertRefused(lcd, "EINVAL", uapi.SET_BRIGHTNESS, fd, 256)
        uapi.SET_BRIGHTNESS(fd, 64)
        self.assertEqual((self.light(lcd), kernel.get(LED / "brightness")), (64, "64"))
        uapi.SET_BRIGHTNESS(fd, 0, 0, 600_000)
        # A flash does not cut it short.
        lcd.write("\x1b[L*")
        time.sleep(599.9)
        level, most, left = uapi.GET_BRIGHTNESS(fd)
        self.assertEqual((level, most, round(left, -2), self.light(lcd)), (0, 255, 100, 64))
        time.sleep(0.2)
        self.assertEqual((lcd.panel["backlight"], uapi.GET_BRIGHTNESS(fd)), (0, (0, 255, 0)))

    def test_a_trigger_blinks_it_and_may_outlast_the_driver(self):
        lcd = self.display(bus="i2c")
        lcd.write("text")
        kernel.put(LED / "trigger", "timer")
        before = lcd.panel.counters()
        time.sleep(5.4)
        self.assertIn(lcd.panel.since(before)["backlight_changes"], range(9, 12))
        lcd.unbind()
        time.sleep(2)
        self.assertGlass(lcd, "text")
        self.assertFalse(LED.exists())

    def test_no_backlight_no_led(self):
        lcd = self.display()
        lcd.write("\x1b[L-\x1b[L*text")
        self.assertGlass(lcd, "text")
        self.assertEqual(os.listdir(LED.parent), [])
        for ioctl in (uapi.GET_BRIGHTNESS, uapi.SET_BRIGHTNESS, uapi.LIGHT_FOR):
            self.assertFails("EOPNOTSUPP", ioctl, self.open(lcd))
