# SPDX-License-Identifier: GPL-2.0
"""Seeded random noise, on every kind of wiring: the glass is right again within two periods."""

import errno
import os
import random
import time

from harness import TestCase

CHECKERS = False

PERIOD = 2.0
WIRINGS = [
    {"size": "20x4", "khz": 190, "backlight": "gpio"},
    {"size": "16x2", "sim": {"unused-data-grounded": True, "clear-keeps-address": True}},
    {"size": "16x2", "readable": True, "khz": 190, "backlight": "pwm"},
    {"size": "16x2", "bus": 8, "khz": 350},
    {"size": "20x4", "bus": 8, "readable": True},
    {"size": "40x4"},
    {"size": "40x4", "readable": True, "khz": 350, "sim": {"unused-data-grounded": True}},
    {"size": "8x1", "readable": True, "chips": 2, "active_low": True},
    {"size": "16x2", "bus": "i2c", "khz": 190},
    {"size": "16x1", "split": True, "bus": "i2c", "readable": True},
]
# For each kind of fault: a thousand while idle and a thousand in an update, and some in a repair.
RUNS_PER_WIRING = {"idle": 100, "update": 100, "repair": 20}

# Characters of the ROM, automatic glyphs, and one that the user defines.
ALPHABET = "  aeknsKW019.,-\\€Ж\x07"
DEFINE_GLYPH = "\x1b[LG7000a1f1f0e040000;"


class Campaign:
    def __init__(self, test, lcd, file, fault):
        self.test, self.lcd, self.panel, self.file, self.fault = test, lcd, lcd.panel, file, fault
        self.dice = random.Random(f"{fault} {lcd.wiring}")
        lcd["refresh_ms"] = int(PERIOD * 1000)
        lcd["cursor"] = "underline"
        self.shapes = {}
        lcd.write(DEFINE_GLYPH)
        for letter in ALPHABET:
            lcd.write("\r" + letter)
            self.shapes[letter] = self.panel.dots()[0][0]
        self.strobes = {"update": self.strobes_of(self.update),
                        "repair": self.strobes_of(lambda: lcd.__setitem__("reset", 1))}

    def strobes_of(self, action):
        before = self.panel.counters()
        action()
        return self.panel.since(before)["strobes"]

    def update(self):
        columns, rows = self.lcd.wiring.columns, self.lcd.wiring.rows
        text = ["".join(self.dice.choices(ALPHABET, k=columns)) for _ in range(rows)]
        row, column = self.dice.randrange(rows), self.dice.randrange(columns)
        self.wanted = [[self.shapes[letter] for letter in line] for line in text]
        self.cursors = [(row, column, "underline")]
        self.file.write(f"\x1b[H{''.join(text)}\x1b[{row + 1};{column + 1}H".encode())
        os.fsync(self.file)

    def strike(self, when):
        """Make the fault happen. Return the counters from when it, and what it hit, was over."""
        faults = self.panel.counters()["faults"]
        while True:
            after = self.dice.randrange(self.strobes[when]) + 1 if when != "idle" else 0
            self.story = (when, after, self.dice.randrange(self.lcd.wiring.controllers),
                          self.dice.randrange(256) >> self.dice.randrange(8))
            self.panel.inject(self.fault, *self.story[1:])
            try:
                if when == "update":
                    self.update()
                elif when == "repair" or self.fault == "lost-e":
                    # An idle bus has no strobe to lose: the next is that of a repair.
                    self.lcd["reset"] = 1
            except OSError as error:
                self.test.assertEqual(error.errno, errno.EIO)
            counters = self.panel.counters()
            if counters["faults"] > faults:
                return counters

    def wait_until_quiet(self):
        while (now := self.panel.counters())["now_ns"] - now["last_strobe_ns"] < 60e6:
            self.test.assertLess(time.monotonic(), self.give_up, "the bus is never quiet")
            time.sleep(0.07)

    def run(self, when):
        self.give_up = time.monotonic() + 10 * PERIOD
        self.update()
        self.test.assertEqual(self.panel.dots(), self.wanted, "a healthy update")
        time.sleep(self.dice.uniform(0, PERIOD))
        self.wait_until_quiet()
        self.test.assertEqual(self.panel.violations(), {}, "before the fault")

        start = time.monotonic()
        before = self.strike(when)
        damaged = self.panel.dots() != self.wanted
        # Look between repairs, since one in progress has the cursor elsewhere. Then look last thing.
        time.sleep(start + 1.7 * PERIOD - time.monotonic())
        self.wait_until_quiet()
        if self.panel.dots() != self.wanted:
            time.sleep(max(start + 2 * PERIOD - time.monotonic(), 0))
            self.test.assertEqual(self.panel.dots(), self.wanted, self.story)
            self.wait_until_quiet()
        self.test.assertEqual(self.panel.cursors(), self.cursors, self.story)
        change = self.panel.since(before)
        self.test.assertEqual([change["clears"], change["blanks"]], [0, 0], self.story)
        self.panel.forgive()
        return damaged


class Campaigns(TestCase):
    def campaign(self, fault):
        damaged = 0
        for wiring in WIRINGS:
            with (self.subTest(**wiring), self.display(**wiring) as lcd,
                  open(lcd.path, "wb", buffering=0) as file):
                campaign = Campaign(self, lcd, file, fault)
                before = lcd.panel.counters()
                try:
                    damaged += sum(campaign.run(when) for when, runs in RUNS_PER_WIRING.items()
                                   for _ in range(runs))
                finally:
                    lcd.panel.forgive()
                change = lcd.panel.since(before)
                self.assertEqual(change["faults"], sum(RUNS_PER_WIRING.values()))
                self.assertEqual(change["backlight_changes"], 0)
        print(f"{fault}: {damaged} runs damaged the glass")
        self.assertGreater(damaged, 200, "the faults are too mild to prove anything")

    def test_spurious_strobe(self):
        self.campaign("spurious-e")

    def test_lost_strobe(self):
        self.campaign("lost-e")

    def test_random_instruction(self):
        self.campaign("instruction")

    def test_random_data(self):
        self.campaign("data")

    def test_brown_out(self):
        self.campaign("brown-out")
