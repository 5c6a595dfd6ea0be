import pytest

import bitwalk
from bitwalk.drawing.scene import NARROW, WHOLE, WIDE
from bitwalk.engine import wire
from tests.support.effort import EFFORT
from tests.support.pictures import flaws_of_walk
from tests.support.runs import EXAMPLES, modes_of, traced

SAMPLE = 11 if EFFORT == 1 else 1


@pytest.mark.parametrize(("algorithm", "example"), [e for e in EXAMPLES if e.values[1].expect])
def test_an_example_gives_what_its_source_prints(algorithm, example):
    result = bitwalk.run(algorithm, example.input, example.mode, **example.options).result
    if "average" in result:
        result["average"] = round(result["average"], 2)
    assert {name: result[name] for name in example.expect} == example.expect


@pytest.mark.parametrize(("algorithm", "example"), EXAMPLES)
def test_no_step_of_an_example_has_overlaps_or_anything_outside_its_panel(algorithm, example):
    """Every step as the menu opens it, and a sample of the steps in other layouts and in Both."""
    for mode in modes_of(algorithm, example.mode):
        tracer = traced(algorithm, example.input, mode, **example.options)
        assert flaws_of_walk(tracer, [WIDE], every=1 if mode == example.mode else SAMPLE) == []
        assert flaws_of_walk(tracer, [NARROW, WHOLE], every=SAMPLE) == []
        for step in range(tracer.log.last_step + 1)[-4:]:
            assert wire.frame(tracer.walk, step, WIDE)["sentence"]


@pytest.mark.parametrize(("algorithm", "example"), EXAMPLES)
def test_the_line_that_a_step_names_is_in_its_pseudocode(algorithm, example):
    walk = traced(algorithm, example.input, example.mode, **example.options).walk
    for now in map(walk.log.at, range(walk.log.last_step + 1)):
        labels = ["", *(line.label for line in walk.pseudocode(now))]
        assert walk.line(now) in labels, f"no line has the label that {now.event.kind} names"
