"""What every widget can do."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from bitwalk.drawing.shapes import Action, Place, Role, Shape


class Extent(NamedTuple):
    """Which items are in view, when not all are. A wheel's notch scrolls by `stride`."""

    first: int
    shown: int
    total: int
    stride: int


@dataclass
class Drawing:
    shapes: list[Shape]
    description: str = ""
    """What it shows, for someone who can't see it."""
    extent: Extent | None = None
    zoomable: bool = False


@dataclass(slots=True)
class Cell:
    """One item of a tape, table or heap. Without a `key`, it is known by its position."""

    text: str
    role: Role = Role.PLAIN
    caption: str = ""
    dashed: bool = False
    origin: str = ""
    key: str = ""
    action: Action | None = None


@dataclass(slots=True)
class Node:
    """A node of a tree. Its children are made only if there is room to show them."""

    key: str
    text: str
    role: Role = Role.PLAIN
    children: "Callable[[], Sequence[Node]]" = tuple
    leaves: int = 1
    """How many columns it takes when it is fully unfolded."""
    square: bool = False
    dashed: bool = False
    captions: tuple[str, ...] = ()
    """Lines under a leaf."""
    tag: str = ""
    """A variable's name, shown beside it where there is room."""
    edge: str = ""
    edge_role: Role = Role.PLAIN
    lit: bool = False
    """Whether the action is here or below, so that it must not be folded away."""
    later: bool = False
    """Whether it is yet to come. It isn't drawn, but keeps its place if all of the tree fits."""
    origin: str = ""
    action: Action | None = None


class Widget(ABC):
    @abstractmethod
    def height(self, width: float, *, whole: bool) -> float:
        """The height that it would like: to show everything if `whole`, else a screen's share."""

    @abstractmethod
    def draw(self, width: float, height: float, place: Place) -> Drawing:
        """Fill the room. With an empty `place`, follow the action."""

    def least_height(self, width: float) -> float:
        return self.height(width, whole=False)

    def whole_width(self) -> float:
        """The width that it needs to show everything, if it can't wrap."""
        return 0

    def graph(self) -> Sequence[Node] | None:
        """Its roots, if it is made of trees."""
        return None


@dataclass
class Over(Widget):
    """A widget that takes the room, over one that keeps to its own height."""

    main: Widget
    foot: Widget
    gap: float = field(default=10, kw_only=True)

    def _foot(self, width: float) -> float:
        return self.foot.height(width, whole=False) + self.gap

    def height(self, width: float, *, whole: bool) -> float:
        return self.main.height(width, whole=whole) + self._foot(width)

    def least_height(self, width: float) -> float:
        return self.main.least_height(width) + self._foot(width)

    def whole_width(self) -> float:
        return self.main.whole_width()

    def graph(self) -> Sequence[Node] | None:
        return self.main.graph()

    def draw(self, width: float, height: float, place: Place) -> Drawing:
        top = height - self._foot(width)
        drawing = self.main.draw(width, top, place)
        foot = self.foot.draw(width, height - top - self.gap, ())
        drawing.shapes += [shape.moved(0, top + self.gap) for shape in foot.shapes]
        drawing.description = f"{drawing.description} {foot.description}".strip()
        return drawing


def clamp(value: int, least: int, most: int) -> int:
    """Where the bounds cross, `least` wins."""
    return max(least, min(value, most))


def describe(cells: Sequence[Cell]) -> str:
    """Cells in words, with the ones that matter now marked by their role."""
    meanings = {
        Role.CURSOR: "being read",
        Role.MATCH: "matched",
        Role.NEW: "new",
        Role.ALERT: "special",
    }
    return ", ".join(
        (cell.text or "empty") + (f" ({meanings[cell.role]})" if cell.role.active else "")
        for cell in cells
    )
