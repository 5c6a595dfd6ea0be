"""Sentences. A value in one is set off as a chip, which the page shows in the diagrams' font."""

import re

# Drawn text never holds control characters, so these can't be confused with a user's symbols.
OPEN, CLOSE = "\x02", "\x03"

_STANDS_OUT = re.compile(r"[−\d.,%/]*\d%?|\(.*,.*\)")


def chip(value: object) -> str:
    """Set off a number, or text that has been through `visible`."""
    return f"{OPEN}{value}{CLOSE}"


def parts(sentence: str) -> list[str]:
    """Prose and chips in turn, starting with prose."""
    return re.split(f"[{OPEN}{CLOSE}]", sentence)


def spoken(sentence: str) -> str:
    """The sentence as plain text."""
    return "".join(parts(sentence))


def in_one_font(sentence: str) -> str:
    """The same, with quotation marks round each chip that is no number or token."""
    return "".join(
        f"“{piece}”" if index % 2 and not _STANDS_OUT.fullmatch(piece) else piece
        for index, piece in enumerate(parts(sentence))
    )


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def ordinal(number: int) -> str:
    endings = {} if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}
    return f"{number:,}{endings.get(number % 10, 'th')}"


def times(count: int) -> str:
    return {1: "once", 2: "twice"}.get(count, f"{count:,} times")


def listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
