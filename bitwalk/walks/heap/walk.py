"""The heap's walk: every comparison and swap, in the tree and the array at once."""

from collections.abc import Iterator, Sequence

from bitwalk.codecs.events import Finish
from bitwalk.codecs.heap import (
    ChildChoice,
    ChildCompare,
    HeapAppend,
    HeapExtract,
    HeapFill,
    HeapFind,
    HeapInsert,
    HeapLoad,
    HeapRemove,
    HeapReplace,
    HeapSift,
    HeapSwap,
    HeapTake,
    ParentCompare,
)
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.panes import Either, Pane, Picture, Rank, Split, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.tape import Tape
from bitwalk.walks.heap.items import BEGINNINGS, ENDS, Keys, shown
from bitwalk.walks.heap.jobs import Item, Operations, Remove
from bitwalk.walks.heap.sentences import Sentences
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.symbols import widest
from bitwalk.walks.views.walk import Line, Table, Walk, listing
from bitwalk.walks.views.words import counted

INSERT = """
         | insert(x):
append   |   i ← size; a[i] ← x
         |   while i > 0
         |     p ← ⌊(i − 1) / 2⌋
above    |     if a[i] {not_better} a[p], stop
rise     |     swap a[i], a[p]; i ← p
inserted |   return
"""

SINK = """
          |   while i has a child
choose    |     c ← {better} of 2i+1, 2i+2
below     |     if a[c] {not_better} a[i], stop
sink      |     swap a[i], a[c]; i ← c"""

EXTRACT = f"""
          | extract():
take      |   top ← a[0]
fill      |   a[0] ← last item; i ← 0{SINK}
extracted |   return top
"""

REMOVE = f"""
          | remove(x):
find      |   i ← first index of x
replace   |   a[i] ← last item
above     |   while a[i] {{beats}} its parent a[p]
rise      |     swap a[i], a[p]; i ← p{SINK.replace("while", "if it stayed, while")}
removed   |   return x
"""

HEAPIFY = f"""
load      | a ← the {{noun}}s, as given
sift      | for each parent i, last first{SINK}
"""

ROW_ITEMS = 64


def _sign(operation: Item | Remove | None) -> str:
    """An operation as the input's tape has it."""
    if isinstance(operation, Remove):
        return f"×{shown(operation.like)}"
    return shown(operation) if operation else "↑"


class HeapWalk(Walk):
    comparisons = (ChildChoice,)
    phases = {
        HeapLoad: "Heapify",
        HeapAppend: "Insert",
        HeapTake: "Extract",
        HeapFind: "Remove",
    }
    nouns = {"Insert": "Operation", "Extract": "Operation", "Remove": "Operation"}

    def __init__(self, job: Operations, log: Log) -> None:
        super().__init__(log)
        self.job = job
        self.is_min = job.options.kind == "min"
        self.noun = "letter" if job.has_letters else "number"
        self.columns = widest(map(shown, job.items))
        self.sign_columns = widest(map(_sign, job.operations)) if job.removals else self.columns
        words = ("smaller", "smallest") if self.is_min else ("larger", "largest")
        self.heap = Keys(log, *words, self.columns)
        self.sentences = Sentences(job, self.heap, self.noun)
        self.extracts, self.loaded, self.sorts = job.extracts, job.loaded, job.sorts
        self.finished = sorted(step for kind in ENDS for step in log.steps(kind))

    def _operations(self, now: Moment) -> range:
        """The operations that this step belongs to."""
        begun = sum(len(now.seen(kind)) for kind in BEGINNINGS)
        if isinstance(now.event, Finish):
            return range(self.job.size, self.job.size)
        if begun:
            return range(self.loaded + begun - 1, self.loaded + begun)
        return range(self.loaded if now.step else 0)

    def ideas(self) -> Iterator[int]:
        """An operation, or the sinking of one parent."""
        yield from self.finished
        yield from self.log.steps(HeapLoad)
        yield from (step - 1 for step in self.log.steps(HeapSift))

    def picture(self, now: Moment) -> Picture:
        begun = now.last(HeapTake, HeapFind, after=now.when(HeapExtract, HeapRemove))
        held = [begun.item] if isinstance(begun, HeapTake | HeapFind) else []
        picture = self.heap.picture(now, held, ["x" if isinstance(begun, HeapFind) else "top"])
        picture.working = None if now.level == "overview" else self._working(now)
        title, note = "Min-heap" if self.is_min else "Max-heap", counted(len(picture.cells), "item")
        if self.sorts and (out := len(now.seen(HeapExtract))):
            note += f", then {out:,} sorted"
        picture.tail = self._tail(now, len(picture.cells)) if self.sorts else ()
        heap = Pane("heap", title, picture, note, Rank.MAIN, promise="The heap is empty")
        source, output = self._input(now), self._output(now) if self.extracts else None
        return Either(wide=Stack(Split(source, output), heap), narrow=Stack(source, heap, output))

    def _tail(self, now: Moment, size: int) -> Sequence[Cell]:
        """Heapsort's sorted end: each extracted key, in the place that its extract freed."""
        out, total = now.seen(HeapExtract), len(self.job.items)

        def cell(index: int) -> Cell:
            turn = total - 1 - size - index
            if turn == len(out):
                return Cell("", Role.DONE, dashed=True, key="freed")
            item = out[turn].item
            return Cell(shown(item), Role.DONE, key=f"sorted:{item.id}", origin=f"item:{item.id}")

        return Lazy(total - size if now.when(HeapTake) else 0, cell)

    def _input(self, now: Moment) -> Pane:
        current = self._operations(now)

        def cell(index: int) -> Cell:
            done = Role.DONE if index < current.start else Role.PLAIN
            role = Role.CURSOR if index in current else done
            return Cell(_sign(self.job.operations[index]), role)

        size = self.job.size
        tape = Tape("op", Lazy(size, cell), size, current.start, self.sign_columns, rows=1)
        signs = ["↑ is extract"] * bool(self.extracts) + ["× is remove"] * bool(self.job.removals)
        return Pane("input", "Operations", tape, ", ".join(signs), share=2)

    def _output(self, now: Moment) -> Pane:
        out = now.seen(HeapExtract)

        def cell(index: int) -> Cell:
            role = Role.NEW if out[index] is now.event else Role.DONE
            return Cell(shown(out[index].item), role, key=f"item:{out[index].item.id}")

        tape = Tape("out", Lazy(len(out), cell), self.extracts, len(out) - 1, self.columns, rows=1)
        return Pane("output", "Extracted", tape, promise="Nothing yet")

    def extras(self, now: Moment) -> list[Pane]:
        return [self._output(now)]

    def _working(self, now: Moment) -> str:
        match now.event:
            case ParentCompare(index, parent) | HeapSwap(index, parent, "rise"):
                return f"parent of {index}: ⌊({index} − 1) / 2⌋ = {parent}"
            case ChildChoice(index) | HeapSift(index):
                return f"children: 2×{index}+1 = {2 * index + 1}, 2×{index}+2 = {2 * index + 2}"
            case ChildCompare(index, child) | HeapSwap(index, child):
                return f"child of {index}: 2×{index} + {child - 2 * index} = {child}"
        return ""

    def sentence(self, now: Moment) -> str:
        return self.sentences.sentence(now)

    def idea(self, now: Moment) -> str | None:
        return self.sentences.idea(now)

    def pseudocode(self, now: Moment) -> list[Line]:
        begun = now.last(*BEGINNINGS)
        texts = {HeapAppend: INSERT, HeapTake: EXTRACT, HeapFind: REMOVE}
        text = texts[type(begun)] if begun else HEAPIFY if self.loaded else INSERT
        beats, not_better = ("<", "≥") if self.is_min else (">", "≤")
        return listing(
            text.format(better=self.heap.better, beats=beats, not_better=not_better, noun=self.noun)
        )

    def variables(self, now: Moment) -> dict[str, str]:
        values: dict[str, object] = {}
        begun = now.last(*BEGINNINGS)
        if isinstance(begun, BEGINNINGS) and not isinstance(now.event, Finish):
            values["top" if isinstance(begun, HeapTake) else "x"] = shown(begun.item)
        match now.event:
            case ParentCompare(index, parent):
                values |= {"i": index, "p": parent}
            case ChildChoice(index, child) | ChildCompare(index, child):
                values |= {"i": index, "c": child}
            case HeapAppend(_, index) | HeapInsert(_, index) | HeapSwap(_, index) | HeapSift(index):
                values["i"] = index
            case HeapFind(_, index) | HeapReplace(_, index):
                values["i"] = index
            case HeapFill():
                values["i"] = 0
        return {name: str(value) for name, value in values.items()}

    def table(self, now: Moment) -> Table:
        steps = [step for step in self.finished if step <= now.step]

        def row(index: int) -> tuple[str, str]:
            match self.log.events[steps[index]]:
                case HeapInsert(item):
                    operation = f"insert {shown(item)}"
                case HeapExtract(item):
                    operation = f"extract {shown(item)}"
                case HeapRemove(item):
                    operation = f"remove {shown(item)}"
                case _:
                    operation = "heapify"
            items = self.heap.history.at(steps[index])
            more = " …" if len(items) > ROW_ITEMS else ""
            return operation, " ".join(shown(item) for item in items[:ROW_ITEMS] if item) + more

        current = len(steps) - 1 if steps[-1:] == [now.step] else None
        return Table(
            "Worked table", ("operation", "array after it"), Lazy(len(steps), row), current
        )
