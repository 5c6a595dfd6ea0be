"""LZSS's encoder: LZ77's search, and then a choice between a pair and a literal."""

from functools import cached_property

from bitwalk.codecs.events import Detail, outcome
from bitwalk.codecs.lz77 import codec as lz77
from bitwalk.codecs.lz77.channel import Triple, TripleChannel
from bitwalk.codecs.lz77.events import NoMatch, TokenSend
from bitwalk.codecs.lz77.window import Window
from bitwalk.walks.lz77.encoder import Encoder
from bitwalk.walks.lzss.jobs import Encoding
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.totals import Baseline, Totals
from bitwalk.walks.views.walk import Line, listing
from bitwalk.walks.views.words import chip, counted

PSEUDOCODE = """
        | while input is left
        |   for each start in the window
        |       with the same symbol
measure |     measure the match
choose  |   if the longest is ≥ {least}
pair    |     write 1, ({numbers})
literal |   else write 0, the symbol
slide   |   slide past what was written
"""


class LzssEncoder(Encoder):
    name = "LZSS"

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(job, log)
        self.least = job.options.min_length
        self._rules = job.options.rules._replace(nearest=True)

    def _triples(self) -> TripleChannel:
        return TripleChannel(self._rules, of_bytes=self.job.of_bytes)

    @cached_property
    def _lz77_bits(self) -> int:
        window, out = Window(self.text, self._rules, Detail.NONE), self._triples()
        outcome(lz77.encode(window, self.job.start, len(self.text) - 1, out))
        return len(out.bits)

    def no_match(self, event: NoMatch) -> str:
        if not event.length:
            return super().no_match(event)
        return (
            f"The longest match has length {chip(event.length)}, but a pair is used only from "
            f"{chip(self.least)} up, so this symbol goes as a literal."
        )

    def sent(self, token: TokenSend) -> str:
        triple = self._triples().write(Triple(token.distance, token.length, token.symbol or "a"))
        cost = f"{chip(token.bits)} bits, where LZ77's triple takes {len(triple.replace(' ', ''))}"
        if token.symbol:
            return f"Write the flag {chip(0)} and the literal {self.tokens.chip(token)}: {cost}."
        return (
            f"Write the flag {chip(1)} and the pair {self.tokens.chip(token)} for "
            f"{counted(token.length, 'symbol')}: {cost} for {token.length + 1:,}."
        )

    def unmatched(self, text: str, last: TokenSend) -> str:
        goes = (
            "it goes as a literal" if len(text) == 1 else f"its {len(text)} symbols go as literals"
        )
        where = "at" if len(text) == 1 else "in"
        enough = f" of {self.least} or more" if self.least > 1 else ""
        return f"No match{enough} starts {where} {self.spell.chip(text)}, so {goes}."

    def totals(self) -> Totals:
        totals = super().totals()
        if self.job.detail is Detail.COMPARISONS:
            totals.others = [Baseline("in", "LZ77", self._lz77_bits)]
        return totals

    def pseudocode(self, now: Moment) -> list[Line]:
        return listing(PSEUDOCODE.format(least=self.least, numbers=self.tokens.numbers))
