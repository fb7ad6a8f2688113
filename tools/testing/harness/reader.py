# SPDX-License-Identifier: GPL-2.0
"""Whether a native reader would take what a cell shows for the character that was sent."""

import unicodedata

# What a reader of each script takes a foreign shape for. Model-labelled, with italic and
# handwritten forms last. Whatever is not here cannot be read.
SHAPES = {
    "CYRILLIC": """AА aа BВ CС cс EЕ eе HН IІ iі JЈ jј KК MМ OО oо PР pр SЅ sѕ TТ XХ xх yу YҮ hһ
        ËЁ ëё ÏЇ ïї ÈЀ èѐ ħћ ƏӘ əә ΓГ ΦФ θө ΘӨ 3з 6б bь uи Uи nп rг εє""",
    "GREEK": """AΑ BΒ EΕ ZΖ HΗ IΙ KΚ MΜ NΝ OΟ oο PΡ TΤ YΥ XΧ ГΓ ПΠ ФΦ фφ µμ ßβ кκ ıι óό íί ïϊ ÏΪ ŸΫ
        nη vν wω Wω iι kκ pρ uυ xχ""",
}
READ_AS = {script: {pair[0]: pair[1] for pair in pairs.split()}
           for script, pairs in SHAPES.items()}
# Shapes that are no other letter, but take some good will.
ROUGH = {"g": "д", "4": "ч", "w": "ш", "W": "ш"}


def bare(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0].casefold()


def passes(wanted: str, shown: str, rough: bool = True, language: str = "ru") -> bool:
    if shown == "?" or not wanted.isalpha():
        return shown != "?" or wanted in "?¿"
    script = unicodedata.name(wanted).split()[0]
    read = READ_AS.get(script, {}).get(shown, shown)
    if script == "CYRILLIC":
        read = ROUGH.get(shown, read) if rough else read
        # Marks make different letters here, but for the stress on и and е, and Russian's ё.
        plain = {"ѝ": "и", "ѐ": "е", "ё": "ё" if language == "be" else "е"}
        return read.lower() in (wanted.lower(), plain.get(wanted.lower()))
    if script == "GREEK":
        return bare(read) == bare(wanted)
    return bare(shown) == bare(wanted) or wanted + shown in "ßβ ıi łl ŁL đd ĐD ĐÐ øo ØO".split()
