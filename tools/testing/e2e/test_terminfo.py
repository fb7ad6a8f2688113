# SPDX-License-Identifier: GPL-2.0
"""Our terminfo entry and the logins' own: each capability through tput, and under ncurses."""

import itertools
import os
import re
import subprocess
import sys

from harness import FULL, TestCase, wait_for

CHECKERS = False
PACKAGES = ["ncurses-base", "ncurses-bin"]

LOGINS = ["xterm-256color", "linux", "tmux-256color"]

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
    ("cbt", "abcdefgh", "*jklmnop"), ("home\nil 1", "*", "abcdefgh"),
    ("home\nil1", "*", "abcdefgh"), ("home\ndl 1", "*jklmnop", ""), ("dl1", "abcdefgh", "  *"),
    ("cr\nind", "ijklmnop", "*"), ("indn 1", "ijklmnop", "  *"), ("rin 1", "", "ab*defgh"),
    ("csr 1 1\ncup 1 0\nri", "abcdefgh", "*"),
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
            screen.clrtoeol, screen.clrtobot, curses.beep,
            lambda: screen.hline(text[0], len(text))])()
    screen.refresh()
    os.fsync(1)
    wanted = [screen.instr(row, 0).decode() for row in range(rows)]
    with open(sys.argv[1]) as glass:
        shown = glass.read().splitlines()
    assert shown == wanted, (step, shown, wanted)
"""


BOX = """
import curses
screen = curses.initscr()
screen.box()
screen.addstr(1, 1, "lqk")
screen.refresh()
"""


def tput(lcd, capabilities, term="textlcd"):
    with open(lcd.path, "wb") as device:
        subprocess.run(["tput", "-T", term, "-S"], input=capabilities + "\n", text=True,
                       stdout=device, check=True, timeout=60)


def run_curses(lcd, program, **env):
    with open(lcd.path, "wb") as device:
        done = subprocess.run(
            [sys.executable, "-c", program, lcd.panel.path / "text"], timeout=600,
            env={**os.environ, **env}, stdin=subprocess.DEVNULL, stdout=device,
            stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr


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
                         tested | {"rmam", "smam", "cvvis", "cnorm", "civis", "flash",
                                   "acsc", "smacs", "rmacs"})

    def test_sized_entries(self):
        for size in "8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4".split():
            numbers = dict(re.findall(r"(\w+)#(\w+)", describe(f"textlcd-{size}")))
            self.assertEqual(f"{numbers['cols']}x{numbers['lines']}", size)

    def test_the_glass_follows_ncurses(self):
        for size in ("16x2", "20x4", "40x4"):
            with self.subTest(size), self.display(size) as lcd:
                run_curses(lcd, RANDOM_EDITS, TERM=f"textlcd-{size}")

    def test_a_box(self):
        lcd = self.display(props={"tty": True})
        for term, locale in itertools.product(["textlcd", *LOGINS], ["C", "C.UTF-8"]):
            with self.subTest(term, locale=locale):
                lcd.write("\x1bc")
                run_curses(lcd, BOX, TERM=term, LC_ALL=locale)
                edge = "+" + "-" * 18 + "+"
                self.assertGlass(lcd, edge, f"|{'lqk':18}|", f"|{'':18}|", edge)


class Logins(TestCase):
    def test_moves_and_edits(self):
        lcd = self.display("8x2")
        for term in LOGINS:
            known = set(re.findall(r"^\t(\w+)=", describe(term), re.M))
            for capabilities, *rows in EFFECTS:
                names = {line.split()[0] for line in capabilities.splitlines()}
                # Their cud1 is a newline.
                if names <= known - {"il1", "cud1"}:
                    with self.subTest(capabilities, term=term):
                        lcd.write("\f" + "".join(FILLED) + "\033[2;3H")
                        tput(lcd, capabilities, term)
                        lcd.write("*")
                        self.assertGlass(lcd, *rows)

    def test_the_alternate_screen(self):
        lcd = self.display("8x2")
        lcd.write("old")
        for term in ("xterm-256color", "tmux-256color"):
            tput(lcd, "smcup", term)
            self.assertGlass(lcd)
            tput(lcd, "rmcup", term)
            self.assertGlass(lcd, "old")

    def test_the_glass_follows_ncurses(self):
        for term, size in itertools.product(LOGINS, ["16x2", "20x4"]):
            with self.subTest(term, size=size), self.display(size, props={"tty": True}) as lcd:
                run_curses(lcd, RANDOM_EDITS, TERM=term)
