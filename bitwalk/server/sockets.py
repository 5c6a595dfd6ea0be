"""What every socket message goes through: a limit for each connection, and errors as replies.

A class shares one address, so nothing here is limited by address.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from time import monotonic
from typing import Any, cast

from flask import current_app, request
from flask_socketio import SocketIO
from socketio.packet import Packet

from bitwalk.codecs.limits import MAX_STEPS
from bitwalk.engine import stepping
from bitwalk.engine.answers import QUICK, guarded
from bitwalk.engine.requests import Message, whole_number
from bitwalk.engine.wire import changes
from bitwalk.errors import InputError
from bitwalk.server import sharing

Reply = dict[str, Any]
Handler = Callable[[Message], Reply]

RATE, BURST = 100, 300
"""Messages a second that a connection may keep up, and how many it may send at once."""

MOST_AT_ONCE = 6
"""Past this or the rate, the reply is {busy: true}, which means: ask again in a moment."""

JUMP = 400
"""Steps. A player that has gone further than this has no use for a batch that it asked for."""


class TextPacket(Packet):  # type: ignore[misc]
    """No reply holds bytes, and searching a batch of steps for some is slower than sending it."""

    uses_binary_events = False


@dataclass
class Allowance:
    left: float = BURST
    since: float = field(default_factory=monotonic)
    busy: int = 0

    def spend(self) -> None:
        now = monotonic()
        self.left = min(self.left + (now - self.since) * RATE, BURST) - 1
        self.since = now


def connection_state() -> dict[str, Any]:
    """What is kept for as long as this connection lasts."""
    return cast("dict[str, Any]", request.environ.setdefault("bitwalk", {}))


def connection_id() -> str:
    return str(cast("Any", request).sid)


def ask(name: str, message: Message) -> Reply:
    """The engine, on this connection's behalf."""
    manager, asker = current_app.extensions["socketio"].server.manager, connection_id()
    return sharing.ask(name, message, asker, lambda: bool(manager.is_connected(asker, "/")))


def _steps(message: Message) -> Reply:
    """Once the player has asked for something else, that is what it is waiting for."""

    def draw(step: object) -> Reply:
        return cast("Reply", ask("steps", {**message, "step": step, "count": 1})["frames"][0])

    state, batch = connection_state(), []
    asked = state["asked"] = [whole_number(message, "step", 0, MAX_STEPS)]
    for frame in stepping.frames(message, draw):
        batch.append(frame)
        if state["asked"] is not asked:
            break
    return {"frames": changes(batch[:1] if abs(state["asked"][0] - asked[0]) > JUMP else batch)}


def register(socketio: SocketIO, handlers: Mapping[str, Handler]) -> None:
    """These, and the engine's quick requests. A reply is the acknowledgement of its request."""
    every: dict[str, Handler] = {name: partial(ask, name) for name in QUICK}
    every |= {"steps": _steps, **handlers, "*": _unknown}
    for name, handler in every.items():
        socketio.on_event(name, _limited(handler))


def limit_message_size(socketio: SocketIO) -> None:
    """Engine.IO measures a message only once it is whole, and a compressed one can be gigabytes."""
    engine = cast("Any", socketio).server.eio
    unlimited = engine._async["websocket"]

    def limited(handler: object, server: object) -> object:
        websocket = unlimited(handler, server)
        websocket.server_args["max_message_size"] = engine.max_http_buffer_size
        return websocket

    engine._async = {**engine._async, "websocket": limited}


def _hang_up() -> None:
    """Flask-SocketIO's `disconnect` would leave the WebSocket open, and the flood coming."""
    server = current_app.extensions["socketio"].server
    if transport := server.eio.sockets.get(server.manager.eio_sid_from_sid(connection_id(), "/")):
        transport.close(wait=False)


def _unknown(message: Message) -> Reply:
    raise InputError("There is no such request.")


def _limited(handler: Handler) -> Callable[..., Reply]:
    def reply(message: object = None, *_: object) -> Reply:
        allowance: Allowance = connection_state().setdefault("allowance", Allowance())
        allowance.spend()
        if allowance.left < -BURST:
            _hang_up()
        if allowance.left < 0 or allowance.busy >= MOST_AT_ONCE:
            return {"busy": True}
        allowance.busy += 1
        try:
            return guarded(handler, message)
        except Exception:
            # With no reply, the page would wait for ever.
            current_app.logger.exception("A socket's request failed.")
            return {"error": "The server could not do that, through a fault of its own."}
        finally:
            allowance.busy -= 1

    return reply
