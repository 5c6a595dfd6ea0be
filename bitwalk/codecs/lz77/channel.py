"""How LZ77's tokens travel: each as three fields of bits."""

import sys
from functools import cache, partial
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
    """The tokens that have passed so far. Their bits are written with spaces between fields."""

    def __init__(self, options: WindowOptions, *, of_bytes: bool) -> None:
        self.options = options
        self.of_bytes = of_bytes
        self.tokens: list[Triple] = []
        self.send = self.tokens.append
        self._counted = 0
        self._distance = cache(partial(binary, width=options.distance_bits))
        self._length = cache(partial(binary, width=options.length_bits))
        self.write_symbol = cache(partial(symbol_bits, of_bytes=of_bytes))

    def write(self, token: Triple) -> str:
        distance, length, symbol = token
        word = f"{self._distance(distance)} {self._length(length)} {self.write_symbol(symbol)}"
        return word if symbol else word.rstrip()

    def write_match(self, token: Triple) -> str:
        return f"{self._distance(token.distance)} {self._length(token.length)}"

    def read(self, reader: BitReader, *, may_end: bool = False) -> Triple:
        """With `may_end`, a match that only padding follows has no symbol."""
        match = self.read_match(reader)
        ended = may_end and match.length and reader.at_padding()
        return Triple(*match, "" if ended else reader.symbol(of_bytes=self.of_bytes))

    def read_match(self, reader: BitReader) -> Match:
        distance = reader.number(self.options.distance_bits, "a distance")
        return Match(distance, reader.number(self.options.length_bits, "a length"))

    def sent(self, cursor: int, line: str) -> TokenSend:
        """The event for the token just sent, which covers the text from `cursor`."""
        return TokenSend(len(self.tokens) - 1, cursor, *self.tokens[-1], *self._latest(), line)

    def received(self, token: Triple, cursor: int) -> TokenReceive:
        self.send(token)
        return TokenReceive(len(self.tokens) - 1, cursor, *token, *self._latest())

    def _latest(self) -> tuple[int, str]:
        """Where the latest token's bits start, and the bits. A book's events share equal ones."""
        start, word = self._counted, sys.intern(self.write(self.tokens[-1]))
        self._counted += len(word) - word.count(" ")
        return start, word

    @property
    def bits(self) -> str:
        return "".join(map(self.write, self.tokens)).replace(" ", "")
