"""Rows of text in columns. On the page these are HTML; an export has to draw them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from bitwalk.drawing.shapes import Band, Label, Line, Place, Rect, Role, Shape
from bitwalk.drawing.text import text_width
from bitwalk.drawing.widgets.base import Drawing, Widget

LEAD = 25
FONT = 16
GUTTER = 18
MARGIN = 6


@dataclass
class Sheet(Widget):
    """Row `current` is marked in `role`. A `numbered` sheet has its first column muted."""

    rows: Sequence[Sequence[str]]
    current: int | None = None
    role: Role = Role.NEW
    header: Sequence[str] = ()
    footer: Sequence[str] = ()
    numbered: bool = False

    @property
    def _lines(self) -> list[Sequence[str]]:
        return [row for row in (self.header, *self.rows, self.footer) if row]

    @cached_property
    def widths(self) -> list[float]:
        """Of the columns. Sheets that must line up can be given the same."""
        columns = zip(*self._lines, strict=True)
        return [max(text_width(text, FONT) for text in column) + GUTTER for column in columns]

    def whole_width(self) -> float:
        return sum(self.widths) - GUTTER + 2 * MARGIN

    def height(self, width: float, *, whole: bool) -> float:
        return LEAD * len(self._lines)

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        lines, top = self._lines, bool(self.header)
        lefts = list(accumulate(self.widths, initial=MARGIN))
        shapes: list[Shape] = []
        if self.current is not None:
            rect = Rect(0, (self.current + top) * LEAD, width, LEAD)
            shapes.append(Band("current", rect, self.role, radius=4))
        for name, ruled, row in (
            ("header", self.header, 1),
            ("footer", self.footer, len(lines) - 1),
        ):
            if ruled:
                shapes.append(Line(name, ((0, row * LEAD), (width, row * LEAD)), Role.DONE))
        for row, line in enumerate(lines):
            for column, text in enumerate(line):
                muted = (top and row == 0) or (self.numbered and column == 0)
                # SVG drops leading spaces, so an indent is drawn as an offset.
                x = lefts[column] + text_width(text, FONT) - text_width(text.lstrip(), FONT)
                role, bold = Role.DONE if muted else Role.PLAIN, row - top == self.current
                key, y = f"cell:{row}:{column}", (row + 0.5) * LEAD
                shapes.append(Label(key, x, y, text.lstrip(), role, FONT, "start", bold))
        return Drawing(shapes, "; ".join(", ".join(line) for line in lines))
