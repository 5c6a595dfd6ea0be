"""What Bitwalk raises when the fault is in what it was given, and how it speaks of that."""

import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

Span = tuple[int, int]
"""Where something stands in typed text: code points from start up to end."""

MENTION_LENGTH = 20
_SPOKEN = {
    "": "nothing",
    " ": "a space",
    "\n": "a line break",
    "\r\n": "a line break",
    "\r": "a carriage return",
    "\t": "a tab",
    "\xa0": "a no-break space",
}
_SHORT_ESCAPES = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}

# Unicode counts these fillers as printable, but they leave no ink.
_INKLESS = "\u115f\u1160\u2800\u3164\uffa0"


@dataclass(frozen=True)
class Fix:
    """A change of options that would make refused input work, for the page to offer.

    An empty value puts an option back to its default.
    """

    label: str
    options: Mapping[str, str] = field(default_factory=dict)


class InputError(ValueError):
    """Bad input. The message is one sentence that names the cause and the place.

    `span` points into the input or, if `option` is set, into that option's text.
    """

    def __init__(
        self,
        message: str,
        *,
        span: Span | None = None,
        option: str | None = None,
        fix: Fix | None = None,
    ) -> None:
        super().__init__(message)
        self.span = span
        self.option = option
        self.fix = fix

    def __reduce__(self) -> tuple[object, ...]:
        """So that it can pass between processes, whatever its subclass's arguments are."""
        return type(self).__new__, (type(self), *self.args), vars(self)


class TooLargeError(InputError):
    """Input that is well formed but past one of Bitwalk's limits."""


class BusyError(InputError):
    """Nothing is wrong with the input, but the server has too much to do just now."""


class MissingFileError(InputError):
    """A run names a file by a `hash` that the server doesn't have."""

    def __init__(self, hash: str) -> None:
        super().__init__("The server doesn't have this file: if you have it, drop it on the page.")
        self.hash = hash


class StreamError(InputError):
    """A fault that a codec met at item `index` of its input: a symbol, token or bit.

    A codec never sees the typed text, so whoever read that text turns `index` into a span.
    """

    def __init__(self, message: str, index: int, *, fix: Fix | None = None) -> None:
        super().__init__(message, fix=fix)
        self.index = index


@contextmanager
def blaming(option: str) -> Iterator[None]:
    """Put any InputError raised inside down to the text of `option`."""
    try:
        yield
    except InputError as error:
        error.option = option
        raise


def mention(text: str) -> str:
    """Someone's text as it stands in an error's sentence: short, visible and on one line."""
    if text in _SPOKEN:
        return _SPOKEN[text]
    length = MENTION_LENGTH
    while len(shown := escape_invisible(text[:length])) > MENTION_LENGTH + 4:
        length -= 1
    return f"“{shown}…”" if length < len(text) else f"“{shown}”"


def escape_invisible(text: str) -> str:
    """Write as an escape each character that a reader could not see."""
    shown = []
    has_base = False
    for char in text:
        visible = char.isprintable() and char not in _INKLESS
        # An accent with no letter before it would land on the opening quote.
        if unicodedata.category(char).startswith("M") and not has_base:
            visible = False
        shown.append(char if visible else _escape(char))
        has_base = visible and char != " "
    return "".join(shown)


def _escape(char: str) -> str:
    point = ord(char)
    if point < 0x100:
        return _SHORT_ESCAPES.get(char, f"\\x{point:02x}")
    # In the short form, two surrogates side by side would read back as one character.
    if point > 0xFFFF or unicodedata.category(char) == "Cs":
        return f"\\U{point:08x}"
    return f"\\u{point:04x}"
