"""Steps that are drawn when the site is made, so that they show at once while Python loads."""

import gzip
import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from bitwalk.drawing.scene import NARROW, WIDE, Layout
from bitwalk.engine import wire
from bitwalk.engine.assets import Asset
from bitwalk.engine.cache import Files
from bitwalk.engine.lessons.figures import Live
from bitwalk.engine.lessons.reading import lesson
from bitwalk.engine.lessons.shelf import sources
from bitwalk.engine.requests import Message, level_from, linked_run, shown_run
from bitwalk.engine.tracer import traced
from bitwalk.walks.catalogue import ALGORITHMS
from bitwalk.walks.jobs.options import as_word
from bitwalk.walks.views.log import Level

FIGURE_HEIGHTS = {"short": 230, "medium": 310, "tall": 380}
"""Of a lesson's stages on a phone, as lesson.css makes them. A taller scene would be shrunk."""

FIGURE_WIDTH = 440


class Ahead(NamedTuple):
    """`entry` goes into a `page`, whose script finds a run's steps by it. They are in `files`."""

    page: str
    entry: wire.Wire
    files: list[Asset]


def drawn_ahead() -> Iterator[Ahead]:
    """Each topic's first example, and each figure of a lesson."""
    for name in ALGORITHMS:
        yield _draw(name, {}, ("overview", "lines"), {"wide": WIDE, "phone": NARROW})
    for name in sources():
        for block in lesson(name).blocks:
            if isinstance(block, Live):
                link = urlsplit(block.embed)
                query = dict(parse_qsl(link.query, keep_blank_values=True))
                phone = Layout("narrow", FIGURE_WIDTH, FIGURE_HEIGHTS[block.size])
                level = level_from(query.get("detail"))
                yield _draw(link.path[1:], query, (level,), {"wide": WIDE, "phone": phone})


def _draw(
    page: str, query: Message, levels: tuple[Level, ...], screens: Mapping[str, Layout]
) -> Ahead:
    message = linked_run(page.partition("/")[0], query)
    tracer = traced(shown_run(message, Files()))
    panels = [*filter(None, str(query.get("panels", "")).split(","))]
    first, _, last = str(query.get("steps", "0-last")).partition("-")
    first_step, last_step = tracer.step(first), tracer.step(last)

    def file(level: Level, screen: str) -> Asset:
        layout, frames = replace(screens[screen], only=frozenset(panels)), []
        step: int | None = first_step
        while step is not None and step <= last_step:
            frames.append(wire.frame(tracer.walk, step, layout, level))
            step = tracer.walk.neighbour(step, level, 1)
        text = json.dumps(wire.changes(frames), separators=(",", ":"))
        return Asset("steps.bin", gzip.compress(text.encode(), 6, mtime=0))

    files = {level: {screen: file(level, screen) for screen in screens} for level in levels}
    options = message["options"]
    assert isinstance(options, dict)
    entry = {
        "input": message.get("input", ""),
        "mode": tracer.run.mode,
        "options": {name: as_word(value) for name, value in options.items()},
        "experiment": tracer.run.experiment,
        "panels": panels,
        "steps": query.get("steps", ""),
        "outline": wire.outline(tracer, turned=False),
        "files": {
            level: {screen: each.hashed_name for screen, each in own.items()}
            for level, own in files.items()
        },
    }
    return Ahead(page, entry, [each for own in files.values() for each in own.values()])
