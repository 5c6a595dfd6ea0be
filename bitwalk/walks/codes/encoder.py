"""A plain code's encoder: settle the table, then write each symbol's code."""

from collections.abc import Iterator
from dataclasses import replace

from bitwalk.codecs import morse
from bitwalk.codecs.bits import fewest_bits
from bitwalk.codecs.codes import Clash, CodeAssign, ShareTake
from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.huffman.events import Codeword
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.panes import Either, Pane, Picture, Rank, Split, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.grid import Grid
from bitwalk.walks.codes import kraft
from bitwalk.walks.codes.code_table import CodesWalk
from bitwalk.walks.codes.jobs import Encoding
from bitwalk.walks.codes.pictures import place_values
from bitwalk.walks.views.codewords import encoded_symbols, reached, written_bits
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.symbols import symbol_key
from bitwalk.walks.views.tapes import NOTHING_TO_ENCODE
from bitwalk.walks.views.totals import Totals, Uncounted, as_ascii, as_text, numbered, symbol_bits
from bitwalk.walks.views.walk import Line, listing
from bitwalk.walks.views.words import chip, counted

PSEUDOCODE = """
assign | number each new symbol
check  | look for clashing codes
share  | add up 2^−length
       | for each symbol s
symbol |   write the code of s{gap}
"""

THE_REST = "The rest"

IDEAS = {
    "ascii": "A computer holds only bits, so every character has a number, written in 7 of them.",
    "fixed": "A text that uses few symbols doesn't need all of ASCII: just number the ones it has.",
    "morse": "Morse gave the commonest letters the shortest codes: a dot goes left, a dash right.",
    "own": "Each code is a path from the root, and it is safe only if it ends at a leaf.",
}
NAMES = {
    "ascii": "7-bit ASCII",
    "fixed": "Numbered",
    "morse": "Morse, with gaps",
    "own": "This table",
}


class Encoder(CodesWalk):
    phases = {
        CodeAssign: "Number",
        Clash: "Check",
        ShareTake: "Kraft",
        Codeword: "Encode",
    }

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(log, job.options.scheme, job.codes, values=job.values)
        self.symbols = job.symbols
        self.distinct = len(set(job.symbols))

    def symbols_so_far(self) -> str:
        return "".join(self.symbols)

    def ideas(self) -> Iterator[int]:
        yield from (*self.log.steps(CodeAssign)[-1:], *self.log.steps(Clash)[:1])
        yield from self.log.steps(ShareTake)[-1:]
        yield from self.some_words()

    def phase(self, now: Moment) -> str:
        return THE_REST if len(now.fresh(Codeword)) > 1 else super().phase(now)

    def picture(self, now: Moment) -> Picture:
        source, model, output = self._input(now), self.model(now), self.stream(now)
        if isinstance(now.event, Finish) and self.symbols:
            source.rank, totals = Rank.HELPFUL, self._totals(now).pane()
            narrow = Stack(source, output, totals)
            return Either(Stack(source, Split(model, totals), output), narrow)
        if self.phase(now) == "Kraft" or (isinstance(now.event, Finish) and now.seen(ShareTake)):
            return Stack(model, kraft.bar_pane(now, self.spell))
        if self.phase(now) == THE_REST:
            return Stack(source, replace(output, rank=Rank.MAIN, widget=output.widget.opened()))
        if self.scheme not in ("ascii", "fixed"):
            return Stack(source, model, output)
        word, given = self.word(now), now.fresh(CodeAssign)
        bits = given[-1].code if given else word.bits if word else ""
        return Stack(source, model, Split(place_values(bits), output))

    def half(self, now: Moment) -> list[Pane]:
        if self.log.steps(ShareTake) and self.symbols and not now.when(Codeword):
            return []
        return [self._input(now), self.model(now)]

    def extras(self, now: Moment) -> list[Pane]:
        return [kraft.bar_pane(now, self.spell)] * bool(self.log.steps(ShareTake))

    def _input(self, now: Moment) -> Pane:
        event = now.last(CodeAssign, Codeword)
        at = event.at if isinstance(event, CodeAssign | Codeword) else -1
        tape = encoded_symbols(now, self.spell, self.symbols, at)
        note = f"{counted(len(self.symbols), 'symbol')}, {self.distinct:,} distinct"
        return Pane("input", "Input", tape, note)

    def model(self, now: Moment) -> Pane:
        if self.scheme != "fixed":
            return super().model(now)
        given, word = now.seen(CodeAssign), self.word(now)
        focus, old = int(word.bits, 2) if word else None, len(given) - len(now.fresh(CodeAssign))

        def cell(index: int) -> Cell:
            symbol, code = given[index].symbol, given[index].code
            role = Role.NEW if index >= old else Role.CURSOR if index == focus else Role.PLAIN
            return Cell(
                code,
                role,
                self.spell(symbol, 10),
                key=symbol_key(symbol),
                origin=f"in:{given[index].at}",
            )

        grid = Grid(
            "code",
            Lazy(len(given), cell),
            self.distinct,
            focus=[] if focus is None else [focus],
            text_columns=fewest_bits(self.distinct),
            caption_columns=self.spell.columns,
        )
        promise = "Each symbol will get a number here"
        return Pane("codes", "Codes", grid, rank=Rank.MAIN, share=1.9, promise=promise)

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        return written_bits(now, self.spell)

    def _totals(self, now: Moment) -> Totals:
        """A code that has its alphabet from a table stands against fixed codes for that table."""
        whole, count, of_bytes = "".join(self.symbols), len(self.symbols), self.spell.of_bytes
        text = as_text(whole, of_bytes=of_bytes)
        totals = Totals(NAMES[self.scheme], count, reached(now), text, others=[text])
        if self.scheme != "ascii" and whole.isascii() and len(whole) == count:
            totals.others = [text, as_ascii(count)]
        table = symbol_bits(self.codes, of_bytes=of_bytes)
        if self.scheme == "fixed":
            totals.uncounted = Uncounted("table", table)
        elif self.scheme == "morse":
            totals.baseline = numbered(count, len(morse.SIGNS))
        elif self.scheme == "own":
            totals.baseline = numbered(count, len(self.codes))
            totals.uncounted = Uncounted("table", table + sum(map(len, self.codes.values())))
        return totals

    def idea(self, now: Moment) -> str | None:
        if isinstance(now.event, CodeAssign) and self.distinct > 1:
            return (
                f"Number the {counted(self.distinct, 'distinct symbol')} as they first appear: "
                f"{counted(len(now.event.code), 'bit')} can tell them apart."
            )
        if len(words := now.fresh(Codeword)) > 1:
            return (
                f"The other {len(words):,} symbols go the same way, "
                f"which brings the output to {counted(words[-1].reach, 'bit')}."
            )
        return None

    def sentence(self, now: Moment) -> str:
        match now.event:
            case Start():
                return IDEAS[self.scheme]
            case CodeAssign(_, symbol, code) if "1" not in code:
                return (
                    f"With {counted(self.distinct, 'distinct symbol')}, a number takes "
                    f"{counted(len(code), 'bit')}: "
                    f"{self.spell.chip(symbol)} comes first and gets {chip(code)}."
                )
            case CodeAssign(_, symbol, code):
                return (
                    f"{self.spell.chip(symbol)} is new, so it gets the next number, "
                    f"{chip(int(code, 2))}, or {chip(code)}."
                )
            case Clash():
                return self.clash(now.event)
            case ShareTake():
                return kraft.sentence(now, self.spell, now.event)
            case Codeword():
                return self._written(now.event)
        return self._summary(now)

    def _written(self, word: Codeword) -> str:
        name, code = self.spell.chip(word.symbol), self.code(word.symbol)
        if self.scheme == "ascii":
            number = ord(word.symbol)
            return (
                f"{name} is number {chip(number)}, "
                f"which is {chip(f'{number:02X}')} in hex and {code} in binary."
            )
        if self.scheme != "morse":
            return (
                f"{name} has the code {code}, "
                f"which brings the output to {counted(word.reach, 'bit')}."
            )
        if word.symbol == " ":
            return (
                "Between words the gap is 7 units of silence, "
                f"so add {chip(word.bits)} to the 3 so far."
            )
        return (
            f"{name} is {code}: with {chip(1)} for a dot, {chip(111)} for a dash and zeros for "
            f"the gaps, that takes {counted(len(word.bits), 'bit')}."
        )

    def _summary(self, now: Moment) -> str:
        if not self.symbols:
            share = now.last(ShareTake)
            return kraft.verdict(now, share.total) if share else NOTHING_TO_ENCODE
        said = self._totals(now).sentence
        return f"{said} And its codes clash." if self.scheme == "own" and now.seen(Clash) else said

    def pseudocode(self, now: Moment) -> list[Line]:
        text = PSEUDOCODE.format(gap=", a gap" if self.scheme == "morse" else "")
        checks, shares = self.scheme in ("own", "morse"), self.log.steps(ShareTake)
        return listing(text, assign=self.scheme == "fixed", check=checks, share=shares)
