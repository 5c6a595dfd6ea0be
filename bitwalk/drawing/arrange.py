"""Giving panes their places: stacked, or side by side where the layout is wide enough."""

from collections.abc import Iterator
from dataclasses import dataclass

from bitwalk.drawing.scene import HEADING, PADDING, Layout, Panel, Scene, inside
from bitwalk.drawing.shapes import Label, Rect
from bitwalk.drawing.widgets.base import Widget

GAP = 10
CHROME = HEADING + PADDING


@dataclass
class Pane:
    """A panel that has no place yet.

    One that `grows` takes the height that the others leave. `share` is its part of a Split.
    """

    name: str
    title: str
    widget: Widget
    note: str = ""
    grows: bool = False
    share: float = 1
    side: str = ""
    promise: str = ""
    """What will appear here, to be said on a screen while it is still empty."""

    def panes(self) -> "list[Pane]":
        return [self]

    def whole_width(self) -> float:
        return self.widget.whole_width() + 2 * PADDING

    def heights(self, width: float, *, whole: bool) -> tuple[float, float]:
        """The least height that it can do with, and the height that it would like."""
        width -= 2 * PADDING
        wanted = self.widget.height(width, whole=whole)
        return min(self.widget.least_height(width), wanted) + CHROME, wanted + CHROME

    def place(self, rect: Rect, layout: Layout) -> Iterator[Panel]:
        inner = inside(rect)
        drawing = self.widget.draw(inner.width, inner.height, layout.places.get(self.name, ()))
        if self.promise and not drawing.shapes and layout.kind != "whole":
            label = Label("promise", inner.width / 2, inner.height / 2, self.promise, size=16)
            drawing.shapes.append(label.within(inner.width))
        yield Panel(self.name, self.title, self.note, rect, drawing, self.side)


class Group:
    share: float = 1

    def __init__(self, *parts: "Arrangement") -> None:
        self.parts = parts
        self.grows: bool = any(part.grows for part in parts)

    def panes(self) -> list[Pane]:
        return [pane for part in self.parts for pane in part.panes()]


class Stack(Group):
    """One above another."""

    def whole_width(self) -> float:
        return max(part.whole_width() for part in self.parts)

    def heights(self, width: float, *, whole: bool) -> tuple[float, float]:
        each = [part.heights(width, whole=whole) for part in self.parts]
        gaps = GAP * (len(each) - 1)
        return sum(least for least, _ in each) + gaps, sum(wanted for _, wanted in each) + gaps

    def place(self, rect: Rect, layout: Layout) -> Iterator[Panel]:
        y = rect.y
        for part, height in zip(self.parts, self._share_out(rect, layout), strict=True):
            yield from part.place(Rect(rect.x, y, rect.width, height), layout)
            y += height + GAP

    def _share_out(self, rect: Rect, layout: Layout) -> list[float]:
        """Each gets its least. Then the fixed ones get what they like, and the growing the rest."""
        each = [part.heights(rect.width, whole=layout.kind == "whole") for part in self.parts]
        heights = [least for least, _ in each]
        spare = rect.height - GAP * (len(each) - 1) - sum(heights)
        for index in sorted(range(len(each)), key=lambda i: self.parts[i].grows):
            more = each[index][1] - heights[index]
            if more <= spare + 0.01:
                heights[index] += more
                spare -= more
        growing = [i for i, part in enumerate(self.parts) if part.grows] or [len(each) - 1]
        for index in growing:
            heights[index] += spare / len(growing)
        return heights


class Split(Group):
    """Side by side."""

    def _widths(self, width: float, *, whole: bool) -> list[float]:
        room = width - GAP * (len(self.parts) - 1)
        total = sum(part.share for part in self.parts)
        shares = [room * part.share / total for part in self.parts]
        pairs = zip(self.parts, shares, strict=True)
        if not whole or all(part.whole_width() <= share for part, share in pairs):
            return shares
        needs = self._needs()
        return [
            need + (room - sum(needs)) * s / room for need, s in zip(needs, shares, strict=True)
        ]

    def _needs(self) -> list[float]:
        return [max(part.whole_width(), 300) for part in self.parts]

    def whole_width(self) -> float:
        return sum(self._needs()) + GAP * (len(self.parts) - 1)

    def heights(self, width: float, *, whole: bool) -> tuple[float, float]:
        widths = self._widths(width, whole=whole)
        each = [part.heights(w, whole=whole) for part, w in zip(self.parts, widths, strict=True)]
        return max(least for least, _ in each), max(wanted for _, wanted in each)

    def place(self, rect: Rect, layout: Layout) -> Iterator[Panel]:
        x = rect.x
        widths = self._widths(rect.width, whole=layout.kind == "whole")
        for part, width in zip(self.parts, widths, strict=True):
            yield from part.place(Rect(x, rect.y, width, rect.height), layout)
            x += width + GAP


Arrangement = Pane | Stack | Split


def _only(arrangement: Arrangement, names: frozenset[str]) -> Arrangement | None:
    if isinstance(arrangement, Pane):
        return arrangement if arrangement.name in names else None
    parts = [kept for part in arrangement.parts if (kept := _only(part, names))]
    return type(arrangement)(*parts) if parts else None


def arrange(arrangement: Arrangement, layout: Layout) -> Scene:
    """Draw every pane. A wide scene that can't fit its layout comes out taller, never clipped."""
    whole = layout.kind == "whole"
    if layout.only:
        if (kept := _only(arrangement, layout.only)) is None:
            return Scene(layout.width, layout.height or 1, [])
        arrangement = kept
    if layout.kind == "narrow":
        arrangement = Stack(*arrangement.panes())
    width = max(layout.width, arrangement.whole_width()) if whole else layout.width
    least, wanted = arrangement.heights(width, whole=whole)
    height = {
        "wide": max(layout.height, least),
        "narrow": wanted,
        "whole": max(layout.height, wanted),
    }[layout.kind]
    return Scene(width, height, list(arrangement.place(Rect(0, 0, width, height), layout)))
