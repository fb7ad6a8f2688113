# SPDX-License-Identifier: GPL-2.0
"""Scroll regions, the alternate screen and line drawing, beside the screen's other users."""

import os
import subprocess
import time

from harness import uapi
from harness.device import DeviceCase
from harness.font import TextCase

CSI = "\x1b["
ENTER, LEAVE = f"{CSI}?1049h", f"{CSI}?1049l"
LOG = f"head{CSI}4Hfoot{CSI}2;3r{CSI}2H"
# The worst that a program can leave behind when it is killed.
LEFT = f"{CSI}2;2r{CSI}4h\x1b(0\x1b)0\x0e"


class Regions(TextCase):
    def test_a_log_under_a_heading(self):
        lcd = self.display()
        lcd.write(f"\fBoot{CSI}2;4r{CSI}2Ha\nb\nc\nd\n")
        self.assertGlass(lcd, "Boot", "b", "c", "d")
        lcd.write(f"\x1b7{CSI}HUp  \x1b8")
        lcd["line0"] = "Ready"
        lcd.write("e\n")
        self.assertGlass(lcd, "Ready", "c", "d", "e")

    def test_a_scroll_is_put_off_at_the_regions_last_row(self):
        self.assertEach(self.display("8x4"), [
            (f"{LOG}a\nb\n{stream}", ["head", *rows, "foot"]) for stream, rows in [
                ("", "ab"), ("c", "bc"), ("\n" * 300 + "c", " c"), (f"{CSI}2Ac", "cb"),
                (f"\n{CSI}Ac", "bc"), (f"{CSI}3Hc", "ac"), (f"{CSI}B", "ab"), (f"{CSI}2K", "ab"),
                (f"{CSI}r", "b "), (f"{CSI}T", " b")]])

    def test_a_saved_scroll_is_not_done_in_another_region(self):
        self.assertEach(self.display("8x4"), [
            (f"{LOG}a\nb\n\x1b7{CSI}H{CSI}4;4r\x1b8c", ["head", "a", "c", "foot"])])

    def test_only_a_file_that_names_every_row_scrolls_at_once(self):
        lcd = self.display("8x2")
        self.assertEach(lcd, [
            (f"{CSI}ra\nb\n", "ab"), (f"{CSI}1;24ra\nb\n", "b"), (f"{CSI}1;2r\fa\nb\n", "ab"),
            (f"{CSI}1;2r\x1bca\nb\n", "ab"), (f"{CSI}1;2ra\nb\n{CSI}Hc", "c")])
        lcd.write("\rd\ne\n")
        self.assertGlass(lcd, "d", "e")

    def test_a_new_geometry_ends_it(self):
        lcd = self.display()
        lcd.write(f"{CSI}3;3r")
        lcd["geometry"] = "20x2"
        lcd.write("a\nb\nc")
        self.assertGlass(lcd, "b", "c")


class WhatIsLeftBehind(TextCase):
    def setUp(self):
        self.lcd = self.display("8x4")
        self.lcd.write("1.......2.......3.......4......." + LEFT)

    def lcdctl(self, *args, **more):
        subprocess.run(["lcdctl", *args], check=True, timeout=60, text=True, **more)

    def test_it_holds_for_the_next_writer(self):
        self.lcd.write("lqk")
        self.assertGlass(self.lcd, "+-+1....", "2.......", "3.......", "4.......")

    def test_but_not_for_text_that_is_placed(self):
        self.lcdctl("print", "0", "5", "lqk")
        self.lcd.write(f"{CSI}Lx6y1;long")
        self.lcd["line3"] = "lqk"
        self.assertGlass(self.lcd, "1....lqk", "2.....lo", "ng......", "lqk")
        self.lcd.write(f"{CSI}2Hx\nq")
        self.assertGlass(self.lcd, "1....lqk", "-", "ng......", "lqk")

    def test_a_file_that_places_text_keeps_its_own_modes(self):
        self.assertEach(self.lcd, [(f"{LOG}{CSI}Lx0y1;\x1b(0l\nq\nx", ["head", "-", "|", "foot"])])

    def test_nor_in_charlcd_mode(self):
        self.lcd["mode"] = "charlcd"
        self.lcd.write(f"lqk\nl\nq{ENTER}{CSI}S\x1b(c")
        self.assertGlass(self.lcd, "lqk", "l", "q.......", "4.......")

    def test_each_clear_ends_it(self):
        lcd, text = self.lcd, "xqk\rl\nb\nc\nd"
        for clear in (lambda: lcd.write("\f" + text), lambda: lcd.write("\x1bc" + text),
                      lambda: (self.lcdctl("clear"), lcd.write(text)),
                      lambda: self.lcdctl("show", input="lqk\nb\nc\nd")):
            lcd.write(LEFT)
            clear()
            self.assertGlass(lcd, "lqk", "b", "c", "d")

    def test_a_row_in_sysfs_leaves_nothing(self):
        self.lcd.write("\fa")
        self.lcd["line1"] = f"{ENTER}{LEFT}lq{CSI}9999b"
        self.lcd.write("q\n\nq")
        self.assertGlass(self.lcd, "aq", "+-------", "q")


class Alternate(DeviceCase, TextCase):
    def test_the_old_text_goes_and_comes_back(self):
        for size in ("20x4", "40x4", "80x1"):
            with self.subTest(size), self.display(size) as lcd:
                rows = [f"{row}é".rjust(lcd.wiring.columns, "x") for row in range(lcd.wiring.rows)]
                lcd.write("".join(rows) + "\n")
                lcd.write(ENTER)
                self.assertGlass(lcd)
                lcd["line0"] = ENTER + "row"
                lcd.write(f"\f{CSI}1;4rnew")
                self.assertGlass(lcd, "new")
                lcd.write(LEAVE)
                self.assertReads(lcd, *rows)
                lcd.write("next")
                self.assertReads(lcd, *rows[1:], "next")

    def test_the_geometry_changes_meanwhile(self):
        lcd = self.display()
        rows = ["the first row, whole", "second", "third", "fourth"]
        lcd.write("\n".join(rows) + ENTER)
        lcd["geometry"] = "16x2"
        lcd.write(LEAVE)
        self.assertGlass(lcd, rows[0][:16], rows[1])
        lcd.write(ENTER)
        lcd["geometry"] = "20x4"
        lcd.write("x" * 80 + LEAVE)
        self.assertGlass(lcd, rows[0][:16], rows[1])

    def test_a_glyph_is_released_meanwhile(self):
        lcd = self.display()
        lcd.write(f"{CSI}LG11f;{CSI}LG21f;a\1\2{ENTER}")
        uapi.RELEASE_GLYPH(self.open(lcd), 1)
        lcd.write(LEAVE)
        self.assertGlass(lcd, "a ②")

    def test_text_that_is_drawn_again_at_once_does_not_blink(self):
        lcd = self.display()
        lcd.write("same")
        fd = self.open(lcd)
        lcd.panel.record()
        os.write(fd, ENTER.encode())
        time.sleep(0.02)
        os.write(fd, f"{CSI}Hsame".encode())
        time.sleep(0.2)
        self.assertEqual(len(lcd.panel.history()), 1)
