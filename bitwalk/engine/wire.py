"""Frames as the player takes them: JSON, with each but the first of a batch as a change.

static/js/base/types.js describes the same shapes from the other side.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from itertools import pairwise
from typing import Any

from bitwalk.codecs.events import Detail, outcome
from bitwalk.codecs.limits import MAX_COMPARED
from bitwalk.drawing.marks import Mark, marks, tidy
from bitwalk.drawing.scene import SCREENS, Layout, Panel, Scene
from bitwalk.drawing.shapes import Box, Label, Pixel, Place, Point
from bitwalk.drawing.text import columns, elide
from bitwalk.drawing.widgets.base import Motion, clamp
from bitwalk.engine.pointing import Pointing, whole_of
from bitwalk.engine.run import Run
from bitwalk.engine.tracer import Tracer
from bitwalk.errors import InputError, MissingFileError
from bitwalk.walks.views import frame as frames
from bitwalk.walks.views import pace
from bitwalk.walks.views.experiment import Experiment
from bitwalk.walks.views.guide import Reason
from bitwalk.walks.views.log import Level, Moment
from bitwalk.walks.views.terms import terms_in
from bitwalk.walks.views.walk import Table, Walk
from bitwalk.walks.views.words import parts

Wire = dict[str, Any]
Owners = dict[str, str | None]

MOST_MARKERS = 40
"""Of one name. More than that would blur together on a timeline, so they are sampled."""

TABLE_ROWS = 40
TABLE_COLUMNS, WRAPPED_COLUMNS = 38, 60
MOST_TURNED = 500_000
REASON_WIDTH = 330
STRAIGHT = Motion()

CODES_OR_TOKENS = re.compile(
    r"\s*+(?:[(\[<]\s*+\d.{4,2000}|#?\d++(?:[\s,]++#?\d++){2,500}\s*+)", re.DOTALL
)


def fault(error: InputError) -> Wire:
    """The sentence, with what the page needs to point at the place and offer the fix."""
    fix = asdict(error.fix) if error.fix else None
    missing = {"missing": error.hash} if isinstance(error, MissingFileError) else {}
    return {"error": str(error), "span": error.span, "option": error.option, "fix": fix, **missing}


def screens() -> Wire:
    return {
        name: {"kind": each.kind, "width": each.width, "height": each.height}
        for name, each in SCREENS.items()
    }


def ahead(tracer: Tracer) -> dict[str, Layout]:
    """The layouts of steps that are drawn ahead: with the source, unless it is slow to find."""
    python = tracer.job.size <= MAX_COMPARED
    return {name: replace(layout, python=python) for name, layout in SCREENS.items()}


def outline(tracer: Tracer, *, turned: bool = True) -> Wire:
    """What holds for the whole run: its length, its timeline, and the other mode's input."""
    if not tracer.complete:
        share = (
            0 if tracer.run.mode == "decode" else tracer.log.end.position / max(tracer.job.size, 1)
        )
        return {
            "complete": False,
            "last": tracer.log.last_step,
            "notes": tracer.notes,
            "share": share,
        }
    walk = tracer.walk
    markers = [
        {"step": step, "name": name}
        for name, steps in walk.marked_steps()
        for step in steps[:: len(steps) // MOST_MARKERS + 1]
    ]
    return {
        "complete": True,
        "last": tracer.log.last_step,
        "notes": tracer.notes,
        "offers": [asdict(offer) for offer in tracer.job.offers],
        "phases": [{"step": step, "name": name} for step, name in walk.phase_starts()],
        "markers": sorted(markers, key=lambda marker: marker["step"]),
        "panels": [{"name": n, "title": t} for n, t in walk.panel_titles.items()],
        "turned": _turned(tracer) if turned and not tracer.experiment else None,
        "onward": _onward(tracer) if turned and not tracer.experiment else None,
        "experiments": {n: kind.title for n, kind in tracer.run.experiments(tracer.own).items()},
        "experiment": tracer.experiment and _experiment(tracer.experiment),
    }


def _experiment(tried: Experiment[Any]) -> Wire:
    return {"cost": tried.cost(), "buttons": [move._asdict() for move in tried.buttons()]}


def _onward(tracer: Tracer) -> Wire | None:
    if tracer.cut_short or tracer.fault or tracer.job.size > MOST_TURNED:
        return None
    onward = tracer.job.onward(tracer.result)
    return onward._asdict() if onward and onward.input else None


def _turned(tracer: Tracer) -> Wire | None:
    """This run's output as the input of the opposite mode."""
    if tracer.cut_short or tracer.fault or tracer.run.algorithm.decoder is None:
        return None
    result = tracer.result
    if tracer.run.mode == "decode":
        text, options = (
            None if "bytes" in result else result.get("text"),
            tracer.run.options.changed(only="encode"),
        )
    elif _is_already_encoded(tracer.run):
        text, options = tracer.run.input, tracer.run.options.changed(only="decode")
    else:
        text, options = result["encoded"], result["decode_options"]
    return (
        {"input": text, "options": options}
        if text is not None and len(text) <= MOST_TURNED
        else None
    )


def _is_already_encoded(run: Run) -> bool:
    """Whether codes or tokens were pasted before Decode was chosen, rather than after."""
    if not isinstance(run.input, str) or not CODES_OR_TOKENS.fullmatch(run.input):
        return False
    try:
        options = run.options.parse({**run.options.changed(), "read": "tokens"})
        outcome(replace(run, mode="decode", options=options).job().steps(Detail.NONE))
    except InputError:
        return False
    return True


def frame(walk: Walk, step: int, layout: Layout, level: Level = "lines") -> Wire:
    shown = frames.frame(walk, step, layout, level)
    pointing = Pointing(walk, shown.now, shown.scene)
    return {
        "step": step,
        "kind": shown.now.event.as_json()["kind"] if step else "start",
        **pacing(walk, shown.now),
        "marker": shown.marker,
        "sentence": parts(shown.sentence),
        "pseudocode": [line.text for line in shown.pseudocode],
        "line": shown.line,
        "source": [each._asdict() for each in walk.source(shown.now)] if layout.python else [],
        "variables": list(shown.variables.items()),
        "table": _table(shown.table, layout.places.get("table", ()), pointing),
        "size": [tidy(shown.scene.width), tidy(shown.scene.height)],
        "panels": [_panel(each, shown.scene, pointing.owners(each)) for each in shown.scene.panels],
        "things": pointing.things,
        **_explained(walk, shown),
    }


def _explained(walk: Walk, shown: frames.Frame) -> Wire:
    """The step's reason, and the meaning of each term that is in sight."""
    is_trying = walk.experiment and not shown.now.step
    reason = None if walk.discreet or is_trying else walk.guide.reason(shown.now)
    panels = shown.scene.panels
    labels = (s.text for panel in panels for s in panel.drawing.shapes if isinstance(s, Label))
    prose = [*parts(shown.sentence)[::2], *(parts(reason.answer)[::2] if reason else ())]
    terms = terms_in([*prose, *(panel.title for panel in panels), *labels])
    return {"reason": reason and _reason(reason), "terms": terms}


def _reason(reason: Reason) -> Wire:
    picture = None
    if reason.picture:
        size = REASON_WIDTH, reason.picture.height(REASON_WIDTH, whole=False)
        drawing = reason.picture.draw(*size, ())
        drawn = [_mark(mark) for shape in drawing.shapes for mark in marks(shape)]
        picture = {"size": size, "description": drawing.description, "marks": drawn}
    return {**reason._asdict(), "answer": parts(reason.answer), "picture": picture}


def pacing(walk: Walk, now: Moment) -> Wire:
    """Where a step stands among the presses of its level."""
    step, level = now.step, now.level
    before = walk.neighbour(step, level, -1)
    return {
        "level": level,
        "neighbours": [before, walk.neighbour(step, level, 1)],
        "between": before is not None and walk.neighbour(before, level, 1) != step,
        "closer": pace.closer(walk, now),
        "counter": pace.counter(walk, now),
    }


def _table(table: Table, place: Place, pointing: Pointing) -> Wire:
    total = len(table.rows)
    focus = total if table.current is None else table.current + TABLE_ROWS // 4
    first = clamp(place[0] if place else focus - TABLE_ROWS, 0, total - TABLE_ROWS)
    return {
        "title": table.title,
        "columns": list(table.columns),
        "rows": _fitted(table.rows[first : first + TABLE_ROWS], table.columns),
        "owners": pointing.row_owners(table.title, range(total)[first : first + TABLE_ROWS]),
        "first": first,
        "total": total,
        "current": table.current,
        "role": table.role,
        "footer": list(table.footer),
    }


def _fitted(rows: Sequence[Sequence[str]], names: Sequence[str]) -> list[list[str]]:
    """With the widest cells cut so that a row fits the page. A last column of words wraps."""
    widths = [max(map(columns, column)) for column in zip(names, *rows, strict=True)]
    wraps = any(row[-1].count(" ") > 4 for row in rows)
    room = TABLE_COLUMNS - 2 * len(names)
    most = next((n for n in range(room, 7, -1) if sum(min(w, n) for w in widths) <= room), 7)
    limits = [most] * (len(names) - 1) + [WRAPPED_COLUMNS if wraps else most]
    return [list(map(elide, row, limits)) for row in rows]


def _panel(panel: Panel, scene: Scene, owners: Owners) -> Wire:
    drawing = panel.drawing
    return {
        "name": panel.name,
        "title": panel.title,
        "note": panel.note,
        "acting": panel.acting,
        "rect": [tidy(number) for number in panel.rect],
        "inner": [tidy(number) for number in panel.inner],
        "description": drawing.description,
        "extent": drawing.extent._asdict() if drawing.extent else None,
        "zoomable": drawing.zoomable,
        "marks": list(_marks(panel, scene, owners)),
    }


def _marks(panel: Panel, scene: Scene, owners: Owners) -> Iterator[Wire]:
    flights, motions = scene.flights(panel), panel.drawing.motions
    for shape in panel.drawing.shapes:
        motion = motions.get(shape.key, STRAIGHT)
        carrier = motion.carrier or shape.key
        # What a carrier does, its riders do, unless each has an origin of its own.
        flight = flights.get(shape.key) or flights.get(carrier)
        extra = _motion(motions.get(carrier, STRAIGHT), flight) if flight or motions else {}
        if motion.carrier and "hop" not in extra:
            extra["with"] = carrier
        if isinstance(shape, Box | Pixel) and shape.action:
            extra["action"] = list(shape.action)
        if isinstance(shape, Box) and shape.tip:
            extra["tip"] = shape.tip
        if isinstance(shape, Box) and shape.stops:
            extra["stops"] = [[tidy(x), tidy(y), value] for x, y, value in shape.stops]
        if owner := owners[whole_of(shape.key)]:
            extra["of"] = owner
        for mark in marks(shape):
            yield _mark(mark) | extra


def _mark(mark: Mark) -> Wire:
    made: Wire = {"key": mark.key, "tag": mark.tag, "set": mark.attributes | mark.classes}
    if mark.text:
        made["text"] = mark.text
    return made


def _motion(motion: Motion, flight: Point | None) -> Wire:
    way = [[tidy(x), tidy(y)] for x, y in [flight, *motion.route]] if flight else None
    parts = {"from": way, "hop": tidy(motion.hop), "turn": motion.turn}
    return {name: part for name, part in parts.items() if part}


def changes(batch: list[Wire]) -> list[Wire]:
    """Leave out each part that the frame before has too, and name such a mark by its key alone."""
    return batch[:1] + [_change(before, after) for before, after in pairwise(batch)]


def _change(before: Wire, after: Wire) -> Wire:
    known = {panel["name"]: {m["key"]: m for m in panel["marks"]} for panel in before["panels"]}

    def shortened(panel: Wire) -> Wire:
        old = known.get(panel["name"], {})
        return {
            **panel,
            "marks": [m["key"] if old.get(m["key"]) == m else m for m in panel["marks"]],
        }

    changed = {name: part for name, part in after.items() if part != before[name]}
    changed["things"] = {n: t for n, t in after["things"].items() if before["things"].get(n) != t}
    return {**changed, "panels": [shortened(panel) for panel in after["panels"]]}
