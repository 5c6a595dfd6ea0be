"""DEFLATE's encoder: matches, then symbols, then the cheapest block, then its bits."""

from collections.abc import Mapping
from typing import ClassVar

from bitwalk.codecs.deflate import alphabets
from bitwalk.codecs.deflate.alphabets import DISTANCE, KINDS, LENGTH
from bitwalk.codecs.deflate.events import (
    BlockCosts,
    BlockEnd,
    BlockStart,
    Codes,
    LengthCode,
    LengthLimit,
    Literal,
    LiteralCode,
    MatchCode,
    MatchSplit,
    StoredBytes,
    Text,
)
from bitwalk.codecs.deflate.jobs import Encoding
from bitwalk.codecs.events import Event, Start
from bitwalk.codecs.huffman.events import Field
from bitwalk.codecs.lz77.events import Overlap, WindowMatch
from bitwalk.codecs.lzw.events import BytesPack
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.formula import Formula
from bitwalk.drawing.widgets.tape import Tape
from bitwalk.views.deflate.fields import with_extra
from bitwalk.views.deflate.shared import DeflateWalk
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.lz77.tokens import overlap
from bitwalk.views.walk import Line, Table, listing
from bitwalk.views.words import chip, counted, shrunk

PSEUDOCODE = """
open    | write the {container} header
choose  | take a match of 3 or more
split   |   as symbols and extra bits
literal | or else a literal
cost    | price each kind of block
block   | start the {which} one
codes   | make its canonical codes
header  | if dynamic, send their lengths
byte    | write the symbols, then end
close   | write the checksum
pack    | pack the bits into bytes
"""
LINES = {"copy": "byte", "stored": "byte", "end": "byte"}
MATCHING = (Literal, WindowMatch, Overlap, MatchSplit)


class Encoder(DeflateWalk):
    overview = (Literal, MatchSplit, BlockCosts, Codes, LiteralCode, MatchCode, BlockEnd, BytesPack)
    comparisons = (LengthCode,)
    phases: ClassVar[Mapping[Kind, str]] = {
        Literal: "Match",
        BlockCosts: "Codes",
        LiteralCode: "Write",
        StoredBytes: "Write",
    }
    current = Role.NEW

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(log, job.data)
        self.options = job.options

    def phase_starts(self) -> list[tuple[int, str]]:
        many = len(self.log.steps(BlockCosts)) > 1
        return [(0, "Match and write, block by block")] if many else super().phase_starts()

    def picture(self, now: Moment) -> Arrangement:
        right = Stack(self._parts(now), self.stream(now))
        right.share = 1.25
        return Stack(self._text(now), Split(self._model(now), right))

    def half(self, now: Moment) -> list[Pane]:
        return [self._text(now), self._model(now)] if now.seen(BlockStart) else []

    def extras(self, now: Moment) -> list[Pane]:
        return [self._tokens(now), self.codes.pane(now), self._costs(now)]

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        return self.ribbon(now, "output")

    def _text(self, now: Moment) -> Pane:
        event = now.last(*MATCHING, LiteralCode, MatchCode, StoredBytes)
        cursor = length = distance = 0
        if isinstance(event, Text):
            cursor, length, distance = event.at, event.length, getattr(event, "distance", 0)
        elif isinstance(event, Literal):
            cursor, length = event.cursor, 1
        elif isinstance(event, WindowMatch | Overlap | MatchSplit):
            cursor, length, distance = event.cursor, event.length, event.distance
        if event is not now.event:
            cursor, length, distance = cursor + length, 0, 0
        return self.window(len(self.data), cursor, length, distance, Role.CURSOR)

    def _model(self, now: Moment) -> Pane:
        if packed := now.last(BytesPack):
            return self._bytes(packed.bytes)
        latest = now.last(Literal, WindowMatch, BlockCosts, Codes)
        if isinstance(latest, Codes):
            return self.codes.pane(now)
        return self._costs(now) if isinstance(latest, BlockCosts) else self._tokens(now)

    def _token(self, token: Event) -> str:
        if isinstance(token, WindowMatch):
            return f"({token.distance},{token.length})"
        assert isinstance(token, Literal)
        return self.spell(chr(self.data[token.cursor]))

    def _tokens(self, now: Moment) -> Pane:
        tokens, every = now.merged(Literal, WindowMatch), self.log.end.merged(Literal, WindowMatch)
        live = isinstance(now.event, MATCHING)

        def cell(index: int) -> Cell:
            token = tokens[index]
            role = Role.MATCH if isinstance(token, WindowMatch) else Role.PLAIN
            return Cell(self._token(token), Role.NEW if live and index == len(tokens) - 1 else role)

        columns = len(str(min(len(self.data), alphabets.WINDOW))) + 3
        tape = Tape("token", Lazy(len(tokens), cell), len(every), len(tokens) - 1, columns, rows=4)
        return Pane("tokens", "Literals and matches", tape, "(back, length)", grows=True)

    def _costs(self, now: Moment) -> Pane:
        costs = now.last(BlockCosts)
        bars = [
            Bar(
                kind.capitalize(),
                bits,
                f"{bits:,}",
                Role.NEW if costs and kind == costs.chosen else Role.DONE,
            )
            for kind, bits in (
                zip(KINDS, (costs.stored, costs.fixed, costs.dynamic), strict=True) if costs else ()
            )
        ]
        return Pane("totals", "What this block would cost", Bars("costs", bars), "bits", grows=True)

    def _bytes(self, packed: str) -> Pane:
        def cell(index: int) -> Cell:
            byte = packed[2 * index : 2 * index + 2]
            return Cell(byte.upper(), Role.NEW, f"{int(byte, 16):08b}")

        tape = Tape("byte", Lazy(len(packed) // 2, cell), len(packed) // 2, 0, 2, 8, rows=4)
        return Pane("bytes", "Bytes", tape, "each fills from the right", grows=True)

    def _parts(self, now: Moment) -> Pane:
        if not isinstance(match := now.event, MatchSplit):
            return self.field_pane(now)
        terms: list[Cell | str] = []
        for name, number, split, role in (
            ("length", match.length, LENGTH.split(match.length), Role.CURSOR),
            ("back", match.distance, DISTANCE.split(match.distance), Role.MATCH),
        ):
            terms.append(Cell(str(split.symbol), role, f"{name} {number - split.extra}"))
            if split.width:
                terms.append(
                    Cell(f"+{split.extra}", role, counted(split.width, "bit"), dashed=True)
                )
        return Pane("token", "Symbols and extra bits", Formula("part", terms))

    def sentence(self, now: Moment) -> str:
        match now.event:
            case Start():
                return (
                    "DEFLATE first replaces repeats with matches, as LZSS does, "
                    "and then Huffman codes what is left."
                )
            case Literal(cursor, length, longer):
                byte = self.spell.chip(chr(self.data[cursor]))
                if longer:
                    return (
                        f"A match of {chip(length)} starts here, but one of {chip(longer)} starts "
                        f"at the next byte, so {byte} goes as a literal."
                    )
                return f"No match of 3 or more is worth taking here, so {byte} is a literal."
            case WindowMatch(cursor, distance, length):
                text = self.spell.chip(self.text(cursor, cursor + length))
                return (
                    f"The longest match is {text}, of length {chip(length)}, "
                    f"from {chip(f'{distance:,}')} back."
                )
            case Overlap(_, distance, length):
                return overlap(distance, length)
            case MatchSplit(_, distance, length):
                return (
                    f"Length {length} is {with_extra(length, LENGTH.split(length))}, and distance "
                    f"{distance:,} is {with_extra(distance, DISTANCE.split(distance))}: "
                    "symbols get Huffman codes, and the rest goes as extra bits."
                )
            case BlockCosts(_, _, stored, fixed, dynamic, chosen):
                why = "is the cheapest" if self.options.blocks == "auto" else "was asked for"
                return (
                    f"Stored takes {stored:,} bits, fixed {fixed:,}, "
                    f"and dynamic {dynamic:,} with its header: {chosen} {why}."
                )
            case Codes(literals=alphabets.FIXED_LITERALS):
                return (
                    "The fixed codes are in the standard, so they need not be sent: 7 to 9 bits, "
                    "and 5 for a distance."
                )
            case Codes():
                return (
                    "Huffman's algorithm gives each symbol a length, "
                    "and counting up turns the lengths into canonical codes."
                )
            case LengthLimit(depth):
                return (
                    f"Huffman's tree would be {chip(depth)} deep, "
                    "but a code may take only 15 bits, so these are the best lengths within that."
                )
            case Field():
                return self.meaning(now.event).sentence
            case BytesPack(packed):
                return (
                    f"Pack the bits into {chip(f'{len(packed) // 2:,}')} bytes, "
                    "filling each from its low end."
                )
        if not self.data:
            return "There is nothing to encode, but even an empty stream needs one block."
        blocks = counted(len(now.seen(BlockStart)), "block")
        return shrunk(len(self.data), blocks, self.reached(now), 8 * len(self.data))

    def pseudocode(self, now: Moment) -> list[Line]:
        container, blocks = self.options.container, self.options.blocks
        text = PSEUDOCODE.format(
            container=container, which="cheapest" if blocks == "auto" else blocks
        )
        return listing(text, open=container != "raw", close=container != "raw")

    def line(self, now: Moment) -> str:
        return LINES.get(now.event.line, now.event.line)

    def table(self, now: Moment) -> Table:
        if not now.when(*MATCHING) or now.when(*MATCHING) < now.when(BlockStart):
            return self.fields_table(now)
        tokens = now.merged(Literal, WindowMatch)

        def row(index: int) -> tuple[str, ...]:
            token = tokens[index]
            if not isinstance(token, WindowMatch):
                assert isinstance(token, Literal)
                return str(token.cursor), self._token(token), str(self.data[token.cursor])
            splits = LENGTH.split(token.length), DISTANCE.split(token.distance)
            symbols = (f"{s.symbol}+{s.extra}" if s.width else str(s.symbol) for s in splits)
            return str(token.cursor), self._token(token), " ".join(symbols)

        current = len(tokens) - 1 if isinstance(now.event, MATCHING) else None
        return Table("Tokens", ("at", "token", "symbols"), Lazy(len(tokens), row), current)

    def tables(self) -> list[Table]:
        matched = self.log.at(self.log.end.when(*MATCHING))
        return [
            table for table in (self.table(matched), self.fields_table(self.log.end)) if table.rows
        ]
