# SPDX-License-Identifier: GPL-2.0
"""Properties that hold whatever is sent, on seeded random input."""

import os
import random
import time
import unicodedata

from harness import uapi
from harness.device import DeviceCase
from harness.font import FONT

# Characters of ROM A00, and more of the font's than there are slots.
LETTERS = "abcXYZ019 °üñ"
ACCENTED = "ąćęńśźżéèâôÉ"
PIECES = [*LETTERS, *ACCENTED, "e\u0301", *"\n\n\r\b\t\1\2", "hello, world", "\x1b7", "\x1b8",
          "\x1bM", "\x1b]0;title\a", "\x1b[LG10102040810;", "\x1b[LG21f001f;",
          *("\x1b[" + tail for tail in ["2;3H", "H", "4;99H", "K", "1J", "2P", "3@", "A", "31m",
                                        "?7l", "?7h", "?25h", "LL", "LR", "Lx3y1;", "Lk", "LB"])]
ROWS_AND_MODES = ["\x1b[" + tail for tail in "2;3r 1;4r r 1L M S T 5b 4h 4l ?1049h ?1049l".split()]


def stream(dice, more=()):
    return "".join(dice.choices([*PIECES, *more], k=dice.randrange(1, 30))).encode()


class GlassEqualsMemory(DeviceCase):
    def step(self, dice, lcd, fd):
        rows, columns = uapi.GET_INFO(fd)[:2]
        row, column, slot = dice.randrange(rows), dice.randrange(columns), dice.randrange(1, 4)
        dice.choices([
            lambda: os.write(fd, stream(dice, ROWS_AND_MODES)),
            lambda: time.sleep(dice.random() / 200),
            lambda: uapi.SET_CURSOR(fd, row, column, dice.randrange(4)),
            lambda: uapi.SET_GLYPH(fd, slot, 8, bytes(dice.choices(range(32), k=8))),
            lambda: uapi.RELEASE_GLYPH(fd, slot),
            lambda: uapi.SET_SHIFT(fd, dice.choice([0, 0, 1, -2, 17])),
            lambda: uapi.PUT_CODES(fd, row, column, 1, bytes([dice.choice(b"\1\2\3Q\xf5")])),
            lambda: uapi.CLEAR(fd),
            lambda: lcd.__setitem__(f"line{row}", "".join(dice.choices(LETTERS + ACCENTED, k=9))),
            lambda: lcd.__setitem__("display", dice.choice("0111")),
            lambda: lcd.__setitem__("reset", 1),
            lambda: lcd.__setitem__("geometry", f"{lcd.wiring.columns}x{dice.choice([2, 4, 4])}"),
        ], weights=[20, 10, *[2] * 5, 1, 2, 1, 1, lcd.wiring.rows == 4])[0]()

    def check(self, lcd, fd):
        os.fsync(fd)
        width, height = lcd.wiring.columns, lcd.wiring.rows
        span, (shift,) = uapi.GET_INFO(fd)[8], uapi.GET_SHIFT(fd)
        memory = os.pread(fd, 1024, 0).decode().splitlines() if lcd["display"] == "1" else []
        memory += [" " * width] * (height - len(memory))
        if height == 4 and width == 20:
            memory = [memory[row] + memory[row ^ 2] for row in range(4)]

        for row, (names, dots) in enumerate(zip(lcd.panel.text(), lcd.panel.dots())):
            for column in range(width):
                wanted = memory[row].ljust(span)[(column + shift) % span]
                if "\uf000" <= wanted <= "\uf007":
                    self.assertEqual(dots[column], uapi.GET_GLYPH(fd, ord(wanted) & 7)[2][:8])
                elif wanted in ACCENTED and dots[column] != FONT[wanted]:
                    self.assertEqual(names[column], unicodedata.normalize("NFD", wanted)[0])
                elif wanted not in ACCENTED:
                    self.assertEqual(names[column], wanted, (row, column, memory))

    def test_after_any_writes_ioctls_and_stores(self):
        for seed, wiring in enumerate([
                {}, {"size": "40x4", "bus": 8, "readable": True}, {"size": "8x1"},
                {"size": "16x2", "bus": "i2c"}, {"size": "16x1", "split": True}]):
            with self.subTest(seed), self.display(**wiring) as lcd:
                dice, fd = random.Random(seed), self.open(lcd)
                for _ in range(60):
                    for _ in range(dice.randrange(1, 10)):
                        self.step(dice, lcd, fd)
                    self.check(lcd, fd)


class Splitting(DeviceCase):
    def test_a_stream_cut_at_every_byte_gives_the_same_glass(self):
        whole, cut = self.display(), self.display()
        dice = random.Random(1)
        for mode in ("terminal", "charlcd"):
            whole["mode"] = cut["mode"] = mode
            for _ in range(40):
                data = b"\x1bc" + stream(dice) + dice.randbytes(8) + stream(dice)[:40]
                whole.write(data)
                with open(cut.path, "wb", buffering=0) as file:
                    for byte in data:
                        file.write(bytes([byte]))
                self.assertEqual(cut.panel.dots(), whole.panel.dots(), data)
                self.assertEqual(cut.panel.cursors(), whole.panel.cursors(), data)

    def test_and_the_same_text_in_any_mode(self):
        """Not the same glass: which of too many letters get a slot depends on the frames before."""
        whole, cut = self.display(), self.display()
        dice, fds = random.Random(1), [self.open(whole), self.open(cut)]
        for _ in range(100):
            data = stream(dice, [*ROWS_AND_MODES, "\x1b(0", "\x1b(B", "\x1b)0", "\x0e", "\x0f"])
            os.write(fds[0], data)
            for byte in data:
                os.write(fds[1], bytes([byte]))
            self.assertEqual(*(os.pread(fd, 1024, 0) for fd in fds), data)


class Garbage(DeviceCase):
    def test_a_reset_restores_the_display_after_100_mb(self):
        lcd = self.display(backlight="gpio")
        dice, fd = random.Random(2), self.open(lcd)
        for _ in range(100):
            self.assertEqual(os.write(fd, dice.randbytes(1_000_000)), 1_000_000)
            os.fsync(fd)
        # The worst that more of the same could have left behind.
        os.write(fd, b"\x1b[?7l\x1b[LI\x1b[?1049h\x1b[1;1r\x1b[4h\x1b(0\x1b[Ld\x1b[Ln\x1b[LF\x1b[LL"
                 + b"".join(b"\x1b[LG%d1f;" % slot for slot in range(8)) + b"\x1b]\xf0\x9f")
        os.write(fd, b"\x1bc" + b"0123456789" * 3 + "\n€".encode())
        os.fsync(fd)
        self.assertEqual(lcd.panel.text()[:2], ["0123456789" * 2, "0123456789".ljust(20)])
        self.assertEqual(lcd.panel.dots()[2][0], FONT["€"])
        self.assertEqual(lcd.panel.cursors(), [])
        self.assertTrue(lcd.panel["backlight"])
