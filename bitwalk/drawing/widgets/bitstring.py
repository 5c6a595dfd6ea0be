"""A stream of bits, boxed into the codes that they make up."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.shapes import Box, Label, Place, Rect, Role, Shape
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide
from bitwalk.drawing.widgets.base import Drawing, Extent, Widget
from bitwalk.drawing.widgets.tape import MOST_ROWS, scroll

HEIGHT = 30
LEAD = HEIGHT + 23
GAP = 4


class Run(NamedTuple):
    """Bits that belong together, from bit `start` of the stream."""

    start: int
    bits: str
    role: Role
    caption: str = ""
    origin: str = ""


def row_pieces(start: int, end: int, shown: range, per_row: int) -> list[range]:
    """The bits from `start` up to `end` that are `shown`, cut where a row ends."""
    start, end = max(start, shown.start), min(end, shown.stop)
    firsts = range(start - (start - shown.start) % per_row, end, per_row) if start < end else ()
    return [range(max(first, start), min(first + per_row, end)) for first in firsts]


@dataclass
class BitString(Widget):
    """`count` bits so far, of `capacity`. `runs` gives those that touch a range of bits."""

    key: str
    runs: Callable[[range], Iterable[Run]]
    count: int
    capacity: int
    focus: int = 0
    caption_columns: int = 1
    """The room that a caption needs under a single bit."""

    @property
    def _least_pitch(self) -> float:
        return max(15, min(self.caption_columns, 2) * ADVANCE * SMALL + 3)

    def height(self, width: float, *, whole: bool) -> float:
        rows = max(ceil(self.capacity / int((width + GAP) / self._least_pitch)), 1)
        return min(rows, MOST_ROWS if whole else 1 if width > 500 else 2) * LEAD - GAP

    def least_height(self, width: float) -> float:
        return LEAD - GAP

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        rows = max(int((height + GAP + 0.01) / LEAD), 1)
        per_row = min(
            max(ceil(self.capacity / rows), int(width / 24)), int((width + GAP) / self._least_pitch)
        )
        pitch = (width + GAP) / per_row
        shown = scroll(self.count, per_row, rows, self.focus, place)
        runs = list(self.runs(shown))
        shapes = [shape for run in runs for shape in self._run(run, shown, pitch, per_row)]
        description = ", ".join(f"{run.bits} {run.caption}".strip() for run in runs)
        stride = per_row if rows > 1 else per_row // 4
        extent = Extent(shown.start, len(shown), self.count, stride)
        return Drawing(shapes, description, extent if len(shown) < self.count else None)

    def _run(self, run: Run, shown: range, pitch: float, per_row: int) -> Iterator[Shape]:
        """A box for each row that the run is on, with the caption under its widest."""
        rows = row_pieces(run.start, run.start + len(run.bits), shown, per_row)
        for piece, indices in enumerate(rows):
            row, column = divmod(indices[0] - shown.start, per_row)
            rect = Rect(column * pitch, row * LEAD, len(indices) * pitch - GAP, HEIGHT)
            key = f"{self.key}:{run.start}" + "+" * piece
            spacing = min(pitch, (rect.width - 4) / len(indices))
            yield Box(key, rect, role=run.role, radius=4, origin=run.origin)
            for offset, index in enumerate(indices):
                yield Label(
                    f"{self.key}:bit{index}",
                    rect.centre[0] + (offset + 0.5 - len(indices) / 2) * spacing,
                    rect.centre[1],
                    run.bits[index - run.start],
                    run.role,
                    size=min(int(pitch), 20),
                    bold=run.role.active,
                    origin=run.origin,
                    boxed=True,
                )
            if run.caption and indices is max(rows, key=len):
                caption = elide(run.caption, columns_in(rect.width + GAP - 1, SMALL))
                role = run.role if run.role.active else Role.DONE
                yield Label(f"{key}/caption", rect.centre[0], rect.bottom + 12, caption, role)
