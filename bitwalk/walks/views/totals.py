"""What an encode came to, beside what the same symbols take without it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bitwalk.codecs.bits import fewest_bits
from bitwalk.drawing.panes import Pane
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.walks.views.words import chip, counted


class Baseline(NamedTuple):
    """The bits of the input in some plain form, whose `name` can follow `lead` in a sentence."""

    lead: str
    name: str
    bits: int

    @property
    def bar(self) -> Bar:
        return Bar(self.name, self.bits, f"{self.bits:,}")


def as_text(text: str, *, of_bytes: bool) -> Baseline:
    if of_bytes or text.isascii():
        return Baseline("as", "8-bit text" if text.isascii() else "bytes", 8 * len(text))
    return Baseline("as", "UTF-8", 8 * len(text.encode()))


def as_ascii(count: int) -> Baseline:
    return Baseline("as", "7-bit ASCII", 7 * count)


def numbered(count: int, distinct: int, noun: str = "symbol") -> Baseline:
    """`count` symbols from an alphabet of so many, each in the fewest bits."""
    each = fewest_bits(distinct)
    return Baseline("at", f"{counted(each, 'bit')} a {noun}", each * count)


def symbol_bits(symbols: Iterable[str], *, of_bytes: bool) -> int:
    """What it takes to write out the symbols of a table."""
    return as_text("".join(symbols), of_bytes=of_bytes).bits


class Uncounted(NamedTuple):
    """What a decoder needs too, though it is not in the output."""

    name: str
    bits: int


@dataclass
class Totals:
    """The method `name` made `bits` of `symbols`, and `tokens` on the way if it has any.

    The `baseline` knows as much of the alphabet as the method was given, and no more. `others` are
    further baselines, for scale.
    """

    name: str
    symbols: int
    bits: int
    baseline: Baseline
    tokens: str = ""
    others: Sequence[Baseline] = ()
    uncounted: Uncounted | None = None

    @property
    def sentence(self) -> str:
        bits, (lead, name, plain) = self.bits, self.baseline
        percent = round(100 * bits / max(plain, 1))
        if bits == plain:
            verdict = "no gain"
        elif bits > plain:
            verdict = f"it grew to {max(percent, 101):,}%"
        else:
            verdict = f"{min(max(percent, 1), 99)}% of the size"
        tokens = f"{self.tokens}, or " if self.tokens else ""
        said = (
            f"{counted(self.symbols, 'symbol')} became {tokens}{chip(f'{bits:,}')} "
            f"{'bit' if bits == 1 else 'bits'}, against {plain:,} {lead} {name}: {verdict}."
        )
        if self.uncounted:
            said += f" The {self.uncounted.name} would add {self.uncounted.bits:,}."
        return said

    def pane(self, *more: Bar) -> Pane:
        grew = self.bits > self.baseline.bits
        plain = dict.fromkeys([*self.others, self.baseline])
        bars = [each.bar for each in sorted(plain, key=lambda each: -each.bits)]
        bars.append(Bar(self.name, self.bits, f"{self.bits:,}", Role.ALERT if grew else Role.NEW))
        if self.uncounted:
            bits = self.bits + self.uncounted.bits
            bars.append(Bar(f"with its {self.uncounted.name}", bits, f"{bits:,}"))
        return Pane("totals", "Totals", Bars("totals", [*bars, *more]), "bits")
