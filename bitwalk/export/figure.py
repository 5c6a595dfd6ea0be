"""A figure: one step laid out for a file, whole or one panel of it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bitwalk.codecs.options import either
from bitwalk.drawing.arrange import GAP, Pane, Stack, arrange
from bitwalk.drawing.scene import PADDING, WHOLE, Panel
from bitwalk.drawing.shapes import Label, Outline, Rect, Role, Shape
from bitwalk.drawing.text import SMALL, columns, columns_in, elide, text_width
from bitwalk.drawing.widgets.sheet import Sheet
from bitwalk.errors import InputError
from bitwalk.notation.symbols import mention
from bitwalk.trace import Tracer
from bitwalk.views.log import Moment
from bitwalk.views.walk import Table, Walk
from bitwalk.views.words import parts, spoken

MARGIN = 12
CAPTION_SIZE = 18
CAPTION_LEAD = 26
MOST_ROWS = 200


@dataclass
class Figure:
    title: str
    description: str
    width: float
    height: float
    shapes: list[Shape]


def figure(tracer: Tracer, step: int, panel: str | None = None) -> Figure:
    """The whole step has its sentence as a caption. One panel is cropped to what it holds."""
    walk, run = tracer.walk, tracer.run
    now = walk.log.at(step)
    marker = f"{walk.marker(now)}. " if walk.marker(now) else ""
    sentence = marker + walk.sentence(now)
    title = f"{run.algorithm.title}, {run.mode}, step {step} of {walk.log.last_step}"
    if panel:
        pane = find_pane(walk, now, panel)
        width = int(pane.whole_width()) if isinstance(pane.widget, Sheet) else WHOLE.width
        (drawn,) = arrange(pane, replace(WHOLE, width=width)).panels
        return _cropped(f"{title}: {pane.title}", spoken(sentence), drawn.drawing.shapes)
    shapes = [shape for drawn in _panels(walk, now) for shape in _framed(drawn)]
    bounds = _bounds(shapes)
    shapes += _caption(sentence, bounds.width, bounds.bottom + GAP)
    return _cropped(title, spoken(sentence), shapes)


def find_pane(walk: Walk, now: Moment, name: str) -> Pane:
    panes = {p.name: p for p in [*walk.extras(now), *walk.picture(now).panes(), *_side(walk, now)]}
    if name not in panes:
        raise InputError(f"There is no panel {mention(name)} here: try {either(list(panes))}.")
    return panes[name]


def _side(walk: Walk, now: Moment) -> list[Pane]:
    """The pseudocode and the worked table."""
    lines, label = walk.pseudocode(now), walk.line(now)
    current = next((i for i, line in enumerate(lines) if label and line.label == label), None)
    rows = [(f"{number:>2}", line.text) for number, line in enumerate(lines, 1)]
    if values := ", ".join(f"{name} = {value}" for name, value in walk.variables(now).items()):
        rows.append(("", values))
    return [
        Pane("pseudocode", "Pseudocode", Sheet(rows, current, Role.CURSOR, numbered=True)),
        _table(walk.table(now)),
    ]


def _table(table: Table) -> Pane:
    count = len(table.rows)
    end = max((count - 1 if table.current is None else table.current) + 1, min(count, MOST_ROWS))
    first = max(end - MOST_ROWS, 0)
    current = None if table.current is None else table.current - first
    sheet = Sheet(table.rows[first:end], current, table.role, table.columns, table.footer)
    note = f"rows {first + 1:,} to {end:,} of {count:,}" if count > MOST_ROWS else ""
    return Pane("table", table.title, sheet, note, grows=True)


def _panels(walk: Walk, now: Moment) -> list[Panel]:
    """The picture, with the pseudocode and the table beside it as on the page."""
    picture, side = walk.picture(now), Stack(*_side(walk, now))
    left = arrange(picture, WHOLE)
    right = arrange(side, replace(WHOLE, width=340, height=int(left.height)))
    if left.height < right.height < left.height * 1.3:
        left = arrange(picture, replace(WHOLE, height=int(right.height)))
    beside = [replace(p, rect=p.rect.moved(left.width + GAP, 0)) for p in right.panels]
    return left.panels + beside


def _framed(panel: Panel) -> Iterator[Shape]:
    rect, inner = panel.rect, panel.inner
    yield Outline(panel.name, rect)
    y = rect.y + 18
    title = elide(panel.title, columns_in(inner.width, SMALL))
    yield Label(f"{panel.name}/title", inner.x, y, title, anchor="start", bold=True)
    if text_width(f"{title} {panel.note}", SMALL) + PADDING <= inner.width:
        yield Label(f"{panel.name}/note", inner.right, y, panel.note, anchor="end")
    for shape in panel.drawing.shapes:
        yield shape.moved(inner.x, inner.y)


def _caption(sentence: str, width: float, top: float) -> Iterator[Label]:
    """The sentence in lines. It is all one font here, so a chip of text gets quotation marks."""
    pieces = parts(sentence)
    text = "".join(
        f"“{piece}”"
        if index % 2 and not re.fullmatch(r"[−\d.,%/]*\d%?|\(.*,.*\)", piece)
        else piece
        for index, piece in enumerate(pieces)
    )
    lines = [""]
    for word in text.split():
        if lines[-1] and columns(f"{lines[-1]} {word}") > columns_in(width, CAPTION_SIZE):
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    for row, line in enumerate(lines):
        y = top + (row + 0.5) * CAPTION_LEAD
        yield Label(f"caption:{row}", 2, y, line, Role.PLAIN, CAPTION_SIZE, "start")


def _bounds(shapes: list[Shape]) -> Rect:
    rects = [shape.rect for shape in shapes] or [Rect(0, 0, 40, 40)]
    left, top = min(rect.x for rect in rects), min(rect.y for rect in rects)
    return Rect(left, top, max(r.right for r in rects) - left, max(r.bottom for r in rects) - top)


def _cropped(title: str, description: str, shapes: list[Shape]) -> Figure:
    x, y, width, height = _bounds(shapes)
    moved = [shape.moved(MARGIN - x, MARGIN - y) for shape in shapes]
    return Figure(title, description, round(width + 2 * MARGIN), round(height + 2 * MARGIN), moved)
