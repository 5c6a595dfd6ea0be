"""Finished traces, and the examples of every topic as test parameters."""

import pytest

from bitwalk.catalogue import ALGORITHMS
from bitwalk.topics import topic
from bitwalk.trace import Run, Tracer

EXAMPLES = [
    pytest.param(name, example, id=example.id)
    for name in ALGORITHMS
    for example in topic(name).examples
]


def traced(algorithm, source, mode="encode", **options):
    tracer = Tracer(Run.read(algorithm, source, mode, options))
    tracer.finish()
    return tracer


def modes_of(algorithm, mode):
    """An encoder's input can be walked in both mode too."""
    return [mode, "both"] if mode == "encode" and ALGORITHMS[algorithm].decoder else [mode]
