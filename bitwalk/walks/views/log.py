"""A run's events, indexed by kind so that a view can ask about any step without replaying."""

from array import array
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar, cast

from bitwalk.codecs.events import Event, Spent, Start
from bitwalk.drawing.lazy import Lazy
from bitwalk.walks.views.source import Sources

E = TypeVar("E", bound=Event)
F = TypeVar("F", bound=Event)

Kind = type[Event]
Level = Literal["overview", "lines", "comparisons"]


def nearest(lists: Iterable[Sequence[int]], step: int, direction: int) -> int | None:
    """The nearest step in any of these sorted lists after `step` (direction 1) or before it."""
    found = []
    for steps in lists:
        index = bisect_right(steps, step) if direction > 0 else bisect_left(steps, step) - 1
        if 0 <= index < len(steps):
            found.append(steps[index])
    return min(found, key=lambda other: abs(other - step), default=None)


class Log:
    """`events[n]` is the event of step n."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.events: list[Event] = []
        self._steps: defaultdict[Kind, array[int]] = defaultdict(lambda: array("I"))
        self.extend([Start()])

    def extend(self, events: Iterable[Event]) -> None:
        steps, log = self._steps, self.events
        for event in events:
            # In this order, so that a reader on another thread never finds a step with no event.
            log.append(event)
            steps[type(event)].append(len(log) - 1)

    @property
    def last_step(self) -> int:
        return len(self.events) - 1

    @property
    def kinds(self) -> list[Kind]:
        return list(self._steps)

    def steps(self, kind: Kind) -> Sequence[int]:
        return self._steps.get(kind, ())

    def at(self, step: int) -> "Moment":
        return Moment(self, step)

    @property
    def end(self) -> "Moment":
        return self.at(self.last_step)

    def neighbour(self, step: int, kinds: Iterable[Kind], direction: int) -> int | None:
        """The nearest step of these kinds after `step` (direction 1) or before it (-1)."""
        return nearest(map(self.steps, kinds), step, direction)

    def merged(self, until: int, kinds: Sequence[type[E]]) -> Sequence[E]:
        """The events of several kinds, in order, as far as the step `until`."""
        each = [steps for steps in map(self.steps, kinds) if steps]
        found: dict[int, int] = {}

        def count(step: int) -> int:
            return sum(bisect_right(steps, step) for steps in each)

        def event(index: int) -> E:
            # They are mostly asked for in a row, and then the next is near the one before.
            after = self.neighbour(found[index - 1], kinds, 1) if index - 1 in found else None
            found[index] = after or bisect_right(range(until), index, key=count)
            return cast("E", self.events[found[index]])

        return Lazy(count(until), event)

    @property
    def spending(self) -> list[Kind]:
        """The kinds of event that account for some of the text."""
        return [kind for kind in self.kinds if kind.spent is not Event.spent and self.steps(kind)]

    def step_of(self, position: int) -> int | None:
        """The first step that accounts for the symbol at `position`."""
        found = []
        for steps in map(self.steps, self.spending):
            index = bisect_right(steps, position, key=lambda step: self._spent(step).end)
            if index < len(steps) and self._spent(steps[index]).start <= position:
                found.append(steps[index])
        return min(found, default=None)

    def _spent(self, step: int) -> Spent:
        return cast("Spent", self.events[step].spent)


@dataclass(frozen=True)
class Moment:
    """One step, and everything up to and including it."""

    log: Log
    step: int
    level: Level = "lines"
    start: int | None = None
    """The step of the press before, if this is a press of the overview and so stands for many."""
    _views: dict[object, Any] = field(default_factory=dict, compare=False, repr=False)
    """What `seen` and `merged` have given. A frame asks for the same ones at every shape."""

    @property
    def is_idea(self) -> bool:
        return self.start is not None

    @property
    def before(self) -> "Moment":
        """As things stood before this press."""
        return self.log.at(max(self.step - 1, 0) if self.start is None else self.start)

    def fresh(self, kind: type[E]) -> Sequence[E]:
        """The events of a kind that this press stands for: its own, or all those of an idea."""
        return self.since(self.before.step, kind)

    @property
    def event(self) -> Event:
        return self.log.events[self.step]

    @property
    def position(self) -> int:
        """How much of the text has been accounted for."""
        spent = self.log.events[self.when(*self.log.spending)].spent
        return spent.end if spent else 0

    def seen(self, kind: type[E]) -> "Seen[E]":
        if kind not in self._views:
            self._views[kind] = Seen(self.log, self.step, kind)
        return cast("Seen[E]", self._views[kind])

    def when(self, *kinds: Kind) -> int:
        """The latest step of these kinds so far, or 0."""
        return self.log.neighbour(self.step + 1, kinds, -1) or 0

    def last(self, *kinds: type[E], after: int = 0) -> E | None:
        """The latest event of these kinds so far, if it came after the step `after`."""
        step = self.when(*kinds)
        return cast("E", self.log.events[step]) if step > after else None

    def since(self, step: int, kind: type[E]) -> Sequence[E]:
        """The events of a kind that came after `step`."""
        seen, before = self.seen(kind), len(self.log.at(step).seen(kind))
        return Lazy(len(seen) - before, lambda index: seen[before + index])

    def merged(self, *kinds: type[E]) -> Sequence[E]:
        """The events of several kinds so far, in order."""
        if kinds not in self._views:
            self._views[kinds] = self.log.merged(self.step, kinds)
        return cast("Sequence[E]", self._views[kinds])


class Seen(Lazy[E]):
    """The events of one kind up to a moment. Tables and outputs only grow, so this tells all."""

    def __init__(self, log: Log, until: int, kind: type[E]) -> None:
        self._log, self._until = log, until
        self._steps = steps = log.steps(kind)
        self._events = events = cast("list[E]", log.events)
        super().__init__(bisect_right(steps, until), lambda index: events[steps[index]])

    def step(self, index: int) -> int:
        return self._steps[range(len(self))[index]]

    def following(self, index: int, kind: type[F]) -> F | None:
        """The event of another kind that came between number `index` of these and the next."""
        end = self.step(index + 1) if index + 1 < len(self) else self._until
        return self._log.at(end).last(kind, after=self.step(index))

    def covering(self, position: int, start: Callable[[E], int]) -> int:
        """The index of the last one that starts at or before `position`, or -1."""
        events = self._events
        return bisect_right(self._steps, position, 0, len(self), key=lambda s: start(events[s])) - 1
