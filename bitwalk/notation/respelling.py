"""Tokens in rarer spellings, put into the usual one: `(0|0|a)`, `(0 0 a)` or `(a,0,0)`.

Brackets and commas may be full-width, too, and angle brackets garbled. Every token keeps its place
and its length, so that a span in the new text is one in the old.
"""

import re
from functools import cache

from bitwalk.notation.brackets import CLOSE, END, MINUS, NOTHING, OPEN, WIDE_COMMAS
from bitwalk.notation.quotes import QUOTED_ONE, QUOTES

SAMPLE = 2_000
"""Characters in which a spelling must show."""

_WIDE_OPENERS, _WIDE_CLOSERS = "\uff08\uff3b\uff1c\uff5b", "\uff09\uff3d\uff1e\uff5d"
_NARROW = dict(zip(_WIDE_OPENERS + _WIDE_CLOSERS, "([<{)]>}", strict=True))
_WIDE = re.compile(f"[{_WIDE_OPENERS}{_WIDE_CLOSERS}{WIDE_COMMAS}]")
_OPEN, _CLOSE = f"(?:{OPEN}|[{_WIDE_OPENERS}])", f"(?:{CLOSE}|[{_WIDE_CLOSERS}])"
_COMMA, _BAR, _SPACE = f"[,;{WIDE_COMMAS}]", r"[|\uff5c]", r"\s"
_NUMBER = re.compile(rf"{MINUS}?[0-9]++|{NOTHING}")
_WORD = rf"(?:(?!{_OPEN}|{_CLOSE}|{_COMMA}|{_BAR})\S){{2,40}}+"
_FIELD = rf"[{QUOTES}][^{QUOTES}]{{2,40}}+[{QUOTES}]|{QUOTED_ONE}|{END}|[Cc]\(.\)|{_WORD}|\S"
_SHORT = rf"(?:{MINUS}?[0-9]{{1,18}}+|{NOTHING})"
_LAST = rf"(?:{_SHORT}|{QUOTED_ONE}|{END}|C\(.\)|.)?"
_GARBLED = re.compile(rf"h((?:{_SHORT}, ?){{1,2}}{_LAST})i")
_UNGARBLED = re.compile(rf"{OPEN}\s*+{_SHORT}\s*+[,;]")


def with_angles(text: str) -> str:
    """In many of TeX's PDFs, ⟨ and ⟩ are copied as h and i."""
    is_garbled = _GARBLED.search(text, 0, SAMPLE) and not _UNGARBLED.search(text, 0, SAMPLE)
    return _GARBLED.sub(r"⟨\1⟩", text) if is_garbled else text


@cache
def _token(mark: str, field: str) -> re.Pattern[str]:
    """Its groups are two or three fields and the marks between them. The last may be blank."""
    further = rf"\s{{0,9}}?({mark})\s{{0,99}}+({field}|(?={_CLOSE}))"
    return re.compile(rf"{_OPEN}\s*+({field}){further}(?:{further})?\s*+{_CLOSE}")


def with_commas(text: str, field: str = _FIELD) -> str:
    """With plain brackets and commas. One mark holds throughout: the others may be symbols."""
    text, marks = with_angles(text), (_COMMA, _BAR, _SPACE)
    mark = max(marks, key=lambda mark: len(_token(mark, field).findall(text[:SAMPLE])))
    if mark == _COMMA and not _WIDE.search(text):
        return text
    return _token(mark, field).sub(_plain, text)


def with_plain_pairs(text: str) -> str:
    """The same for numbers in brackets alone, where all around them may be symbols."""
    return with_commas(text, _NUMBER.pattern)


def _plain(token: re.Match[str]) -> str:
    chars = list(token[0])
    for end in (0, -1):
        chars[end] = _NARROW.get(chars[end], chars[end])
    for mark in (2, 4):
        if token[mark]:
            chars[token.start(mark) - token.start()] = ","
    return "".join(chars)


def with_symbols_last(text: str, numbers: int) -> str:
    """Only if some token can't have its symbol last, and all before it can have theirs first."""
    pieces, done, is_shown = [], 0, False
    for token in _token(_COMMA, _FIELD).finditer(text):
        symbol, *rest = (field for field in token.groups()[::2] if field is not None)
        if len(rest) != numbers:
            continue
        if not is_shown and not all(map(_NUMBER.fullmatch, rest)):
            return text
        is_shown = is_shown or not _NUMBER.fullmatch(symbol)
        inside = ",".join([*rest, symbol]).rjust(len(token[0]) - 2)
        pieces += [text[done : token.start() + 1], inside]
        done = token.end() - 1
    return "".join([*pieces, text[done:]]) if is_shown else text
