from collections.abc import Iterator

import pytest
from playwright.sync_api import Browser, Error, Page, sync_playwright

from tests.support import chromium
from tests.support.server import Server


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with sync_playwright() as playwright, chromium.launch(playwright) as launched:
        yield launched


@pytest.fixture
def page(browser: Browser, server: Server) -> Iterator[Page]:
    """A projector-sized page with no history. An uncaught error in any tab fails the test."""
    errors: list[Error] = []
    viewport = {"width": 1280, "height": 720}
    with browser.new_context(base_url=server.url, viewport=viewport) as context:
        context.on("weberror", lambda event: errors.append(event.error))
        yield context.new_page()
    if errors:
        stacks = "\n".join(error.stack or error.message for error in errors)
        pytest.fail(f"The page raised an uncaught error:\n{stacks}", pytrace=False)
