"""What is asked for straight after an edit is about the new run, which is not yet on the board."""

from playwright.sync_api import expect

from tests.support.pages import opened

EDIT_AND_CLICK = """([field, text, control]) => {
  document.querySelector(field).value = text;
  document.querySelector(field).dispatchEvent(new Event("input"));
  document.querySelector(control).click();
}"""


def edit_and_click(page, text, control, field="#input"):
    page.evaluate(EDIT_AND_CLICK, [field, text, control])


def test_practice(page):
    edit_and_click(opened(page, "/rle?input=aa"), "xxyyzz", "#practise")
    expect(page.locator("#quiz-count")).to_have_text("Question 1 of 3")
    expect(page.locator("#quiz-typed")).to_be_focused()


def test_a_check(page):
    opened(page, "/rle?input=aa").click("text=Practice")
    page.fill("#check-answer", "3x")
    edit_and_click(page, "xxx", "#check button")
    expect(page.locator("#check-verdict")).to_have_class("new")


def test_a_worksheet(page):
    opened(page, "/lzw?input=ab")
    with page.context.expect_page() as tab:
        edit_and_click(page, "1", "#worksheet button", field="#option-first")
    tab.value.wait_for_url("**/worksheet?first=1&*")


def test_an_export(page):
    opened(page, "/rle?input=aa&step=last").click('[aria-controls="export"]')
    page.select_option("#export-kind", label="Markdown")
    page.keyboard.press("Escape")
    edit_and_click(page, "xxx", '[aria-controls="export"]')
    expect(page.locator("#preview")).to_contain_text("3x")


def test_a_search(page):
    opened(page, "/rle?input=aa").click("#counter")
    page.select_option("#goto select", "text")
    page.fill("#goto input", "z")
    edit_and_click(page, "xxzz", "#goto button")
    expect(page.locator("#sentence")).to_contain_text("z")


def test_a_question_to_the_room(page):
    opened(page, "/rle?input=aa").click("#present")
    page.click("#room .primary")
    page.wait_for_selector("#poll")
    edit_and_click(page, "xxx", "#poll")
    expect(page.locator("#votes")).to_have_text("0 answers")
    expect(page.locator("[data-panel=input] text.content")).to_have_text(["x", "x", "x"])


def test_a_sentence_typed_at_a_decoder_can_be_encoded_instead(page):
    opened(page, "/lzw?mode=decode").fill("#input", "to be")
    page.click("text=Encode it instead")
    expect(page.locator("#modes [aria-pressed=true]")).to_have_text("Encode")
    expect(page.locator("[data-panel=input] text.content")).to_have_text([*"to␣be"])
