"""Rows of symbols that can change places, perhaps beside the order that they started in."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from bitwalk.drawing.shapes import Band, Box, Label, Line, Place, Rect, Role, Shape
from bitwalk.drawing.text import ADVANCE, SMALL, text_width
from bitwalk.drawing.widgets.base import Cell, Drawing, Extent, Widget, clamp

LEAST, GOOD, MOST = 21, 30, 58
"""The size of a cell."""

MOST_SHOWN = 12
"""Rows, or columns, on a screen."""

MOST_BOXED = 8
"""In a larger matrix only lit cells have outlines, and a row is one band. Hundreds of boxes are
hard to read across, and slow to move."""

MOST_WHOLE = 40
MARK = "← text"


@dataclass
class Matrix(Widget):
    """`rows` are ids, numbered from `first`, of `size` rows and columns in the end.

    `cell` gives the one of an id and a column. If they have been `moved`, a wide screen also has
    them in order of id, with a line to where each has gone. The row `marked` is pointed out.
    """

    rows: Sequence[int]
    size: int
    cell: Callable[[int, int], Cell]
    text_columns: int = 1
    first: int = 0
    focus: int = 0
    moved: bool = False
    marked: int | None = None

    def _wide(self, cell: float) -> float:
        return max(cell, self.text_columns * ADVANCE * max(cell * 0.5, SMALL) + 6)

    @property
    def _margins(self) -> tuple[float, float]:
        return text_width(str(self.size), SMALL) + 8, text_width(MARK, SMALL) + 6

    def whole_width(self) -> float:
        return min(self.size, MOST_WHOLE) * self._wide(GOOD) + sum(self._margins)

    def height(self, width: float, *, whole: bool) -> float:
        return min(self.size, MOST_WHOLE if whole else 12) * (44 if self.size < 10 else GOOD)

    def least_height(self, width: float) -> float:
        return min(self.size, 5) * LEAST

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        size, (left, right) = max(self.size, 1), self._margins
        is_roomy = width - left - right >= size * self._wide(LEAST)
        room = width - left - right * is_roomy
        cell = clamp(int(min(height / size, room / size)), LEAST, MOST)
        if size * cell > min(height, room):
            cell = clamp(int(min(height, room) / MOST_SHOWN), LEAST, 40)
        pair = min(cell, int((width - 90 - left - right) / (2 * size)))
        is_pair = pair >= max(GOOD, 0.7 * cell) and self._wide(pair) == pair
        cell = pair if is_pair else cell
        most = MOST_WHOLE if min(size, MOST_WHOLE) * cell <= height else MOST_SHOWN
        across, down = (
            clamp(int(room / self._wide(cell)), 3, most),
            clamp(int(height / cell), 1, most),
        )
        columns: list[int | None] = (
            [*range(size)] if size <= across else [*range(across - 2), None, size - 1]
        )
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

    def _cell(self, key: str, cell: Cell, rect: Rect) -> Shape:
        inner = Rect(rect.x + 1, rect.y + 1, rect.width - 2, rect.height - 2)
        is_small = self.size <= MOST_BOXED
        font = max(int(rect.height * (0.5 if is_small else 0.62)), SMALL)
        radius = min(rect.height / 8, 6)
        box = Box(key, inner, cell.text, cell.role, font, radius, origin=cell.origin)
        return box if is_small or cell.role.active or not cell.text else box.labels[0]

    def _band(self, key: str, first: Rect, cells: int) -> Iterator[Shape]:
        if self.size > MOST_BOXED:
            rect = Rect(first.x + 1, first.y + 1, cells * first.width - 2, first.height - 2)
            yield Band(f"{key}/band", rect, Role.DONE, min(first.height / 8, 6))

    def _row(
        self, row: int, columns: Sequence[int | None], rect: Rect, *, is_roomy: bool
    ) -> Iterator[Shape]:
        id, y, number = self.rows[row], rect.centre[1], self.first + row
        role = Role.NEW if row == self.marked else Role.DONE
        yield Label(
            f"index:{number}", rect.x - 6, y, str(number), role, anchor="end", bold=role.active
        )
        yield from self._band(f"row:{id}", rect, len(columns))
        for slot, at in enumerate(columns):
            own = rect.moved(slot * rect.width, 0)
            if at is None:
                yield Label(f"row:{id}/gap", *own.centre, "…")
            else:
                yield self._cell(f"row:{id}/{at}", self.cell(id, at), own)
        if row == self.marked and is_roomy:
            x = rect.x + len(columns) * rect.width + 5
            yield Label("marked", x, y, MARK, role, anchor="start", bold=True)

    def _before(self, rect: Rect, right: float) -> Iterator[Shape]:
        left = rect.x + self.size * rect.width + 4
        for row, id in enumerate(self.rows):
            y, to, middle = (
                rect.centre[1] + id * rect.height,
                rect.centre[1] + row * rect.height,
                (left + right) / 2,
            )
            role = Role.MATCH if self.cell(id, 0).role.active else Role.DONE
            yield Line(
                f"was:{id}/edge",
                ((left, y), (middle, y), (middle, to), (right, to)),
                role,
                curved=True,
            )
            yield from self._band(f"was:{id}", rect.moved(0, id * rect.height), self.size)
            for at in range(self.size):
                own = rect.moved(at * rect.width, id * rect.height)
                yield self._cell(f"was:{id}/{at}", Cell(self.cell(id, at).text, Role.DONE), own)
