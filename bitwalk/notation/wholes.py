"""A list of whole numbers from 0 up, with spaces, commas or line ends between them."""

import re
from itertools import islice

from bitwalk.errors import InputError, Span, TooLargeError, mention
from bitwalk.notation.listing import painted
from bitwalk.notation.numbering import find_numbering

_ITEM = re.compile(r"[^\s\u200b\ufeff,;|()\[\]{}]++")
_GROUPED = re.compile(r"(?<![0-9,])[1-9][0-9]{0,2}(?:,[0-9]{3})++(?![0-9,])")
_SPACED_CELL = re.compile(
    r"(?<![^;\t\n])[1-9][0-9]{0,2}(?:[ \xa0\u2009\u202f][0-9]{3})++(?![^;\t\r\n])"
)
_LABEL = re.compile(r"(?<![0-9])[0-9]++\)")
_MARKED_LABEL = re.compile(r"[(\[][0-9]++[)\]](?=[ \t]*+[0-9])|#[0-9]++")


def unnumbered(text: str) -> str:
    """With spaces in place of a list's numbering."""
    return painted(text, find_numbering(text, "number"))


def whole_span(text: str, index: int) -> Span | None:
    return next((item.span() for item in islice(_ITEM.finditer(text), index, None)), None)


def refuse_spaced_thousands(text: str) -> None:
    """Among numbers that semicolons or tabs part, the space of `1 200` may be inside one."""
    has_cells = (";" in text or "\t" in text) and not any(map(str.isalpha, set(text)))
    if has_cells and (grouped := _SPACED_CELL.search(text)):
        raise _one_or_several(grouped)


def _one_or_several(grouped: re.Match[str]) -> InputError:
    groups = re.findall("[0-9]+", grouped[0])
    between = " " if "," in grouped[0] else ", "
    return InputError(
        f"{mention(grouped[0])} could be {mention(''.join(groups))} or "
        f"{mention(between.join(groups))}; write the one that you mean.",
        span=grouped.span(),
    )


def read_wholes(text: str, most: int, most_bits: int) -> list[int]:
    if "," in text and (grouped := _GROUPED.search(text)):
        raise _one_or_several(grouped)
    refuse_spaced_thousands(text)
    has_signs = any(sign in text for sign in ")]#")
    if has_signs and (label := _LABEL.search(text.partition("(")[0]) or _MARKED_LABEL.search(text)):
        raise InputError(
            f"{mention(label[0])} could number an item or be one; write the numbers bare.",
            span=label.span(),
        )
    if len(items := _ITEM.findall(text)) > most:
        raise TooLargeError(f"This takes up to {most:,} numbers, not {len(items):,}.")
    for item in dict.fromkeys(items):
        cause = "is not a whole number from 0 up"
        if item.isascii() and item.isdigit():
            if len(item) <= most_bits and int(item).bit_length() <= most_bits:
                continue
            cause = f"has more than {most_bits} bits"
        at = items.index(item)
        raise InputError(f"Number {at + 1:,}, {mention(item)}, {cause}.", span=whole_span(text, at))
    return list(map(int, items))
