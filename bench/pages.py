"""Timing the player in a real browser, with the browser's own clock."""

from collections.abc import Iterator
from contextlib import contextmanager
from statistics import median
from urllib.parse import quote

from playwright.sync_api import Page, sync_playwright

from bench.figures import Figure
from tests.support import chromium
from tests.support.pages import last_step, opened
from tests.support.server import Server

JUMP = """async (step) => {
  const arrived = new Promise((resolve) => {
    new MutationObserver((_, watcher) => {
      if (document.body.dataset.step !== String(step)) return;
      watcher.disconnect();
      resolve();
    }).observe(document.body, { attributeFilter: ["data-step"] });
  });
  const start = performance.now();
  scrubber.value = step;
  scrubber.dispatchEvent(new Event("input"));
  await arrived;
  stage.getBoundingClientRect();
  return performance.now() - start;
}"""


@contextmanager
def browsing() -> Iterator[tuple[Server, Page]]:
    with (
        Server() as server,
        sync_playwright() as playwright,
        chromium.launch(playwright) as browser,
    ):
        page = browser.new_page(base_url=server.url, viewport={"width": 1280, "height": 720})
        page.set_default_timeout(300_000)
        yield server, page


def open_text(page: Page, algorithm: str, text: str) -> None:
    page.goto("about:blank")
    opened(page, f"/{algorithm}#input={quote(text)}")


def jumps(page: Page, name: str) -> tuple[Figure, float]:
    """The slowest of 20 steps to jump to, and the median jump in milliseconds.

    Each step is visited twice, with a reload between. The quicker visit stands for the step.
    """
    visits = [_jump_times(page)]
    page.reload()
    page.wait_for_selector("body[data-last-step]")
    visits.append(_jump_times(page))
    every = visits[0] + visits[1]
    beside = f"median {median(every):.0f} ms, slowest visit {max(every):.0f} ms"
    return Figure(name, max(map(min, *visits)), "ms", 100, beside), median(every)


def _jump_times(page: Page, count: int = 20) -> list[float]:
    """Milliseconds from moving the scrubber to the step's picture, for steps all over the run."""
    last = last_step(page)
    times = []
    for index in range(1, count + 1):
        page.wait_for_timeout(500)
        # Steps of 7 twentieths, round and round, so that no jump lands near the one before.
        times.append(page.evaluate(JUMP, last * (index * 7 % count + 1) // count))
    return times
