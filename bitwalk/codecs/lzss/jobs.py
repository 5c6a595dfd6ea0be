"""LZSS from typed text to a result."""

from bitwalk.codecs.events import Detail, Steps, plain
from bitwalk.codecs.job import Result, encoded
from bitwalk.codecs.lz77.channel import Triple
from bitwalk.codecs.lz77.jobs import WindowDecoding, WindowEncoding
from bitwalk.codecs.lzss import codec
from bitwalk.codecs.lzss.channel import FlagChannel
from bitwalk.codecs.lzss.options import LzssOptions
from bitwalk.codecs.stream import Stream
from bitwalk.notation.listing import Listing
from bitwalk.notation.tuples import read_lzss, write_lzss


class Encoding(WindowEncoding[LzssOptions]):
    def steps(self, detail: Detail) -> Steps[Result]:
        self.options.check_lengths()
        out = FlagChannel(self.options, of_bytes=self.of_bytes)
        yield from codec.encode(self.text, self.start, self.options, out, detail)
        tokens = [
            symbol or (offset, length) for offset, length, symbol in self.as_shown(out.tokens)
        ]
        return {
            "tokens": plain(tokens),
            **encoded(write_lzss(tokens), out.bits, self.options, of_bytes=self.of_bytes),
        }


class Decoding(WindowDecoding[LzssOptions]):
    def channel(self) -> FlagChannel:
        return FlagChannel(self.options, of_bytes=self.of_bytes)

    def read_listed(self, typed: str) -> Listing[Triple]:
        listing = read_lzss(typed)
        tokens = [
            Triple(0, 0, token) if isinstance(token, str) else Triple(*token, "")
            for token in listing.items
        ]
        return Listing(tokens, listing.spans)

    def read_tokens(self, stream: Stream[Triple]) -> list[Triple]:
        return stream.tokens(self.channel().read_flagged)
