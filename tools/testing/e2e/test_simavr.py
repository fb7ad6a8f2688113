# SPDX-License-Identifier: GPL-2.0
"""The edges on the GPIOs, judged by someone else's model: simavr's HD44780.

Its version 1.6 keeps CGRAM in the second line's memory, so the text needs no glyphs.
"""

import os
import random
import re
import string
import subprocess
import time
from pathlib import Path

from harness import TestCase, kernel

TRACING = Path("/sys/kernel/tracing")
FIRST_GPIO = 512


class Replay(TestCase):
    def setUp(self):
        for name, value in [("buffer_size_kb", 4096), ("trace_clock", "mono"),
                            ("events/gpio/gpio_value/filter", "get == 0"),
                            ("events/gpio/gpio_value/enable", 1)]:
            kernel.put(TRACING / name, value)
        self.addCleanup(kernel.put, TRACING / "events/gpio/gpio_value/enable", 0)
        self.pipe = os.open(TRACING / "trace_pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, self.pipe)

    def edges(self):
        """Return those since the last call, as simavr-replay reads them."""
        with open(self.pipe, "rb", buffering=0, closefd=False) as pipe:
            trace = (pipe.read() or b"").decode()
        self.assertNotIn("LOST", trace)
        return "".join(f"{seconds}{us} {int(gpio) - FIRST_GPIO} {level}\n"
                       for seconds, us, gpio, level in
                       re.findall(r"(\d+)\.(\d{6}): gpio_value: (\d+) set (\d)", trace))

    def check(self, lcd, edges, cursor):
        log = subprocess.run(["simavr-replay"], input=edges, capture_output=True, text=True,
                             check=True, timeout=60).stdout
        self.assertNotIn("still BUSY", log)
        on, two_lines, address, memory = log.splitlines()[-1].split()
        columns, rows = lcd.wiring.columns, lcd.wiring.rows
        starts = [0, 0x40, columns, 0x40 + columns][:rows]
        memory = bytes.fromhex(memory).decode("latin-1")
        self.assertEqual([memory[start:start + columns] for start in starts],
                         Path(lcd.path).read_text().splitlines())
        self.assertEqual([on, two_lines, int(address)],
                         ["1", str(int(rows > 1)), starts[cursor[0]] + cursor[1]])

    def test_frames_edits_and_refreshes(self):
        for size, bus, readable in [("20x4", 4, False), ("16x2", 8, False), ("40x2", 4, True),
                                    ("8x1", 4, False)]:
            self.edges()
            with (self.subTest(size, bus=bus, readable=readable),
                  self.display(size, bus=bus, readable=readable) as lcd):
                dice, edges = random.Random(size), ""
                columns, rows = lcd.wiring.columns, lcd.wiring.rows
                for count in (rows * columns, 3, columns + 5):
                    cursor = dice.randrange(rows), dice.randrange(columns)
                    lcd.write("".join(dice.choices(string.ascii_letters, k=count))
                              + f"\x1b[{cursor[0] + 1};{cursor[1] + 1}H\x1b[?25h")
                    edges += self.edges()
                    self.check(lcd, edges, cursor)
                    if count == 3:
                        time.sleep(11)
                        self.assertEqual(lcd["statistics/refreshes"], "1")
                        edges += self.edges()
                        self.check(lcd, edges, cursor)
