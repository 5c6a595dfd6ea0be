"""How much Bitwalk takes on."""

from bitwalk.errors import TooLargeError

MIB = 1 << 20

MAX_INPUT = 8 * MIB
"""Bytes of input."""

MAX_DECODED = 64 * MIB
"""Symbols that a decoder may write: a few tokens can stand for gigabytes."""

MAX_COMPARED = 2_000
"""Single comparisons are traced for inputs of up to this many symbols."""

MAX_HEAP = 20_000
"""Operations on a heap, and so also distinct symbols in a Huffman tree."""

MAX_STEPS = 5_000_000
"""Steps in a walk."""


def check_decoded(length: int) -> None:
    if length > MAX_DECODED:
        raise TooLargeError(f"This decodes to more than the limit of {MAX_DECODED // MIB} MiB.")


def check_distinct(count: int) -> None:
    if count > MAX_HEAP:
        raise TooLargeError(f"A code takes {MAX_HEAP:,} distinct symbols, not {count:,}.")
