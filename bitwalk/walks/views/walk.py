"""What a view of an algorithm provides."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, ClassVar, NamedTuple

from bitwalk.codecs.events import Finish, Write
from bitwalk.codecs.huffman.events import Codeword
from bitwalk.drawing.panes import Pane, Picture
from bitwalk.drawing.shapes import Role
from bitwalk.walks.views.experiment import Experiment
from bitwalk.walks.views.guide import Guide
from bitwalk.walks.views.log import Kind, Level, Log, Moment, nearest
from bitwalk.walks.views.source import Excerpt
from bitwalk.walks.views.symbols import Spelling

RESULT = "Result"


class Line(NamedTuple):
    """A line of pseudocode. Events name it by its label."""

    label: str
    text: str


def listing(text: str, **wanted: object) -> list[Line]:
    """Lines written as `label | text`. One whose label is given as false is left out."""
    rows = (row.split("|", 1) for row in text.strip().splitlines())
    lines = (Line(label.strip(), code[1:]) for label, code in rows)
    return [line for line in lines if wanted.get(line.label, True)]


@dataclass
class Table:
    """The worked table as it stands. `current` is the row that this step is about."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    current: int | None = None
    role: Role = Role.NEW
    footer: Sequence[str] = ()


class Walk(ABC):
    """A view of one job. It may size its pictures from the whole log, which may still grow."""

    comparisons: ClassVar[tuple[Kind, ...]] = ()
    """The kinds of event that only the finest level stops at."""

    phases: ClassVar[Mapping[Kind, str]]
    """A phase begins at the first event of its kind."""

    nouns: Mapping[str, str] = {}
    """What the ideas of a phase are counted as, where that is not the phase's own name."""

    markers: ClassVar[Mapping[Kind, str]] = {}
    """Notable kinds, by the name that the timeline and the sentence give them."""

    quizzing = False
    """Whether this is practice, where the order of things must not tell what comes next."""

    discreet = False
    """Whether to leave out what foretells the next step, because a student is to work it out."""

    only_grows = False
    """Whether its tree never loses a node, so that one too large to export can be refused early."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.guide: Guide[Any] = Guide(self)
        self.experiment: Experiment[Any] | None = None

    def shown(self, now: Moment) -> Picture:
        """An experiment has step 0 for its own picture."""
        return self.experiment.picture() if self.experiment and not now.step else self.picture(now)

    @abstractmethod
    def picture(self, now: Moment) -> Picture:
        """The panes of the present phase, ranked."""

    @abstractmethod
    def ideas(self) -> Iterable[int]:
        """The steps that the overview stops at, in any order, apart from the first and last."""

    @abstractmethod
    def sentence(self, now: Moment) -> str:
        """What happened at this step and why, with its values as chips."""

    @abstractmethod
    def pseudocode(self, now: Moment) -> list[Line]: ...

    @abstractmethod
    def variables(self, now: Moment) -> dict[str, str]: ...

    @abstractmethod
    def table(self, now: Moment) -> Table: ...

    def line(self, now: Moment) -> str:
        """The label of the current line of pseudocode."""
        return now.event.line

    def source(self, now: Moment) -> list[Excerpt]:
        return self.log.sources.at(now.step, now.event, self.log.events[now.step - 1])

    def extras(self, now: Moment) -> list[Pane]:
        """Panes that can be exported by name, though the picture has no room for them now."""
        return []

    def idea(self, now: Moment) -> str | None:
        """What a press of the overview comes to, if its last step's sentence doesn't say."""
        return None

    def told(self, now: Moment) -> str:
        if self.experiment and not now.step:
            return self.experiment.sentence()
        return (self.idea(now) if now.is_idea else None) or self.sentence(now)

    def marker(self, now: Moment) -> str:
        return next((name for kind, name in self.markers.items() if now.fresh(kind)), "")

    def moment(self, step: int, level: Level) -> Moment:
        """A link may open the overview between two ideas. That step then stands for itself."""
        before = self.neighbour(step, level, -1) if level == "overview" else None
        is_idea = before is not None and self.neighbour(before, level, 1) == step
        return Moment(self.log, step, level, before if is_idea else None)

    @cached_property
    def panel_titles(self) -> dict[str, str]:
        """By name, each panel that it has at some time."""
        log = self.log
        firsts = {steps[0] for steps in map(log.steps, log.kinds) if steps}
        steps = sorted({*firsts, *(step for step, _ in self.phase_starts()), log.last_step})
        return {p.name: p.title for step in steps for p in self.shown(log.at(step)).panes()}

    @cached_property
    def _overview(self) -> list[int]:
        return sorted(set(chain([0], self.ideas(), self.log.steps(Finish))))

    def _stops(self, level: Level) -> list[Sequence[int]]:
        if level == "overview":
            return [self._overview]
        skipped = self.comparisons if level == "lines" else ()
        return [self.log.steps(kind) for kind in self.log.kinds if kind not in skipped]

    def neighbour(self, step: int, level: Level, direction: int) -> int | None:
        """The step that Next (direction 1) or Back (-1) goes to."""
        return nearest(self._stops(level), step, direction)

    def presses(self, step: int, level: Level) -> int:
        """How often Next can be pressed from the start without going past `step`."""
        return sum(bisect_right(steps, step) for steps in self._stops(level)) - 1

    def plain_text(self) -> tuple[str, bool]:
        """The text that positions count in, and whether its symbols are bytes."""
        return "", False

    def position(self, step: int) -> int:
        return self.log.at(step).position

    def step_of(self, position: int) -> int | None:
        return self.log.step_of(position)

    def phase_starts(self) -> list[tuple[int, str]]:
        firsts = sorted(
            (self.log.steps(k)[0], n) for k, n in self.phases.items() if self.log.steps(k)
        )
        starts: dict[str, int] = {}
        for step, name in firsts:
            starts.setdefault(name, step if starts else 0)
        return [(step, name) for name, step in starts.items()]

    def phase(self, now: Moment) -> str:
        """The last step is a phase of its own, the result."""
        if isinstance(now.event, Finish):
            return RESULT
        begun = [name for step, name in self.phase_starts() if step <= now.step]
        return begun[-1] if begun else ""

    def tables(self) -> list[Table]:
        """Each worked table that the walk goes through, as it stands when it is complete."""
        ends = [step - 1 for step, _ in self.phase_starts()[1:]] + [self.log.last_step]
        tables = (self.table(self.log.at(step)) for step in ends)
        return list({table.title: table for table in tables if table.rows}.values())

    def marked_steps(self) -> list[tuple[str, Sequence[int]]]:
        return [(name, self.log.steps(kind)) for kind, name in self.markers.items()]


class Half(Walk):
    """An encoder's or a decoder's walk, which can share the stage with its opposite."""

    spell: Spelling
    text = ""
    """The whole text, if it is known from the start."""

    paired = False
    """Whether it has its opposite beside it, and so must take turns."""

    def symbols_so_far(self) -> str:
        end = self.log.end
        written = (write.text for write in end.seen(Write))
        return self.text or "".join([*written, *(word.symbol for word in end.seen(Codeword))])

    def plain_text(self) -> tuple[str, bool]:
        return self.symbols_so_far(), self.spell.of_bytes

    @abstractmethod
    def half(self, now: Moment) -> list[Pane]:
        """Its text and then its model, or nothing while it needs the whole stage."""

    @abstractmethod
    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        """The compressed stream. A decoder shows it only as far as it has `arrived`."""

    def verdict(self, now: Moment) -> str:
        """What a decoder says when it and its encoder have both finished."""
        return "The decoder has written exactly what the encoder read: nothing was lost."

    def remark(self, now: Moment, encoder: Moment) -> str:
        """What a decoder adds to its sentence when its encoder is in view."""
        return ""
