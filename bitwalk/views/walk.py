"""What a view of an algorithm provides."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal, NamedTuple

from bitwalk.codecs.events import Finish, Start, Write
from bitwalk.drawing.arrange import Arrangement, Pane
from bitwalk.drawing.shapes import Role
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.symbols import Spelling

Level = Literal["overview", "lines", "comparisons"]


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

    overview: ClassVar[tuple[Kind, ...]]
    """The kinds of event that the overview stops at."""

    comparisons: ClassVar[tuple[Kind, ...]] = ()
    """The kinds that only the finest level stops at."""

    phases: ClassVar[Mapping[Kind, str]]
    """A phase begins at the first event of its kind."""

    markers: ClassVar[Mapping[Kind, str]] = {}
    """Notable kinds, by the name that the timeline and the sentence give them."""

    discreet = False
    """Whether to leave out what foretells the next step, because a student is to work it out."""

    def __init__(self, log: Log) -> None:
        self.log = log

    @abstractmethod
    def picture(self, now: Moment) -> Arrangement: ...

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

    def extras(self, now: Moment) -> list[Pane]:
        """Panes that can be exported by name, though the picture has no room for them now."""
        return []

    def marker(self, now: Moment) -> str:
        return self.markers.get(type(now.event), "")

    def neighbour(self, step: int, level: Level, direction: int) -> int | None:
        """The step that Next (direction 1) or Back (-1) goes to."""
        if level == "overview":
            kinds: list[Kind] = [Start, Finish, *self.overview, *self.markers]
        else:
            kinds = [k for k in self.log.kinds if level != "lines" or k not in self.comparisons]
        return self.log.neighbour(step, kinds, direction)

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

    def symbols_so_far(self) -> str:
        return "".join(write.text for write in self.log.end.seen(Write))

    def plain_text(self) -> tuple[str, bool]:
        return self.symbols_so_far(), self.spell.of_bytes

    @abstractmethod
    def half(self, now: Moment) -> list[Pane]:
        """Its text and its model, top to bottom, or nothing while it needs the whole stage."""

    @abstractmethod
    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        """The compressed stream. A decoder shows it only as far as it has `arrived`."""

    def verdict(self, now: Moment) -> str:
        """What a decoder says when it and its encoder have both finished."""
        return "The decoder has written exactly what the encoder read: nothing was lost."

    def remark(self, now: Moment, encoder: Moment) -> str:
        """What a decoder adds to its sentence when its encoder is in view."""
        return ""
