"""HTTP requests that a worker answers."""

import json
import socket
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import gevent
from flask import Response, request

from bitwalk.engine.requests import Message
from bitwalk.engine.wire import fault
from bitwalk.errors import InputError
from bitwalk.server.sharing import file_reader
from bitwalk.server.workers.pool import pool
from bitwalk.server.workers.worker import Errand, Made

PIECE = 1 << 18

BEAT = 0.2
"""Seconds between lines of progress."""


def client_is_there() -> Callable[[], bool]:
    """A connection that can be read and yields nothing has been closed."""
    line: socket.socket | None = request.environ.get("bitwalk.socket")

    def is_there() -> bool:
        if line is None:
            return True
        patience = line.gettimeout()
        try:
            line.settimeout(0)
            return bool(line.recv(1, socket.MSG_PEEK))
        except OSError as error:
            return isinstance(error, BlockingIOError)
        finally:
            with suppress(OSError):
                line.settimeout(patience)

    return is_there


def done(name: str, message: Message | None = None) -> Any:
    """With no message it is the request's body, which is read only once its turn has come."""
    with pool().place():
        body = request.get_data(cache=False) if message is None else message
        return pool().do(Errand(name, body, file_reader(), client_is_there()))


def document(name: str, message: Message | None = None) -> Response:
    made: Made = done(name, message)
    headers = {"Content-Length": str(made.size)}
    return Response(_pieces(made), mimetype=made.media_type, headers=headers)


def _pieces(made: Made) -> Iterator[bytes]:
    with made.file:
        yield from iter(partial(made.file.read, PIECE), b"")


def watched(name: str) -> Response:
    """Lines of JSON with the progress, then one with an error or the type, and then the bytes."""
    errand = Errand(name, request.get_data(cache=False), file_reader(), client_is_there())

    def make() -> Made | InputError:
        try:
            with pool().place():
                made: Made = pool().do(errand)
                return made
        except InputError as error:
            return error

    def lines() -> Iterator[bytes]:
        making = gevent.spawn(make)
        while not gevent.wait([making], BEAT):
            yield _line(dict(zip(("done", "total"), errand.progress, strict=True)))
        if isinstance(made := making.get(), InputError):
            yield _line(fault(made))
        else:
            yield _line({"type": made.media_type})
            yield from _pieces(made)

    return Response(
        lines(), mimetype="application/octet-stream", headers={"X-Accel-Buffering": "no"}
    )


def _line(message: object) -> bytes:
    return json.dumps(message).encode() + b"\n"
