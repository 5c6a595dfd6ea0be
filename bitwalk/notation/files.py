"""A file's bytes as text, however they were saved."""

import codecs
import re
from collections import Counter

from bitwalk.notation.codepages import decode_legacy

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)

# Not among these: backspace, tab, line ends, form feed, escape and DOS's end of file.
_CONTROL = re.compile(r"[\x00-\x07\x0e-\x19\x1c-\x1f\x7f]")
_SAMPLE = 4096


def read_text(data: bytes) -> tuple[str, str] | None:
    """A file's text and a sentence on what was done to it (or ""), or None if it isn't text."""
    decoded = _decode(data)
    if decoded is None:
        return None
    text, changes = decoded
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        changes.append("its line ends were changed to \\n")
    return text, _note(changes)


def _decode(data: bytes) -> tuple[str, list[str]] | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            text = _text_in(encoding, data[len(mark) :])
            changes = [_read_as(encoding), "its byte-order mark was dropped"]
            return None if text is None else (text, changes)
    if (text := _text_in("UTF-8", data)) is not None:
        return text, []
    if b"\0" in data:
        return _decode_wide(data)
    if _text_in("latin-1", data) is None or (legacy := decode_legacy(data)) is None:
        return None
    text, code_page = legacy
    return text, [f"{_read_as(code_page)}, the likeliest code page"]


def _decode_wide(data: bytes) -> tuple[str, list[str]] | None:
    """UTF-16 or UTF-32 with no byte-order mark, which shows in its zero bytes."""
    for encoding in ("UTF-32-LE", "UTF-32-BE", "UTF-16-LE", "UTF-16-BE"):
        text = _text_in(encoding, data)
        if text is not None and _is_plainly_writing(text[:_SAMPLE]):
            return text, [_read_as(encoding)]
    return None


def _text_in(encoding: str, data: bytes) -> str | None:
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        return None
    # A stray control character does not make a file binary, but a NUL or one in 100 does.
    if "\0" in text or 100 * _CONTROL.subn("", text)[1] > len(text):
        return None
    return text


def _is_plainly_writing(text: str) -> bool:
    """Nearly any bytes decode as UTF-16, so ask for mostly ASCII, or words in one alphabet."""
    if len(text) < 2:
        return False
    if 2 * sum(char.isascii() for char in text) > len(text):
        return True
    blocks = Counter(ord(char) >> 8 for char in text if char.isalpha() or char.isascii())
    in_two_blocks = sum(count for _, count in blocks.most_common(2))
    return (" " in text or "\n" in text) and 10 * in_two_blocks >= 9 * len(text)


def _read_as(encoding: str) -> str:
    return "it was read as " + encoding.removesuffix("-LE").removesuffix("-BE")


def _note(changes: list[str]) -> str:
    if not changes:
        return ""
    *first, last = changes
    clauses = f"{', '.join(first)}, and {last}" if first else last
    if clauses.startswith("its"):
        return f"The file's{clauses.removeprefix('its')}."
    return f"The file{clauses.removeprefix('it')}."
