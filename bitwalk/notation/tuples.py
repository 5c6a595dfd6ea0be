"""Tokens of one or two numbers and a symbol.

tuples   `(3,1,c)`
outside  `(3,1) c`, with the symbol after the brackets
rows     `3 1 c`, as in a table

Those in brackets may also be the last column of a worked table.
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
    MINUS,
    NOTHING,
    OPEN,
    WIDE_COMMAS,
    Field,
    Token,
    is_no_symbol,
    read_field,
    scan_tokens,
    without_list_brackets,
)
from bitwalk.notation.cells import Row, split_rows
from bitwalk.notation.entries import below_titles
from bitwalk.notation.listing import Excerpt, Listing, painted
from bitwalk.notation.pasted import LABEL
from bitwalk.notation.quotes import QUOTED
from bitwalk.notation.respelling import with_angles, with_commas, with_symbols_last
from bitwalk.notation.symbols import quote, read_symbol

END_MARKS = frozenset("?-–—−_$#∅εΛλ⊥")

_SYMBOL_FIRST_NOTE = "Each symbol is written first, but follows what its token copies."

_LABEL = re.compile(rf"{LABEL}(?=\s*+{OPEN})")
_FULL_STOP = re.compile(rf"(?<={CLOSE})\.\s*+\Z")
_STOP_AFTER_SYMBOL = re.compile(rf"(?<=[^\s,;])(?<![^A-Za-z]{CLOSE})\.\Z")
_NUMBER = rf"\s*+(?:{MINUS}?[0-9]{{1,18}}+|{NOTHING})\s*+"
_START = re.compile(rf"{OPEN}{_NUMBER}[,;]")
_ENDS_IN_HEADING = re.compile(r"\n\r?\n[^\W\d]{4}[^\d\n]*+\n\Z")
_PAIR = rf"{OPEN}{_NUMBER}[,;]{_NUMBER}{CLOSE}"
_STARTS_WITH_PAIR = re.compile(_PAIR)
_OUTSIDE = re.compile(
    rf"{_PAIR}(?:(?P<bare>[^\S\r\n]|,)(?={_PAIR})"
    rf"|[\s,]*+(?!{_PAIR})"
    rf"(?P<typed>{QUOTED}|[^\s,;](?:(?!{_PAIR})[^\s,;{WIDE_COMMAS}])*+)[{WIDE_COMMAS}]?)?{JOINER}"
)
_OFFSET, _LENGTH = r"(?:offset|dist|pos|back)[^\d\n]{0,40}?", r"len[^\d\n]{0,40}?"
_HEADINGS = re.compile(
    rf"[^\d\n]{{0,40}}?(?:(?P<length>{_LENGTH}){_OFFSET}|{_OFFSET}{_LENGTH})\n",
    re.IGNORECASE,
)

Numbered = tuple[tuple[int, ...], str]


class Reading(NamedTuple):
    """How tokens are meant."""

    words: bool = False
    """Whether a symbol may be long."""
    marks: bool = False
    """Whether the last symbol may be a sign for the end."""
    blank_is_empty: bool = True
    """Whether a last `(3,2, )` has no symbol, as `(3,2,)` never has."""
    rows: bool = True
    """Whether they may lack their brackets, or stand in a table."""
    turned: bool = False
    """Whether the length comes before the offset."""
    signed: bool = True
    """Whether an offset is a distance, which some courses print with a minus."""
    lone_pairs: bool = False
    """Whether any token may lack its symbol, and not only the last."""

    @property
    def match_fields(self) -> list[Field]:
        return [Field("an offset", self.signed), Field("a length")][:: -1 if self.turned else 1]


def read_triples(text: str, how: Reading) -> Listing[tuple[int, int, str]]:
    """`(offset,length,symbol)`, or turned, or as headings say. The last may lack a symbol."""
    # Where tokens have brackets, the headings are those of other columns.
    if (headings := _HEADINGS.match(text)) and not _START.search(text):
        how = how._replace(turned=bool(headings["length"]))
    read = _read(text, how.match_fields, how)
    triples = [(n[how.turned], n[not how.turned], symbol) for n, symbol in read.items]
    return Listing(triples, read.spans, read.note)


def read_phrases(text: str, how: Reading) -> Listing[tuple[int, str]]:
    """`(index,symbol)`. A last `(2,)` or `(2)` has no symbol, `""`."""
    read = _read(text, [Field("an index")], how)
    return Listing([(numbers[0], symbol) for numbers, symbol in read.items], read.spans, read.note)


def without_label(text: str) -> str:
    """With spaces in place of a label that stands before a bracket."""
    return painted(text, (label.span() for label in _LABEL.finditer(text)))


def without_full_stop(text: str) -> str:
    """For tokens whose symbols are in their brackets, so that it can't be one."""
    return _FULL_STOP.sub("", text)


def _read(text: str, fields: Sequence[Field], how: Reading) -> Listing[Numbered]:
    text = with_angles(text) if how.rows else text
    try:
        tokens = _read_on_page(text, fields, how)
    except InputError:
        if not how.rows:
            raise
        plain = with_commas(text)
        if (usual := with_symbols_last(plain, len(fields))) == text:
            raise
        try:
            read = _read_on_page(usual, fields, how)
        except InputError as fault:
            raise _as_typed(fault, usual, text) from None
        note = f"{read.note} {_SYMBOL_FIRST_NOTE * (usual != plain)}".strip()
        text, tokens = usual, Listing(read.items, read.spans, note)
    if how.marks and ends_in_mark(text, tokens.spans):
        tokens.items[-1] = tokens.items[-1][0], ""
    # Some courses send the end as a token of its own, which stands for nothing.
    if len(fields) == 2 and tokens.items[1:] and tokens.items[-1] == ((0, 0), ""):
        del tokens.items[-1], tokens.spans[-1]
    return tokens


def _as_typed(fault: InputError, respelled: str, text: str) -> InputError:
    """A fault that was found in the `respelled` text quotes the `text` itself."""
    found, typed = (mention(each[slice(*fault.span or (0, 0))]) for each in (respelled, text))
    return InputError(str(fault).replace(found, typed, 1), span=fault.span)


def _read_on_page(text: str, fields: Sequence[Field], how: Reading) -> Listing[Numbered]:
    try:
        return _read_any_form(without_label(text), fields, how)
    except InputError:
        if not how.rows or (column := _token_column(text)) == text:
            raise
        read = _read_any_form(column, fields, how)
        return Listing(read.items, read.spans, "Only the token at each line's end was read.")


def _read_any_form(text: str, fields: Sequence[Field], how: Reading) -> Listing[Numbered]:
    source = without_list_brackets(text)
    if len(fields) == 2 and _STARTS_WITH_PAIR.match(source.text):
        return _read_outside(source, fields, how)
    tuples = without_list_brackets(without_full_stop(text))
    return _read_rows(source, fields, how) or _read_tuples(tuples, fields, how)


def _token_column(text: str) -> str:
    """With spaces in place of any title, and of the numbering or the working on each line.

    That is only where every line has something before its one token: else it may be a slip.
    """
    if not (first := _START.search(text)):
        return text
    # Some PDFs are copied a column at a time, so that the tokens come last, under their heading.
    above, column = text[: first.start()], text[first.start() :].strip()
    if _ENDS_IN_HEADING.search(above[-50:]) and above.count("\n") > column.count("\n") + 2:
        return painted(text, [(0, first.start())])
    lines = below_titles(Excerpt(text), until=_START)
    spans = [(0, lines[0].start)] if lines else []
    for line in lines:
        starts = [start.start() for start in _START.finditer(line.text)]
        if len(lines) == 1 or len(starts) != 1 or not line.text[: starts[0]].strip():
            return painted(text, spans[:1])
        spans.append(line.cut(0, starts[0]).span)
    return painted(text, spans)


def ends_in_mark(text: str, spans: Sequence[tuple[int, int]]) -> str:
    """The last token's symbol, if it is a sign that could mean the end, and has no quotes."""
    typed = text[slice(*spans[-1])].rstrip(")]>}⟩ ,;\r\n")[-1:] if spans else ""
    return typed if typed in END_MARKS else ""


def shape_of(fields: Sequence[Field], *rest: str) -> str:
    """As an error shows a token: `(offset,length,symbol)`."""
    return f"({','.join([*(field.name.split()[1] for field in fields), *rest])})"


def _read_tuples(source: Excerpt, fields: Sequence[Field], how: Reading) -> Listing[Numbered]:
    tokens: Listing[Numbered] = Listing([], [])
    for token in scan_tokens(source, shape_of(fields, "symbol")):
        numbers, symbol = token.numbers(fields), ""
        if not token.closes():
            token.comma()
            symbol = token.symbol(blank_last_is_empty=how.blank_is_empty, words=how.words)
        if not (symbol or how.lone_pairs or token.is_last()):
            raise token.fault("has no symbol, which only the last token may lack")
        tokens.add((numbers, symbol), token.span)
    return tokens


def _read_outside(source: Excerpt, fields: Sequence[Field], how: Reading) -> Listing[Numbered]:
    if not how.words and _STOP_AFTER_SYMBOL.search(source.text[-3:]):
        source = source.cut(0, len(source.text) - 1)
    tokens: Listing[Numbered] = Listing([], [])
    at, shape = 0, shape_of(fields)
    while at < len(source.text):
        match, place = _OUTSIDE.match(source.text, at), len(tokens.items) + 1
        typed = source.cut(at, match.end() if match else at + 20).strip()
        symbol = _symbol(match["bare"] or match["typed"] or "", how) if match else None
        may_lack = how.lone_pairs or (match and match.end() == len(source.text))
        if not match or symbol is None or not (symbol or may_lack):
            cause = "is not two numbers and a symbol, as in (3,1,c) or (3,1) c"
            raise InputError(f"Token {place}, {mention(typed.text)}, {cause}.", span=typed.span)
        tokens.add((Token(source, at, place, shape).numbers(fields), symbol), typed.span)
        at = match.end()
    return tokens


def _symbol(typed: str, how: Reading) -> str | None:
    symbol = "" if is_no_symbol(typed, words=how.words) else read_symbol(typed)
    return symbol if how.words or len(symbol) <= 1 else None


def _read_rows(source: Excerpt, fields: Sequence[Field], how: Reading) -> Listing[Numbered] | None:
    """None unless it is a table. Headings, and a column that numbers the rows, are left out."""
    if not how.rows or re.match(OPEN, source.text) or not source.text.strip("01 \t\r\n,;|"):
        return None
    count, rows = len(fields), [[cell for cell in row if cell.text] for row in split_rows(source)]
    is_table = len(rows) > 1 and not re.search(rf"{OPEN}\s*+[0-9]", source.text)
    rows = [*dropwhile(lambda row: _is_heading(row, fields), rows)]
    if len(rows) == 1:
        rows = [rows[0][at : at + count + 1] for at in range(0, len(rows[0]), count + 1)]
    numbering = [row[0].text.rstrip(".") for row in rows]
    if rows and len(rows[0]) == count + 2 and numbering == [str(n + 1) for n in range(len(rows))]:
        rows = [row[1:] or row for row in rows]
    tokens: Listing[Numbered] = Listing([], [])
    for place, row in enumerate(rows, start=1):
        numbers, rest = _numbers_in(row, fields), row[count:]
        symbol = _symbol(rest[0].text, how) if len(rest) == 1 else None if rest else ""
        span, may_lack = (row[0].start, row[-1].end), 1 < place == len(rows)
        if numbers and symbol is not None and (symbol or may_lack):
            tokens.add((numbers, symbol), span)
        elif is_table:
            typed = mention(" ".join(cell.text for cell in row))
            wanted = "a number" if count == 1 else "two numbers"
            raise InputError(f"Row {place}, {typed}, is not {wanted} and a symbol.", span=span)
        else:
            return None
    return tokens if tokens.items else None


def _numbers_in(row: Row, fields: Sequence[Field]) -> tuple[int, ...]:
    """Those that open a row, or none unless all are there."""
    cells = zip(row, fields, strict=False)
    read = (read_field(cell.text, signed=field.signed) for cell, field in cells)
    numbers = tuple(number for number in read if number is not None)
    return numbers if len(numbers) == len(fields) else ()


def _is_heading(row: Row, fields: Sequence[Field]) -> bool:
    is_token = len(row) == len(fields) + 1 and _numbers_in(row, fields)
    return not (is_token or any(re.fullmatch("[0-9]{1,18}", cell.text) for cell in row))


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
