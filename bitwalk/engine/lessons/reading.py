"""Reading a lesson: its template is filled in from real runs, which leaves Markdown and figures."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import ParamSpec

from jinja2 import Environment, StrictUndefined

from bitwalk.codecs.entropy import entropy_of
from bitwalk.engine.compare.examples import EXAMPLES
from bitwalk.engine.lessons import figures
from bitwalk.engine.lessons.figures import Live, Still
from bitwalk.engine.lessons.questions import Question, read_question
from bitwalk.engine.lessons.shelf import LessonError, sources
from bitwalk.engine.lessons.specimen import Specimen

P = ParamSpec("P")

Block = str | Live | Still | Question
"""A string is Markdown."""

WORDS_A_MINUTE = 200
MINUTES_A_FIGURE = 0.5

_HEAD = re.compile(r"\s*# (?P<title>.+)\n\n(?P<summary>(?:.+\n)+)")
_PLACE = re.compile(r"\0(\d+)\0")
"""Where a figure or a question stands. Markdown has no use for a null character."""


@dataclass(frozen=True)
class Lesson:
    title: str
    summary: str
    blocks: list[Block]

    @property
    def minutes(self) -> int:
        """To read it, and to spend a while on each live figure and question."""
        words = sum(len(block.split()) for block in self.blocks if isinstance(block, str))
        stops = sum(isinstance(block, Live | Question) for block in self.blocks)
        return round(words / WORDS_A_MINUTE + stops * MINUTES_A_FIGURE)


@cache
def lesson(name: str) -> Lesson:
    return read(sources()[name])


def read(source: str) -> Lesson:
    placed: list[Block] = []

    def placing(make: Callable[P, Block]) -> Callable[P, str]:
        def place(*arguments: P.args, **named: P.kwargs) -> str:
            placed.append(make(*arguments, **named))
            return f"\0{len(placed) - 1}\0"

        return place

    text = _TEMPLATES.from_string(source).render(
        steps=placing(figures.steps),
        experiment=placing(figures.experiment),
        still=placing(figures.still),
        question=placing(_question),
    )
    head = _HEAD.match(text)
    if not head:
        raise LessonError("A lesson starts with “# Its title”, and a paragraph that sums it up.")
    parts = enumerate(_PLACE.split(text[head.end() :]))
    blocks = [placed[int(part)] if index % 2 else part for index, part in parts if part.strip()]
    return Lesson(head["title"], " ".join(head["summary"].split()), blocks)


def _question(caller: Callable[[], str]) -> Question:
    """Jinja hands over the body of a `call` block under this name."""
    return read_question(caller())


def _holds(truth: object, claim: str) -> str:
    """For words such as “larger”, which depend on a run as much as a number does."""
    if not truth:
        raise LessonError(f"It is no longer true that {claim}.")
    return ""


def _entropy(text: str) -> float:
    return entropy_of(Counter(text))


def _code(value: object) -> str:
    """As a Markdown code span, whatever backticks it has."""
    text = str(value)
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if text.strip() else f"{fence}{text}{fence}"


_TEMPLATES = Environment(undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True)
_TEMPLATES.globals.update(
    run=Specimen, holds=_holds, entropy=_entropy, sample=lambda name: EXAMPLES[name].text()
)
_TEMPLATES.filters.update(code=_code, commas="{:,}".format)
