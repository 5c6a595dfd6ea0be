"""What happens in LZ77 and LZSS. Positions count from the start of the text, preload included."""

from bitwalk.codecs.events import Event, Spent, TokenEvent, event


@event
class Candidate(Event):
    """A start in the window is measured. It is the `best` so far, or it isn't."""

    cursor: int
    distance: int
    length: int
    best: bool
    line = "measure"


@event
class SymbolCompare(Event):
    """While a candidate is measured: after `length` equal symbols, the next two are compared."""

    cursor: int
    distance: int
    length: int
    equal: bool
    line = "measure"


@event
class NoMatch(Event):
    """The search is over, and found nothing of use: `length` symbols at best."""

    cursor: int
    length: int = 0
    line = "choose"


@event
class WindowMatch(Event):
    """The search is over, and this match is chosen."""

    cursor: int
    distance: int
    length: int
    line = "choose"


@event
class Overlap(Event):
    """The match is longer than its distance, so the copy reads symbols that it writes."""

    cursor: int
    distance: int
    length: int
    line = "choose"


@event
class Token(TokenEvent):
    """Token number `index` covers the text from `cursor`: a match, a symbol, or both.

    `fields` are its bits, which start at bit `bit` of the stream, with a space between fields.
    """

    index: int
    cursor: int
    distance: int
    length: int
    symbol: str
    bit: int
    fields: str

    @property
    def end(self) -> int:
        return self.cursor + self.length + len(self.symbol)

    @property
    def spent(self) -> Spent:
        return Spent(self.cursor, self.end, self.bits)


@event
class TokenSend(Token):
    line: str


@event
class TokenReceive(Token):
    line = "read"


@event
class Slide(Event):
    cursor: int
    line = "slide"
    follows_send = True


@event
class Copy(Event):
    """A decoder appends `text` at `at`, copied from `distance` symbols back."""

    at: int
    text: str
    distance: int
    line = "copy"
