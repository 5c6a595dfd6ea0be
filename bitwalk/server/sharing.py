"""Where a request about a run is answered: here if the run is small, or else in a worker."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar, cast
from weakref import WeakKeyDictionary

from flask import current_app
from gevent.lock import Semaphore

from bitwalk.engine.answers import RELAYED
from bitwalk.engine.cache import Cache
from bitwalk.engine.requests import Message
from bitwalk.engine.run import Run
from bitwalk.engine.tracer import Tracer
from bitwalk.engine.wire import Wire
from bitwalk.server.work import patiently
from bitwalk.server.workers.pool import pool
from bitwalk.server.workers.worker import Errand

T = TypeVar("T")

BUDGET = 400_000
"""Events: a class's worth of short runs."""

SMALL_MESSAGE, SMALL_JOB = 4_000, 20_000
"""Characters of input and options, and the symbols that those stand for."""


class LargeRunError(Exception):
    """It is for a worker."""


class SharedCache(Cache):
    """One for a whole class, whose work never keeps the others waiting."""

    def __init__(self) -> None:
        super().__init__(BUDGET)
        self._turns: WeakKeyDictionary[Tracer, Semaphore] = WeakKeyDictionary()

    def perform(self, work: Callable[[], T]) -> T:
        return patiently(work)

    def start(self, run: Run) -> Tracer:
        if (tracer := super().start(run)).job.size > SMALL_JOB:
            raise LargeRunError
        return tracer

    def trace_slice(self, tracer: Tracer) -> None:
        """Those who share a run take turns."""
        with self._turns.setdefault(tracer, Semaphore()):
            super().trace_slice(tracer)


def cache() -> Cache:
    return cast("Cache", current_app.extensions["cache"])


def file_reader() -> Callable[[str], bytes]:
    """It finds this process's uploads, and the files of rooms that other processes present."""
    files, rooms = cache().files, current_app.extensions["rooms"]

    def read(name: str) -> bytes:
        if files.get(name) is None and (data := rooms.shared(name)) is not None:
            files.keep(name, data)
        return files.read(name)

    return read


def is_small(message: Message) -> bool:
    """A file never is, since it may unpack to any size."""
    return not message.get("file") and len(str(message)) <= SMALL_MESSAGE


def ask(name: str, message: Message, asker: str, is_wanted: Callable[[], bool]) -> Wire:
    """One of the engine's requests, other than for a document."""
    errand = Errand(name, message, file_reader(), is_wanted)
    if name == "open":
        with suppress(LargeRunError):
            if is_small(message):
                return RELAYED[name](cache(), message)
        return pool().open(errand, hash(str(message)), asker)
    if name == "problem" and not is_small(message):
        with pool().place():
            return cast("Wire", pool().do(errand))
    holder, _, key = str(message.get("run")).rpartition("/")
    if holder:
        errand.body = {**message, "run": key}
        return pool().ask(holder, errand)
    return RELAYED[name](cache(), message)
