"""A stream of bits, boxed into the codes that they make up."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Box, Label, Place, Rect, Role
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide
from bitwalk.drawing.widgets.base import Drawing, Extent, Motion, Widget, clamp
from bitwalk.drawing.widgets.tape import CAPTION, MOST_ROWS

PITCHES = (40, 34, 29, 25, 22, 20, 18, 16, 15)
"""The width of a bit, from the largest to the smallest."""

DENSE = (13, 12, 10)
"""Smaller still, for a string that must be seen whole."""

USUAL = 22
GAP = 3
MOST_WRAPPED = 1_000


class Run(NamedTuple):
    """Bits that belong together, from bit `start` of the stream."""

    start: int
    bits: str
    role: Role
    caption: str = ""
    origin: str = ""


class Ruling(NamedTuple):
    """Rows have room for `per_row` bits. `cuts` has the first bit of each, and then the end."""

    pitch: float
    per_row: int
    cuts: Sequence[int]
    captioned: bool

    @property
    def rows(self) -> int:
        return len(self.cuts) - 1

    @property
    def height(self) -> float:
        return max(self.pitch * 1.5, 26) if self.pitch in PITCHES else 21

    @property
    def lead(self) -> float:
        return self.height + CAPTION * self.captioned + GAP

    def rows_in(self, height: float) -> int:
        return int((height + GAP + 0.01) / self.lead)


@dataclass
class BitString(Widget):
    """`count` bits so far, of `capacity`. `runs` gives those that touch a range of bits.

    `starts` has the first bit of each code, so that a row can end between two.
    """

    key: str
    runs: Callable[[range], Iterable[Run]]
    starts: Sequence[int]
    count: int
    capacity: int
    focus: int = 0
    caption_columns: int = 1
    """The room that a caption needs under a single bit, or 0 if there are none."""
    rows: int = 2
    """The most rows that it asks for on a screen."""
    least_rows: int = 1
    may_be_dense: bool = False

    def _rulings(self, width: float) -> list[Ruling]:
        least = min(self.caption_columns, 2) * ADVANCE * SMALL + GAP
        pitches = PITCHES + DENSE * self.may_be_dense
        rooms = ((pitch, max(int((width + GAP) / pitch), 2)) for pitch in pitches if pitch >= least)
        captioned = self.caption_columns > 0
        return [Ruling(pitch, room, self._cuts(room), captioned) for pitch, room in rooms]

    def _cuts(self, per_row: int) -> Sequence[int]:
        """A long stream's rows can't all be worked out, so each starts near a set place."""
        if self.capacity > MOST_WRAPPED:
            slack = per_row // 3
            stride = per_row - slack
            return Lazy(ceil(self.capacity / stride) + 1, lambda n: self._cut(n * stride, slack))
        cuts = [0]
        while len(cuts) == 1 or cuts[-1] < self.capacity:
            cuts.append(self._cut(cuts[-1] + per_row, per_row - 1))
        return cuts

    def _cut(self, bit: int, slack: int) -> int:
        """The start of the code that `bit` is in, unless that is more than `slack` before it."""
        if bit >= self.capacity:
            return self.capacity
        index = bisect_right(self.starts, bit) - 1
        return self.starts[index] if index >= 0 and bit - self.starts[index] <= slack else bit

    def height(self, width: float, *, whole: bool) -> float:
        usual = [ruling for ruling in self._rulings(width) if PITCHES[-1] <= ruling.pitch <= USUAL]
        ruling = min(usual, key=lambda ruling: ruling.rows)
        return min(ruling.rows, MOST_ROWS if whole else self.rows) * ruling.lead - GAP

    def least_height(self, width: float) -> float:
        ruling = self._rulings(width)[-1]
        return min(ruling.rows, self.least_rows) * ruling.lead - GAP

    def opened(self) -> "BitString":
        return replace(self, rows=8, least_rows=2)

    def unabridged(self) -> "BitString":
        return replace(self, rows=MOST_ROWS, least_rows=MOST_ROWS, may_be_dense=True)

    def used_height(self, width: float, height: float) -> float:
        ruling = self._ruling(width, height)
        return clamp(ruling.rows_in(height), 1, ruling.rows) * ruling.lead - GAP

    def _ruling(self, width: float, height: float) -> Ruling:
        """The largest bits with which everything fits, or else the smallest."""
        rulings = self._rulings(width)
        return next((r for r in rulings if r.rows <= r.rows_in(height)), rulings[-1])

    def _rows(self, ruling: Ruling, count: int, place: Place) -> list[range]:
        """Several rows turn a row at a time. A single one slides."""
        per_row = ruling.per_row
        ahead = min(max(self.focus, 0) + per_row // 4, self.count - 1)
        if count == 1 < ruling.rows:
            # It starts with the first whole code that leaves room for what is ahead.
            first = clamp(place[0], 0, self.count - 1) if place else max(ahead + 1 - per_row, 0)
            index = bisect_left(self.starts, first)
            whole = self.starts[index : index + 1]
            first = whole[0] if whole and first <= whole[0] <= max(self.focus, first) else first
            stop = self._cut(first + per_row, per_row // 4)
            return [range(first, stop if stop > self.focus or place else first + per_row)]
        row = bisect_right(ruling.cuts, place[0] if place else ahead) - 1
        top = clamp(row if place else row + 1 - count, 0, ruling.rows - count)
        return [range(start, stop) for start, stop in pairwise(ruling.cuts[top : top + count + 1])]

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        ruling = self._ruling(width, height)
        rows = self._rows(ruling, clamp(ruling.rows_in(height), 1, ruling.rows), place)
        shown = range(rows[0].start, min(rows[-1].stop, self.count))
        top = max(height + GAP - len(rows) * ruling.lead, 0) / 2
        runs = [run for run in self.runs(shown) if run.bits]
        drawing = Drawing([], ", ".join(f"{run.bits} {run.caption}".strip() for run in runs))
        for run in runs:
            self._add(drawing, run, rows, ruling, top)
        if len(shown) < self.count:
            stride = ruling.per_row if len(rows) > 1 else ruling.per_row // 2
            drawing.extent = Extent(shown.start, len(shown), self.count, stride)
        return drawing

    def _add(
        self, drawing: Drawing, run: Run, rows: list[range], ruling: Ruling, top: float
    ) -> None:
        """A box for each row that the run is on, with the caption under its widest."""
        pieces = [
            (number, range(max(row.start, run.start), min(row.stop, run.start + len(run.bits))))
            for number, row in enumerate(rows)
        ]
        pieces = [(number, bits) for number, bits in pieces if bits]
        for piece, (number, bits) in enumerate(pieces):
            x, y = (bits.start - rows[number].start) * ruling.pitch, top + number * ruling.lead
            rect = Rect(x, y, len(bits) * ruling.pitch - GAP, ruling.height)
            key, (middle, centre) = f"{self.key}:{run.start}" + "+" * piece, rect.centre
            spacing = min(ruling.pitch, (rect.width - 4) / len(bits))
            size, bold = max(int(ruling.pitch * 0.92), SMALL), run.role.active
            labels = [
                Label(
                    f"{self.key}:bit{bit}",
                    middle + (offset + 0.5 - len(bits) / 2) * spacing,
                    centre,
                    run.bits[bit - run.start],
                    run.role,
                    size,
                    bold=bold,
                    boxed=True,
                )
                for offset, bit in enumerate(bits)
            ]
            if run.caption and bits is max((bits for _, bits in pieces), key=len):
                size = 17 if ruling.pitch >= USUAL * self.caption_columns else SMALL
                caption = elide(run.caption, columns_in(rect.width + 1, size))
                role = run.role if run.role.active else Role.DONE
                y = rect.bottom + CAPTION / 2 + 1
                labels.append(Label(f"{key}/caption", middle, y, caption, role, size))
            drawing.shapes += [Box(key, rect, role=run.role, radius=4, origin=run.origin), *labels]
            if run.origin:
                drawing.motions |= {label.key: Motion(carrier=key) for label in labels}
