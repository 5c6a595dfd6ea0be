"""Figures: steps laid out for a file, whole or one panel of each, all at one size."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from bitwalk.drawing.arrange import GAP, arrange, heights, whole_width
from bitwalk.drawing.panes import Arrangement, Stack, in_full
from bitwalk.drawing.scene import PADDING, WHOLE, Layout, Panel
from bitwalk.drawing.shapes import Label, Outline, Rect, Role, Shape, bounds
from bitwalk.drawing.text import SMALL, columns, columns_in, elide, text_width
from bitwalk.drawing.widgets.sheet import Sheet
from bitwalk.engine.export.panes import all_panes, no_such_pane, side_panes
from bitwalk.engine.tracer import Tracer
from bitwalk.walks.views.log import Level, Moment
from bitwalk.walks.views.walk import Walk
from bitwalk.walks.views.words import in_one_font, spoken

MARGIN = 12
THUMBNAIL = 380, 230
SIDE_WIDTH = 340
CAPTION_SIZE = 18
CAPTION_LEAD = 26
CAPTION_WIDTH = 520
"""A captioned figure is at least this wide."""

WORD_OR_SUM = re.compile(r"\S+(?: [+−×÷/=≈<>≤≥] \S+)*")


@dataclass
class Figure:
    title: str
    description: str
    width: float
    height: float
    shapes: list[Shape]
    step: int = 0


def figures(
    tracer: Tracer,
    steps: Sequence[int],
    panel: str | None = None,
    level: Level = "lines",
    *,
    caption: bool | None = None,
    side: bool = True,
) -> list[Figure]:
    """Unless told, a whole step has its sentence as a caption and one panel doesn't.

    A whole step has the pseudocode and the table at its `side`, as on the page.
    """
    walk = tracer.walk
    moments = [walk.moment(step, level) for step in steps]
    drawn = _one_panel(walk, moments, panel) if panel else _whole(walk, moments, side=side)
    sentences = {now.step: _sentence(walk, now) for now in moments}
    area = bounds([shape for shapes in drawn.values() for shape in shapes])
    captions: dict[int, list[Label]] = defaultdict(list)
    if not panel if caption is None else caption:
        spare = max(CAPTION_WIDTH - area.width, 0)
        area = Rect(area.x - spare / 2, area.y, area.width + spare, area.height)
        captions = {step: list(_caption(sentences[step], area)) for step in drawn}
        lines = max(map(len, captions.values()))
        area = area._replace(height=area.height + GAP + lines * CAPTION_LEAD)

    run, last = tracer.run, tracer.log.last_step
    return [
        Figure(
            f"{run.algorithm.title}, {run.mode}, step {step} of {last}"
            + f": {panel}" * bool(panel),
            spoken(sentences[step]),
            round(area.width + 2 * MARGIN),
            round(area.height + 2 * MARGIN),
            [s.moved(MARGIN - area.x, MARGIN - area.y) for s in [*shapes, *captions[step]]],
            step,
        )
        for step, shapes in drawn.items()
    ]


def thumbnail(tracer: Tracer, step: int, panel: str) -> Figure:
    """One panel drawn small in the first place, so that its text needn't shrink."""
    pane = all_panes(tracer.walk, tracer.log.at(step))[panel]
    drawing = pane.widget.draw(*THUMBNAIL, ())
    x, y, width, height = bounds(drawing.shapes)
    shapes = [shape.moved(2 - x, 2 - y) for shape in drawing.shapes]
    return Figure("", drawing.description, width + 4, height + 4, shapes)


def storyboard(frames: Sequence[Figure], title: str) -> Figure:
    """Figures of one size as a single diagram, numbered, in reading order."""
    width, height = frames[0].width, frames[0].height + CAPTION_LEAD
    across = max(min(int(2000 / width), round(len(frames) ** 0.5)), 1)
    shapes: list[Shape] = []
    for index, frame in enumerate(frames):
        row, column = divmod(index, across)
        heading = Label(
            "step", MARGIN, 0, f"Step {frame.step}", Role.MATCH, CAPTION_SIZE, "start", bold=True
        )
        own: list[Shape] = [heading, *(shape.moved(0, 6) for shape in frame.shapes)]
        shapes += [shape.moved(column * width, row * height + MARGIN + 8) for shape in own]
    description = " ".join(frame.description for frame in frames)
    return Figure(title, description, across * width, -(-len(frames) // across) * height, shapes)


def _sentence(walk: Walk, now: Moment) -> str:
    marker = "An experiment" if walk.experiment else walk.marker(now)
    return f"{marker}. " * bool(marker) + walk.told(now)


def _room(arrangements: Sequence[Arrangement], width: float, height: float = 0) -> Layout:
    """One layout that has room for each. Sheets with the same header get the same columns."""
    sheets = defaultdict(list)
    for pane in (pane for each in arrangements for pane in each.panes()):
        if isinstance(pane.widget, Sheet):
            sheets[tuple(pane.widget.header)].append(pane.widget)
    for alike in sheets.values():
        widths = [max(each) for each in zip_longest(*(s.widths for s in alike), fillvalue=0)]
        for sheet in alike:
            sheet.widths = widths
    width = int(max(width, *map(whole_width, arrangements))) + 1
    height = max(height, *(heights(each, width, whole=True).liked for each in arrangements))
    return Layout("whole", width, int(height) + 1)


def _one_panel(walk: Walk, moments: Sequence[Moment], name: str) -> dict[int, list[Shape]]:
    """Steps that don't have the panel are left out."""
    found = {now.step: all_panes(walk, now).get(name) for now in moments}
    panes = {step: pane for step, pane in found.items() if pane}
    if not panes:
        raise no_such_pane(walk, moments[-1], name)
    if len(panes) == 1:
        panes = {step: replace(pane, widget=pane.widget.alone()) for step, pane in panes.items()}
    is_sheet = isinstance(next(iter(panes.values())).widget, Sheet)
    room = _room(list(panes.values()), 0 if is_sheet else WHOLE.width)
    drawn = {step: arrange(pane, room).panels[0].drawing.shapes for step, pane in panes.items()}
    if not any(drawn.values()):
        # A blank file would look like a fault.
        return {step: [Label("empty", 0, 0, f"Nothing here at step {step}")] for step in drawn}
    return drawn


def _whole(walk: Walk, moments: Sequence[Moment], *, side: bool) -> dict[int, list[Shape]]:
    pictures = [in_full(walk.shown(now)) for now in moments]
    left = _room(pictures, WHOLE.width)
    sides = [Stack(*side_panes(walk, now)) for now in moments] if side else []
    right = _room(sides, SIDE_WIDTH, left.height - 1) if side else left
    if right.height < left.height * 1.3:
        left = replace(left, height=right.height)

    drawn = {}
    for now, picture, beside in zip_longest(moments, pictures, sides):
        panels = arrange(picture, left).panels
        for panel in arrange(beside, right).panels if beside else ():
            panels.append(replace(panel, rect=panel.rect.moved(left.width + GAP, 0)))
        drawn[now.step] = [shape for panel in panels for shape in _framed(panel)]
    return drawn


def _framed(panel: Panel) -> Iterator[Shape]:
    rect, inner = panel.rect, panel.inner
    yield Outline(panel.name, rect)
    y = rect.y + 15
    title = elide(panel.title, columns_in(inner.width, SMALL))
    yield Label(f"{panel.name}/title", inner.x, y, title, anchor="start", bold=True)
    if text_width(f"{title} {panel.note}", SMALL) + PADDING <= inner.width:
        yield Label(f"{panel.name}/note", inner.right, y, panel.note, anchor="end")
    for shape in panel.drawing.shapes:
        yield shape.moved(inner.x, inner.y)


def _caption(sentence: str, under: Rect) -> Iterator[Label]:
    text = in_one_font(sentence)
    for row, line in enumerate(_wrapped(text, columns_in(under.width - 2, CAPTION_SIZE))):
        y = under.bottom + GAP + (row + 0.5) * CAPTION_LEAD
        yield Label(f"caption:{row}", under.x + 2, y, line, Role.PLAIN, CAPTION_SIZE, "start")


def _wrapped(text: str, room: int) -> list[str]:
    """A sum stays on one line, if it fits on one."""
    lines = [""]
    for phrase in WORD_OR_SUM.findall(text):
        for word in [phrase] if columns(phrase) <= room else phrase.split():
            if lines[-1] and columns(f"{lines[-1]} {word}") > room:
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".strip()
    return lines
