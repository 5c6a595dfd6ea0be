import re
from pathlib import Path
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

import bitwalk
from bitwalk.walks.catalogue import ALGORITHMS
from tests.support.effort import EFFORT
from tests.support.pages import (
    PHONE,
    at_step,
    last_step,
    open_menu,
    opened,
    picture,
    step_of,
    tape,
    watch_frames,
)
from tests.support.runs import WALKS
from tests.support.server import Server

STRETCH = 8
PRESS = "([key, n]) => { while (n--) dispatchEvent(new KeyboardEvent('keydown', {key})) }"
RECORD_FLIGHTS = """() => {
  window.flown = [];
  SVGTextElement.prototype.animate = function ({ translate }) {
    if (translate && this.matches("[data-panel=heap] .content")) flown.push(this.textContent);
  };
}"""


@pytest.mark.parametrize(("algorithm", "mode"), WALKS[:: 1 if EFFORT > 1 else 4])
def test_next_back_and_the_url_reach_the_same_picture(visitor, server, algorithm, mode):
    motion = "no-preference" if algorithm in ("huffman", "lz77") else "reduce"
    page = visitor(base_url=server.url, reduced_motion=motion)
    address = f"/{algorithm}?mode={mode}&detail=comparisons"
    last = last_step(opened(page, address))
    start, middle = picture(page), last * 3 // 5
    stretch = min(STRETCH, middle, last - middle)

    def go(key, steps):
        page.evaluate(PRESS, [key, steps])

    page.locator("#scrubber").fill(str(middle - stretch))
    at_step(page, middle - stretch)
    go("ArrowRight", stretch)
    at_step(page, middle)
    by_next = picture(page)
    go("PageDown", stretch)
    at_step(page, middle + stretch)
    go("ArrowLeft", stretch)
    at_step(page, middle)
    assert picture(page) == by_next != start
    go("End", 1)
    at_step(page, last)
    go("Home", 1)
    at_step(page, 0)
    assert picture(page) == start
    assert picture(opened(page, f"{address}&step={middle}")) == by_next
    assert page.evaluate("document.documentElement.scrollHeight") == 720


@pytest.mark.parametrize(("wish", "moves"), [("no-preference", True), ("reduce", False)])
def test_a_swap_moves_in_the_tree_and_the_array_unless_asked_not_to(visitor, server, wish, moves):
    events = bitwalk.run("heap", "8 3").events
    before = [event["kind"] for event in events].index("heap_swap")
    page = opened(visitor(reduced_motion=wish), f"{server.url}/heap?input=8+3&step={before}")
    page.evaluate(RECORD_FLIGHTS)
    page.click("#next")
    at_step(page, before + 1)
    assert sorted(page.evaluate("flown")) == (["3", "3", "8", "8"] if moves else [])


def test_the_address_holds_the_state(page):
    opened(page, "/huffman?input=abc&ties=newest&step=99999")
    assert step_of(page) == last_step(page)
    page.fill("#input", "hello")
    expect(tape(page, "input")).to_have_text(list("hello"))
    page.click("#back")
    page.wait_for_url(f"**/huffman?input=hello&mode=encode&step={last_step(page) - 1}&ties=newest")


def test_an_option_alone_applies_to_the_first_example_but_a_table_replaces_it(page):
    expect(opened(page, "/lzw?first=1&step=last").locator("#input")).to_have_value("abababab#")
    expect(tape(page, "output")).to_have_text(["2", "3", "6", "8", "3", "1"])
    assert "a,b,2,6: ab" in page.request.get("/lzw.csv?first=1").text()
    expect(opened(page, "/huffman?weights=a:1+b:2").locator("#input")).to_have_value("")


def test_a_jump_from_the_start_brings_the_tables_current_row_into_view(page):
    opened(page, opened(page, "/lzw").get_attribute("[data-example=lzw-gif]", "href"))
    expect(page.locator("#introduction")).to_be_visible()
    page.keyboard.press("End")
    expect(page.locator("#table tbody tr").last).to_be_in_viewport()


def test_a_long_input_goes_in_the_fragment_and_survives_a_reload(page):
    opened(page, "/lzw").fill("#input", "abc" * 1000)
    page.wait_for_url("**#input=abcabc*")
    page.reload()
    expect(page.locator('[data-panel="input"] .note')).to_have_text("3,000 symbols")


def test_one_click_turns_the_output_into_the_decoders_input(page):
    opened(page, "/lzw").click("text=Decode")
    expect(page.locator("#input")).to_have_value("1 2 5 7 2 0")
    page.get_by_title("Corner case, step").click()
    expect(page.locator("#sentence")).to_contain_text("so it can only be aba")


def test_the_go_to_menu_reaches_phases_and_markers_by_keyboard(page):
    opened(page, "/huffman").press("#counter", "Enter")
    page.press("#goto >> text=Build tree", "Enter")
    expect(page.locator("#sentence")).to_contain_text("heap")
    page.get_by_label("Next: Tie").press("Enter")
    expect(page.locator("#sentence")).to_contain_text("Tie.")


def test_playing_reaches_the_end_and_stops(page):
    open_menu(opened(page, "/lzw?input=abab"), "view")
    page.select_option("#speed", "12")
    page.keyboard.press("Escape")
    page.click("#play")
    at_step(page, last_step(page))
    expect(page.locator("#play")).to_have_text("Play")


def test_the_overview_stops_at_fewer_of_the_same_steps(page):
    opened(page, "/lzw?detail=overview").keyboard.press("ArrowRight")
    kinds = [event["kind"] for event in bitwalk.run("lzw", "abababab#").events]
    at_step(page, kinds.index("dictionary_add") + 1)


def test_bad_input_keeps_the_text_and_the_picture_and_offers_the_fix(page):
    before = picture(opened(page, "/lzw?input=abab&letters=ab"))
    page.fill("#input", "abxa")
    expect(page.locator("#fault")).to_contain_text("“x”, is not in the alphabet")
    expect(page.locator("#fault mark")).to_have_text("x")
    assert (page.input_value("#input"), picture(page)) == ("abxa", before)
    page.click("text=Add it")
    expect(tape(page, "input")).to_have_text(list("abxa"))
    expect(page.locator("#fault")).to_be_hidden()


def test_an_examples_alphabet_gives_way_to_text_that_it_does_not_fit_and_comes_back(page):
    opened(page, "/lzw").fill("#input", "to be")
    expect(tape(page, "input")).to_have_text(list("to␣be"))
    expect(page.locator("#status")).to_contain_text("“t”, is not in the alphabet")
    page.wait_for_url("**/lzw?input=to+be&mode=encode&step=0")
    page.fill("#input", "cab")
    page.wait_for_url("**letters=%23abcd&max_bits=4")
    expect(page.locator("#status")).to_be_hidden()


def test_weights_that_do_not_cover_the_input_offer_to_clear_it_beside_the_table(page):
    opened(page, "/huffman").click("[aria-controls=conventions]")
    page.fill("#option-weights", "A:5 B:2 C:1")
    page.click("#conventions >> text=Clear the input")
    page.wait_for_url("**/huffman?input=&*")
    expect(page.locator("#fault")).to_be_hidden()


def test_tokens_pasted_before_decode_is_tapped_are_decoded(visitor, server):
    page = opened(visitor(PHONE, has_touch=True), f"{server.url}/lz77?step=last")
    page.fill("#input", "(0,0,a) (1,1,c) (3,4,b) (3,3,a) (1,2,c)")
    expect(page.locator('[data-panel="window"]')).to_contain_text(")")
    page.tap("#all-tools")
    page.tap("#modes >> text=Decode")
    page.wait_for_url("**mode=decode*")
    expect(page.locator("#sentence")).not_to_contain_text("became")
    page.keyboard.press("End")
    expect(tape(page, "output")).to_have_text(list("aacaacabcabaaac"))


def test_markup_and_emoji_stay_text(page):
    text = "<img/src=x>😀"
    opened(page, f"/huffman?input={quote(text)}&step=last")
    expect(tape(page, "input")).to_have_text(list(text))
    assert page.locator(".board img, .foot img").count() == 0


def test_a_preset_and_an_option_change_the_run(page):
    opened(page, "/lzw?input=ABABABA&step=last").click('[aria-controls="conventions"]')
    page.select_option("#preset", "louridas")
    expect(tape(page, "output")).to_have_text(["65", "66", "128", "130"])
    page.fill("#option-first", "1")
    expect(tape(page, "output")).to_have_text(["66", "67", "129", "131"])


@pytest.mark.parametrize("touch", [False, True])
def test_the_icon_can_be_drawn_on(visitor, server, touch):
    page = opened(
        visitor(PHONE, has_touch=True) if touch else visitor(),
        f"{server.url}/rle?input=WWWWWW&columns=3",
    )
    pixel = page.locator('rect[data-value="1:B"]')
    pixel.tap() if touch else pixel.click()
    expect(page.locator("#input")).to_have_value("WBWWWW")
    expect(tape(page, "output")).to_have_text(["1W", "1B", "4W"])


def test_the_icon_can_be_drawn_on_by_keyboard(page):
    opened(page, "/rle?input=WWWWWW&columns=3").locator("#ring").focus()
    for key in ("ArrowRight", "ArrowDown"):
        page.keyboard.press(key)
    expect(page.locator("#ring-news")).to_have_text("5 of 6: a pixel. Enter makes it B.")
    page.keyboard.press("Enter")
    expect(tape(page, "output")).to_have_text(["4W", "1B", "1W"])
    for key in ("ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#input")).to_have_value("WBWWBW")


def test_an_embedded_icon_can_be_drawn_on_too(page):
    opened(page, "/rle/embed?input=WWWWWW&columns=3")
    page.locator('rect[data-value="1:B"]').click()
    expect(tape(page, "output")).to_have_text(["1W", "1B", "4W"])
    page.locator('[data-value="2:B"]').last.click()
    expect(tape(page, "output")).to_have_text(["1W", "2B", "3W"])


def test_pointing_at_a_tile_shows_its_bits_and_what_it_copies(page):
    opened(page, "/deflate?input=abcabcabc&step=last").locator(
        '[data-panel="output"] rect.match'
    ).first.hover(force=True)
    expect(page.locator("#tip")).to_contain_text(
        "0000100 00010A match of length 6 from 3 back copies abcabc"
    )


def test_without_its_server_the_page_says_so_steps_on_and_recovers(visitor):
    with Server() as server:
        page = visitor()
        wait_for_frame = watch_frames(page)
        opened(page, f"{server.url}/lzw?input={'abcab' * 400}")
        wait_for_frame(1)
        server.stop()
        expect(page.locator("#status")).to_contain_text("connection to the server is lost")
        page.keyboard.press("ArrowRight")
        at_step(page, 1)
        page.keyboard.press("End")
        server.start()
        at_step(page, last_step(page))
        expect(page.locator("#status")).to_be_hidden()


def test_nothing_is_fetched_from_anywhere_else(page, server):
    requests, complaints = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    page.goto("/")
    page.click("text=Huffman >> nth=1")
    page.wait_for_selector("body[data-last-step]")
    assert all(url.startswith(server.url) for url in requests)
    assert complaints == []


def test_one_click_carries_an_output_through_each_stage_of_the_chain(page):
    opened(page, "/bwt?input=banana&step=last")
    stages = {"Move-to-front": "nnbaaa", "Run-length": "2 0 2 2 0 0", "Huffman": "2×1 0×1 2×2 0×2"}
    for stage, text in stages.items():
        page.get_by_role("button", name=stage).and_(page.locator("#onward")).click()
        expect(page.locator("#input")).to_have_value(text)
        page.wait_for_selector("body[data-last-step]")
        page.focus("#next")
        page.keyboard.press("End")
    at_step(page, last_step(page))
    expect(page.locator("#onward")).to_be_hidden()


def test_no_script_names_an_algorithm():
    scripts = "".join(
        path.read_text("utf-8") for path in Path(bitwalk.__file__).parent.glob("static/js/*/*.js")
    )
    assert [name for name in ALGORITHMS if re.search(f"[\"'`/]{name}[\"'`?]", scripts)] == []
