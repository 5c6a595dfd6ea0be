"""Both mode: any encoder and its decoder side by side, with the stream passing beneath them."""

from _thread import allocate_lock
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.lockstep import Turn
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.lazy import Lazy
from bitwalk.views.log import Log, Moment
from bitwalk.views.walk import Half, Level, Line, Table, Walk

SIDES = ("encoder", "decoder")


class Sides:
    """Each side's own log, and the step of the whole at which each of its steps happens."""

    def __init__(self) -> None:
        self.logs, self._steps = [Log(), Log()], [[0], [0]]
        self._next = 1
        self._turn = allocate_lock()

    def catch_up(self, log: Log) -> tuple[list[Log], list[list[int]]]:
        with self._turn:
            for step, event in enumerate(log.events[self._next :], self._next):
                side = SIDES.index(event.side) if isinstance(event, Turn) else 1
                self.logs[side].extend([event.event if isinstance(event, Turn) else event])
                self._steps[side].append(step)
                self._next = step + 1
        return self.logs, self._steps


class BothWalk(Walk):
    def __init__(self, log: Log, halves: Sequence[Half], steps: list[list[int]]) -> None:
        super().__init__(log)
        self.halves = halves
        self.steps = steps

    def _moment(self, side: int, step: int) -> Moment:
        return self.halves[side].log.at(bisect_right(self.steps[side], step) - 1)

    def _side(self, now: Moment) -> int:
        event = now.event
        return SIDES.index(event.side) if isinstance(event, Turn) else int(now.step > 0)

    def _turn(self, now: Moment) -> tuple[Half, Moment]:
        """The side whose turn it is, at its own step."""
        side = self._side(now)
        return self.halves[side], self._moment(side, now.step)

    def _sent(self, encoder: Moment) -> int:
        latest = (encoder.last(kind) for kind in encoder.log.kinds)
        return max((event.reach for event in latest if event), default=0)

    def picture(self, now: Moment) -> Arrangement:
        (encoder, decoder), moments = self.halves, [self._moment(s, now.step) for s in (0, 1)]
        left, right = encoder.half(moments[0]), decoder.half(moments[1])
        if not left:
            return encoder.picture(moments[0])
        if self._side(now):
            stream = decoder.stream(moments[1], self._sent(moments[0]))
        else:
            stream = encoder.stream(moments[0])
        return Stack(
            Split(_column(left, "encoder"), _column(right, "decoder")),
            replace(stream, name="output", title="Sent", grows=False),
        )

    def sentence(self, now: Moment) -> str:
        if isinstance(now.event, Start):
            return (
                "The encoder and the decoder take turns, and share nothing but what is sent: "
                "watch the decoder rebuild the text from that alone."
            )
        if isinstance(now.event, Finish):
            return self.halves[1].verdict(self._moment(1, now.step))
        half, moment = self._turn(now)
        remark = half.remark(moment, self._moment(0, now.step))
        return f"{SIDES[self._side(now)].capitalize()}: {half.sentence(moment)} {remark}".strip()

    def pseudocode(self, now: Moment) -> list[Line]:
        half, moment = self._turn(now)
        return half.pseudocode(moment)

    def line(self, now: Moment) -> str:
        half, moment = self._turn(now)
        return half.line(moment)

    def variables(self, now: Moment) -> dict[str, str]:
        half, moment = self._turn(now)
        return half.variables(moment)

    def marker(self, now: Moment) -> str:
        half, moment = self._turn(now)
        return half.marker(moment)

    def table(self, now: Moment) -> Table:
        half, moment = self._turn(now)
        return _titled(half.table(moment), SIDES[self._side(now)])

    def tables(self) -> list[Table]:
        return [
            _titled(table, side)
            for side, half in zip(SIDES, self.halves, strict=True)
            for table in half.tables()
        ]

    def extras(self, now: Moment) -> list[Pane]:
        return self.halves[0].extras(self._moment(0, now.step))

    def neighbour(self, step: int, level: Level, direction: int) -> int | None:
        found = []
        for side, half in enumerate(self.halves):
            own = self._moment(side, step).step
            # Going back from the other side's turn, this side's current step is itself a candidate.
            own += direction < 0 and self.steps[side][own] < step
            if (other := half.neighbour(own, level, direction)) is not None:
                found.append(self.steps[side][other])
        return min(found, key=lambda other: abs(other - step), default=None)

    def plain_text(self) -> tuple[str, bool]:
        return self.halves[0].plain_text()

    def position(self, step: int) -> int:
        return self.halves[0].position(self._moment(0, step).step)

    def step_of(self, position: int) -> int | None:
        own = self.halves[0].step_of(position)
        return None if own is None else self.steps[0][own]

    def phase_starts(self) -> list[tuple[int, str]]:
        *before, (start, _) = self.halves[0].phase_starts() or [(0, "")]
        return [
            (self.steps[0][step], name) for step, name in [*before, (start, "Encode and decode")]
        ]

    def marked_steps(self) -> list[tuple[str, Sequence[int]]]:
        def in_whole(own: Sequence[int], steps: list[int]) -> Sequence[int]:
            return Lazy(len(own), lambda index: steps[own[index]])

        return [
            (name, in_whole(own, steps))
            for half, steps in zip(self.halves, self.steps, strict=True)
            for name, own in half.marked_steps()
        ]


def _titled(table: Table, side: str) -> Table:
    return replace(table, title=f"{side.capitalize()}: {table.title.lower()}")


def _column(panes: list[Pane], side: str) -> Stack:
    def named(pane: Pane) -> Pane:
        name = pane.name if side == "encoder" else f"decoder-{pane.name}"
        return replace(
            pane, name=name, title=f"{side.capitalize()}: {pane.title.lower()}", side=side
        )

    return Stack(*map(named, panes))
