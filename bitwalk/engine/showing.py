"""What a room shows: a step, or a question about the next one, drawn once for each screen.

A follower scales the nearest of those, so a class costs the same drawings however large it is.
"""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple, cast

from bitwalk.drawing.scene import Layout
from bitwalk.engine import wire
from bitwalk.engine.cache import Cache
from bitwalk.engine.practice.quiz import Quiz
from bitwalk.engine.requests import Message, as_message, level_from
from bitwalk.engine.run import Run
from bitwalk.engine.stepping import named_step
from bitwalk.engine.tracer import Tracer
from bitwalk.errors import InputError, TooLargeError
from bitwalk.walks.jobs.options import as_word
from bitwalk.walks.practice.questions import Question
from bitwalk.walks.views.log import Level
from bitwalk.walks.views.words import parts

MOST_INLINE = 4_000
MOST_OPTIONS = 30_000
MOST_GROUPS = 8


class Poll(NamedTuple):
    """A question about `step`. Its `id` tells it from an earlier asking of the same."""

    id: str
    step: int
    revealed: bool


def show(cache: Cache, message: Message) -> wire.Wire:
    """The `run`, the `poll` and the `views` for some `screens`, of a step or a poll's votes."""
    (tracer, step), poll = named_step(cache, message), None
    if message.get("poll"):
        asked = as_message(message["poll"])
        poll = Poll(poll_id(message), tracer.step(asked.get("step")), bool(asked.get("revealed")))
    run = _described(tracer.run, str(message.get("filename") or ""))
    level, votes = level_from(message.get("level")), cast("list[str]", message["votes"])
    screens = cast("list[str]", message["screens"])
    layouts = {name: each for name, each in wire.ahead(tracer).items() if name in screens}
    views = cache.perform(lambda: _views(tracer, layouts, step, level, poll, votes))
    return {
        "run": run,
        "poll": poll._asdict() if poll else None,
        "views": {name: {**view, "run": run} for name, view in views.items()},
    }


def poll_id(message: Message) -> str:
    return str(as_message(message["poll"]).get("id"))[:40] if message.get("poll") else ""


def source(cache: Cache, message: Message) -> wire.Wire:
    """What the file holds that a room names as its run's input."""
    text = cache.known(message.get("run")).run.input
    return {"data": text if isinstance(text, bytes) else text.encode()}


def _described(run: Run, filename: str) -> wire.Wire:
    """The run as a page has it. It goes with every step, so a long text is named like a file."""
    options = {name: as_word(value) for name, value in run.options.changed().items()}
    if sum(map(len, options.values())) > MOST_OPTIONS:
        raise TooLargeError(f"A room can share up to {MOST_OPTIONS:,} characters of options.")
    source = {"input": run.input}
    if isinstance(run.input, bytes) or len(run.input) > MOST_INLINE:
        source = {
            "input": "",
            "file": run.key,
            "filename": filename[:80] or "The lecturer's text",
        }
    source |= {"experiment": run.experiment} if run.experiment else {}
    return {"algorithm": run.algorithm.name, "mode": run.mode, "options": options, **source}


def _views(
    tracer: Tracer,
    layouts: dict[str, Layout],
    step: int,
    level: Level,
    poll: Poll | None,
    votes: list[str],
) -> dict[str, wire.Wire]:
    """By layout. Until a poll is revealed, nothing of its answer or its votes is in them."""
    shared: wire.Wire = {
        "outline": wire.outline(tracer, turned=False),
        "poll": poll._asdict() if poll else None,
    }
    if poll and not poll.revealed:
        quiz = Quiz(tracer)
        posed = {name: quiz.posed(poll.step, layout) for name, layout in layouts.items()}
        return {
            name: {**shared, "frame": each.pop("frame"), "question": each}
            for name, each in posed.items()
        }
    walk = tracer.walk
    if poll:
        quiz = Quiz(tracer)
        question = quiz.question(poll.step)
        walk, step, level = quiz.walk, question.until, "lines"
        shared |= {
            "said": question.judge(question.answer).said,
            "tally": _tally(question, votes),
        }
    return {
        name: {**shared, "frame": wire.frame(walk, step, layout, level)}
        for name, layout in layouts.items()
    }


def _tally(question: Question, votes: Iterable[str]) -> list[wire.Wire]:
    """The commonest answers. Those that are written differently but mean the same count as one.

    One that shows a known misconception comes with its `why`.
    """
    counts, right, whys = Counter[str](), set(), {}
    for answer, count in Counter(votes).items():
        with suppress(InputError):
            verdict, said, _, why = question.judge(answer)
            counts[said] += count
            right |= {said} if verdict != "wrong" else set()
            whys[said] = {"why": parts(why)} if why else {}
    rows = counts.most_common(MOST_GROUPS)
    if others := counts.total() - sum(count for _, count in rows):
        rows.append(("others", others))
    return [
        {"said": said[:24], "count": count, "right": said in right, **whys.get(said, {})}
        for said, count in rows
    ]
