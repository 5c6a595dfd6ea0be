"""Run-length's walks, questioned: a run with its text, and when a run pays."""

from bitwalk.codecs.rle import Run, RunReceive, RunSend, RunSplit
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.walks.rle.encoder import Encoder
from bitwalk.walks.rle.runs import RleWalk
from bitwalk.walks.views.guide import Reason
from bitwalk.walks.views.guides import TokenGuide
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.totals import as_text
from bitwalk.walks.views.words import chip, counted, times


class RunGuide(TokenGuide[RleWalk]):
    kinds = RunSend, RunReceive
    texts = ("text",)

    def says(self, now: Moment, token: Run) -> str:
        walk = self.walk
        return f"{walk.token(token)} is {walk.spell(token.symbol)} {times(token.count)}"

    def reason(self, now: Moment) -> Reason | None:
        options, run = self.walk.options, now.event
        if isinstance(run, RunSplit):
            return Reason(
                "Why not a wider count?",
                f"Every run pays for the count's {counted(options.count_bits, 'bit')}, however "
                "short it is. A wider count would save a piece here, and cost more everywhere "
                "else.",
            )
        if not isinstance(run, RunSend) or not run.count:
            return None
        each = as_text(run.symbol, of_bytes=self.walk.spell.of_bytes).bits
        each = 1 if options.notation == "counts-only" else min(each, run.bits - options.count_bits)
        plain, pays = each * run.count, each * run.count > run.bits
        bars = [
            Bar("As they are", plain, f"{plain:,}"),
            Bar("As a run", run.bits, f"{run.bits:,}", Role.NEW if pays else Role.ALERT),
        ]
        return Reason(
            "Why does this run save bits?" if pays else "Why does this run save nothing?",
            f"A run takes {chip(run.bits)} {'bit' if run.bits == 1 else 'bits'} here, while "
            f"{counted(run.count, 'symbol')} of "
            f"{counted(each, 'bit')} would take {chip(f'{plain:,}')}. The count is paid for "
            f"however short the run is, so only long runs win.{self._as_pixels(run, plain)}",
            Bars("why", bars),
        )

    def _as_pixels(self, run: RunSend, plain: int) -> str:
        """A picture's totals stand against bare pixels, which are harder to beat."""
        if not isinstance(self.walk, Encoder):
            return ""
        lead, name, bits = self.walk.baseline(run.count)
        if lead != "at" or bits == plain:
            return ""
        return f" The totals are stricter: at {name}, this would take {chip(f'{bits:,}')}."
