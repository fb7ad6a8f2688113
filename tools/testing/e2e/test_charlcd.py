# SPDX-License-Identifier: GPL-2.0
"""charlcd mode, beside the kernel's own driver on a panel of the same kind."""

import random
import time
from contextlib import contextmanager

from harness import FULL, TestCase

CHECKERS = False

LCD = b"\x1b[L"
FLASH_SECONDS = 4
PRINTED = bytes(set(range(256)) - set(b"\b\f\n\r\x1b"))


class Stream:
    """Random well-formed input. It follows the position, to keep clear of the stock faults."""

    def __init__(self, seed, columns, rows):
        self.rng = random.Random(seed)
        self.columns, self.rows = columns, rows
        self.x = 0
        self.filled = False

    def text(self):
        count = self.rng.choice([1, 2, 3, 5, self.columns])
        self.x = max(self.x, min(self.x + count, self.columns))
        self.filled = self.x >= self.columns
        return bytes(self.rng.choices(self.rng.choice([PRINTED, b"\0\1\2\3\4\5\6\7\t"]), k=count))

    def start_of_row(self):
        self.x, self.filled = 0, False
        return self.rng.choice([b"\n", b"\r"] * 6 + [b"\x1b[H"] * 3
                               + [b"\f", b"\x1b[2J", LCD + b"I\x1b[H"])

    def left(self):
        # Where the row ends with the controller's buffer, a full row does not lead it astray.
        safe = self.x < self.columns + (self.rows > 2 or self.columns == 40)
        if not safe and self.filled:
            return b""
        self.x = max(self.x - 1, 0)
        return self.rng.choice([LCD + b"l"] + [b"\b"] * safe)

    def right(self):
        self.x += self.x < self.columns
        return LCD + b"r"

    def go_to(self):
        axes = self.rng.choice(["x", "y", "xy", "yx", "xyx"])
        self.filled = False
        command = ""
        for axis in axes:
            value = self.rng.randrange(self.columns + 3 if axis == "x" else self.rows)
            self.x = value if axis == "x" else self.x
            command += f"{axis}{value:0{self.rng.randint(1, 3)}}"
        return LCD + command.encode() + b";"

    def glyph(self):
        digits = self.rng.randbytes(self.rng.choice([8, 8, 7, 3, 0])).hex()
        digits = self.rng.choice([digits, digits.upper()])
        return LCD + f"G{self.rng.randrange(8)}{digits};".encode()

    def switch(self):
        letters = self.rng.choice([*"DDDdCCcBb+-FffLLRRkkk", "nN" if self.rows > 1 else "Nn"])
        return b"".join(LCD + letter.encode() for letter in letters)

    def take(self, count):
        kinds = self.rng.choices([self.text, self.start_of_row, self.left, self.right, self.go_to,
                                  self.glyph, self.switch], [8, 3, 3, 2, 3, 1, 6], k=count)
        return b"".join(kind() for kind in kinds)


def glass(lcd):
    return lcd.panel.codes(), lcd.panel.lines("dots"), lcd.panel.cursors(), lcd.panel["backlight"]


class Pair(TestCase):
    @contextmanager
    def pair(self, size, **wiring):
        """Make a panel under each driver, from the same stock node."""
        wiring.update(backlight="gpio", props={"compatible": "hit,hd44780"})
        with self.display(size, driver="stock", **wiring) as stock, \
                self.display(size, **wiring) as ours:
            time.sleep(FLASH_SECONDS + 1)   # the stock driver starts with a flash
            blank = b"".join(LCD + b"G%d%s;" % (slot, b"00" * 8) for slot in range(8))
            for lcd in (stock, ours):
                lcd.write(blank + LCD + b"+")
            yield stock, ours


class SameGlass(Pair):
    def test_random_streams(self):
        for size, bus in [("20x4", 4), ("16x4", 8), ("16x2", 4), ("40x2", 8), ("8x1", 4)]:
            with self.subTest(size), self.pair(size, bus=bus) as (stock, ours):
                stream = Stream(size, ours.wiring.columns, ours.wiring.rows)
                sent = []
                for _ in range(200):
                    sent.append(stream.take(6))
                    stock.write(sent[-1])
                    ours.write(sent[-1])
                    self.assertEqual(glass(ours), glass(stock), f"after ...{sent[-4:]}")

    def test_each_rule(self):
        with self.pair("8x2") as pair:
            for stream, *rows in [
                    (b"\xdf\xe1\\\xc3\xa9", "°ä¥ﾃｩ"),
                    (b"\0\7\t\x0e", "⓪⑦ ⑥"),
                    (b"123456789ab", "12345678"),
                    (b"abcdef\rx\ny", "x", "y"),
                    (b"a\nb\nc", "c", "b"),
                    (b"abc\b", "ab"),
                    (b"abc\r\b", " bc"),
                    (b"a\nb\x1b[2Jc", "c"),
                    (b"a\nb\x1b[Hc", "c", "b"),
                    (b"a\x1b[LR\fb", "b"),
                    (b"a\x1b[LR\x1b[Hb", " b"),
                    (b"a\x1b[Lx9;b\x1b[Ly1x2;c", "a", "  c"),
                    (b"a\x1b[Lx\nb", "a", "b"),
                    (b"a\x1b[Lxy1;b\x1b[LG8ff;c", "abc"),
                    (b"a\nb\x1b[Ln", "a")]:
                for lcd in pair:
                    with self.subTest(stream, driver=lcd.wiring.driver):
                        lcd.write(b"\f" + stream)
                        self.assertGlass(lcd, *rows)

    def test_a_flash_lasts_four_seconds(self):
        with self.pair("8x1") as pair:
            for lcd in pair:
                lcd.write(LCD + b"-" + LCD + b"*")
            for seconds, light in [(FLASH_SECONDS - 0.5, FULL), (1, 0)]:
                time.sleep(seconds)
                self.assertEqual([lcd.panel["backlight"] for lcd in pair], [light] * 2)


class StockFaults(Pair):
    def assertDiffers(self, size, stream, stock_rows, our_rows):
        with self.subTest(stream), self.pair(size) as pair:
            for lcd, rows in zip(pair, (stock_rows, our_rows)):
                lcd.write(stream)
                self.assertGlass(lcd, *rows)

    def test_an_unknown_sequence_swallows_no_text(self):
        self.assertDiffers("8x2", b"a\x1b[32mOK\nb\x1b[LZOK", ["a", "b"], ["aOK", "bOK"])

    def test_a_forgotten_semicolon_swallows_no_text(self):
        self.assertDiffers("8x2", b"a\x1b[Lx1OK", ["a"], ["aOK"])

    def test_a_step_back_from_a_full_row_is_one_cell(self):
        self.assertDiffers("8x2", b"12345678\b\r\x1b[Ly1;12345678\x1b[Llx",
                           ["123456 8", "123456x8"], ["1234567", "1234567x"])

    def test_a_backspace_beyond_the_row_is_one_step(self):
        self.assertDiffers("8x2", b"\x1b[Lx10;\b\x1b[Ll\x1b[Llx", ["      x"], ["       x"])

    def test_initialising_homes_the_cursor(self):
        self.assertDiffers("8x2", b"\n123456\x1b[LIabcdef", ["ab"], ["abcdef"])


class Modes(TestCase):
    def test_changing_mode_keeps_the_text(self):
        lcd = self.display("8x2")
        lcd.write("ä")
        lcd["mode"] = "charlcd"
        lcd.write("ä")
        lcd["mode"] = "terminal"
        lcd.write("ä")
        self.assertGlass(lcd, "äﾃ､ä")

    def test_a_utf16_mark_is_two_codes(self):
        lcd = self.display("8x2", props={"compatible": "hit,hd44780"})
        lcd.write(b"\xff\xfe\xff")
        self.assertGlass(lcd, "█ █")

    def test_reset(self):
        lcd = self.display("8x2", props={"compatible": "hit,hd44780"})
        lcd.write(b"old\x1b[LR\x1b[LC\x1b[Ld\x1bc\xe1")
        self.assertGlass(lcd, "ä")
        self.assertEqual(lcd.panel.cursors(), [])

    def test_all_four_rows_of_a_40x4(self):
        lcd = self.display("40x4")
        lcd["mode"] = "charlcd"
        lcd.write(b"a\nb\nc\nd\ne\x1b[Lx39y3;fg")
        self.assertGlass(lcd, "e", "b", "c", "d".ljust(39) + "f")
