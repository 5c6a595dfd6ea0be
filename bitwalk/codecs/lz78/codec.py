"""LZ78: each token names the longest phrase that is known, and the symbol that makes it new."""

from collections.abc import Iterable

from bitwalk.codecs.events import Detail, Steps, Write
from bitwalk.codecs.lz78.channel import Channel, Token
from bitwalk.codecs.lz78.events import PhraseReceive, PhraseSend
from bitwalk.codecs.lzw.events import DictionaryAdd, Extend, Miss


def encode(text: str, out: Channel, detail: Detail) -> Steps[None]:
    """The table maps (a phrase's index, a symbol) to the index of the two together."""
    table: dict[Token, int] = {}
    w = start = 0
    for at, c in enumerate(text):
        if longer := table.get((w, c)):
            w = longer
            if detail:
                yield Extend(start, at + 1, w)
            continue
        if detail is Detail.COMPARISONS:
            yield Miss(start, at)
        bit, fields = out.send(w, c)
        table[w, c] = len(table) + 1
        if detail:
            yield PhraseSend(len(table) - 1, w, c, start, at + 1, bit, fields, "send")
            yield DictionaryAdd(len(table), w, text[start : at + 1])
        w, start = 0, at + 1
    if w:
        yield PhraseSend(len(table), w, "", start, len(text), *out.send(w, ""), "flush")


def decode(tokens: Iterable[Token], source: Channel, detail: Detail) -> Steps[str]:
    phrases = [""]
    start = 0
    for index, (known, symbol) in enumerate(tokens):
        phrase = phrases[known] + symbol
        phrases.append(phrase)
        end = start + len(phrase)
        if detail:
            yield PhraseReceive(index, known, symbol, start, end, *source.send(known, symbol))
            yield Write(start, phrase)
            if symbol:
                yield DictionaryAdd(index + 1, known, phrase)
        start = end
    return "".join(phrases)
