"""A plain code's encoder: settle the table, then write each symbol's code."""

from collections.abc import Mapping
from typing import ClassVar

from bitwalk.codecs.codes.codec import fewest_bits
from bitwalk.codecs.codes.events import Clash, CodeAssign
from bitwalk.codecs.codes.jobs import Encoding
from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.huffman.events import Codeword
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.grid import Grid
from bitwalk.views.codes.pictures import place_values
from bitwalk.views.codes.shared import CodesWalk
from bitwalk.views.huffman.stream import encoded_symbols, reached, written_bits
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.symbols import symbol_key
from bitwalk.views.walk import Line, listing
from bitwalk.views.words import chip, counted

PSEUDOCODE = """
assign | number each new symbol
check  | look for clashing codes
       | for each symbol s
symbol |   write the code of s{gap}
"""

IDEAS = {
    "ascii": "A computer holds only bits, so every character has a number, written in 7 of them.",
    "fixed": "A text that uses few symbols doesn't need all of ASCII: just number the ones it has.",
    "morse": "Morse gave the commonest letters the shortest codes: a dot goes left, a dash right.",
    "own": "Each code is a path from the root, and it is safe only if it ends at a leaf.",
}


class Encoder(CodesWalk):
    overview = (CodeAssign, Codeword)
    phases: ClassVar[Mapping[Kind, str]] = {
        CodeAssign: "Number",
        Clash: "Check",
        Codeword: "Encode",
    }

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(log, job.options.scheme, job.codes, of_bytes=job.of_bytes)
        self.symbols = job.symbols
        self.distinct = len(set(job.symbols))

    def symbols_so_far(self) -> str:
        return "".join(self.symbols)

    def picture(self, now: Moment) -> Arrangement:
        model, output = self.model(now), self.stream(now)
        if isinstance(now.event, Finish) and self.symbols:
            model.share = 1.9
            return Stack(self._input(now), Split(model, self._totals(now)), output)
        if self.scheme not in ("ascii", "fixed"):
            return Stack(self._input(now), model, output)
        word = self.word(now)
        bits = now.event.code if isinstance(now.event, CodeAssign) else word.bits if word else ""
        return Stack(self._input(now), model, Split(place_values(bits), output))

    def half(self, now: Moment) -> list[Pane]:
        return [self._input(now), self.model(now)]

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
        focus = int(word.bits, 2) if word else None

        def cell(index: int) -> Cell:
            symbol, code = given[index].symbol, given[index].code
            role = (
                Role.NEW
                if given[index] is now.event
                else Role.CURSOR
                if index == focus
                else Role.PLAIN
            )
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
        return Pane(
            "codes", "Codes", grid, grows=True, promise="Each symbol will get a number here"
        )

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        bits = written_bits(now, self.spell)
        return Pane("output", "Output", bits, counted(bits.count, "bit"))

    def _rivals(self) -> dict[str, int]:
        text, count = "".join(self.symbols), len(self.symbols)
        rivals = {
            "8-bit" if text.isascii() or self.spell.of_bytes else "UTF-8": self.spell.bits(text)
        }
        if text.isascii() and len(text) == count:
            rivals["7-bit ASCII"] = 7 * count
        return {**rivals, "Fewest fixed": fewest_bits(self.distinct) * count}

    def _totals(self, now: Moment) -> Pane:
        own = {
            "ascii": "7-bit ASCII",
            "fixed": "Fewest fixed",
            "morse": "Morse",
            "own": "This table",
        }
        amounts = {**self._rivals(), own[self.scheme]: reached(now)}
        bars = [
            Bar(name, bits, f"{bits:,}", Role.NEW if name == own[self.scheme] else Role.DONE)
            for name, bits in amounts.items()
        ]
        return Pane("totals", "Totals", Bars("totals", bars), "bits", grows=True)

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
            return "There is nothing to encode: type some text."
        total, rivals = chip(f"{reached(now):,}"), self._rivals()
        if self.scheme == "morse":
            return (
                f"With its gaps counted, Morse takes {total} bits; "
                "without them it could not be read."
            )
        if now.seen(Clash):
            return (
                f"That is only {total} bits, but the codes clash: "
                "decode them to see what goes wrong."
            )
        if self.scheme == "fixed":
            name = [*rivals][-2]
            return (
                f"That is {total} bits, against {rivals[name]:,} in {name}, "
                "but a decoder needs the table too."
            )
        return (
            f"That is {total} bits, against {rivals['Fewest fixed']:,} with the fewest fixed bits "
            f"for {counted(self.distinct, 'distinct symbol')}."
        )

    def pseudocode(self, now: Moment) -> list[Line]:
        text = PSEUDOCODE.format(gap=", a gap" if self.scheme == "morse" else "")
        return listing(text, assign=self.scheme == "fixed", check=self.scheme in ("own", "morse"))
