"""The sliding window: finding the longest match in it, and copying a match back out."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from bitwalk.codecs.events import Detail, Event, Steps
from bitwalk.codecs.lz77.chains import Chains
from bitwalk.codecs.lz77.events import Candidate, Copy, Overlap, SymbolCompare, WindowMatch
from bitwalk.codecs.lz77.options import WindowOptions
from bitwalk.errors import Fix, StreamError


class Match(NamedTuple):
    distance: int
    length: int


def longest_match(
    text: str, cursor: int, limit: int, options: WindowOptions, detail: Detail
) -> Steps[tuple[int, int]]:
    """The distance and length of the longest match, up to `limit`. Of equals, the first met.

    A candidate is a start that has the symbol at the cursor. When candidates are not traced, it
    must have one symbol more than the best so far, which skips only those that would lose.
    """
    traced = detail is Detail.COMPARISONS
    nearest = options.prefer == "nearest"
    find = text.rfind if nearest else text.find
    low, high = max(cursor - options.window, 0), cursor  # The starts that are left to try.
    distance = best = 0
    while best < limit:
        needed = 1 if traced else best + 1
        start = find(text[cursor : cursor + needed], low, high + needed - 1)
        if start < 0:
            break
        most = limit if options.overlap else min(limit, cursor - start)
        length = min(needed, most)
        while length < most and text[start + length] == text[cursor + length]:
            length += 1
        if traced:
            yield from _measuring(cursor, cursor - start, length, most)
            yield Candidate(cursor, cursor - start, length, length > best)
        if length > best:
            distance, best = cursor - start, length
        low, high = (low, start) if nearest else (start + 1, high)
    return distance, best


def shortcut(
    text: str, options: WindowOptions, detail: Detail
) -> Callable[[int, int], tuple[int, int] | None]:
    """From a cursor and a limit to what `longest_match` would find, or to None if it must look."""
    if detail is Detail.COMPARISONS or not options.overlap or options.prefer != "nearest":
        return lambda cursor, limit: None
    return Chains(text, options.window).longest


def _measuring(cursor: int, distance: int, length: int, most: int) -> Iterator[Event]:
    for equal in range(min(length + 1, most)):
        yield SymbolCompare(cursor, distance, equal, equal < length)


def chosen(cursor: int, match: Match) -> Iterator[Event]:
    yield WindowMatch(cursor, *match)
    if match.length > match.distance:
        yield Overlap(cursor, *match)


def copy(output: list[str], match: Match, detail: Detail) -> Steps[None]:
    """Copy one symbol at a time, so that a match longer than its distance feeds itself."""
    start = len(output)
    if detail and match.length > match.distance:
        yield Overlap(start, *match)
    if detail is Detail.COMPARISONS:
        for at in range(start, start + match.length):
            output.append(output[at - match.distance])
            yield Copy(at, output[at], match.distance)
    elif match.length:
        # That comes to repeating the last `distance` symbols.
        source = output[start - match.distance : start - match.distance + match.length]
        output += (source * -(-match.length // match.distance))[: match.length]
        if detail:
            yield Copy(start, "".join(output[start:]), match.distance)


def check_match(match: Match, cursor: int, index: int, options: WindowOptions) -> None:
    """Refuse a match, in token `index`, that no encoder with these options could have sent."""
    distance, length = match
    fix = None
    if distance < 1:
        problem = "copies from text that has not been written yet"
    elif distance > cursor:
        problem = f"reaches {distance:,} back, before the start: the text has {cursor:,} so far"
    elif distance > options.window:
        problem = f"reaches {distance:,} back, but the window is {options.window:,}"
        fix = Fix("Widen the window", {"window": str(distance)})
    elif length > options.max_length:
        problem = f"copies {length:,} symbols, but max_length is {options.max_length:,}"
        fix = Fix("Allow longer matches", {"max_length": str(length)})
    elif length > distance and not options.overlap:
        problem = f"copies {length:,} symbols from {distance:,} back, but matches may not overlap"
        fix = Fix("Allow overlap", {"overlap": "true"})
    else:
        return
    raise StreamError(f"Token {index + 1:,} {problem}.", index, fix=fix)
