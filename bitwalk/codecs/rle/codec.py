"""Run-length encoding: a run is a symbol and the number of times that it comes in a row."""

from collections.abc import Iterable

from bitwalk.codecs.events import Detail, Steps, Write
from bitwalk.codecs.rle.channel import LONGEST, Channel
from bitwalk.codecs.rle.events import RunCount, RunReceive, RunSend, RunSplit


def encode(text: str, out: Channel, detail: Detail) -> Steps[None]:
    if out.notation == "counts-only" and text.startswith("1"):
        yield RunSend(0, 0, 0, "0", *out.send(0, "0"))
    start = 0
    while start < len(text):
        symbol, count = text[start], 1
        if detail is Detail.COMPARISONS:
            yield RunCount(start, count, "begin")
        while start + count < len(text) and text[start + count] == symbol:
            count += 1
            if detail is Detail.COMPARISONS:
                yield RunCount(start, count, "count")
        bit, fields = out.send(count, symbol)
        if detail:
            yield RunSend(len(out.runs) - 1, start, count, symbol, bit, fields)
            if count > LONGEST:
                yield RunSplit(count)
        start += count


def decode(runs: Iterable[tuple[int, str]], source: Channel, detail: Detail) -> Steps[str]:
    output: list[str] = []
    start = 0
    for index, (count, symbol) in enumerate(runs):
        output.append(symbol * count)
        if detail:
            yield RunReceive(index, start, count, symbol, *source.send(count, symbol))
            yield Write(start, output[-1])
        start += count
    return "".join(output)
