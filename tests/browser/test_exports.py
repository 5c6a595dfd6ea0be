import gzip
import zipfile
from io import BytesIO
from xml.etree import ElementTree

import openpyxl
from playwright.sync_api import expect

import bitwalk
from tests.support.pages import PHONE, at_step, opened
from tests.support.server import Server


def save(page, kind=None, **choices):
    if not page.locator("#export").is_visible():
        page.click('[aria-controls="export"]')
        page.wait_for_selector("#preview > *")
    if kind:
        page.select_option("#export-kind", label=kind)
    for name, value in choices.items():
        page.select_option(f"#export-{name}", value)
    with page.expect_download() as download:
        page.click("#export-save")
    return download.value


def test_the_menu_previews_and_saves_the_step_that_is_on_screen(page):
    opened(page, "/lzw?input=abab&step=4")
    assert save(page).path().read_text("utf-8") == bitwalk.run("lzw", "abab").svg(4)
    assert page.evaluate("preview.querySelector('img').naturalWidth") > 1000

    one_panel = save(page, panel="input")
    assert one_panel.suggested_filename == "lzw-input-step-4.svg"
    assert (
        "".join(text.text for text in ElementTree.parse(one_panel.path()).findall("{*}text"))
        == "abab"
    )
    assert (
        len(zipfile.ZipFile(save(page, "Numbered SVGs (zip)", steps="all").path()).namelist()) > 10
    )
    assert gzip.decompress(save(page, "gzip").path().read_bytes()) == b"abab"


def test_a_table_and_a_picture_can_be_copied(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    opened(page, "/lzw?step=last").click('[aria-controls="export"]')
    page.wait_for_selector("#preview img")
    page.click("#export-copy")
    expect(page.locator("#export-news")).to_have_text("Copied.")
    assert page.evaluate("async () => (await navigator.clipboard.read())[0].types") == ["image/png"]

    page.select_option("#export-kind", label="Markdown")
    expect(page.locator("#preview")).to_contain_text("| aba | b | 7 | 8: abab |")
    page.click("#export-copy")
    expect(page.locator("#export-news")).to_have_text("Copied.")
    assert "| aba | b | 7 |" in page.evaluate("navigator.clipboard.readText()")


def test_a_workbook_is_described_and_saved_as_its_address_gives_it(page):
    saved = save(opened(page, "/codes?input=abcde&step=last"), "Excel workbook")
    expect(page.locator("#preview pre")).to_contain_text("| b | 1 | 01 | 001 |")
    expect(page.locator("#preview")).to_contain_text("leading zeros")
    expect(page.locator("#export-copy")).to_be_hidden()
    assert saved.suggested_filename.endswith(".xlsx")
    for data in (saved.path().read_bytes(), page.request.get("/codes.xlsx?input=abcde").body()):
        rows = list(openpyxl.load_workbook(BytesIO(data)).active.values)
        assert rows[2] == ("b", 1, "01", "001")


def test_the_html_file_steps_with_the_server_stopped(visitor, tmp_path):
    with Server() as server:
        page = opened(visitor(), f"{server.url}/lzw?input=</script>abab")
        save(page, "One HTML file", steps="all").save_as(tmp_path / "run.html")

    for offline in (visitor(offline=True), visitor(PHONE, offline=True)):
        opened(offline, (tmp_path / "run.html").as_uri()).click("#next")
        at_step(offline, 1)
        offline.keyboard.press("End")
        expect(offline.locator("#sentence")).to_contain_text("13 symbols became 12 codes")


def test_a_notebooks_frame_plays(page):
    page.set_content(bitwalk.run("heap", "3 1 2")._repr_html_())
    frame = page.frame_locator("iframe")
    frame.locator("body[data-last-step] #next").click()
    expect(frame.locator("#sentence")).to_contain_text("goes straight to the root")


def test_an_embed_has_only_the_chosen_panels_and_steps(page, visitor, tmp_path):
    opened(page, "/lzw").click('[aria-controls="export"]')
    page.wait_for_selector("#preview img")
    page.select_option("#export-kind", label="Embed code")
    page.select_option("#export-steps", "range")
    page.fill("#export [name=from]", "3")
    page.fill("#export [name=to]", "7")
    for panel in ("input", "pseudocode"):
        page.uncheck(f"[name=panels][value={panel}]")
    (tmp_path / "course.html").write_text(page.inner_text("#preview pre"), "utf-8")

    course = visitor()
    course.goto((tmp_path / "course.html").as_uri())
    frame = course.frame_locator("iframe")
    expect(frame.locator("body")).to_have_attribute("data-step", "3")
    shown = frame.locator("[data-panel]:visible").evaluate_all(
        "all => all.map((e) => e.dataset.panel)"
    )
    assert shown == ["dictionary", "output", "table"]
    assert frame.locator(".masthead, .toolbar").count() == 0
    frame.locator("#next").press("End")
    expect(frame.locator("body")).to_have_attribute("data-step", "7")
    expect(frame.locator("#next")).to_have_attribute("aria-disabled", "true")
