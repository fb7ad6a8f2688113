# SPDX-License-Identifier: GPL-2.0
"""A panel behind a PCF8574 answers for itself; and what setup has tried is what boots."""

import random
import re
import struct

from harness import BUILD, FULL, kernel
from harness.boards import BOARDS
from machine import ROOT
from owner import RULES, OwnerCase
from pi.firmware import Overlay

CHECKERS = False
PACKAGES = ["passwd", "python3-libfdt"]

ODD = [7, 3, 0, 1, 2, 5, 4]
SILENT = "backpack answers but the panel does not: check its solder joints"


def listed(pins):
    return ",".join(map(str, pins))


class ReadingBack(OwnerCase):
    def test_each_known_map_is_right_at_the_first_try(self):
        for name in ("pcf8574", "mjkdz", "lcdxio"):
            lcd = self.unknown(**BOARDS[name], khz=190, i2c={"clock-frequency": 400_000})
            output = self.converse(kind="backpack")
            self.assertRegex(output, "The panel answers, and works(?s:.*)contrast knob")
            self.assertEqual(re.findall("Trying (.*)[.]", output), [name])
            self.tidy(lcd)

    def test_and_so_is_any_other_from_any_state(self):
        dice = random.Random(1)
        for start in ("power-on", "8-bit", "4-bit", "half-byte"):
            pins, low = dice.sample(range(8), 7), dice.random() < 0.5
            lcd = self.unknown(size="16x2", start=start,
                               backpack={"pin-map": pins, "backlight-active-low": low})
            with self.subTest(pins=pins, start=start):
                output = self.converse(kind="backpack")
                self.assertEqual(re.findall("Trying (.*)[.]", output), ["other_pcf8574"])
                self.assertEqual(self.saved()["map"], listed(pins))
                self.assertEqual(lcd.panel["backlight"], FULL)
                self.assertIn(f'parameters/pin_map}}="{listed(pins)}"', RULES.read_text())
                self.assertShowsText(16)
            self.tidy(lcd)

    def test_a_bad_joint_is_not_blamed_on_the_contrast(self):
        for lines in (0xf0, 0x10, 0x40):
            lcd = self.unknown()
            lcd.panel["stuck_high"] = lines
            output = self.converse(kind="backpack", status=1)
            self.assertIn(SILENT, output)
            self.assertNotIn("panel works", output)
            self.tidy(lcd)

    def test_a_panel_that_works_but_cannot_be_read_is(self):
        self.unknown()
        self.assertIn("the panel works, so turn the contrast knob",
                      self.converse(kind="backpack", read=False, status=1))

    def test_where_r_w_is_grounded_the_glass_is_asked(self):
        # The pin for R/W is E2 then, which a panel of one controller does not have.
        self.unknown(size="16x2", backpack={**BOARDS["mjkdz"]["backpack"], "second-enable": True})
        self.assertIn(SILENT, self.converse(kind="backpack"))
        self.assertEqual(self.saved()["board"], "mjkdz")

    def test_a_map_that_cannot_be_found_out_can_be_given(self):
        lcd = self.unknown(size="16x2", expander="mcp23008", backpack={"pin-map": ODD})
        self.assertIn("no module that I know fits", self.converse(kind="backpack", status=1))
        self.assertEqual((RULES.exists(), list(lcd.adapter.glob("*-00??"))), (False, []))
        for flags, answers in [([], {"DB4": listed(ODD)}), ([f"--map={listed(ODD)}"], {}),
                               (["--yes", "--board=other_mcp23008", f"--bus={lcd.i2c_bus}"], {})]:
            self.converse(*flags, kind="backpack", **answers)
            self.assertEqual([self.saved()[key] for key in ("board", "map")],
                             ["other_mcp23008", listed(ODD)])
            self.assertShowsText(16)

    def test_no_question_has_only_one_answer(self):
        self.unknown(size="20x4")
        self.converse(kind="backpack", has="2004")
        self.assertEqual([question.split("?")[0].split(' "')[0] for question in self.questions], [
            "Which kind of module is it", "How many columns and rows has it",
            "Is the display at 0x27, and may I write to it", "Is the backlight on", "Can you read",
            "Is there a + in each corner", "Which ROM is it",
            "Save that, in place of what setup saved before",
            "May someone use the display without sudo"])
        self.unknown()
        self.converse(kind="backpack", leave_after=3, bus="i2c-999", status=1)
        self.assertIn("Which bus", self.questions[2])


class Booting(OwnerCase):
    def boot(self, wiring):
        """Come up with the node that the saved lines make, and with no other driver's help."""
        node = Overlay(BUILD / "overlays/textlcd-i2c.dtbo",
                       (ROOT / "boot/firmware/config.txt").read_text()).node("lcd")
        props = dict.fromkeys(["leds", "backlight-chip", "controller", *wiring.get("backpack", {})])
        for name, value in node.items():
            is_text = re.match("compatible|controller|.*-(chip|rom|message)", name)
            props[name] = (True if not value else value[:-1] if is_text else
                           struct.unpack(f">{len(value) // 4}I", value))
        lcd = self.display(**wiring, props=props)
        self.panel = lcd.panel
        return lcd

    def test_every_board_has_its_text_and_the_leds_that_were_tried(self):
        def state():
            leds = kernel.BUSES.parent.glob("class/leds/lcd*")
            return {led.name: kernel.get(led / "max_brightness") for led in leds}, [
                self.panel[light] for light in ("backlight", "red", "green", "blue")]

        self.be_a_pi()
        others = {"other_pcf8574": {"size": "16x2", "backpack": {"pin-map": ODD}},
                  "other_mcp23008": {**BOARDS["widehk"], "backpack": {"pin-map": ODD}}}
        for name, wiring in {**BOARDS, **others}.items():
            wiring = {**wiring, "bus": "i2c"}
            flags = ["--yes", f"--board={name}", f"--size={wiring['size']}",
                     *[f"--map={listed(ODD)}"] * (name in others)]
            with self.subTest(name):
                lcd = self.unknown(**wiring)
                self.converse(*flags, f"--bus={lcd.i2c_bus}", "--no-save")
                tried = state()
                self.tidy(lcd)
                self.converse(*flags, f"--address={lcd.wiring.address:#x}")
                with self.boot(wiring):
                    self.assertShowsText(lcd.wiring.columns)
                    self.assertEqual(state(), tried)

    def test_the_message_is_offered_and_shows_as_it_was_typed(self):
        self.be_a_pi()
        lcd = self.unknown(size="16x2")
        self.label_the_header(lcd)
        self.converse(kind="backpack", boot="Hi, 5% #1=a:b")
        self.tidy(lcd)
        lcd = self.boot(BOARDS["pcf8574"])
        lcd.sync()
        self.assertGlass(lcd, "Hi, 5% #1=a:b")

    def test_a_rule_says_that_it_cannot_have_one(self):
        self.unknown()
        self.assertIn("message is left out", self.converse("--message=Hi", kind="backpack"))
        self.assertNotIn("message", RULES.read_text())
