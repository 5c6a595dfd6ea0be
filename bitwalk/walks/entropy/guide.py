"""Entropy's walk, questioned: a bar with its symbols and its row, and why a logarithm."""

from bitwalk.codecs.entropy import AreaAdd, Mean, Worth
from bitwalk.codecs.events import Finish
from bitwalk.walks.entropy.walk import EntropyWalk
from bitwalk.walks.views.figures import brief, in_bits, rounded
from bitwalk.walks.views.guide import Guide, Reason, Thing
from bitwalk.walks.views.guides import symbol_of
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.symbols import symbol_key
from bitwalk.walks.views.words import chip


class EntropyGuide(Guide[EntropyWalk]):
    def __init__(self, walk: EntropyWalk) -> None:
        super().__init__(walk)
        self._places = {worth.symbol: index for index, worth in enumerate(walk.worths)}

    def owner(self, now: Moment, kind: str, value: str) -> str | None:
        if kind == "in" and value.isdigit():
            return symbol_key(self.walk.job.symbols[int(value)])
        return f"symbol:{value}" if kind == "symbol" else None

    def row_owner(self, now: Moment, title: str, index: int) -> str | None:
        return symbol_key(self.walk.worths[index].symbol)

    def thing(self, now: Moment, kind: str, value: str) -> Thing | None:
        if (index := self._places.get(symbol_of(value))) is None:
            return None
        worth, step = self.walk.worths[index], self.walk.worths.step(index)
        says = f"{self.walk.spell(worth.symbol)} has probability {brief(worth.p)}"
        return Thing(f"{says}: {in_bits(worth.bits)}", step) if step <= now.step else Thing(says)

    def reason(self, now: Moment) -> Reason | None:
        job, worth = self.walk.job, now.last(Worth)
        if worth and isinstance(now.event, Worth | AreaAdd):
            halvings = rounded(worth.bits)
            return Reason(
                "Why a logarithm?",
                "Each bit answers one yes-or-no question, and so halves what is possible. To get "
                f"down to a share of {chip(brief(worth.p))} takes {chip(halvings)} "
                f"{'halving' if halvings == '1' else 'halvings'}. Rarer symbols take more, and a "
                "certain one takes none.",
                experiment="weight",
            )
        if worth and isinstance(now.event, Mean | Finish):
            return Reason(
                "Why can no code do better?",
                "A codeword of n bits uses up 1/2ⁿ of all the codewords there are, so making one "
                "shorter makes others longer. The best split gives each symbol a share equal to "
                f"its probability, and that costs {chip(f'{job.entropy:.2f}')} bits on average.",
                experiment="weight",
            )
        return None
