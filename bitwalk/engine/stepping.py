"""Opening a run, and giving its steps."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import cast

from bitwalk.containers import recognise
from bitwalk.engine import wire
from bitwalk.engine.cache import Cache
from bitwalk.engine.export.panes import all_panes
from bitwalk.engine.requests import Message, layout_from, level_from, shown_run, whole_number
from bitwalk.engine.seeking import seek
from bitwalk.engine.tracer import Tracer
from bitwalk.engine.wire import Wire
from bitwalk.errors import InputError
from bitwalk.notation.workbooks import read_workbook

PATIENCE = 0.25
"""Seconds of tracing before a reply is due."""

MOST_FRAMES = 32


def look_at_file(cache: Cache, message: Message) -> Wire:
    """The algorithm that `opens` it if it is compressed, and a workbook's `table`."""
    data, table = cast("bytes", message["data"]), None
    found = recognise(data)
    with suppress(InputError):
        table = read_workbook(data)
    return {"opens": found and found.method, "table": table}


def open_run(cache: Cache, message: Message) -> Wire:
    return _traced_a_while(cache, cache.open(shown_run(message, cache.files)))


def trace_on(cache: Cache, message: Message) -> Wire:
    return _traced_a_while(cache, cache.known(message.get("run")))


def _traced_a_while(cache: Cache, tracer: Tracer) -> Wire:
    cache.advance(tracer, PATIENCE)
    if tracer.fault and not tracer.is_walkable:
        raise tracer.fault.with_traceback(None)
    outline = cache.perform(lambda: wire.outline(tracer))
    return {"run": tracer.run.key, **outline, "fault": tracer.fault and wire.fault(tracer.fault)}


def named_step(cache: Cache, message: Message) -> tuple[Tracer, int]:
    tracer = cache.known(message.get("run"))
    return tracer, tracer.step(message.get("step", 0))


def _direction(message: Message) -> int:
    return -1 if message.get("direction") == -1 else 1


def frames(message: Message, draw: Callable[[object], Wire]) -> Iterator[Wire]:
    """Each is drawn only when it is taken, so a batch can be cut short."""
    step = message.get("step", 0)
    for _ in range(whole_number(message, "count", 1, MOST_FRAMES)):
        yield (frame := draw(step))
        if (step := frame["neighbours"][_direction(message) > 0]) is None:
            return


def steps(cache: Cache, message: Message) -> Wire:
    tracer = cache.known(message.get("run"))
    layout, level = layout_from(message), level_from(message.get("level"))

    def draw(step: object) -> Wire:
        return cache.perform(lambda: wire.frame(tracer.walk, tracer.step(step), layout, level))

    return {"frames": wire.changes(list(frames(message, draw)))}


def find_step(cache: Cache, message: Message) -> Wire:
    tracer, start = named_step(cache, message)
    to, value = str(message.get("to")), str(message.get("value"))
    return {"step": cache.perform(partial(seek, tracer, to, value, start, _direction(message)))}


def list_panels(cache: Cache, message: Message) -> Wire:
    (tracer, step), level = named_step(cache, message), level_from(message.get("level"))
    panes = cache.perform(lambda: all_panes(tracer.walk, tracer.walk.moment(step, level)))
    titles = {name: pane.title for name, pane in panes.items()}
    if [*titles.values()].count(titles["table"]) > 1:
        titles["table"] += ", as a table"
    return {"panels": [{"name": name, "title": title} for name, title in titles.items()]}
