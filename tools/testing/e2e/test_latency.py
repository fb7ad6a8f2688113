# SPDX-License-Identifier: GPL-2.0
"""How soon text shows, and that a redraw does not flicker. All times are simulated."""

import itertools
import os
import random
import threading
import time

from harness import speed, uapi
from harness.device import DeviceCase

CHECKERS = False

ROWS = ["The quick brown fox ", "jumps over the lazy ",
        "dog, and 0123456789.", "Żółć costs 5 €, or ~"]
BUSES = [{"bus": 4}, {"bus": "i2c"}]
CLEARS = ["\f", "\x1b[2J\x1b[H", "\x1b[H\x1b[J", "\x1bc",
          "".join(f"\x1b[{row}H\x1b[K" for row in range(1, 5))]


def redraw(fd, rows, pause):
    for number, row in enumerate(rows, 1):
        time.sleep(pause)
        os.write(fd, f"\x1b[{number}H{row}".encode())


def ms(lcd, before):
    return lcd.panel.since(before)["now_ns"] / 1e6


class Flicker(DeviceCase):
    def full(self, **wiring):
        lcd = self.display(**wiring)
        lcd["refresh_ms"] = 0
        lcd.write("".join(ROWS))
        lcd.panel.record()
        return lcd, self.open(lcd)

    def test_a_redraw_within_50_ms_costs_only_the_cells_that_differ(self):
        for wiring, clear in itertools.product(BUSES, [*CLEARS, uapi.CLEAR]):
            with self.subTest(**wiring, clear=clear):
                lcd, fd = self.full(**wiring)
                before = lcd.panel.counters()
                clear(fd) if callable(clear) else os.write(fd, clear.encode())
                redraw(fd, [ROWS[0], ROWS[1].replace("z", "c"), *ROWS[2:]], 0.0123)
                time.sleep(0.2)
                self.assertEqual(lcd.panel.text()[1], "jumps over the lacy ")
                self.assertEqual(lcd.panel.since(before)["data_writes"], 1)

    def test_so_it_does_in_charlcd_mode(self):
        lcd = self.display("16x2", props={"compatible": "hit,hd44780"})
        lcd.write("one\ntwo")
        fd, before = self.open(lcd), lcd.panel.counters()
        for piece in (b"\f", b"one\n", b"too"):
            os.write(fd, piece)
            time.sleep(0.02)
        self.assertGlass(lcd, "one", "too")
        self.assertEqual(lcd.panel.since(before)["data_writes"], 1)

    def test_a_program_that_is_always_in_the_middle_of_a_redraw_never_flickers(self):
        for wiring in BUSES:
            lcd, fd = self.full(**wiring)
            for _ in range(20):
                os.write(fd, b"\f")
                redraw(fd, ROWS, 0.009)
            time.sleep(0.2)
            self.assertEqual(len(lcd.panel.history()), 1)

    def test_what_is_printed_shows_at_once_and_read_gives_the_truth(self):
        lcd, fd = self.full()
        os.write(fd, b"\fNew")
        time.sleep(0.002)
        self.assertEqual(lcd.panel.text()[:2], ["New quick brown fox ", ROWS[1]])
        self.assertEqual(os.read(fd, 200).split(), [b"New"])

    def test_a_lone_clear_shows_within_100_ms_whatever_else_is_written(self):
        streams = [b"", b"\x1b[H%d", b"\f%d", b"\x1b[H" + b"%d" * 20]
        for wiring, stream in itertools.product(BUSES, streams):
            with self.subTest(**wiring, stream=stream):
                lcd, fd = self.full(**wiring)
                before = lcd.panel.counters()
                os.write(fd, b"\f")
                for digit in itertools.cycle(b"0123456789"):
                    os.write(fd, stream.replace(b"%d", bytes([digit])))
                    time.sleep(0.001)
                    if ms(lcd, before) > 120:
                        break
                blank = next(frame for frame in lcd.panel.history()
                             if not "".join(frame.text()[1:]).strip())
                self.assertLess(blank.time - before["now_ns"], 100e6)

    def test_those_who_wait_do_not_wait_out_the_delay(self):
        def o_sync(lcd, fd):
            os.write(self.open(lcd, os.O_WRONLY | os.O_SYNC), b"\f")

        for wait in (lambda lcd, fd: os.fsync(fd), lambda lcd, fd: os.close(os.dup(fd)), o_sync,
                     lambda lcd, fd: lcd.__setitem__("cursor", "off"),
                     lambda lcd, fd: lcd.unbind()):
            lcd, fd = self.full()
            os.write(fd, b"\f")
            time.sleep(0.001)
            before = lcd.panel.counters()
            wait(lcd, fd)
            self.assertGlass(lcd)
            self.assertLess(lcd.panel.counters()["done_ns"] - before["now_ns"], 10e6)

    def test_scrolling_leaves_nothing_behind(self):
        lcd, fd = self.full()
        os.write(fd, b"\nx")
        time.sleep(0.01)
        self.assertEqual(lcd.panel.text()[3], "x".ljust(20))


class Latency(DeviceCase):
    def test_one_cell_does_not_wait_for_a_refresh(self):
        for name, wiring in speed.REFRESHED.items():
            with self.subTest(name):
                self.assertLessEqual(max(speed.cell_during_refresh(name)),
                                     15 if wiring.bus == "i2c" else 10)

    def test_nor_for_a_reset_that_someone_else_waits_for(self):
        lcd = self.display(bus="i2c", readable=True)
        lcd.write("text")
        reset = threading.Thread(target=lcd.__setitem__, args=("reset", 1))
        reset.start()
        time.sleep(0.05)
        before = lcd.panel.counters()
        lcd.write("!")
        self.assertLess(ms(lcd, before), 15)
        self.assertEqual(lcd["statistics/refreshes"], "0")
        reset.join()
        self.assertEqual(lcd["statistics/refreshes"], "1")
        self.assertGlass(lcd, "text!")

    def test_a_newer_screen_supersedes_one_that_is_half_sent(self):
        lcd = self.display(bus="i2c")
        lcd.sync()
        fd, before = self.open(lcd), lcd.panel.counters()
        for letter in b"abc":
            os.write(fd, b"\x1b[H" + bytes([letter]) * 80)
            time.sleep(0.005)
        time.sleep(0.035)
        self.assertGlass(lcd, *["c" * 20] * 4)
        self.assertLess(lcd.panel.since(before)["data_writes"], 120)

    def test_no_cell_and_no_mode_starves_behind_cells_that_keep_changing(self):
        lcd = self.display(bus="i2c")
        lcd["display"] = 0
        fd = self.open(lcd)
        os.write(fd, b"\x1b[4;17Hlast\x1b[LD")
        for letter in b"abcdefghij" * 10:
            os.write(fd, b"\x1b[H" + bytes([letter]) * 60)
            time.sleep(0.001)
        self.assertEqual(lcd.panel.text()[3], "last".rjust(20))

    def test_text_between_the_steps_of_a_refresh_is_right_and_is_no_damage(self):
        dice = random.Random(1)
        for wiring in speed.REFRESHED.values():
            with self.subTest(wiring), self.display(wiring.size, bus=wiring.bus, khz=190,
                                                    readable=wiring.readable) as lcd:
                shapes, fd = {}, self.open(lcd)
                for letter in "ab€żЖ ":
                    lcd.write("\r" + letter)
                    shapes[letter] = lcd.panel.dots()[0][0]
                lcd["refresh_ms"] = 1
                for _ in range(150):
                    text = dice.choices(list(shapes), k=9)
                    os.write(fd, ("\r" + "".join(text)).encode())
                    time.sleep(dice.uniform(0, 0.004))
                    if dice.random() < 0.5:
                        os.fsync(fd)
                        self.assertEqual(lcd.panel.dots()[0][:9], [shapes[ch] for ch in text])
                self.assertNotEqual(lcd["statistics/refreshes"], "0")
                self.assertEqual(lcd["statistics/repairs"], "0")

    def test_a_refresh_loses_nothing_of_a_screen_that_gave_way(self):
        dice = random.Random(2)
        for wiring in [{}, {"readable": True}, {"expander": "mcp23008"}]:
            with self.subTest(**wiring), self.display(bus="i2c", **wiring) as lcd:
                fd = self.open(lcd)
                for _ in range(40):
                    lcd["refresh_ms"] = dice.randrange(5, 40)
                    for row in range(dice.randrange(15, 40)):
                        text = "".join(dice.choices("abcdefgh", k=20))
                        os.write(fd, f"\x1b[{row % 4 + 1}H{text}".encode())
                        time.sleep(0.004)
                    os.fsync(fd)
                    self.assertGlass(lcd, *os.pread(fd, 100, 0).decode().splitlines())
                self.assertEqual(lcd["statistics/repairs"], "0")

    def test_closing_a_copy_waits_only_for_what_has_not_reached_the_glass(self):
        lcd = self.display(bus="i2c")
        fd = self.open(lcd)
        os.write(fd, b"shown")
        os.fsync(fd)
        os.write(self.open(lcd), b"x" * 70)
        before = lcd.panel.counters()
        os.close(os.dup(fd))
        self.assertLess(ms(lcd, before), 0.1)
        os.write(fd, b"new")
        os.close(os.dup(fd))
        self.assertEqual(lcd.panel.text()[3], "x" * 15 + "new  ")
