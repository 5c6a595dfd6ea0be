"""A row of cells that wraps, and follows the action when it is too long to show."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.shapes import Action, Box, Label, Place, Rect, Role
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide
from bitwalk.drawing.widgets.base import Cell, Drawing, Extent, Motion, Widget, clamp, describe

SIZES = (
    *((72, 40), (62, 34), (52, 28), (44, 24)),
    *((40, 22), (36, 20), (32, 18), (28, 16), (25, 15)),
)
"""A cell's height and its font size, from the largest to the smallest."""

USUAL = 40
"""The height of the largest cells that a tape asks for. Given more room, it grows."""

GAP = 3
CAPTION = 20
MOST_ROWS = 40
FEWEST_CELLS = 4
"""However wide the cells are, a tape asks for the rows to show this many."""


class Ruling(NamedTuple):
    """Where the cells go: `per_row` of them, `pitch` apart, with captions or without."""

    height: float
    font: float
    pitch: float
    per_row: int
    captioned: bool

    @property
    def lead(self) -> float:
        return self.height + GAP + CAPTION * self.captioned

    def rect(self, slot: int) -> Rect:
        row, column = divmod(slot, self.per_row)
        return Rect(column * self.pitch, row * self.lead, self.pitch - GAP, self.height)

    def rows_for(self, count: int) -> int:
        return max(ceil(count / self.per_row), 1)

    def rows_in(self, height: float) -> int:
        return max(int((height + GAP + 0.01) / self.lead), 1)


@lru_cache(maxsize=256)
def _rulings(
    width: float, capacity: int, text_columns: int, caption_columns: int, *, needs_captions: bool
) -> Sequence[Ruling]:
    """From the most to the least generous. Fitting one scene asks for them many times over."""
    captions = caption_columns * ADVANCE * SMALL + (8 if caption_columns > 3 else 0)
    ways = [True] * bool(captions) + [False] * (not captions or not needs_captions)
    rulings = []
    for captioned in ways:
        for height, font in SIZES:
            text = (text_columns * ADVANCE + 0.6) * font
            pitch = min(max(height - 2, text, captions * captioned) + GAP, (width + GAP) / 2)
            per_row = int((width + GAP + 0.01) / pitch)
            pitch = (width + GAP) / per_row if per_row <= capacity else pitch
            rulings.append(Ruling(height, font, pitch, per_row, captioned))
    return tuple(rulings)


def scroll(count: int, per_row: int, rows: int, lit: range, place: Place) -> range:
    """Which of `count` items to show: those that are `lit` and a few more, or from `place`."""
    stride = per_row if rows > 1 else 1
    room = per_row * rows
    last_start = ceil((count - room) / stride)
    start = (lit.stop - 1 + max(per_row // 3, 1)) // stride - room // stride + 1
    # The item at either end may have to make way for a sign that there is more.
    start = clamp((lit.start - 1) // stride, lit.stop // stride - room // stride + 1, start)
    first = clamp(place[0] // stride if place else start, 0, last_start) * stride
    if not place and first >= max(lit.start, 1) and len(lit) + 2 <= room:
        first = max(lit.start - 1, 0)  # What is lit fits only if the rows start elsewhere.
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
    needs_captions: bool = True
    """If not, it has them only where they hide no cell."""
    least_rows: int = 1

    def _rulings(self, width: float) -> Sequence[Ruling]:
        columns = self.text_columns, self.caption_columns
        return _rulings(width, self.capacity, *columns, needs_captions=self.needs_captions)

    def height(self, width: float, *, whole: bool) -> float:
        usual = [ruling for ruling in self._rulings(width) if ruling.height <= USUAL]
        if whole and usual[-1].per_row < self.capacity:
            usual = usual[:3]
        fewest = max(self.rows, ceil(FEWEST_CELLS / usual[-1].per_row))
        most = MOST_ROWS if whole else fewest
        ruling = min(usual, key=lambda ruling: ruling.rows_for(self.capacity))
        if ruling.rows_for(self.capacity) > most:
            ruling = max(usual, key=lambda ruling: ruling.per_row)
        return min(ruling.rows_for(self.capacity), most) * ruling.lead - GAP

    def least_height(self, width: float) -> float:
        ruling = self._rulings(width)[-1]
        return min(ruling.rows_for(self.capacity), self.least_rows) * ruling.lead - GAP

    def opened(self) -> "Tape":
        return replace(self, rows=8, least_rows=3)

    def unabridged(self) -> "Tape":
        return replace(self, rows=MOST_ROWS, least_rows=MOST_ROWS)

    def used_height(self, width: float, height: float) -> float:
        ruling = self.ruling(width, height)
        return min(ruling.rows_in(height), ruling.rows_for(self.capacity)) * ruling.lead - GAP

    def ruling(self, width: float, height: float) -> Ruling:
        """The largest cells with which everything fits, or else those that show the most."""
        rulings = self._rulings(width)
        rulings = [r for r in rulings if r.lead - GAP <= height + 0.01] or rulings[-1:]
        # A word reads better whole than a little larger.
        unbroken = [r for r in rulings if r.height > USUAL and r.per_row >= self.capacity]
        rulings = (
            unbroken if unbroken and unbroken[0].captioned == rulings[0].captioned else rulings
        )
        return max(rulings, key=lambda r: min(r.per_row * r.rows_in(height), self.capacity))

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        ruling = self.ruling(width, height)
        rows, count = min(ruling.rows_in(height), ruling.rows_for(self.capacity)), len(self.cells)
        room = rows * ruling.per_row
        lit = lit_near(self.cells, self.focus, room) if count > room else range(1)
        shown = scroll(count, ruling.per_row, rows, lit, place)
        top = max(height + GAP - rows * ruling.lead, 0) / 2
        # A short tape that has a whole stage to itself stands in the middle.
        left = max(width + GAP - self.capacity * ruling.pitch, 0) / 2 if top > ruling.height else 0
        cells = list(self.cells[shown.start : shown.stop])
        drawing = Drawing([], describe(cells))
        for slot, (index, cell) in enumerate(zip(shown, cells, strict=True)):
            rect = ruling.rect(slot).moved(left, top)
            # The cell at a cut end makes way for a sign that there is more, if there are enough.
            if len(shown) > 5 and (index == shown.start > 0 or index + 1 == shown.stop < count):
                side = 1 if slot else -1
                action = Action.scroll(max(shown.start + side * (len(shown) - 2), 0))
                key, role = f"{self.key}:more{side}", cell.role if cell.role.active else Role.DONE
                drawing.shapes.append(
                    Box(key, rect, "…", role, ruling.font, dashed=True, action=action)
                )
            else:
                own = cell if ruling.captioned or not cell.caption else replace(cell, caption="")
                add_cell(drawing, cell.key or f"{self.key}:{index}", own, rect, ruling.font)
        if len(shown) < count:
            stride = ruling.per_row if rows > 1 else max(ruling.per_row // 4, 1)
            drawing.extent = Extent(shown.start, len(shown), count, stride)
        return drawing


def lit_near(cells: Sequence[Cell], focus: int, most: int) -> range:
    """The focus, and the lit cells next to it."""
    start = stop = clamp(focus, 0, len(cells) - 1)
    while start > max(focus - most, 0) and cells[start - 1].role.active:
        start -= 1
    while stop + 1 < min(start + most, len(cells)) and cells[stop + 1].role.active:
        stop += 1
    return range(start, stop + 1)


def add_cell(drawing: Drawing, key: str, cell: Cell, rect: Rect, font: float) -> None:
    """A box, with its caption under it."""
    drawing.shapes.append(cell_box(key, cell, rect, font))
    if cell.hops:
        drawing.motions[key] = Motion(hop=rect.height)
    if cell.caption:
        caption = elide(cell.caption, columns_in(rect.width, SMALL))
        role = cell.role if cell.role.active else Role.DONE
        y = rect.bottom + CAPTION / 2 + 2
        drawing.shapes.append(Label(f"{key}/caption", rect.centre[0], y, caption, role))
        drawing.motions[f"{key}/caption"] = Motion(carrier=key)


def cell_box(key: str, cell: Cell, rect: Rect, font: float, radius: float = 6) -> Box:
    return Box(key, rect, cell.text, cell.role, font, radius, cell.dashed, cell.origin, cell.action)
