"""Every reader of typed text, on input made to be awkward, beside a tenth as much of it."""

import gc
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import product

from bench.figures import Figure, best_in_turns
from bitwalk.errors import InputError
from tests.notation.test_any_input import READERS

STARTS = ("", "a:", "(0,0,")
UNITS = ("9", " ", "(", "'", "\\'", ",", "1,", "-", "a", "(1,", '" ')
LENGTH = 30_000


def read_all(reader: Callable[[str], object], length: int) -> None:
    for start, unit in product(STARTS, UNITS):
        with suppress(InputError):
            reader(start + unit * (length // len(unit)) + "x")


def measure() -> Iterator[Figure]:
    # A collection that happened to fall in the longer run would pass for growth.
    gc.disable()
    times = [
        best_in_turns([partial(read_all, reader, n) for n in (LENGTH, LENGTH // 10)], 3)
        for reader in READERS
    ]
    gc.enable()
    long, short = max(times, key=lambda pair: pair[0] / pair[1])
    beside = f"{1000 * long:,.0f} against {1000 * short:,.0f} ms; quadratic would be 100"
    yield Figure("The worst growth in time, for 10 times the text", long / short, "×", 25, beside)
