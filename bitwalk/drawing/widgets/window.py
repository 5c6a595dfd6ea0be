"""One line of text with a window on it: bands behind, an arc above and brackets below."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bitwalk.drawing.shapes import Band, Box, Label, Line, Place, Rect, Role, Shape, arc
from bitwalk.drawing.text import ADVANCE, SMALL, text_width
from bitwalk.drawing.widgets.base import Cell, Drawing, Extent, Widget, clamp, describe
from bitwalk.drawing.widgets.tape import GAP, cell_box

MARGIN = 4
INDEX = 24
BRACKET = 34
MOST_CELLS = 120


class Stretch(NamedTuple):
    """The cells from `start` up to `end`, and what to say of them."""

    key: str
    start: int
    end: int
    role: Role
    text: str = ""


class Slots:
    """Which cells are in view, left to right. A far match brings a piece of its own."""

    def __init__(self, indices: list[int], pitch: float, left: float) -> None:
        self.indices = indices
        self.pitch = pitch
        self.xs = []
        slot = 0
        for position, index in enumerate(indices):
            slot += bool(position) and index != indices[position - 1] + 1
            self.xs.append(left + slot * pitch)
            slot += 1

    def span(self, start: int, end: int) -> tuple[float, float] | None:
        """The left and right edge of what is in view of these cells."""
        first, last = bisect_left(self.indices, start), bisect_left(self.indices, end) - 1
        return (self.xs[first], self.xs[last] + self.pitch - GAP) if first <= last else None


@dataclass
class Window(Widget):
    """`cells` so far, of `capacity`. `link` is an arc from cell `start` to cell `end`.

    Each of the `brackets` has a row of its own.
    """

    key: str
    cells: Sequence[Cell]
    capacity: int
    cursor: int
    text_columns: int = 1
    bands: Sequence[Stretch] = ()
    link: Stretch | None = None
    brackets: Sequence[Stretch] = ()
    bracket_rows: int = 2
    piece: int = 1
    """How much to show at the far end of the link, where no bracket says."""

    @property
    def _least_pitch(self) -> float:
        return max(self.text_columns * ADVANCE * SMALL + 9, 23)

    def whole_width(self) -> float:
        return min(self.capacity, MOST_CELLS) * max(self._least_pitch, 30) + 2 * MARGIN

    def height(self, width: float, *, whole: bool) -> float:
        return (70 + 44 if self.bracket_rows else 48 + 36) + INDEX + self.bracket_rows * BRACKET

    def least_height(self, width: float) -> float:
        return 44 + 28 + INDEX + self.bracket_rows * BRACKET

    def _slots(self, width: float, place: Place) -> Slots:
        room, count = width - 2 * MARGIN + GAP, max(self.capacity, 1)
        if count * self._least_pitch <= room:
            pitch = min(room / count, max(58, self._least_pitch))
            return Slots(list(range(count)), pitch, (width - count * pitch + GAP) / 2)
        fitting = int(room / max(self._least_pitch, 28 if width > 500 else 24))
        first = place[0] if place else self.cursor - fitting * 3 // 5
        first = clamp(first, 0, count - fitting)
        indices = list(range(first, first + fitting))
        far = min(self.link.start, self.link.end) if self.link and not place else first
        if far < first:
            lengths = [b.end - b.start for b in self.brackets if b.start <= far < b.end]
            piece = clamp(max(lengths, default=self.piece) + 1, 2, max(fitting // 3, 2))
            if far + piece >= first + piece + 1 or piece + 1 + first > self.cursor:
                piece = 1
            indices = [*range(far, far + piece), *indices[piece + 1 :]]
        return Slots(indices, room / fitting, MARGIN)

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        slots = self._slots(width, place)
        below = INDEX + self.bracket_rows * BRACKET
        size = min(max(slots.pitch - GAP, 32), 54, height - below - 44)
        rise = min(height - below - size, 96)
        row = Rect(0, rise + (height - below - size - rise) / 2, width, size)
        shapes = [
            *self._bands(slots, row),
            *self._cells(slots, row),
            *self._link(slots, row, rise),
            *self._brackets(slots, row),
        ]
        shown = [self.cells[index] for index in slots.indices if index < len(self.cells)]
        count = len(slots.indices)
        extent = Extent(slots.indices[-1] + 1 - count, count, self.capacity, max(count // 4, 1))
        description = ". ".join([describe(shown), *self._describe_brackets()])
        return Drawing(shapes, description, extent if count < self.capacity else None)

    def _describe_brackets(self) -> Iterator[str]:
        for bracket in self.brackets:
            start, end = max(bracket.start, 0), min(bracket.end, self.capacity)
            if start < end:
                yield f"{bracket.text.capitalize()}: positions {start:,} to {end - 1:,}"

    def _bands(self, slots: Slots, row: Rect) -> Iterator[Band]:
        for band in self.bands:
            if span := slots.span(band.start, band.end):
                left, right = span[0] - GAP / 2, span[1] + GAP / 2
                rect = Rect(left, row.y - 8, right - left, row.height + INDEX + 8)
                yield Band(band.key, rect, band.role)

    def _cells(self, slots: Slots, row: Rect) -> Iterator[Shape]:
        font = max(SMALL + 1, round(min(row.height, slots.pitch + 4) * 0.55))
        numbered = text_width(str(self.capacity - 1), SMALL) + 4
        every = next(n for n in (1, 2, 5, 10) if n * slots.pitch >= numbered)
        for position, (index, x) in enumerate(zip(slots.indices, slots.xs, strict=True)):
            rect = Rect(x, row.y, slots.pitch - GAP, row.height)
            if position and index != slots.indices[position - 1] + 1:
                gap = rect.moved(-slots.pitch, 0)
                yield Box(f"{self.key}:gap", gap, "…", Role.DONE, font, dashed=True)
            if index >= len(self.cells):
                continue
            cell = self.cells[index]
            yield cell_box(cell.key or f"{self.key}:{index}", cell, rect, font)
            label = Label(f"{self.key}:{index}/at", rect.centre[0], row.bottom + 13, str(index))
            if index % every == 0 and label.rect.x >= 0 and label.rect.right <= row.width:
                yield label

    def _link(self, slots: Slots, row: Rect, rise: float) -> Iterator[Shape]:
        if not (link := self.link):
            return
        start, end = slots.span(link.start, link.start + 1), slots.span(link.end, link.end + 1)
        if start and end:
            x0, x1, y = sum(start) / 2, sum(end) / 2, row.y - 4
            height = min(14 + abs(x1 - x0) / 4, rise - 26)
            yield arc(link.key, (x0, y), (x1, y), height, link.role, arrow=True)
            spot = (x0 + x1) / 2, y - height - 13
            yield Label(f"{link.key}/text", *spot, link.text, link.role, 17, bold=True).within(
                row.width
            )

    def _brackets(self, slots: Slots, row: Rect) -> Iterator[Shape]:
        for line, (key, start, end, role, text) in enumerate(self.brackets):
            if span := slots.span(start, end):
                (left, right), y = span, row.bottom + INDEX + line * BRACKET + 11
                yield Line(key, ((left, y - 6), (left, y), (right, y), (right, y - 6)), role)
                label = Label(f"{key}/text", (left + right) / 2, y + 13, text, role, 16, bold=True)
                yield label.within(row.width)
