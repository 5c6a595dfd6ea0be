"""Walking through tokens in brackets, one field at a time.

Splitting at commas and brackets would not do, because a symbol may be a comma or a bracket.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bitwalk.errors import InputError, Span, mention
from bitwalk.notation.listing import BLANK, Excerpt
from bitwalk.notation.quotes import ESCAPE, QUOTED, QUOTED_ONE, is_quoted
from bitwalk.notation.symbols import read_symbol

CLOSERS = {"(": ")", "[": "]", "<": ">", "{": "}", "⟨": "⟩", "〈": "〉", "\u2329": "\u232a"}
OPEN = f"[{re.escape(''.join(CLOSERS))}]"
CLOSE = f"[{re.escape(''.join(CLOSERS.values()))}]"
JOINER = rf"(?:{BLANK}|[,;])*+"

MAX_DIGITS = 18

MINUS = "[-−–]"
NOTHING = "[-–—−_]"
"""Some courses print a dash for the numbers of a token that has no match."""

WIDE_COMMAS = "\uff0c\uff1b\u3001"

END = r"(?:[<⟨\[](?i:eof|eos|end)[>⟩\]]|EOF)"
"""The signs for the end that can't be taken for a word."""

_NO_SYMBOL = re.compile(rf"(?i:eof|end|null|none|nil)|{END}")
# Between two tokens nothing can be a symbol, so the words and signs of a sentence may stand there.
_JOINER = re.compile(
    rf"(?:{BLANK}|[,;{WIDE_COMMAS}]|(?<!\A)(?:and\b|[→⇒…。]|->|\.\.\.|{END}\s*+\Z))*+"
)
_NUMBER = re.compile(rf"(?P<minus>{MINUS})?(?P<digits>[0-9]++)|{NOTHING}")
_COMMA = re.compile("[,;]")
_NUMBER_FIELD = re.compile(rf"(?:(?![,;]|{OPEN}|{CLOSE})[\s\S])*+")
_FAULTY_TOKEN = re.compile(rf"[\s\S](?:(?!{OPEN}|{CLOSE}).){{0,40}}{CLOSE}?")
_LIST_OF_TOKENS = re.compile(rf"{OPEN}\s*+(?:{OPEN}|{CLOSE}\Z)")


class Field(NamedTuple):
    """A number in a token. Its `name` is, say, "a length"."""

    name: str
    signed: bool = False


def _symbol_field(closer: str) -> re.Pattern[str]:
    """The last field with its bracket. Short readings come first: `(0,0,')(0,0,')` is two."""
    one = rf"{QUOTED_ONE}|{ESCAPE}|\S"
    coded = rf"[Cc]\((?P<coded>{one}| )\)"  # Sayood writes C(d) for "the codeword of d".
    word = rf"{END}|(?:(?!{OPEN}|{CLOSE})[^\s,;])++"
    end = re.escape(closer)
    return re.compile(
        rf"(?P<blank>\s*+)(?:{coded}|(?P<typed>{one})|(?={end})|(?P<long>{QUOTED}|{word}))\s*+{end}"
    )


_SYMBOL_FIELDS = {closer: _symbol_field(closer) for closer in CLOSERS.values()}


def is_no_symbol(typed: str, *, words: bool) -> bool:
    """A program prints its sign for the end in quotes, but so is a word that is spelled like it."""
    return _NO_SYMBOL.fullmatch(typed if words else read_symbol(typed)) is not None


def read_field(typed: str, *, signed: bool) -> int | None:
    """A token's number, if it is one. Only where it is `signed` may a minus say "back"."""
    number = _NUMBER.fullmatch(typed)
    if not number or len(number["digits"] or "") > MAX_DIGITS or (number["minus"] and not signed):
        return None
    return int(number["digits"] or 0)


def without_list_brackets(text: str) -> Excerpt:
    """The tokens of `[(0,0,a), (1,1,b)]`, or all of the text if it has no outer brackets."""
    whole = Excerpt(text).strip()
    if _LIST_OF_TOKENS.match(whole.text) and whole.text.endswith(CLOSERS[whole.text[0]]):
        return whole.inside().strip()
    return whole


def scan_tokens(source: Excerpt, shape: str) -> Iterator["Token"]:
    """Open each token in turn. The caller reads its fields before asking for the next."""
    position, place = _skip_joiner(source.text, 0), 1
    while position < len(source.text):
        token = Token(source, position, place, shape)
        yield token
        position, place = _skip_joiner(source.text, token.position), place + 1


def _skip_joiner(text: str, position: int) -> int:
    match = _JOINER.match(text, position)
    return match.end() if match else position


class Token:
    """A token that is being read. `shape` is what it should look like, for errors to show."""

    def __init__(self, source: Excerpt, start: int, place: int, shape: str) -> None:
        self.source = source
        self.start = start
        self.place = place
        self.shape = shape
        self.position = start + 1
        if source.text[start] not in CLOSERS:
            raise self.fault(f"does not start with a bracket, as in {shape}")
        self.closer = CLOSERS[source.text[start]]

    @property
    def span(self) -> Span:
        return self.source.start + self.start, self.source.start + self.position

    def is_last(self) -> bool:
        return _skip_joiner(self.source.text, self.position) == len(self.source.text)

    def number(self, name: str, *, signed: bool = False) -> int:
        """Read a field that holds a whole number; `name` is, say, "a length"."""
        field = self._take(_NUMBER_FIELD)
        typed = field[0].strip() if field else ""
        if not typed:
            raise self.fault(f"lacks {name}")
        if (number := read_field(typed, signed=signed)) is None:
            raise self.fault(f"has {name} that is {_what_else(typed)}")
        return number

    def numbers(self, fields: Sequence[Field]) -> tuple[int, ...]:
        found: list[int] = []
        for name, signed in fields:
            if found:
                self.comma()
            found.append(self.number(name, signed=signed))
        return tuple(found)

    def comma(self) -> None:
        if not self._take(_COMMA):
            raise self._misshapen()

    def close(self) -> None:
        if not self.closes():
            raise self._misshapen()

    def closes(self) -> bool:
        """Step over the closing bracket, if that is what comes next."""
        found = self.source.text.startswith(self.closer, self.position)
        if found:
            self.position += 1
        return found

    def symbol(self, *, blank_last_is_empty: bool, words: bool = False) -> str:
        """Read the last field and the closing bracket. No symbol is the empty string."""
        field = self._take(_SYMBOL_FIELDS[self.closer])
        if field is None:
            raise self._misshapen()
        if typed := field["coded"] or field["typed"] or field["long"]:
            return self._one_symbol(typed, words=words)
        if not field["blank"] or (blank_last_is_empty and self.is_last()):
            return ""
        if field["blank"].strip(" \xa0\u2009\u202f"):
            raise self.fault(
                r"could hold a space, a line break or a tab; write ' ', '\n' or '\t' to say which"
            )
        return " "

    def _one_symbol(self, typed: str, *, words: bool) -> str:
        if len(typed) > 1 and is_no_symbol(typed, words=words):
            return ""
        symbol = read_symbol(typed)
        if len(symbol) > 1 and not words:
            shown = mention(symbol if is_quoted(typed) else typed)
            raise self.fault(f"has {shown} where one symbol should be")
        return symbol

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.source.text, self.position)
        if match:
            self.position = match.end()
        return match

    def _misshapen(self) -> InputError:
        if not self._as_typed().text.endswith(self.closer):
            return self.fault(f"is not closed by {mention(self.closer)}")
        return self.fault(f"does not have the form {self.shape}")

    def fault(self, cause: str) -> InputError:
        typed = self._as_typed()
        return InputError(f"Token {self.place}, {mention(typed.text)}, {cause}.", span=typed.span)

    def _as_typed(self) -> Excerpt:
        """All of a faulty token, as far as one can tell where it ends."""
        likely = _FAULTY_TOKEN.match(self.source.text, self.start)
        end = max(self.position, likely.end() if likely else 0)
        return self.source.cut(self.start, end).strip()


def _what_else(field: str) -> str:
    if re.fullmatch(rf"{MINUS}?[0-9]{{{MAX_DIGITS + 1},}}+", field):
        return "too large"
    if re.fullmatch(rf"{MINUS}[0-9]++", field):
        return "negative"
    if re.fullmatch(r"[0-9]*+\.[0-9]++", field):
        return "not a whole number"
    return "not a number"
