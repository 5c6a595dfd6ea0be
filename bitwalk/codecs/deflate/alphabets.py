"""DEFLATE's three alphabets (RFC 1951, sections 3.2.5 to 3.2.7).

One holds the literal bytes, the end of a block and the lengths. One holds the distances. The third
describes the code lengths of the other two. A length, a distance or a repeat is a symbol, which
stands for a range of numbers, and extra bits that pick one from that range.
"""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

END_OF_BLOCK = 256
MIN_LENGTH, MAX_LENGTH = 3, 258
WINDOW = 32_768
LITERALS, DISTANCES = 286, 30
LONGEST_CODE, LONGEST_LENGTH_CODE = 15, 7


class Split(NamedTuple):
    """A number as its symbol, and the `extra` above that symbol's least, in `width` bits."""

    symbol: int
    extra: int = 0
    width: int = 0


class Ranges:
    """Symbols from `first` up, each with the least number that it stands for and its extra bits."""

    def __init__(self, first: int, leasts: Sequence[int], widths: Sequence[int]) -> None:
        self.first, self.leasts, self.widths = first, leasts, widths
        self.split = cache(self._split)

    def _split(self, number: int) -> Split:
        index = bisect_right(self.leasts, number) - 1
        return Split(self.first + index, number - self.leasts[index], self.widths[index])


def _end_to_end(least: int, widths: list[int]) -> list[int]:
    return list(accumulate((1 << width for width in widths[:-1]), initial=least))


_LENGTH_WIDTHS = [max(index // 4 - 1, 0) for index in range(28)]
_DISTANCE_WIDTHS = [max(index // 2 - 1, 0) for index in range(DISTANCES)]

# The longest match has a symbol to itself, since a long run is all such matches.
LENGTH = Ranges(257, [*_end_to_end(MIN_LENGTH, _LENGTH_WIDTHS), MAX_LENGTH], [*_LENGTH_WIDTHS, 0])
DISTANCE = Ranges(0, _end_to_end(1, _DISTANCE_WIDTHS), _DISTANCE_WIDTHS)

FIXED_LITERALS = (8,) * 144 + (9,) * 112 + (7,) * 24 + (8,) * 8
FIXED_DISTANCES = (5,) * 32

SAME, FEW_ZEROS, MANY_ZEROS = 16, 17, 18
REPEATS = {SAME: (3, 2), FEW_ZEROS: (3, 3), MANY_ZEROS: (11, 7)}
"""The symbols that repeat a code length: the least count, and the extra bits."""

HEADER_ORDER = (16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15)
"""The third alphabet's lengths are sent in this order, so that the rarest can be left off."""

KINDS = ("stored", "fixed", "dynamic")
