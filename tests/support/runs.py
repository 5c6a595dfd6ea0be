"""Finished traces, and the examples of every topic as test parameters."""

import pytest

import bitwalk
from bitwalk.catalogue import ALGORITHMS
from bitwalk.topics import topic
from bitwalk.trace import Run, tracer

EXAMPLES = [
    pytest.param(name, example, id=example.id)
    for name in ALGORITHMS
    for example in topic(name).examples
]


def traced(algorithm, source, mode="encode", **options):
    return tracer.traced(Run.read(algorithm, source, mode, options))


def modes_of(algorithm, mode):
    """An encoder's input can be walked in both mode too."""
    return [mode, "both"] if mode == "encode" and ALGORITHMS[algorithm].decoder else [mode]


def result_of(algorithm, source, mode="encode", **options):
    return bitwalk.run(algorithm, source, mode, **options).result


def refusal(algorithm, source, mode="encode", **options):
    """The error that a run raises."""
    with pytest.raises(bitwalk.InputError) as raised:
        bitwalk.run(algorithm, source, mode, **options)
    return raised.value
