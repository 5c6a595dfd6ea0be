"""Setting problems.

A seed must give the same sheet in every release, so nothing here that draws may ever change: a new
way of drawing has to be a new function, behind a new trait.
"""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from bitwalk.codecs.events import Event
from bitwalk.walks.jobs.job import Result

T = TypeVar("T")


class Dice:
    """SHA-256 of a seed and a counter. Python doesn't promise that its own generator stays put."""

    def __init__(self, seed: str) -> None:
        self.seed = seed
        self.rolls = 0

    def below(self, bound: int) -> int:
        self.rolls += 1
        return int.from_bytes(hashlib.sha256(f"{self.seed}:{self.rolls}".encode()).digest()) % bound

    def one_of(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in items]


def repetitive(dice: Dice, length: int, alphabet: str) -> str:
    """Fresh symbols, mixed with copies of what came before."""
    text = ""
    while len(text) < length:
        if len(text) > 2 and dice.below(3) == 0:
            back = 1 + dice.below(len(text))
            for _ in range(2 + dice.below(3)):
                text += text[-back]
        else:
            text += dice.one_of(alphabet)
    return text[:length]


def skewed(dice: Dice, length: int, alphabet: str) -> str:
    """Every symbol, if there is room, and some far more often than others."""
    symbols = dice.shuffled(alphabet)[:length]
    cuts = sorted(dice.shuffled(range(1, length))[: len(symbols) - 1])
    counts = (end - start for start, end in zip([0, *cuts], [*cuts, length], strict=True))
    return "".join(dice.shuffled("".join(map(str.__mul__, symbols, counts))))


def in_runs(dice: Dice, length: int, alphabet: str) -> str:
    text = ""
    while len(text) < length:
        text += dice.one_of(alphabet) * (1 + dice.below(6))
    return text[:length]


class Trait(NamedTuple):
    """`holds` is given an encoder's job and events. `advice` is for when no input can be found."""

    label: str
    holds: Callable[[Any, Sequence[Event]], bool]
    advice: str


def _no_brief(job: Any) -> str:
    return ""


def _output(result: Result) -> str:
    output = result.get("text") or result.get("encoded") or " ".join(map(str, result["array"]))
    return f"{output}  ({result['total_bits']} bits)" if "total_bits" in result else output


@dataclass(frozen=True)
class Setter:
    """`task` says what an encoding problem asks for, and `figure` is the panel that its key
    shows.
    """

    draw: Callable[[Dice, int, str], str]
    length: int
    alphabet: Callable[[Any], str]
    """The usual symbols, given the options."""
    task: str
    figure: str
    traits: Mapping[str, Trait] = field(default_factory=dict)
    brief: Callable[[Any], str] = _no_brief
    """Whatever else a student must be told, given the job."""
    answer: Callable[[Result], str] = _output
    needs_letters: bool = False
    """Whether a problem's own symbols stand in for all 256 bytes, which nobody would write out."""
    is_text: bool = True
    """Otherwise its spaces only part its items."""
