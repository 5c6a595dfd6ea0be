"""What a step lights when there is room for everything, it also lights on a screen."""

from itertools import product

import pytest

from bitwalk.drawing.scene import NARROW, WHOLE, WIDE, Layout
from bitwalk.drawing.shapes import Box, Label
from bitwalk.walks.views.frame import frame
from tests.support.effort import EFFORT
from tests.support.pictures import presses
from tests.support.runs import WALKS, traced, two_runs

SCREENS = (NARROW, WIDE, *[Layout("narrow", 440, 520), Layout("wide", 890, 560)] * (EFFORT > 1))
"""With effort, also the very stages that a 390 × 664 phone and a projector have."""

WAYS = [
    way
    for way in product(("example", "forty"), ("overview", "lines"))
    if EFFORT > 1 or way != ("forty", "lines")
]


def lit(panel):
    """Boxes and bits. A heap's item is in its array or its tree. A row's end may cut a box."""
    return {
        (shape.key.removeprefix("array-").rstrip("+"), shape.role)
        for shape in panel.drawing.shapes
        if isinstance(shape, Box) or (isinstance(shape, Label) and shape.boxed)
        if shape.role.active and (panel.acting or not panel.side)
    }


def out_of_sight(walk, level, screens=SCREENS):
    """Each step, screen and panel that lacks something lit, with the keys of what it lacks.

    A colour that a mark keeps to the end, like that of a match in a stream, is no step's own.
    """
    end = frame(walk, walk.log.last_step, WHOLE, level).scene
    lasting = {mark for panel in end.panels for mark in lit(panel) if mark[0].startswith("tile:")}
    for step in presses(walk, level):
        whole = {p.name: lit(p) - lasting for p in frame(walk, step, WHOLE, level).scene.panels}
        for layout in screens if any(whole.values()) else ():
            for panel in frame(walk, step, layout, level).scene.panels:
                if hidden := whole.get(panel.name, set()) - lit(panel):
                    yield step, layout.width, panel.name, sorted(key for key, _ in hidden)


@pytest.mark.parametrize(("run", "level"), WAYS)
@pytest.mark.parametrize(("algorithm", "mode"), WALKS)
def test_no_panel_hides_what_a_step_lights(algorithm, mode, run, level):
    text, options = two_runs(algorithm, mode)[run]
    hidden = list(out_of_sight(traced(algorithm, text, mode, **options).walk, level))
    assert hidden == [], (
        f"on {text!r}, each (step, width, panel, keys) is lit but out of sight: "
        "give the pane a higher rank or `insists`, move its focus there, or light less at once"
    )
