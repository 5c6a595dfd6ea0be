"""LZSS: a token is a match or a literal, never both. LZ77's decoder decodes it."""

from bitwalk.codecs.events import Detail, Steps
from bitwalk.codecs.lz77.channel import Channel, Triple
from bitwalk.codecs.lz77.events import NoMatch, Slide
from bitwalk.codecs.lz77.window import Match, chosen, longest_match, shortcut
from bitwalk.codecs.lzss.options import LzssOptions


def encode(
    text: str, cursor: int, options: LzssOptions, out: Channel, detail: Detail
) -> Steps[None]:
    """Encode `text` from `cursor`. What lies before that is already in the window."""
    quickly = shortcut(text, options, detail)
    while cursor < len(text):
        limit = min(options.max_length, len(text) - cursor)
        distance, length = quickly(cursor, limit) or (
            yield from longest_match(text, cursor, limit, options, detail)
        )
        if length >= options.min_length:
            out.send(Triple(distance, length, ""))
            if detail:
                yield from chosen(cursor, Match(distance, length))
                yield out.sent(cursor, "pair")
            cursor += length
        else:
            out.send(Triple(0, 0, text[cursor]))
            if detail:
                yield NoMatch(cursor, length)
                yield out.sent(cursor, "literal")
            cursor += 1
        if detail:
            yield Slide(cursor)
