"""What a list of tokens tells of the window, and of the lengths, that it was made with."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from bitwalk.walks.lz77.jobs import WindowEncoding
from bitwalk.walks.lz77.options import WindowOptions
from bitwalk.walks.practice.marking import Change

ENOUGH = 2
"""Places that must agree on a size. One alone is more likely a slip."""

SAMPLE = 20
"""Matches from which an index's window is worked out."""

Job = WindowEncoding[Any]


class Placed(NamedTuple):
    """A token at its `cursor`. The offset is as it was written, and a literal's length is 0."""

    cursor: int
    offset: int
    length: int


def _placed(tokens: Sequence[Any], job: Job, *, turned: bool = False) -> tuple[list[Placed], int]:
    """And how far their end is from the text's."""
    placed, cursor = [], job.start
    for token in tokens:
        offset, length = (0, 0) if isinstance(token, str) else token[:2][:: -1 if turned else 1]
        placed.append(Placed(cursor, offset, length))
        cursor += length + (isinstance(token, str) or any(token[2:]))
    return placed, abs(cursor - len(job.text))


def matches_in(tokens: Sequence[Any], job: Job) -> list[Placed]:
    """The lengths are whichever numbers add up to the text."""
    ways = (_placed(tokens, job, turned=turned) for turned in (False, True))
    return [token for token in min(ways, key=lambda way: way[1])[0] if token.length]


def could_fit(change: Change, tokens: Sequence[Any], job: Job) -> bool:
    """Whether the lengths add up as well in that order, or most offsets point at a match."""
    if "fields" in change:
        return _placed(tokens, job, turned=True)[1] <= _placed(tokens, job)[1] + 2
    if "offset" not in change:
        return True
    window = int(change.get("window", job.options.window))
    first = str(change.get("first", job.options.first))
    options = replace(job.options, offset=change["offset"], window=window, first=first)
    matches = matches_in(tokens, job)[:SAMPLE]
    fitting = sum(options.convert(m.offset, m.cursor) in _distances(m, job) for m in matches)
    return 2 * fitting > len(matches)


def suggested(tokens: Sequence[Any], job: Job) -> Iterator[Change]:
    matches = matches_in(tokens, job)
    yield {"window": max((match.offset for match in matches), default=1)}
    yield {"max_length": max((match.length for match in matches), default=1)}
    if not matches:
        return
    yield {"offset": "text", "window": max(cursor - offset for cursor, offset, _ in matches)}
    yield {"offset": "text", "first": "1"}
    # An index in the window and the distance back add up to the window's size.
    sums = [(m.cursor, m.offset + back) for m in matches[:SAMPLE] for back in _distances(m, job)]
    whole = Counter(size for _, size in sums)
    filled = Counter(size for cursor, size in sums if size < cursor)
    for offset, votes in (("window", whole), ("filled", filled)):
        best = [size for size, count in votes.items() if count == max(votes.values())]
        for size in best[:2]:
            yield {"offset": offset, "window": size}


def _distances(match: Placed, job: Job) -> list[int]:
    """Of every place that it could have been copied from."""
    cursor, copied = match.cursor, job.text[match.cursor : match.cursor + match.length]
    backs = range(1, min(cursor, max(job.options.window, 255), 4096) + 1)
    return [back for back in backs if job.text.startswith(copied, cursor - back)]


def are_shown(tokens: Sequence[Any], before: WindowOptions, job: Job) -> bool:
    """Whether each size that `job` has in place of those `before` shows in enough places."""
    after, (placed, _) = job.options, _placed(tokens, job)
    matches = [token for token in placed if token.length]
    for name in ("window", "max_length", "min_length"):
        old, new = getattr(before, name, 0), getattr(after, name, 0)
        is_stricter = new > old if name == "min_length" else new < old
        is_counted_from = name == "window" and new != old and after.offset in ("window", "filled")
        if is_counted_from and _edges_shown(matches, after) >= ENOUGH:
            continue
        if is_stricter or is_counted_from:
            looser = replace(after, **{name: old})
            if not matches or _misses(placed, job, looser, apart=name != "max_length") < ENOUGH:
                return False
    return True


def _edges_shown(matches: Sequence[Placed], options: WindowOptions) -> int:
    """How many different indices count from the edge of a full window."""
    full = [m for m in matches if options.offset == "window" or m.cursor > options.window]
    return len({match.offset for match in full})


def _misses(placed: Sequence[Placed], job: Job, looser: WindowOptions, *, apart: bool) -> int:
    """Tokens that would be longer under `looser`. Those `apart` are not within one missed match."""
    count = passed = 0
    for cursor, _, length in placed:
        if cursor >= passed and (longest := _longest(job.text, cursor, looser)) > length:
            count, passed = count + 1, (cursor + longest) * apart
        if count == ENOUGH:
            break
    return count


def _longest(text: str, cursor: int, options: WindowOptions) -> int:
    end = len(text) - (getattr(options, "end", "") == "shorten")
    start, length = max(cursor - options.window, 0), 0
    while length < min(options.max_length, end - cursor):
        reach = cursor + length * options.overlap
        if text.find(text[cursor : cursor + length + 1], start, reach) < 0:
            break
        length += 1
    return length if length >= getattr(options, "min_length", 0) else 0
