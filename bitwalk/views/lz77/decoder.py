"""The decoder of LZ77 and of LZSS: copy symbol by symbol, so an overlap is seen to feed itself."""

from collections.abc import Mapping
from typing import Any, ClassVar

from bitwalk.codecs.events import Finish, Start, Write
from bitwalk.codecs.lz77.events import Copy, Overlap, TokenReceive
from bitwalk.codecs.lz77.jobs import WindowDecoding
from bitwalk.codecs.lz77.options import WindowOptions
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.window import Stretch, Window
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.lz77.tokens import Tokens, overlap
from bitwalk.views.symbols import IN_FULL, Spelling, progress
from bitwalk.views.walk import Half, Line, Table, listing
from bitwalk.views.words import chip, counted

TRIPLES = """
read  | for each ({offset}, length, next)
      |   from ← where the match starts
      |   repeat length times
copy  |     write out[from]; from += 1
write |   write next
"""

FLAGGED = """
read  | for each flag and token
write |   if the flag is 0, write it
      |   else
      |     from ← where the match starts
      |     repeat length times
copy  |       write out[from]; from += 1
"""


class Decoder(Half):
    overview = (TokenReceive,)
    phases: ClassVar[Mapping[Kind, str]] = {TokenReceive: "Decode"}
    markers: ClassVar[Mapping[Kind, str]] = {Overlap: "Overlap"}

    def __init__(self, job: WindowDecoding[Any], log: Log) -> None:
        super().__init__(log)
        self.job = job
        self.options: WindowOptions = job.options
        self.text = job.text
        self.spell = Spelling(self.text, of_bytes=job.of_bytes)
        self.tokens = Tokens(log.end.seen(TokenReceive), self.options, self.spell)

    def _length(self, now: Moment) -> int:
        """How much of the text there is so far, preload included."""
        event = now.last(Copy, Write)
        return event.at + len(event.text) if isinstance(event, Copy | Write) else self.job.start

    def _token(self, now: Moment) -> TokenReceive | None:
        return now.last(TokenReceive, after=now.when(Finish))

    def symbols_so_far(self) -> str:
        return self.text

    def picture(self, now: Moment) -> Arrangement:
        output, fields = self._output(now), self.tokens.fields(self._token(now))
        return Stack(self.stream(now), self._window(now), Split(fields, output))

    def half(self, now: Moment) -> list[Pane]:
        return [self._window(now), self.tokens.fields(self._token(now))]

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        current, live = len(now.seen(TokenReceive)) - 1, not now.when(Finish)
        count = len(self.tokens.every) if arrived is None else arrived
        return self.tokens.row.pane(
            "input", count, current, lambda i: progress(i, current, Role.CURSOR, live=live)
        )

    def _output(self, now: Moment) -> Pane:
        start, token = self.job.start, self._token(now)
        text = Lazy(self._length(now) - start, lambda at: self.text[start + at])
        tape = self.spell.tape(
            "text",
            text,
            lambda at: Role.NEW if token and start + at >= token.cursor else Role.PLAIN,
            len(text) - 1,
            capacity=len(self.text) - start,
        )
        return Pane("output", "Output", tape, counted(len(text), "symbol"))

    def _window(self, now: Moment) -> Pane:
        length, token, event = self._length(now), self._token(now), now.event
        cursor = token.cursor if token else length
        source = (
            range(cursor - token.distance, cursor - token.distance + token.length)
            if token
            else range(0)
        )
        reading = event.at - event.distance if isinstance(event, Copy) else None

        def cell(at: int) -> Cell:
            if at >= length:
                unwritten = isinstance(event, Overlap) and at in source
                return Cell(
                    "", Role.ALERT if unwritten else Role.PLAIN, dashed=True, key=f"slot:{at}"
                )
            role = Role.NEW if at >= cursor else Role.MATCH if at in source else Role.PLAIN
            if at < cursor - self.options.window:
                role = Role.DONE
            origin = "field:2"
            if token and cursor <= at < cursor + token.length:
                origin = f"out:{at - token.distance}"
            return Cell(
                self.spell(self.text[at]), Role.CURSOR if at == reading else role, origin=origin
            )

        window = Window(
            "out",
            Lazy(token.end if token else length, cell),
            len(self.text),
            max(length - 1, 0),
            self.spell.columns,
            bands=[Stretch("window", cursor - self.options.window, cursor, Role.MATCH)],
        )
        if token and token.length:
            target = event.at if isinstance(event, Copy) else cursor
            if not isinstance(event, Write):
                window.link = Stretch(
                    "link", target - token.distance, target, Role.MATCH, f"{token.distance} back"
                )
            window.brackets = [
                Stretch("source", source.start, source.stop, Role.MATCH, "copy from"),
                Stretch("target", cursor, cursor + token.length, Role.NEW, f"copy {token.length}"),
            ]
        return Pane(
            "window", "Sliding window", window, f"window {self.options.window:,}", grows=True
        )

    def sentence(self, now: Moment) -> str:
        say, token = self.spell.chip, self._token(now)
        match now.event:
            case Start():
                return (
                    "The decoder has no searching to do: "
                    "each token says just where to copy from, and how much."
                )
            case TokenReceive():
                return self._read(now.event)
            case Overlap(_, distance, length):
                return overlap(distance, length)
            case Copy(at, text, distance) if token and len(text) == 1:
                own = ", which this very copy wrote" if at - distance >= token.cursor else ""
                return (
                    f"Copy {say(text)} from position {chip(at - distance)}{own}: "
                    f"{at - token.cursor + 1:,} of {token.length:,}."
                )
            case Copy(_, text, distance):
                return f"Copy {say(text)} from {chip(distance)} back, one symbol after another."
            case Write(_, text):
                return f"Write {say(text)}, the symbol that the token carries."
        if not self.job.tokens:
            return "There is nothing to decode: type some tokens, or their bits."
        symbols = counted(len(self.text) - self.job.start, "symbol")
        return f"{counted(len(self.job.tokens), 'token')} gave back {symbols}."

    def _read(self, token: TokenReceive) -> str:
        read = f"Read {self.tokens.chip(token)}"
        if self.tokens.flagged:
            kind = (
                f"{chip(0)} announces a literal" if token.symbol else f"{chip(1)} announces a pair"
            )
            read = f"The flag {kind}, {self.tokens.chip(token)}"
        if not token.length:
            return f"{read}: there is nothing to copy."
        then = f", then write {self.spell.chip(token.symbol)}" if token.symbol else ""
        return (
            f"{read}: copy {counted(token.length, 'symbol')} from {self.tokens.where(token)}{then}."
        )

    def pseudocode(self, now: Moment) -> list[Line]:
        return listing(
            FLAGGED if self.tokens.flagged else TRIPLES.format(offset=self.tokens.offset_name)
        )

    def line(self, now: Moment) -> str:
        return "read" if isinstance(now.event, Overlap) else now.event.line

    def variables(self, now: Moment) -> dict[str, str]:
        token = self._token(now)
        return self.tokens.variables(token) if token else {}

    def table(self, now: Moment) -> Table:
        read, length = now.seen(TokenReceive), self._length(now)

        def row(index: int) -> tuple[str, ...]:
            token = read[index]
            text = self.spell(self.text[token.cursor : min(token.end, length)], IN_FULL)
            return str(token.cursor), self.tokens.text(token), text

        current = len(read) - 1 if self._token(now) else None
        return Table("Worked table", ("at", "token", "writes"), Lazy(len(read), row), current)
