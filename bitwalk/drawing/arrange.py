"""Fitting a picture to a layout: which panes are shown, in which form, and where.

Every choice here goes by the panes' ranks and by what their widgets will hold in the end. So the
arrangement changes when a view ranks its panes anew, and not from step to step.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from bitwalk.drawing.panes import (
    Arrangement,
    Either,
    Pane,
    Picture,
    Rank,
    Split,
    Stack,
    filtered,
    in_full,
)
from bitwalk.drawing.scene import HEADING, PADDING, Layout, Panel, Scene, inside
from bitwalk.drawing.shapes import Label, Rect

GAP = 8
CHROME = HEADING + PADDING
LEAST_WIDTH = 300
"""Of a part of a Split, in an export."""

MAIN_SHARE = 0.55
"""Of a narrow screen's height: what the main pane keeps, if it has a use for that much."""


class Heights(NamedTuple):
    least: float
    liked: float


def arrange(picture: Picture, layout: Layout) -> Scene:
    """Draw the panes. A scene that can't fit its layout comes out taller, never clipped."""
    shown = _chosen(picture, layout)
    if shown is None:
        return Scene(layout.width, layout.height or 1, [])
    width: float = layout.width
    if layout.kind == "whole":
        width = max(width, whole_width(shown))
        height = max(layout.height, heights(shown, width, whole=True).liked)
    else:
        shown = _fitted(shown, layout)
        height = layout.height
        if heights(shown, width).least > height:
            shown = filtered(shown, _squeezed) or shown
            height = max(height, heights(shown, width).least)
    return Scene(width, height, list(_place(shown, Rect(0, 0, width, height), layout)))


def fits(picture: Picture, layout: Layout) -> bool:
    """Whether it has room on a screen, once lesser panes have given way."""
    shown = _chosen(picture, layout)
    if shown is None or layout.kind == "whole":
        return False
    return heights(_fitted(shown, layout), layout.width).least <= layout.height


def _chosen(picture: Picture, layout: Layout) -> Arrangement | None:
    """The panes that the user chose, or else those that this kind of layout has."""
    narrow = layout.kind == "narrow"
    shown = in_full(picture)
    if layout.only:
        kept = filtered(shown, lambda pane: pane if pane.name in layout.only else None)
    else:
        shown = picture.narrow if narrow and isinstance(picture, Either) else shown
        worst = {"lecture": Rank.NEEDED, "narrow": Rank.HELPFUL}.get(layout.kind, Rank.SPARE)
        kept = filtered(shown, lambda pane: pane if pane.rank <= worst else None)
    if kept is None:
        return None
    if kept.rank is not Rank.MAIN:
        best = min(kept.panes(), key=lambda pane: pane.rank)
        kept = _changed(kept, best, replace(best, rank=Rank.MAIN))
    return Stack(*kept.panes()) if narrow else kept


def _fitted(shown: Arrangement, layout: Layout) -> Arrangement:
    """Where room is short, lesser panes become strips. If it is still short, they fold away."""
    if layout.kind == "narrow" or _is_short(shown, layout):
        shown = filtered(shown, _as_strip) or shown
    for pane in sorted(shown.panes(), key=lambda pane: -pane.rank):
        if pane.rank > Rank.NEEDED and _is_short(shown, layout):
            shown = _changed(shown, pane, None)
    return shown


def _as_strip(pane: Pane) -> Pane:
    return pane if pane.rank is Rank.MAIN else replace(pane, widget=pane.widget.strip())


def _squeezed(pane: Pane) -> Pane:
    return replace(pane, widget=pane.widget.squeezed())


def _is_short(shown: Arrangement, layout: Layout) -> bool:
    needed = heights(shown, layout.width).least
    if layout.kind == "narrow" and not layout.only:
        least, liked = heights(min(shown.panes(), key=lambda pane: pane.rank), layout.width)
        needed += max(min(liked, MAIN_SHARE * layout.height) - least, 0)
    return needed > layout.height


def _changed(shown: Arrangement, old: Pane, new: Pane | None) -> Arrangement:
    return filtered(shown, lambda pane: new if pane is old else pane) or shown


def whole_width(part: Arrangement) -> float:
    if isinstance(part, Pane):
        return part.widget.whole_width() + 2 * PADDING
    if isinstance(part, Stack):
        return max(map(whole_width, part.parts))
    return sum(_needs(part)) + GAP * (len(part.parts) - 1)


def _needs(split: Split) -> list[float]:
    return [max(whole_width(part), LEAST_WIDTH) for part in split.parts]


def heights(part: Arrangement, width: float, *, whole: bool = False) -> Heights:
    if isinstance(part, Pane):
        width -= 2 * PADDING
        liked = part.widget.height(width, whole=whole)
        return Heights(min(part.widget.least_height(width), liked) + CHROME, liked + CHROME)
    if isinstance(part, Stack):
        each = [heights(inner, width, whole=whole) for inner in part.parts]
        gaps = GAP * (len(each) - 1)
        return Heights(sum(h.least for h in each) + gaps, sum(h.liked for h in each) + gaps)
    pairs = zip(part.parts, _widths(part, width, whole=whole), strict=True)
    each = [heights(inner, own, whole=whole) for inner, own in pairs]
    return Heights(max(h.least for h in each), max(h.liked for h in each))


def _widths(split: Split, width: float, *, whole: bool) -> list[float]:
    room = width - GAP * (len(split.parts) - 1)
    total = sum(part.share for part in split.parts)
    shares = [room * part.share / total for part in split.parts]
    if not whole or all(whole_width(p) <= s for p, s in zip(split.parts, shares, strict=True)):
        return shares
    needs = _needs(split)
    return [need + (room - sum(needs)) * s / room for need, s in zip(needs, shares, strict=True)]


def _share_out(stack: Stack, rect: Rect, *, whole: bool) -> list[float]:
    """All go the same part of the way from their least to their liking. The main get the rest."""
    each = [heights(part, rect.width, whole=whole) for part in stack.parts]
    room = rect.height - GAP * (len(each) - 1)
    wishes = sum(liked - least for least, liked in each)
    way = min((room - sum(least for least, _ in each)) / wishes, 1) if wishes else 0
    given = [least + (liked - least) * way for least, liked in each]
    main = [index for index, part in enumerate(stack.parts) if part.rank is stack.rank]
    for index, part in enumerate(stack.parts):
        if index not in main and isinstance(part, Pane):
            used = part.widget.used_height(rect.width - 2 * PADDING, given[index] - CHROME)
            given[index] = used + CHROME
    rest = room - sum(given)
    return [height + (rest / len(main) if i in main else 0) for i, height in enumerate(given)]


def _place(part: Arrangement, rect: Rect, layout: Layout) -> Iterator[Panel]:
    x, y, whole = rect.x, rect.y, layout.kind == "whole"
    if isinstance(part, Pane):
        yield _draw(part, rect, layout)
    elif isinstance(part, Stack):
        for inner, height in zip(part.parts, _share_out(part, rect, whole=whole), strict=True):
            yield from _place(inner, Rect(x, y, rect.width, height), layout)
            y += height + GAP
    else:
        for inner, width in zip(part.parts, _widths(part, rect.width, whole=whole), strict=True):
            yield from _place(inner, Rect(x, y, width, rect.height), layout)
            x += width + GAP


def _draw(pane: Pane, rect: Rect, layout: Layout) -> Panel:
    inner = inside(rect)
    drawing = pane.widget.draw(inner.width, inner.height, layout.places.get(pane.name, ()))
    if pane.promise and not drawing.shapes and layout.kind != "whole" and inner.height >= 20:
        label = Label("promise", inner.width / 2, inner.height / 2, pane.promise, size=16)
        drawing.shapes.append(label.within(inner.width))
    return Panel(pane.name, pane.title, pane.note, rect, drawing, pane.side, pane.acting)
