"""A worker: it answers the engine's requests one at a time, until its server has gone."""

import ctypes
import gc
import os
import signal
import sys
import traceback
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any

from bitwalk.engine.answers import RELAYED
from bitwalk.engine.cache import Cache, ForgottenError
from bitwalk.engine.documents import DOCUMENTS
from bitwalk.engine.requests import Message, read_json
from bitwalk.engine.tracer import Tracer
from bitwalk.errors import InputError
from bitwalk.server.workers import pipe

LARGE = 100_000
"""Events. Python's collector would take too long to go through more of them."""

PR_SET_PDEATHSIG = 1


class LongCache(Cache):
    """Keeps long traces out of the collector's sight until one has been forgotten."""

    has_garbage = False

    def trace_slice(self, tracer: Tracer) -> None:
        super().trace_slice(tracer)
        if tracer.log.last_step > LARGE:
            gc.freeze()

    def forgot(self, thing: Tracer) -> None:
        self.has_garbage |= self.weight(thing) > LARGE

    def sweep(self) -> None:
        if self.has_garbage:
            self.has_garbage = False
            gc.unfreeze()
            gc.collect()
            gc.freeze()


def main() -> None:
    _follow_server()
    replies = os.fdopen(os.dup(1), "wb")
    # Whatever a library prints must not be taken for a reply.
    os.dup2(2, 1)
    cache, requests = LongCache(), SimpleQueue[Any]()
    Thread(target=_listen, args=[requests], daemon=True).start()
    gc.freeze()
    gc.set_threshold(20_000)
    while True:
        _answer(cache, replies, *requests.get())
        cache.sweep()


def _follow_server() -> None:
    """The server hears Ctrl+C for both, and takes its workers along when it goes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)


def _listen(requests: SimpleQueue[Any]) -> None:
    try:
        while True:
            requests.put(pipe.receive(sys.stdin.buffer))
    finally:
        os._exit(0)


def _answer(
    cache: Cache, replies: IO[bytes], name: str, body: bytes | Message, files: dict[str, bytes]
) -> None:
    for key, data in files.items():
        cache.files.keep(key, data)
    try:
        message = read_json(body) if isinstance(body, bytes) else body
        if name in DOCUMENTS:
            media_type, make = DOCUMENTS[name](cache, message)
            made = make(lambda *progress: pipe.send(replies, ("progress", progress)))
            pipe.send(replies, ("document", (media_type, len(made))), made)
        else:
            pipe.send(replies, ("reply", RELAYED[name](cache, message)))
    except (InputError, ForgottenError) as error:
        pipe.send(replies, ("raise", error))
    except Exception:  # noqa: BLE001 - The server raises it.
        pipe.send(replies, ("raise", RuntimeError(traceback.format_exc())))


if __name__ == "__main__":
    main()
