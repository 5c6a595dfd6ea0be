"""Recent traces. A run can always be traced again, so any of them may be forgotten."""

from collections import OrderedDict
from typing import cast

import gevent
from flask import current_app

from bitwalk.codecs.limits import MAX_STEPS
from bitwalk.trace import Run, Tracer

BUDGET = MAX_STEPS + 1_000_000
"""In events, of about 150 bytes each: one longest walk, and a class's worth of short ones."""

OVERHEAD = 500


class Tracers:
    def __init__(self, budget: int = BUDGET) -> None:
        self.budget = budget
        self._tracers: OrderedDict[str, Tracer] = OrderedDict()

    def get(self, key: str) -> Tracer | None:
        if tracer := self._tracers.get(key):
            self._tracers.move_to_end(key)
        return tracer

    def open(self, run: Run) -> Tracer:
        key = run.key
        tracer = self._tracers[key] = self.get(key) or Tracer(run)
        self.trim()
        return tracer

    def finished(self, run: Run) -> Tracer:
        tracer = self.open(run)
        tracer.finish(pause)
        self.trim()
        return tracer

    def trim(self) -> None:
        """Forget the least recently used until the rest fit. The latest always stays."""
        spent = sum(map(_weight, self._tracers.values()))
        while spent > self.budget and len(self._tracers) > 1:
            spent -= _weight(self._tracers.popitem(last=False)[1])


def _weight(tracer: Tracer) -> int:
    return OVERHEAD + tracer.log.last_step + (len(tracer.run.input) + tracer.job.size) // 8


def tracers() -> Tracers:
    return cast("Tracers", current_app.extensions["tracers"])


def pause() -> None:
    """Let other clients be served. A sleep of 0 would not give the sockets a turn."""
    gevent.sleep(1e-6)
