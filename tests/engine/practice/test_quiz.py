from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bitwalk import InputError
from bitwalk.drawing.scene import WIDE
from bitwalk.engine.answers import answer
from bitwalk.engine.cache import Cache
from bitwalk.engine.practice.quiz import Quiz
from bitwalk.walks.practice.questions import DIFFICULTIES
from tests.support.quizzes import every_step, judged, questions, why
from tests.support.runs import EXAMPLES, TUTORED, result_of, traced
from tests.support.strategies import CODECS, runs

MOST_TRIED = 60
ABAB = {"letters": "#abcd", "max_bits": 4}


def assert_sound(tracer, others):
    quiz = Quiz(tracer)
    for step in every_step(quiz)[:MOST_TRIED]:
        question = quiz.question(step)
        assert question.at <= step <= question.until
        assert question.judge(question.answer).verdict == "right"
        for other in [*others, *(choice.value for choice in question.choices)]:
            with suppress(InputError):
                verdict, _, reason, _ = question.judge(other)
                assert verdict == "right" or reason


@pytest.mark.parametrize(("algorithm", "example"), [e for e in EXAMPLES if e.values[0] in TUTORED])
def test_an_examples_own_answers_are_right_and_others_get_a_reason(algorithm, example):
    assert_sound(
        traced(algorithm, example.input, example.mode, **example.options),
        ["0", "1 2", "(1,1,a)", "@0 @1", "@3", "ab", "4", "5+1", "-8"],
    )


@pytest.mark.parametrize("algorithm", [name for name in CODECS if name in TUTORED])
@given(
    data=st.data(), answers=st.lists(st.text("0129@#(), ab²", min_size=1, max_size=7), max_size=4)
)
@settings(max_examples=40)
def test_so_are_those_of_any_run(algorithm, data, answers):
    text, options = data.draw(runs(algorithm))
    sent = result_of(algorithm, text, **options)
    assert_sound(traced(algorithm, text, **options), answers)
    assert_sound(traced(algorithm, sent["encoded"], "decode", **sent["decode_options"]), answers)


def test_a_shorter_lzw_string_is_told_of_the_longer():
    question = next(q for q in questions("lzw", "abababab#", **ABAB) if q.answer == "7")
    assert judged(question, "5") == ("wrong", "ab is in the table, but so is the longer aba.")
    assert judged(question, "@7") == ("right", "")


def test_the_other_side_of_a_huffman_tie_is_accepted_with_the_rule():
    question = questions("huffman", "effervescence")[0]
    verdict, reason = judged(question, "s n")
    assert verdict == "alternative"
    assert "inserted earlier" in reason
    assert judged(question, "e r")[0] == "wrong"


def test_the_other_of_two_equal_children_is_accepted():
    question = questions("heap", "1 2 2 9 extract")[-1]
    assert [judged(question, way)[0] for way in ("1", "2", "stop")] == [
        "right",
        "alternative",
        "wrong",
    ]


def test_an_equally_long_match_is_accepted():
    question = [q for q in questions("lz77", "abxabyabz") if q.answer == "3,2"][-1]
    assert [judged(question, a)[0] for a in ("@3 @4", "@0 @1", "3,1", "none")] == [
        "right",
        "alternative",
        "wrong",
        "wrong",
    ]


@pytest.mark.parametrize(
    ("algorithm", "text", "mode", "options", "right", "wrong", "words"),
    [
        ("lzw", "1 2 5 7", "decode", ABAB, "aba", "abb", "That string is 7 itself"),
        ("lzw", "1 2 5", "decode", ABAB, "ba", "bab", "just one symbol more"),
        ("lzw", "1 2 5", "decode", ABAB, "ba", "aba", "one entry behind"),
        ("lzw", "abababab#", "encode", ABAB, "5", "1", "takes 4 bits however much"),
        ("lzw", "abababab#", "encode", ABAB, "5 7", "5 5", "Sending 5 adds aba"),
        ("lz77", "(0,0,a)(0,0,b)(2,5,c)", "decode", {}, "ababa", "ab", "once ab is copied"),
        ("lz77", "(0,0,a)(0,0,b)(0,0,c)(2,1,d)", "decode", {}, "b", "a", "c, is 1 back"),
        ("lz77", "abababac", "encode", {}, "2,5", "2,2", "once ab is copied"),
        ("lz77", "abcdefab", "encode", {"window": 2}, "0,0", "6,1", "only the last 2 symbols"),
        ("lzss", "abababa", "encode", {}, "(2,5)", "(2,2)", "once ab is copied"),
        ("lz78", "aababc", "encode", {}, "(2,c)", "(1,b)", "add ab a second time"),
        ("lz78", "(0,a)(0,b)(2,c)", "decode", {}, "bc", "cc", "2 is no count"),
        ("heap", "1 3 2 9 extract", "encode", {}, "2", "1", "of 3 and 2 it must be the smaller"),
        ("heap", "5 6 7 1", "encode", {}, "1", "2", "⌊(3 − 1) / 2⌋"),
        # a, b and c weigh 1, 2 and 4. Merging b and c first costs 6 + 7, against 3 + 7.
        ("huffman", "abbcccc", "encode", {}, "#0 #1", "b c", "costs 3 bits more"),
        ("huffman", "abbcccc", "encode", {}, "10", "5", "adds 1 × 2 bits"),
        ("codes", "abc", "encode", {}, "01", "1", "after every 2 bits"),
        ("codes", "abc", "encode", {"codes": "a:0 b:01 c:11"}, "a", "c", "c is a leaf"),
        ("rle", "WWWWWB", "encode", {"columns": 3}, "5", "3", "After these 3"),
        ("deflate", "abc bcdefg abcdefg", "encode", {}, "0,0", "11,3", "one of 6 starts"),
        # RFC 1951: distance symbol 4 is for 5 and 6.
        ("deflate", "abcdefabc", "encode", {}, "4+1", "4+6", "at least 5"),
    ],
)
def test_a_misconception_is_told_why(algorithm, text, mode, options, right, wrong, words):
    quiz = Quiz(traced(algorithm, text, mode, **options))
    found = [q for q in map(quiz.question, every_step(quiz)) if q.answer == right]
    assert any(words in why(question, wrong) for question in found)
    assert not any(why(question, right) for question in found)


def test_a_slip_that_shows_no_misconception_gets_only_a_reason():
    question = questions("lz77", "(0,0,a)(0,0,b)(2,2,c)", "decode")[0]
    assert judged(question, "ax") == ("wrong", "ax goes wrong after a.")
    assert not why(question, "ax")


def test_nothing_is_asked_that_only_takes_copying():
    assert [q.answer for q in questions("lzw", "1 2 5 7", "decode", **ABAB)] == ["ab", "ba", "aba"]
    assert [q.answer for q in questions("lzw", "abc", **ABAB)] == ["ab", "bc"]
    assert not questions("lz77", "abc")
    assert not questions("lz78", "(0,a)(0,b)", "decode")
    assert not questions("rle", "1a1b", "decode")


def test_harder_questions_take_more_steps_at_one_go():
    def answers(*run, **options):
        return [[q.answer for q in questions(*run, each, **options)] for each in DIFFICULTIES]

    assert answers("lz77", "abababac", "encode") == [["2,5"], ["(2,5,c)"], ["(2,5,c)"]]
    easy, _, hardest = answers("heap", "5 6 7 1", "encode")
    assert (easy, hardest) == (["stop", "1", "0"], ["0"])
    assert answers("lzw", "abababab#", "encode", **ABAB)[2] == ["2 5", "7 2"]


def test_a_fresh_problem_is_longer_for_someone_who_has_climbed():
    wishes = {"algorithm": "lzw", "mode": "encode", "seed": 1}
    replies = (answer(Cache(), "problem", {**wishes, "difficulty": d}) for d in (0, 2, 99, "x"))
    assert [len(reply["input"]) for reply in replies] == [12, 24, 24, 12]


def test_a_run_with_no_hard_question_is_asked_the_easier_ones():
    assert [q.answer for q in questions("lzw", "ab", difficulty=2, **ABAB)] == ["ab"]


def test_no_question_goes_back_before_an_answer_that_has_been_shown():
    quiz = Quiz(traced("lz77", "abababacabd"))
    match = quiz.question(quiz.steps(0)[0])
    assert [quiz.question(step).answer for step in quiz.steps(match.until, 1)] == ["(4,2,d)"]


def test_a_tie_lets_an_item_come_to_rest_in_either_place():
    question = questions("heap", "1 2 2 3 3 3 3 9 extract", difficulty=2)[-1]
    verdicts = [judged(question, str(index))[0] for index in range(7)]
    assert verdicts == [*["wrong"] * 3, "right", *["alternative"] * 3]


def test_bits_are_counted_as_the_table_counts_them():
    quiz = Quiz(traced("huffman", "01011", "decode", codes="a:0 b:10 c:11"))
    starts = [row[0] for row in quiz.walk.table(quiz.walk.log.end).rows]
    assert starts == ["0", "1", "3"]
    for step, start in zip(quiz.steps(0), starts, strict=True):
        assert f"from bit {start}," in quiz.question(step).prompt


def test_the_heap_is_hidden_while_the_lightest_trees_are_asked_for():
    quiz = Quiz(traced("huffman", "effervescence"))
    assert [panel["name"] for panel in quiz.posed(quiz.steps(0)[0], WIDE)["frame"]["panels"]] == [
        "tree"
    ]
