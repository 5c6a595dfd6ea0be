"""An empty cell in a list of values. Readers pass over it, but a value may be missing there."""

import re
from collections.abc import Iterator
from itertools import islice

_MARKS = "\t|;,"
_BLANK_LINE = re.compile(r"\n[ \r]*+\n")
_EMPTY = re.compile(
    r"\A *+[,;](?=[ ,;]*+[0-9])"  # Before the first value.
    r"|(?<=[^\s,;|])(?:"
    r" *+(?P<mark>[,;\t|]) *+(?P=mark)(?=[ ,;\t|]*+\S)"  # Between two values of a row.
    r"|(?<=[0-9])[ ,;\t\r]*+\n"
    r"(?:(?=[ ,;\t\r]*+\n[\s,;]*+[0-9])"  # Between two of a column.
    r"|(?= *+[,;][ ,;]*+[0-9])))"  # At the start of a row.
)
_EMPTY_EDGE = re.compile(r"[,;\t|] *+\r?$|\n *+\t", re.MULTILINE)


def _short_rows(text: str) -> Iterator[int]:
    """The lines that have as many cells as the fullest row of their table, but fewer values.

    So it is no gap if a long list is wrapped after a comma, or if a whole column is blank.
    """
    if not _EMPTY_EDGE.search(text):
        return
    mark = next(mark for mark in _MARKS if mark in text)
    lines = text.split("\n")
    shapes = {line: _shape(line, mark) for line in set(lines)}
    most, width = max(shapes.values())
    if "\n" not in text.strip():
        # With no other row to go by, any list may end in one spare comma or the like.
        most = width - {"\t": 0, "|": 2}.get(mark, 1)
    for number, line in enumerate(lines, 1):
        values, cells = shapes[line]
        if 0 < values < most and cells == width:
            yield number


def _shape(line: str, mark: str) -> tuple[int, int]:
    """How many values a row has, and in how many cells."""
    cells = line.split(mark)
    return sum(bool(cell.strip()) for cell in cells), len(cells)


def empty_cells(text: str) -> str:
    """A clause for the note on how the list was understood, if it has any."""
    if not any(mark in text for mark in _MARKS) and not _BLANK_LINE.search(text):
        return ""
    lines = [text.count("\n", 0, gap.end()) + 1 for gap in islice(_EMPTY.finditer(text), 2)]
    lines += [line for line in islice(_short_rows(text), 2) if line not in lines]
    if not lines:
        return ""
    if len(lines) == 1:
        return f"an empty cell on line {lines[0]:,} was skipped"
    return f"empty cells were skipped, the first on line {min(lines):,}"


def empty_cells_note(text: str) -> str:
    """The same as a sentence."""
    clause = empty_cells(text)
    return clause and f"{clause.capitalize()}."
