"""The heap's walk: every comparison and swap, in the tree and the array at once."""

from collections.abc import Iterator, Sequence

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.heap import (
    ChildChoice,
    ChildCompare,
    HeapAppend,
    HeapBuilt,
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
from bitwalk.drawing.text import elide
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.tape import Tape
from bitwalk.walks.heap.jobs import Item, Operations, Remove, written
from bitwalk.walks.heap.view import HeapView
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.symbols import widest
from bitwalk.walks.views.walk import Line, Table, Walk, listing
from bitwalk.walks.views.words import chip, counted, listed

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

BEGINNINGS = (HeapAppend, HeapTake, HeapFind)
ENDS = (HeapBuilt, HeapInsert, HeapExtract, HeapRemove)


def shown(item: Item) -> str:
    return elide(written(item.value).replace("-", "−"), 12)


def _sign(operation: Item | Remove | None) -> str:
    """An operation as the input's tape has it."""
    if isinstance(operation, Remove):
        return f"×{shown(operation.like)}"
    return shown(operation) if operation else "↑"


class Keys(HeapView[Item]):
    def cell(self, item: Item, index: int) -> Cell:
        return Cell(shown(item), caption=str(index), key=f"item:{item.id}", origin=f"op:{item.id}")

    def name(self, item: Item) -> str:
        return chip(shown(item))

    def equal(self, a: Item, b: Item) -> bool:
        return a.rank == b.rank

    def idea_roles(self, now: Moment) -> dict[int, Role]:
        """The item that moved, where it came to rest, and those that made way for it."""
        swaps, begun = now.fresh(HeapSwap), now.last(*BEGINNINGS, HeapFill, HeapReplace, HeapSift)
        match begun:
            case _ if now.when(Finish):
                return {}
            case HeapAppend(_, start) | HeapReplace(_, start) | HeapSift(start):
                rest = swaps[-1].to if swaps else start
            case HeapFill():
                rest = swaps[-1].to if swaps else 0
            case _:
                return {}
        role = Role.NEW if isinstance(begun, HeapAppend) else Role.CURSOR
        return {rest: role} | {swap.index: Role.MATCH for swap in swaps}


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
        heap = self.heap
        items = [item for item in heap.history.at(now.step) if item]
        match now.event:
            case Start() if self.job.has_letters:
                return (
                    f"A heap keeps its {heap.best} letter at the root, where A is smaller than B: "
                    f"no child is {heap.better} than its parent."
                )
            case Start():
                return (
                    f"A heap keeps its {heap.best} number at the root with one rule: "
                    f"no child is {heap.better} than its parent."
                )
            case HeapInsert(item, 0):
                return (
                    f"{heap.name(item)} is in, at the root: nothing in the heap is {heap.better}."
                )
            case HeapInsert(item, index):
                parent = heap.name(items[(index - 1) // 2])
                return (
                    f"{heap.name(item)} is in, at index {chip(index)}, under its parent {parent}."
                )
            case HeapExtract(item):
                rest = (
                    f"{heap.name(items[0])} is now the {heap.best}"
                    if items
                    else "the heap is empty"
                )
                return f"{heap.name(item)} is out{self._kept(now)}, and {rest}."
            case HeapFind() | HeapReplace() | HeapRemove():
                return self._removal(now)
            case ParentCompare(index, parent, False) if self.is_undecided(now):
                then = "it may have to sink" if 2 * index + 1 < len(items) else "it stays"
                return (
                    f"{heap.name(items[index])} is not {heap.better} than its parent "
                    f"{heap.name(items[parent])}, so it does not rise: {then}."
                )
            case HeapLoad(loaded):
                return (
                    f"Lay out {counted(len(loaded), self.noun)} as given: each leaf is already "
                    "a heap, so only the parents need work."
                )
            case HeapSift(index):
                return (
                    f"Everything below index {chip(index)} is in order, "
                    f"so sink {heap.name(items[index])} as far as it must go."
                )
            case HeapBuilt():
                swaps = counted(len(now.seen(HeapSwap)), "swap")
                return f"Every parent has had its turn, so the array is a heap, after {swaps}."
            case Finish():
                return self._summary(now, items)
        return heap.sentence(now)

    def is_undecided(self, now: Moment) -> bool:
        """Whether the item that fills a removal's hole has yet to move, and may go either way."""
        return now.when(HeapReplace) > now.when(HeapSwap, *ENDS)

    def _kept(self, now: Moment) -> str:
        """Where heapsort keeps the key that has just come out."""
        index = len(self.job.items) - len(now.seen(HeapExtract))
        return f", kept at index {chip(index)} for heapsort" if self.sorts else ""

    def _removal(self, now: Moment) -> str:
        heap, items = self.heap, self.heap.history.at(now.step)
        match now.event:
            case HeapFind(item, index):
                has_twin = any(other and heap.equal(other, item) for other in items)
                return (
                    f"Search the array for {'the first ' * has_twin}{heap.name(item)}, "
                    f"and lift it out of index {chip(index)}."
                )
            case HeapReplace(index, to) if last := items[to]:
                return (
                    f"Fill the hole with the last item, {heap.name(last)} from index "
                    f"{chip(index)}, so that the tree stays complete."
                )
            case HeapRemove(item) if now.when(HeapReplace) < now.when(HeapFind):
                return f"{heap.name(item)} is removed. It was last, so nothing has to move."
            case HeapRemove(item):
                return f"{heap.name(item)} is removed, and the heap is in order again."
        raise AssertionError(now.event)

    def idea(self, now: Moment) -> str | None:
        heap, roles, event = self.heap, self.heap.idea_roles(now), now.event
        if not roles:
            return None
        items = heap.history.at(now.step)
        mover, *passed = (heap.name(item) for index in roles if (item := items[index]))
        if isinstance(event, HeapInsert):
            begin = f"{mover} takes the first free place"
            if passed:
                end = "" if event.index else " to the root"
                return f"{begin}, and rises past {listed(passed)}{end}."
            why = f"it is not {heap.better} than its parent" if event.index else "it is alone"
            return f"{begin} and stays there, since {why}."
        sinks = (
            f"sinks below {listed(passed)}" if passed else f"stays, as no child is {heap.better}"
        )
        if isinstance(event, HeapExtract):
            out = heap.name(event.item) + (" goes to the sorted end" if self.sorts else " is out")
            return f"{out}. The last item, {mover}, takes the root and {sinks}."
        if isinstance(event, HeapRemove):
            moves = sinks if passed else "stays, as it is in order there"
            if passed and now.fresh(HeapSwap)[0].line == "rise":
                moves = f"rises past {listed(passed)}"
            out = heap.name(event.item)
            return f"{out} is removed. The last item, {mover}, takes its place and {moves}."
        built = " Now it is all a heap." if isinstance(event, HeapBuilt) else ""
        return f"Everything under {mover} is in order, and it {sinks}.{built}"

    def _summary(self, now: Moment, items: list[Item]) -> str:
        if not self.job.size:
            return (
                "There is nothing to do: type some numbers, and the word extract to take one out."
            )
        work = counted(len(now.seen(HeapSwap)), "swap")
        left = f"{self.heap.name(items[0])} is at the root" if items else "the heap is empty"
        if self.sorts and len(items) < 2:
            left = f"the array is sorted, with its {self.heap.best} {self.noun} last"
        return f"After {counted(self.job.size, 'operation')} and {work}, {left}."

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
