"""Lempel-Ziv-Welch.

The encoder sends the code of the longest string in its table, and adds that string plus the next
symbol. The decoder learns that symbol only from the next code, so it is always one entry behind.
"""

from bitwalk.codecs.events import Detail, Steps, Write
from bitwalk.codecs.limits import MAX_DECODED, check_decoded
from bitwalk.codecs.lzw.channel import Receiver, Sender
from bitwalk.codecs.lzw.events import (
    CornerCase,
    DictionaryAdd,
    Extend,
    Lookup,
    Miss,
    Missing,
    Restart,
    TableFull,
    TableReset,
    WidthGrow,
)
from bitwalk.codecs.lzw.rules import NEVER, Rules
from bitwalk.errors import StreamError

EMPTY = -1
"""Stands for the code of the empty string, which every single symbol extends."""


def encode(text: str, rules: Rules, out: Sender, detail: Detail) -> Steps[None]:
    """`table[c][w]` is the code of the string whose code is w, followed by the symbol c."""

    def starting_table() -> dict[str, dict[int, int]]:
        return {symbol: {EMPTY: code} for code, symbol in rules.letters.items()}

    table, free = starting_table(), rules.first_entry
    traced, compared = bool(detail), detail is Detail.COMPARISONS
    yield from out.open()

    w, start = EMPTY, 0
    for at, c in enumerate(text):
        ending_in_c = table[c]
        if w in ending_in_c:
            w = ending_in_c[w]
            if traced:
                yield Extend(start, at + 1, w)
            continue

        if compared:
            yield Miss(start, at)
        out.send(w)
        if traced:
            yield out.sent(start, at, "send")
        if free <= rules.last:
            ending_in_c[w] = free
            if traced:
                yield DictionaryAdd(free, w, text[start : at + 1])
            free += 1
            if free >= out.grows_at:
                yield out.grow(free)
        elif rules.resets:
            yield from out.reset(at)
            table, free = starting_table(), rules.first_entry
        elif not out.frozen:
            yield out.freeze()
        w, start = table[c][EMPTY], at
        if traced:
            yield Restart(start, w)
    if text:
        out.send(w)
        yield out.sent(start, len(text), "flush")
    yield from out.close(free, len(text))


def decode(source: Receiver, rules: Rules, detail: Detail) -> Steps[tuple[str, list[int]]]:
    """The text, and the codes that arrived before they were defined."""
    output: list[str] = []
    corner_cases: list[int] = []
    written, last, traced = 0, rules.last, bool(detail)
    table, free, prev, prev_code = dict(rules.letters), rules.first_entry, "", EMPTY
    next_change = source.fit(rules, free)
    for code in source:
        if traced:
            yield source.received(code)
        if cur := table.get(code):
            if traced:
                yield Lookup(code, cur)
        elif prev and code == free <= last:
            cur = prev + prev[0]
            corner_cases.append(code)
            if traced:
                yield from (Missing(code), CornerCase(code, cur))
        elif code not in rules.controls:
            raise _undefined(code, source, free if prev else free - 1, rules)
        elif code == rules.stop and not source.close():
            break
        else:
            table, free, prev = dict(rules.letters), rules.first_entry, ""
            next_change = source.fit(rules, free)
            yield TableReset()
            continue

        if prev and free <= last:
            table[free] = prev + cur[0]
            if traced:
                yield DictionaryAdd(free, prev_code, table[free])
            free += 1
        output.append(cur)
        if traced:
            yield Write(written, cur)
        prev, prev_code = cur, code
        if (written := written + len(cur)) > MAX_DECODED:
            check_decoded(written)

        if free < next_change:
            continue
        if free <= last:
            next_change = source.fit(rules, free + 1)
            yield WidthGrow(source.width, 1 << (source.width - 1))
            continue
        next_change = NEVER
        yield TableFull()
        # With no clear code to say so, the decoder resets just when the encoder must have.
        if rules.resets and rules.clear is None:
            table, free, prev = dict(rules.letters), rules.first_entry, ""
            next_change = source.fit(rules, free)
            yield TableReset()
    return "".join(output), corner_cases


def _undefined(code: int, source: Receiver, highest: int, rules: Rules) -> StreamError:
    if not rules.letters:
        problem = "needs the alphabet that it was made with: give it as the option letters"
    elif code < rules.options.first:
        problem = f"is below the first code, {rules.write(rules.options.first)}"
    else:
        most = rules.write(min(highest, rules.last))
        problem = f"can't exist yet: the highest that could come here is {most}"
    return StreamError(f"Code {rules.write(code)}, {source.place}, {problem}.", source.count - 1)
