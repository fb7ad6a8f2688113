# SPDX-License-Identifier: GPL-2.0
"""Real translated messages on the glass, judged as a native reader would; and steadiness."""

import gettext
import random
import unicodedata

from harness import BUILD
from harness.font import TextCase, read_glass
from harness.reader import passes

CHECKERS = False

LATIN = "ca cs da de es et fi fr hr hu it lt nl pl pt ro sk sv tr".split()
OTHERS = "ru uk be bg sr mk el".split()


def messages(language, count):
    found = set()
    for path in (BUILD / "locale" / language).glob("LC_MESSAGES/*.mo"):
        with open(path, "rb") as file:
            for source, text in gettext.GNUTranslations(file)._catalog.items():
                text = unicodedata.normalize("NFC", text.strip())
                if 40 <= len(text) <= 80 and text.isprintable() and text != source:
                    found.add(text)
    return random.Random(language).sample(sorted(found), min(count, len(found)))


class Readable(TextCase):
    def check(self, rom, languages, count, least):
        """Each message replaces the last, so that the slots have a history."""
        lcd = self.display(bus=8, rom=rom)
        for language in languages:
            texts, bad, strict = messages(language, count), [], 0
            for text in texts:
                lcd.write("\f" + text)
                glass = "".join(read_glass(lcd))
                text = [character for character in text if not unicodedata.combining(character)]
                strict += all(passes(*pair, False, language) for pair in zip(text, glass))
                if not all(passes(*pair, True, language) for pair in zip(text, glass)):
                    bad.append(("".join(text), glass))
            share = 1 - len(bad) / len(texts)
            print(f"readable: {rom} {language} {share:.1%} of {len(texts)}; "
                  f"{strict / len(texts):.1%} without rough shapes")
            with self.subTest(rom=rom, language=language):
                self.assertGreater(len(texts), 40)
                self.assertGreaterEqual(share, least, bad[:3])

    def test_greek_and_cyrillic_on_a00(self):
        self.check("a00", OTHERS, 500, 0.95)

    def test_greek_and_cyrillic_on_a02(self):
        self.check("a02", OTHERS, 500, 0.95)

    def test_greek_and_cyrillic_on_the_other_roms(self):
        for rom in ("cyrillic", "st7066-0b", "ascii"):
            self.check(rom, OTHERS, 200, 0.95)

    def test_kazakh_which_has_nine_more_letters(self):
        for rom in ("a00", "a02"):
            self.check(rom, ["kk"], 500, 0.9)

    def test_latin(self):
        self.check("a00", LATIN, 100, 1)

    def test_the_judge_refuses_transliteration(self):
        self.assertEqual(list(map(passes, "вопросйё", "voppocue")), [0, 1, 0, 1, 1, 1, 0, 1])
        self.assertFalse(passes("ё", "e", language="be"))


class Choice(TextCase):
    def test_without_slots_a_letter_is_its_capital_or_its_shape(self):
        for rom, shown in [("a00", "Bonpoc KMHT 36bur nvw αεnouw"),
                           ("a02", "BoПpoc KMHT ЗБbИΓ nvω αεnóuω")]:
            with self.display("40x2", rom=rom) as lcd:
                lcd.write("".join(f"\x1b[LG{slot}1f;" for slot in range(8)))
                lcd.write("вопрос кмнт збьиг ηνω άέήόύώ")
                self.assertGlass(lcd, shown)

    def test_letters_without_a_stand_in_come_first_then_those_with_most_cells(self):
        lcd = self.display("40x2")
        lcd.write("вкмнт пп иии джлфцч")
        self.assertReads(lcd, "BKMHT пп иии джлфцч")
        lcd.write("\fвкмнт пп иии джлфцчш")
        self.assertReads(lcd, "BKMHT nn иии джлфцчш")

    def test_yo_gives_way_to_a_letter_that_has_no_fair_stand_in(self):
        lcd = self.display("40x2")
        lcd.write("ёёЁ жлфцщыя")
        self.assertReads(lcd, "ëëë жлфцщыя")
        lcd.write(" д")
        self.assertReads(lcd, "eeE жлфцщыя д")

    def test_both_cases_share_a_slot_if_they_must(self):
        lcd = self.display("40x2")
        lcd.write("дД жЖ лЛ фФ цЦ чЧ шШ яЯ")
        self.assertReads(lcd, "дд жж лл фф цц чч шш яя")

    def test_a_greek_accent_goes_before_the_letter(self):
        lcd = self.display("40x2")
        lcd.write("ήήη γδλξψ ττ ωω")
        self.assertReads(lcd, "ηηη γδλξψ ττ ωω")

    def changes_of_the_first_row(self, lcd, rows):
        """Put each row below the first. Return how often the looks of that one changed."""
        looks = [lcd.panel.dots()[0]]
        for row in rows:
            lcd["line1"] = row
            self.assertTrue(all(map(passes, row, read_glass(lcd)[1])), row)
            looks.append(lcd.panel.dots()[0])
        return sum(a != b for a, b in zip(looks, looks[1:]))

    def test_a_clock_does_not_make_other_letters_flip(self):
        lcd = self.display("20x2")
        lcd.write("Температура в кабине\nВторник 12:00")
        rows = [f"Вторник 12:{minute:02}" for minute in range(60)]
        self.assertEqual(self.changes_of_the_first_row(lcd, rows), 0)

    def test_a_scrolling_title_takes_the_slots_it_needs_once_and_keeps_them(self):
        lcd = self.display("20x2")
        lcd.write("Интернет: пазл в ванне"[:20])
        title = "Юрий Шевчук - Что такое осень, ммм нннн кккк, это небо. "
        lap = [(2 * title)[start:start + 20] for start in range(len(title))]
        self.assertLessEqual(self.changes_of_the_first_row(lcd, lap), 4)
        self.assertEqual(self.changes_of_the_first_row(lcd, 2 * lap), 0)
