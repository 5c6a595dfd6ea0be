"""The run-length decoder: read a run, and write its symbol so many times."""

from collections.abc import Iterator

from bitwalk.codecs.events import Finish, Start, Write
from bitwalk.codecs.rle import RunReceive
from bitwalk.drawing.panes import Pane, Picture, Split, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.walks.rle.jobs import Decoding
from bitwalk.walks.rle.runs import RleWalk
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.symbols import written
from bitwalk.walks.views.tapes import gave_back
from bitwalk.walks.views.walk import Line, Table, listing
from bitwalk.walks.views.words import chip, counted, times

PSEUDOCODE = """
      | while runs are left
read  |   {read}
write |   write s, n times
"""
READ = {
    "count-first": "read n and s",
    "symbol-first": "read s and n",
    "counts-only": "read n; s ← the other bit",
}


class Decoder(RleWalk):
    kind = RunReceive
    phases = {RunReceive: "Decode"}

    def __init__(self, job: Decoding, log: Log) -> None:
        symbols = (symbol for _, symbol in job.runs)
        super().__init__(log, job.options, symbols, job.size, values=job.values)

    def _run(self, now: Moment) -> RunReceive | None:
        return now.last(RunReceive, after=now.when(Finish))

    def ideas(self) -> Iterator[int]:
        return self.ends(self.log.steps(Write))

    def picture(self, now: Moment) -> Picture:
        source, fields = self.stream(now), self.fields(None if self.discreet else self._run(now))
        if isinstance(now.event, Finish):
            return Stack(source, self._output(now))
        if not self.options.columns:
            return Stack(source, fields, self._output(now))
        return Split(Stack(source, fields), self._output(now))

    def half(self, now: Moment) -> list[Pane]:
        return [self._output(now)]

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        read, fresh = len(now.seen(RunReceive)), len(now.fresh(RunReceive))
        return self.row.received(now, read, fresh, arrived)

    def _output(self, now: Moment) -> Pane:
        text, run = written(now), next(iter(now.fresh(RunReceive)), self._run(now))
        return self.text_pane(
            "output",
            text,
            now,
            lambda at: Role.NEW if run and at >= run.start else Role.PLAIN,
            len(text) - 1,
        )

    def sentence(self, now: Moment) -> str:
        run = self._run(now)
        if isinstance(now.event, Start):
            return (
                "Each run says which symbol to write and how often, so decoding is only repeating."
            )
        if not run:
            return gave_back(len(self.runs), "run", self.length, like="such as 3a2b")
        symbol = self.spell.chip(run.symbol)
        if isinstance(now.event, Write) and not run.count:
            return self._skipped(run.symbol)
        if isinstance(now.event, Write):
            total = counted(run.start + run.count, "symbol")
            return f"Write {symbol} {times(run.count)}, which brings the text to {total}."
        which = (
            "the runs alternate, so the symbol is"
            if self.options.notation == "counts-only"
            else "the symbol is"
        )
        return (
            f"Read {chip(self.token(run))}: the count is {chip(run.count)}, and {which} {symbol}."
        )

    def idea(self, now: Moment) -> str | None:
        if len(runs := now.fresh(RunReceive)) > 1:
            text = self.spell.chip("".join(run.symbol for run in runs))
            return f"The next {len(runs)} runs are of one symbol each, so write {text}."
        if not runs:
            return None
        run = runs[0]
        if not run.count:
            return self._skipped(run.symbol)
        return (
            f"{chip(self.token(run))} says to write {self.spell.chip(run.symbol)} "
            f"{times(run.count)}."
        )

    def _skipped(self, symbol: str) -> str:
        return f"The run of {self.spell.chip(symbol)} has a count of 0, so write nothing."

    def pseudocode(self, now: Moment) -> list[Line]:
        return listing(PSEUDOCODE.format(read=READ[self.options.notation]))

    def variables(self, now: Moment) -> dict[str, str]:
        run = self._run(now)
        return {"s": self.spell(run.symbol), "n": f"{run.count:,}"} if run else {}

    def table(self, now: Moment) -> Table:
        return self.worked(now, current=bool(self._run(now)))
