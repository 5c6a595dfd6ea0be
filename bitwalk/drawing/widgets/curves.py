"""Named curves to one scale, with one of them picked out and a point marked on it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.shapes import Box, Label, Line, Place, Point, Rect, Role, Shape
from bitwalk.drawing.spots import Spots
from bitwalk.drawing.text import SMALL, text_width
from bitwalk.drawing.widgets.base import Drawing, Widget

LEFT, TOP, FOOT = 30, 18, 22


class Named(NamedTuple):
    """Its points run from 0 to 1 across."""

    name: str
    points: Sequence[Point]
    role: Role = Role.PLAIN
    dashed: bool = False


@dataclass
class Curves(Widget):
    """They go up to `top`, and stop where they leave it. `ticks` are places across, with names."""

    curves: Sequence[Named]
    top: int
    ticks: Sequence[tuple[float, str]]
    point: Point | None = None

    def height(self, width: float, *, whole: bool) -> float:
        return 280

    def least_height(self, width: float) -> float:
        return 110

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        font = 18 if width > 600 and height > 220 else SMALL
        left = max(LEFT, text_width(str(self.top), SMALL) + 10)
        names = max(text_width(curve.name, font) for curve in self.curves) + 12
        plot = Rect(left, TOP, width - left - names, height - TOP - FOOT)

        def spot(x: float, y: float) -> Point:
            return plot.x + x * plot.width, plot.bottom - y / self.top * plot.height

        shapes = [*self._axes(plot, width)]
        spots = Spots(width, height, (shape.rect for shape in shapes if isinstance(shape, Label)))
        if self.point:
            dot = Box("point", Rect.around(*spot(*self.point), 14, 14), role=Role.CURSOR, radius=7)
            spots.taken.append(dot.rect)
        for curve in sorted(self.curves, key=lambda each: not each.role.active):
            if points := [spot(x, y) for x, y in curve.points if y <= self.top]:
                key, (x, y), lit = f"curve:{curve.name}", points[-1], curve.role.active
                name = Label(f"{key}/name", x + 10, y, curve.name, curve.role, font, "start", lit)
                tries = (name.moved(0, side * away) for away in range(0, 60, 4) for side in (-1, 1))
                shapes += [
                    Line(key, (points[0], *points), curve.role, dashed=curve.dashed),
                    *filter(None, [spots.first_free(tries)]),
                ]
        shapes.sort(key=lambda shape: isinstance(shape, Line) and shape.role.active)
        said = (
            f"{curve.name} reaches {curve.points[-1][1]:.0f}"
            for curve in self.curves
            if curve.points
        )
        return Drawing([*shapes, *([dot] if self.point else [])], ", ".join(said))

    def _axes(self, plot: Rect, width: float) -> Iterator[Shape]:
        for value in range(0, self.top + 1, ceil(self.top / min(plot.height // 34 + 1, 6))):
            y = plot.bottom - value / self.top * plot.height
            yield Line(f"rule:{value}", ((plot.x, y), (plot.right, y)), Role.DONE, dashed=value > 0)
            yield Label(f"rule:{value}/text", plot.x - 9, y, str(value), anchor="end")
        free = 0.0
        for x, text in self.ticks:
            label = Label(f"tick:{text}", plot.x + x * plot.width, plot.bottom + 15, text).within(
                width
            )
            if label.rect.x >= free:
                yield label
                free = label.rect.right + 14
