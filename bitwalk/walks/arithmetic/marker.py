"""Checking arithmetic coding: the bits, the last interval, or a number inside it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

from bitwalk.codecs.arithmetic.exact import Narrow, PointSend
from bitwalk.codecs.arithmetic.integer import MIDDLE, Shift
from bitwalk.errors import InputError, mention
from bitwalk.notation.bits import read_bits
from bitwalk.notation.rounded import Rounded, read_rounded
from bitwalk.walks.arithmetic.coder import Coder
from bitwalk.walks.arithmetic.exact import ExactWalk
from bitwalk.walks.arithmetic.jobs import NUMBER, Encoding
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.practice.marking import Change, Marker, Mistake, Readings, bits_mistake
from bitwalk.walks.views.words import ordinal, spoken

_END = r"([0-9./]{1,200}+)"
_INTERVAL = re.compile(rf"[\[(]?\s*+{_END}\s*+(?:[,;–-]|to|\s)?\s*+{_END}\s*+[\])\[]?")
_BINARY = re.compile(r"0?\.([01]++)₂?")

PRECISIONS = 6, 7, 8, 10, 12, 16, 32


class ArithmeticMarker(Marker):
    """An interval goes by the result's `low`, and a number by its `tag`."""

    phrases = {
        "order=given": "the slices go up in the table's order",
        "order=sorted": "the slices go up in sorted order",
        "order=reversed": "the first symbol has the top slice",
        "point=midpoint": "the midpoint is sent, cut short",
        "point=shortest": "the shortest number inside is sent",
        "point=inside": "the shortest bits that stay inside are sent",
        "finish=two": "it finishes with two bits",
        "finish=low": "it finishes with all of low",
        "precision=exact": "the fractions are exact",
        "precision": "it is done in integers of {} bits",
    }

    def read(self, answer: str, job: Any) -> object:
        forms = "the bits, the last interval, as in [0.429, 0.444), or a number in it"
        wanted = "the bits, since it is done in integers" if job.precision else forms
        raise InputError(f"Give {wanted}, not {mention(answer)}.")

    def readings(self, answer: str, job: Any) -> Readings:
        found: Readings = {}
        typed = answer.strip()
        with suppress(InputError):
            found["bits"] = read_bits(binary[1] if (binary := _BINARY.fullmatch(typed)) else answer)
        with suppress(InputError):
            if NUMBER.fullmatch(typed):
                found["tag"] = read_rounded(typed, "The answer")
            elif ends := _INTERVAL.fullmatch(typed):
                found["low"] = [read_rounded(end, "An end") for end in ends.groups()]
        return found

    def guesses(self, answer: str, job: Encoding, result: Result) -> Iterator[Change]:
        if not answer.strip(" \t\r\n01"):
            yield from ({"precision": bits} for bits in PRECISIONS)

    def is_moot(self, change: Change, job: Encoding) -> bool:
        return ("point" if job.precision else "finish") in change

    def bears_out(self, readings: Readings, before: Any, job: Encoding, result: Result) -> bool:
        """Among all the precisions, one can be found for nearly any last few bits."""
        return (
            not job.precision
            or before.precision == job.options.precision
            or len(result["bits"]) >= 8
        )

    def is_right(self, readings: Readings, job: Encoding, result: Result) -> bool:
        if readings.get("bits") == result["bits"]:
            return True
        if "low" not in result or readings.keys().isdisjoint(("tag", "low")):
            return False
        low, high = job.interval
        if "tag" in readings:
            return bool(readings["tag"].value == (low + high) / 2)
        return _matches(readings["low"], low, high)

    def is_as_good(self, readings: Readings, job: Encoding, result: Result) -> str:
        if "tag" not in readings or "tag" not in result:
            return ""
        low, high = job.interval
        is_inside = low <= readings["tag"].value < high
        return "any number in the last interval will do" if is_inside else ""

    def mistake(self, readings: Readings, walk: Any, result: Result) -> Mistake:
        if not isinstance(walk, ExactWalk):
            return _in_integers(readings["bits"], walk, result["bits"])
        if "low" in readings and "bits" not in readings:
            return _of_interval(readings["low"], walk)
        bits = readings.get("bits", "")
        point = Fraction(int(bits or "0", 2), 1 << len(bits))
        if not bits and "tag" in readings:
            point = readings["tag"].value
        if astray := _leaves(point, point, walk):
            return astray
        step, message = bits_mistake(bits, walk, result["bits"])
        said = f"It names a point inside the interval, but not by this rule. {message}"
        return Mistake(walk.log.end.when(PointSend) or step, said)


def _matches(ends: list[Rounded], low: Fraction, high: Fraction) -> bool:
    return ends[0].stands_for(low, high - low) and ends[1].stands_for(high, high - low)


def _leaves(low: Fraction, high: Fraction, walk: ExactWalk) -> Mistake | None:
    """The first symbol whose slice doesn't hold all of an interval, or a point."""
    narrows = walk.log.end.seen(Narrow)
    for at, narrow in enumerate(narrows):
        if not (narrow.low <= low < narrow.high and high <= narrow.high):
            ends = " to ".join(walk.ends(at + 1))
            symbol = mention(walk.spell(narrow.symbol))
            said = (
                f"The {ordinal(at + 1)} symbol, {symbol}, leaves {ends}, and this is not in there."
            )
            return Mistake(narrows.step(at), spoken(said))
    return None


def _of_interval(ends: list[Rounded], walk: ExactWalk) -> Mistake:
    narrows = walk.log.end.seen(Narrow)
    for at, narrow in enumerate(narrows[:-1], 1):
        if _matches(ends, narrow.low, narrow.high):
            said = f"That is the interval after symbol {at:,}, but there are {len(narrows):,}."
            return Mistake(narrows.step(at), said)
    low, high = walk.ends(len(narrows))
    last = Mistake(walk.log.end.when(Narrow), f"The last interval is {low} to {high}.")
    return _leaves(ends[0].value, ends[1].value, walk) or last


def _in_integers(given: str, walk: Coder, bits: str) -> Mistake:
    step, message = bits_mistake(given, walk, bits)
    event = walk.log.events[step]
    if any(shift.half == MIDDLE for shift in walk.log.at(step).seen(Shift)[-3:]) or (
        isinstance(event, Shift) and len(event.bits) > 1
    ):
        message += " Each pending bit follows the next bit that is sent, and is its opposite."
    return Mistake(step, message)
