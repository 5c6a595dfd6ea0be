"""How LZ77's tokens travel: each as three fields of bits."""

from functools import lru_cache
from typing import NamedTuple

from bitwalk.codecs.bits import BitReader, binary, symbol_bits
from bitwalk.codecs.lz77.events import TokenReceive, TokenSend
from bitwalk.codecs.lz77.options import WindowOptions
from bitwalk.codecs.lz77.window import Match


class Triple(NamedTuple):
    """With no match, distance and length are 0. With no symbol, it is empty."""

    distance: int
    length: int
    symbol: str

    @property
    def match(self) -> Match:
        return Match(self.distance, self.length)


class Channel:
    """The tokens that have passed so far, and the bits of each, with spaces between fields."""

    def __init__(self, options: WindowOptions, *, of_bytes: bool) -> None:
        self.options = options
        self.of_bytes = of_bytes
        self.tokens: list[Triple] = []
        self.words: list[str] = []
        self._counted = 0
        self._spell = lru_cache(maxsize=1 << 16)(self.write)

    def write(self, token: Triple) -> str:
        return f"{self.write_match(token)} {self.write_symbol(token)}".rstrip()

    def write_match(self, token: Triple) -> str:
        distance = binary(token.distance, self.options.distance_bits)
        return f"{distance} {binary(token.length, self.options.length_bits)}"

    def write_symbol(self, token: Triple) -> str:
        return symbol_bits(token.symbol, of_bytes=self.of_bytes)

    def read(self, reader: BitReader, *, may_end: bool = False) -> Triple:
        """With `may_end`, a match that only padding follows has no symbol."""
        match = self.read_match(reader)
        ended = may_end and match.length and reader.at_padding()
        return Triple(*match, "" if ended else reader.symbol(of_bytes=self.of_bytes))

    def read_match(self, reader: BitReader) -> Match:
        distance = reader.number(self.options.distance_bits, "a distance")
        return Match(distance, reader.number(self.options.length_bits, "a length"))

    def send(self, token: Triple) -> None:
        self.tokens.append(token)
        self.words.append(self._spell(token))

    def sent(self, cursor: int, line: str) -> TokenSend:
        """The event for the token just sent, which covers the text from `cursor`."""
        index = len(self.tokens) - 1
        return TokenSend(index, cursor, *self.tokens[index], self._count(), self.words[index], line)

    def received(self, token: Triple, cursor: int) -> TokenReceive:
        self.send(token)
        return TokenReceive(len(self.tokens) - 1, cursor, *token, self._count(), self.words[-1])

    def _count(self) -> int:
        """Count the latest token's bits, and say where they start."""
        start = self._counted
        self._counted += len(self.words[-1].replace(" ", ""))
        return start

    @property
    def bits(self) -> str:
        return "".join(self.words).replace(" ", "")
