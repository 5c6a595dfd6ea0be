"""Streaming steps over Socket.IO.

The player asks, and each reply comes as the acknowledgement of its request, so replies can't be
taken for one another however they overlap:

- `open` {algorithm, mode, input, options} gives the run's outline, with its key as `run`.
- `trace` {run} traces a while longer and gives the outline again. To cancel, stop asking.
- `steps` {run, step, count, direction, level, layout} gives a batch of frames.

A reply may instead be {error, …}, or {forgotten: true}, which means: open the run again.
"""

from collections.abc import Callable
from time import monotonic
from typing import cast, get_args

from flask_socketio import SocketIO

from bitwalk.errors import InputError
from bitwalk.export import wire
from bitwalk.server.cache import pause, tracers
from bitwalk.server.faults import fault
from bitwalk.server.requests import Message, as_message, layout_from, run_from_json, whole_number
from bitwalk.trace import Tracer
from bitwalk.views.walk import Level

PATIENCE = 0.25
"""Seconds of tracing before a reply is due."""

MOST_FRAMES = 32

Handler = Callable[[Message], wire.Wire]


class ForgottenError(Exception):
    """The run is no longer in the cache."""


def register(socketio: SocketIO) -> None:
    for name, handler in (("open", open_run), ("trace", trace_on), ("steps", send_steps)):
        socketio.on_event(name, _replying(handler))


def _replying(handler: Handler) -> Callable[..., wire.Wire]:
    def reply(message: object = None, *_: object) -> wire.Wire:
        try:
            return handler(as_message(message))
        except InputError as error:
            return fault(error)
        except ForgottenError:
            return {"forgotten": True}

    return reply


def open_run(message: Message) -> wire.Wire:
    return _traced_a_while(tracers().open(run_from_json(message)))


def trace_on(message: Message) -> wire.Wire:
    return _traced_a_while(_tracer(message))


def _traced_a_while(tracer: Tracer) -> wire.Wire:
    due = monotonic() + PATIENCE
    tracer.advance()
    while not tracer.complete and monotonic() < due:
        pause()
        tracer.advance()
    tracers().trim()
    return {"run": tracer.run.key, **wire.outline(tracer)}


def _tracer(message: Message) -> Tracer:
    tracer = tracers().get(str(message.get("run")))
    if tracer is None:
        raise ForgottenError
    return tracer


def send_steps(message: Message) -> wire.Wire:
    tracer = _tracer(message)
    layout = layout_from(as_message(message.get("layout", {})))
    level = cast(
        "Level", message.get("level") if message.get("level") in get_args(Level) else "lines"
    )
    direction = -1 if message.get("direction") == -1 else 1
    step: int | None = tracer.step(message.get("step", 0))
    frames: list[wire.Wire] = []
    while step is not None and len(frames) < whole_number(message, "count", 1, MOST_FRAMES):
        if frames:
            pause()
        frames.append(wire.frame(tracer.walk, step, layout))
        step = tracer.walk.neighbour(step, level, direction)
    return {"frames": wire.changes(frames)}
