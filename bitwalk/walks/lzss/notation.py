"""LZSS tokens, which courses write in five ways.

flagged  `(0,a) (1,3,2)`, or `(1,a) (0,3,2)`, or `(0,a) (3,2)`
outside  `0'a' 1(3,2)`, with each flag before its token
nulled   `(0,0)a (3,2)` or `(0,0,a) (3,2)`, where a literal is a token of LZ77 with no match
listed   `A B (1,1)` or `["A", [1,1]]`, where spaces and commas only part the tokens
inline   `That(4,4)`, where everything outside a pair is a literal, spaces too
"""

import re
from collections.abc import Callable, Iterable

from bitwalk.errors import Fix, InputError, mention
from bitwalk.notation.brackets import (
    CLOSE,
    END,
    JOINER,
    MINUS,
    NOTHING,
    OPEN,
    Token,
    read_field,
    scan_tokens,
    without_list_brackets,
)
from bitwalk.notation.listing import Excerpt, Listing
from bitwalk.notation.pasted import END_MARK, ITS_LABEL, LINE_BREAKS, tidyings
from bitwalk.notation.quotes import QUOTED, QUOTES, is_quoted
from bitwalk.notation.respelling import SAMPLE, with_commas, with_plain_pairs, with_symbols_last
from bitwalk.notation.symbols import quote, read_symbol
from bitwalk.notation.tuples import (
    Reading,
    read_triples,
    shape_of,
    without_full_stop,
    without_label,
)
from bitwalk.walks.views.words import listed

LzssToken = str | tuple[int, int]

_INLINE_NOTE = "All outside the pairs is literals."

_PAIR_START = rf"{OPEN}\s*+{MINUS}?[0-9]++\s*+[,;]"
_INLINE_PAIR = re.compile(_PAIR_START)
_BITS = re.compile(r"[01\s]++")
_SURELY_FLAGGED = re.compile(
    rf"{OPEN}\s*+(?:0\s*+[,;](?!\s*+[0-9])|[0-9]\s*+[,;]\s*+{MINUS}?[0-9]++\s*+[,;])"
)
_FLAGGED_LITERAL = re.compile(rf"{OPEN}\s*+(?P<flag>[01])\s*+[,;](?!\s*+{MINUS}?[0-9])")
_FLAGGED_PAIR = re.compile(rf"{_PAIR_START}\s*+{MINUS}?[0-9]++\s*+[,;]")
_BARE_PAIR = re.compile(rf"(?!{OPEN}\s*+0){_PAIR_START}")
_FLAGGED_DIGITS = re.compile(rf"(?:{OPEN}\s*+0\s*+[,;]\s*+[0-9]\s*+{CLOSE}{JOINER})++")
_FLAG_FIRST = re.compile(rf"{OPEN}\s*+0\s*+[,;]")
_OUTSIDE = re.compile(
    rf"(?:0[ \t,:]*+(?P<literal>{QUOTED}|\w++(?![^\s,;])|\S)"
    rf"|1[ \t,:]*+(?:{OPEN}\s*+)?(?P<first>{MINUS}?[0-9]++)(?:\s*+[,;]\s*+|[ \t]++)"
    rf"(?P<second>{MINUS}?[0-9]++)(?:\s*+{CLOSE})?){JOINER}"
)
_TWO_TOKENS = re.compile(rf"{OPEN}\s*+[01]\s*+,.{{1,12}}?{CLOSE}\W{{0,9}}?{OPEN}\s*+[0-9]++\s*+,")
_ZERO = rf"\s*+(?:0|{NOTHING})\s*+"
_NULL = re.compile(rf"{OPEN}{_ZERO}[,;]{_ZERO}(?:[,;]|{CLOSE}\s*+(?!{OPEN}\s*+[0-9])[^\s,;])")
_AFTER_PAIR = re.compile(rf"(?:[ ,.]|{NOTHING})?")
_ENDING = re.compile(rf"\s{END}\Z")
_QUOTED_LIST = re.compile(rf"\[\s*+[{QUOTES}]")
_LIST_ITEM = re.compile(
    rf"(?P<pair>{_PAIR_START}[^()\[\]<>]{{0,40}}?{CLOSE})"
    rf"|(?:{QUOTED})(?![^\s,])"
    r"|(?<!\S),(?!\S)|(?<=[^\s,] ) (?= \S)"  # A comma or a space with a space on each side.
    r"|[^\s,]++"
)


def read_lzss(text: str, how: Reading) -> Listing[LzssToken]:
    """Literals and `(offset, length)` pairs."""
    whole = Excerpt(text).strip()
    if _BITS.fullmatch(whole.text):
        raise InputError(
            "The input has only 0s and 1s, so it looks like bits; "
            "to mean literals, write them as (0,0) and (0,1).",
            span=whole.span,
        )
    plain = with_commas(text)
    if nulled := _read_nulled(plain, how):
        return nulled
    # Elsewhere than among flagged tokens, `(3 2)` could be literals.
    start = _bare(plain).text if plain != text else ""
    has_flags = _FLAGGED_LITERAL.match(start) or _SURELY_FLAGGED.search(start)
    return _read_as_spelled(plain if has_flags and _TWO_TOKENS.match(start) else text, how)


def _bare(text: str) -> Excerpt:
    """Where literals have brackets, a label or a closing full stop can't be made of them."""
    return without_list_brackets(without_full_stop(without_label(text)))


def _read_as_spelled(text: str, how: Reading) -> Listing[LzssToken]:
    whole, bare = Excerpt(text).strip(), _bare(text)
    if _FLAGGED_LITERAL.match(bare.text):
        return _read_flagged(bare, how)
    tokens = without_list_brackets(text)
    is_json = tokens != whole and tokens.text.startswith("[")
    if _is_flagged(tokens.text, is_json=is_json) or (how.words and _FLAG_FIRST.match(tokens.text)):
        return _read_flagged(tokens, how)
    if outside := _read_outside(whole, how):
        return outside
    if tokens != whole or how.words:
        return _read_listed(tokens, how)
    if _is_bracketed_list(whole):
        return _read_listed(whole.inside(), how)
    if _INLINE_PAIR.search(whole.text):
        whole = Excerpt(_ENDING.sub("", whole.text), whole.start)
    return _read_listed(whole, how) if _is_listed(whole) else _read_inline(Excerpt(text), how)


def other_readings(text: str, note: str) -> list[Fix]:
    """For a label or the like, if the `note` of the text's reading says that it was literals."""
    if note != _INLINE_NOTE:
        return []
    if (plain := with_plain_pairs(text)) != text:
        return [Fix("Take all numbers in brackets as pairs", {"input": plain})]
    tidy = [each for each in tidyings(text) if LINE_BREAKS not in each.left_out][-1]
    is_list = bool(tidy.left_out) and " " in tidy.text and _is_listed(Excerpt(tidy.text))
    if not is_list and {ITS_LABEL, END_MARK}.isdisjoint(tidy.left_out):
        return []
    return [Fix(f"Leave out {listed(list(tidy.left_out))}", {"input": tidy.text})]


def write_lzss(tokens: Iterable[LzssToken], write: Callable[[str], str] = quote) -> str:
    """The flagged form, the only one in which nothing can be taken for something else."""
    return " ".join(
        f"(0,{write(token)})" if isinstance(token, str) else f"(1,{token[0]},{token[1]})"
        for token in tokens
    )


def _is_bracketed_list(whole: Excerpt) -> bool:
    """Whether the square brackets at the ends are those of a list, not a pair's or literals."""
    if not whole.text.startswith("[") or not whole.text.endswith("]"):
        return False
    if _INLINE_PAIR.match(whole.text):
        return False
    return _QUOTED_LIST.match(whole.text) is not None or _is_listed(whole.inside())


def _is_flagged(text: str, *, is_json: bool) -> bool:
    if _INLINE_PAIR.match(text) and _SURELY_FLAGGED.search(text):
        return True
    # (0,5) is the literal 5, except in a result's JSON, where every literal is a string.
    return not is_json and _FLAGGED_DIGITS.fullmatch(text) is not None


def _read_nulled(text: str, how: Reading) -> Listing[LzssToken] | None:
    """None unless some literal has a null pair. Alone, `(0,0)` is the flagged literal 0."""
    start = _bare(with_symbols_last(text[:SAMPLE], 2)).text
    if not (null := _NULL.search(start)):
        return None
    # Literal text may have the face (-,-), so dashes count only among other tokens.
    opens_line = start[null.start() - 1 : null.start()] in ("", "\n")
    is_sure = opens_line and "0" in null[0] and not _FLAGGED_LITERAL.match(start)
    try:
        triples = read_triples(text, how._replace(lone_pairs=True, blank_is_empty=False))
    except InputError:
        if is_sure:
            raise
        return None
    has_literal = any(symbol and not length for _, length, symbol in triples.items)
    if not has_literal or not (is_sure or triples.items[1:]):
        return None
    note = f"A pair of zeros marks a literal. {triples.note}".strip()
    tokens: Listing[LzssToken] = Listing([], [], note)
    for (offset, length, symbol), span in zip(triples.items, triples.spans, strict=True):
        typed = text[slice(*span)]
        if symbol and not (offset or length):
            tokens.add(symbol, span)
        elif _AFTER_PAIR.fullmatch(symbol) and set(typed).isdisjoint(QUOTES):
            tokens.add((offset, length), span)
        else:
            cause = "has both a match and a symbol, as in LZ77; in LZSS a token has only one"
            raise InputError(
                f"Token {len(tokens.items) + 1}, {mention(typed)}, {cause}.", span=span
            )
    return tokens


def _read_outside(source: Excerpt, how: Reading) -> Listing[LzssToken] | None:
    """None unless every token has its flag. Literals that are all 0s and 1s may be the flags."""
    tokens: Listing[LzssToken] = Listing([], [], "Each token follows its flag.")
    at, typed = 0, []
    while match := _OUTSIDE.match(source.text, at):
        literal = read_symbol(match["literal"] or "")
        if match["literal"] and len(literal) != 1 and not how.words:
            return None
        span = source.cut(at, match.end()).strip().span
        if not (token := literal or _outside_pair(match, how)):
            return None
        tokens.add(token, span)
        typed.append(match["literal"])
        at = match.end()
    literals = list(filter(None, typed))
    if at < len(source.text) or set(literals) <= {"0", "1"}:
        return None
    if any(map(is_quoted, literals)):
        return tokens
    if len(literals) == len(typed):
        return tokens if "\n" in source.text and " " in source.text else None
    if not any(map(str.isspace, source.text)):
        raise InputError(
            "The 0s and 1s could be flags or literals; put spaces between the tokens for flags, "
            "or write literals as (0,0) and (0,1).",
            span=source.span,
        )
    return tokens


def _outside_pair(match: re.Match[str], how: Reading) -> tuple[int, int] | None:
    typed = match["first"], match["second"]
    offset = read_field(typed[how.turned], signed=how.signed)
    length = read_field(typed[not how.turned], signed=False)
    return None if offset is None or length is None else (offset, length)


def _read_flagged(source: Excerpt, how: Reading) -> Listing[LzssToken]:
    """A first token that is plainly a literal shows which flag literals have."""
    first = _FLAGGED_LITERAL.match(source.text)
    literal = int(first["flag"]) if first else 0
    pairs_have_flags = literal or not first or _FLAGGED_PAIR.search(source.text)
    pair = shape_of(how.match_fields).replace("(", f"({1 - literal}," if pairs_have_flags else "(")
    has_bare_pair = not pairs_have_flags and _BARE_PAIR.search(source.text)
    note = "The pairs have no flags." if has_bare_pair else "The flag 1 marks a literal." * literal
    tokens: Listing[LzssToken] = Listing([], [], note)
    for token in scan_tokens(source, f"({literal},symbol) or {pair}"):
        if not pairs_have_flags and not _FLAG_FIRST.match(source.text, token.start):
            tokens.add(_read_pair(token, how), token.span)
            continue
        if (flag := token.number("a flag")) > 1:
            cause = f"neither {literal}, for a literal, nor {1 - literal}, for a pair"
            raise token.fault(f"has a flag that is {cause}")
        token.comma()
        if flag != literal:
            tokens.add(_read_pair(token, how), token.span)
        elif symbol := token.symbol(blank_last_is_empty=False, words=how.words):
            tokens.add(symbol, token.span)
        elif not (token.is_last() and re.search(END, source.text[token.start : token.position])):
            raise token.fault("is a literal with no symbol")
    return tokens


def _read_pair(token: Token, how: Reading) -> tuple[int, int]:
    numbers = token.numbers(how.match_fields)
    token.close()
    return numbers[how.turned], numbers[not how.turned]


def _is_listed(source: Excerpt) -> bool:
    """Whether every literal stands alone, with spaces or one comma between it and the next."""
    # A word on its own is text, though it may be the name of a symbol.
    if source.text.isalpha() or source.text.startswith(","):
        return False
    previous = None
    for item in _LIST_ITEM.finditer(source.text):
        if not item["pair"] and len(read_symbol(item[0])) != 1:
            return False
        if previous and not _are_parted(previous, item):
            return False
        previous = item
    return not source.text.endswith(",") or _has_parting_comma(source.text)


def _are_parted(first: re.Match[str], second: re.Match[str]) -> bool:
    gap = first.string[first.end() : second.start()]
    return gap.count(",") <= 1 if gap else bool(first["pair"] and second["pair"])


def _has_parting_comma(text: str) -> bool:
    """A list with commas may end in a spare one, but in `a,` the comma is a literal."""
    return "," in _LIST_ITEM.sub("", text[:-1])


def _read_listed(source: Excerpt, how: Reading) -> Listing[LzssToken]:
    tokens: Listing[LzssToken] = Listing([], [])
    for place, item in enumerate(_LIST_ITEM.finditer(source.text), start=1):
        typed = source.cut(*item.span())
        if item["pair"]:
            token = Token(typed, 0, place, shape_of(how.match_fields))
            tokens.add(_read_pair(token, how), typed.span)
        else:
            tokens.add(_read_literal(typed, place, how), typed.span)
    return tokens


def _read_literal(typed: Excerpt, place: int, how: Reading) -> str:
    symbol = read_symbol(typed.text)
    if typed.text in (",", " "):
        cause = f"could be a literal or only part two tokens; write '{symbol}' or leave it out"
    elif len(symbol) != 1 and not (symbol and how.words):
        cause = "is neither one symbol nor a pair such as (4,4)"
    else:
        return symbol
    raise InputError(f"Token {place}, {mention(typed.text)}, {cause}.", span=typed.span)


def _read_inline(source: Excerpt, how: Reading) -> Listing[LzssToken]:
    tokens: Listing[LzssToken] = Listing([], [], _INLINE_NOTE)
    position = 0
    while position < len(source.text):
        # Whatever starts like a pair must be one: a slip would otherwise pass as literals.
        if _INLINE_PAIR.match(source.text, position):
            token = Token(source, position, len(tokens.items) + 1, shape_of(how.match_fields))
            tokens.add(_read_pair(token, how), token.span)
            position = token.position
        else:
            tokens.add(source.text[position], (position, position + 1))
            position += 1
    return tokens
