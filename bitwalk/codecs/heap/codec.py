"""A binary heap in an array: the root is at 0, and the children of i are at 2i + 1 and 2i + 2."""

from collections.abc import Callable, Iterable
from typing import Generic, TypeVar

from bitwalk.codecs.events import Detail, Steps
from bitwalk.codecs.heap.events import (
    ChildChoice,
    ChildCompare,
    HeapAppend,
    HeapBuilt,
    HeapExtract,
    HeapFill,
    HeapInsert,
    HeapLoad,
    HeapSift,
    HeapSwap,
    HeapTake,
    ParentCompare,
)

T = TypeVar("T")


class Heap(Generic[T]):
    """A priority queue. `beats(a, b)` says whether a must leave strictly before b."""

    def __init__(self, beats: Callable[[T, T], bool], detail: Detail) -> None:
        self.items: list[T] = []
        self.beats = beats
        self.comparisons = detail is Detail.COMPARISONS

    def __len__(self) -> int:
        return len(self.items)

    def insert(self, item: T) -> Steps[None]:
        self.items.append(item)
        yield HeapAppend(item, len(self) - 1)
        index = yield from self.rise(len(self) - 1)
        yield HeapInsert(item, index)

    def extract(self) -> Steps[T]:
        top = self.items[0]
        yield HeapTake(top)
        last = self.items.pop()
        if self.items:
            self.items[0] = last
            yield HeapFill(len(self))
            yield from self.sink(0)
        yield HeapExtract(top)
        return top

    def heapify(self, items: Iterable[T]) -> Steps[None]:
        """Build bottom-up: each leaf is a heap already, so sink the parents, last one first."""
        self.items = list(items)
        yield HeapLoad(tuple(self.items))
        for index in reversed(range(len(self) // 2)):
            yield HeapSift(index)
            yield from self.sink(index)
        yield HeapBuilt()

    def rise(self, index: int) -> Steps[int]:
        while index > 0:
            parent = (index - 1) // 2
            moves = self.better(index, parent)
            if self.comparisons:
                yield ParentCompare(index, parent, moves)
            if not moves:
                break
            yield self.swap(index, parent)
            index = parent
        return index

    def sink(self, index: int) -> Steps[None]:
        while (child := 2 * index + 1) < len(self):
            if child + 1 < len(self):
                if self.better(child + 1, child):
                    child += 1
                if self.comparisons:
                    yield ChildChoice(index, child)
            moves = self.better(child, index)
            if self.comparisons:
                yield ChildCompare(index, child, moves)
            if not moves:
                break
            yield self.swap(index, child)
            index = child

    def better(self, i: int, j: int) -> bool:
        return self.beats(self.items[i], self.items[j])

    def swap(self, index: int, to: int) -> HeapSwap:
        self.items[index], self.items[to] = self.items[to], self.items[index]
        return HeapSwap(index, to, "rise" if to < index else "sink")
