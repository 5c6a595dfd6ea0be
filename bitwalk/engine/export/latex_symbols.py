"""Text as LaTeX, drawn with the fonts that every installation has and with no package loaded.

The macros that are named here are defined in `latex.py`.
"""

import re
import unicodedata
from functools import lru_cache

ASCII = {
    **{sign: "\\" + sign for sign in "&%#"},
    **{sign: f"\\symbol{{{ord(sign)}}}" for sign in '\\{}_^~<>|"$'},
    # A bracket or a star could be taken for an argument of the row before, and the rest for
    # ligatures.
    **{sign: f"{{{sign}}}" for sign in "[*-,"},
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
}

_MATHS = {
    **dict(zip("×−÷≤≥≠", ["\\times", "-", "\\div", "\\leq", "\\geq", "\\neq"], strict=True)),
    "≈": r"\approx",
    **{sign: f"_{digit}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "↵": r"\hookleftarrow",
    "⇥": r"\rightarrow\!\!|",
    "‹": r"\langle",
    "›": r"\rangle",
    "∞": r"\infty",
    "●": r"\bullet",
    "←": r"\leftarrow",
    "→": r"\rightarrow",
    "↑": r"\uparrow",
    "↓": r"\downarrow",
    "ς": r"\varsigma",
    "λ": r"\lambda",
    "Λ": r"\Lambda",
    "ο": "o",
    **{c: "\\" + unicodedata.name(c).split()[-1].lower() for c in "αβγδεζηθικμνξπρστυφχψω"},
    **{c: "\\" + unicodedata.name(c).split()[-1].title() for c in "ΓΔΘΞΠΣΥΦΨΩ"},
    **{c: rf"\mathrm{{{a}}}" for c, a in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
}

# Where each letter is in the AMS's font wncyr10. The usual Cyrillic fonts are a separate install.
_CYRILLIC = {
    **{letter: slot for slot, letter in enumerate("ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя")},
    **{letter: slot for slot, letter in enumerate("АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ", 65)},
    **{letter: slot for slot, letter in enumerate("абцдефгхијклмнопчрстувщшыз", 97)},
    **dict(zip("ѢѣЬЪ№ьъ", (35, 43, 94, 95, 125, 126, 127), strict=True)),
}
_CYRILLIC_ACCENTED = {
    "Ї": (32, 4),
    "ї": (32, 61),
    "Ў": (36, 85),
    "ў": (36, 117),
    "Ѓ": (38, 71),
    "ѓ": (38, 103),
    "Ќ": (38, 75),
    "ќ": (38, 107),
}

DRAWINGS = {
    "␣": r"\symbol{32}",
    "…": r"\textrm{\ldots}",
    **{sign: f"${maths}$" for sign, maths in _MATHS.items()},
    **{
        sign: rf"\usefont{{U}}{{msa}}{{m}}{{n}}\symbol{{{slot}}}"
        for sign, slot in {"□": 3, "■": 4, "◆": 7}.items()
    },
    **{letter: rf"\bitwalkcyrillic\char{slot}" for letter, slot in _CYRILLIC.items()},
    **{
        letter: rf"\bitwalkcyrillic\accent{accent}\char{slot}"
        for letter, (accent, slot) in _CYRILLIC_ACCENTED.items()
    },
}

_KNOWN_TO_LATEX = re.compile(r"(?![\xadĦħĸĿŀŉŦŧſ])[¡-žȘ-ț–—‘’‚“”„†‡•‰‱※€₡₤₦₩₫₱℃™◦♪]")
"""What LaTeX draws by itself once the font's encoding is T1."""

_ACCENTS = {
    "\N{COMBINING GRAVE ACCENT}": "`",
    "\N{COMBINING ACUTE ACCENT}": "'",
    "\N{COMBINING CIRCUMFLEX ACCENT}": "^",
    "\N{COMBINING TILDE}": "~",
    "\N{COMBINING MACRON}": "=",
    "\N{COMBINING BREVE}": "u",
    "\N{COMBINING DOT ABOVE}": ".",
    "\N{COMBINING DIAERESIS}": '"',
    "\N{COMBINING RING ABOVE}": "r",
    "\N{COMBINING CARON}": "v",
    "\N{COMBINING DOT BELOW}": "d",
    "\N{COMBINING MACRON BELOW}": "b",
}

LONG_WORD, PIECE = 7, 4
CODE_POINT_COLUMNS = 10


@lru_cache(maxsize=8192)
def drawing(symbol: str) -> str | None:
    """How to draw a symbol beyond ASCII, if it can be drawn."""
    if symbol in DRAWINGS:
        return DRAWINGS[symbol]
    if _KNOWN_TO_LATEX.match(symbol):
        return rf"\bitwalklatin{{{symbol}}}"
    match list(unicodedata.normalize("NFD", symbol)):
        case [letter, accent] if letter.isascii() and accent in _ACCENTS:
            dotless = "\\" * (letter in "ij" and _ACCENTS[accent] not in "db")
            return rf"\bitwalklatin{{\{_ACCENTS[accent]}{{{dotless}{letter}}}}}"
    return None


def code_point(symbol: str) -> str:
    return f"{ord(symbol):04X}"


def columns(text: str) -> float:
    """About how wide it is at most, in characters of the typewriter font."""
    if text.isascii():
        return len(text)
    return sum(1 if s.isascii() else 2 if drawing(s) else CODE_POINT_COLUMNS for s in text)


def escaped(text: str) -> str:
    return "".join(ASCII.get(s, s) if s.isascii() else _beyond_ascii(s) for s in text)


def breakable(text: str) -> str:
    """Escaped, with places where a word that is too long for its column can be broken."""

    def word(letters: str) -> str:
        if len(letters) <= LONG_WORD:
            return escaped(letters)
        pieces = (letters[at : at + PIECE] for at in range(0, len(letters), PIECE))
        return r"\|".join(map(escaped, pieces))

    return " ".join(map(word, text.split(" ")))


def _beyond_ascii(symbol: str) -> str:
    return rf"\bitwalkchar{{{code_point(symbol)}}}{{{symbol}}}"
