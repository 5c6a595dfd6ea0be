"""The tokens of LZ77, LZ78 and LZSS, read from tuples and written as them."""

from collections.abc import Iterable
from functools import lru_cache

from bitwalk.notation.brackets import Token, scan_tokens, without_list_brackets
from bitwalk.notation.listing import Listing
from bitwalk.notation.lzss import read_lzss, write_lzss
from bitwalk.notation.symbols import quote

__all__ = [
    "read_lzss",
    "read_phrases",
    "read_triples",
    "write_lzss",
    "write_phrases",
    "write_triples",
]


def read_triples(text: str, *, blank_last_is_empty: bool) -> Listing[tuple[int, int, str]]:
    """Read LZ77's `(offset,length,symbol)`. The last token alone may have no symbol, `""`.

    A last `(3,2,)` never has one; `blank_last_is_empty` says whether `(3,2, )` has none either.
    """
    triples: Listing[tuple[int, int, str]] = Listing([], [])
    for token in scan_tokens(without_list_brackets(text), "(offset,length,symbol)"):
        offset = token.number("an offset")
        token.comma()
        length = token.number("a length")
        token.comma()
        symbol = token.symbol(blank_last_is_empty=blank_last_is_empty)
        _require_symbol_unless_last(token, symbol)
        triples.add((offset, length, symbol), token.span)
    return triples


def read_phrases(text: str) -> Listing[tuple[int, str]]:
    """Read LZ78's `(index,symbol)`. A last `(2,)`, `(2, )` or `(2)` has no symbol, `""`."""
    phrases: Listing[tuple[int, str]] = Listing([], [])
    for token in scan_tokens(without_list_brackets(text), "(index,symbol)"):
        index = token.number("an index")
        symbol = ""
        if not token.closes():
            token.comma()
            symbol = token.symbol(blank_last_is_empty=True)
        _require_symbol_unless_last(token, symbol)
        phrases.add((index, symbol), token.span)
    return phrases


def _require_symbol_unless_last(token: Token, symbol: str) -> None:
    if not symbol and not token.is_last():
        raise token.fault("has no symbol, which only the last token may lack")


def write_triples(tokens: Iterable[tuple[int, int, str]]) -> str:
    return " ".join(f"({offset},{length},{_field(symbol)})" for offset, length, symbol in tokens)


def write_phrases(tokens: Iterable[tuple[int, str]]) -> str:
    return " ".join(f"({index},{_field(symbol)})" for index, symbol in tokens)


@lru_cache(maxsize=4096)
def _field(symbol: str) -> str:
    return quote(symbol) if symbol else ""
