"""LZSS from typed text to a result."""

from bitwalk.codecs import lzss as codec
from bitwalk.codecs.events import Detail, Steps
from bitwalk.codecs.lz77.channel import Triple, TripleChannel
from bitwalk.codecs.lz77.window import Window
from bitwalk.codecs.lzss import FlagChannel
from bitwalk.notation.listing import Listing
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.jobs.message import MOST_TYPED, Source
from bitwalk.walks.jobs.thinning import thinned
from bitwalk.walks.lz77.jobs import WindowDecoding, WindowEncoding
from bitwalk.walks.lzss.notation import other_readings, read_lzss, write_lzss
from bitwalk.walks.lzss.options import LzssOptions


def _channel(options: LzssOptions, *, of_bytes: bool) -> FlagChannel:
    return FlagChannel(options.rules, of_bytes=of_bytes, sized=options.pairs == "sized")


class Encoding(WindowEncoding[LzssOptions]):
    def channel(self) -> FlagChannel:
        return _channel(self.options, of_bytes=self.of_bytes)

    def token(self, cursor: int, distance: int, length: int) -> Triple:
        is_pair = length >= self.options.min_length
        return Triple(distance, length, "") if is_pair else Triple(0, 0, self.text[cursor])

    def encode(self, out: TripleChannel, detail: Detail) -> Steps[None]:
        self.options.check_lengths()
        window = Window(self.text, self.options.rules, detail)
        return thinned(codec.encode, detail)(window, self.start, self.options.min_length, out)

    def steps(self, detail: Detail) -> Steps[Result]:
        yield from self.encode(out := self.channel(), detail)
        shown, values = self.as_shown(out.tokens), self.values
        text = write_lzss((s or self.options.in_order(at, n) for at, n, s in shown), values.written)
        return {
            "tokens": [
                values.listed(symbol) or [offset, length] for offset, length, symbol in shown
            ],
            **self.encoded(text, out.bits),
        }


class Decoding(WindowDecoding[LzssOptions]):
    def __init__(self, source: Source, options: LzssOptions) -> None:
        super().__init__(source, options)
        listing = self.stream.listing
        is_typed = isinstance(source, str) and len(source) <= MOST_TYPED
        if is_typed and listing:
            self.offers = other_readings(self.typed, listing.note)

    def channel(self) -> FlagChannel:
        return _channel(self.options, of_bytes=self.of_bytes)

    def read_listed(self, typed: str) -> Listing[Triple]:
        listing = read_lzss(typed, self.options.reading)
        tokens = [
            Triple(0, 0, token) if isinstance(token, str) else Triple(*token, "")
            for token in listing.items
        ]
        return Listing(tokens, listing.spans, listing.note)
