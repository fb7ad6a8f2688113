# SPDX-License-Identifier: GPL-2.0
"""lcdctl setup writes to nothing, and takes nothing over, that the owner has not agreed to."""

from harness.boards import BOARDS
from owner import RULES, OwnerCase

CHECKERS = False
PACKAGES = ["passwd"]

NO_QUICK = {"smbus-only": True, "smbus-registers": True}


class OtherChips(OwnerCase):
    def test_a_chip_beside_a_controller_is_asked_about_first(self):
        for board, address, other in [
                ("grove_rgb_v4", "0x62", "SCD41"), ("grove_rgb_v5", "0x30", "MMC5603"),
                ("waveshare", "0x6b", "LSM6DS3"), ("waveshare_rgb", "0x60", "Motor HAT"),
                ("dfrobot_rgb_v2", "0x2d", "UPS HAT")]:
            lcd = self.unknown(**BOARDS[board])
            before = lcd.panel.counters()
            output = self.converse(kind="module", part=False)
            self.assertRegex(output, f"{other}.*\nIs {address} part of the display.*y/n")
            self.assertEqual(self.saved()["board"], "grove")
            self.assertEqual(lcd.panel.since(before)["backlight_changes"], 0)

            self.assertNotIn("part of", self.converse(f"--board={board}"))
            self.assertGreater(lcd.panel.since(before)["backlight_changes"], 0)
            self.tidy(lcd)

    def test_the_warning_is_always_printed_and_names_the_neighbours(self):
        for address, other in [(0x27, "relay"), (0x23, "BH1750"), (0x38, "AHT20"),
                               (0x3c, "SSD1306 or US2066")]:
            lcd = self.unknown(i2c={"backpack-address": address})
            for flags in (["--yes"], [f"--address={address:#x}"],
                          ["--yes", "--dry-run", f"--address={address:#x}"]):
                self.assertRegex(self.converse("--board=pcf8574", f"--bus={lcd.i2c_bus}", *flags),
                                 f"WARNING.*{address:#x}.*pins.*\n.*{other}")
            self.tidy(lcd)

    def test_no_byte_reaches_an_address_until_it_is_agreed(self):
        for adapter in ({}, NO_QUICK):
            lcd = self.unknown(i2c={"backpack-address": 0x3e, **adapter})
            before = lcd.panel.counters()
            for kind in ("backpack", "module"):
                self.assertIn("nothing was written",
                              self.converse(kind=kind, write=False, status=1))
            if adapter:
                self.converse("--yes", "--board=pcf8574", f"--bus={lcd.i2c_bus}", status=1)
            self.assertEqual((lcd.panel.since(before)["calls"], RULES.exists()), (0, False))

            self.converse(kind="backpack")
            self.assertEqual(self.saved()["address"], "0x3e")
            self.tidy(lcd)
            RULES.unlink()
