"""The items of a heap of keys, and where its operations begin and end."""

from bitwalk.codecs.events import Finish
from bitwalk.codecs.heap import (
    HeapAppend,
    HeapBuilt,
    HeapExtract,
    HeapFill,
    HeapFind,
    HeapInsert,
    HeapRemove,
    HeapReplace,
    HeapSift,
    HeapSwap,
    HeapTake,
)
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.text import elide
from bitwalk.drawing.widgets.base import Cell
from bitwalk.walks.heap.jobs import Item, written
from bitwalk.walks.heap.view import HeapView
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip

BEGINNINGS = (HeapAppend, HeapTake, HeapFind)
ENDS = (HeapBuilt, HeapInsert, HeapExtract, HeapRemove)


def shown(item: Item) -> str:
    return elide(written(item.value).replace("-", "−"), 12)


def is_undecided(now: Moment) -> bool:
    """Whether the item that fills a removal's hole has yet to move, and may go either way."""
    return now.when(HeapReplace) > now.when(HeapSwap, *ENDS)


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
