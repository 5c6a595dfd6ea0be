"""The server's end of one worker."""

import os
import secrets
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from tempfile import SpooledTemporaryFile
from time import monotonic
from typing import IO, Any, NamedTuple, cast

import psutil
from gevent import subprocess
from gevent.lock import Semaphore

from bitwalk.engine.requests import Message
from bitwalk.errors import MissingFileError
from bitwalk.server.work import pause
from bitwalk.server.workers import pipe

PROGRAM = ("-m", "bitwalk.server.workers.program")

LOW_PRIORITY = getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10)

PIECE = 1 << 20
MOST_IN_MEMORY = 4 * PIECE


@dataclass
class Errand:
    """One of the engine's requests. A `body` of bytes is JSON, which the worker reads."""

    name: str
    body: bytes | Message
    read_file: Callable[[str], bytes]
    is_wanted: Callable[[], bool] = lambda: True
    progress: tuple[int, int] = (0, 0)


class Made(NamedTuple):
    media_type: str
    size: int
    file: IO[bytes]


class DiedError(Exception):
    """The worker ended, and the server had no reason of its own to stop it."""


class Worker:
    def __init__(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", *PROGRAM],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        # The class comes first, even while this is starting.
        with suppress(psutil.Error):
            psutil.Process(self._process.pid).nice(LOW_PRIORITY)
        self._requests, self._replies = cast("Any", (self._process.stdin, self._process.stdout))
        self._reason: Exception | None = None
        self.name = secrets.token_hex(4)
        self.turn = Semaphore()
        """Held by whoever is using it."""
        self.used = monotonic()
        self.owner = ""
        """Who last opened a run in it."""
        self.runs: set[int] = set()
        """Hashes of the requests that opened runs in it."""

    @property
    def is_alive(self) -> bool:
        return self._reason is None and self._process.poll() is None

    @property
    def is_busy(self) -> bool:
        return self.turn.locked()

    def megabytes(self) -> float:
        """On Windows, a virtual environment's Python only starts the real one, as its child."""
        with suppress(psutil.Error):
            own = psutil.Process(self._process.pid)
            family = [own, *own.children()] if sys.platform == "win32" else [own]
            return sum(process.memory_info().rss for process in family) / 1e6
        return 0

    def stop(self, reason: Exception | None = None) -> None:
        """Whoever is waiting for it hears the `reason`."""
        self._reason = self._reason or reason or DiedError()
        with suppress(OSError):
            self._process.kill()
        if not self.is_busy:
            self.close()

    def close(self) -> None:
        for end in (self._requests, self._replies):
            with suppress(OSError):
                end.close()

    def do(self, errand: Errand) -> Any:
        """A reply, or what was `Made`. A file is sent only if the worker doesn't have it."""
        try:
            return self._exchange(errand, {})
        except MissingFileError as error:
            return self._exchange(errand, {error.hash: errand.read_file(error.hash)})

    def _exchange(self, errand: Errand, files: dict[str, bytes]) -> Any:
        try:
            pipe.send(self._requests, (errand.name, errand.body, files))
            while (heard := pipe.receive(self._replies))[0] == "progress":
                errand.progress = heard[1]
            kind, value = heard
            if kind == "document":
                value = self._document(*value)
        except (EOFError, OSError, ValueError):
            self.stop()
            raise self._reason or DiedError from None
        except BaseException:
            self.stop()
            raise
        finally:
            self.used = monotonic()
        if kind == "raise":
            raise value
        return value

    def _document(self, media_type: str, size: int) -> Made:
        """A large one waits for its client in a file with no name, and not in memory."""
        file = SpooledTemporaryFile(MOST_IN_MEMORY)  # noqa: SIM115 - Whoever sends it closes it.
        for start in range(0, size, PIECE):
            file.write(pipe.read(self._replies, min(PIECE, size - start)))
            pause()
        file.seek(0)
        return Made(media_type, size, file)
