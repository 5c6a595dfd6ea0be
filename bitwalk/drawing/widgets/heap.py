"""A heap as a tree and as the array that it really is, keyed alike so that they move together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Box, Label, Line, Place, Point, Rect, Role, Shape, arc
from bitwalk.drawing.text import ADVANCE, SMALL, columns_in, elide, text_width
from bitwalk.drawing.widgets.base import Cell, Drawing, Motion, Node, Widget, clamp
from bitwalk.drawing.widgets.tape import CAPTION, Tape, cell_box

BETWEEN = 22
"""Room over the array, for the arc that joins two cells."""

WORKING = 28
FOOT = 18
MOST_NAMED = 15


def level(index: int) -> int:
    return (index + 1).bit_length() - 1


@dataclass
class HeapArray(Widget):
    """`cells` by index, of `capacity` at the most. Each has its item's key.

    If they are `named`, their captions are names, and otherwise indices. `held` are items that
    have been taken out, each into one of the named `hands`. The `tail` stands in the array
    after the heap, and is no part of the tree.
    """

    cells: Sequence[Cell]
    capacity: int
    text_columns: int
    focus: int = 0
    held: Sequence[Cell] = ()
    hands: Sequence[str] = ()
    named: bool = False
    tail: Sequence[Cell] = ()

    def _tape(self, *, named: bool) -> Tape:
        def cell(index: int) -> Cell:
            if index >= len(self.cells):
                return replace(self.tail[index - len(self.cells)], caption=str(index))
            item = self.cells[index]
            caption = item.caption if named else str(index)
            return replace(item, key=f"array-{item.key}", caption=caption, origin="")

        columns = (4 if self.capacity < 8 else 2) if named else len(str(max(self.capacity - 1, 0)))
        cells = Lazy(len(self.cells) + len(self.tail), cell)
        return Tape(
            "array", cells, self.capacity, self.focus, self.text_columns, columns, least_rows=2
        )

    @property
    def _names(self) -> str:
        """To end a description with."""
        names = [cell.caption for cell in self.cells[:MOST_NAMED] if cell.text and self.named]
        return f". From the root, they are: {', '.join(names)}." if names else ""

    @property
    def _hand(self) -> float:
        return max(self.text_columns * ADVANCE * 16 + 12, 37)

    @property
    def _indent(self) -> float:
        return len(self.hands) * self._hand + 10 * bool(self.hands)

    def height(self, width: float, *, whole: bool) -> float:
        return self._tape(named=self.named).height(width - self._indent, whole=whole)

    def least_height(self, width: float) -> float:
        return self._tape(named=self.named).least_height(width - self._indent)

    def used_height(self, width: float, height: float) -> float:
        return self._tape(named=self.named).used_height(width - self._indent, height)

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        tape = self._tape(named=self.named)
        drawing = tape.draw(width - self._indent, height, place).moved(self._indent, 0)
        drawing.description += self._names
        size = min(tape.ruling(width - self._indent, height).height, 40)
        top = (height - size - CAPTION) / 2
        for hand, text in enumerate(self.hands):
            rect = Rect(hand * self._hand, top, self._hand - 3, size)
            cell = self.held[hand] if hand < len(self.held) else Cell("", Role.DONE, dashed=True)
            key = f"array-{cell.key}" if cell.key else f"hand:{hand}"
            name = Label(f"hand:{hand}/name", rect.centre[0], rect.bottom + 12, text)
            drawing.shapes += [
                cell_box(key, replace(cell, origin=""), rect, max(size * 0.55, SMALL)),
                name,
            ]
        return _in_motion(drawing, "index", named=self.named)


def _in_motion(drawing: Drawing, prefix: str, *, named: bool) -> Drawing:
    """Items go round what lies between, with the lit ones on top. An index stays where it is."""
    places = [shape for shape in drawing.shapes if shape.key.endswith("/caption") and not named]
    for label in (shape for shape in places if isinstance(shape, Label)):
        del drawing.motions[label.key]
        label.key = f"{prefix}:{label.text}"
    for box in (shape for shape in drawing.shapes if isinstance(shape, Box)):
        drawing.motions.setdefault(box.key, Motion(hop=box.rect.height * 1.15))
    on_top = {Role.MATCH: 1, Role.CURSOR: 2, Role.NEW: 2}
    drawing.shapes.sort(
        key=lambda shape: on_top.get(shape.role, 0) if isinstance(shape, Box) else 0
    )
    return drawing


@dataclass
class HeapPicture(HeapArray):
    """The tree over the array. `pair` are two indices being compared or swapped, and `working` is
    the index arithmetic, or None to leave no room for it.
    """

    pair: tuple[int, int] | None = None
    working: str | None = None

    def strip(self) -> HeapArray:
        return HeapArray(
            self.cells,
            self.capacity,
            self.text_columns,
            self.focus,
            self.held,
            self.hands,
            self.named,
            self.tail,
        )

    @property
    def _least_slot(self) -> float:
        return max(self.text_columns * ADVANCE * SMALL + 7, 24)

    @property
    def _levels(self) -> int:
        return max(self.capacity.bit_length(), 1)

    @property
    def _middle(self) -> float:
        return FOOT + BETWEEN + (0 if self.working is None else WORKING)

    def whole_width(self) -> float:
        return (1 << min(self._levels, 7) - 1) * (self._least_slot + 14)

    def height(self, width: float, *, whole: bool) -> float:
        fitting = int(width / self._least_slot).bit_length()
        tree = min(self._levels, fitting) * (72 if whole else 56)
        return tree + self._middle + self._tape(named=False).height(width, whole=whole)

    def least_height(self, width: float) -> float:
        array = replace(self._tape(named=False), least_rows=1).least_height(width)
        return min(self._levels, 2) * 36 + self._middle + array

    def used_height(self, width: float, height: float) -> float:
        return height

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
        array = self._tape(named=False)
        array.rows, array.least_rows = 3, 1
        spare = height - self._middle - min(self._levels, 4) * 38
        liked = array.height(width, whole=height >= self.height(width, whole=True))
        if spare > 200 and self.capacity * 55 < width:
            liked = 52 + CAPTION
        array_height = array.used_height(width, max(min(liked, spare), array.least_height(width)))
        top = height - array_height
        left = max(width - self.capacity * array.ruling(width, array_height).pitch, 0) / 2
        drawing = _in_motion(
            array.draw(width, array_height, place).moved(left, top), "index", named=False
        )
        drawing.shapes[:0] = self._arc(drawing.shapes)
        drawing.add(self._tree(width, top - self._middle))
        if self.working:
            y = top - BETWEEN - WORKING / 2 + 4
            label = Label("working", width / 2, y, self.working, Role.MATCH, 18)
            drawing.shapes.append(label.within(width))
        is_empty = not (self.cells or self.tail)
        drawing.description = "Empty." if is_empty else f"As an array: {drawing.description}."
        if self.tail:
            drawing.description += f" The places from {len(self.cells)} on are outside the heap."
        drawing.description += self._names.removeprefix(".")
        return drawing

    def _arc(self, array: list[Shape]) -> Iterator[Line]:
        rects = {shape.key: shape.rect for shape in array}
        ends = [rects.get(f"array-{self.cells[index].key}") for index in sorted(self.pair or ())]
        top = min((rect.y for rect in rects.values()), default=0)
        if len(ends) == 2 and ends[0] and ends[1] and ends[0].y == ends[1].y == top:
            start, end = (ends[0].centre[0], top - 3), (ends[1].centre[0], top - 3)
            yield arc("pair", start, end, BETWEEN - 7, Role.MATCH, arrow=False)

    def _tree(self, width: float, height: float) -> Drawing:
        """The levels that fit, from the root or else from an ancestor of the focus."""
        levels = min(self._levels, int(width / self._least_slot).bit_length(), int(height / 36))
        levels = max(levels, 1)
        deepest = max(self.pair or (self.focus,))
        root = ((deepest + 1) >> min(level(deepest), levels - 1)) - 1
        slot = min(width / 2 ** (levels - 1), 190)
        size = min(slot - 2, 72, height / levels * 0.76, width / 5.5)
        lead = min((height - size) / max(levels - 1, 1), 2.2 * size + 12)
        top = (height - size - lead * (levels - 1)) / 2 + size / 2
        spots: dict[int, Point] = {}
        for depth in range(levels):
            first, across = ((root + 1) << depth) - 1, slot * 2 ** (levels - 1 - depth)
            for k in range(min(2**depth, len(self.cells) - first)):
                spots[first + k] = width / 2 + (k + 0.5 - 2**depth / 2) * across, top + depth * lead
        drawing = Drawing([*self._edges(spots, root)])
        for index, spot in spots.items():
            box = self._node(self.cells[index], spot, size, slot)
            across = slot * 2 ** (levels - 1 - level(index) + level(root))
            caption = self._caption(index, box, across, slot, width)
            drawing.shapes += [box, caption]
            drawing.motions |= {
                box.key: Motion(hop=size * 0.6),
                caption.key: Motion(carrier=box.key),
            }
        for hand, cell in enumerate(self.held):
            # The first to be taken waits in one top corner, and the second in the other.
            box = self._node(cell, (0, top), size, min(slot, width / 4))
            x = box.rect.width / 2
            drawing.shapes.append(box.moved(width - x if hand else x, 0))
        return _in_motion(drawing, "place", named=self.named)

    def _edges(self, spots: dict[int, Point], root: int) -> Iterator[Line]:
        for index, spot in spots.items():
            if index != root:
                joined = sorted(self.pair or ()) == [(index - 1) // 2, index]
                role = Role.MATCH if joined else Role.PLAIN
                yield Line(f"edge:{index}", (spots[(index - 1) // 2], spot), role)

    def _node(self, cell: Cell, spot: Point, size: float, slot: float) -> Box:
        font = max(SMALL, round(size * 0.48))
        wide = min(max(size, text_width(cell.text, font) + size * 0.3), slot - 2)
        return cell_box(cell.key, cell, Rect.around(*spot, wide, size), font, radius=size)

    def _caption(self, index: int, box: Box, across: float, slot: float, width: float) -> Label:
        """Beside a node, or under it in the last row, where there is no room beside."""
        key, text, rect = f"{box.key}/caption", self.cells[index].caption, box.rect
        size = clamp(int(rect.height * 0.3), SMALL, 18)
        if across == slot:
            text = f"{index}⋮" if 2 * index + 1 < len(self.cells) and not self.named else text
            text = elide(text, columns_in(slot - 2, size))
            return Label(key, rect.centre[0], rect.bottom + FOOT / 2, text, size=size)
        room = min(across - rect.width - 10, width - rect.right - 5)
        if len(self.hands) > 1 and rect.centre[0] == width / 2:
            room = width / 4 - rect.width / 2 - 8
        text = elide(text, min(columns_in(room, size), 9))
        x = rect.right + 4 + text_width(text, size) / 2
        return Label(key, x, rect.centre[1], text, size=size)
