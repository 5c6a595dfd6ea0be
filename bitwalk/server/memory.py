"""When the server looks for garbage, since everyone waits while it does.

Going through a traced book's millions of events takes about a second. So whatever lasts is set
aside from Python's collector, and looked at again only when it holds much that is dead.
"""

import ctypes
import gc
import sys
from collections.abc import Callable

import gevent

CLASS = 20
"""Connections. This many should not all be kept waiting for the sake of a little memory."""

ROUND = 12
"""Seconds. A closed connection is held until its next ping is due, which is sooner than this."""


def set_aside() -> None:
    """Leave all that exists now out of later collections."""
    gc.freeze()


class Sweeper:
    """`most_dead` is how many forgotten events may stay in memory while a class is connected."""

    def __init__(self, connections: Callable[[], int], most_dead: int) -> None:
        self.connections, self.most_dead = connections, most_dead
        self._dead = 0

    def forgot(self, events: int) -> None:
        self._dead += events
        if self.connections() < CLASS or self._dead > self.most_dead:
            self.sweep()

    def sweep(self) -> None:
        self._dead = 0
        gc.unfreeze()
        gc.collect()
        set_aside()
        # glibc keeps freed memory unless asked: 300 KB for each connection's compressor.
        if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
            trim(0)

    def watch(self) -> None:
        """Sweep whenever most of a class has left."""
        most = before = 0
        while True:
            gevent.sleep(ROUND)
            now = self.connections()
            most = max(most, now)
            if most >= CLASS and max(before, now) <= most // 4:
                self.sweep()
                most = now
            before = now
