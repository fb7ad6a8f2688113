# SPDX-License-Identifier: GPL-2.0
"""Several displays, several openers, and a display that goes away under them."""

import errno
import os
import subprocess
import time

from harness import TestCase


class Sharing(TestCase):
    def open(self, lcd):
        file = open(lcd.path, "r+b", buffering=0)
        self.addCleanup(file.close)
        return file

    def test_echo(self):
        lcd = self.display("16x2")
        subprocess.run("echo hello > /dev/lcd0", shell=True, check=True)
        self.assertGlass(lcd, "hello")

    def test_displays_are_independent(self):
        lcds = [self.display("16x2"), self.display("40x4", bus=8, readable=True),
                self.display("20x4", bus="i2c"), self.display("8x1", sleeping=True)]
        self.assertEqual([lcd.path.name for lcd in lcds], ["lcd0", "lcd1", "lcd2", "lcd3"])
        files = [self.open(lcd) for lcd in lcds]
        for letter in "abc":
            for number, file in enumerate(files):
                file.write(f"{letter}{number}".encode())
        for number, (lcd, file) in enumerate(zip(lcds, files)):
            os.fsync(file)
            self.assertGlass(lcd, f"a{number}b{number}c{number}")

    def test_a_slow_display_does_not_hold_up_another(self):
        slow, fast = self.display(props={"exec-time-us": 2000}), self.display()
        slow.sync()
        fast.sync()
        self.open(slow).write(b"x" * 80)
        fast.write("quick")
        self.assertGlass(fast, "quick")
        self.assertEqual(slow.panel.text()[3], " " * 20)

    def test_openers_share_the_screen_but_not_a_half_sequence(self):
        lcd = self.display("16x2")
        first, second = self.open(lcd), self.open(lcd)
        first.write(b"a\x1b[2")
        second.write(b"b\xc2")
        first.write(b";3Hc")
        second.write(b"\xb0")
        os.fsync(first)
        self.assertGlass(lcd, "ab", "  c°")

    def test_a_borrowed_cursor_goes_back_as_it_was(self):
        lcd = self.display("8x2")
        for mode, before, after, rows in [
                ("terminal", "a\0337\nb", "c\0338d", ["ad    XY", "bc"]),
                ("terminal", "\n12345678", "9", ["12345678", "9"]),
                ("charlcd", "\n12345678", "9\rc", ["      XY", "c2345678"])]:
            with self.subTest(before):
                lcd["mode"] = mode
                for data in ("\f" + before, "\033[L(\033[Lx6y0;XY\033[L)", after):
                    lcd.write(data)
                self.assertGlass(lcd, *rows)

    def test_a_borrowed_cursor_stays_on_a_screen_that_shrinks(self):
        lcd = self.display()
        lcd.write("\033[4;18H\033[L(\033[H")
        lcd["geometry"] = "8x2"
        lcd.write("\033[L)x")
        self.assertEqual(lcd.path.read_text(), "x       \n        \n")

    def test_opening_and_closing_send_nothing(self):
        lcd = self.display()
        lcd.write("stay")
        before = lcd.panel.counters()
        self.open(lcd).close()
        self.assertEqual(lcd.panel.since(before)["strobes"], 0)
        self.assertGlass(lcd, "stay")

    def test_the_glass_never_shows_the_middle_of_a_write(self):
        lcd = self.display("16x2")
        lcd.write("0" * 32)
        lcd.panel.record()
        file = self.open(lcd)
        for digit in b"123456789":
            file.write((b"\f" + b"#" * 32) * 120 + b"\f" + bytes([digit]) * 32)
            time.sleep(0.001)
        os.fsync(file)
        self.assertGlass(lcd, "9" * 16, "9" * 16)
        seen = {letter for frame in lcd.panel.history() for letter in "".join(frame.text())}
        self.assertLessEqual(seen, set("0123456789"))

    def test_unbind_while_open(self):
        for bus in (4, "i2c"):
            with self.subTest(bus), self.display(bus=bus) as lcd, self.open(lcd) as file:
                file.write(b"kept")
                os.fsync(file)
                lcd.unbind()
                self.assertGlass(lcd, "kept")
                for call, argument in [(file.write, b"x"), (file.read, 1), (os.fsync, file)]:
                    self.assertFails("ENODEV", call, argument)

                lcd.bind()
                lcd.write("again")
                self.assertRaises(OSError, file.write, b"x")
                self.assertGlass(lcd, "again")
                try:
                    file.close()
                except OSError as error:
                    self.assertEqual(error.errno, errno.ENODEV)
