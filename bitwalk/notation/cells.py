"""Cutting a pasted spreadsheet, CSV file or Markdown table into rows of cells."""

import re
from collections import Counter

from bitwalk.notation.entries import split_lines
from bitwalk.notation.listing import Excerpt
from bitwalk.notation.quotes import QUOTED

Row = list[Excerpt]

_CSV_QUOTED = r'"(?:[^"]|"")*+"'
_RULE = re.compile(r"[\s|:+]*+-[-\s|:+]*+")
_WRAPPED = re.compile(rf"{_CSV_QUOTED}|`[^`]++`|\*\*[^*]++\*\*")
_PARTING_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")
_SPACED_CELL = re.compile(rf"(?:{QUOTED})(?!\S)|\S++(?:(?<=[0-9]) %(?!\S))?")


def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    mark = re.escape(delimiter)
    bare = r"(?:\\\||[^|])*+" if delimiter == "|" else rf"[^{mark}]*+"
    # In `',5` or `',',5` only a single character can be between single quotes.
    quoted = rf"{_CSV_QUOTED}|['`\u2018\u2019]{mark}['`\u2019]"
    return re.compile(rf"(?:\A|{mark})(?P<cell> *+(?:{quoted}) *+(?={mark}|\Z)|{bare})")


_CELLS = {delimiter: _cell_pattern(delimiter) for delimiter in "\t|;,"}


def is_markdown(source: Excerpt) -> bool:
    return any("|" in line.text and _RULE.fullmatch(line.text) for line in split_lines(source))


def split_rows(source: Excerpt) -> list[Row]:
    """The rows that have something in them. Empty cells stay, to keep the columns in line."""
    lines = [line for line in split_lines(source) if not _is_rule(line.text)]
    # A symbol may itself be a comma or a semicolon, so the lines that hold values vote. Of
    # equal votes the lowest line wins, because titles and rows of symbols stand above values.
    voters = [line.text for line in lines if _has_digit(line.text)] or [source.text.strip()]
    votes = Counter(_likely_delimiter(line) for line in reversed(voters))
    delimiter = votes.most_common(1)[0][0]
    rows = [_split(line, delimiter) for line in lines]
    return [row for row in rows if any(cell.text.strip() for cell in row)]


def _is_rule(line: str) -> bool:
    """Whether a line is only drawn, like the one under a Markdown header."""
    return ("--" in line or "|" in line) and _RULE.fullmatch(line) is not None


def _has_digit(line: str) -> bool:
    return any(char.isdigit() for char in line)


def _likely_delimiter(line: str) -> str:
    if "\t" in line.lstrip("\t") or (line.startswith("\t") and " " not in line):
        return "\t"
    # The first character can only be a symbol.
    rest = line.strip()[1:]
    for delimiter in "|;":
        if delimiter in rest:
            return delimiter
    # In `a 0,5` the comma is a decimal comma.
    if _PARTING_COMMA.search(line.strip(), 1) or ("," in line and " " not in rest):
        return ","
    return " "


def _split(line: Excerpt, delimiter: str) -> Row:
    if delimiter == " ":
        words = line.strip()
        return [words.cut(*match.span()) for match in _SPACED_CELL.finditer(words.text)]
    cells = [line.cut(*match.span("cell")) for match in _CELLS[delimiter].finditer(line.text)]
    return [_content(cell, delimiter) for cell in cells]


def _content(cell: Excerpt, delimiter: str) -> Excerpt:
    """A cell without its padding, or the wrapping that CSV and Markdown put around it."""
    if cell.text == " " and delimiter != "|":
        return cell
    cell = cell.strip()
    if not _WRAPPED.fullmatch(cell.text):
        return cell
    if cell.text.startswith("**"):
        return cell.inside().inside()
    if cell.text.startswith('"'):
        return Excerpt(cell.inside().text.replace('""', '"'), cell.start + 1)
    return cell.inside()
