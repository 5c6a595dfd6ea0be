"""Shapes as SVG elements: geometry and text, with the paint left to a theme."""

import math
from base64 import b64encode
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from bitwalk.drawing.shapes import (
    Band,
    Bitmap,
    Box,
    Label,
    Line,
    Outline,
    Patch,
    Pixel,
    Point,
    Rect,
    Role,
    Shape,
)
from bitwalk.drawing.text import SMALL
from bitwalk.drawing.theme import Part

# Renderers disagree about `dominant-baseline`, so text is centred by moving its baseline.
BASELINE = 0.35
DASHES = "5 4"
ARROW = 9
BLACK, WHITE = "#1c2230", "#ffffff"
SHARP = {"image-rendering": "optimizeSpeed", "preserveAspectRatio": "none"}


class Mark(NamedTuple):
    key: str
    tag: str
    part: Part | None
    """None if its attributes already hold its paint."""
    role: Role
    attributes: dict[str, str | float]
    text: str = ""

    @property
    def classes(self) -> dict[str, str]:
        """Its paint on a page, whose stylesheet comes from the theme."""
        return {"class": f"{self.part} {self.role}"} if self.part else {}


def marks(shape: Shape) -> Iterator[Mark]:
    match shape:
        case Box():
            outline = _rectangle(shape.rect, shape.radius) | _dashes(dashed=shape.dashed)
            yield Mark(shape.key, "rect", "box", shape.role, outline)
            for label in shape.labels:
                yield _text(label.key, "content", label)
        case Label() if shape.text:
            yield _text(shape.key, "content" if shape.boxed else "label", shape)
        case Line():
            path = {"d": _path(shape), **_dashes(dashed=shape.dashed)}
            yield Mark(shape.key, "path", "line", shape.role, path)
        case Band():
            part: Part = "line" if isinstance(shape, Outline) else "band"
            yield Mark(shape.key, "rect", part, shape.role, _rectangle(shape.rect, shape.radius))
        case Patch():
            outline = {"d": f"{_path(Line(shape.key, shape.corners))}Z"}
            yield Mark(shape.key, "path", "band", shape.role, outline)
        case Pixel():
            fill, ink = (BLACK, WHITE) if shape.dark else (WHITE, BLACK)
            paint = {"fill": fill, "stroke": "#858ea0", "stroke-width": "0.5"}
            yield Mark(shape.key, "rect", None, Role.PLAIN, _rectangle(shape.rect, 1) | paint)
            if shape.text:
                label = Label(
                    shape.key,
                    *shape.rect.centre,
                    shape.text,
                    size=max(SMALL, shape.rect.width // max(len(shape.text), 2)),
                    bold=True,
                )
                mark = _text(f"{shape.key}/text", None, label)
                yield mark._replace(attributes=mark.attributes | {"fill": ink})
        case Bitmap():
            place = dict(zip(Rect._fields, map(tidy, shape.rect), strict=True))
            href = "data:image/png;base64," + b64encode(shape.png).decode()
            yield Mark(shape.key, "image", None, Role.PLAIN, {**place, "href": href, **SHARP})


@lru_cache(maxsize=1 << 14)
def tidy(number: float) -> float:
    """To a tenth of a pixel, and with no decimals where it is whole."""
    number = round(number, 1)
    return int(number) if number == int(number) else number


def _rectangle(rect: Rect, radius: float) -> dict[str, str | float]:
    x, y, width, height = map(tidy, rect)
    radius = min(radius, rect.width / 2, rect.height / 2)
    return {"x": x, "y": y, "width": width, "height": height, "rx": tidy(radius)}


def _dashes(*, dashed: bool) -> dict[str, str | float]:
    return {"stroke-dasharray": DASHES} if dashed else {}


def _text(key: str, part: Part | None, label: Label) -> Mark:
    attributes: dict[str, str | float] = {
        "x": tidy(label.x),
        "y": tidy(label.y + BASELINE * label.size),
        "font-size": tidy(label.size),
        "text-anchor": label.anchor,
    }
    if label.bold:
        attributes["font-weight"] = "bold"
    return Mark(key, "text", part, label.role, attributes, label.text)


def _path(line: Line) -> str:
    first, *rest = line.points
    path = f"M{_points(first)}{'C' if line.curved else 'L'}{_points(*rest)}"
    if line.arrow:
        (x0, y0), (x, y) = line.points[-2:]
        back = math.atan2(y0 - y, x0 - x)
        barbs = [
            (x + ARROW * math.cos(back + t), y + ARROW * math.sin(back + t)) for t in (-0.6, 0.6)
        ]
        path += f"M{_points(barbs[0])}L{_points((x, y), barbs[1])}"
    return path


def _points(*points: Point) -> str:
    return " ".join(f"{tidy(x)} {tidy(y)}" for x, y in points)
