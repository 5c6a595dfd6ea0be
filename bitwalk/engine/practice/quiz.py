"""A run's questions. Each goes by the number of a step, as a rule the one that answers it."""

from collections.abc import Iterator
from copy import copy
from itertools import islice

from bitwalk.drawing.scene import Layout
from bitwalk.engine import wire
from bitwalk.engine.practice.posing import posed_frame
from bitwalk.engine.tracer import Tracer
from bitwalk.errors import InputError
from bitwalk.walks.practice.questions import DIFFICULTIES, Asker, Question
from bitwalk.walks.views.log import Kind

MOST_QUESTIONS = 40
MOST_PASSED = 2_000
"""Steps that are looked at, for a run in which few make a question."""


class Quiz:
    def __init__(self, tracer: Tracer) -> None:
        tutor, mode = tracer.run.algorithm.tutor, tracer.run.mode
        if tutor is None:
            raise InputError(f"{tracer.run.algorithm.title} has no questions.")
        if mode == "both":
            raise InputError("Questions are asked in Encode or in Decode, not in Both.")
        if tracer.experiment:
            raise InputError("Questions are about the algorithm's own way: undo the experiment.")
        self.walk = copy(tracer.walk)
        self.walk.quizzing = True
        self.askers: dict[Kind, Asker] = dict(
            tutor.decoding if mode == "decode" else tutor.encoding
        )

    def steps(self, after: int, difficulty: int = 0) -> list[int]:
        """The questions to ask from the step `after` on. If the rest of the run has none of this
        difficulty, they are of the nearest that it has.
        """
        for nearest in sorted(DIFFICULTIES, key=lambda other: abs(other - difficulty)):
            if found := list(islice(self._in_turn(after, nearest), MOST_QUESTIONS)):
                return found
        return []

    def _in_turn(self, seen: int, difficulty: int) -> Iterator[int]:
        """None is asked on a step before the last answer, which might have told its own."""
        step: int | None = seen - 1
        for _ in range(MOST_PASSED):
            step = self.walk.log.neighbour(max(step or 0, seen - 1), self.askers, 1)
            if step is None:
                return
            question = self.ask(step)
            if question and question.at >= seen and difficulty in question.asked:
                seen = question.until
                yield step

    def ask(self, step: int) -> Question | None:
        now = self.walk.log.at(step)
        asker = self.askers.get(type(now.event))
        if question := asker(self.walk, now) if asker else None:
            question.until = question.until or step
        return question

    def question(self, step: int) -> Question:
        if not (question := self.ask(step)):
            raise InputError(f"There is no question about step {step:,}.")
        return question

    def posed(self, step: int, layout: Layout) -> wire.Wire:
        """The question for the page, with a frame that doesn't give the answer away."""
        question = self.question(step)
        return {
            "frame": posed_frame(self.walk, question, layout),
            "typed": question.typed,
            "choices": [choice._asdict() for choice in question.choices],
            "picks": question.picks,
        }
