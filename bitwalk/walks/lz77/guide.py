"""The walks of LZ77 and LZSS, questioned: a token with its source and its copy, and why."""

from collections.abc import Iterable

from bitwalk.codecs.lz77.events import NoMatch, Overlap, Token, TokenReceive, TokenSend, WindowMatch
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.formula import Formula
from bitwalk.walks.lz77.decoder import Decoder
from bitwalk.walks.lz77.encoder import Encoder
from bitwalk.walks.views.guide import Reason, cells
from bitwalk.walks.views.guides import TokenGuide
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.symbols import Spelling
from bitwalk.walks.views.words import chip, counted

MOST_REPEATS = 3


class WindowGuide(TokenGuide[Encoder | Decoder]):
    kinds = TokenSend, TokenReceive

    def owner(self, now: Moment, kind: str, value: str) -> str | None:
        if kind == "text" and value.isdigit():
            kind, value = "out", str(int(value) + self.walk.job.start)
        return super().owner(now, kind, value)

    def says(self, now: Moment, token: Token) -> str:
        walk = self.walk
        where = f", copied from {token.distance:,} back" if token.length else ""
        text = walk.spell(walk.text[token.cursor : token.end])
        return f"{walk.tokens.text(token)} is {text}{where}"

    def lights(self, now: Moment, token: Token) -> Iterable[str]:
        key = "in" if isinstance(self.walk, Encoder) else "out"
        return cells(key, token.cursor - token.distance, token.length)

    def reason(self, now: Moment) -> Reason | None:
        walk, event = self.walk, now.event
        if now.is_idea and (fresh := [*now.fresh(TokenSend), *now.fresh(TokenReceive)]):
            event = fresh[-1]
        if isinstance(event, Token | Overlap) and event.length > event.distance:
            source = walk.text[event.cursor - event.distance : event.cursor]
            return overlapping(walk.spell, source, event.length)
        if isinstance(event, TokenReceive) and event.length:
            return Reason(
                "Why has the decoder nothing to search for?",
                f"Its window is the text that it has written, which is just what the encoder had. "
                f"So {chip(event.distance)} back is the same place for both. The other side of "
                "that: if a symbol is damaged, so is every copy of it.",
                experiment="flip",
            )
        if isinstance(event, TokenSend | WindowMatch) and event.length:
            return self._longest(event.length)
        return self._unmatched(event) if isinstance(event, TokenSend | NoMatch) else None

    def _longest(self, length: int) -> Reason:
        flagged = self.walk.tokens.flagged
        catch = (
            "It is greedy, though: a shorter match now can sometimes lead to a better one next."
            if flagged
            else "Stopping sooner could only leave more for the next token to do."
        )
        return Reason(
            "Why the longest match?",
            f"A {'pair' if flagged else 'token'} costs about the same however much it covers, so "
            f"it should cover all that it can: here, {counted(length, 'symbol')}. {catch}",
            experiment="shorter",
        )

    def _unmatched(self, event: TokenSend | NoMatch) -> Reason:
        window = self.walk.options.window
        if event.cursor > window:
            return Reason(
                "Why not look further back?",
                f"Every match pays for the window's size: saying where in {chip(f'{window:,}')} "
                f"places takes {counted(window.bit_length(), 'bit')}. Twice the window finds more "
                "matches, but makes each of them a bit dearer.",
                experiment="window",
            )
        if self.walk.tokens.flagged:
            return Reason(
                "Why a flag?",
                "A literal and a pair take different numbers of bits, so the decoder must know "
                "which is coming. That costs one bit, and spares a lone symbol an empty match.",
                experiment="window",
            )
        return Reason(
            "Why does every token end with a symbol?",
            "A symbol that has never been seen can't be copied from anywhere. With one in every "
            "token, the encoder always moves on, though it pays for a match even when it has none.",
            experiment="window",
        )


def overlapping(spell: Spelling, source: str, length: int) -> Reason:
    """For a match of `length` that starts with `source`, right before the cursor."""
    copied = (source * MOST_REPEATS)[:length]
    rounds = [copied[at : at + len(source)] for at in range(0, len(copied), len(source))]
    terms: list[Cell | str] = [Cell(spell(source, 6), Role.MATCH, "there"), "→"]
    terms += [Cell(spell(rounds[0], 6), Role.NEW, "copy")]
    terms += [Cell(spell(each, 6), Role.ALERT, "again") for each in rounds[1:]]
    return Reason(
        "Why can it copy what isn't there yet?",
        f"The copy goes one symbol at a time, always reading {chip(len(source))} behind where it "
        f"writes. By the time that it has used up {spell.chip(source)}, it has written that "
        f"again, and reads on from there. So {counted(len(source), 'symbol')} can be repeated "
        f"to make {chip(length)}.",
        Formula("why", [*terms, *["…"] * (length > len(copied))]),
    )
