"""Making any text visible, and measuring it without a font at hand."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

ADVANCE = 0.602
"""The width of a column of DejaVu Sans Mono, as a share of the font size."""

SMALL = 14
"""The smallest font size: anything less is lost on a projector. A phone shows it as 12 px."""

TINY = 9
"""In a file, which can be enlarged, a code point shrinks as far as this rather than lose digits."""

STAND_INS = {" ": "␣", "\n": "↵", "\t": "⇥", "\x7f": "^?"}

_lacks_font: ContextVar[Callable[[str], bool] | None] = ContextVar("lacks_font", default=None)


@contextmanager
def spelling_out(lacks_font: Callable[[str], bool]) -> Iterator[None]:
    """Meanwhile, and on this thread only, such symbols are made visible as their code points."""
    token = _lacks_font.set(lacks_font)
    try:
        yield
    finally:
        _lacks_font.reset(token)


def width_of(symbol: str) -> int:
    """In columns. wcwidth is slow to load in a browser, so the usual symbols go without it."""
    is_usual = symbol < "\u0590" or "\u2000" <= symbol < "\u2600"
    is_ink = unicodedata.category(symbol)[0] in "LNPS"
    if is_usual and is_ink and unicodedata.east_asian_width(symbol) != "W":
        return 1
    from wcwidth import wcwidth

    return wcwidth(symbol)


def spelled_out(symbol: str) -> str:
    return f"‹{ord(symbol):04X}›"


@lru_cache(maxsize=8192)
def stand_in(symbol: str, *, of_bytes: bool = False) -> str:
    """One character as it is drawn. The result is printable, and so is valid in XML."""
    point, category = ord(symbol), unicodedata.category(symbol)
    if symbol in STAND_INS:
        return STAND_INS[symbol]
    if point < 0x20:
        return f"^{chr(point + 0x40)}"
    if of_bytes and point > 0x7F:
        return f"‹{point:02X}›"
    if category[0] == "M" and "VARIATION" not in unicodedata.name(symbol, ""):
        return f"◌{symbol}"
    # A character newer than Python's tables is unassigned here, but wcwidth knows the wide ones.
    if category == "Cn" and width_of(symbol) == 2:
        return symbol
    if category[0] in "CZ" or width_of(symbol) < 1:
        return f"‹{point:02X}›"
    return symbol


def visible(text: str, most: int = 40, *, of_bytes: bool = False) -> str:
    """`text` with stand-ins for what can't be seen, cut to `most` columns."""
    if len(text) > 2 * most:
        text = text[:most] + text[-most:]
    if text.isascii() and text.isalnum():
        return elide(text, most)
    stand_ins = [stand_in(symbol, of_bytes=of_bytes) for symbol in text]
    if lacks_font := _lacks_font.get():
        stand_ins = [
            spelled_out(symbol) if symbol in drawn and lacks_font(symbol) else drawn
            for symbol, drawn in zip(text, stand_ins, strict=True)
        ]
    shown = "".join(stand_ins)
    if len(text) == 1 and shown.startswith("‹") and len(shown) > 1:
        return shown[1:-1]  # Alone in a cell, hex digits can't be taken for letters.
    return elide(shown, most)


def columns(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_columns_of, text))


@lru_cache(maxsize=8192)
def _columns_of(symbol: str) -> int:
    return max(width_of(symbol), 0)


def text_width(text: str, size: float) -> float:
    return columns(text) * ADVANCE * size


def columns_in(width: float, size: float) -> int:
    return max(int(width / (ADVANCE * size) + 1e-6), 0)


def elide(text: str, most: int) -> str:
    """Cut the middle out if need be: a string's two ends are what the algorithms look at."""
    if columns(text) <= most:
        return text
    # The halves of two code points would read as a third.
    units = re.findall("‹[0-9A-F]+›|.", text) if _lacks_font.get() else text
    keep = min(len(units), most) - 1
    while keep > 0:
        short = "".join([*units[: (keep + 1) // 2], "…", *units[len(units) - keep // 2 :]])
        if columns(short) <= most:
            return short
        keep -= 1
    return "…" if most > 0 else ""


def fit(text: str, width: float, size: float) -> tuple[str, float]:
    """The text and font size to use in `width`: smaller type first, and cut only at the last."""
    if text_width(text, size) <= width:
        return text, size
    least = TINY if _lacks_font.get() and re.fullmatch("[0-9A-F]{4,6}", text) else SMALL
    size = max(least, int(width / text_width(text, 1))) if columns(text) else size
    return elide(text, columns_in(width, size)), size
