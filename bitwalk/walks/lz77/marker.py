"""Checking a list of a sliding window's tokens."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from bitwalk.codecs.events import plain
from bitwalk.codecs.lz77.events import TokenSend
from bitwalk.errors import mention
from bitwalk.notation.pasted import tidyings
from bitwalk.notation.symbols import quote
from bitwalk.notation.tuples import END_MARKS, write_symbol
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.jobs.message import MOST_TYPED
from bitwalk.walks.lz77 import sizes
from bitwalk.walks.lz77.encoder import Encoder
from bitwalk.walks.lz77.jobs import WindowEncoding
from bitwalk.walks.lz77.options import WindowOptions
from bitwalk.walks.practice.marking import Change, Marker, Mistake, Readings, list_mistake
from bitwalk.walks.practice.questions import first_difference
from bitwalk.walks.views.words import in_one_font, listed


def copied(behind: str, length: int) -> str:
    """What a match gives, from its start up to the cursor. A longer one wraps round."""
    return (behind * (length // len(behind) + 1))[:length]


def flaw(walk: Encoder, token: TokenSend, distance: int, length: int) -> str:
    """What is wrong with this match in the token's place, if it is not as good as the token's."""
    text, cursor, options, say = walk.text, token.cursor, walk.options, walk.spell.chip
    if not length:
        missed = text[cursor : cursor + token.length]
        return f"There is a match: {say(missed)} starts in the window." if missed else ""
    if not 0 < distance <= min(cursor, options.window):
        return "A match must start in the window, before the cursor."
    source = copied(text[cursor - distance : cursor], min(length, len(text) - cursor + 1))
    if source != text[cursor : cursor + length]:
        return (
            f"That would copy {say(source)}, "
            f"but what comes next is {say(text[cursor : cursor + length])}."
        )
    if length < token.length:
        return f"{say(source)} matches, but it isn't the longest match."
    if length > options.max_length:
        return f"No match may be longer than {options.max_length}."
    if length > distance and not options.overlap:
        return "Here a match may not run past the cursor."
    if length > token.length and walk.tokens.flagged:
        return f"{say(source)} matches, but is too short to go as a pair."
    return "That leaves no next symbol for the token." if length > token.length else ""


def _parts(token: Any) -> tuple[int, int, str]:
    """Of a triple, a pair or a literal, as a result has them."""
    return (0, 0, token) if isinstance(token, str) else (token[0], token[1], "".join(token[2:]))


def misfits(tokens: Sequence[Any], text: str, names: Mapping[str, str]) -> int:
    """How many of their symbols the text lacks in that place, and 1 if they miss its end.

    Offsets are not looked at, and the length may be either number: this holds for any conventions.
    """

    def count(length_at: int) -> int:
        wrong = cursor = 0
        for *numbers, symbol in map(_parts, tokens):
            cursor += numbers[length_at] + bool(symbol)
            own = text[cursor - 1 : cursor]
            wrong += bool(symbol) and symbol != names.get(own, own)
        return wrong + (cursor != len(text))

    return min(count(1), count(0))


def _other_input(given: Sequence[Any], job: WindowEncoding[Any]) -> str:
    """Tokens that don't fit the input may fit what the input was meant to be."""
    text, names = job.text[job.start :], job.values.names
    if len(given) < 2 or len(text) > MOST_TYPED or not misfits(given, text, names):
        return ""
    for tidy, left_out in tidyings(text):
        if not misfits(given, tidy, names):
            extras = listed(list(left_out))
            return f"The tokens fit the input without {extras}, which may have come with a paste."
    parts = list(map(_parts, given))
    start = len(text) - sum(length + bool(symbol) for _, length, symbol in parts)
    has_evidence = sum(bool(symbol) for _, _, symbol in parts) > 1 and any(p[1] for p in parts)
    if start > 1 and has_evidence and not misfits(given, text[start:], names):
        return (
            f"The tokens fit what follows {mention(job.values.typed(text[:start]))}. If the window "
            "starts with that, move it from the input to the option preload (Already in the "
            "window)."
        )
    return ""


def _pattern(given: Sequence[Any], tokens: Sequence[Any], options: WindowOptions) -> str:
    """A mistake that runs through all the tokens."""
    ours, theirs = list(map(_parts, tokens)), list(map(_parts, given))
    if theirs == [(length, offset, symbol) for offset, length, symbol in ours]:
        first, _ = options.in_order("offset", "length")
        return f"Offset and length are swapped: the {first} comes first."
    from_zero = [(offset - bool(length), length, symbol) for offset, length, symbol in ours]
    if options.offset == "back" and theirs == from_zero:
        return "Each offset is 1 too small: here the symbol just before the cursor is 1 back."
    return ""


def _slip(given: Any, token: TokenSend, walk: Encoder) -> str:
    offset, length, symbol = _parts(given)
    distance = walk.options.convert(offset, token.cursor)
    if reason := flaw(walk, token, distance, length):
        return in_one_font(reason)
    if length and distance != token.distance:
        return f"That match is as long, but of equal ones the {walk.options.prefer} is taken."
    if length and token.symbol and symbol:
        return "The last field is the symbol right after the match."
    return ""


def _written(token: Any, options: WindowOptions) -> str:
    if isinstance(token, str):
        return quote(token)
    parts = [*map(str, options.in_order(*token[:2])), *map(write_symbol, token[2:])]
    return f"({','.join(parts)})"


class WindowMarker(Marker):
    field = "tokens"
    notation = ("end", "fields", "offset")
    of_bits = ("pairs",)
    like_slips = ("overlap",)
    phrases = {
        "window": "the window is {}",
        "max_length": "a match is at most {} long",
        "min_length": "a pair is used from a length of {} up",
        "overlap=true": "matches may overlap",
        "overlap=false": "matches may not overlap",
        "prefer": "of equal matches the {} is taken",
        "offset=back": "offsets count back from the cursor",
        "offset=window": "offsets count from the window's left edge",
        "offset=filled": "offsets count from the left edge of the window so far",
        "first": "indices count from {}",
        "fields=offset-first": "the offset is written first",
        "fields=length-first": "the length is written first",
        "end=mark": "the last token may end in an end mark",
        "offset=text": "offsets count from the start of the text",
        "end=shorten": "a match at the very end is shortened",
        "end=empty": "the last token may have no symbol",
        "pairs=fixed": "pairs have a fixed size",
        "pairs=sized": "pairs are sized to fit",
    }

    def read(self, answer: str, job: Any) -> object:
        return plain(job.options.read_tokens(answer).items)

    def guesses(self, answer: str, job: Any, result: Result) -> Iterator[Change]:
        readings = self.readings(answer, job)
        if "bits" in readings:
            yield from ({"window": (1 << bits) - 1} for bits in (3, 4, 5, 6, 8, 10, 12))
            yield from ({"max_length": (1 << bits) - 1} for bits in (2, 3, 4, 5))
        else:
            yield from sizes.suggested(readings.get("tokens", []), job)

    def could_help(self, change: Change, readings: Readings, job: Any) -> bool:
        if not (tokens := readings.get("tokens")):
            return True
        if change.keys() == {"first"}:
            return bool(job.options.offset != "back")
        if change == {"end": "mark"}:
            # An underscore has been read as a space, if the text has those.
            return tokens[-1][2] in {*END_MARKS, " "}
        return sizes.could_fit(change, tokens, job)

    def bears_out(self, readings: Readings, before: Any, job: Any, result: Result) -> bool:
        """In bits, the width of every field shows the sizes."""
        tokens = result["tokens"]
        return readings.get("tokens") != tokens or sizes.are_shown(tokens, before, job)

    def explains_a_start(self, change: Change, before: Any) -> bool:
        """A tighter limit can be fitted to any match that is missed or cut short."""
        is_window_alone = "window" in change and "offset" not in change
        is_pickier = int(change.get("min_length", 0)) > getattr(before, "min_length", 0)
        return not ("max_length" in change or is_window_alone or is_pickier)

    def is_as_good(self, readings: Readings, job: Any, result: Result) -> str:
        given, tokens = readings.get("tokens", []), result["tokens"]
        zeroed = [[0, *t[1:]] if not isinstance(t, str) and not t[1] else t for t in given]
        return "with a length of 0, the offset is never used" if zeroed == tokens else ""

    def mistake(self, readings: Readings, walk: Any, result: Result) -> Mistake:
        if "bits" in readings and 2 * len(readings["bits"]) > result["total_bits"]:
            readings = {"bits": readings["bits"]}
        return super().mistake(readings, walk, result)

    def diagnose(self, given: list[Any], walk: Encoder, result: Result) -> Mistake:
        tokens = result["tokens"]
        at = first_difference(given, tokens)
        why = _pattern(given, tokens, walk.options) or _other_input(given, walk.job)
        if not why and at < min(len(given), len(tokens)):
            why = _slip(given[at], walk.log.end.seen(TokenSend)[at], walk)
        written = [[_written(token, walk.options) for token in each] for each in (given, tokens)]
        return list_mistake("token", written[0], written[1], walk, TokenSend, why)
