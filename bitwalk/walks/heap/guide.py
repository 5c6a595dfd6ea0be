"""The heap's walk, questioned: a node with its cell, and why so little has to move."""

from bitwalk.codecs.heap import (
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
)
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.walks.heap.items import shown
from bitwalk.walks.heap.jobs import Item
from bitwalk.walks.heap.walk import HeapWalk
from bitwalk.walks.views.guide import Guide, Reason, Thing
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip, counted


class HeapGuide(Guide[HeapWalk]):
    def __init__(self, walk: HeapWalk) -> None:
        super().__init__(walk)
        appends = walk.log.end.seen(HeapAppend)
        self._came = {event.item.id: appends.step(n) for n, event in enumerate(appends)}
        self._places: tuple[int, dict[int, int]] = -1, {}

    def _index(self, now: Moment, item: Item) -> int | None:
        if (places := self._places)[0] != now.step:
            array = enumerate(self.walk.heap.history.at(now.step))
            places = self._places = now.step, {each.id: index for index, each in array if each}
        return places[1].get(item.id)

    def owner(self, now: Moment, kind: str, value: str) -> str | None:
        is_item = kind in ("item", "array-item", "sorted", "op") and value.isdigit()
        return f"item:{value}" if is_item else None

    def row_owner(self, now: Moment, title: str, index: int) -> str | None:
        return f"row:{index}"

    def thing(self, now: Moment, kind: str, value: str) -> Thing | None:
        walk, number = self.walk, int(value)
        if kind == "row":
            step = walk.finished[number]
            item = getattr(walk.log.events[step], "item", None)
            keys = [f"item:{item.id}", f"array-item:{item.id}"] if item else []
            return Thing(f"Operation {number + 1:,}", step, keys)
        if not isinstance(item := walk.job.operations[number], Item):
            return None
        index, came = self._index(now, item), self._came.get(item.id) or now.when(HeapLoad)
        where = "" if index is None else f", at index {index:,}"
        return Thing(shown(item) + where, came if came <= now.step else None)

    def reason(self, now: Moment) -> Reason | None:
        heap = self.walk.heap
        items = [item for item in heap.history.at(now.step) if item]
        match now.event:
            case ChildChoice(index, child) | ChildCompare(index, child, True) if (
                2 * index + 2 < len(items)
            ):
                chosen, other = heap.name(items[child]), heap.name(items[4 * index + 3 - child])
                return Reason(
                    f"Why the {heap.better} child?",
                    f"Whichever child comes up becomes the other's parent. {chosen} may stand over "
                    f"{other}, since {other} is not {heap.better}. The other way round could break "
                    "the rule.",
                )
            case HeapFill(index):
                return Reason(
                    "Why the last item?",
                    f"Index {chip(index)} is the only place that can be emptied without leaving "
                    "a gap in the array. With no gaps, the children of i are always at 2i + 1 and "
                    "2i + 2, so the tree needs no pointers.",
                )
            case HeapLoad() | HeapSift() | HeapBuilt() if len(items) > 3:
                return Reason(
                    "Why start from the last parent?",
                    "An item can sink into place only if what is under it is in order already. "
                    f"It is quick, too: {chip(len(items) - len(items) // 2)} of the "
                    f"{len(items):,} items are leaves and never move down, and most of the rest "
                    "have only a level or two to go.",
                )
            case HeapSwap() | HeapInsert() | HeapExtract() if len(items) > 2:
                return _few_swaps(len(items))
        return None


def _few_swaps(count: int) -> Reason:
    most = count.bit_length() - 1
    bars = [
        Bar("Moves in a sorted list, at most", count - 1, f"{count - 1:,}"),
        Bar("Swaps in a heap, at most", most, str(most), Role.NEW),
    ]
    return Reason(
        "Why so few swaps?",
        "Each swap moves an item a whole level, and each level has twice the room of the last. So "
        f"{chip(f'{count:,}')} items make only {counted(most + 1, 'level')}, and no item needs "
        f"more than {counted(most, 'swap')}: about log₂ n. A million items would need 19.",
        Bars("why", bars),
    )
