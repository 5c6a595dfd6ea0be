"""Checking a list of LZW's codes, and the table that it may have been made with."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from bitwalk.codecs.lzw.events import CodeSend, DictionaryAdd, TableReset
from bitwalk.errors import InputError
from bitwalk.notation.numbers import read_code_list
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.lzw.encoder import Encoder
from bitwalk.walks.lzw.jobs import Encoding
from bitwalk.walks.lzw.notation import RADIX, read_codes, read_inline
from bitwalk.walks.lzw.options import LzwOptions
from bitwalk.walks.practice.marking import Change, Marker, Mistake, Readings, list_mistake
from bitwalk.walks.practice.questions import first_difference
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import in_one_font

LONGEST_ALPHABET = 64
"""Of those that are guessed from an answer."""


def _entry(walk: Encoder, now: Moment, code: int) -> str | None:
    """The string that a code stands for at this step."""
    added = now.since(now.when(TableReset), DictionaryAdd)
    index = code - walk.rules.first_entry
    return added[index].entry if 0 <= index < len(added) else walk.rules.letters.get(code)


def against(walk: Encoder, now: Moment, code: int) -> str:
    """Why `code` is not the one that is sent at this step."""
    send, say = now.seen(CodeSend)[-1], walk.spell.chip
    entry, w = _entry(walk, now, code), walk.text[send.start : send.end]
    if entry is None:
        return f"Code {walk.code(code)} is not in the table yet."
    if w.startswith(entry):
        return f"{say(entry)} is in the table, but so is the longer {say(w[: len(entry) + 1])}."
    return f"Code {walk.code(code)} stands for {say(entry)}, but that is not what comes next."


class LzwMarker(Marker):
    field = "codes"
    notation = ("base", "letters", "alphabet", "first")
    of_bits = ("width", "pack")
    overrides = {"letters": "alphabet"}
    phrases = {
        "first": "codes start at {}",
        "max_bits": "a code has at most {} bits",
        "letters": "the alphabet is {}",
        "letters=": "the table doesn't start from your own alphabet",
        "alphabet=bytes": "the table starts with all 256 bytes",
        "alphabet=ascii": "the table starts with the 128 ASCII characters",
        "alphabet=input": "the table starts with the input's own symbols",
        "control=none": "there are no control codes",
        "control=stop": "there is a stop code",
        "control=clear": "a code is kept for clear",
        "control=clear-stop": "there are clear and stop codes",
        "width=fixed": "codes have a fixed width",
        "width=grow": "codes grow with the table",
        "width=grow-early": "codes grow one entry early",
        "full=freeze": "a full table is frozen",
        "full=reset": "a full table is reset",
        "pack=msb": "bytes fill high bit first",
        "pack=lsb": "bytes fill low bit first",
        "base=dec": "codes are in decimal",
        "base=hex": "codes are in hex",
        "base=bin": "codes are in binary",
    }

    def read(self, answer: str, job: Encoding) -> object:
        """Any symbol may stand for its code in quotes, and one of the text's without them."""
        with suppress(InputError):
            return read_code_list(answer, RADIX[job.options.base], _codes_of(job)).items
        return read_codes(answer, job.options.base, _codes_of(job, used=True)).items

    def readings(self, answer: str, job: Encoding) -> Readings:
        """In `12<256>`, the digits may be a code or two symbols."""
        inline = read_inline(answer, _codes_of(job, used=True))
        return super().readings(answer, job) | ({"inline": inline.items} if inline else {})

    def is_right(self, readings: Readings, job: Any, result: Result) -> bool:
        return super().is_right(readings, job, result | {"inline": result["codes"]})

    def guesses(self, answer: str, job: Encoding, result: Result) -> Iterator[Change]:
        readings = self.readings(answer, job)
        yield from ({"first": first} for first in (0, 1))
        yield {"letters": ""}
        if "bits" in readings or "codes" not in readings:
            yield from ({"max_bits": bits} for bits in (*range(2, 13), 16))
        elif readings["codes"]:
            yield {"max_bits": max(max(readings["codes"]).bit_length(), 1)}

    def bears_out(
        self, readings: Readings, before: LzwOptions, job: Encoding, result: Result
    ) -> bool:
        if readings.get("codes") != result["codes"]:
            return True
        rules, after = job.rules, job.options
        entries = {code for code in result["codes"] if code >= rules.first_entry}
        is_one_slip = after.full == "freeze" and _chances_lost(job) == 1
        if after.max_bits < before.max_bits and (not entries or is_one_slip):
            return False
        if after.letters in ("", before.letters) or set(after.letters) == set(job.text):
            return True
        # Only the entries show how long an alphabet is, and a to z needs no showing.
        is_long_enough = len(entries) != 1 or len(after.letters) in (26, 27)
        return is_long_enough and _is_natural(after.letters, job.text)

    def last_resorts(self, readings: Readings, job: Encoding, result: Result) -> Iterator[Change]:
        """The alphabet that the codes imply, if they cut the text as LZW does."""
        given, rules = readings.get("codes", []), job.rules
        if job.options.of_words:
            return
        pairs = list(zip(given, result["codes"], strict=False))
        places = {ours: rules.letters[code] for ours, code in pairs if code in rules.letters}
        shifts = {
            ours - (code - rules.first_entry) for ours, code in pairs if code >= rules.first_entry
        }
        if not places or len(shifts) > 1:
            return
        first = min(*places, 1)
        end = min(shifts, default=max(places) + 1)
        letters = ""
        for code in range(first, min(end, 512)):
            # A symbol that the text doesn't use can only be guessed at.
            spare = (chr(point) for point in range(ord(letters[-1:] or '"') + 1, 0x2000))
            letters += places.get(code) or next(
                (s for s in spare if s not in letters + job.text), ""
            )
        yield {"letters": letters, "first": first}

    def diagnose(self, given: list[int], walk: Encoder, result: Result) -> Mistake:
        codes, why = result["codes"], ""
        at, sends = first_difference(given, codes), walk.log.steps(CodeSend)
        if at == len(given) == len(codes) - 1 and walk.rules.stop is None:
            why = "When the input ends, w is still waiting and must be sent."
        elif given == _a_step_late(walk):
            why = (
                "Each entry was added a step late: "
                "the encoder can use one as soon as it has made it."
            )
        elif at < min(len(given), len(codes)) and codes[at] not in walk.rules.controls:
            why = in_one_font(against(walk, walk.log.at(sends[at]), given[at]))
        written = [list(map(walk.rules.write, each)) for each in (given, codes)]
        return list_mistake("code", written[0], written[1], walk, CodeSend, why)


def _codes_of(job: Encoding, *, used: bool = False) -> dict[str, int]:
    text = set(job.text)
    letters = job.rules.letters.items()
    return job.values.named({s: code for code, s in letters if not used or s in text})


def _is_natural(letters: str, text: str) -> bool:
    """Whether the text's letters, and its digits, stand as far apart as they usually do."""
    used = [symbol for symbol in set(text) if symbol.isalnum()]
    shifts = {(s.isdigit(), s.isupper(), ord(s) - letters.index(s)) for s in used}
    return len(letters) <= LONGEST_ALPHABET and len(shifts) == len({each[:2] for each in shifts})


def _chances_lost(job: Encoding) -> int:
    """How often a string comes again that a frozen table had no room for."""
    table, refused = set(job.rules.alphabet), set[str]()
    room, count, w = job.rules.last + 1 - job.rules.first_entry, 0, ""
    for c in job.text:
        if w + c not in table:
            count += w + c in refused
            (table if room > 0 else refused).add(w + c)
            room, w = room - 1, ""
        w += c
    return count


def _a_step_late(walk: Encoder) -> list[int]:
    """What comes of using an entry only once the code after it has been sent."""
    table = {symbol: code for code, symbol in walk.rules.letters.items()}
    codes: list[int] = []
    w = waiting = ""
    for c in walk.text:
        if w + c not in table:
            codes.append(table[w])
            table.setdefault(waiting, walk.rules.first_entry + len(codes) - 2)
            w, waiting = "", w + c
        w += c
    return [*codes, table[w]] if w else codes
