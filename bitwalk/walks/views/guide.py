"""What a walk can say when it is asked: what a shape belongs to, and why a step is as it is."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any, Generic, NamedTuple, TypeVar, cast

from bitwalk.codecs.events import Event, Spent
from bitwalk.drawing.widgets.base import Widget
from bitwalk.walks.views.log import Moment

W = TypeVar("W")

MOST_LIT = 300
"""Cells of one stretch of text. No screen shows more."""


class Thing(NamedTuple):
    """What can be pointed at. It may be several shapes, in several panels, and a row."""

    says: str
    made: int | None = None
    """The step that a click on it goes to."""
    lights: Iterable[str] = ()
    """The keys of what it rests on. Pointing at one of those lights this thing in turn."""
    tries: str = ""
    """The experiment that a click on it asks for. Of a grip, `{}` is where its value goes."""


class Reason(NamedTuple):
    """An answer to "Why?", and perhaps the name of an experiment that bears it out."""

    question: str
    answer: str
    picture: Widget | None = None
    experiment: str = ""


class Guide(Generic[W]):
    """A shape's key is a kind and a value, as in `token:3`. A thing is named likewise."""

    def __init__(self, walk: W) -> None:
        self.walk = walk

    def owner(self, now: Moment, kind: str, value: str) -> str | None:
        """The thing that a shape is part of."""
        return None

    def row_owner(self, now: Moment, title: str, index: int) -> str | None:
        """The thing that a row of the worked table is about."""
        return None

    def thing(self, now: Moment, kind: str, value: str) -> Thing | None:
        return None

    def reason(self, now: Moment) -> Reason | None:
        return None

    def on_side(self, now: Moment, side: str) -> "tuple[Guide[Any], Moment]":
        """Who answers for the panels of the encoder or the decoder, where both are shown."""
        return self, now

    def of_panel(self, now: Moment, side: str) -> "tuple[Guide[Any], Moment]":
        return self.on_side(now, side)


def covering(tokens: Sequence[Event], at: int) -> int | None:
    """The index of the event that accounts for the symbol at `at`."""
    index = bisect_right(tokens, at, key=attrgetter("spent.end"))
    return index if index < len(tokens) and spent(tokens[index]).start <= at else None


def spent(event: Event) -> Spent:
    return cast("Spent", event.spent)


def cells(key: str, start: int, count: int) -> list[str]:
    return [f"{key}:{at}" for at in range(start, start + min(count, MOST_LIT))]
