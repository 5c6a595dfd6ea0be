"""The published site, with no Bitwalk server and no other host."""

import gzip
import json
import re
from contextlib import suppress
from io import BytesIO
from urllib.parse import urlsplit
from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from bitwalk.engine.answers import answer
from bitwalk.engine.cache import Cache
from bitwalk.walks.catalogue import ALGORITHMS
from bitwalk.walks.topic import topic
from tests.browser.test_accessibility import violations
from tests.browser.test_exports import save
from tests.support.files import prose
from tests.support.pages import PHONE, at_step, drop, last_step, open_menu, opened, tape
from tests.support.runs import result_of, traced
from tests.support.site import build, serving

ASK = """async ([name, message]) => {
  const engine = Object.entries(window).find(([key]) => key.startsWith("bitwalk "))[1];
  const { data, ...reply } = await engine.ask(name, message, null);
  return JSON.stringify(data.length ? JSON.parse(new TextDecoder().decode(data)) : reply);
}"""


def saved(page, kind):
    return save(page, kind).path().read_bytes()


@pytest.fixture(scope="module")
def published(tmp_path_factory, testrun_uid):
    """It takes half a minute to make, so a second test process uses the first one's."""
    top = tmp_path_factory.getbasetemp().parent / f"site-{testrun_uid}"
    if not top.exists():
        build(own := tmp_path_factory.mktemp("site"))
        with suppress(OSError):
            own.rename(top)
    with serving(top) as both:
        yield both


@pytest.fixture
def site(published):
    return published[0]


@pytest.fixture
def page(visitor, site):
    """Any request to another host, or outside the site's folder, fails the test."""
    page, strays = visitor(service_workers="block"), []
    page.set_default_timeout(60_000)
    page.context.route(
        lambda url: not url.startswith((site, "blob:")),
        lambda route: (strays.append(route.request.url), route.abort()),
    )
    yield page
    assert strays == []


def test_each_walk_takes_a_new_input_and_its_first_example_is_as_the_server_has_it(page, site):
    opened(page, f"{site}/lzw?input=abab&step=last")
    at_step(page, traced("lzw", "abab").log.last_step)
    # Each walk's own page, in a frame, shares the Python that is already running.
    page.evaluate(
        "document.body.append(Object.assign(document.createElement('iframe'), "
        "{name: 'walk', width: 1200, height: 650, style: 'position: fixed; z-index: 99'}))"
    )
    frame, cache = page.frame("walk"), Cache()
    for name in ALGORITHMS:
        text = "7 3 9" if name in ("heap", "integers") else "né <b>"
        opened(frame, f"{site}/{name}/?input=1").fill("#input", text)
        last = traced(name, text).log.last_step
        expect(frame.locator("body")).to_have_attribute("data-last-step", str(last))
        example = topic(name).examples[0]
        run = {"algorithm": name, "input": example.input, "options": example.options}
        theirs = json.loads(answer(cache, "run", run)["data"])
        assert json.loads(page.evaluate(ASK, ["run", run])) == theirs
        key = answer(cache, "open", run)["run"]
        page.evaluate(ASK, ["open", run])
        steps = {"run": key, "count": 32, "level": "overview"}
        theirs = json.loads(json.dumps(answer(cache, "steps", steps)))
        assert json.loads(page.evaluate(ASK, ["steps", steps])) == theirs


def test_checking_practice_exports_and_a_dropped_file_need_no_server(page, site):
    opened(page, f"{site}/lzw?input=abababab&letters=ab&step=last")
    assert violations(page) == []
    assert not page.locator("#present").count()
    assert "0" in "".join(ElementTree.fromstring(saved(page, "SVG")).itertext())
    picture = Image.open(BytesIO(saved(page, "PNG")))
    assert (picture.format, len(picture.getcolors(1 << 20)) > 50) == ("PNG", True)
    assert b"digraph" in saved(page, "DOT source")
    assert b"\\begin{" in saved(page, "LaTeX")
    assert saved(page, "Excel workbook").startswith(b"PK")
    assert b"<script" in saved(page, "One HTML file")
    assert not page.locator('#export-kind [data-format="pdf"]').count()

    page.keyboard.press("Escape")
    open_menu(page, "practice")
    page.fill("#check-answer", "1 2 3 5 2")
    page.click("#check button")
    expect(page.locator("#check-verdict")).to_contain_text("right if codes start at 1")
    page.click("#practice summary")
    with page.expect_popup() as popup:
        page.locator("#worksheet button").first.click()
    expect(popup.value.locator("table")).to_have_count(4, timeout=60_000)
    popup.value.close()

    drop(page, "big.txt", bytes(1_200_000))
    expect(page.locator("#fault")).to_contain_text("this site takes 1 MiB")
    drop(page, "note.gz", gzip.compress(b"abcabcabc"))
    page.wait_for_url("**/deflate/?file=*")
    page.wait_for_selector("body[data-last-step]")
    page.focus("#next")
    page.keyboard.press("End")
    expect(page.locator("#sentence")).to_contain_text("gave back 9 bytes")


def test_heavy_work_can_be_cancelled_and_the_next_is_done(page, site):
    page.goto(f"{site}/compare?input=abab")
    page.wait_for_selector(".sizes")
    drop(page, "book.txt", prose(900_000))
    page.wait_for_selector("#filename:visible")
    page.get_by_role("button", name="Cancel").click()
    page.click("#unfile")
    page.fill("#input", "x" * 77)
    expect(page.locator(".sizes tbody tr").first).to_contain_text("77", timeout=60_000)


@pytest.mark.parametrize("fault", ["no WebAssembly", "could not be loaded"])
def test_without_python_it_says_so_and_the_ready_made_steps_work(page, site, fault):
    if "WebAssembly" in fault:
        page.add_init_script("delete window.WebAssembly")
    else:
        page.context.route("**/wasm.bin", lambda route: route.fulfill(status=404))
    page.goto(site)
    page.get_by_role("link", name="Huffman", exact=True).click()
    expect(page.locator("#status")).to_contain_text(fault)
    for _ in range(10):
        step = page.get_attribute("body", "data-step")
        page.keyboard.press("ArrowRight")
        expect(page.locator("body")).not_to_have_attribute("data-step", step)
    at_step(page, last_step(page))
    expect(page.locator("#sentence")).to_contain_text(
        str(result_of("huffman", "effervescence")["cost"])
    )

    page.set_viewport_size({"width": PHONE[0], "height": PHONE[1]})
    page.goto(f"{site}/learn/lz78")
    page.wait_for_url("**/learn/lzw/#lz78")
    frame = page.locator(".live:not(.experiment) iframe").first
    frame.scroll_into_view_if_needed()
    body = frame.content_frame.locator("body[data-step]")
    step = body.get_attribute("data-step")
    frame.content_frame.locator("#next").dispatch_event("click")
    expect(body).not_to_have_attribute("data-step", step)


@pytest.mark.parametrize(
    ("lesson", "figure"), [("lz77", ".short"), ("heap", ".medium"), ("mtf", ".tall")]
)
def test_a_lessons_figure_has_text_of_12_px_on_a_phone(visitor, site, lesson, figure):
    page = visitor(PHONE)
    page.goto(f"{site}/learn/{lesson}/")
    frame = page.locator(f".live{figure} iframe").first
    frame.scroll_into_view_if_needed()
    expect(frame).to_have_class("adopted")
    heading = frame.content_frame.locator(".panel h2").first
    expect(heading).to_have_css("font-size", re.compile(r"^12\b"))


def test_the_plain_script_stands_in_for_the_packed_one(page, site):
    page.context.route("**/page.*.bin", lambda route: route.fulfill(status=404))
    page.add_init_script("delete window.WebAssembly")
    page.goto(f"{site}/lzw/")
    at_step(page, 0)


def test_once_visited_it_works_offline(visitor, published):
    (site, server), page = published, visitor()
    page.set_default_timeout(60_000)
    opened(page, f"{site}/huffman")
    page.wait_for_function("navigator.serviceWorker.controller")
    server.stop()
    try:
        opened(page, f"{site}/rle?input=aaab&step=last")
        expect(tape(page, "output")).to_have_text(["3a", "1b"])
        assert urlsplit(page.url).path.endswith("/rle/")
    finally:
        server.start()
