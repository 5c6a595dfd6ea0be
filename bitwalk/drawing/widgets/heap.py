"""A heap as a tree and as the array that it really is, keyed alike so that they move together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Box, Label, Line, Place, Point, Rect, Role, Shape, arc
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide, text_width
from bitwalk.drawing.widgets.base import Cell, Drawing, Node, Widget
from bitwalk.drawing.widgets.tape import Tape, cell_box

BETWEEN = 22
"""Room over the array, for the arc that joins two cells."""

WORKING = 28
FOOT = 18
MOST_NAMED = 15


def level(index: int) -> int:
    return (index + 1).bit_length() - 1


@dataclass
class HeapPicture(Widget):
    """`cells` by index, of `capacity` at the most. Each has its item's key, and a caption to show
    beside its node. `pair` are two indices being compared or swapped, `lifted` is an item on its
    way out, and `working` is the index arithmetic, or None to leave no room for it.
    """

    cells: Sequence[Cell]
    capacity: int
    text_columns: int
    focus: int = 0
    pair: tuple[int, int] | None = None
    lifted: Cell | None = None
    working: str | None = None

    @property
    def _array(self) -> Tape:
        def cell(index: int) -> Cell:
            item = self.cells[index]
            return replace(item, key=f"array-{item.key}", caption=str(index), origin="")

        digits = len(str(max(self.capacity - 1, 0)))
        cells = Lazy(len(self.cells), cell)
        return Tape("array", cells, self.capacity, self.focus, self.text_columns, digits)

    @property
    def _least_slot(self) -> float:
        return max(self.text_columns * ADVANCE * SMALL + 10, 30)

    @property
    def _levels(self) -> int:
        return max(self.capacity.bit_length(), 1)

    @property
    def _middle(self) -> float:
        return FOOT + BETWEEN + (0 if self.working is None else WORKING)

    def whole_width(self) -> float:
        return (1 << min(self._levels, 7) - 1) * (self._least_slot + 8)

    def height(self, width: float, *, whole: bool) -> float:
        fitting = int(width / self._least_slot).bit_length()
        tree = min(self._levels, fitting) * (72 if whole else 56)
        return tree + self._middle + self._array.height(width, whole=whole)

    def least_height(self, width: float) -> float:
        return min(self._levels, 2) * 36 + self._middle + self._array.least_height(width)

    def graph(self) -> list[Node]:
        def node(index: int) -> Node:
            if index >= len(self.cells):
                return Node("", "", later=True)
            cell = self.cells[index]
            below = (2 * index + 1, 2 * index + 2) if 2 * index + 1 < len(self.cells) else ()
            return Node(
                cell.key,
                cell.text,
                cell.role,
                children=lambda: [node(i) for i in below],
                dashed=cell.dashed,
                tag=cell.caption,
            )

        return [node(0)] if self.cells else []

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        array = self._array
        spare = height - self._middle - min(self._levels, 4) * 38
        wanted = array.height(width, whole=height >= self.height(width, whole=True))
        array_height = max(min(wanted, spare), array.least_height(width))
        top = height - array_height
        drawing = array.draw(width, array_height, place)
        left = max(width - self.capacity * array.ruling(width, array_height).pitch, 0) / 2
        shapes = [shape.moved(left, top) for shape in drawing.shapes]
        shapes += [*self._arc(shapes), *self._tree(width, top - self._middle)]
        if self.working:
            y = top - BETWEEN - WORKING / 2 + 4
            shapes.append(
                Label("working", width / 2, y, self.working, Role.MATCH, 18).within(width)
            )
        description = f"As an array: {drawing.description}." if self.cells else "Empty."
        names = [cell.caption for cell in self.cells[:MOST_NAMED] if cell.text]
        if not all(map(str.isdigit, names)):
            description += f" From the root, they are: {', '.join(names)}."
        return Drawing(shapes, description, drawing.extent)

    def _arc(self, array: list[Shape]) -> Iterator[Line]:
        rects = {shape.key: shape.rect for shape in array}
        ends = [rects.get(f"array-{self.cells[index].key}") for index in sorted(self.pair or ())]
        top = min((rect.y for rect in rects.values()), default=0)
        if len(ends) == 2 and ends[0] and ends[1] and ends[0].y == ends[1].y == top:
            start, end = (ends[0].centre[0], top - 3), (ends[1].centre[0], top - 3)
            yield arc("pair", start, end, BETWEEN - 7, Role.MATCH, arrow=False)

    def _tree(self, width: float, height: float) -> Iterator[Shape]:
        """The levels that fit, from the root or else from an ancestor of the focus."""
        levels = min(self._levels, int(width / self._least_slot).bit_length(), int(height / 36))
        levels = max(levels, 1)
        deepest = max(self.pair or (self.focus,))
        root = ((deepest + 1) >> min(level(deepest), levels - 1)) - 1
        slot = min(width / 2 ** (levels - 1), 150)
        size = min(slot - 4, 54, height / levels * 0.72)
        lead = min((height - size) / max(levels - 1, 1), 2.2 * size)
        top = (height - size - lead * (levels - 1)) / 2 + size / 2
        spots: dict[int, Point] = {}
        for depth in range(levels):
            first, across = ((root + 1) << depth) - 1, slot * 2 ** (levels - 1 - depth)
            for k in range(min(2**depth, len(self.cells) - first)):
                spots[first + k] = width / 2 + (k + 0.5 - 2**depth / 2) * across, top + depth * lead
        for index, spot in spots.items():
            if index != root:
                joined = sorted(self.pair or ()) == [(index - 1) // 2, index]
                role = Role.MATCH if joined else Role.PLAIN
                yield Line(f"edge:{index}", (spots[(index - 1) // 2], spot), role)
        for index, spot in spots.items():
            box = self._node(self.cells[index], spot, size, slot)
            depth = level(index) - level(root)
            yield box
            yield self._caption(index, box.rect, slot * 2 ** (levels - 1 - depth), slot, width)
        if self.lifted and width / 2 > 2.5 * size and levels > 1:
            yield self._node(self.lifted, (min(slot / 2, size), top), size, slot)

    def _node(self, cell: Cell, spot: Point, size: float, slot: float) -> Box:
        font = max(SMALL, round(size * 0.46))
        wide = min(max(size, text_width(cell.text, font) + size * 0.3), slot - 4)
        return cell_box(cell.key, cell, Rect.around(*spot, wide, size), font, radius=size)

    def _caption(self, index: int, rect: Rect, across: float, slot: float, width: float) -> Label:
        """Beside a node, or under it in the last row, where there is no room beside."""
        key, text = f"caption:{index}", self.cells[index].caption
        if across == slot:
            text = "⋮" if 2 * index + 1 < len(self.cells) else text
            text = elide(text, columns_in(slot - 4, SMALL))
            return Label(key, rect.centre[0], rect.bottom + FOOT / 2 + 1, text)
        room = min(across - rect.width - 12, width - rect.right - 5)
        text = elide(text, min(columns_in(room, SMALL), 9))
        return Label(key, rect.right + 5, rect.centre[1], text, anchor="start")
