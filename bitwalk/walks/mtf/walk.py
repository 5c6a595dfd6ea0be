"""Move-to-front, either way: a place in the list, and then the move."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.mtf import MoveFront, Place, PlaceReceive, PlaceSend
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.panes import Pane, Picture, Rank, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar, Bars
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.tape import Tape
from bitwalk.walks.jobs.weights import cost_of, huffman_codes
from bitwalk.walks.mtf.jobs import Decoding, Encoding
from bitwalk.walks.views.log import Log, Moment, Seen
from bitwalk.walks.views.symbols import Spelling, progress, symbol_key
from bitwalk.walks.views.tapes import NOTHING_TO_ENCODE, gave_back, new_from, output_pane
from bitwalk.walks.views.tokens import TokenRow
from bitwalk.walks.views.walk import Half, Line, Table, listing
from bitwalk.walks.views.words import chip, counted

PSEUDOCODE = """
     | list ← the alphabet
     | for each {each}
send |   write the place of s
read |   write s, which is at that place
move |   move s to the front
"""

MOST_SHOWN = 48
"""Places of the list."""

IN_TABLE = 8
"""Symbols of the list."""


class MtfWalk(Half):
    phases = {PlaceSend: "Encode", PlaceReceive: "Decode"}
    nouns = {"Encode": "Symbol", "Decode": "Code"}

    def __init__(self, job: Encoding | Decoding, log: Log) -> None:
        super().__init__(log)
        self.job, self.first, self.decodes = job, int(job.options.first), isinstance(job, Decoding)
        self.text = job.text if isinstance(job, Encoding) else ""
        self.spell = Spelling(job.alphabet, job.spelled_as)
        self.every = self.places(log.end)
        self.row = TokenRow(
            self.every,
            self.code,
            lambda place: symbol_key(place.symbol) * (not self.decodes),
            "code",
        )

    def places(self, now: Moment) -> Seen[Place]:
        kind: type[Place] = PlaceReceive if self.decodes else PlaceSend
        return now.seen(kind)

    def code(self, place: Place) -> str:
        return str(place.place + self.first)

    def symbols_so_far(self) -> str:
        return self._symbols

    @cached_property
    def _symbols(self) -> str:
        return self.text or "".join(place.symbol for place in self.every)

    @cached_property
    def _firsts(self) -> dict[str, int]:
        return {symbol: self._symbols.find(symbol) for symbol in set(self._symbols)}

    def order(self, count: int) -> list[str]:
        """The list after so many moves: those that have come, latest first, and then the rest."""
        come = [symbol for symbol, at in self._firsts.items() if at < count]
        come.sort(key=lambda symbol: -self._symbols.rfind(symbol, 0, count))
        return list(dict.fromkeys([*come, *self.job.alphabet]))

    def _front(self, count: int) -> list[str]:
        """Enough of that for a table. As a rule, the last few symbols tell."""
        latest = list(dict.fromkeys(self._symbols[max(count - 60, 0) : count][::-1]))
        return latest if len(latest) > IN_TABLE else self.order(count)

    def ideas(self) -> Iterator[int]:
        return iter(self.log.steps(MoveFront))

    def picture(self, now: Moment) -> Picture:
        text, stream = self._text(now), self.stream(now)
        source, output = (stream, text) if self.decodes else (text, stream)
        if isinstance(now.event, Finish) and self.text:
            output.rank = Rank.MAIN
            return Stack(source, output, self._totals())
        return Stack(source, self._list(now), output)

    def half(self, now: Moment) -> list[Pane]:
        return [self._text(now), self._list(now)]

    def extras(self, now: Moment) -> list[Pane]:
        return [self._list(now)]

    def _text(self, now: Moment) -> Pane:
        count, live = len(self.places(now)), not isinstance(now.event, Finish)
        if self.decodes:
            text = Lazy(count, self._symbols.__getitem__)
            role = new_from(count - 1 if live else None)
            return output_pane(
                self.spell, text, len(self.every), role, lambda at: symbol_key(text[at])
            )
        tape = self.spell.tape(
            "in", self.text, lambda at: progress(at, count - 1, Role.CURSOR, live=live), count - 1
        )
        return Pane("input", "Input", tape, counted(len(self.text), "symbol"))

    def _list(self, now: Moment) -> Pane:
        order, event = self.order(len(now.seen(MoveFront))), now.event
        lit = (
            event.place if isinstance(event, Place) else 0 if isinstance(event, MoveFront) else None
        )

        def cell(place: int) -> Cell:
            symbol, role = order[place], Role.MATCH if isinstance(event, Place) else Role.NEW
            own = Cell(
                self.spell(symbol, 10), caption=str(place + self.first), key=symbol_key(symbol)
            )
            if place == lit:
                own.role, own.hops = role, True
            return own

        digits = len(str(len(order) - 1 + self.first))
        count = min(len(order), MOST_SHOWN)
        start = 0 if (lit or 0) < count else min((lit or 0) - count // 2, len(order) - count)
        cells = Lazy(count, lambda slot: cell(start + slot))
        tape = Tape("list", cells, count, (lit or 0) - start, self.spell.columns, digits, rows=4)
        note = "the latest first" if count == len(order) else f"{count} of {len(order):,}"
        return Pane("list", "The list", tape, note, Rank.MAIN)

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        count = len(self.places(now))
        if self.decodes:
            return self.row.received(now, count, 1, arrived)
        return self.row.sent(now, count, int(not isinstance(now.event, Finish)))

    @cached_property
    def sizes(self) -> tuple[int, int]:
        """What Huffman's codes would take for the text, and for the places."""
        tables = Counter(self.text), Counter(str(place.place) for place in self.every)
        before, after = (int(cost_of(counts, huffman_codes(counts))) for counts in tables)
        return before, after

    def _totals(self) -> Pane:
        bits, (before, after) = self.row.bits(len(self.every)), self.sizes
        bars = [
            Bar("The places as they are", bits, f"{bits:,}"),
            Bar("Huffman on the text", before, f"{before:,}"),
            Bar(
                "Huffman on the places",
                after,
                f"{after:,}",
                Role.NEW if after <= before else Role.ALERT,
            ),
        ]
        return Pane("totals", "Totals", Bars("totals", bars), "bits")

    def sentence(self, now: Moment) -> str:
        say = self.spell.chip
        match now.event:
            case Start():
                return "Both sides keep the same list, with whatever came last at the front."
            case PlaceSend() as place:
                return (
                    f"{say(place.symbol)} is at place {chip(self.code(place))} in the list, so "
                    "send that."
                )
            case PlaceReceive() as place:
                return (
                    f"Place {chip(self.code(place))} of the list has {say(place.symbol)}, so "
                    "write that."
                )
            case MoveFront(symbol, 0):
                return f"{say(symbol)} is at the front already, so nothing moves."
            case MoveFront(symbol, place):
                others = (
                    "The one that it passes goes"
                    if place == 1
                    else f"The {place:,} that it passes go"
                )
                return f"Move {say(symbol)} to the front. {others} one place back."
        if self.decodes:
            return gave_back(len(self.every), "code", len(self.every), like="such as 1 0 2")
        if not self.text:
            return NOTHING_TO_ENCODE
        before, after = self.sizes
        return (
            "One number a symbol saves nothing yet. Huffman would take "
            f"{chip(f'{after:,}')} {'bit' if after == 1 else 'bits'} for the numbers, and "
            f"{before:,} for the text."
        )

    def idea(self, now: Moment) -> str | None:
        if not isinstance(now.event, MoveFront):
            return None
        place = self.places(now)[-1]
        symbol, code = self.spell.chip(place.symbol), chip(self.code(place))
        move = "and move it to the front" if place.place else "and nothing moves"
        if self.decodes:
            return f"Place {code} had {symbol}: write it, {move}."
        return f"{symbol} was at place {code}: send that, {move}."

    def pseudocode(self, now: Moment) -> list[Line]:
        text = PSEUDOCODE.format(each="code" if self.decodes else "symbol s")
        return listing(text, send=not self.decodes, read=self.decodes)

    def variables(self, now: Moment) -> dict[str, str]:
        if not isinstance(now.event, Place | MoveFront):
            return {}
        place = self.places(now)[-1]
        return {"s": self.spell(place.symbol), "place": self.code(place)}

    def table(self, now: Moment) -> Table:
        places, moved = self.places(now), len(now.seen(MoveFront))

        def row(at: int) -> tuple[str, ...]:
            order = self._front(at + 1) if at < moved else []
            after = self.spell("".join(order[:IN_TABLE]), 60) + "…" * (len(order) > IN_TABLE)
            own = self.spell(places[at].symbol), self.code(places[at])
            return *(own[::-1] if self.decodes else own), after

        columns = (
            *(("place", "symbol") if self.decodes else ("symbol", "place")),
            "the list after",
        )
        current = len(places) - 1 if isinstance(now.event, Place | MoveFront) else None
        return Table("Worked table", columns, Lazy(len(places), row), current)
