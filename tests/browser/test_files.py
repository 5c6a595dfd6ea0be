import gzip

from playwright.sync_api import expect

from bitwalk.walks.catalogue import ALGORITHMS
from tests.support.files import archive, prose, samples, workbook
from tests.support.pace import Gate, PacedServer
from tests.support.pages import at_step, drop, last_step, opened, step_of, tape
from tests.support.server import Server


def test_a_gif_opens_in_the_lzw_walk_and_its_pixels_fill_in(page):
    drop(opened(page, "/huffman"), "no-extension", samples()["gif"][1])
    page.wait_for_url("**/lzw?file=*")
    image = page.locator('[data-panel="picture"] image')
    empty = image.get_attribute("href")
    page.keyboard.press("End")
    expect(image).not_to_have_attribute("href", empty)


def test_a_cut_off_gzip_names_the_byte_and_steps_up_to_there(page):
    drop(opened(page, "/deflate"), "cut.gz", gzip.compress(prose(3000))[:500])
    expect(page.locator("#fault")).to_contain_text("cut off at byte 500")
    page.keyboard.press("End")
    expect(page.locator("#next")).to_have_attribute("aria-disabled", "true")
    assert step_of(page) == last_step(page) > 300


def test_the_page_sends_a_file_again_when_the_server_has_forgotten_it(visitor):
    with Server() as server:
        page = opened(visitor(), f"{server.url}/huffman")
        drop(page, "notes.txt", "née\r\n".encode("utf-16"))
        expect(tape(page, "input")).to_have_text(list("née↵"))
        page.wait_for_url("**file=*")
        server.restart()
        page.reload()
        expect(tape(page, "input")).to_have_text(list("née↵"))
        expect(page.locator("#introduction")).to_contain_text("UTF-16")


def test_a_book_plays_at_once_can_be_stopped_and_can_be_searched(visitor):
    with PacedServer() as server:
        page = visitor(base_url=server.url)
        gate, status = Gate(page), page.locator("#status")
        drop(opened(page, "/lzw"), "book.txt", prose(600_000) + b" Xanadu " + prose(1000))
        expect(status).to_contain_text("steps so far")
        page.keyboard.press("PageDown")
        at_step(page, 1)

        status.get_by_role("button", name="Stop").click()
        gate.open()
        expect(status).to_contain_text("Stopped after")
        page.keyboard.press("PageDown")
        at_step(page, 2)
        status.get_by_role("button", name="Go on").click()
        page.wait_for_selector("body[data-last-step]", timeout=60_000)

        # While a run that was forgotten is traced again, a second request must wait for it too.
        gate.close()
        for worker in server.workers():
            worker.kill()
        page.keyboard.press("End")
        expect(status).to_contain_text("tracing it again")
        page.click("#counter")
        page.select_option("#goto select", "text")
        page.fill("#goto input", "Xanadu")
        page.keyboard.press("Enter")
        gate.open()
        expect(page.locator("#sentence")).to_contain_text("X", timeout=60_000)
        assert step_of(page) > 600_000
        assert page.evaluate("document.querySelectorAll('*').length") < 2500


def test_pasted_text_too_long_for_a_socket_goes_by_http(page):
    opened(page, "/rle?input=a").evaluate(
        "() => { input.value = 'a'.repeat(1_200_000); input.dispatchEvent(new Event('input')) }"
    )
    expect(page.locator('[data-panel="input"] .note')).to_have_text("1,200,000 symbols")


def test_compare_shows_every_codec_and_links_to_its_walk(page):
    page.goto("/compare?example=short")
    codecs = [name for algorithm in ALGORITHMS.values() for name in algorithm.entrants]
    expect(page.locator(".sizes tbody tr")).to_have_count(len(["Original", "Entropy", *codecs]))
    page.fill("#input", "<b>abab</b>")
    expect(page.locator(".heat.text:visible")).to_have_text("<b>abab</b>")
    page.get_by_label("Huffman", exact=True).check()
    expect(page.locator("h2:visible").nth(1)).to_contain_text("Huffman: what each byte cost")
    page.get_by_label("Walk through Huffman").click()
    expect(tape(page, "input")).to_have_text(list("<b>abab</b>"))


def test_an_archives_members_are_listed_to_pick_from(page):
    members = {".DS_Store": (b"x" * 9, True), "a.txt": (b"aaaa", True), "b.txt": (b"bbbb", True)}
    drop(opened(page, "/deflate"), "two.zip", archive(members))
    page.get_by_label("Open another file in it").select_option("b.txt")
    page.wait_for_url("**member=b.txt*")
    expect(page.locator("#status")).to_contain_text("b.txt")


def test_a_guessed_code_page_comes_with_its_other_readings(page):
    drop(opened(page, "/rle"), "short.txt", "été".encode("cp1252"))
    expect(tape(page, "input")).to_have_text(list("été"))
    page.get_by_label("Or read it as").select_option(index=1)
    page.wait_for_url("**encoding=*")
    expect(tape(page, "input")).not_to_have_text(list("été"))


def test_a_workbook_becomes_the_weights_and_the_page_says_how(page):
    drop(
        opened(page, "/huffman"), "w.xlsx", workbook([("a", 5), ("b", 3), ("c", 2), ("Total", 10)])
    )
    expect(page.locator("#hint")).to_contain_text("3 symbols; the row “Total” was left out")


def test_a_paste_at_the_last_step_gets_its_offer_too(page):
    opened(page, "/lz77?input=a&step=last").fill("#input", "“abab”")
    page.get_by_role("button", name="Leave out the quotes").click()
    expect(page.locator("#input")).to_have_value("abab")
    expect(page.locator("#sentence")).to_contain_text("4 symbols became")


def test_an_option_that_is_set_is_not_folded_away(page):
    opened(page, "/lz77?input=abab&end=mark").click("[aria-controls=conventions]")
    expect(page.locator("#option-end")).to_be_visible()


def test_spaced_values_are_offered_as_symbols(page):
    opened(page, "/lzw?input=39+39+126+126")
    page.get_by_role("button", name="Take each value as one symbol").click()
    expect(tape(page, "input")).to_have_text(["39", "39", "126", "126"])
