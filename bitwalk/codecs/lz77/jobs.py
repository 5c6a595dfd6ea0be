"""LZ77 from typed text to a result. LZSS builds on the two base classes."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Generic, TypeVar

from bitwalk.codecs.events import Detail, Steps, outcome
from bitwalk.codecs.job import Job, Result, encoded
from bitwalk.codecs.limits import check_decoded
from bitwalk.codecs.lz77 import codec
from bitwalk.codecs.lz77.channel import Channel, Triple
from bitwalk.codecs.lz77.options import Lz77Options, WindowOptions
from bitwalk.codecs.lz77.window import check_match
from bitwalk.codecs.message import Source, as_text, check_byte, decoded, read_message
from bitwalk.codecs.stream import Stream, read_stream
from bitwalk.errors import InputError, StreamError
from bitwalk.notation.listing import Listing
from bitwalk.notation.symbols import mention
from bitwalk.notation.tuples import read_triples, write_triples

W = TypeVar("W", bound=WindowOptions)


def _check_preload(options: WindowOptions, *, of_bytes: bool) -> None:
    if of_bytes and (widest := max(options.preload, default="")) > "\xff":
        raise InputError(
            f"The symbols are bytes, but {mention(widest)} in preload is not one.", option="preload"
        )


class WindowEncoding(Job, Generic[W]):
    """`text` is the preload and then the input, which starts at `start`."""

    def __init__(self, source: Source, options: W) -> None:
        self.options = options
        message = read_message(source, of_bytes=options.of_bytes)
        self.of_bytes, self.note = message.of_bytes, message.note
        _check_preload(options, of_bytes=self.of_bytes)
        self.text = options.preload + message.symbols
        self.start = len(options.preload)
        self.size = len(self.text)

    def as_shown(self, tokens: list[Triple]) -> Sequence[tuple[int, int, str]]:
        """The tokens with their offsets as the course writes them."""
        if self.options.offset == "back":
            return tokens
        shown, cursor = [], self.start
        for distance, length, symbol in tokens:
            shown.append((self.options.convert(distance, cursor) if length else 0, length, symbol))
            cursor += length + len(symbol)
        return shown


class Encoding(WindowEncoding[Lz77Options]):
    def steps(self, detail: Detail) -> Steps[Result]:
        out = Channel(self.options, of_bytes=self.of_bytes)
        yield from codec.encode(self.text, self.start, self.options, out, detail)
        tokens = self.as_shown(out.tokens)
        return {
            "tokens": list(map(list, tokens)),
            **encoded(write_triples(tokens), out.bits, self.options, of_bytes=self.of_bytes),
        }


class WindowDecoding(Job, Generic[W]):
    """`tokens` have been checked, and hold distances whatever the course's offsets are."""

    def __init__(self, source: Source, options: W) -> None:
        self.options = options
        self.of_bytes = options.of_bytes
        _check_preload(options, of_bytes=self.of_bytes)
        self.start = self.size = len(options.preload)
        stream = read_stream(as_text(source), options.read, self.read_listed)
        self.note = stream.note
        self.tokens: list[Triple] = []
        with stream.locating():
            for token in self.read_tokens(stream):
                self._take(token, listed=stream.listing is not None)

    @abstractmethod
    def read_listed(self, typed: str) -> Listing[Triple]:
        """Typed tokens, with the course's offsets where the distances belong."""

    @abstractmethod
    def read_tokens(self, stream: Stream[Triple]) -> list[Triple]: ...

    @abstractmethod
    def channel(self) -> Channel: ...

    def _take(self, token: Triple, *, listed: bool) -> None:
        index = len(self.tokens)
        distance = self.options.convert(token.distance, self.size) if listed else token.distance
        token = Triple(distance if token.length else 0, token.length, token.symbol)
        if token.length:
            check_match(token.match, self.size, index, self.options)
        elif not token.symbol:
            raise StreamError(f"Token {index + 1:,} has neither a match nor a symbol.", index)
        if self.of_bytes:
            check_byte(token.symbol, index)
        self.tokens.append(token)
        self.size += token.length + len(token.symbol)
        check_decoded(self.size)

    @cached_property
    def text(self) -> str:
        """The preload, and all that the tokens stand for."""
        preload = self.options.preload
        return preload + outcome(codec.decode(self.tokens, preload, self.channel(), Detail.NONE))

    def steps(self, detail: Detail) -> Steps[Result]:
        text = yield from codec.decode(self.tokens, self.options.preload, self.channel(), detail)
        return decoded(text, of_bytes=self.of_bytes)


class Decoding(WindowDecoding[Lz77Options]):
    def channel(self) -> Channel:
        return Channel(self.options, of_bytes=self.of_bytes)

    def read_listed(self, typed: str) -> Listing[Triple]:
        listing = read_triples(typed, blank_last_is_empty=self.options.end == "empty")
        return Listing([Triple(*token) for token in listing.items], listing.spans)

    def read_tokens(self, stream: Stream[Triple]) -> list[Triple]:
        return stream.tokens(partial(self.channel().read, may_end=self.options.end == "empty"))
