"""The decoder of LZ77 and of LZSS: copy symbol by symbol, so an overlap is seen to feed itself."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from bitwalk.codecs.events import Finish, Start, Write
from bitwalk.codecs.lz77.events import Copy, Overlap, TokenReceive
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.panes import Pane, Picture, Rank, Split, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.window import Stretch, Window
from bitwalk.walks.lz77.jobs import WindowDecoding
from bitwalk.walks.lz77.options import WindowOptions
from bitwalk.walks.lz77.tokens import Tokens, overlap
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.pace import before_each
from bitwalk.walks.views.symbols import IN_FULL, WRITTEN, Spelling
from bitwalk.walks.views.tapes import gave_back, new_from, output_pane
from bitwalk.walks.views.walk import Half, Line, Table, listing
from bitwalk.walks.views.words import chip, counted

TRIPLES = """
read  | for each ({numbers}, next)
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
    phases = {TokenReceive: "Decode"}
    markers = {Overlap: "Overlap"}

    def __init__(self, job: WindowDecoding[Any], log: Log) -> None:
        super().__init__(log)
        self.job = job
        self.options: WindowOptions = job.options
        self.text = job.text
        self.spell = Spelling(self.text, job.values)
        self.tokens = Tokens(log.end.seen(TokenReceive), self.options, self.spell)

    def _length(self, now: Moment) -> int:
        """How much of the text there is so far, preload included."""
        event = now.last(Copy, Write)
        return event.at + len(event.text) if isinstance(event, Copy | Write) else self.job.start

    def _token(self, now: Moment) -> TokenReceive | None:
        return now.last(TokenReceive, after=now.when(Finish))

    def ideas(self) -> Iterator[int]:
        return self.tokens.ends(before_each(self.log, TokenReceive))

    def picture(self, now: Moment) -> Picture:
        fields = None if isinstance(now.event, Finish) else self.tokens.fields(self._token(now))
        return Stack(self.stream(now), self._window(now), Split(fields, self._output(now)))

    def half(self, now: Moment) -> list[Pane]:
        fields = replace(self.tokens.fields(self._token(now)), rank=Rank.SPARE)
        return [self._window(now), *[fields] * (now.level != "overview")]

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        read, fresh = len(now.seen(TokenReceive)), len(now.fresh(TokenReceive))
        return self.tokens.row.received(now, read, fresh, arrived)

    def _first_new(self, now: Moment) -> int:
        """Where the text of this press's tokens starts."""
        token = next(iter(now.fresh(TokenReceive)), self._token(now))
        return token.cursor if token else self._length(now)

    def _output(self, now: Moment) -> Pane:
        start, new = self.job.start, self._first_new(now)
        text = Lazy(self._length(now) - start, lambda at: self.text[start + at])
        role, length = new_from(new - start), len(self.text) - start
        pane = output_pane(self.spell, text, length, role, key="text")
        return replace(pane, rank=Rank.HELPFUL if isinstance(now.event, Finish) else Rank.SPARE)

    def _window(self, now: Moment) -> Pane:
        length, token, event = self._length(now), self._token(now), now.event
        new, cursor = self._first_new(now), token.cursor if token else length
        back, copied = (token.distance, token.length) if token else (0, 0)
        source = range(cursor - back, cursor - back + copied)
        reading = event.at - back if isinstance(event, Copy) and not now.is_idea else None
        carriers = {each.end - 1: each.index for each in [*now.fresh(TokenReceive), token] if each}

        def cell(at: int) -> Cell:
            if at >= length:
                unwritten = isinstance(event, Overlap) and at in source
                return Cell(
                    "", Role.ALERT if unwritten else Role.PLAIN, dashed=True, key=f"slot:{at}"
                )
            role = Role.NEW if at >= new else Role.MATCH if at in source else Role.PLAIN
            if at < cursor - self.options.window:
                role = Role.DONE
            origin = f"token:{carriers[at]}" if at in carriers else ""
            if cursor <= at < cursor + copied:
                origin = f"out:{at - back}"
            if not now.is_idea and at < length - len(getattr(event, "text", "")):
                origin = ""
            return Cell(
                self.spell(self.text[at]), Role.CURSOR if at == reading else role, origin=origin
            )

        window = Window(
            "out",
            Lazy(token.end if token else length, cell),
            len(self.text),
            min(cursor, max(length - 1, 0)) if now.is_idea else max(length - 1, 0),
            self.spell.columns,
            bands=[Stretch("window", cursor - self.options.window, cursor, Role.MATCH, "window")],
        )
        if copied:
            target = cursor if reading is None else reading + back
            if now.is_idea or not isinstance(event, Write):
                window.link = Stretch("link", target - back, target, Role.MATCH, f"{back} back")
            window.brackets = [
                Stretch("target", cursor, cursor + copied, Role.NEW, f"copy {copied}")
            ]
            if copied > back:
                window.brackets.insert(0, Stretch("source", source.start, source.stop, Role.MATCH))
        note = f"window {self.options.window:,}"
        return Pane("window", "Text", window, note, Rank.MAIN, promise=WRITTEN)

    def idea(self, now: Moment) -> str | None:
        say, read = self.spell.chip, now.fresh(TokenReceive)
        if not read:
            return None
        token, text = read[-1], self.text[read[0].cursor : read[-1].end]
        if len(read) > 1:
            return f"The next {len(read)} tokens copy nothing, so write their symbols: {say(text)}."
        if not token.length and self.tokens.flagged:
            return f"{say(text)} is a literal, so write it as it is."
        if not token.length:
            return f"{self.tokens.chip(token)} copies nothing, so write {say(text)}."
        itself = ", reading what it has just written" if token.length > token.distance else ""
        then = f", and then writes {say(token.symbol)}" if token.symbol else ""
        return (
            f"{self.tokens.chip(token)} copies {say(text[: token.length])} "
            f"from {self.tokens.where(token)}{itself}{then}."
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
                    f"Copy the {say(text)} from {chip(distance)} back{own}: "
                    f"{at - token.cursor + 1:,} of {token.length:,}."
                )
            case Copy(_, text, distance):
                return f"Copy {say(text)} from {chip(distance)} back, one symbol after another."
            case Write(_, text):
                return f"Write {say(text)}, the symbol that the token carries."
        return gave_back(len(self.job.tokens), "token", len(self.text) - self.job.start)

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
            FLAGGED if self.tokens.flagged else TRIPLES.format(numbers=self.tokens.numbers)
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
