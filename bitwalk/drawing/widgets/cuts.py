"""One string of signs, and under it several ways of cutting it into pieces."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bitwalk.drawing.shapes import Box, Label, Place, Rect, Role, Shape
from bitwalk.drawing.widgets.base import Drawing, Extent, Widget, clamp

HEADING = 30
LEAST_LEAD = 28


class Piece(NamedTuple):
    start: int
    end: int
    text: str


@dataclass
class Cuts(Widget):
    """`rows` so far, of `capacity`; the last is `fresh` or not. Sign `focus` is kept in view."""

    key: str
    signs: str
    rows: Sequence[Sequence[Piece]]
    capacity: int
    focus: int
    fresh: bool

    def whole_width(self) -> float:
        return min(len(self.signs), 80) * 24

    def height(self, width: float, *, whole: bool) -> float:
        return HEADING + 34 * (self.capacity if whole else min(self.capacity, 8))

    def least_height(self, width: float) -> float:
        return HEADING + 2 * LEAST_LEAD

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        count = clamp(len(self.signs), 1, int(width / 20))
        pitch = min(width / count, 64)
        first = clamp(self.focus - count // 3, 0, len(self.signs) - count)
        left = (width - count * pitch) / 2 - first * pitch
        lead = max(min((height - HEADING) / self.capacity, 46), LEAST_LEAD)
        room = int((height - HEADING) / lead + 0.01)
        top = clamp(place[0] if place else len(self.rows), 0, len(self.rows) - room)

        shapes: list[Shape] = [
            Label(
                f"{self.key}:{at}", left + (at + 0.5) * pitch, 12, sign, Role.PLAIN, 22, bold=True
            )
            for at, sign in enumerate(self.signs[first : first + count], first)
        ]
        lines = []
        for index, row in enumerate(self.rows[top : top + room], top):
            role = Role.NEW if self.fresh and index == len(self.rows) - 1 else Role.PLAIN
            pieces = [p for p in row if p.end > first and p.start < first + count]
            lines.append(" ".join(piece.text for piece in pieces))
            for piece in pieces:
                start, end = max(piece.start, first), min(piece.end, first + count)
                y = HEADING + (index - top) * lead
                rect = Rect(left + start * pitch, y, (end - start) * pitch - 2, lead - 4)
                shapes.append(
                    Box(f"{self.key}:{index}:{start}", rect, piece.text, role, int(lead * 0.55))
                )
        extent = Extent(top, room, len(self.rows), 1) if room < len(self.rows) else None
        return Drawing(shapes, "; or ".join(lines), extent)
