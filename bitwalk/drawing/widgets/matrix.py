"""Rows of symbols that can change places, perhaps beside the order that they started in."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from math import ceil

from bitwalk.drawing.shapes import Band, Box, Label, Line, Place, Rect, Role, Shape
from bitwalk.drawing.text import ADVANCE, SMALL, text_width
from bitwalk.drawing.widgets.base import Cell, Drawing, Extent, Widget, clamp

LEAST, GOOD, SCROLLING, MOST = 21, 30, 40, 58
"""The size of a cell. It gets no larger than the third while some are out of sight."""

MOST_SHOWN = 12
"""Rows on a screen, where they have to scroll."""

FEWEST_COLUMNS, ENOUGH_COLUMNS = 5, 8
"""Of a block. Its cells are as small as can be until it has enough."""

MOST_IN_BLOCKS = 52
BETWEEN = 10
"""Blocks of rows that stand side by side are so far apart."""

MOST_BOXED = 8
"""In a larger matrix only lit cells have outlines, and a row is one band. Hundreds of boxes are
hard to read across, and slow to move."""

SPACEABLE = re.compile(r"[!-~␣…↵⇥]")
"""Symbols that stay in their order and their columns when they are set as one line."""

MOST_WHOLE = 40
MARK = "← text"


@dataclass
class Matrix(Widget):
    """`rows` are ids, numbered from `first`, of `size` rows and columns in the end.

    `cell` gives the one of an id and a column. If they have been `moved`, a wide screen also has
    them in order of id, with a line to where each has gone. The row `marked` is pointed out.
    With `all_rows`, they go in blocks side by side sooner than scroll, and show fewer columns.
    """

    rows: Sequence[int]
    size: int
    cell: Callable[[int, int], Cell]
    text_columns: int = 1
    first: int = 0
    focus: int = 0
    moved: bool = False
    marked: int | None = None
    all_rows: bool = False

    def _font(self, cell: float) -> float:
        return max(int(cell * (0.5 if self.size <= MOST_BOXED else 0.7)), SMALL)

    def _wide(self, cell: float) -> float:
        """In a large matrix, columns are as far apart as symbols with a space between."""
        advance = ADVANCE * self._font(cell)
        usual = cell if self.size <= MOST_BOXED else 2 * advance
        return max(usual, self.text_columns * advance + 6)

    @property
    def _margins(self) -> tuple[float, float]:
        return text_width(str(self.size), SMALL) + 8, text_width(MARK, SMALL) + 6

    def whole_width(self) -> float:
        return min(self.size, MOST_WHOLE) * self._wide(GOOD) + sum(self._margins)

    def height(self, width: float, *, whole: bool) -> float:
        return min(self.size, MOST_WHOLE if whole else MOST_SHOWN) * (
            44 if self.size < 10 else GOOD
        )

    def least_height(self, width: float) -> float:
        return min(self.size, 5) * LEAST

    def _columns(self, across: int) -> list[int | None]:
        """None stands for those that are left out."""
        size = max(self.size, 1)
        return [*range(size)] if size <= across else [*range(across - 2), None, size - 1]

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        if self.all_rows and height < self.size * LEAST:
            return self._in_blocks(width, height) or self._in_one(width, height, place)
        return self._in_one(width, height, place)

    def _in_blocks(self, width: float, height: float) -> Drawing | None:
        blocks = ceil(self.size / max(int(height / LEAST), 1))
        down, left = ceil(self.size / blocks), self._margins[0]
        pitch, cell = (width + BETWEEN) / blocks, min(int(height / down), GOOD - 4)
        if (pitch - BETWEEN - left) / self._wide(cell) < ENOUGH_COLUMNS:
            cell = LEAST
        across = int((pitch - BETWEEN - left) / self._wide(cell))
        if across < FEWEST_COLUMNS or self.size > MOST_IN_BLOCKS:
            return None
        columns, rows = self._columns(across), range(len(self.rows))
        origin = Rect(left, (height - down * cell) / 2, self._wide(cell), cell)
        drawing = Drawing([], "; ".join(self._said(row, columns) for row in rows))
        for row in rows:
            rect = origin.moved(row // down * pitch, row % down * cell)
            drawing.shapes += self._row(row, columns, rect, is_roomy=False)
        return drawing

    def _in_one(self, width: float, height: float, place: Place) -> Drawing:
        size, (left, right) = max(self.size, 1), self._margins
        is_roomy = width - left - right >= size * self._wide(LEAST)
        room = width - left - right * is_roomy
        aspect = self._wide(MOST) / MOST if self.text_columns == 1 else 1
        cell = clamp(int(min(height, room / aspect) / size), LEAST, MOST)
        if size * cell > min(height, room / aspect):
            largest = min(int(room / aspect / size), SCROLLING) if is_roomy else SCROLLING
            cell = clamp(int(min(height, room) / MOST_SHOWN), LEAST, largest)
        pair = min(cell, int((width - 90 - left - right) / (2 * size * aspect)))
        is_pair = pair >= max(GOOD, 0.7 * cell) and self._wide(pair) <= pair
        cell = pair if is_pair else cell
        most = MOST_WHOLE if is_roomy or min(size, MOST_WHOLE) * cell <= height else MOST_SHOWN
        down = clamp(int(height / cell), 1, most)
        columns = self._columns(clamp(int(room / self._wide(cell)), 3, most))
        top = clamp(place[0] if place else self.focus - down // 2, 0, len(self.rows) - down)
        shown = range(top, min(top + down, len(self.rows)))
        span = len(columns) * self._wide(cell)
        origin = Rect(
            left + (room - span) / 2, (height - min(size, down) * cell) / 2, self._wide(cell), cell
        )
        drawing = Drawing([], "; ".join(self._said(row, columns) for row in shown))
        if is_pair:
            was = origin._replace(x=max((width - 2 * span - left - right - 170) / 2, 0))
            origin = (
                was._replace(x=width - was.x - span - right) if self.moved else was.moved(left, 0)
            )
            drawing.shapes += self._before(was, origin.x - left) if self.moved else ()
        for slot, row in enumerate(shown):
            drawing.shapes += self._row(
                row, columns, origin.moved(0, slot * cell), is_roomy=is_roomy
            )
        if len(shown) < len(self.rows):
            drawing.extent = Extent(top, len(shown), len(self.rows), 3)
        return drawing

    def _said(self, row: int, columns: Sequence[int | None]) -> str:
        return "".join("…" if at is None else self.cell(self.rows[row], at).text for at in columns)

    def _cells(
        self, key: str, cells: Sequence[tuple[object, Cell]], first: Rect
    ) -> Iterator[Shape]:
        """A row, of cells with their names."""
        font, radius = self._font(first.height), min(first.height / 8, 6)
        inner = Rect(first.x + 1, first.y + 1, first.width - 2, first.height - 2)
        boxes = [
            Box(f"{key}/{name}", own, cell.text, cell.role, font, radius, origin=cell.origin)
            for slot, (name, cell) in enumerate(cells)
            for own in [inner.moved(slot * first.width, 0)]
        ]
        if self.size <= MOST_BOXED:
            yield from (box.labels[0] if box.key.endswith("/gap") else box for box in boxes)
            return
        whole = inner._replace(width=len(cells) * first.width - 2)
        is_lit = boxes[-1].role.active and boxes[-1].role is boxes[0].role
        yield Band(f"{key}/band", whole, boxes[0].role if is_lit else Role.DONE, radius)
        if is_lit:
            boxes[:-1] = [replace(box, role=Role.PLAIN) for box in boxes[:-1]]
        # What gets lit is a row's start or its last symbol, so the rest can be one steady label.
        rest = [*takewhile(self._is_spaceable, reversed(boxes[:-1]))][::-1]
        if rest:
            x, y = rest[-1].rect.centre
            text, end = " ".join(box.text for box in rest), x + ADVANCE * font / 2
            yield Label(f"{key}/rest", end, y, text, rest[0].role, font, "end")
        for box in [*boxes[: len(boxes) - 1 - len(rest)], boxes[-1]]:
            yield from [box] if box.role.active else box.labels

    def _is_spaceable(self, box: Box) -> bool:
        is_narrow = self.text_columns == 1 and SPACEABLE.fullmatch(box.text) is not None
        return is_narrow and not box.role.active

    def _row(
        self, row: int, columns: Sequence[int | None], rect: Rect, *, is_roomy: bool
    ) -> Iterator[Shape]:
        id, y, number = self.rows[row], rect.centre[1], self.first + row
        role = Role.NEW if row == self.marked else Role.DONE
        yield Label(
            f"index:{number}", rect.x - 6, y, str(number), role, anchor="end", bold=role.active
        )
        cells = [
            ("gap", Cell("…", Role.DONE)) if at is None else (at, self.cell(id, at))
            for at in columns
        ]
        yield from self._cells(f"row:{id}", cells, rect)
        if row == self.marked and is_roomy:
            x = rect.x + len(columns) * rect.width + 5
            yield Label("marked", x, y, MARK, role, anchor="start", bold=True)

    def _before(self, rect: Rect, right: float) -> Iterator[Shape]:
        left = rect.x + self.size * rect.width + 4
        for row, id in enumerate(self.rows):
            y = rect.centre[1] + id * rect.height
            to = rect.centre[1] + row * rect.height
            middle = (left + right) / 2
            role = Role.MATCH if self.cell(id, 0).role.active else Role.DONE
            yield Line(
                f"was:{id}/edge",
                ((left, y), (middle, y), (middle, to), (right, to)),
                role,
                curved=True,
            )
            cells = [(at, Cell(self.cell(id, at).text, Role.DONE)) for at in range(self.size)]
            yield from self._cells(f"was:{id}", cells, rect.moved(0, id * rect.height))
