"""Bitwalk from Python."""

from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from bitwalk.export.formats import FORMATS, Order, save
from bitwalk.trace import Run, Tracer


class Trace:
    """A finished run. Its events are traced only when something needs them."""

    def __init__(self, tracer: Tracer) -> None:
        self._tracer = tracer
        self.result: dict[str, Any] = tracer.result

    @property
    def _traced(self) -> Tracer:
        self._tracer.finish()
        return self._tracer

    @cached_property
    def events(self) -> list[dict[str, Any]]:
        """One dictionary with a `kind` for each step from 1."""
        return [event.as_json() for event in self._traced.log.events[1:]]

    @property
    def last_step(self) -> int:
        return self._traced.log.last_step

    def svg(
        self, step: int | str = "last", panel: str | None = None, *, theme: str = "light"
    ) -> str:
        """One step as a standalone SVG document, whole or one panel."""
        return FORMATS["svg"].make(self._traced, Order(step, panel, theme)).decode()

    def save(
        self,
        path: str | PathLike[str],
        step: int | str = "last",
        panel: str | None = None,
        *,
        theme: str = "light",
    ) -> None:
        """Write a file in the format that the path's extension names."""
        save(self._traced, Path(path), Order(step, panel, theme))

    def __repr__(self) -> str:
        return f"<bitwalk.Trace of {self._tracer.run.algorithm.name}, {self._tracer.run.mode}>"


def run(algorithm: str, input: str | bytes = "", mode: str = "encode", **options: object) -> Trace:
    """Run an algorithm on text, or on the bytes of a file. Bad input raises InputError."""
    return Trace(Tracer(Run.read(algorithm, input, mode, options)))
