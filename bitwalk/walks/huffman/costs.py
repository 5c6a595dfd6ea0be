"""What a Huffman code costs, beside the codes that it competes with."""

from collections.abc import Mapping, Sequence

from bitwalk.codecs.bits import fewest_bits
from bitwalk.codecs.entropy import entropy_of
from bitwalk.codecs.huffman.tree import Tree
from bitwalk.drawing.panes import Pane
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.walks.views.totals import Totals, Uncounted, as_ascii, as_text, numbered, symbol_bits
from bitwalk.walks.views.words import chip, counted


class Costs:
    """`average`, `entropy` and `fixed` are in bits a symbol."""

    def __init__(self, leaves: Sequence[Tree], codes: Mapping[str, str], *, of_bytes: bool) -> None:
        self.codes, self.of_bytes = codes, of_bytes
        self.weight = sum(leaf.weight for leaf in leaves)
        self.cost = sum(leaf.weight * len(codes.get(leaf.lead, "")) for leaf in leaves)
        self.average = float(self.cost / self.weight) if self.weight else 0.0
        self.entropy = entropy_of({leaf.lead: leaf.weight for leaf in leaves})
        self.fixed = fewest_bits(len(leaves))

    def of_text(self, symbols: Sequence[str], bits: int, *, header: bool) -> Totals:
        """A whole file stands against the text as it is. Bare codes stand against fixed ones,
        which need the alphabet just as much. A tree is priced as a header would write it.
        """
        # Joining a book's symbols would take longer than all the rest of its last step.
        count, whole = len(symbols), symbols if isinstance(symbols, str) else "".join(symbols)
        text, fixed = as_text(whole, of_bytes=self.of_bytes), numbered(count, len(self.codes))
        if header:
            return Totals("The whole file", count, bits, text, "a file with its tree")
        others = [text, *[as_ascii(count)] * (whole.isascii() and len(whole) == count)]
        tree = 2 * len(self.codes) - 1 + symbol_bits(self.codes, of_bytes=self.of_bytes)
        return Totals("Huffman", count, bits, fixed, "", others, Uncounted("tree", tree))

    @property
    def of_weights(self) -> str:
        return (
            f"A symbol averages {chip(f'{self.average:.2f}')} bits, tree aside, against "
            f"{self.fixed} for a fixed-length code and an entropy of {self.entropy:.2f}."
        )

    def pane(self) -> Pane:
        """For weights with no text."""
        bars = [
            Bar(name, each, f"{each:.2f}", role)
            for name, each, role in (
                (f"{counted(self.fixed, 'bit')} a symbol", self.fixed, Role.DONE),
                ("Huffman", self.average, Role.NEW),
                ("Entropy", self.entropy, Role.MATCH),
            )
        ]
        return Pane("totals", "Totals", Bars("totals", bars), "bits a symbol")
