"""What happens in LZ78, beside the events that it shares with LZW."""

from bitwalk.codecs.events import Spent, TokenEvent, event


@event
class Phrase(TokenEvent):
    """Token number `index` is the phrase `known` and `symbol`, the text from `start` up to `end`.

    `fields` are its bits, which start at bit `bit` of the stream, with a space between the two.
    """

    index: int
    known: int
    symbol: str
    start: int
    end: int
    bit: int
    fields: str

    @property
    def spent(self) -> Spent:
        return Spent(self.start, self.end, self.bits)


@event
class PhraseSend(Phrase):
    line: str


@event
class PhraseReceive(Phrase):
    line = "read"
