"""The one way in to every export, for the page, the command line and Python alike."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from bitwalk.codecs.options import either
from bitwalk.drawing.theme import THEMES, Theme
from bitwalk.errors import InputError
from bitwalk.export import svg
from bitwalk.export.figure import figure
from bitwalk.notation.symbols import mention
from bitwalk.trace import Tracer


@dataclass(frozen=True)
class Order:
    """What to export, as the user wrote it."""

    step: object = "last"
    panel: str | None = None
    theme: str = "light"

    @property
    def colours(self) -> Theme:
        if self.theme not in THEMES:
            raise InputError(
                f"There is no theme {mention(self.theme)}: try {either(list(THEMES))}."
            )
        return THEMES[self.theme]


@dataclass(frozen=True)
class Format:
    media_type: str
    make: Callable[[Tracer, Order], bytes]


def _svg(tracer: Tracer, order: Order) -> bytes:
    return svg.document(
        figure(tracer, tracer.step(order.step), order.panel), order.colours
    ).encode()


def _dot(tracer: Tracer, order: Order) -> bytes:
    from bitwalk.export import dot

    return dot.source(tracer, tracer.step(order.step), order.panel, order.colours).encode()


FORMATS = {
    "svg": Format("image/svg+xml", _svg),
    "dot": Format("text/vnd.graphviz", _dot),
}


def find_format(extension: str) -> Format:
    if extension.lower() not in FORMATS:
        raise InputError(
            f"Bitwalk can't write {mention(extension)} files: try {either(list(FORMATS))}."
        )
    return FORMATS[extension.lower()]


def save(tracer: Tracer, path: Path, order: Order) -> None:
    """Write the format that the path's extension names, whole or not at all."""
    write_whole(path, find_format(path.suffix.lstrip(".")).make(tracer, order))


def write_whole(path: Path, data: bytes) -> None:
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    except OSError as error:
        if partial.is_file():
            partial.unlink()
        raise InputError(f"{path} can't be written: {error.strerror}.") from None
