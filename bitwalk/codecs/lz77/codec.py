"""LZ77: every token is a match, which may be empty, and the symbol that comes after it."""

from collections.abc import Iterable

from bitwalk.codecs.events import Detail, Steps, Write
from bitwalk.codecs.lz77.channel import Channel, Triple
from bitwalk.codecs.lz77.events import NoMatch, Slide
from bitwalk.codecs.lz77.options import Lz77Options
from bitwalk.codecs.lz77.window import Match, chosen, copy, longest_match, shortcut


def encode(
    text: str, cursor: int, options: Lz77Options, out: Channel, detail: Detail
) -> Steps[None]:
    """Encode `text` from `cursor`. What lies before that is already in the window."""
    end = len(text) - 1 if options.end == "shorten" else len(text)
    quickly = shortcut(text, options, detail)
    while cursor < len(text):
        limit = options.max_length if cursor + options.max_length < end else end - cursor
        distance, length = quickly(cursor, limit) or (
            yield from longest_match(text, cursor, limit, options, detail)
        )
        symbol = text[cursor + length : cursor + length + 1]
        out.send(Triple(distance, length, symbol))
        if detail:
            yield from chosen(cursor, Match(distance, length)) if length else [NoMatch(cursor)]
            yield out.sent(cursor, "send")
        cursor += length + len(symbol)
        if detail:
            yield Slide(cursor)


def decode(tokens: Iterable[Triple], preload: str, source: Channel, detail: Detail) -> Steps[str]:
    """LZSS decodes the same way: its tokens just have no match, or no symbol."""
    output = list(preload)
    for token in tokens:
        if detail:
            yield source.received(token, len(output))
        yield from copy(output, token.match, detail)
        if token.symbol:
            if detail:
                yield Write(len(output), token.symbol)
            output.append(token.symbol)
    return "".join(output[len(preload) :])
