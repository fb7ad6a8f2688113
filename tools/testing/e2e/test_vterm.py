# SPDX-License-Identifier: GPL-2.0
"""Terminal mode beside libvterm: the same screens, but for the differences pinned here."""

import random
import string
from pathlib import Path

from harness.font import TextCase, read_glass
from vterm import Terminal

PACKAGES = ["libvterm0"]
CHECKERS = False

CSI = "\x1b["
# Fewer of these need a glyph than there are slots.
LETTERS = [*string.ascii_letters, *string.digits, *" .[;?\\~°äé€Жｱ"]
# libvterm parts these from their letters once a character set has been named.
ACCENTS = ["e\u0301", "o\u0308"]
# With the line-drawing set in use, those that need no glyph; and how they show on the glass.
LINES = [*"jklmnqtuvwxf{AZ09_ é"]
STAND_INS = str.maketrans("┘┐┌└┼─├┤┴┬│", "+++++-++++|")
IGNORED = [f"{CSI}m", f"{CSI}1;32m", f"{CSI}38;5;200m", f"{CSI}3J", f"{CSI}?12h", f"{CSI}2 q",
           "\x1b]0;title\a", "\x1b]2;title\x1b\\", "\x1bPtext\x1b\\", "\x1b*0", "\x1b=", "\a", "\0",
           "\x7f", f"{CSI}12\x18", f"{CSI}12\x1a"]


class Stream:
    """Random input. It feeds libvterm as it goes, to know when a wrap or a scroll is put off."""

    def __init__(self, seed, terminal):
        self.rng = random.Random(seed)
        self.terminal = terminal
        self.row_full = self.scroll_due = False
        self.sent = ""
        self.forget_modes()

    def forget_modes(self):
        self.region = range(self.terminal.rows)
        self.sets, self.set = [None, None], 0
        self.inserting = False

    def send(self, text):
        self.sent += text
        # To libvterm these two are for margins; they mean what ESC 7 and ESC 8 do.
        self.terminal.write({f"{CSI}s": "\x1b7", f"{CSI}u": "\x1b8"}.get(text, text))

    def number(self, limit):
        return self.rng.choice(["", "0", "1", "2", "999", *[self.rng.randint(1, limit + 1)] * 5])

    def text(self):
        last = self.terminal.columns - 1
        letters = {None: LETTERS + ACCENTS, "B": LETTERS, "0": LINES}[self.sets[self.set]]
        for letter in self.rng.choices(letters, k=self.rng.choice([1, 2, 3, 7, last + 1])):
            before = self.terminal.cursor()[1]
            self.send(letter)
            self.row_full = before == self.terminal.cursor()[1] == last
        self.scroll_due = False

        room = last - self.terminal.cursor()[1] - 1
        if room > 0 and not self.inserting and self.rng.random() < 0.2:
            self.send(f"{CSI}{self.rng.randint(0, room)}b")

    def pick(self, always, unless_full=()):
        """Send one of these, and return it."""
        piece = self.rng.choice([*always, *(() if self.row_full else unless_full)])
        self.send(piece)
        return piece

    def feed(self):
        self.scroll_due |= self.terminal.cursor()[0] == self.region[-1]
        self.pick(["\n", "\n", "\r\n"], ["\x1bE", "\v", "\x1bD"])
        self.row_full = False

    def along(self):
        n = self.number(self.terminal.columns)
        piece = self.pick(["\r", "\b", "\t", f"{CSI}{n}C", f"{CSI}{n}D", f"{CSI}{n}G"],
                          [f"{CSI}{n}Z"])
        self.row_full &= piece == "\t"

    def across(self):
        n, m = self.number(self.terminal.rows), self.number(self.terminal.columns)
        self.pick([*(f"{CSI}{n}{final}" for final in "ABEFHd"), f"{CSI}{n};{m}H", f"{CSI}{n};{m}f"],
                  ["\x1bM", "\x1b7", "\x1b8", f"{CSI}s", f"{CSI}u",
                   f"{CSI}?1049h", f"{CSI}?1049l"])
        self.row_full = False

    def edit(self):
        n = self.number(self.terminal.columns)
        edits = ["1K", "2K", f"{n}P", f"{n}@", f"{n}X"] * 2 + ["1J", "2J"] * (not self.scroll_due)
        self.pick([CSI + edit for edit in edits], [f"{CSI}K", f"{CSI}0K", f"{CSI}J"])

    def rows(self):
        n = self.number(self.terminal.rows)
        self.pick([f"{CSI}{n or 0}L", *(f"{CSI}{n}{final}" for final in "MST")])
        self.scroll_due = False

    def set_region(self):
        rows = self.terminal.rows
        first, last = self.number(rows), self.number(rows)
        last = "" if last == "0" else last
        self.send("\r")
        self.send(f"{CSI}{first};{last}r")
        self.region = range(rows)[max(int(first or 1) - 1, 0):int(last or rows)] or range(rows)
        self.row_full = self.scroll_due = False

    def choose_set(self):
        piece = self.pick(["\x0e", "\x0f", "\x0f", *(f"\x1b{g}{n}" for g in "()" for n in "0BB")])
        if len(piece) == 1:
            self.set = piece == "\x0e"
        else:
            self.sets[piece[1] == ")"] = piece[2]

    def mode(self):
        piece = self.pick(IGNORED + [f"{CSI}?7h", f"{CSI}4l"] * 8 + [f"{CSI}4h"] * 3,
                          [f"{CSI}?7l"] * 3)
        self.inserting = {f"{CSI}4h": True, f"{CSI}4l": False}.get(piece, self.inserting)

    def reset(self):
        for piece in (f"{CSI}?1049l", "\x1bc", "\x1b7", f"{CSI}?25h"):
            self.send(piece)
        self.forget_modes()
        self.row_full = self.scroll_due = False

    def take(self, count):
        """Return so many pieces, and more if a scroll is still due."""
        self.sent = ""
        while count > 0 or self.scroll_due:
            kind, = self.rng.choices(
                [self.text, self.feed, self.along, self.edit, self.mode, self.reset, self.rows,
                 self.set_region, self.choose_set, self.across],
                [30, 12, 15, 15, 10, 1, 8, 4, 5, 0 if self.scroll_due else 30])
            kind()
            count -= 1
        return self.sent


class SameScreen(TextCase):
    def test_random_streams(self):
        for size in ("20x4", "16x2", "8x1", "40x4", "5x3"):
            with self.subTest(size), self.display(size, bus=8) as lcd:
                terminal = Terminal(lcd.wiring.columns, lcd.wiring.rows)
                stream = Stream(size, terminal)
                sent = [f"{CSI}?25h"]
                lcd.write(sent[0])
                for _ in range(500):
                    sent.append(stream.take(8))
                    lcd.write(sent[-1])
                    text = [row.translate(STAND_INS) for row in terminal.text()]
                    self.assertEqual((read_glass(lcd), lcd.panel.cursors()),
                                     (text, [(*terminal.cursor(), "underline")]),
                                     f"after ...{sent[-3:]}")

    def test_the_whole_line_drawing_set(self):
        lcd, terminal = self.display("40x4"), Terminal(40, 4)
        stream = "\x1b(0" + "".join(map(chr, range(0x20, 0x7f)))
        lcd.write(stream)
        terminal.write(stream)
        self.assertEqual(Path(lcd.path).read_text().splitlines(),
                         [row.replace("⩽⩾", "≤≥") for row in terminal.text()])


class Differences(TextCase):
    def assertDiffers(self, *cases):
        lcd = self.display("4x2")
        for stream, theirs, ours in cases:
            with self.subTest(ascii(stream)):
                terminal = Terminal(4, 2)
                terminal.write(stream)
                self.assertEqual("/".join(row.rstrip() for row in terminal.text()), theirs)
                self.assertEach(lcd, [(stream, ours.split("/"))])

    def test_a_scroll_is_put_off(self):
        self.assertDiffers(("a\nb\n", "b/", "a/b"), (f"a\nb\n{CSI}Hc", "c/", "c/b"))

    def test_erasing_from_the_end_of_a_full_row_keeps_its_last_cell(self):
        self.assertDiffers((f"abcd{CSI}K", "abc/", "abcd/"), (f"abcd{CSI}J", "abc/", "abcd/"))

    def test_a_put_off_wrap_is_saved_and_restored(self):
        self.assertDiffers(("abcd\x1b7\r\x1b8x", "abcx/", "abcd/x"),
                           (f"{CSI}4G\x1b7d\x1b8x", "   d/x", "   x/"))

    def test_a_put_off_wrap_ends_with_a_scroll_or_with_wrapping(self):
        self.assertDiffers(("\nabcd\x1bDx", "/x", "abcd/   x"),
                           ("abcd\x1bMx", "/xbcd", "   x/abcd"),
                           (f"abcd{CSI}?7lx", "abcd/x", "abcx/"))

    def test_form_feed_clears(self):
        self.assertDiffers(("a\fb", "a/ b", "b/"))

    def test_a_bare_csi_l_is_not_insert_line(self):
        self.assertDiffers((f"ab\r{CSI}Lrx", "rx/ab", "ax/"))

    def test_csi_s_and_u_save_and_restore(self):
        self.assertDiffers((f"a{CSI}sbc{CSI}ux", "bcx/", "axc/"))

    def test_reset_forgets_the_saved_position(self):
        self.assertDiffers(("ab\x1b7\x1bc\x1b8x", "  x/", "x/"))

    def test_reset_forgets_the_main_screen(self):
        self.assertDiffers((f"ab{CSI}?1049h\x1bcx{CSI}?1049l", "ab/", "x/"))

    def test_a_repeat_can_stop_before_the_last_column(self):
        self.assertDiffers((f"a{CSI}2bx", "aaa/x", "aaax/"))

    def test_a_wide_character_takes_one_cell(self):
        self.assertDiffers(("千万円", "千万/円", "千万円/"))

    def test_a_late_accent_joins_a_letter_in_the_last_column(self):
        self.assertDiffers((f"abce{CSI}m\u0301x", "abce/x", "abcé/x"))

    def test_a_newline_ends_any_sequence(self):
        self.assertDiffers(("a\x1b]0;title\nb", "a/", "a/b"), (f"a{CSI}\nCb", "a/ b", "a/Cb"))

    def test_sequences_outside_the_list_do_nothing(self):
        self.assertDiffers((f"a{CSI}ab", "a b/", "ab/"), ("\x1b#8", "EEEE/EEEE", "/"),
                           ("\x1b*0\x1bnq", "─/", "q/"), (f"a{CSI}?1047hb", " b/", "ab/"))
