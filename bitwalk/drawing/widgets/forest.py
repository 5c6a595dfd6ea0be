"""Giving trees their scale and their places: a row for each depth, and columns across.

The scale is that of the finished tree, so a node moves only when the algorithm moves it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import NamedTuple

from bitwalk.drawing.shapes import Place, Point
from bitwalk.drawing.text import ADVANCE, SMALL, columns, text_width
from bitwalk.drawing.widgets.base import Drawing, Motion, Node, Widget, clamp
from bitwalk.drawing.widgets.folding import Folding, Shown
from bitwalk.drawing.widgets.tidy import Packed, in_columns, side_by_side
from bitwalk.drawing.widgets.tree import Scale, draw_trees

TIGHT_SIZE, LEAST_SIZE, GOOD_SIZE, MOST_SIZE = 18, 22, 30, 84
MOST_COLUMNS = 160
MOST_ROWS = 40
MOST_BANDS = 4


class Packing(NamedTuple):
    """How many columns a tree takes when it is closely packed, and the longest text in it."""

    span: float
    text_columns: int

    @classmethod
    def of(cls, root: Node, rows: int) -> "Packing":
        shown = Folding(root.leaves, rows, (), all_fits=True).show([root])
        widest = max(columns(item.node.text) for item in shown[0].preorder())
        return cls(side_by_side(shown).span, widest)


class Band(NamedTuple):
    """Trees that stand side by side."""

    roots: list[Shown]
    packed: Packed

    @property
    def depth(self) -> int:
        return max((item.depth for root in self.roots for item in root.preorder()), default=0)


@dataclass
class Forest(Widget):
    """`roots` now, in room for `columns` leaves and `rows` levels in the end.

    A leaf's text and figure are at most `text_columns` wide. It keeps room for `figures` in the
    leaves, `captions` of so many columns under them, and `tags` over the roots. With `elbows`,
    edges fan out from a bar, which keeps their labels clear however many children a node has.
    """

    roots: Sequence[Node]
    columns: int
    rows: int
    text_columns: int = 1
    figures: bool = False
    captions: int = 0
    tags: bool = False
    elbows: bool = False
    packing: Packing | None = None
    """That of the finished tree, if it may be packed closely where columns would be too narrow."""
    least_rows: int = 3
    travellers: frozenset[str] = frozenset()
    """The keys of nodes that have changed places, and so swing out to get past one another."""

    @property
    def _least_pitch(self) -> float:
        return max(self.text_columns * ADVANCE * SMALL + (8 if self.elbows else 5), 21)

    def graph(self) -> Sequence[Node]:
        return self.roots

    def whole_width(self) -> float:
        pitch = max(self._least_pitch + 8, 40, self.captions * ADVANCE * SMALL + 6)
        return min(self.columns, MOST_COLUMNS) * pitch

    def _scale(self, size: float, pitch: float) -> Scale:
        scale = Scale(size, pitch, 0, self.figures, self.captions, self.tags, self.elbows)
        captioned = self.captions * ADVANCE * scale.caption_font <= pitch * scale.caption_rows - 3
        return replace(scale, lead=size + scale.least_edge, captions=self.captions * captioned)

    def _tall(self, width: float, size: float, rows: int) -> float:
        """With cells of a `size`. Leaves that are still on their own may need several bands."""
        scale = self._scale(size, max(width / max(self.columns, 1), self._least_pitch))
        bands = min(ceil(self.columns * self._least_pitch / width), MOST_BANDS)
        return scale.height(rows - 1) * (max(bands, 1) if self.rows == 1 else 1)

    def height(self, width: float, *, whole: bool) -> float:
        size = clamp(int(width / max(self.columns, 1) * 0.85), LEAST_SIZE, 46)
        rows = min(self.rows, MOST_ROWS if whole else max(self.least_rows, 8))
        return self._tall(width, size, rows) + (rows - 1) * 8

    def least_height(self, width: float) -> float:
        return self._tall(width, LEAST_SIZE, min(self.rows, self.least_rows))

    def unabridged(self) -> "Forest":
        return replace(self, least_rows=MOST_ROWS)

    def _ruled(self, span: float, rows: int, width: float, height: float) -> Scale:
        """The largest scale at which so many columns and rows fit."""
        pitch = width / max(span, 1)
        # A size whose rows alone are too high is not worth working out.
        hopeful = (size for size in _sizes(pitch) if size * rows <= height)
        scales = (self._scale(size, min(pitch, self._widest(size))) for size in hopeful)
        scale = next((s for s in scales if s.height(rows - 1) <= height + 0.01), None)
        scale = scale or self._scale(TIGHT_SIZE, pitch)
        spare = (height - scale.height(rows - 1)) / max(rows - 1, 1)
        return replace(scale, lead=scale.lead + min(max(spare, 0), scale.size * 0.6))

    def _widest(self, size: float) -> float:
        """Columns need be no wider than this."""
        return max(
            size * 2.2,
            (max(self.text_columns, self.captions) + 1) * ADVANCE * max(size * 0.55, SMALL),
        )

    def _rows_in(self, height: float, pitch: float) -> int:
        scale = self._scale(LEAST_SIZE, pitch)
        return max(int((height - scale.height(0) + 0.01) / scale.lead) + 1, 2)

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        whole = self._with_short_edges(width, height) or self._in_full(width, height)
        scale, bands = whole or self._folded(width, height, place)
        tall = [scale.height(band.depth) for band in bands]
        apart = min(max(height - sum(tall), 0) / len(bands), scale.size * 0.6)
        y = (height - sum(tall) - apart * (len(bands) - 1)) / 2 + scale.headroom + scale.size / 2
        spots: dict[int, Point] = {}
        for band, own in zip(bands, tall, strict=True):
            span = band.packed.span
            if self.rows == 1 == len(bands):
                span = min(self.columns, round(width / scale.pitch))
            left = (width - (span - 1) * scale.pitch) / 2
            left -= min(band.packed.lefts, default=0) * scale.pitch
            for item in (item for root in band.roots for item in root.preorder()):
                x = left + band.packed.columns[id(item)] * scale.pitch
                spots[id(item)] = x, y + item.depth * scale.lead
            y += own + apart
        roots = [root for band in bands for root in band.roots]
        drawing = draw_trees(roots, spots, scale, width, height)
        moved = (s.key for s in drawing.shapes if s.key.partition("/")[0] in self.travellers)
        drawing.motions |= {
            key: Motion(hop=scale.size * 0.6) for key in moved if "/edge" not in key
        }
        drawing.zoomable = self.columns > 10 or self.rows > 6
        return drawing

    def _tight(self, pitch: float, height: float) -> Scale | None:
        """Where the tree is too deep for the usual edges: a scale with shorter ones, if any."""
        if self.elbows or self.rows <= self._rows_in(height, pitch):
            return None
        usual = [self._scale(size, min(pitch, self._widest(size))) for size in _sizes(pitch)]
        for scale in [*usual, replace(usual[-1], captions=0)]:
            tight = replace(scale, lead=0, tight=True)
            lead = (height - tight.height(0)) / (self.rows - 1)
            if lead >= (scale.size * 1.5 if scale.size > TIGHT_SIZE else scale.size + 4):
                return replace(tight, lead=lead)
        return None

    def _with_short_edges(self, width: float, height: float) -> tuple[Scale, list[Band]] | None:
        """Every node, at a tight scale."""
        pitch = width / max(self.columns, 1)
        if pitch < self._least_pitch - 2 or not (scale := self._tight(pitch, height)):
            return None
        roots = Folding(self.columns, self.rows, (), all_fits=True).show(self.roots)
        band = Band(roots, in_columns(roots))
        return (scale, [band]) if band.packed.span <= self.columns else None

    def _in_full(self, width: float, height: float) -> tuple[Scale, list[Band]] | None:
        """Every node: in one band if that fits, or else in several while the trees are low."""
        if self.columns * self._least_pitch > MOST_BANDS * width or self.rows > MOST_ROWS:
            return None
        span, lay, least = float(self.columns), in_columns, self._least_pitch
        if self.packing and width / max(span, 1) < max(least, GOOD_SIZE):
            least = max(least, self.packing.text_columns * ADVANCE * SMALL + 4)
            span, lay = min(span, self.packing.span), side_by_side
        span = max(min(span, int(width / least)), 1)
        if self.rows == 1 and self.columns:
            span = self._across(width, height)
        rows = min(self.rows, self._rows_in(height, width / span))
        count = ceil(self.columns / span) if self.rows == 1 else 1
        scale = self._ruled(span, rows, width, height / max(count, 1))
        scale = replace(scale, packed=lay is side_by_side)
        bands = [Band([], lay([]))]
        for root in Folding(self.columns, self.rows, (), all_fits=True).show(self.roots):
            joined = [*bands[-1].roots, root]
            if (packed := lay(joined)).span <= span + 0.01:
                bands[-1] = Band(joined, packed)
            else:
                bands.append(Band([root], lay([root])))
        if any(band.packed.span > span + 0.01 for band in bands):
            return None
        for tried in (scale, replace(scale, lead=scale.size + scale.least_edge)):
            if sum(tried.height(band.depth) for band in bands) <= height + 0.01:
                return tried, bands
        return None

    def _across(self, width: float, height: float) -> int:
        """How many lone leaves to put in a band, so that they are as large as can be."""
        counts = [ceil(self.columns / bands) for bands in range(1, MOST_BANDS + 1)]
        fitting = [count for count in counts if count * self._least_pitch <= width] or counts[-1:]

        def size(count: int) -> float:
            return min(self._ruled(count, 1, width, height / ceil(self.columns / count)).size, 44)

        return max(fitting, key=size)

    def _folded(self, width: float, height: float, place: Place) -> tuple[Scale, list[Band]]:
        span = max(self.columns, 1)
        # Folded nodes say how much they hide, which takes wider columns.
        pitch = max(self._least_pitch, text_width(f"+{span}", SMALL) + 5)
        span = clamp(int(width / pitch), 3, span)
        plain = replace(self, captions=len(f"+{self.columns}"))
        tight = plain._tight(width / span, height)
        rows = self.rows if tight else min(max(self.rows, 1), plain._rows_in(height, width / span))
        roots = Folding(span, rows, place, all_fits=False).show(self.roots)
        return tight or plain._ruled(span, rows, width, height), [Band(roots, in_columns(roots))]


def _sizes(pitch: float) -> range:
    """Of the nodes that fit in a column, from the largest."""
    return range(clamp(int(pitch - max(2, pitch / 8)), TIGHT_SIZE, MOST_SIZE), TIGHT_SIZE - 1, -1)
