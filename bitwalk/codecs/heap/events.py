"""What happens in a heap. An insert or an extract is announced once it is complete."""

from typing import Generic, TypeVar

from bitwalk.codecs.events import Event, event

T = TypeVar("T")


@event
class HeapAppend(Event, Generic[T]):
    """An insert begins: the item takes the first free place."""

    item: T
    index: int
    line = "append"


@event
class ParentCompare(Event):
    """A rising item is compared with its parent."""

    index: int
    parent: int
    moves: bool
    line = "above"


@event
class HeapInsert(Event, Generic[T]):
    """The item has come to rest."""

    item: T
    index: int
    line = "inserted"


@event
class HeapTake(Event, Generic[T]):
    """An extract begins: the root is lifted out, which leaves a hole."""

    item: T
    line = "take"


@event
class HeapFill(Event):
    """The last item moves from `index` into the hole at the root."""

    index: int
    line = "fill"


@event
class ChildChoice(Event):
    """The two children of `index` are compared, and `child` is the better."""

    index: int
    child: int
    line = "choose"


@event
class ChildCompare(Event):
    """A sinking item is compared with its better child."""

    index: int
    child: int
    moves: bool
    line = "below"


@event
class HeapSwap(Event):
    """The item at `index` trades places with the one at `to`."""

    index: int
    to: int
    line: str


@event
class HeapExtract(Event, Generic[T]):
    """The heap is in order again, without the item."""

    item: T
    line = "extracted"


@event
class HeapLoad(Event, Generic[T]):
    """A bottom-up build begins with the items in the order given."""

    items: tuple[T, ...]
    line = "load"


@event
class HeapSift(Event):
    """A bottom-up build turns to the parent at `index`."""

    index: int
    line = "sift"


@event
class HeapBuilt(Event):
    """A bottom-up build is complete."""
