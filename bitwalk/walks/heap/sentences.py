"""What is said at each step of the heap's walk, and of each whole operation."""

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.heap import (
    HeapBuilt,
    HeapExtract,
    HeapFind,
    HeapInsert,
    HeapLoad,
    HeapRemove,
    HeapReplace,
    HeapSift,
    HeapSwap,
    ParentCompare,
)
from bitwalk.walks.heap.items import Keys, is_undecided
from bitwalk.walks.heap.jobs import Item, Operations
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip, counted, listed


class Sentences:
    """`noun` is what a key is called."""

    def __init__(self, job: Operations, heap: Keys, noun: str) -> None:
        self.job, self.heap, self.noun = job, heap, noun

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
            case ParentCompare(index, parent, False) if is_undecided(now):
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

    def _kept(self, now: Moment) -> str:
        """Where heapsort keeps the key that has just come out."""
        index = len(self.job.items) - len(now.seen(HeapExtract))
        return f", kept at index {chip(index)} for heapsort" if self.job.sorts else ""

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
            out = heap.name(event.item) + (
                " goes to the sorted end" if self.job.sorts else " is out"
            )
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
        if self.job.sorts and len(items) < 2:
            left = f"the array is sorted, with its {self.heap.best} {self.noun} last"
        return f"After {counted(self.job.size, 'operation')} and {work}, {left}."
