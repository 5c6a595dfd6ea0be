"""The run-length encoder: count while the symbol repeats, then write the run."""

from collections.abc import Mapping
from typing import ClassVar

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.rle.channel import COUNT_BITS, LONGEST
from bitwalk.codecs.rle.events import RunCount, RunSend, RunSplit
from bitwalk.codecs.rle.jobs import Encoding
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.rle.shared import RleWalk
from bitwalk.views.walk import Line, Table, listing
from bitwalk.views.words import chip, counted, shrunk

PSEUDOCODE = """
      | while input is left
begin |   s ← next symbol; n ← 1
      |   while the next is s too
count |     n ← n + 1
send  |   write {written}
"""
WRITTEN = {"count-first": "n and s", "symbol-first": "s and n", "counts-only": "n"}


class Encoder(RleWalk):
    kind = RunSend
    overview = (RunSend,)
    phases: ClassVar[Mapping[Kind, str]] = {RunSend: "Encode"}
    markers: ClassVar[Mapping[Kind, str]] = {RunSplit: "Long run"}

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(log, job.options, job.text, job.size, of_bytes=job.message.of_bytes)
        self.text = job.text
        self._typed = job.message.typed == job.text

    @property
    def drawable(self) -> bool:
        return self._typed and len(self.symbols) <= 2 and not self.discreet

    def _run(self, now: Moment) -> RunCount | RunSend | None:
        event = now.last(RunCount, RunSend, after=now.when(Finish))
        return event if isinstance(event, RunCount | RunSend) else None

    def symbols_so_far(self) -> str:
        return self.text

    def picture(self, now: Moment) -> Arrangement:
        run = self._run(now)
        fields, output = self.fields(run if isinstance(run, RunSend) else None), self.stream(now)
        output.grows = True
        if not self.options.columns:
            return Stack(self._input(now), Split(fields, self._totals(now)), output)
        return Split(self._input(now), Stack(fields, output, self._totals(now)))

    def half(self, now: Moment) -> list[Pane]:
        return [self._input(now)]

    def _input(self, now: Moment) -> Pane:
        run = self._run(now)
        start = run.start if run else len(self.text) if now.step else 0
        end = start + (run.count if run else 0)

        def role(at: int) -> Role:
            if not start <= at < end:
                return Role.DONE if at < start else Role.PLAIN
            if isinstance(run, RunSend):
                return Role.NEW
            return Role.CURSOR if at == end - 1 else Role.MATCH

        return self.text_pane("input", self.text, now, role, end - 1)

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        count, run = len(now.seen(RunSend)), self._run(now)
        return self.row.pane(
            "output", count, count - 1, lambda i: Role.NEW if self.runs[i] is run else Role.PLAIN
        )

    def _plain_bits(self, end: int) -> int:
        """Where runs are written as bare counts, the symbols were single bits to begin with."""
        return end if self.options.notation == "counts-only" else self.spell.bits(self.text[:end])

    def _totals(self, now: Moment) -> Pane:
        last = now.last(RunSend)
        plain, bits = (self._plain_bits(last.spent.end), last.bit + last.bits) if last else (0, 0)
        bars = [
            Bar("As it is", plain, f"{plain:,}"),
            Bar("As runs", bits, f"{bits:,}", Role.ALERT if bits > plain else Role.NEW),
        ]
        return Pane("totals", "So far", Bars("totals", bars), "bits")

    def sentence(self, now: Moment) -> str:
        say = self.spell.chip
        match now.event:
            case Start():
                return "Where a symbol comes many times in a row, it is shorter to say how many."
            case RunCount(start, 1):
                return f"{say(self.text[start])} starts a new run, with a count of {chip(1)}."
            case RunCount(start, count):
                return f"{say(self.text[start])} again, so the count goes up to {chip(count)}."
            case RunSend(count=0):
                return (
                    "Runs alternate from zeros, and the text starts with a one, "
                    f"so write {chip(0)}."
                )
            case RunSend(_, start, count):
                end = start + count
                why = (
                    f"Next comes {say(self.text[end])}" if end < len(self.text) else "The text ends"
                )
                return (
                    f"{why}, so the run is over: write {chip(self.token(now.event))}, "
                    f"{now.event.bits:,} bits for {counted(count, 'symbol')}."
                )
            case RunSplit(count):
                return (
                    f"A count of {COUNT_BITS} bits stops at {LONGEST}, so in the bits this run of "
                    f"{chip(f'{count:,}')} goes as {-(-count // LONGEST):,} pieces."
                )
        if not self.runs:
            return "There is nothing to encode: type some text."
        bits, runs = self.runs[-1].bit + self.runs[-1].bits, counted(len(self.runs), "run")
        return shrunk(len(self.text), runs, bits, self._plain_bits(len(self.text)))

    def pseudocode(self, now: Moment) -> list[Line]:
        return listing(PSEUDOCODE.format(written=WRITTEN[self.options.notation]))

    def variables(self, now: Moment) -> dict[str, str]:
        if not (run := self._run(now)):
            return {}
        symbol = run.symbol if isinstance(run, RunSend) else self.text[run.start]
        return {"s": self.spell(symbol), "n": f"{run.count:,}"}

    def table(self, now: Moment) -> Table:
        return self.worked(now, current=isinstance(self._run(now), RunSend))
