"""How tokens are shown: as tuples, on a tape, and cut into their fields of bits."""

from collections.abc import Sequence

from bitwalk.codecs.lz77.events import Token
from bitwalk.codecs.lz77.options import Lz77Options, WindowOptions
from bitwalk.drawing.arrange import Pane
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.formula import Formula
from bitwalk.views.symbols import Spelling
from bitwalk.views.tokens import TokenRow
from bitwalk.views.words import chip, counted


class Tokens:
    """`every` token of the run. They are triples in LZ77, and flagged literals or pairs in LZSS."""

    def __init__(self, every: Sequence[Token], options: WindowOptions, spell: Spelling) -> None:
        self.every = every
        self.options = options
        self.spell = spell
        self.flagged = not isinstance(options, Lz77Options)
        self.offset_name = "back" if options.offset == "back" else "index"
        self.row = TokenRow(every, self.text, lambda _: "field:0")

    def offset(self, token: Token) -> int:
        return self.options.convert(token.distance, token.cursor) if token.length else 0

    def text(self, token: Token) -> str:
        symbol = self.spell(token.symbol)
        if self.flagged:
            return symbol or f"({self.offset(token)},{token.length})"
        return f"({self.offset(token)},{token.length},{symbol})"

    def chip(self, token: Token) -> str:
        return chip(self.text(token))

    def where(self, token: Token) -> str:
        """Where a token's match starts, in words."""
        back = f"{chip(token.distance)} back"
        if self.options.offset == "back":
            return back
        return f"index {chip(self.offset(token))} of the {self.options.offset} ({back})"

    def fields(self, token: Token | None) -> Pane:
        terms = []
        if token:
            match = [
                (f"back {token.distance}", Role.MATCH),
                (f"length {token.length}", Role.CURSOR),
            ]
            symbol = [
                (f"{'symbol' if self.flagged else 'next'} {self.spell(token.symbol)}", Role.NEW)
            ]
            parts = token.fields.split()
            named = (match if token.length or not self.flagged else []) + (
                symbol if token.symbol else []
            )
            named = [("flag", Role.PLAIN), ("size", Role.PLAIN)][: len(parts) - len(named)] + named
            terms = [
                Cell(bits, role, name) for bits, (name, role) in zip(parts, named, strict=True)
            ]
        note = counted(token.bits, "bit") if token else ""
        return Pane("token", "The token's bits", Formula("field", terms), note)

    def variables(self, token: Token) -> dict[str, str]:
        values = {self.offset_name: str(self.offset(token)), "length": str(token.length)}
        if self.flagged:
            return {"symbol": self.spell(token.symbol)} if token.symbol else values
        return values | ({"next": self.spell(token.symbol)} if token.symbol else {})


def overlap(distance: int, length: int) -> str:
    extra = length - distance
    last = "its last symbol is one" if extra == 1 else f"its last {extra:,} symbols are ones"
    return (
        f"The match starts {chip(distance)} back but is {chip(length)} long: "
        f"{last} that the copy itself writes."
    )
