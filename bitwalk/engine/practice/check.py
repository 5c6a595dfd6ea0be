"""Checking an answer: right, right under other conventions, or wrong from some step on."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal

from bitwalk.engine.practice.search import Search
from bitwalk.engine.run import Run, checked_source
from bitwalk.engine.tracer import traced
from bitwalk.errors import InputError, TooLargeError, mention
from bitwalk.notation.typeset import first_typeset, untypeset
from bitwalk.walks.jobs.message import MOST_TYPED
from bitwalk.walks.jobs.options import Options, Value, as_word
from bitwalk.walks.practice.marking import Marker
from bitwalk.walks.practice.texts import TextMarker

FURTHER, MENDED = 3, 2
"""A wrong answer is put down to other conventions if they outlast these by so many items, or put
so many right."""

LONGEST_ANSWER, EACH_SYMBOL = 100_000, 64
"""Characters that any answer may have, and how many more for each symbol of the problem."""

PHRASES = {
    "symbols=bytes": "the symbols are bytes",
    "symbols=chars": "the symbols are characters",
    "symbols=words": "each spaced value is one symbol",
}


@dataclass(frozen=True)
class Verdict:
    verdict: Literal["right", "other-convention", "wrong"]
    message: str
    options: Mapping[str, Value] | None = None
    step: int | None = None
    nearest: Mapping[str, Value] | None = None
    """For a wrong answer, other options that would explain it, or much more of it."""

    def as_json(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if value is not None}


def check(run: Run, answer: object) -> Verdict:
    if not isinstance(answer, str):
        raise InputError("The answer must be text.")
    verdict = _check(run, answer)
    if verdict.verdict == "wrong" and isinstance(run.input, str) and len(run.input) <= MOST_TYPED:
        with suppress(InputError):
            return _as_typed(run, run.input, answer) or verdict
    return verdict


def _as_typed(run: Run, text: str, answer: str) -> Verdict | None:
    """A paste from a PDF may have ligatures and the like, which look as if they were plain."""
    if (untypeset(text), untypeset(answer)) == (text, answer):
        return None
    verdict = _check(replace(run, input=untypeset(text)), untypeset(answer))
    if verdict.verdict == "wrong":
        return None
    if not (odd := first_typeset(text)):
        return verdict
    said = f"The input has the typeset character {mention(odd)} (U+{ord(odd):04X})."
    return Verdict(
        "wrong", f"{said} With plain ones, {verdict.message.replace('T', 't', 1)}", step=0
    )


def _check(run: Run, answer: str) -> Verdict:
    if run.mode == "both":
        run = replace(run, mode="encode")
    if len(answer) > LONGEST_ANSWER:
        _refuse_if_too_long(run, answer)
    marker = TextMarker() if run.mode == "decode" else _own_marker(run)
    search = Search(run, str(checked_source(answer)), marker)
    if search.is_right(search.own):
        return Verdict("right", "That is right.")
    if not answer.strip():
        raise InputError("There is no answer to check.")
    if options := search.find():
        phrases, changed = _difference(run, options)
        message = f"That is right if {phrases}.{_otherwise(search, options)}"
        return Verdict("other-convention", message, changed)
    _, job, readings, result = search.own
    if not search.nearest and (why := marker.is_as_good(readings, job, result)):
        return Verdict("right", f"That is right: {why}.")
    return _wrong(search)


def _otherwise(search: Search, options: Options) -> str:
    """Where a slip gives just what a convention does, only the student knows which it was."""
    run, marker, (_, _, readings, result) = search.run, search.marker, search.own
    given = readings.get(marker.field)
    if not _changed(run, options).keys() <= set(marker.like_slips) or given is None:
        return ""
    mistake = marker.mistake({marker.field: given}, traced(run).walk, result)
    return f" If your course has no such rule, it is a slip. {mistake.message}"


def _refuse_if_too_long(run: Run, answer: str) -> None:
    most = LONGEST_ANSWER + EACH_SYMBOL * max(len(run.input), run.job().size)
    if len(answer) > most:
        raise TooLargeError(
            f"An answer to this problem takes up to {most:,} characters, not {len(answer):,}."
        )


def _own_marker(run: Run) -> Marker:
    return run.algorithm.tutor.marker if run.algorithm.tutor else Marker()


def _wrong(search: Search) -> Verdict:
    run, marker, (_, job, readings, result) = search.run, search.marker, search.own
    readings = {field: each for field, each in readings.items() if field in (*result, "text")}
    if readings:
        step, message = marker.mistake(readings, traced(run).walk, result)
    elif search.nearest:
        step, message = 0, "That is not how an answer is written here."
    else:
        marker.read(search.answer, job)
        raise InputError(f"The answer {mention(search.answer)} is in no notation that fits here.")
    if search.nearest:
        phrases, changed = _difference(run, search.nearest)
        message += f" It would be right if {phrases}, but {search.doubt}."
        return Verdict("wrong", message, step=step, nearest=changed)
    if nearly := _nearly_right(search):
        return replace(nearly, step=step)
    if not search.is_complete:
        message += " The input is too long to try every other convention."
    return Verdict("wrong", message, step=step)


def _nearly_right(search: Search) -> Verdict | None:
    """An answer with both another convention and a slip, whose first item is not to blame."""
    options, _, readings, result = search.furthest
    count, field = search.agreement(search.furthest), search.marker.field
    if not count:
        return None
    given, expected = (each.get(field) or () for each in (search.own.readings, search.own.result))
    mended = sum(a != b for a, b in islice(zip(given, expected, strict=False), count))
    is_further = count >= search.agreement(search.own) + FURTHER or mended >= MENDED
    if not is_further or 2 * count < len(readings[field]):
        return None
    walk = traced(replace(search.run, options=options)).walk
    mistake = search.marker.mistake({field: readings[field]}, walk, result)
    phrases, changed = _difference(search.run, options)
    message = f"It starts right if {phrases}, but then it slips. {mistake.message}"
    return Verdict("wrong", message, nearest=changed)


def _changed(run: Run, options: Options) -> dict[str, Value]:
    return {
        name: getattr(options, name)
        for name in options.declared()
        if getattr(options, name) != getattr(run.options, name)
    }


def _difference(run: Run, options: Options) -> tuple[str, dict[str, Value]]:
    """How they differ from the run's own, in words and as the options to switch to."""
    changed = _changed(run, options)
    # That one option makes way for another goes without saying.
    silent = [name for name, other in _own_marker(run).overrides.items() if other in changed]
    said = {name: value for name, value in changed.items() if value or name not in silent}
    phrases = " and ".join(_phrase(run, name, value) for name, value in said.items())
    return phrases, {**options.changed(), **changed}


def _phrase(run: Run, name: str, value: Value) -> str:
    phrases, word = {**PHRASES, **_own_marker(run).phrases}, as_word(value)
    phrase = phrases.get(f"{name}={word}") or phrases.get(name) or f"{name} is {{}}"
    return phrase.format(mention(word) if run.options.declared()[name].kind == "text" else word)
