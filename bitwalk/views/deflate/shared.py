"""What DEFLATE's encoder and decoder show alike: the text, the latest field and the ribbon."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from bitwalk.codecs.deflate.alphabets import WINDOW
from bitwalk.codecs.deflate.events import BlockStart, LengthLimit, MatchCode, Text
from bitwalk.codecs.huffman.events import Field
from bitwalk.drawing.arrange import Pane
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.formula import Formula
from bitwalk.drawing.widgets.ribbon import Ribbon, Tile
from bitwalk.drawing.widgets.window import Stretch, Window
from bitwalk.views.deflate.codes import CodeTables
from bitwalk.views.deflate.fields import FIELDS, Meanings
from bitwalk.views.huffman.stream import fields_in
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.symbols import Spelling
from bitwalk.views.walk import Half, Table
from bitwalk.views.words import counted, spoken

SPELLING_SAMPLE = 1 << 16


class DeflateWalk(Half):
    markers: ClassVar[Mapping[Kind, str]] = {BlockStart: "Block", LengthLimit: "Length limit"}
    current: Role
    """The role of the field that is being written or read."""

    def __init__(self, log: Log, data: bytes | bytearray, *, in_hex: bool = False) -> None:
        super().__init__(log)
        self.data = data
        self.spell = Spelling(self.text(0, SPELLING_SAMPLE), of_bytes=True, in_hex=in_hex)
        self.codes = CodeTables(log, data, self.spell)
        self.meaning = Meanings(self.spell, self.text, self.codes.named)

    def text(self, start: int, end: int) -> str:
        return self.data[start:end].decode("latin-1")

    def symbols_so_far(self) -> str:
        return self.text(0, len(self.data))

    def reached(self, now: Moment) -> int:
        field = now.last(*FIELDS)
        return field.reach if field else 0

    def window(self, shown: int, cursor: int, length: int, distance: int, role: Role) -> Pane:
        """The first `shown` bytes, with `length` of them from `cursor` in question."""
        source = cursor - distance

        def cell(at: int) -> Cell:
            own = Role.MATCH if distance and source <= at < source + length else Role.PLAIN
            origin = f"text:{at - distance}" if distance else ""
            return Cell(
                self.spell(chr(self.data[at])),
                role if cursor <= at < cursor + length else own,
                origin=origin,
            )

        bands = [Stretch("window", cursor - WINDOW, cursor, Role.MATCH)]
        window = Window(
            "text",
            Lazy(shown, cell),
            len(self.data),
            cursor,
            self.spell.columns,
            bands,
            bracket_rows=0,
        )
        if distance:
            window.link = Stretch(
                "link", cursor, source, Role.MATCH, f"{length} from {distance:,} back"
            )
            window.piece = length
        return Pane("window", "Text", window, counted(shown, "byte"))

    def field_pane(self, now: Moment) -> Pane:
        field = now.event if isinstance(now.event, Field) else None
        parts = self.meaning(field).parts if field else []
        note = counted(len(field.bits), "bit") if field else ""
        return Pane("token", "This field, first bit first", Formula("part", parts), note)

    def ribbon(self, now: Moment, name: str) -> Pane:
        def tiles(shown: range) -> Iterator[Tile]:
            for field in fields_in(now, FIELDS, shown):
                meaning = self.meaning(field)
                role = (
                    Role.MATCH
                    if isinstance(field, MatchCode)
                    else Role.PLAIN
                    if isinstance(field, Text)
                    else Role.DONE
                )
                bits = " ".join(part.text for part in meaning.parts)
                tip = f"{bits}\n{spoken(meaning.sentence)}"
                yield Tile(
                    field.start,
                    field.reach,
                    meaning.name,
                    self.current if field is now.event else role,
                    tip,
                )

        ribbon = Ribbon("tile", tiles, self.reached(now), self.reached(self.log.end))
        return Pane(
            name,
            "Stream",
            ribbon,
            counted(ribbon.count, "bit"),
            grows=True,
            promise="Each field gets a tile as wide as its bits",
        )

    def variables(self, now: Moment) -> dict[str, str]:
        byte, bit = divmod(self.reached(now), 8)
        return {"byte": f"{byte:,}", "bit": str(bit)} if isinstance(now.event, Field) else {}

    def fields_table(self, now: Moment) -> Table:
        fields = now.merged(*FIELDS)

        def row(index: int) -> tuple[str, ...]:
            field = fields[index]
            meaning = self.meaning(field)
            name = (
                f"({field.distance},{field.length})"
                if isinstance(field, MatchCode)
                else meaning.name
            )
            return (
                str(field.start),
                name,
                " ".join(p.text for p in meaning.parts),
            )

        current = len(fields) - 1 if isinstance(now.event, Field) else None
        return Table(
            "Fields", ("bit", "field", "bits"), Lazy(len(fields), row), current, self.current
        )
