"""A lesson's figures: live ones to step through or to try things on, and still ones."""

from dataclasses import dataclass
from typing import Literal, get_args

from bitwalk.engine.export import svg
from bitwalk.engine.export.figure import thumbnail
from bitwalk.engine.lessons.shelf import LessonError
from bitwalk.engine.lessons.specimen import Specimen
from bitwalk.walks.views.log import Level

Size = Literal["short", "medium", "tall"]


@dataclass(frozen=True)
class Live:
    """`embed` is the address of its frame, and `player` that of the same with every control."""

    caption: str
    embed: str
    player: str
    size: Size
    is_experiment: bool = False


@dataclass(frozen=True)
class Still:
    caption: str
    svg: str


def steps(
    run: Specimen,
    caption: str,
    *,
    panels: str,
    start: str = "start",
    stop: str = "finish",
    detail: Level = "overview",
    size: Size = "medium",
) -> Live:
    first, last = run.step(start, detail), run.step(stop, detail)
    if first >= last:
        raise LessonError(f"{run.link} has nothing to step through from “{start}” to “{stop}”.")
    names, known = panels.split(), run.tracer.walk.panel_titles
    if not known.keys() >= set(names):
        raise LessonError(f"{run.link} has the panels {', '.join(known)}, not “{panels}”.")
    embed = run.address(
        "/embed", detail=detail, panels=",".join(names), steps=f"{first}-{last}", step=first
    )
    return Live(caption, embed, run.address(detail=detail, step=first), _checked(size))


def experiment(run: Specimen, name: str, caption: str, *, size: Size = "medium") -> Live:
    """An experiment picks its own step and panels."""
    embed, player = (
        run.address(page, detail="overview", experiment=name) for page in ("/embed", "")
    )
    return Live(caption, embed, player, _checked(size), is_experiment=True)


def still(run: Specimen, caption: str, *, panel: str, at: str = "finish") -> Still:
    figure = thumbnail(run.tracer, run.step(at, "lines"), panel)
    # Without a width of its own, a small picture would be blown up to the width of the page.
    sized = svg.inline(figure, described=True).replace(
        "<svg", f'<svg width="{figure.width:.0f}"', 1
    )
    return Still(caption, sized)


def _checked(size: Size) -> Size:
    if size not in get_args(Size):
        raise LessonError(f"A figure is short, medium or tall, not “{size}”.")
    return size
