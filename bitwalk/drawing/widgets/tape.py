"""A row of cells that wraps, and follows the action when it is too long to show."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.shapes import Action, Box, Label, Place, Rect, Role, Shape
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide
from bitwalk.drawing.widgets.base import Cell, Drawing, Extent, Widget, clamp, describe

SIZES = ((44, 24), (40, 22), (36, 20), (32, 18), (28, 16), (25, 15))
"""A cell's height and its font size, from the largest to the smallest."""

GAP = 3
CAPTION = 20
NARROW = 400
MOST_ROWS = 40
FEWEST_CELLS = 4
"""However wide the cells are, a tape asks for the rows to show this many."""


class Ruling(NamedTuple):
    """Where the cells go: `per_row` of them, `pitch` apart, in rows `lead` apart."""

    height: float
    font: float
    pitch: float
    lead: float
    per_row: int

    def rect(self, slot: int) -> Rect:
        row, column = divmod(slot, self.per_row)
        return Rect(column * self.pitch, row * self.lead, self.pitch - GAP, self.height)

    def rows_for(self, count: int) -> int:
        return max(ceil(count / self.per_row), 1)

    def rows_in(self, height: float) -> int:
        return max(int((height + GAP + 0.01) / self.lead), 1)


def scroll(count: int, per_row: int, rows: int, focus: int, place: Place) -> range:
    """Which of `count` items to show: up to a little past the focus, or from `place`."""
    stride = per_row if rows > 1 else 1
    room = per_row * rows
    last_start = ceil((count - room) / stride)
    ahead = focus + max(per_row // 3, 1)
    start = place[0] // stride if place else ahead // stride - room // stride + 1
    first = clamp(start, 0, last_start) * stride
    return range(first, min(first + room, count))


@dataclass
class Tape(Widget):
    """`cells` so far, of `capacity` in the end. Texts and captions are so many columns at most."""

    key: str
    cells: Sequence[Cell]
    capacity: int
    focus: int = 0
    text_columns: int = 1
    caption_columns: int = 0
    rows: int = 2
    """The most rows that it asks for on a screen."""

    def _rulings(self, width: float) -> list[Ruling]:
        rulings = []
        for height, font in SIZES:
            text = self.text_columns * ADVANCE * font + font * 0.6
            caption = self.caption_columns * ADVANCE * SMALL + (
                10 if self.caption_columns > 3 else 0
            )
            pitch = min(max(height - 2, text, caption) + GAP, (width + GAP) / 2)
            lead = height + GAP + (CAPTION if self.caption_columns else 0)
            rulings.append(Ruling(height, font, pitch, lead, int((width + GAP + 0.01) / pitch)))
        return rulings

    def height(self, width: float, *, whole: bool) -> float:
        rulings = self._rulings(width)[1:]
        # On a phone, height is worth more than large cells.
        sizes = rulings if width < NARROW and not whole else rulings[:3]
        single = [ruling for ruling in sizes if ruling.per_row >= self.capacity]
        ruling = single[0] if single else rulings[2 if whole else 3]
        if not single and ruling.rows_for(self.capacity) > self.rows and not whole:
            # Smaller cells are worth it only if they let more be seen.
            ruling = next(r for r in rulings if r.per_row == rulings[-1].per_row)
        most = MOST_ROWS if whole else max(self.rows, ceil(FEWEST_CELLS / ruling.per_row))
        rows = min(ruling.rows_for(self.capacity), most)
        return rows * ruling.lead - GAP

    def least_height(self, width: float) -> float:
        return self._rulings(width)[-1].lead - GAP

    def ruling(self, width: float, height: float) -> Ruling:
        """The largest cells with which everything fits, or else those that show the most."""
        rulings = self._rulings(width)
        rulings = [r for r in rulings if r.lead - GAP <= height + 0.01] or rulings[-1:]
        return max(rulings, key=lambda r: min(r.per_row * r.rows_in(height), self.capacity))

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        ruling = self.ruling(width, height)
        rows, count = ruling.rows_in(height), len(self.cells)
        shown = scroll(count, ruling.per_row, rows, self.focus, place)
        cells = list(self.cells[shown.start : shown.stop])
        shapes: list[Shape] = []
        for slot, (index, cell) in enumerate(zip(shown, cells, strict=True)):
            rect = ruling.rect(slot)
            # The cell at a cut end makes way for a sign that there is more, if there are enough.
            if len(shown) > 4 and (index == shown.start > 0 or index + 1 == shown.stop < count):
                side = 1 if slot else -1
                action = Action.scroll(max(shown.start + side * (len(shown) - 2), 0))
                key = f"{self.key}:more{side}"
                shapes.append(
                    Box(key, rect, "…", Role.DONE, ruling.font, dashed=True, action=action)
                )
            else:
                shapes += self._cell(index, cell, rect, ruling.font)
        stride = ruling.per_row if rows > 1 else max(ruling.per_row // 4, 1)
        extent = Extent(shown.start, len(shown), count, stride) if len(shown) < count else None
        return Drawing(shapes, describe(cells), extent)

    def _cell(self, index: int, cell: Cell, rect: Rect, font: float) -> list[Shape]:
        shapes: list[Shape] = [cell_box(cell.key or f"{self.key}:{index}", cell, rect, font)]
        if cell.caption and self.caption_columns:
            caption = elide(cell.caption, columns_in(rect.width, SMALL))
            role = cell.role if cell.role.active else Role.DONE
            y = rect.bottom + CAPTION / 2 + 2
            shapes.append(Label(f"{self.key}:{index}/caption", rect.centre[0], y, caption, role))
        return shapes


def cell_box(key: str, cell: Cell, rect: Rect, font: float, radius: float = 6) -> Box:
    return Box(key, rect, cell.text, cell.role, font, radius, cell.dashed, cell.origin, cell.action)
