from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from bitwalk.engine.practice.quiz import Quiz
from tests.support.pages import at_step, opened, tape
from tests.support.runs import traced

ABAB = {"letters": "#abcd", "max_bits": 4}

# A run, and an answer to its first question that is wrong.
RUNS = [
    ("heap", "encode", "5 4 3 2", {}, "stop"),
    ("codes", "encode", "aba", {}, "1"),
    ("rle", "encode", "aaabb", {}, "2"),
    ("huffman", "encode", "aaabbc", {}, "#0 #1"),
    ("huffman", "decode", "01011", {"codes": "a:0 b:10 c:11"}, "c"),
    ("lzw", "encode", "aba", ABAB, "b"),
    ("lzw", "decode", "1 5", ABAB, "b"),
    ("lz78", "encode", "aab", {}, "(0,a)"),
    ("lz77", "encode", "aaab", {}, "1,1"),
    ("lz77", "decode", "(0,0,a)(1,3,b)", {}, "a"),
    ("lzss", "encode", "aaaa", {}, "1,1"),
    ("deflate", "encode", "abcabcabc", {}, "3,3"),
]


def start(page, address):
    opened(page, address).click("text=Practice")
    page.click("#practise")


def answer(page, question, text):
    if question.typed:
        page.fill("#quiz-typed", text)
        page.keyboard.press("Enter")
    else:
        for value in text.split():
            page.press(f'#quiz-choices [data-value="{value}"]', "Enter")


@pytest.mark.parametrize(("algorithm", "mode", "text", "options", "wrong"), RUNS)
def test_a_run_is_completed_by_keyboard_with_one_wrong_answer(
    page, algorithm, mode, text, options, wrong
):
    quiz = Quiz(traced(algorithm, text, mode, **options))
    # The first answer is a miss, so it takes the next two to make the questions harder.
    steps = quiz.steps(0)
    assert len(steps) <= 3
    start(page, f"/{algorithm}?{urlencode({'input': text, 'mode': mode, **options})}")
    for number, step in enumerate(steps, 1):
        question = quiz.question(step)
        expect(page.locator("#quiz-count")).to_have_text(f"Question {number} of {len(steps)}")
        at_step(page, question.at)
        if number == 1:
            answer(page, question, wrong)
            expect(page.locator("#quiz-news")).to_contain_text("Not yet.")
        answer(page, question, question.answer)
        expect(page.locator("#quiz-news")).to_contain_text("Right: ")
        at_step(page, question.until)
        page.keyboard.press("Enter")

    expect(page.locator("#score")).to_have_text(
        f"{len(steps) - 1} of {len(steps)} right at the first try."
    )
    page.click(f"text=Step {steps[0]}")
    expect(page.locator("#next")).to_be_visible()
    at_step(page, steps[0])


def test_questions_get_harder_after_right_answers_and_easier_after_a_miss(page):
    def reply(text, then):
        page.fill("#quiz-typed", text)
        page.keyboard.press("Enter")
        page.click(f"#quiz-actions >> text={then}")

    start(page, "/heap?input=9+8+7+6+5+4+3")
    reply("0", "Continue")
    reply("1", "Try a harder one")
    expect(page.locator("#sentence")).to_contain_text("risen as far as it must")
    page.fill("#quiz-typed", "2")
    page.keyboard.press("Enter")
    expect(page.locator("#quiz-news")).to_contain_text("Why? A heap keeps order only along")
    reply("0", "Try an easier one")
    expect(page.locator("#sentence")).to_contain_text("swap with next")


def test_a_wrong_answer_gets_a_reason_then_a_hint_then_the_step(page):
    start(page, "/lzw?step=13")
    for expected in ("ab is in the table, but so is the longer aba.", "Hint: ", "The answer is 7."):
        page.click('rect[data-value="@5"]', force=True)
        expect(page.locator("#quiz-news")).to_contain_text(expected)
    expect(page.locator("#sentence")).to_contain_text("Send 7")


def test_the_other_side_of_a_tie_is_accepted_on_the_picture(page):
    start(page, "/huffman?input=abcdd")
    for tree in ("#1", "#2"):
        page.click(f'text[data-value="{tree}"]')
    expect(page.locator("#quiz-news")).to_contain_text(
        "That is as good, since they tie. The walk takes a"
    )


def test_the_end_offers_a_fresh_problem(page):
    start(page, "/rle?input=aa")
    page.click("text=Show me")
    page.click("text=See the score")
    page.click("text=A fresh problem")
    expect(page.locator("#input")).not_to_have_value("aa")
    expect(page.locator("#quiz-count")).to_contain_text("Question 1 of")


def test_a_check_offers_the_other_convention_or_the_step(page):
    def check(text):
        page.click("text=Practice")
        page.fill("#check-answer", text)
        page.click("#check button")

    opened(page, "/lzw?step=last")
    check("2 3 6 8 3 1")
    page.click("text=Switch to that")
    expect(tape(page, "output")).to_have_text(list("236831"))
    check("2 3 6 6 2 3 1")
    page.click("text=Show me where")
    at_step(page, 18)


def test_the_worksheet_form_opens_a_sheet_or_says_why_not(page):
    opened(page, "/lzw").click("text=Practice")
    page.click("text=Make a worksheet")
    page.check("text=Must hit the corner case")
    page.fill("#sheet-length", "2")
    page.click("text=Open the sheet")
    expect(page.locator("#sheet-news")).to_contain_text("at least 3 symbols")
    page.fill("#sheet-length", "8")
    with page.context.expect_page() as tab:
        page.click("text=Open the key")
    expect(tab.value.locator("section")).to_have_count(4)
    expect(tab.value.locator("h1")).to_contain_text("key")
