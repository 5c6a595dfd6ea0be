"""Tables that give each symbol a weight, a code or a code length."""

import json
import math
import re
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache
from itertools import islice
from string import ascii_lowercase
from typing import TypeVar

from bitwalk.errors import InputError, TooLargeError, mention
from bitwalk.notation.brackets import CLOSERS
from bitwalk.notation.cells import is_markdown, split_rows
from bitwalk.notation.columns import Noun
from bitwalk.notation.entries import Entry, Found
from bitwalk.notation.gaps import empty_cells
from bitwalk.notation.grids import read_grid
from bitwalk.notation.listing import Excerpt
from bitwalk.notation.numerals import read_number, starts_like_number, write_number
from bitwalk.notation.pairs import is_pairs, read_pairs
from bitwalk.notation.symbols import quote
from bitwalk.notation.totals import without_total

V = TypeVar("V")
W = TypeVar("W")

MAX_LENGTH = 64

MOST_ENTRIES = 20_000
_SPARE = 100
"""Headings, totals and the like, which can't be told from entries until they are read."""

# Adding fractions multiplies their denominators, so many modest weights can make a huge total.
_MAX_COMMON_DENOMINATOR = 10**600

# A table copied out of a Markdown page often brings its code fence along.
_FENCED = re.compile(r"\s*+```\w*+\r?\n(?P<table>.*)\n```\s*+", re.DOTALL)
_TWO_WAY_POINT = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_ROW = re.compile(r"^[^\n\r0-9]*+[0-9]", re.MULTILINE)
_PAIR = re.compile(r"[:=→>][ \"']*+\.?[0-9]")
_NUMBER = re.compile(r"(?<![^\s,;|(\[])[0-9][0-9./]*+(?:,[0-9]++(?![,0-9]))?")
_UNNAMED = "they had no names, so they were given some"


class Table(dict[str, V]):
    """Its `note` says how it was understood. If it is `unnamed`, its symbols were made up."""

    note = ""
    unnamed = False

    def beside(self, values: Mapping[str, W]) -> "Table[W]":
        table = Table(values)
        table.note, table.unnamed = self.note, self.unnamed
        return table


def read_weights(text: str) -> Table[Fraction]:
    """Exact weights, in the table's order: `50%` is 1/2, and `45k` is 45000."""
    weights = {}
    common_denominator = 1
    table = _read_table(text, "weight")
    if table and not is_pairs(Excerpt(text)):
        _refuse_two_way_points(table, text)
    for symbol, typed in table.items():
        subject = f"The weight of {mention(symbol)}"
        weight = read_number(typed, subject)
        if weight < 0:
            raise _fault(subject, typed, "is negative")
        common_denominator = math.lcm(common_denominator, weight.denominator)
        if common_denominator > _MAX_COMMON_DENOMINATOR:
            raise TooLargeError(
                f"The weights up to that of {mention(symbol)} have too many different "
                "denominators to add exactly; write them as decimals.",
                span=typed.span,
            )
        weights[symbol] = weight
    return table.beside(weights)


def _refuse_two_way_points(table: Mapping[str, Excerpt], text: str) -> None:
    """Points may part thousands beside semicolons, decimal commas or whole numbers."""
    pointed = {
        s: typed for s, typed in table.items() if "." in typed.text and "," not in typed.text
    }
    among_whole = any(typed.text.strip().isdigit() for typed in table.values())
    has_commas = any(re.search(",[0-9]*$", typed.text.strip()) for typed in table.values())
    is_doubtful = ";" in text or has_commas or (among_whole and ("\t" in text or "," not in text))
    two_way = (_TWO_WAY_POINT.fullmatch(typed.text.strip()) for typed in pointed.values())
    if is_doubtful and pointed and all(two_way):
        symbol, typed = next(iter(pointed.items()))
        number = typed.text.strip()
        cause = f"could be in thousands; write {number.replace('.', '')} or {number}0"
        raise _fault(f"The weight of {mention(symbol)}", typed, cause)


def read_codes(text: str, arity: int = 2) -> Table[str]:
    """Codes of so many kinds of digit, in the table's order. They need not be free of prefixes."""
    codes, table = {}, _read_table(text, "code")
    for symbol, typed in table.items():
        code = typed.text.strip()
        if not set(code) <= set("0123456789"[:arity]):
            digits = "0s and 1s" if arity == 2 else f"the digits 0 to {arity - 1}"
            raise _fault(f"The code of {mention(symbol)}", typed, f"is not made of {digits}")
        codes[symbol] = code
    return table.beside(codes)


def read_lengths(text: str) -> Table[int]:
    """Code lengths, in the table's order."""
    lengths, table = {}, _read_table(text, "length")
    for symbol, typed in table.items():
        subject = f"The length of {mention(symbol)}"
        length = read_number(typed, subject)
        if length.denominator != 1 or not 0 <= length <= MAX_LENGTH:
            raise _fault(subject, typed, f"is not a whole number from 0 to {MAX_LENGTH}")
        lengths[symbol] = int(length)
    return table.beside(lengths)


def write_table(table: Mapping[str, object]) -> str:
    """One line that the readers read back: `e:0 f:100 space:11`."""
    return " ".join(f"{_write_key(key)}:{_write_value(value)}" for key, value in table.items())


def write_weights(weights: Mapping[str, int | Fraction]) -> str:
    """As JSON, if the last entry would otherwise be read back as a total."""
    line = write_table(weights)
    if _entries_in(line) == len(weights):
        return line
    return json.dumps(
        {s: _write_value(weight) for s, weight in weights.items()}, ensure_ascii=False
    )


@lru_cache(maxsize=8)
def _entries_in(line: str) -> int:
    """A check writes the same table under each convention that it tries."""
    return len(read_weights(line))


def _write_key(symbol: str) -> str:
    return "space" if symbol == " " else quote(symbol)


def _write_value(value: object) -> str:
    return write_number(value) if isinstance(value, Fraction) else str(value)


def _read_table(text: str, noun: Noun) -> Table[Excerpt]:
    """Each symbol's value as it was typed. `noun` says what the values are."""
    _refuse_too_many(text)
    table = Table[Excerpt]()
    entries, remarks = _read_entries(Excerpt(text), noun)
    for place, entry in enumerate(entries, start=1):
        symbol = entry.symbol
        if not symbol:
            message = f"Entry {place} has no symbol; for a space, write the word “space”."
            raise InputError(message, span=(entry.key.start, entry.value.end))
        subject = f"Entry {place}, for {mention(symbol)},"
        if symbol in table:
            raise InputError(f"{subject} repeats an earlier symbol.", span=entry.key.span)
        if not entry.value.text.strip():
            raise InputError(f"{subject} has no {noun}.", span=entry.key.span)
        table[symbol] = entry.value
    table.unnamed = _UNNAMED in remarks
    if table:
        table.note = "; ".join([f"{len(table):,} symbol{'s' * (len(table) > 1)}", *remarks]) + "."
    return table


def _refuse_too_many(text: str) -> None:
    """Counting is far quicker than reading. An entry may have two numbers, and a row many."""

    def exceeds(pattern: re.Pattern[str], within: str, each: int = 1) -> bool:
        return any(islice(pattern.finditer(within), each * (MOST_ENTRIES + _SPARE), None))

    if (
        exceeds(_ROW, text)
        or exceeds(_PAIR, text)
        or exceeds(_NUMBER, text, 16)
        or exceeds(_NUMBER, max(text.splitlines(), key=len, default=""), 2)
    ):
        raise TooLargeError(f"A table takes {MOST_ENTRIES:,} symbols, and this has more.")


def _read_entries(source: Excerpt, noun: Noun) -> Found:
    if fenced := _FENCED.fullmatch(source.text):
        source = source.cut(*fenced.span("table"))
    if not source.strip().text:
        return Found([], [])
    if values := _values_alone(source):
        names = ascii_lowercase if len(values) <= 26 else [f"s{n + 1}" for n in range(len(values))]
        entries = [Entry(Excerpt(name, v.start), v) for name, v in zip(names, values, strict=False)]
        return Found(entries, [_UNNAMED, *filter(None, [empty_cells(source.text)])])
    if is_markdown(source) or not is_pairs(source):
        found = read_grid(source, noun)
    else:
        found = Found(read_pairs(source), [])
    return without_total(_right_way_round(found, noun), adds_up=noun == "weight")


def _values_alone(source: Excerpt) -> list[Excerpt]:
    """One row or one column of numbers, perhaps in brackets or under a heading."""
    whole = source.strip()
    whole = whole.inside() if CLOSERS.get(whole.text[0]) == whole.text[-1] else whole
    if not whole.strip().text or re.search("[:=>→]", whole.text):
        return []
    rows = [[cell for cell in row if cell.text.strip()] for row in split_rows(whole)]
    if (
        len(rows) > 2
        and len(rows[0]) == 1
        and len(rows[0][0].text) > 2
        and rows[0][0].text.isalpha()
    ):
        del rows[0]
    cells = [cell for row in rows for cell in row]
    is_a_line = len(rows) in (1, len(cells)) and len(cells) > 1
    return cells if is_a_line and all(starts_like_number(cell.text) for cell in cells) else []


def _right_way_round(found: Found, noun: Noun) -> Found:
    """In `00 → A` the value comes first. That shows where only the first of each could be one."""

    def is_value(cell: Excerpt) -> bool:
        text = cell.text.strip()
        return bool(re.fullmatch("[01]+", text) if noun == "code" else starts_like_number(text))

    entries = found.entries
    others = [entry.value for entry in entries if not is_value(entry.value)]
    if 2 * len(others) <= len(entries) or not all(
        is_value(e.key) and e.value.text for e in entries
    ):
        return found
    turned = [Entry(entry.value, entry.key) for entry in entries]
    return Found(turned, [*found.remarks, f"each {noun} stands before its symbol"])


def _fault(subject: str, typed: Excerpt, cause: str) -> InputError:
    return InputError(f"{subject}, {mention(typed.text)}, {cause}.", span=typed.span)
