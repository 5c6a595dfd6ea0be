"""What a Huffman code costs, beside the codes that it competes with."""

from collections.abc import Mapping, Sequence
from math import log2

from bitwalk.codecs.codes.codec import fewest_bits
from bitwalk.codecs.huffman.tree import Tree
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars


class Totals:
    """Each figure is in bits a symbol."""

    def __init__(self, leaves: Sequence[Tree], codes: Mapping[str, str], *, of_bytes: bool) -> None:
        self.weight = sum(leaf.weight for leaf in leaves)
        self.cost = sum(leaf.weight * len(codes.get(leaf.lead, "")) for leaf in leaves)
        shares = {leaf.lead: float(leaf.weight / self.weight) for leaf in leaves if leaf.weight}
        self.average = float(self.cost / self.weight) if self.weight else 0.0
        self.entropy = sum(-share * log2(share) for share in shares.values() if share) + 0.0
        self.fixed = fewest_bits(len(leaves))
        self.rivals: dict[str, float] = {}
        if all(len(symbol) == 1 for symbol in shares):
            ascii_only = "".join(shares).isascii()
            utf8 = sum(8 * share * len(symbol.encode()) for symbol, share in shares.items())
            self.rivals |= {"8-bit": 8} if ascii_only or of_bytes else {"UTF-8": utf8}
            self.rivals |= {"7-bit ASCII": 7} if ascii_only else {}
        self.rivals[f"Fixed, {self.fixed}-bit"] = self.fixed

    def bars(self, symbols: int | None, file_bits: int) -> Bars:
        """In bits for so many `symbols`, or in bits a symbol if the weights weren't counted."""

        def bar(name: str, each: float, role: Role = Role.DONE) -> Bar:
            if symbols is None:
                return Bar(name, each, f"{each:.2f}", role)
            digits = 1 if name == "Entropy" else 0
            return Bar(name, each, f"{each * symbols:,.{digits}f}", role)

        bars = [bar(name, each) for name, each in self.rivals.items()]
        if symbols and file_bits > self.cost:
            bars.append(bar("With header", file_bits / symbols))
        bars += [bar("Huffman", self.average, Role.NEW), bar("Entropy", self.entropy, Role.MATCH)]
        return Bars("totals", bars)
