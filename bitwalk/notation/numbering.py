"""The numbering of a list, such as `1.`, `(a)`, `#1` or `Step 2:`, which is none of its items."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, dropwhile, islice, pairwise

from bitwalk.errors import InputError, Span, mention
from bitwalk.notation.numerals import starts_like_number

OPENERS = "([{<⟨\u2329\u3008‹«"
CLOSERS = ")]}>⟩\u232a\u3009›»"

MOST_MARKS = 200_000
"""With more, no numbering is looked for, and a reader meets the marks as they stand."""

_INDENT = r"^[ \t\xa0\u200b\ufeff]*+"
_MARK = (
    r"(?<![^\s\u200b\ufeff,;])(?:step )?(?P<open>(?P<bracket>[(\[])|#(?=[0-9]))?"
    r"(?P<label>(?P<digits>[0-9]{1,6}+)|[ivx]{2,5}+|[a-z])"
    r"(?P<close>(?(bracket)[)\]]|(?:\.?\)|(?(open)[.:]?|[.:])(?=\s))))"
)
# `1. 2. 3.` is how NumPy prints whole numbers, and `#4 #1` how some courses print codes.
_NO_ITEM = r"[-+]?\w{1,39}+\.(?![0-9])|#[0-9]"
_FOLLOWING = rf"(?=[^\S\n]*+(?P<ends_line>\n\s*+|\Z)?(?P<item>(?!{_NO_ITEM})[^\s(,;]{{1,40}})?)"
_FLAGS = re.IGNORECASE | re.MULTILINE
_OPENING_MARK = re.compile(_INDENT + _MARK, _FLAGS)
_NUMBERING = re.compile(rf"(?P<indent>{_INDENT})?(?P<typed>{_MARK}){_FOLLOWING}", _FLAGS)
_BRACKET = re.compile(f"[{re.escape(OPENERS + CLOSERS)}]")
_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = {"x" * (n // 10) + _UNITS[n % 10]: n for n in range(1, 30)}

_Mark = re.Match[str]
"""What may be the number of an item. A long list has too many to make an object for each."""


def find_numbering(
    text: str, noun: str, may_open: Callable[[str], bool] = lambda _: False
) -> list[Span]:
    """Where it stands, in a list of such items as `noun` names.

    A lone `1.` could be an item, unless the word after it `may_open` a list, as "insert" does.
    """
    marks = list(islice(_marks(text), MOST_MARKS + 1)) if _OPENING_MARK.search(text) else []
    if len(marks) > MOST_MARKS:
        return []
    styles = list(map(_style, marks))
    for style in dict.fromkeys(compress(styles, map(_opens_line, marks))):
        alike = compress(marks, map(style.__eq__, styles))
        run = list(dropwhile(lambda mark: not _opens_line(mark), alike))
        if found := _numbering_among(run, noun, may_open):
            return [mark.span("typed") for mark in found]
    return []


def _style(mark: _Mark) -> str:
    return f"{mark['open'] or ''}{'1' if mark['digits'] else 'a'}{mark['close']}"


def _opens_line(mark: _Mark) -> bool:
    return mark["indent"] is not None


def _numbering_among(marks: list[_Mark], noun: str, may_open: Callable[[str], bool]) -> list[_Mark]:
    # A paste may have run the items together, so a mark need not open its line.
    if marks[0]["item"] and _counts(with_items := [mark for mark in marks if mark["item"]]):
        return with_items
    heads = [mark for mark in marks if _opens_line(mark) and mark["ends_line"] is None]
    if _counts(heads):
        return heads
    heads = [mark for mark in heads if mark["item"] and _could_number(mark, len(heads))]
    if doubt := next((mark for mark in heads if _could_be_item(mark, may_open)), None):
        raise InputError(
            f"{mention(doubt['typed'])} could number an item or be the {noun} "
            f"{mention(doubt['label'])}; leave it out, or write the {noun} bare.",
            span=doubt.span("typed"),
        )
    return heads


def _marks(text: str) -> Iterator[_Mark]:
    """Those outside all brackets: the `1)` of `(5, 1)` is none."""
    marks = _NUMBERING.finditer(text)
    return _outside_brackets(marks, text) if any(map(text.count, OPENERS)) else marks


def _outside_brackets(marks: Iterable[_Mark], text: str) -> Iterator[_Mark]:
    depth = done = 0
    for mark in marks:
        for bracket in _BRACKET.findall(text, done, mark.start()):
            depth += 1 if bracket in OPENERS else -1
        if depth > 0:
            depth -= not mark["bracket"] and mark["close"].endswith(")")
        else:
            yield mark
        done = mark.end()


def _counts(marks: Sequence[_Mark]) -> bool:
    """Whether they go 1, 2, 3 or a, b, c or i, ii, iii; or 1, 1, 1, as Markdown allows."""
    if len(marks) < 2:
        return False
    labels = [mark["label"].lower() for mark in marks]
    if marks[0]["digits"]:
        return set(labels) == {"1"} or counts_up(map(int, labels))
    if all(label in _ROMAN for label in labels):
        return counts_up(_ROMAN[label] for label in labels)
    return all(len(label) == 1 for label in labels) and counts_up(map(ord, labels))


def counts_up(numbers: Iterable[int]) -> bool:
    return all(after == before + 1 for before, after in pairwise(numbers))


def _could_number(mark: _Mark, count: int) -> bool:
    """Of a mark that is in no count. `[5] insert 3` opens with a list of one key."""
    if mark["bracket"] == "(" and (count > 1 or mark["label"] in ("1", "a")):
        return True
    return not mark["bracket"] or (not mark["digits"] and starts_like_number(mark["item"]))


def _could_be_item(mark: _Mark, may_open: Callable[[str], bool]) -> bool:
    """`3)` can't, nor can `#1`, a letter among numbers, or the `1.` of `1. insert 5`."""
    if mark["open"] == "#":
        return bool(mark["label"] != "1")
    if not mark["bracket"] and mark["close"] != ".":
        return False
    if not mark["digits"] and starts_like_number(mark["item"]):
        return False
    return not (mark["label"] in ("1", "a") and may_open(mark["item"]))
