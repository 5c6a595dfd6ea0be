"""What every widget can do."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from bitwalk.drawing.shapes import Action, Place, Point, Role, Shape


class Extent(NamedTuple):
    """Which items are in view, when not all are. A wheel's notch scrolls by `stride`."""

    first: int
    shown: int
    total: int
    stride: int


class Motion(NamedTuple):
    """How a shape gets to its place, if not in a straight line and by itself."""

    carrier: str = ""
    """The key of a shape that it rides with. Carriers that change order go round one another."""
    hop: float = 0
    """How far it swings out on its way. Two that trade places swing out to opposite sides."""
    route: tuple[Point, ...] = ()
    """The way from its origin, as offsets from its place."""
    turn: int = 0
    """How many others set off before it."""


@dataclass
class Drawing:
    shapes: list[Shape]
    description: str = ""
    """What it shows, for someone who can't see it."""
    extent: Extent | None = None
    zoomable: bool = False
    motions: dict[str, Motion] = field(default_factory=dict)
    """By the key of the shape."""

    def moved(self, dx: float, dy: float) -> "Drawing":
        return replace(self, shapes=[shape.moved(dx, dy) for shape in self.shapes])

    def add(self, other: "Drawing") -> None:
        self.shapes += other.shapes
        self.motions |= other.motions
        self.description = f"{self.description} {other.description}".strip()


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
    hops: bool = False
    """Whether it goes over its neighbours on its way to a new place."""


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
    figure: str = ""
    """A leaf's weight, inside it."""
    caption: str = ""
    """A leaf's code, under it."""
    tag: str = ""
    """A variable's name, shown beside it where there is room."""
    number: str = ""
    """Likewise, if it has no tag. It is there at every step."""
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

    def used_height(self, width: float, height: float) -> float:
        """How much of `height` it would fill, since some widgets take only whole rows."""
        return height

    def strip(self) -> "Widget":
        """Its lowest form that still shows what a step lights."""
        return self

    def opened(self) -> "Widget":
        """A form that insists on a few rows, for a press that adds much at once."""
        return self

    def squeezed(self) -> "Widget":
        """A form that makes do with fewer rows, for a screen that would otherwise overflow."""
        return self

    def unabridged(self) -> "Widget":
        """A form that insists on the room to show everything."""
        return self

    def alone(self) -> "Widget":
        """A form for a figure of one step, which need keep no room for the others."""
        return self

    def whole_width(self) -> float:
        """The width that it needs to show everything, if it can't wrap."""
        return 0

    def graph(self) -> Sequence[Node] | None:
        """Its roots, if it is made of trees."""
        return None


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
