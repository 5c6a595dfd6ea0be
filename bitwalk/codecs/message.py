"""The uncompressed side of a job: the symbols that go in, and the text that comes out."""

from dataclasses import dataclass

from bitwalk.codecs.events import Json
from bitwalk.errors import InputError, Span
from bitwalk.notation.files import read_text

Source = str | bytes
"""Typed text, or the contents of a file."""


@dataclass(frozen=True)
class Message:
    """Symbols to encode."""

    symbols: str
    of_bytes: bool
    typed: str | None = None
    note: str = ""

    def span(self, index: int) -> Span | None:
        """Where symbol `index` stands in the typed text."""
        if self.typed is None:
            return None
        if self.of_bytes:
            index = len(self.typed.encode()[:index].decode(errors="ignore"))
        return index, index + 1


def read_message(source: Source, *, of_bytes: bool) -> Message:
    if isinstance(source, str):
        return Message(as_symbols(source, of_bytes=of_bytes), of_bytes, typed=source)
    if not of_bytes and (found := read_text(source)):
        text, note = found
        return Message(text, of_bytes=False, note=note)
    note = "" if of_bytes else "The file is not text, so its bytes are the symbols."
    return Message(source.decode("latin-1"), of_bytes=True, note=note)


def as_symbols(text: str, *, of_bytes: bool) -> str:
    """`text` itself, or its UTF-8 bytes, each as the code point of the same number."""
    return text.encode().decode("latin-1") if of_bytes else text


def as_text(source: Source) -> str:
    """Input that is written in some notation, whether typed or saved in a file."""
    if isinstance(source, str):
        return source
    if found := read_text(source):
        return found[0]
    raise InputError("This file is not text, so there is nothing in it to read as this input.")


def decoded(symbols: str, *, of_bytes: bool) -> dict[str, Json]:
    """What every decode result has: `text`, and `bytes` too where the output isn't text."""
    if not of_bytes:
        return {"text": symbols}
    try:
        data = symbols.encode("latin-1")
    except UnicodeEncodeError as error:
        raise InputError(
            f"Symbol {error.start + 1:,} of the output is not a byte, though symbols is bytes."
        ) from None
    try:
        return {"text": data.decode()}
    except UnicodeDecodeError:
        return {"text": symbols, "bytes": data.hex()}
