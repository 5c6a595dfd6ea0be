"""Finished traces, and the examples of every topic as test parameters."""

import pytest

import bitwalk
from bitwalk.engine import tracer
from bitwalk.engine.practice.check import check
from bitwalk.engine.run import Run
from bitwalk.walks.catalogue import ALGORITHMS
from bitwalk.walks.topic import topic

EXAMPLES = [
    pytest.param(name, example, id=f"{name}-{example.id}")
    for name in ALGORITHMS
    for example in topic(name).examples
]
WALKS = [(name, mode) for name, algorithm in ALGORITHMS.items() for mode in algorithm.modes]
TUTORED = [name for name, algorithm in ALGORITHMS.items() if algorithm.tutor]

FORTY_SYMBOLS = "she sells sea shells by the sea shore ok"
FORTY_NUMBERS = " ".join(str(1 + number**3 % 29) for number in range(40))
FORTY_OPERATIONS = " ".join(str(number * 37 % 101) for number in range(1, 39)) + " extract extract"


def two_runs(algorithm, mode):
    """The first example and 40 symbols, with their options. A decoder gets their output."""
    example = topic(algorithm).examples[0]
    forty = {"heap": FORTY_OPERATIONS, "integers": FORTY_NUMBERS}.get(algorithm, FORTY_SYMBOLS)
    runs = {"example": (example.input, example.options), "forty": (forty, {})}
    if mode != "decode":
        return runs
    sent = {name: result_of(algorithm, text, **options) for name, (text, options) in runs.items()}
    return {name: (each["encoded"], each["decode_options"]) for name, each in sent.items()}


def traced(algorithm, source, mode="encode", **options):
    return tracer.traced(Run.read(algorithm, source, mode, options))


def modes_of(algorithm, mode):
    """An encoder's input can be walked in both mode too."""
    return [mode, "both"] if mode == "encode" and ALGORITHMS[algorithm].decoder else [mode]


def result_of(algorithm, source, mode="encode", **options):
    return bitwalk.run(algorithm, source, mode, **options).result


def checked(algorithm, source, answer, mode="encode", **options):
    return check(Run.read(algorithm, source, mode, options), answer)


def note_on(algorithm, source, mode="encode", **options):
    return Run.read(algorithm, source, mode, options).job().note


def refusal(algorithm, source, mode="encode", **options):
    """The error that a run raises."""
    with pytest.raises(bitwalk.InputError) as raised:
        bitwalk.run(algorithm, source, mode, **options)
    return raised.value
