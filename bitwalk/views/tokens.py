"""A row of tokens over their bits, for any codec whose stream is a list of them."""

from collections.abc import Callable, Sequence
from typing import Generic, Protocol, TypeVar

from bitwalk.drawing.arrange import Pane
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.tape import Tape
from bitwalk.views.symbols import SAMPLE, widest
from bitwalk.views.words import counted

ROW_COLUMNS = 170
"""Tokens whose bits take more columns than this in all are shown without them, so that more fit."""


class Token(Protocol):
    bit: int
    fields: str

    @property
    def bits(self) -> int: ...


T = TypeVar("T", bound=Token)


class TokenRow(Generic[T]):
    """`every` token of the run, with how each is written and the key of the shape it flies from."""

    def __init__(
        self,
        every: Sequence[T],
        text: Callable[[T], str],
        origin: Callable[[T], str],
        noun: str = "token",
    ) -> None:
        self.every, self.text, self.origin, self.noun = every, text, origin, noun
        sample = every[:SAMPLE]
        self._columns = widest(map(text, sample))
        bit_columns = widest(token.fields.strip() for token in sample)
        fits = bit_columns <= 24 and len(every) * bit_columns <= ROW_COLUMNS
        self._captions = bit_columns if fits else 0

    def pane(self, name: str, count: int, focus: int, role: Callable[[int], Role]) -> Pane:
        """The first `count` tokens."""

        def cell(index: int) -> Cell:
            token = self.every[index]
            return Cell(
                self.text(token), role(index), token.fields.strip(), origin=self.origin(token)
            )

        rows = 1 if self._captions else 2
        tape = Tape(
            "token", Lazy(count, cell), len(self.every), focus, self._columns, self._captions, rows
        )
        bits = self.every[count - 1].bit + self.every[count - 1].bits if count else 0
        note = f"{counted(count, self.noun)}, {counted(bits, 'bit')}"
        return Pane(name, name.capitalize(), tape, note)
