"""Huffman's bit stream, boxed into header fields, codes and padding."""

from collections.abc import Iterator

from bitwalk.codecs.huffman.events import (
    Branch,
    Codeword,
    Field,
    HeaderCount,
    HeaderNode,
    Padding,
)
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bitstring import BitString, Run
from bitwalk.views.huffman.trees import Trees, key
from bitwalk.views.log import Moment

FIELDS: tuple[type[Field], ...] = (HeaderNode, HeaderCount, Codeword, Padding)


def reached(now: Moment) -> int:
    """How many bits have been dealt with in whole fields."""
    field = now.last(*FIELDS)
    return field.reach if field else 0


def _fields(now: Moment, shown: range) -> Iterator[Field]:
    for kind in FIELDS:
        fields = now.seen(kind)
        first = max(fields.covering(shown.start, lambda field: field.start), 0)
        last = fields.covering(shown.stop - 1, lambda field: field.start)
        yield from (field for field in fields[first : last + 1] if field.reach > shown.start)


def _run(field: Field, trees: Trees, role: Role) -> Run:
    match field:
        case Codeword(symbol=str(symbol)) | HeaderNode(symbol=str(symbol)):
            leaf = trees.leaf_of.get(symbol)
            origin = key(leaf) if leaf and role is Role.NEW else ""
            return Run(field.start, field.bits, role, trees.spell(symbol, 10), origin)
        case HeaderCount(count=count):
            return Run(field.start, field.bits, role, f"count {count}")
    return Run(field.start, field.bits, role, "pad" if len(field.bits) > 1 else "")


def written_bits(now: Moment, trees: Trees) -> BitString:
    def runs(shown: range) -> Iterator[Run]:
        for field in _fields(now, shown):
            yield _run(field, trees, Role.NEW if field is now.event else Role.PLAIN)

    count = reached(now)
    return BitString("bits", runs, count, reached(now.log.end), count - 1, trees.spell.columns)


def read_bits(now: Moment, trees: Trees, bits: str, arrived: int | None) -> BitString:
    """The fields that have been read, the code that is being followed, and what is still unread."""
    start = end = reached(now)
    if isinstance(now.event, Branch):
        end = now.event.reach
    count = len(bits) if arrived is None else arrived

    def runs(shown: range) -> Iterator[Run]:
        for field in _fields(now, shown):
            yield _run(field, trees, Role.MATCH if field is now.event else Role.DONE)
        if end > start:
            yield Run(start, bits[start : end - 1], Role.MATCH)
            yield Run(end - 1, bits[end - 1], Role.CURSOR)
        first = max(end, shown.start)
        yield Run(first, bits[first : shown.stop], Role.PLAIN)

    return BitString("bits", runs, count, len(bits), end - 1, trees.spell.columns)
