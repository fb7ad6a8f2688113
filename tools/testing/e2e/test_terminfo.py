# SPDX-License-Identifier: GPL-2.0
"""The terminfo entry: each capability through tput, and what ncurses makes of them."""

import os
import re
import subprocess
import sys

from harness import FULL, TestCase, wait_for

CHECKERS = False
PACKAGES = ["ncurses-bin"]

FILLED = ["abcdefgh", "ijklmnop"]

# With the cursor on the k: the capabilities to send, and the glass after a * is written.
EFFECTS = [
    ("clear", "*", ""), ("rs1", "*", ""),
    ("cr", "abcdefgh", "*jklmnop"), ("home", "*bcdefgh", "ijklmnop"),
    ("cup 0 7", "abcdefg*", "ijklmnop"), ("hpa 5", "abcdefgh", "ijklm*op"),
    ("vpa 0", "ab*defgh", "ijklmnop"), ("ht", "abcdefgh", "ijklmno*"),
    ("cub1", "abcdefgh", "i*klmnop"), ("cub 2", "abcdefgh", "*jklmnop"),
    ("cuf1", "abcdefgh", "ijk*mnop"), ("cuf 3", "abcdefgh", "ijklm*op"),
    ("cuu1", "ab*defgh", "ijklmnop"), ("cuu 1", "ab*defgh", "ijklmnop"),
    ("cup 0 4\ncud1", "abcdefgh", "ijkl*nop"), ("cup 0 4\ncud 1", "abcdefgh", "ijkl*nop"),
    ("cup 0 4\nnel", "abcdefgh", "*jklmnop"), ("home\nri", "*", "abcdefgh"),
    ("sc\nhome\nrc", "abcdefgh", "ij*lmnop"),
    ("dch1", "abcdefgh", "ij*mnop"), ("dch 3", "abcdefgh", "ij*op"),
    ("ich 2", "abcdefgh", "ij* klmn"), ("ech 3", "abcdefgh", "ij*  nop"),
    ("el", "abcdefgh", "ij*"), ("el1", "abcdefgh", "  *lmnop"), ("cup 0 3\ned", "abc*", ""),
]

# Edits at random, and after each refresh compares the glass with what ncurses holds.
RANDOM_EDITS = """
import curses, os, random, sys
rng = random.Random(1)
screen = curses.initscr()
screen.idlok(True)
screen.scrollok(True)
rows, columns = screen.getmaxyx()
for step in range(300):
    for _ in range(rng.randint(1, 3)):
        screen.move(rng.randrange(rows), rng.choice([0, columns - 1, rng.randrange(columns)]))
        text = "".join(rng.choices("abcxyz  ", k=rng.randint(1, 2 * columns)))
        rng.choice([lambda: screen.addstr(text)] * 4 + [
            lambda: screen.insstr(text[:9]), lambda: screen.insstr(text), screen.delch,
            lambda: screen.scroll(rng.choice([-1, 1])), screen.insertln, screen.deleteln,
            screen.clrtoeol, screen.clrtobot, curses.beep])()
    screen.refresh()
    os.fsync(1)
    wanted = [screen.instr(row, 0).decode() for row in range(rows)]
    with open(sys.argv[1]) as glass:
        shown = glass.read().splitlines()
    assert shown == wanted, (step, shown, wanted)
"""


def tput(lcd, capabilities):
    with open(lcd.path, "wb") as device:
        subprocess.run(["tput", "-T", "textlcd", "-S"], input=capabilities + "\n", text=True,
                       stdout=device, check=True, timeout=60)


def describe(name):
    return subprocess.check_output(["infocmp", "-1", name], text=True, timeout=60)


class Terminfo(TestCase):
    def test_moves_and_edits(self):
        lcd = self.display("8x2")
        for capabilities, *rows in EFFECTS:
            with self.subTest(capabilities):
                lcd.write("\f" + "".join(FILLED) + "\033[2;3H")
                tput(lcd, capabilities)
                lcd.write("*")
                self.assertGlass(lcd, *rows)

    def test_margins(self):
        lcd = self.display("8x2")
        tput(lcd, "rmam")
        lcd.write("0123456789")
        self.assertGlass(lcd, "01234569")
        tput(lcd, "smam\nhome")
        lcd.write("0123456789")
        self.assertGlass(lcd, "01234567", "89")

    def test_only_cvvis_shows_a_cursor(self):
        lcd = self.display()
        for capability in ("cnorm", "civis"):
            tput(lcd, "cvvis")
            self.assertEqual(lcd.panel.cursors(), [(0, 0, "underline")])
            tput(lcd, capability)
            self.assertEqual(lcd.panel.cursors(), [])

    def test_flash(self):
        lcd = self.display(backlight="gpio")
        lcd.write("\033[L-")
        tput(lcd, "flash")
        self.assertEqual(lcd.panel["backlight"], FULL)
        wait_for(lambda: lcd.panel["backlight"] == 0, seconds=10, step=0.5)

    def test_no_capability_is_untested(self):
        tested = {line.split()[0] for effect in EFFECTS for line in effect[0].splitlines()}
        self.assertEqual(set(re.findall(r"^\t(\w+)=", describe("textlcd"), re.M)),
                         tested | {"rmam", "smam", "cvvis", "cnorm", "civis", "flash"})

    def test_sized_entries(self):
        for size in "8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4".split():
            numbers = dict(re.findall(r"(\w+)#(\w+)", describe(f"textlcd-{size}")))
            self.assertEqual(f"{numbers['cols']}x{numbers['lines']}", size)

    def test_the_glass_follows_ncurses(self):
        for size in ("16x2", "20x4", "40x4"):
            with self.subTest(size), self.display(size) as lcd, open(lcd.path, "wb") as device:
                done = subprocess.run(
                    [sys.executable, "-c", RANDOM_EDITS, lcd.panel.path / "text"], timeout=600,
                    env={**os.environ, "TERM": f"textlcd-{size}"}, stdin=subprocess.DEVNULL,
                    stdout=device, stderr=subprocess.PIPE, text=True)
                self.assertEqual((done.returncode, done.stderr), (0, ""))
