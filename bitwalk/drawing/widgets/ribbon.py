"""A stream as a ribbon of tiles, each as wide as the bits that it takes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.shapes import Action, Box, Place, Rect, Role, Shape
from bitwalk.drawing.text import SMALL, text_width
from bitwalk.drawing.widgets.base import Drawing, Extent, Widget
from bitwalk.drawing.widgets.bitstring import row_pieces
from bitwalk.drawing.widgets.tape import MOST_ROWS, scroll

LEAD = 36
GAP = 5
PITCHES = (16, 13, 11, 9, 7, 6)
"""The width of a bit, from the largest to the smallest."""


class Tile(NamedTuple):
    start: int
    end: int
    text: str
    role: Role
    tip: str
    action: Action | None = None


@dataclass
class Ribbon(Widget):
    """`count` bits so far, of `capacity`. `tiles` gives those that touch a range of bits."""

    key: str
    tiles: Callable[[range], Iterable[Tile]]
    count: int
    capacity: int

    def height(self, width: float, *, whole: bool) -> float:
        rows = max(ceil(self.capacity / _per_row(width, PITCHES[3])), 1)
        return min(rows, MOST_ROWS if whole else 2 if width > 700 else 4) * LEAD - GAP

    def least_height(self, width: float) -> float:
        return LEAD - GAP

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        rows = max(int((height + GAP + 0.01) / LEAD), 1)
        pitch = next(
            (p for p in PITCHES if _per_row(width, p) * rows >= self.capacity), PITCHES[-2]
        )
        per_row = _per_row(width, pitch)
        shown = scroll(self.count, per_row, rows, self.count - 1, place)
        tiles = sorted(self.tiles(shown))
        shapes = [shape for tile in tiles for shape in self._tile(tile, shown, pitch, per_row)]
        description = ", ".join(f"{tile.text} in {tile.end - tile.start} bits" for tile in tiles)
        extent = Extent(shown.start, len(shown), self.count, per_row)
        return Drawing(shapes, description, extent if len(shown) < self.count else None)

    def _tile(self, tile: Tile, shown: range, pitch: float, per_row: int) -> Iterator[Shape]:
        pieces = row_pieces(tile.start, tile.end, shown, per_row)
        for number, piece in enumerate(pieces):
            row, column = divmod(piece.start - shown.start, per_row)
            rect = Rect(column * pitch, row * LEAD, len(piece) * pitch - 1.5, LEAD - GAP)
            margin = 8 if rect.width > 44 else 1
            named = (
                piece is max(pieces, key=len)
                and text_width(tile.text, SMALL) <= rect.width - margin
            )
            key = f"{self.key}:{tile.start}" + "+" * number
            yield Box(
                key, rect, tile.text * named, tile.role, 17, 3, action=tile.action, tip=tile.tip
            )


def _per_row(width: float, pitch: float) -> int:
    return max(int(width / pitch), 1)
