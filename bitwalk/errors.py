"""What Bitwalk raises when the fault is in what it was given."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

Span = tuple[int, int]
"""Where something stands in typed text: code points from start up to end."""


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


class TooLargeError(InputError):
    """Input that is well formed but past one of Bitwalk's limits."""


class BusyError(InputError):
    """Nothing is wrong with the input, but the server has too much to do just now."""


class MissingFileError(InputError):
    """A run names a file by a `hash` that the server doesn't have."""

    def __init__(self, hash: str) -> None:
        super().__init__("The server doesn't have this file any more: drop it on the page again.")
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
