"""Tracing a run a slice at a time, so that a long one neither blocks a server nor delays step 0."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass
from itertools import islice
from typing import Self, cast

from bitwalk.codecs.events import Detail, Event, outcome
from bitwalk.codecs.limits import MAX_COMPARED, MAX_STEPS
from bitwalk.engine.run import Run
from bitwalk.errors import InputError, TooLargeError, mention
from bitwalk.walks.jobs.job import Job, Result
from bitwalk.walks.jobs.lockstep import Both
from bitwalk.walks.views.both import BothWalk, Sides
from bitwalk.walks.views.log import Log
from bitwalk.walks.views.source import Sources
from bitwalk.walks.views.walk import Half, Walk

SLICE = 2_000
"""Events traced at a time: a few milliseconds' work."""


@dataclass
class Ending:
    """Kept apart from the tracer, which its own generator would otherwise keep alive."""

    result: Result | None = None
    fault: InputError | None = None


def _trace(job: Job, ending: Ending) -> Iterator[Event]:
    try:
        ending.result = yield from job.trace()
    except InputError as error:
        ending.fault = error.with_traceback(None)


class Tracer:
    """Making one reads the input. Faults that only the codec can find surface as it advances."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.own = run.job()
        """The job as the algorithm would do it, were there no experiment."""
        self.experiment = run.tried(self.own)
        self.job = (self.experiment and self.experiment.job) or self.own
        self.log = Log(Sources(self.job, self.job.detail))
        self.complete = False
        self.cut_short = False
        self._ending = Ending()
        self._events = _trace(self.job, self._ending)
        if self.experiment and not self.experiment.job:
            self._events = iter(())
        if self.job.detail is Detail.LINES:
            self._events = (event for event in self._events if event.detail <= Detail.LINES)
        self._sides = Sides(self.job) if isinstance(self.job, Both) else None
        self._walk: tuple[int, Walk] | None = None

    @property
    def fault(self) -> InputError | None:
        return self._ending.fault

    @property
    def logs(self) -> list[Log]:
        """All that hold its events."""
        return [self.log, *(self._sides.logs if self._sides else ())]

    def advance(self) -> None:
        """Trace one more slice."""
        if not self.complete:
            before = self.log.last_step
            self.log.extend(islice(self._events, min(SLICE, MAX_STEPS - before)))
            self.complete = self.log.last_step - before < SLICE
            self.cut_short = self.complete and next(self._events, None) is not None

    def stages(self) -> Iterator[None]:
        """Trace on, with a chance to give up each time that the trace has grown by half."""
        with _uncollected():
            while not self.complete:
                goal = 1.5 * self.log.last_step + 5 * SLICE
                while not self.complete and self.log.last_step < goal:
                    self.advance()
                if not self.complete:
                    yield

    def finish(self, *, as_far_as_it_goes: bool = False) -> None:
        """Trace to the end, and raise any fault, unless the steps up to it will do."""
        with _uncollected():
            while not self.complete:
                self.advance()
        if self.fault and not (as_far_as_it_goes and self.is_walkable):
            raise self.fault.with_traceback(None)

    @property
    def is_walkable(self) -> bool:
        """Whether the steps before a fault are worth showing: a damaged file can't be retyped."""
        of_a_file = isinstance(self.run.input, bytes) and self.run.mode == "decode"
        return of_a_file and self.log.last_step > 0 and not isinstance(self.fault, TooLargeError)

    @property
    def result(self) -> Result:
        """If the trace hasn't got that far, the codec runs again without events, which is quick."""
        if self._ending.result is None:
            self._ending.result = outcome(self.job.steps(Detail.NONE))
        return self._ending.result

    @property
    def notes(self) -> list[str]:
        """What the user should know about how this run was read and traced."""
        notes = [self.job.note]
        if self.job.detail < Detail.COMPARISONS:
            notes.append(f"Single comparisons are shown for up to {MAX_COMPARED:,} symbols.")
        if self.cut_short:
            notes.append(f"The walk covers the first {MAX_STEPS:,} steps.")
        return [note for note in notes if note]

    @property
    def walk(self) -> Walk:
        """The view of all that has been traced so far."""
        last = self.log.last_step
        if self._walk is None or self._walk[0] != last:
            self._walk = last, self._make_walk()
        return self._walk[1]

    def with_own_walk(self) -> Self:
        """The same events, seen by a walk that has worked nothing out yet."""
        twin = copy(self)
        twin._walk = None
        return twin

    def _make_walk(self) -> Walk:
        encoder, decoder = self.run.algorithm.encoder, self.run.algorithm.decoder
        if self.run.mode == "encode" or decoder is None:
            return self._guided(encoder(self.job, self.log))
        if not (isinstance(self.job, Both) and self._sides):
            return self._guided(decoder(self.job, self.log))
        logs, steps = self._sides.catch_up(self.log)
        halves = (
            cast("Half", self._guided(encoder(self.job.encoding, logs[0]))),
            cast("Half", self._guided(decoder(self.job.decoding, logs[1]))),
        )
        return BothWalk(self.log, halves, steps)

    def _guided(self, walk: Walk) -> Walk:
        walk.guide, walk.experiment = self.run.algorithm.guide(walk), self.experiment
        return walk

    def step(self, wanted: object, also: str = "") -> int:
        """The step meant by a number or by `last`. A number past the end means the last step."""
        if wanted == "last":
            return self.log.last_step
        if isinstance(wanted, str) and wanted.isascii() and wanted.isdigit():
            wanted = int(wanted.lstrip("0")[:12] or "0")
        if isinstance(wanted, int) and not isinstance(wanted, bool) and wanted >= 0:
            return min(wanted, self.log.last_step)
        raise InputError(
            f"A step is a whole number from 0, or last{also}, not {mention(str(wanted))}."
        )

    def report(self, *, events: bool = False) -> dict[str, object]:
        """The run as `/api/run` and `bitwalk trace` give it."""
        self.finish()
        report: dict[str, object] = {"result": self.result, "last_step": self.log.last_step}
        if events:
            report["events"] = [event.as_json() for event in self.log.events[1:]]
        return report

    def count(self) -> dict[str, object]:
        """The same, from a new tracer that is needed for nothing else, and so keeps no events."""
        last = sum(1 for _ in islice(self._events, MAX_STEPS + 1))
        if self.fault:
            raise self.fault.with_traceback(None)
        self._events = iter(())
        return {"result": self.result, "last_step": min(last, MAX_STEPS)}


@contextmanager
def _uncollected() -> Iterator[None]:
    """Events form no cycles, and searching millions of them for some takes a third of the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def traced(run: Run) -> Tracer:
    tracer = Tracer(run)
    tracer.finish()
    return tracer
