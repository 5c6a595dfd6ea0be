"""The few shapes that every picture is made of. Lengths are in pixels at 1280 × 720."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Literal, NamedTuple, Self

from bitwalk.drawing.text import SMALL, fit, text_width

Point = tuple[float, float]

Place = tuple[int, ...]
"""Where the user has scrolled to in a panel: an index, or a path down a tree."""


class Role(StrEnum):
    """What a shape means at this step. One role has one colour everywhere."""

    PLAIN = "plain"
    DONE = "done"
    CURSOR = "cursor"
    MATCH = "match"
    NEW = "new"
    ALERT = "alert"

    @property
    def active(self) -> bool:
        return self not in (Role.PLAIN, Role.DONE)


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @classmethod
    def around(cls, x: float, y: float, width: float, height: float) -> Self:
        return cls(x - width / 2, y - height / 2, width, height)

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    def moved(self, dx: float, dy: float) -> "Rect":
        return Rect(self.x + dx, self.y + dy, self.width, self.height)

    def overlaps(self, other: "Rect", margin: float = 0) -> bool:
        across = min(self.right, other.right) - max(self.x, other.x)
        down = min(self.bottom, other.bottom) - max(self.y, other.y)
        return min(across, down) > -margin


class Action(NamedTuple):
    """What a click on a shape asks of the page, such as ("place", "40")."""

    name: str
    value: str

    @classmethod
    def scroll(cls, *place: int) -> Self:
        return cls("place", ".".join(map(str, place)))


@dataclass(slots=True)
class Label:
    """Text centred on `y`."""

    key: str
    x: float
    y: float
    text: str
    role: Role = Role.DONE
    size: float = SMALL
    anchor: Literal["start", "middle", "end"] = "middle"
    bold: bool = False
    origin: str = ""
    boxed: bool = False
    """Whether it lies in a box of its role, and so is painted as that box's own text would be."""

    @property
    def rect(self) -> Rect:
        width = text_width(self.text, self.size)
        before = {"start": 0, "middle": width / 2, "end": width}[self.anchor]
        return Rect(self.x - before, self.y - self.size / 2, width, self.size)

    def moved(self, dx: float, dy: float) -> "Label":
        return replace(self, x=self.x + dx, y=self.y + dy)

    def within(self, width: float) -> "Label":
        """Nudged sideways, and cut if need be, to lie between 0 and `width`."""
        text, size = fit(self.text, width, self.size)
        label = replace(self, text=text, size=size)
        return label.moved(max(-label.rect.x, 0) + min(width - label.rect.right, 0), 0)


@dataclass(slots=True)
class Box:
    """An outlined cell or node, whose text shrinks to fit.

    When it first appears, it flies in from the shape whose key is `origin`.
    """

    key: str
    rect: Rect
    text: str = ""
    role: Role = Role.PLAIN
    size: float = SMALL
    radius: float = 6
    dashed: bool = False
    origin: str = ""
    action: Action | None = None
    tip: str = ""
    """What to say when it is pointed at."""

    @property
    def label(self) -> Label:
        margin = 8 if self.rect.width > 44 else 1
        text, size = fit(self.text, self.rect.width - margin, self.size)
        return Label(self.key, *self.rect.centre, text, self.role, size, bold=self.role.active)

    def moved(self, dx: float, dy: float) -> "Box":
        return replace(self, rect=self.rect.moved(dx, dy))


@dataclass(slots=True)
class Line:
    """Straight segments through `points` or, if `curved`, a cubic Bézier with those four."""

    key: str
    points: tuple[Point, ...]
    role: Role = Role.PLAIN
    curved: bool = False
    arrow: bool = False
    dashed: bool = False

    @property
    def rect(self) -> Rect:
        points = self.points
        if self.curved:
            a, b, c, d = points
            top = (a[0] + d[0]) / 2, (a[1] + 3 * b[1] + 3 * c[1] + d[1]) / 8
            points = a, top, d
        xs, ys = zip(*points, strict=True)
        return Rect(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))

    def moved(self, dx: float, dy: float) -> "Line":
        return replace(self, points=tuple((x + dx, y + dy) for x, y in self.points))


@dataclass(slots=True)
class Band:
    """A patch of colour behind other shapes."""

    key: str
    rect: Rect
    role: Role
    radius: float = 8

    def moved(self, dx: float, dy: float) -> "Band":
        return replace(self, rect=self.rect.moved(dx, dy))


class Outline(Band):
    """The edge of a panel, in an export. On the page, panels are HTML."""

    def __init__(self, key: str, rect: Rect, role: Role = Role.DONE, radius: float = 10) -> None:
        super().__init__(key, rect, role, radius)


@dataclass(slots=True)
class Pixel:
    """A square of a picture. Its colour is data, so no theme changes it."""

    key: str
    rect: Rect
    dark: bool
    text: str = ""
    action: Action | None = None

    def moved(self, dx: float, dy: float) -> "Pixel":
        return replace(self, rect=self.rect.moved(dx, dy))


@dataclass(slots=True)
class Bitmap:
    """A picture with too many pixels, or colours, to draw one by one."""

    key: str
    rect: Rect
    png: bytes

    def moved(self, dx: float, dy: float) -> "Bitmap":
        return replace(self, rect=self.rect.moved(dx, dy))


Shape = Box | Label | Line | Band | Pixel | Bitmap


def arc(key: str, start: Point, end: Point, height: float, role: Role, *, arrow: bool) -> Line:
    """A bow that rises `height` above two points."""
    top = start[1] - height * 4 / 3
    return Line(key, (start, (start[0], top), (end[0], top), end), role, curved=True, arrow=arrow)
