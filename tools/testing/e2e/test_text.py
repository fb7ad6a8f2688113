# SPDX-License-Identifier: GPL-2.0
"""Characters: encodings, ROM codes, the font, look-alikes and the glyph slots."""

import codecs
import random
import unicodedata

from harness.font import FONT, SLOTS, TextCase, read_glass, recognise
from harness.reader import passes

CHECKERS = False

BOX = bytes.fromhex("1f1111151111111f")
ACCENTED = "àáâãèéêëìíîïòóôõ"     # none is in A00
SMALL_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉"
ROMS = ("a00", "a02", "ascii", "cyrillic", "st7066-0b")
RAW = 0xf000


def span(first, last):
    return "".join(map(chr, range(first, last + 1)))


def plain(text):
    return "".join(unicodedata.normalize("NFD", character)[0] for character in text)


def define(slot):
    return f"\x1b[LG{slot}{BOX.hex()};"


def batches(items, size):
    return (items[start:start + size] for start in range(0, len(items), size))


def shown(lcd, items, at_once=8):
    """Return the character on the glass for each item, which must take one cell."""
    result = []
    for batch in batches(items, at_once):
        lcd.write("\f" + "".join(batch))
        glass = "".join(read_glass(lcd))
        assert not glass[len(batch):].strip(), (batch, glass)
        result += glass[:len(batch)]
    return result


# Different characters that may be drawn alike, beyond those that Unicode calls compatible.
ALIKE = """AАΑ BВΒ CС EЕΕ HНΗ IІΙӀ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥҮ ZΖ aа cс eе iі jј oоο pр
    sѕ vν xх yу ËЁ ëё ÏЇΪ ïїϊ ÐĐ кĸκ ГΓ ПΠ ФΦ ßβ θΘ Σ∑ Δ∆ ŞȘ şș ŢȚ ţț ·・ -‐‑− ↵↲⏎ ▶►⏵⏯
    ◀◄⏴ ♥❤ ✓✔✅ ✗✘❌
    ⍾🔔 °゜ﾟ\u309a ﾞ゛\u3099 ▉▊ ▋▌ ▎▏ ワヮ イヰ エヱ カヵ ケヶ 、ヽ εɛ ıι фφ óό íί ŸΫ ´΄ ÈЀ èѐ ħћ hһ
    ƏӘ əә ♫♬ ♪♩ ■⏹ ●⏺ ▲⏫ ▼⏬ →➡""".split()


def shape(character):
    """Return the same value for the characters that may share a cell's picture."""
    if "ぁ" <= character <= "ゖ" or character == "ゝ":
        character = unicodedata.lookup(unicodedata.name(character).replace("HIRAGANA", "KATAKANA"))
    compatible = unicodedata.normalize("NFKC", character)
    if character in "ªºſⁿ⁺⁻" + SMALL_DIGITS:
        compatible = character
    return next((group for group in ALIKE if character in group or compatible in [*group]),
                compatible)


class Repertoire(TextCase):
    def test_what_people_send(self):
        self.assertEach(self.display(), [
            ("21.5°C ü", ["21.5°C ü"]),
            ("C:\\temp ~ 5€", ["C:\\temp ~ 5€"]),
            ("Zażółć", ["Zażółć"]),
            ("Привет", ["Пpивeт"]),     # with the ROM's Latin p and e
            ("2 ℃, № 31 ✅ Việt", ["2 ℃, № 31 ✓ Viet"]),
            ("▁▂▃▄▅▆▇█", ["▁▂▃▄▅▆▇█"]),
            ("“it’s” – 漢😀!", ["\"it's\" - ??!"]),
        ])

    def test_a_glyph_is_the_picture_it_should_be(self):
        lcd = self.display()
        lcd.write("▁▂▃▄▅▆▇█\\")
        *bars, backslash = lcd.panel.dots()[0][:9]
        self.assertEqual(bars, [bytes(8 - n) + b"\x1f" * n for n in range(1, 9)])
        self.assertEqual(list(backslash), [16, 8, 8, 4, 2, 2, 1, 0])

    def test_every_promised_character_is_itself(self):
        promised = (span(0x20, 0x7e) + span(0xa0, 0x17f).replace("\xad", "") + span(0x410, 0x44f)
                    + "ЁёЄєІіЇїҐґ€←↑→↓" + span(0x2581, 0x258f) + "".join(FONT)
                    + span(0x391, 0x3a1) + span(0x3a3, 0x3ce) + "ΆΈΉΊΌΎΏΐ" + span(0x400, 0x45f)
                    + "ӘәҒғҚқҢңӨөҰұҮүҺһƏə" + SMALL_DIGITS + "♫⏸⏹⏭⚠☀☁⚡🔔🔒")
        for rom in ROMS:
            with self.subTest(rom), self.display("8x1", rom=rom) as lcd:
                pairs = zip(promised, shown(lcd, promised))
                self.assertEqual([(a, b) for a, b in pairs if shape(a) != shape(b)], [])

    def test_no_character_gets_the_rom_code_of_another(self):
        """With no slot free, what is not itself must be ASCII or a look-alike listed here."""
        close = {"º°", "ŐÖ", "őö", "ŰÜ", "űü", "•·", "•･", "⇐←", "⇒→", "『｢", "』｣",
                 *(block + "█" for block in span(0x2584, 0x258c) + "▓■")}
        everything = [character for character in span(0xa0, 0x52f) + span(0x2000, 0x27ff)
                      + span(0x3000, 0x30ff) + span(0xff00, 0xffef) + "千万円🔔"
                      if unicodedata.category(character) not in ("Mn", "Me", "Cf", "Cn")
                      and character not in span(0x1c4, 0x1cc) + "Ǳǲǳ"
                      and not {"\u3099", "\u309a"} & set(unicodedata.normalize("NFD", character))]
        # The codes that no character is given: 5x10 letters, and symbols that the charts dispute.
        unnamed = {"a00": b"\xe7\xe9\xea\xeb\xed\xf0\xf1\xf8\xf9", "a02": b"\xa0\xaf\xb4",
                   "cyrillic": b"", "st7066-0b": b"\xdb\xeb"}
        for rom in unnamed:
            with self.subTest(rom), self.display("40x4", bus=8, rom=rom) as lcd:
                lcd.write("".join(map(define, range(8))))
                names = shown(lcd, [chr(RAW + code) for code in range(0x10, 0x100)], 160)
                got = shown(lcd, everything, 160)
                self.assertEqual([a + b for a, b in zip(everything, got) if not b.isascii()
                                  and shape(a) != shape(b) and a + b not in close
                                  and not ("Ͱ" <= a <= "ԯ" and passes(a, b))], [])

                named = {name: code for code, name in enumerate(names, 0x10)
                         if name not in " ▯" and code not in unnamed[rom]}
                for batch in batches(list(named), 160):
                    lcd.write("\f" + "".join(batch))
                    self.assertEqual(list(b"".join(lcd.panel.codes())[:len(batch)]),
                                     [named[name] for name in batch])

    def test_letters_of_one_shape_spend_no_slot(self):
        self.assertEach(self.display(), [
            ("АВЕКМНОРСТХ аеорсухі\nΑΒΕΖΗΙΚΜΝΟΡΤΥΧ\n"
             "1\xa0k\u2126\u20095\u03bcF ß Ａ１\n" + ACCENTED[:8],
             ["ABEKMHOPCTX aeopcyxi", "ABEZHIKMNOPTYX", "1 kΩ 5µF β A1", ACCENTED[:8]])])

    def test_without_a_slot_a_letter_loses_its_accent(self):
        lcd = self.display("40x4")
        lcd.write("".join(map(define, range(8))))
        letters = [letter for letter in span(0xc0, 0x233) + span(0x1e00, 0x1eff)
                   if plain(letter).isascii() and letter not in "äöüñőű"]
        self.assertEqual("".join(shown(lcd, letters, 160)), plain(letters))
        lcd.write("\fбудильник ┌─┐│ ▁▄█ C:\\~ 5€ Győr")
        self.assertGlass(lcd, "6ygu^bHuK +-+| _██ C:/- 5E Györ")

    def test_without_a_slot_a_picture_is_no_letter(self):
        signs = [sign for sign in span(0x2190, 0x2bff) + span(0x1f300, 0x1f7ff)
                 if unicodedata.category(sign) == "So" and sign not in "▼╳⏬⬇"]
        for rom in ("a00", "ascii"):
            with self.subTest(rom), self.display("40x4", bus=8, rom=rom) as lcd:
                lcd.write("".join(map(define, range(8))))
                pairs = zip(signs, shown(lcd, signs, 160))
                self.assertEqual([a + b for a, b in pairs if b.isalnum()], [])

    def test_what_weather_services_send(self):
        self.assertEach(self.display(), [("🌑🌒🌓🌔🌕🌖🌗🌘", ["○☽🌓🌔●🌖🌗☾"]),
                                         ("✨⛄🌪\ufe0f🌚🌝", ["✨⛄🌪○●"])])

    def test_kana_of_both_widths(self):
        lcd = self.display("40x4")
        narrow = {unicodedata.normalize("NFKC", kana): kana for kana in span(0xff61, 0xff9f)}
        wide = [kana for kana in span(0x30a1, 0x30fc) + "。「」、" if plain(kana) in narrow]
        expected = "".join(narrow[part] for part in unicodedata.normalize("NFD", "".join(wide)))
        hiragana = "".join(chr(ord(kana) - 0x60) if "ァ" <= kana <= "ヶ" else kana for kana in wide)
        for text in (expected, "".join(wide), hiragana, unicodedata.normalize("NFD", hiragana)):
            lcd.write("\f" + text)
            # A00 is laid out as JIS X 0201, as are the single bytes of Shift JIS.
            self.assertEqual(b"".join(lcd.panel.codes()), expected.encode("shift_jis").ljust(160))

    def test_the_other_roms(self):
        for rom, text, codes in [("cyrillic", "Привет", "a8 70 b8 b3 65 bf"),
                                 ("st7066-0b", "21°C ä", "32 31 b2 43 20 84")]:
            with self.display("8x1", rom=rom) as lcd:
                lcd.write(text)
                self.assertEqual(lcd.panel.codes()[0][:6].hex(" "), codes)

    def test_ascii_is_right_on_every_rom(self):
        for rom in set(ROMS) - {"ascii"}:
            with self.display("8x1", rom="ascii", sim={"character-rom": rom}) as lcd:
                text = span(0x20, 0x7e) + "°äµ→█"
                self.assertEqual("".join(shown(lcd, text)), text)

    def test_emoji_flags_and_ligatures(self):
        self.assertEach(self.display(), [
            ("a👨\u200d👩\u200d👧b👍🏽c🧑🏿\u200d💻d", ["a?b?c?d"]),
            ("❤\ufe0f\u200d🔥☀\ufe0f☁1\ufe0f\u20e3", ["♥☀☁1"]),
            ("☀\u200dx\u200d☁", ["☀x☁"]),
            ("🇩🇪🇺🇦", ["DEUA"]),
            ("ﬁﬂoﬃce ǆ", ["fifloffice dž"]),
            ("Καλημέρα CO₂ ♫", ["Kαληµέρα CO₂ ♫"]),
        ])

    def test_raw_codes(self):
        lcd = self.display("40x4")
        for codes in batches(bytes(range(256)), 128):
            lcd.write("\f" + "".join(chr(RAW + code) for code in codes))
            self.assertEqual(b"".join(lcd.panel.codes()), codes.ljust(160))


class Encodings(TextCase):
    def test_one_text_saved_in_several_ways(self):
        text = "Café 21.5°C\nGröße: 5 €\nŠœur “Noël”\n"
        self.assertEach(self.display(), [
            (saved, ["Café 21.5°C", "Gröβe: 5 €", 'Šœur "Noël"']) for saved in [
                text, text.encode("utf-8-sig"), text.replace("\n", "\r\n"), text.encode("cp1252"),
                unicodedata.normalize("NFD", text), text.replace("\n", "\r\n").encode("cp1252"),
                unicodedata.normalize("NFD", text).replace("\n", "\r\n").encode("utf-8-sig")]])

    def test_every_windows_1252_byte(self):
        lcd = self.display("16x1")
        for batch in batches(bytes(range(0x80, 0x100)), 8):
            saved = b"".join(bytes([0x2e, byte]) for byte in batch)
            lcd.write("\f" + saved.decode("cp1252", "replace"))
            self.assertEach(lcd, [(saved, read_glass(lcd))])

    def test_what_is_not_utf8_is_windows_1252(self):
        self.assertEach(self.display("8x1"), [
            (b"\xc3\xa9\xe9\xc3\xa9", ["ééé"]),
            (b"\xc0\xaf", ["À¯"]),                  # overlong
            (b"\xe0\x80\xaf", ["à€¯"]),
            (b"\xed\xa1\x80", ["í¡€"]),             # a surrogate
            (b"\xf4\xa3\x80\x80", ["ô£€€"]),        # past U+10FFFF
            (b"\xe2\x80x", ["â€x"]),                # cut short
            (b"\xe9\x1b[Cx", ["é x"]),
            (b"\xff", ["ÿ"]),                       # half a UTF-16 mark
            (b"\xfeorn", ["þorn"]),
            (b"a\xff\xfe", ["aÿþ"]),
        ])

    def test_a_pending_byte_shows_at_close(self):
        lcd = self.display("8x1")
        with open(lcd.path, "wb", buffering=0) as file:
            file.write(b"caf\xe9")
            lcd.sync()
            self.assertReads(lcd, "caf")
        self.assertReads(lcd, "café")

    def test_utf16_in_either_order_however_it_is_cut(self):
        lcd = self.display("8x2")
        for mark, encoding in [(codecs.BOM_UTF16_LE, "utf-16-le"),
                               (codecs.BOM_UTF16_BE, "utf-16-be")]:
            saved = mark + "\f21°C 🔒\r\nЖ\u010a\x1b[Cx\r\n".encode(encoding)
            for size in (1, 2, 3, 5, 99):
                with open(lcd.path, "wb", buffering=0) as file:
                    for piece in batches(saved, size):
                        file.write(piece)
                self.assertReads(lcd, "21°C 🔒", "ЖĊ x")
            lcd["line1"] = mark + "Ċ row\r\n".encode(encoding)
            self.assertReads(lcd, "21°C 🔒", "Ċ row")

    def test_utf16_that_is_broken_or_joined(self):
        self.assertEach(self.display("8x1"), [
            (b"\xff\xfea\0b", ["a?"]),                      # cut short
            (b"\xff\xfe\x3d\xd8a\0\x12\xddb\0", ["?a?b"]),  # lone surrogates
            (b"\xff\xfea\0\xfe\xff\0b\xfe\xff\0c", ["abc"]),
        ])

    def test_every_letter_that_can_be_shown_composes(self):
        letters = [letter for letter in span(0xc0, 0x52f) if letter.isalpha()
                   and len(unicodedata.normalize("NFD", letter)) == 2
                   and unicodedata.is_normalized("NFC", letter)]
        lcd = self.display("8x1")
        showable = {letter: glass for letter, glass in zip(letters, shown(lcd, letters))
                    if glass != "?"}
        self.assertLessEqual(set("ÀÿĄžȘțЁЇЙўй"), set(showable))
        decomposed = [unicodedata.normalize("NFD", letter) for letter in showable]
        self.assertEqual(dict(zip(showable, shown(lcd, decomposed))), showable)

    def test_marks_take_no_cell(self):
        self.assertEach(self.display("8x2"), [
            ("1234567e\u0301x", ["1234567é", "x"]),
            ("\x1b[?7l1234567e\u0301", ["1234567é"]),
            ("e\x1b[1m\u0301", ["é"]),
            ("q\u0301e\u0302\u0301", ["qê"]),
            ("\u0301e\n\u0301e", ["e", "e"]),
            ("a\ufeffb\xadc\u200d\u200e♥\ufe0f", ["abc♥"]),
        ])


class Slots(TextCase):
    def test_the_ninth_glyph_is_plain_until_a_slot_frees(self):
        lcd = self.display()
        lcd.write(ACCENTED[:10] + "\nàà")
        self.assertReads(lcd, ACCENTED[:8] + "ii", "àà")
        lcd.write("\x1b[H--")
        self.assertReads(lcd, "--" + ACCENTED[2:9] + "i", "àà")
        lcd.write("\n--")
        self.assertReads(lcd, "--" + ACCENTED[2:10], "--")

    def test_a_glyph_on_screen_keeps_its_slot(self):
        lcd = self.display()
        lcd.write("\n" + ACCENTED[:8])
        lcd.write("\x1b[Hõ")
        self.assertReads(lcd, "o", ACCENTED[:8])

    def test_each_controller_has_eight(self):
        lcd = self.display("40x4")
        lcd.write(ACCENTED[:9] + "\n\n" + ACCENTED[8:])
        self.assertReads(lcd, ACCENTED[:8] + "i", "", ACCENTED[8:])

    def test_a_users_slot_is_never_taken(self):
        lcd = self.display()
        lcd.write(define(2) + ACCENTED[:8])
        self.assertReads(lcd, ACCENTED[:7] + "e")
        lcd.write(define(5) + "\n\2\5")
        self.assertEqual(lcd.panel.dots()[1][:2], [BOX, BOX])
        self.assertEqual(plain(read_glass(lcd)[0]).strip(), "aaaaeeee")
        self.assertEqual(len(set(read_glass(lcd)[0]) & set(ACCENTED)), 6)

    def test_bytes_0_to_7_show_only_defined_slots(self):
        self.assertEach(self.display(), [
            ("é<\0\1\2\3\4\5\6\7>", ["é<>"]),
            (define(0) + define(7) + "é<\0\1\2\3\4\5\6\7>", ["é<⓪⑦>"])])

    def test_a_glyph_defined_in_mid_line_works_on_every_row(self):
        for size in ("20x4", "40x4"):
            with self.subTest(size), self.display(size) as lcd:
                lcd.write("ab")
                lcd.write(define(3))
                lcd.write("\3cd" + "\n..\3" * 3)
                self.assertGlass(lcd, "ab③cd", "..③", "..③", "..③")
                self.assertEqual([row[2] for row in lcd.panel.dots()], [BOX] * 4)

    def test_no_cell_flashes_a_wrong_glyph(self):
        """A cell shows what it had, what it gets, or that without its accent."""
        letters = [letter for letter in FONT if plain(letter) != letter and letter < "Ő"]
        for size, bus in [("8x2", 4), ("8x4", 8), ("24x4", 4), ("8x2", "i2c")]:
            with self.subTest(size=size, bus=bus), self.display(size, bus=bus) as lcd:
                rng = random.Random(size)
                reused = 0
                for _ in range(25):
                    before = "".join(read_glass(lcd))
                    pool = rng.sample(letters, rng.randint(1, 9)) + rng.sample(before, 4)
                    text = rng.choices(pool, k=len(before))
                    glyph = define(rng.randrange(8)) if rng.random() < 0.3 else ""
                    lcd.panel.record()
                    lcd.write("\x1bc" + glyph + "".join(text))
                    frames = [sum(frame.cells, []) for frame in lcd.panel.history()]
                    for old, new, cells in zip(before, text, zip(*frames)):
                        states = {recognise(cell.text, cell.dots) for cell in set(cells)}
                        self.assertLessEqual(states, {old, new, plain(new)})
                    self.assertEqual(plain("".join(read_glass(lcd))), plain(text))
                    was = {cell.text: cell.dots for cell in frames[0] if cell.text in SLOTS}
                    reused += any(was.get(cell.text, cell.dots) != cell.dots for cell in frames[-1])
                self.assertGreater(reused, 10)


class Redrawing(TextCase):
    def test_changing_rom_redraws_the_same_text(self):
        lcd = self.display("8x2", rom="a02", props={"character-rom": "a00"})
        lcd.write("°ü\\éЖ←█")
        self.assertReads(lcd, "ßõ\\éЖ⌂ÿ")
        lcd["rom"] = "a02"
        self.assertReads(lcd, "°ü\\éЖ←█")
        self.assertEqual(lcd.panel.codes()[0][:6], b"\xb0\xfc\x5c\xe9\x82\x1b")
        lcd["rom"] = "a00"
        self.assertReads(lcd, "ßõ\\éЖ⌂ÿ")

    def test_changing_geometry_redraws_the_same_text(self):
        rows = ["first row, all of it", "sécond", "third", "fourth"]
        lcd = self.display("20x4")
        lcd.write("\n".join(rows))
        lcd["geometry"] = "16x2"
        self.assertReads(lcd, rows[0][:16], rows[1])
        lcd["geometry"] = "20x4"
        self.assertReads(lcd, *rows)

    def test_the_right_geometry_puts_misplaced_rows_right(self):
        lcd = self.display("16x4", props={"display-width-chars": 20})
        lcd.write("one\ntwo\nthrée\nfour")
        self.assertReads(lcd, "one", "two", "    thrée", "    four")
        lcd["geometry"] = "16x4"
        lcd.write("!")
        self.assertReads(lcd, "one", "two", "thrée", "four!")
