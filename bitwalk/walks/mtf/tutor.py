"""Move-to-front: give the place or the symbol, keeping the list in mind."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import Any

from bitwalk.codecs.mtf import PlaceReceive, PlaceSend
from bitwalk.drawing.shapes import Role
from bitwalk.notation.numbers import read_code_list
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.mtf.walk import MOST_SHOWN, MtfWalk
from bitwalk.walks.practice.given import Given
from bitwalk.walks.practice.marking import Change, Marker, Mistake, list_mistake
from bitwalk.walks.practice.questions import (
    ALWAYS,
    EASY,
    HARDER,
    Judgement,
    Question,
    first_difference,
    string_question,
    whole_number,
)
from bitwalk.walks.practice.setting import Setter, in_runs
from bitwalk.walks.practice.tutor import Tutor
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip

AHEAD = 3


def _slip(walk: MtfWalk, at: int, said: int) -> str:
    place = walk.every[at]
    if said == walk.job.alphabet.index(place.symbol) + walk.first:
        return "That is its place in the alphabet, but the list has changed since then."
    if said == walk.first:
        return "Its place is sent first, and only then is it moved."
    if said == place.place + 1 - walk.first:
        return f"Places are counted from {walk.first} here."
    if at and said == walk.order(at - 1).index(place.symbol) + walk.first:
        return "That was its place before the last move, which pushed it back."
    return ""


def ask_place(walk: MtfWalk, now: Moment) -> Question | None:
    """Of the symbol after next, since the picture numbers the next one's place."""
    at = len(walk.places(now))
    if (
        at >= len(walk.every)
        or max(each.place for each in walk.every[at - 1 : at + 1]) >= MOST_SHOWN
    ):
        return None
    before, place = walk.every[at - 1], walk.every[at]

    def judge(typed: str) -> Judgement:
        said = whole_number(typed, "a place in the list")
        if said == place.place + walk.first:
            return Judgement("right", str(said))
        return Judgement(
            "wrong", str(said), f"It will not be at {chip(said)}.", _slip(walk, at, said)
        )

    names = walk.spell.chip(before.symbol), walk.spell.chip(place.symbol)
    return Question(
        now.step - 1,
        "First {} is sent and moved. What is then sent for {}?".format(*names),
        walk.code(place),
        "A move pushes back only the symbols that it passes.",
        judge,
        typed="a number",
        given=Given({f"in:{at}": Role.CURSOR}),
        asked=ALWAYS if place.place else EASY,
        until=walk.every.step(at),
    )


def ask_symbols(walk: MtfWalk, now: Moment) -> Question | None:
    at = len(walk.places(now)) - 1
    places = walk.every[at : at + AHEAD]
    if max(place.place for place in places) >= MOST_SHOWN:
        return None
    unmoved = "".join(walk.order(at)[place.place] for place in places)
    return string_question(
        now.step - 1,
        f"The next codes are {' '.join(map(walk.code, places))}. What do they give?",
        "".join(place.symbol for place in places),
        "After each symbol, move it to the front before you count again.",
        walk.spell,
        given=Given(),
        asked=ALWAYS if len(places) < AHEAD or not at else HARDER,
        why=lambda said: "The list changes after every symbol." * (said == unmoved),
        until=walk.every.step(at + len(places) - 1),
    )


class MtfMarker(Marker):
    field = "codes"
    overrides = {"letters": "alphabet"}
    phrases = {
        "first": "places count from {}",
        "alphabet=bytes": "the list starts with all 256 bytes",
        "alphabet=ascii": "the list starts with ASCII",
        "alphabet=input": "the list starts with the input's own symbols",
        "letters": "the list starts as {}",
    }

    def read(self, answer: str, job: Any) -> object:
        return read_code_list(answer).items

    def guesses(self, answer: str, job: Any, result: Result) -> Iterator[Change]:
        yield from ({"letters": each} for each in (ascii_lowercase, ascii_lowercase.upper()))

    def diagnose(self, given: Sequence[int], walk: MtfWalk, result: Result) -> Mistake:
        codes = result["codes"]
        at = first_difference(given, codes)
        why = _slip(walk, at, given[at]) if at < min(len(given), len(codes)) else ""
        return list_mistake("code", [*map(str, given)], [*map(str, codes)], walk, PlaceSend, why)


TUTOR = Tutor(
    {PlaceSend: ask_place},
    {PlaceReceive: ask_symbols},
    MtfMarker(),
    Setter(
        in_runs,
        14,
        lambda options: options.letters[:5] or "abcde",
        "Give each symbol's place, and the list after it.",
        "output",
        answer=lambda result: result.get("text") or result["encoded"],
        needs_letters=True,
    ),
)
