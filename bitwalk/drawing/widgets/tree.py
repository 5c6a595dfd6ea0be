"""Trees, or a forest of them: a column for each leaf and a row for each depth.

With columns and rows ruled for the finished tree, a node moves only when the algorithm moves it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bitwalk.drawing.shapes import Action, Box, Label, Line, Place, Point, Rect, Role, Shape
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide, text_width
from bitwalk.drawing.widgets.base import Drawing, Node, Widget
from bitwalk.drawing.widgets.folding import Folding, Shown

HEADROOM = 20
LINE = 17
MOST_COLUMNS = 160
MOST_ROWS = 40
MOST_BANDS = 4


class Ruling(NamedTuple):
    columns: int
    rows: int
    pitch: float
    lead: float
    size: float
    """A node's height."""
    top: float

    @property
    def font(self) -> float:
        return max(SMALL, round(self.size * 0.5))


class Band(NamedTuple):
    """Trees that stand side by side."""

    ruling: Ruling
    roots: list[Shown]


@dataclass
class Forest(Widget):
    """`roots` now, in room for `columns` leaves and `rows` levels in the end.

    A leaf's text and its `caption_lines` are at most `text_columns` wide. With `elbows`, edges
    fan out from a bar, which keeps their labels clear however many children a node has.
    """

    roots: Sequence[Node]
    columns: int
    rows: int
    text_columns: int = 1
    caption_lines: int = 1
    elbows: bool = False

    @property
    def _least_pitch(self) -> float:
        return max(self.text_columns * ADVANCE * SMALL + (8 if self.elbows else 3), 20)

    @property
    def _least_lead(self) -> float:
        return 46 if self.elbows else 35

    @property
    def _margins(self) -> float:
        return HEADROOM + max(self.caption_lines, 1) * LINE + 2

    def graph(self) -> Sequence[Node]:
        return self.roots

    def whole_width(self) -> float:
        return min(self.columns, MOST_COLUMNS) * max(self._least_pitch + 6, 36)

    def height(self, width: float, *, whole: bool) -> float:
        lead = 72 if whole or width / max(self.columns, 1) > 40 else 48
        return self._margins + 40 + (min(self.rows, MOST_ROWS if whole else 8) - 1) * lead

    def least_height(self, width: float) -> float:
        return self._margins + 24 + (min(self.rows, 3) - 1) * self._least_lead

    def _ruling(self, width: float, height: float) -> Ruling:
        room = height - self._margins
        columns, rows = max(self.columns, 1), max(self.rows, 1)
        if columns * self._least_pitch > width:
            # Folded nodes say how much they hide, which takes wider columns.
            pitch = max(self._least_pitch, text_width(f"+{columns}", SMALL) + 5)
            columns = max(int(width / pitch), 3)
        rows = min(rows, max(int((room - 20) / self._least_lead) + 1, 2))
        pitch = min(width / columns, max(84, self._least_pitch + 20))
        clear = self._least_lead - 20
        size = min(pitch - max(2, pitch / 7), 50, (room - (rows - 1) * clear) / rows)
        size = max(min(size, room / rows * 0.66), min(size, 22))
        lead = min((room - size) / max(rows - 1, 1), 2.1 * size + clear)
        top = HEADROOM + (room - size - lead * (rows - 1)) / 2
        return Ruling(columns, rows, pitch, lead, size, top)

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        ruling = self._ruling(width, height)
        tight = ruling._replace(lead=ruling.size + self._least_lead - 20, top=HEADROOM)
        bands = (
            self._wrapped(ruling, height)
            or self._wrapped(tight, height)
            or [self._folded(ruling, place)]
        )
        roots = [root for band in bands for root in band.roots]
        items = [item for root in roots for item in root.preorder()]
        boxes: dict[int, Box] = {}
        for band in bands:
            boxes |= self._boxes(band, (width - ruling.columns * ruling.pitch) / 2)
        for item in items:
            item.children = [child for child in item.children if not child.node.later]
        items = [item for item in items if not item.node.later]
        boxes = {id(item): boxes[id(item)] for item in items}
        edges: list[Shape] = []
        labels: list[Label] = []
        for item in items:
            box = boxes[id(item)]
            for child in sorted(item.children, key=lambda child: child.node.edge_role.active):
                line, label = self._edge(box.rect, boxes[id(child)].rect, child.node, ruling)
                edges.append(line)
                labels.append(label)
            labels += self._captions(item, box.rect, ruling)
        taken = [box.rect for box in boxes.values()] + [each.rect for each in labels if each.text]
        tags = [
            self._tag(item, boxes[id(item)].rect, taken, width) for item in items if item.node.tag
        ]
        shapes = [*edges, *boxes.values(), *labels, *filter(None, tags)]
        description = "; ".join(map(_describe, roots))
        return Drawing(shapes, description, zoomable=self.columns > 10 or self.rows > 6)

    def _folded(self, ruling: Ruling, place: Place) -> Band:
        all_fits = ruling.columns >= self.columns and ruling.rows >= self.rows
        folding = Folding(ruling.columns, ruling.rows, place, all_fits=all_fits)
        return Band(ruling, folding.show(self.roots))

    def _wrapped(self, ruling: Ruling, height: float) -> list[Band] | None:
        """A forest that is too wide, in full on several bands, while its trees are low enough."""
        if not ruling.columns < self.columns <= MOST_BANDS * ruling.columns:
            return None
        bands, spare, bottom = [Band(ruling, [])], ruling.columns, 0.0
        for root in Folding(self.columns, self.rows, (), all_fits=True).show(self.roots):
            tips = [item for item in root.preorder() if not item.children]
            if len(tips) > spare:
                bands.append(Band(ruling._replace(top=bottom + HEADROOM), []))
                spare = ruling.columns
            bands[-1].roots.append(root)
            spare -= len(tips)
            tall = max(tip.depth for tip in tips) * ruling.lead + ruling.size
            bottom = max(bottom, bands[-1].ruling.top + tall + self._margins - HEADROOM)
            if spare < 0 or bottom > height:
                return None
        return bands

    def _boxes(self, band: Band, left: float) -> dict[int, Box]:
        items = [item for root in band.roots for item in root.preorder()]
        ruling = band.ruling
        tips = [item for item in items if not item.children]
        xs = {id(item): left + (column + 0.5) * ruling.pitch for column, item in enumerate(tips)}
        for item in reversed(items):
            if item.children:
                xs[id(item)] = (xs[id(item.children[0])] + xs[id(item.children[-1])]) / 2
        return {id(item): self._box(item, xs[id(item)], ruling) for item in items}

    def _box(self, item: Shown, x: float, ruling: Ruling) -> Box:
        node, size = item.node, ruling.size
        # A parent of several sits half a column in from its neighbours, so it may be wider.
        widest = ruling.pitch * (1.5 if len(item.children) > 1 else 1) - 2
        wide = min(max(size, text_width(node.text, ruling.font) + size * 0.3), widest)
        return Box(
            node.key,
            Rect.around(x, ruling.top + size / 2 + item.depth * ruling.lead, wide, size),
            node.text,
            node.role,
            ruling.font,
            radius=size / 7 if node.square else size,
            dashed=node.dashed or item.folded,
            origin=node.origin,
            action=Action.scroll(*item.path) if item.folded else node.action,
        )

    def _edge(self, parent: Rect, child: Rect, node: Node, ruling: Ruling) -> tuple[Line, Label]:
        (x0, y0), (x1, y1) = parent.centre, child.centre
        size = 17 if ruling.size >= 34 else SMALL
        points: tuple[Point, ...] = (x0, y0), (x1, y1)
        text = node.edge
        if self.elbows:
            bar = parent.bottom + (child.y - parent.bottom - size - 4) * 0.5
            points = (x0, y0), (x0, bar), (x1, bar), (x1, y1)
            text = elide(text, columns_in(ruling.pitch / 2 + 6, size))
            x, y = x1 - 4 - text_width(text, size) / 2, (bar + child.y) / 2
        else:
            # The flatter the edge, the further out its label must be to clear it.
            slope = min(abs(x1 - x0) / (y1 - y0), 4)
            away = (size * 0.5 + 1) * (1 + slope)
            x, y = (x0 + x1) / 2 + (away if x1 > x0 else -away), (y0 + y1) / 2
        role = node.edge_role
        ink = role if role.active else Role.DONE
        return (
            Line(f"{node.key}/edge", points, role, dashed=node.dashed),
            Label(f"{node.key}/bit", x, y, text, ink, size, bold=role.active),
        )

    def _captions(self, item: Shown, rect: Rect, ruling: Ruling) -> Iterator[Label]:
        node = item.node
        captions = (f"+{node.leaves}",) if item.folded else node.captions
        role = node.role if node.role.active else Role.DONE
        for line, text in enumerate(() if item.children else captions):
            # The worked table has the same figures, so one that doesn't fit is left out, not cut.
            if text_width(text, SMALL) <= ruling.pitch - 2:
                y = rect.bottom + (line + 0.5) * LINE + (2 if ruling.size > 24 else 0)
                key, x = f"{node.key}/caption{line}", rect.centre[0]
                # A code under a weight must not read as a second weight.
                ink = Role.PLAIN if line and not role.active else role
                yield Label(key, x, y, text, ink, bold=line > 0)

    def _tag(self, item: Shown, rect: Rect, taken: list[Rect], width: float) -> Label | None:
        node, (x, y) = item.node, rect.centre
        role = node.role if node.role.active else Role.DONE
        reach = rect.width / 2 + text_width(node.tag, 17) / 2 + 7
        sides = [(x - reach, y), (x + reach, y)][:: -1 if item.path[-1] else 1]
        for spot in [(x, rect.y - 11)] if item.depth == 0 else sides:
            label = Label(f"{node.key}/tag", *spot, node.tag, role, 17, bold=True)
            inside = label.rect.x >= 0 and label.rect.right <= width
            if inside and not any(label.rect.overlaps(other, 2) for other in taken):
                taken.append(label.rect)
                return label
        return None


def _describe(item: Shown) -> str:
    node = item.node
    captions = zip(("weight", "code"), node.captions, strict=False)
    words = ["leaf" if node.square else "node", node.text, *(f"{a} {b}" for a, b in captions if b)]
    name = " ".join(filter(None, words))
    below = ", ".join(f"by {child.node.edge} to {_describe(child)}" for child in item.children)
    return f"{name}, leading ({below})" if below else name
