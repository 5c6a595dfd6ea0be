"""A figure as SVG that looks the same everywhere: presentation attributes and real text only."""

from collections.abc import Mapping
from html import escape

from bitwalk.drawing.marks import Mark, marks
from bitwalk.drawing.theme import LIGHT, Theme
from bitwalk.engine.export.figure import Figure

FONTS = "DejaVu Sans Mono, Menlo, Liberation Mono, Courier New, monospace"
"""All of these advance about 0.6 em, which is what the text was measured with."""

IN_ORDER = {"direction": "ltr", "unicode-bidi": "bidi-override"}
"""Keeps right-to-left symbols in the order in which the algorithm has them."""


def document(figure: Figure, theme: Theme = LIGHT, *, transparent: bool = False) -> str:
    size = {"width": figure.width, "height": figure.height}
    body = [
        _element("title", {}, escape(figure.title, quote=False)),
        _element("desc", {}, escape(figure.description, quote=False)),
        *([] if transparent else [_element("rect", {**size, "fill": theme.paper})]),
        *(
            _mark(mark, theme.paint(mark.part, mark.role) if mark.part else {})
            for mark in _marks(figure)
        ),
    ]
    root = {"xmlns": "http://www.w3.org/2000/svg", **size, **_view(figure), "font-family": FONTS}
    return _element("svg", root, "\n".join(["", *body, ""])) + "\n"


def inline(figure: Figure, *, described: bool = False) -> str:
    """For use inside a page, whose stylesheet paints it in the page's theme."""
    body = [_mark(mark, mark.classes) for mark in _marks(figure)]
    told = {"role": "img", "aria-label": figure.description}
    aria = told if described and figure.description else {"aria-hidden": "true"}
    return _element("svg", {**_view(figure), **aria}, "".join(body))


def _view(figure: Figure) -> dict[str, str]:
    return {"viewBox": f"0 0 {figure.width} {figure.height}"}


def _marks(figure: Figure) -> list[Mark]:
    return [mark for shape in figure.shapes for mark in marks(shape)]


def _mark(mark: Mark, paint: Mapping[str, str]) -> str:
    in_order = {} if mark.text.isascii() else IN_ORDER
    return _element(
        mark.tag, {**mark.attributes, **paint, **in_order}, escape(mark.text, quote=False)
    )


def _element(tag: str, attributes: Mapping[str, object], content: str = "") -> str:
    written = "".join(f" {name}={_quoted(str(value))}" for name, value in attributes.items())
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def _quoted(value: str) -> str:
    return f'"{escape(value)}"'
