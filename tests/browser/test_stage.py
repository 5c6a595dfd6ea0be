"""Whole walks, pressed through on real screens and measured as the browser has laid them out."""

from itertools import product
from pathlib import Path
from urllib.parse import urlencode

import pytest

from tests.support.effort import EFFORT
from tests.support.pages import PHONE, PROJECTOR, SIDEWAYS, SMALL_PHONE, last_step, opened, step_of
from tests.support.runs import WALKS, two_runs

PRESS_THROUGH = (Path(__file__).parent / "press_through.js").read_text("utf-8")
DETAILS = ("overview", "lines") if EFFORT > 1 else ("overview",)
WAYS = [
    *product((PHONE, SMALL_PHONE, PROJECTOR), ("example", "forty"), DETAILS),
    *[(SIDEWAYS, "example", "overview")] * (EFFORT > 1),
]


def flaws(page, algorithm, mode, run, detail):
    text, options = run
    opened(page, f"/{algorithm}?{urlencode(dict(options, input=text, mode=mode, detail=detail))}")
    page.evaluate(f"() => {{ {PRESS_THROUGH} }}")
    least_text = 14 if page.viewport_size["width"] == PROJECTOR[0] else 12
    found = page.evaluate("(least) => pressThrough(least)", least_text)
    assert found or step_of(page) == last_step(page) > 0
    return found


@pytest.mark.parametrize(("algorithm", "mode"), WALKS)
def test_every_step_is_one_clear_screen(page, algorithm, mode):
    """Every line on every screen takes a quarter of an hour, so that needs more effort."""
    runs = two_runs(algorithm, mode)
    for size, name, detail in WAYS:
        page.set_viewport_size({"width": size[0], "height": size[1]})
        assert flaws(page, algorithm, mode, runs[name], detail) == [], (size, name, detail)
