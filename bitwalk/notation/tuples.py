"""Tokens of one or two numbers and a symbol.

tuples   `(3,1,c)`
outside  `(3,1) c`, with the symbol after the brackets
rows     `3 1 c`, as in a table
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import dropwhile
from typing import NamedTuple

from bitwalk.errors import InputError, mention
from bitwalk.notation.brackets import (
    CLOSE,
    JOINER,
    NO_SYMBOL,
    OPEN,
    scan_tokens,
    without_list_brackets,
)
from bitwalk.notation.cells import split_rows
from bitwalk.notation.listing import Excerpt, Listing
from bitwalk.notation.quotes import QUOTED
from bitwalk.notation.symbols import quote, read_symbol

END_MARKS = frozenset("?-–—−_$#∅εΛλ⊥")

_LABEL = re.compile(rf"\A\s*+[^\W\d_][\w ]{{1,30}}+[:=](?=\s*+{OPEN})")
_FULL_STOP = re.compile(rf"(?<={CLOSE})\.\s*+\Z")
_NUMBER = re.compile("[0-9]{1,18}")
_PAIR = rf"{OPEN}\s*+([0-9]{{1,18}})\s*+[,;]\s*+([0-9]{{1,18}})\s*+{CLOSE}"
_STARTS_WITH_PAIR = re.compile(_PAIR)
_OUTSIDE = re.compile(
    rf"{_PAIR}(?:(?P<bare>[^\S\r\n]|,)(?={_PAIR})"
    rf"|[\s,]*+(?!{_PAIR})(?P<typed>{QUOTED}|(?:(?!{_PAIR})[^\s,;])++))?{JOINER}"
)
_OFFSET, _LENGTH = r"(?:offset|dist|pos|back)[^\d\n]{0,40}?", r"len[^\d\n]{0,40}?"
_HEADINGS = re.compile(
    rf"[^\d\n]{{0,40}}?(?:(?P<length>{_LENGTH}){_OFFSET}|{_OFFSET}{_LENGTH})\n",
    re.IGNORECASE,
)

Numbered = tuple[tuple[int, ...], str]


class Reading(NamedTuple):
    """How symbols are meant. With `words`, one may be long.

    With `marks`, the last may be a sign for the end. `(3,2,)` never has a symbol, and
    `blank_is_empty` says the same of a last `(3,2, )`.
    """

    words: bool = False
    marks: bool = False
    blank_is_empty: bool = True
    rows: bool = True


def read_triples(text: str, how: Reading, *, turned: bool = False) -> Listing[tuple[int, int, str]]:
    """`(offset,length,symbol)`, or `turned`, or as headings say. The last may lack a symbol."""
    if headings := _HEADINGS.match(text):
        turned = bool(headings["length"])
    names = ["an offset", "a length"][:: -1 if turned else 1]
    read = _read(text, names, how)
    return Listing([(n[turned], n[not turned], symbol) for n, symbol in read.items], read.spans)


def read_phrases(text: str, how: Reading) -> Listing[tuple[int, str]]:
    """`(index,symbol)`. A last `(2,)` or `(2)` has no symbol, `""`."""
    read = _read(text, ["an index"], how)
    return Listing([(numbers[0], symbol) for numbers, symbol in read.items], read.spans)


def _read(text: str, names: Sequence[str], how: Reading) -> Listing[Numbered]:
    unlabelled = _LABEL.sub(lambda label: " " * len(label[0]), text, 1)
    source = without_list_brackets(unlabelled)
    if len(names) == 2 and _STARTS_WITH_PAIR.match(source.text):
        tokens = _read_outside(source, how)
    else:
        # Only here can a closing full stop not be a symbol.
        tuples = without_list_brackets(_FULL_STOP.sub("", unlabelled))
        tokens = _read_rows(source, len(names), how) or _read_tuples(tuples, names, how)
    if how.marks and ends_in_mark(text, tokens.spans):
        tokens.items[-1] = tokens.items[-1][0], ""
    # Some courses send the end as a token of its own, which stands for nothing.
    if len(names) == 2 and tokens.items[1:] and tokens.items[-1] == ((0, 0), ""):
        del tokens.items[-1], tokens.spans[-1]
    return tokens


def ends_in_mark(text: str, spans: Sequence[tuple[int, int]]) -> str:
    """The last token's symbol, if it is a sign that could mean the end, and has no quotes."""
    typed = text[slice(*spans[-1])].rstrip(")]>}⟩ ,;\r\n")[-1:] if spans else ""
    return typed if typed in END_MARKS else ""


def _read_tuples(source: Excerpt, names: Sequence[str], how: Reading) -> Listing[Numbered]:
    tokens: Listing[Numbered] = Listing([], [])
    shape = f"({','.join(name.split()[1] for name in names)},symbol)"
    for token in scan_tokens(source, shape):
        numbers, symbol = [token.number(names[0])], ""
        for name in names[1:]:
            token.comma()
            numbers.append(token.number(name))
        if not token.closes():
            token.comma()
            symbol = token.symbol(blank_last_is_empty=how.blank_is_empty, words=how.words)
        if not symbol and not token.is_last():
            raise token.fault("has no symbol, which only the last token may lack")
        tokens.add((tuple(numbers), symbol), token.span)
    return tokens


def _read_outside(source: Excerpt, how: Reading) -> Listing[Numbered]:
    tokens: Listing[Numbered] = Listing([], [])
    at = 0
    while at < len(source.text):
        match = _OUTSIDE.match(source.text, at)
        typed = source.cut(at, match.end() if match else at + 20).strip()
        symbol = _symbol(match["bare"] or match["typed"] or "", how) if match else None
        if not match or symbol is None or not (symbol or match.end() == len(source.text)):
            place = len(tokens.items) + 1
            cause = "is not two numbers and a symbol, as in (3,1,c) or (3,1) c"
            raise InputError(f"Token {place}, {mention(typed.text)}, {cause}.", span=typed.span)
        tokens.add(((int(match[1]), int(match[2])), symbol), typed.span)
        at = match.end()
    return tokens


def _symbol(typed: str, how: Reading) -> str | None:
    symbol = "" if typed.lower() in NO_SYMBOL else read_symbol(typed)
    return symbol if how.words or len(symbol) <= 1 else None


def _read_rows(source: Excerpt, count: int, how: Reading) -> Listing[Numbered] | None:
    """None unless it is a table. Headings, and a column that numbers the rows, are left out."""
    if not how.rows or re.match(OPEN, source.text) or not source.text.strip("01 \t\r\n,;|"):
        return None
    rows = [[cell for cell in row if cell.text] for row in split_rows(source)]
    is_table = len(rows) > 1 and not re.search(rf"{OPEN}\s*+[0-9]", source.text)
    rows = [*dropwhile(lambda row: not any(_NUMBER.fullmatch(cell.text) for cell in row), rows)]
    if len(rows) == 1:
        rows = [rows[0][at : at + count + 1] for at in range(0, len(rows[0]), count + 1)]
    numbering = [row[0].text.rstrip(".") for row in rows]
    if rows and len(rows[0]) == count + 2 and numbering == [str(n + 1) for n in range(len(rows))]:
        rows = [row[1:] or row for row in rows]
    tokens: Listing[Numbered] = Listing([], [])
    for place, row in enumerate(rows, start=1):
        numbers, rest = [cell.text for cell in row[:count]], row[count:]
        symbol = _symbol(rest[0].text, how) if len(rest) == 1 else None if rest else ""
        span, may_lack = (row[0].start, row[-1].end), 1 < place == len(rows)
        has_numbers = len(numbers) == count and all(map(_NUMBER.fullmatch, numbers))
        if has_numbers and symbol is not None and (symbol or may_lack):
            tokens.add((tuple(map(int, numbers)), symbol), span)
        elif is_table:
            typed, wanted = (
                " ".join(cell.text for cell in row),
                ("a number", "two numbers")[count - 1],
            )
            raise InputError(
                f"Row {place}, {mention(typed)}, is not {wanted} and a symbol.", span=span
            )
        else:
            return None
    return tokens if tokens.items else None


@lru_cache(maxsize=4096)
def write_symbol(symbol: str) -> str:
    return quote(symbol) if symbol else ""


def write_tuples(
    tokens: Sequence[Sequence[int | str]],
    write: Callable[[str], str] = write_symbol,
    *,
    marks: bool = False,
) -> str:
    """Each token ends in its symbol. With `marks`, EOF ends, and a symbol like it is quoted."""
    numbers = "%d," * (len(tokens[0]) - 1) if tokens else ""
    written = [f"({numbers % tuple(token[:-1])}{write(str(token[-1]))})" for token in tokens]
    if marks and tokens and (last := write(str(tokens[-1][-1]))) in END_MARKS | {""}:
        written[-1] = written[-1].removesuffix(f"{last})") + (f"'{last}')" if last else "EOF)")
    return " ".join(written)
