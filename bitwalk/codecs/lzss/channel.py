"""How LZSS's tokens travel: a flag, 0 before a literal and 1 before a pair."""

from bitwalk.codecs.bits import BitReader, binary
from bitwalk.codecs.lz77.channel import Channel, Triple
from bitwalk.codecs.lz77.window import Match
from bitwalk.codecs.lzss.options import SIZED_PAIRS, LzssOptions
from bitwalk.errors import StreamError


class FlagChannel(Channel):
    def __init__(self, options: LzssOptions, *, of_bytes: bool) -> None:
        super().__init__(options, of_bytes=of_bytes)
        self.sized = options.pairs == "sized"

    def write(self, token: Triple) -> str:
        if not token.length:
            return f"0 {self.write_symbol(token.symbol)}"
        return f"1 {write_sized(token.match) if self.sized else self.write_match(token)}"

    def read_flagged(self, reader: BitReader) -> Triple:
        start = reader.at
        if reader.number(1, "a flag") == 0:
            return Triple(0, 0, reader.symbol(of_bytes=self.of_bytes))
        match = read_sized(reader) if self.sized else self.read_match(reader)
        if not match.length:
            raise StreamError(f"The pair at bit {start + 1:,} has a length of 0.", start)
        return Triple(*match, "")


def write_sized(match: Match) -> str:
    return next(
        f"{size} {binary(match.distance, far)} {binary(match.length, long)}"
        for size, (far, long) in SIZED_PAIRS.items()
        if match.distance.bit_length() <= far and match.length.bit_length() <= long
    )


def read_sized(reader: BitReader) -> Match:
    size = ""
    while size not in SIZED_PAIRS:
        size += reader.take(1, "a pair's size")
    far, long = SIZED_PAIRS[size]
    return Match(reader.number(far, "a distance"), reader.number(long, "a length"))
