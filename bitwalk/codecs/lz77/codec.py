"""LZ77: every token is a match, which may be empty, and the symbol that comes after it."""

from collections.abc import Iterable

from bitwalk.codecs.events import Detail, Steps, Write
from bitwalk.codecs.lz77.channel import Channel, Triple
from bitwalk.codecs.lz77.events import NoMatch, Slide
from bitwalk.codecs.lz77.options import Lz77Options
from bitwalk.codecs.lz77.window import chosen, copy, longest_match


def encode(
    text: str, cursor: int, options: Lz77Options, out: Channel, detail: Detail
) -> Steps[None]:
    """Encode `text` from `cursor`. What lies before that is already in the window."""
    end = len(text) - 1 if options.end == "shorten" else len(text)
    while cursor < len(text):
        limit = min(options.max_length, end - cursor)
        match = yield from longest_match(text, cursor, limit, options, detail)
        after = cursor + match.length
        out.send(Triple(match.distance, match.length, text[after : after + 1]))
        if detail:
            yield from chosen(cursor, match) if match.length else [NoMatch(cursor)]
            yield out.sent(cursor, "send")
        cursor = min(after + 1, len(text))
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
