"""International Morse code (ITU-R M.1677-1), and what it costs with its gaps counted.

On the wire a dot is one unit of signal and a dash three. A gap is one unit inside a letter, three
after it and seven between words. Taking a unit as a bit makes a code that is free of prefixes.
"""

import re

from bitwalk.errors import InputError
from bitwalk.notation.listing import Listing
from bitwalk.notation.symbols import mention

_TABLE = """
A .-     B -...   C -.-.   D -..    E .      F ..-.   G --.    H ....   I ..     J .---
K -.-    L .-..   M --     N -.     O ---    P .--.   Q --.-   R .-.    S ...    T -
U ..-    V ...-   W .--    X -..-   Y -.--   Z --..   É ..-..
1 .----  2 ..---  3 ...--  4 ....-  5 .....  6 -....  7 --...  8 ---..  9 ----.  0 -----
. .-.-.- , --..-- : ---... ? ..--.. ' .----. - -....- / -..-.  ( -.--.  ) -.--.- " .-..-.
= -...-  + .-.-.  @ .--.-.
"""

LETTERS = dict(re.findall(r"(\S) +(\S+)", _TABLE))
SIGNS = {**LETTERS, " ": "/"}
TIMED = {
    **{
        s: "0".join("1" if c == "." else "111" for c in code) + "000" for s, code in LETTERS.items()
    },
    " ": "0000",
}
UPPER = str.maketrans({letter.lower(): letter for letter in LETTERS})

_PLAIN = str.maketrans(
    {**dict.fromkeys("·•∙", "."), **dict.fromkeys("_−–—", "-"), "|": "/", "…": "..."}
)


def read_signs(typed: str) -> Listing[str]:
    """Each group of dots and dashes, and `/` for each gap between words."""
    groups: Listing[str] = Listing([], [])
    for match in re.finditer(r"[/|]|[^\s/|]+", typed):
        group = match[0].translate(_PLAIN)
        if group.strip("./-"):
            raise InputError(
                f"Letter {len(groups.items) + 1:,}, {mention(match[0])}, is not dots and dashes.",
                span=match.span(),
            )
        groups.add(group, match.span())
    return groups
