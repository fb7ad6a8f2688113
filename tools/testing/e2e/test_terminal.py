# SPDX-License-Identifier: GPL-2.0
"""Terminal mode: wrapping, scrolling, control characters and escape sequences."""

import string

from harness import FULL, wait_for
from harness.font import TextCase

CSI = "\x1b["
FILLED = "abcdefgh" "ijklmnop" "qrstuvwx" "yz012345"    # all of an 8x4


class Lines(TextCase):
    def test_text_wraps_in_visual_order(self):
        for size, split in [("20x4", False), ("16x4", False), ("40x4", False), ("16x2", False),
                            ("16x1", True)]:
            with self.subTest(size), self.display(size, split=split) as lcd:
                width = lcd.wiring.columns
                text = (string.ascii_letters * 4)[:width * lcd.wiring.rows - 3]
                lcd.write(text)
                self.assertGlass(lcd, *(text[i:i + width] for i in range(0, len(text), width)))

    def test_what_people_send(self):
        self.assertEach(self.display(), [
            (string.ascii_letters[:45], ["abcdefghijklmnopqrst", "uvwxyzABCDEFGHIJKLMN", "OPQRS"]),
            ("one\r\ntwo\r\n", ["one", "two"]),
            (f"{CSI}32mOK {CSI}0m up", ["OK  up"]),
            (f"old\ntext{CSI}H{CSI}2J{CSI}3Jnew", ["new"]),
            (f"{CSI}2;1HHello", ["", "Hello"]),
            ("1\n2\n3\n4\n5\n", ["2", "3", "4", "5"]),
        ])

    def test_echo_leaves_its_text_showing(self):
        for size, lines, rows in [("8x1", ["hi"], ["hi"]), ("8x1", ["hi", "there"], ["there"]),
                                  ("16x2", "abc", "bc"), ("40x4", "abcdef", "cdef")]:
            with self.subTest(size), self.display(size) as lcd:
                for line in lines:
                    lcd.write(line + "\n")
                self.assertGlass(lcd, *rows)

    def test_wrap_is_put_off(self):
        self.assertEach(self.display("8x2"), [
            ("12345678\nx", ["12345678", "x"]),
            ("12345678\r\nx", ["12345678", "x"]),
            ("12345678\rx", ["x2345678"]),
            (f"12345678{CSI}mx", ["12345678", "x"]),
            ("12345678\tx", ["12345678", "x"]),
            ("12345678\bx", ["123456x8"]),
            ("12345678abcdefgh", ["12345678", "abcdefgh"]),
            ("12345678abcdefgh!", ["abcdefgh", "!"]),
            (f"{CSI}?7l123456789ab", ["1234567b"]),
            (f"{CSI}?7l{CSI}?7h123456789", ["12345678", "9"]),
        ])

    def test_scroll_is_put_off(self):
        self.assertEach(self.display("8x2"), [
            ("a\nb\n", ["a", "b"]),
            ("a\nb\n\n\n", ["a", "b"]),
            (f"a\nb\n{CSI}0m\r\t\a", ["a", "b"]),
            ("a\nb\n ", ["b"]),
            ("a\nb\n\nc", ["", "c"]),
            ("a\nb" + "\n" * 300 + "c", ["", "c"]),
            ("a\nb\x1bDc", ["b", " c"]),
            ("a\nb\vc", ["b", " c"]),
        ])

    def test_the_cursor_waits_on_a_blank_row_below_the_screen(self):
        self.assertEach(self.display("8x2"), [
            (f"a\nb\n{CSI}K{CSI}2K{CSI}J{CSI}P{CSI}@{CSI}X", ["a", "b"]),
            (f"a\nb\n{CSI}1J", []),
            (f"a\nb\n{CSI}2Ac\nd\n", ["c", "d"]),
            (f"a\nb\n{CSI}Fc", ["a", "c"]),
            ("a\nb\n\x1bMc", ["a", "c"]),
            (f"a\nb\n{CSI}Hc", ["c", "b"]),
            (f"a\nb\n{CSI}2dc", ["a", "c"]),
            (f"a\nb\n{CSI}3Gc", ["b", "  c"]),
            (f"a\nb\n\x1b7{CSI}Hc\x1b8d", ["b", "d"]),
        ])

    def test_control_characters(self):
        self.assertEach(self.display("20x2"), [
            (f"first\nsecond{CSI}Hx\ny", ["xirst", "yecond"]),
            ("abc\rx", ["xbc"]),
            ("abc\b\b", ["abc"]),
            ("abc\b\bx", ["axc"]),
            ("a\n\bb", ["a", "b"]),
            ("a\tb\tc\td", ["a       b       c  d"]),
            ("abcdefghij\r\tx", ["abcdefghxj"]),
            ("a\nb\n\fc", ["c"]),
            ("a\0\a\x0e\x0f\x18\x1a\x1f\x7f\x85\x9bb", ["ab"]),
        ])


class Sequences(TextCase):
    def test_moves(self):
        lcd = self.display("8x4")
        for move, row, column in [
                ("A", 1, 3), ("2A", 0, 3), ("0A", 1, 3), ("9A", 0, 3), ("B", 3, 3), ("9B", 3, 3),
                ("C", 2, 4), ("3C", 2, 6), ("99999999999C", 2, 7), ("D", 2, 2), ("9D", 2, 0),
                ("E", 3, 0), ("F", 1, 0), ("2F", 0, 0), ("G", 2, 0), ("6G", 2, 5), ("H", 0, 0),
                ("2H", 1, 0), (";2H", 0, 1), ("0;0H", 0, 0), ("9;99H", 3, 7), ("2;5f", 1, 4),
                ("d", 0, 3), ("4d", 3, 3)]:
            with self.subTest(move):
                lcd.write(f"\f{CSI}3;4H{CSI}{move}x")
                self.assertGlass(lcd, *[""] * row, " " * column + "x")

    def test_edits(self):
        above, here, *below = ["abcdefgh", "ijklmnop", "qrstuvwx", "yz012345"]
        self.assertEach(self.display("8x4"), [(f"{FILLED}{CSI}2;4H{edit}", rows) for edit, rows in [
            (f"{CSI}J", [above, "ijk"]),
            (f"{CSI}1J", ["", "    mnop", *below]),
            (f"{CSI}2J!", ["", "   !"]),
            (f"{CSI}K", [above, "ijk", *below]),
            (f"{CSI}1K", [above, "    mnop", *below]),
            (f"{CSI}2K!", [above, "   !", *below]),
            (f"{CSI}P", [above, "ijkmnop", *below]),
            (f"{CSI}99P", [above, "ijk", *below]),
            (f"{CSI}2@!", [above, "ijk! lmn", *below]),
            (f"{CSI}2X", [above, "ijk  nop", *below]),
            (f"{CSI}s{CSI}H{CSI}u!", [above, "ijk!mnop", *below]),
            (f"\x1b7{CSI}H\x1b8!", [above, "ijk!mnop", *below]),
            ("\x1bD!", [above, here, "qrs!uvwx", below[1]]),
            ("\x1bM\x1bM!", ["   !", above, here, below[0]]),
        ]])

    def test_the_cursor_shows_in_its_last_style(self):
        lcd = self.display("40x4")
        for stream, cursors in [("ab", []), (f"{CSI}?25h", [(0, 2, "underline")]),
                                ("\n\nc", [(2, 1, "underline")]), (f"{CSI}?25l", []),
                                (f"{CSI}LB{CSI}?25l{CSI}?1;25h", [(2, 1, "blink")]),
                                ("x" * 39, [(2, 39, "blink")]), ("\x1bc", [])]:
            with self.subTest(ascii(stream)):
                lcd.write(stream)
                self.assertEqual(lcd.panel.cursors(), cursors)

    def test_reset_undoes_what_a_stream_can_do(self):
        lcd = self.display("8x2", backlight="gpio")
        lcd.write(f"old{CSI}s{CSI}?7l{CSI}LG01f;{CSI}LL{CSI}LB{CSI}Ln{CSI}LF{CSI}L-{CSI}Ld")
        lcd.write(f"\x1bc{CSI}u\0" "123456789")
        self.assertGlass(lcd, "12345678", "9")
        self.assertEqual((lcd.panel.cursors(), lcd.panel["backlight"]), ([], FULL))

    def test_other_sequences_do_nothing(self):
        self.assertEach(self.display("8x2"), [(f"a{sequence}b", ["ab"]) for sequence in [
            f"{CSI}1;38;5;200m", f"{CSI}38:2::1:2:3m", f"{CSI}{'1;' * 99}m", f"{CSI}3J",
            f"{CSI}3K", f"{CSI}?2004h", f"{CSI}?2J", f"{CSI}>c", f"{CSI}6n", f"{CSI}2 q",
            f"{CSI}1 @", f"{CSI}!p", f"{CSI}7l", f"{CSI}?4h", f"{CSI}LZ", "\x1b]0;tïtle\a",
            "\x1b]8;;file:///\x1b\\", "\x1bPq#0\x1b\\", "\x1b_x\x1b\\", "\x1b(B", "\x1b)0",
            "\x1b(D", "\x1b%G", "\x1b#8", "\x1b=", f"{CSI}Lx{'0' * 99}5;",
        ]])

    def test_a_broken_sequence_hides_no_more_than_its_line(self):
        lcd = self.display("8x2")
        starts = ["\x1b", CSI, f"{CSI}1;", "\x1b(", "\x1b]0;title", "\x1bP", f"{CSI}L",
                  f"{CSI}Lx1", f"{CSI}LG0ff", CSI + "1" * 9000, "\x1b]" + "x" * 9000]
        for end, rows in [("\n", ["a", "b"]), ("\f", ["b"]), ("\x18", ["ab"]), ("\x1a", ["ab"]),
                          (f"{CSI}C", ["a b"])]:
            self.assertEach(lcd, [(f"a{start}{end}b", rows) for start in starts])
        self.assertEach(lcd, [(f"a{CSI}1äb", ["aäb"]), (f"a{CSI}Lx1hello", ["ahello"]),
                              (f"abc{CSI}\r1Cx", ["axc"])])

    def test_half_a_sequence_belongs_to_its_file(self):
        lcd = self.display("8x2")
        with open(lcd.path, "wb", buffering=0) as file:
            for byte in f"{CSI}2;3Hä".encode():
                file.write(bytes([byte]))
                lcd.write("\x1b7\x1b[H\x1b[@.\x1b8")
            file.write(b"\x1b[")
        lcd.write("2J")
        self.assertGlass(lcd, "........", "  ä2J")


class CharlcdSequences(TextCase):
    def test_those_that_move_and_erase(self):
        self.assertEach(self.display("8x2"), [
            (f"{CSI}Lx2y1;a{CSI}Ly0;b{CSI}Lx0;c", ["c  b", "  a"]),
            (f"{CSI}Lx99y99;ab", ["       a", "b"]),
            (f"abc{CSI}Ll{CSI}Llx{CSI}Lry", ["axcy"]),
            (f"abcdef{CSI}Lx2;{CSI}Lk", ["ab"]),
            (f"abc\ndef{CSI}LL", ["bc", "ef"]),
            (f"abc{CSI}LR{CSI}LR", ["  abc"]),
            (f"abc{CSI}Ld", []),
            (f"abc{CSI}Ld{CSI}LD", ["abc"]),
            (f"a\nb{CSI}Ln", ["a"]),
            (f"a\nb{CSI}Ln{CSI}LN", ["a", "b"]),
            (f"a\nb{CSI}LIc", ["c"]),
        ])

    def test_cursor_styles(self):
        lcd = self.display("8x2")
        for letter, styles in [("C", ["underline"]), ("B", ["both"]), ("c", ["blink"]), ("b", []),
                               ("I", ["both"])]:
            lcd.write(f"{CSI}L{letter}")
            self.assertEqual(lcd.panel.cursors(), [(0, 0, style) for style in styles])

    def test_fonts(self):
        lcd = self.display("8x1")
        for letter, tall in [("F", True), ("f", False)]:
            lcd.write(f"\fé{CSI}L{letter}")
            self.assertEqual(len(lcd.panel.dots()[0][0]) > 8, tall)
            self.assertReads(lcd, "é")

    def test_backlight(self):
        lcd = self.display("8x1", backlight="gpio")
        for letter, light in [("-", 0), ("+", FULL), ("-", 0), ("*", FULL)]:
            lcd.write(f"{CSI}L{letter}")
            self.assertEqual(lcd.panel["backlight"], light)
        wait_for(lambda: lcd.panel["backlight"] == 0, step=0.5)
