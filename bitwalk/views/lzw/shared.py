"""What LZW's encoder and decoder show alike: the table, the row of codes and the layout."""

from abc import abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import ClassVar

from bitwalk.codecs.bits import binary
from bitwalk.codecs.lzw.events import (
    CodeReceive,
    CodeSend,
    DictionaryAdd,
    TableFull,
    TableReset,
    WidthGrow,
)
from bitwalk.codecs.lzw.rules import Rules
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell, Over
from bitwalk.drawing.widgets.formula import Formula
from bitwalk.drawing.widgets.tape import Tape
from bitwalk.views.dictionary import Dictionary, Entry
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.symbols import Spelling
from bitwalk.views.walk import Half
from bitwalk.views.words import chip, counted

FEW_LETTERS = 12
"""A starting table of more symbols than this shows only those in use."""

MARKERS: Mapping[Kind, str] = {
    TableFull: "Table full",
    TableReset: "Reset",
    WidthGrow: "Wider codes",
}


class LzwWalk(Half):
    markers: ClassVar[Mapping[Kind, str]] = MARKERS

    def __init__(self, rules: Rules, log: Log, used: Iterable[str], *, of_bytes: bool) -> None:
        super().__init__(log)
        self.rules = rules
        self.options = rules.options
        wanted = set(rules.letters.values() if len(rules.letters) <= FEW_LETTERS else used)
        self.spell = Spelling(wanted, of_bytes=of_bytes)
        self.starting = [
            Entry(c, symbol) for c, symbol in rules.letters.items() if symbol in wanted
        ]
        self.hidden = len(rules.letters) - len(self.starting)
        self.starting += [Entry(code, "", name=name) for code, name in rules.controls.items()]
        self._dictionary = lru_cache(maxsize=4)(self._dictionary_from)
        grown = [event.width for event in log.end.seen(WidthGrow)[:24]]
        self.widest_code = max([rules.width(rules.first_entry), *grown])

    @abstractmethod
    def roles(self, now: Moment) -> dict[int, Role]:
        """The entries that matter at this step, by code."""

    @abstractmethod
    def formula(self, now: Moment) -> list[Cell | str]:
        """How the string in question is put together. Its result has the key "made"."""

    def pending(self, now: Moment) -> Cell | None:
        """An entry to show though the table doesn't have it yet."""
        return None

    def code(self, code: int) -> str:
        return chip(self.rules.write(code))

    def _dictionary_from(self, reset: int) -> Dictionary:
        """The table as it will be just before the first reset after the step `reset`."""
        end = self.log.neighbour(reset, [TableReset], 1) or self.log.last_step
        adds = self.log.at(end).since(reset, DictionaryAdd)
        added = Lazy(len(adds), lambda i: Entry(adds[i].code, adds[i].entry, adds[i].prefix))
        return Dictionary(self.starting, added, self.spell, self.rules.write)

    def added(self, now: Moment) -> int:
        return len(now.since(now.when(TableReset), DictionaryAdd))

    def _note(self, now: Moment) -> str:
        if self.rules.first_entry + self.added(now) > self.rules.last:
            return "full"
        return f"{self.hidden:,} unused symbols not shown" if self.hidden else ""

    def table_pane(self, now: Moment) -> Pane:
        grid = self._dictionary(now.when(TableReset)).grid(
            self.added(now),
            self.roles(now),
            pairs=self.options.dictionary == "pairs",
            pending=self.pending(now),
        )
        widget = Over(grid, Formula("formula", self.formula(now)))
        return Pane("dictionary", "Table", widget, self._note(now), grows=True)

    def trie_pane(self, now: Moment) -> Pane:
        trie = self._dictionary(now.when(TableReset)).trie(self.added(now), self.roles(now))
        return Pane("tree", "Trie", trie, self._note(now), grows=True, share=1.5)

    def model(self, now: Moment) -> Pane:
        return self.trie_pane(now) if self.options.dictionary == "trie" else self.table_pane(now)

    def extras(self, now: Moment) -> list[Pane]:
        return [self.table_pane(now), self.trie_pane(now)]

    def between(self, now: Moment, source: Pane, result: Pane) -> Arrangement:
        """The table between the input and the output or, as a trie needs height, beside them."""
        if self.options.dictionary != "trie":
            return Stack(source, self.table_pane(now), result)
        source.grows = result.grows = True
        formula = Pane("string", "This string", Formula("formula", self.formula(now)))
        return Split(Stack(source, formula, result), self.trie_pane(now))

    def code_tape(
        self,
        codes: Sequence[CodeSend | CodeReceive],
        capacity: int,
        focus: int,
        role: Callable[[int], Role],
    ) -> tuple[Tape, str]:
        """The codes over their bits, and a note of how many bits that is."""

        def cell(index: int) -> Cell:
            code = codes[index].code
            text = self.rules.write(code)
            return Cell(text, role(index), binary(code, codes[index].width), origin=f"entry:{code}")

        columns = self._dictionary(0).code_columns
        tape = Tape(
            "code", Lazy(len(codes), cell), capacity, focus, columns, self.widest_code, rows=1
        )
        bits = codes[-1].bit + codes[-1].width if codes else 0
        return tape, f"{counted(len(codes), 'code')}, {counted(bits, 'bit')}"

    def new_entry(self, add: DictionaryAdd | None) -> str:
        """An entry as the worked table has it."""
        if not add:
            return ""
        if self.options.dictionary == "pairs":
            text = f"({self.rules.write(add.prefix)},{self.spell(add.entry[-1])})"
        else:
            text = self.spell(add.entry, 12)
        return f"{self.rules.write(add.code)}: {text}"

    def housekeeping(self, now: Moment) -> str:
        """The sentence for a full table or a reset."""
        if isinstance(now.event, TableReset):
            first = self.code(self.rules.first_entry)
            return (
                "Go back to the starting table: all that was added is forgotten, "
                f"and {first} is free again."
            )
        then = "it will be reset" if self.rules.resets else "from now on it is used as it is"
        return (
            f"Code {self.code(self.rules.last)} is the last that "
            f"{counted(self.options.max_bits, 'bit')} can write, "
            f"so the table has no more room: {then}."
        )
