"""What a page has around a text, and a paste brings along: a label, quotes, a full stop.

Any of these may be symbols instead, so a caller must have some way to tell.
"""

import re
from typing import NamedTuple

from bitwalk.notation.brackets import END

SPACE_SIGNS = "␣⊔˽_·□"
"""What courses print where a space would not be seen."""

LABEL = r"\A\s*+[^\W\d_][\w ]{0,30}+(?:\([^\d()]{1,40}+\) ?)?[:=]"
"""`Output:`, `S =` or `Tokens (offset, length, next):`."""

ITS_LABEL, FULL_STOP, LINE_BREAKS = "its label", "its full stop", "its line breaks"
END_MARK = "its end mark"
_EXTRAS = {
    "the blank at its start": re.compile(r"\A\s++"),
    "the line break at its end": re.compile(r"(?<![\r\n])[\r\n]++\Z"),
    "the space at its end": re.compile(r"(?<![ \t])[ \t]++\Z"),
    ITS_LABEL: re.compile(rf"{LABEL}\s*+"),
    FULL_STOP: re.compile(r"\.\Z"),
    END_MARK: re.compile(rf"(?<![\s,])[\s,]*+{END}\Z"),
    "its quotes": re.compile(r"\A[\"'‘’“”„](?P<kept>.+)[\"'‘’“”]\Z", re.DOTALL),
    LINE_BREAKS: re.compile(r"\r?\n(?!\Z)"),
}


class Tidying(NamedTuple):
    text: str
    left_out: tuple[str, ...]


def tidyings(text: str) -> list[Tidying]:
    """The text without each choice of its extras. It comes first itself, with nothing left out."""
    found: dict[str, tuple[str, ...]] = {text: ()}
    for name, extra in _EXTRAS.items():
        for before, left_out in list(found.items()):
            after = extra.sub(r"\g<kept>" if extra.groups else "", before)
            found.setdefault(after, (*left_out, name))
    return [Tidying(*each) for each in found.items()]
