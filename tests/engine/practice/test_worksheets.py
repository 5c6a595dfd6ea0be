from collections import Counter
from html.parser import HTMLParser

import pytest

import bitwalk
from bitwalk.engine.practice.problems import Wishes, conventions, problems
from bitwalk.engine.practice.worksheet import sheet
from bitwalk.walks.catalogue import ALGORITHMS
from tests.support.runs import TUTORED, result_of


def drawn(algorithm, options=None, **wishes):
    found = ALGORITHMS[algorithm]
    return problems(found, conventions(found, options or {}), Wishes(**wishes))


def inputs(algorithm, options=None, **wishes):
    return [problem.run.input for problem in drawn(algorithm, options, **wishes)]


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = Counter(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags[tag] += 1

    def handle_data(self, data):
        self.text += data


# These pin the drawing itself: sheets that teachers have already handed out must stay the same.
RELEASED = {
    "codes": "eesneaat",
    "rle": "WWWBBBBBWWWWWWWWWBBBBBWW",
    "heap": "4 34 24 16 35 23 8 29 extract extract",
    "huffman": "becdecbabcbbdebdbbee",
    "lzw": "baacaacaaacc",
    "lz78": "baababaaaababa",
    "lz77": "bbcbcbbcaabaab",
    "lzss": "abbbbbbabbcbab",
    "deflate": "abbcccccccccab",
}


@pytest.mark.parametrize("algorithm", RELEASED)
def test_a_seed_gives_the_same_problems_in_every_release(algorithm):
    assert inputs(algorithm, count=1, seed="7") == [RELEASED[algorithm]]


def test_more_problems_keep_the_first_ones_and_another_seed_does_not():
    assert inputs("lzw", count=6)[:3] == inputs("lzw", count=3) != inputs("lzw", count=3, seed="2")


def test_length_and_alphabet_are_as_asked():
    texts = inputs("lz77", count=10, length=9, alphabet="xyz")
    assert len(set(texts)) == 10
    assert all(len(text) == 9 and set(text) <= set("xyz") for text in texts)


def test_each_problem_hits_the_corner_case_when_it_is_decoded():
    for problem in drawn("lzw", count=10, traits=["corner-case"], mode="decode"):
        assert result_of("lzw", problem.run.input, "decode")["corner_cases"]


@pytest.mark.parametrize("algorithm", ["lz77", "lzss"])
def test_each_problem_overlaps_and_has_one_answer(algorithm):
    for text in inputs(algorithm, count=6, traits=["overlap", "no-ties"]):
        tokens = result_of(algorithm, text)["tokens"]
        assert any(token[1] > token[0] for token in tokens if isinstance(token, list))
        assert tokens == result_of(algorithm, text, prefer="farthest")["tokens"]


def test_with_no_ties_every_rule_gives_the_same_code():
    for text in inputs("huffman", count=6, traits=["no-ties"]):
        rules = [
            {"ties": ties, "order": order}
            for ties in ("oldest", "newest", "heap")
            for order in ("sorted", "reversed")
        ]
        assert all(
            result_of("huffman", text, **rule)["codes"] == result_of("huffman", text)["codes"]
            for rule in rules
        )


@pytest.mark.parametrize(
    ("algorithm", "options", "wishes", "reason"),
    [
        ("lzw", {}, {"length": 2, "traits": ["corner-case"]}, "at least 3 symbols"),
        ("lz77", {"overlap": False}, {"traits": ["overlap"]}, "allow overlap"),
        ("huffman", {}, {"length": 6, "traits": ["no-ties"]}, "longer text or fewer letters"),
        ("huffman", {}, {"traits": ["overlap"]}, "try no-ties"),
        ("lzw", {}, {"length": 2, "alphabet": "a"}, "Only 1 different"),
        ("lzw", {"letters": "ab"}, {"alphabet": "xy"}, "not in the alphabet"),
        ("lzw", {}, {"count": 1000}, "from 1 to 40"),
    ],
)
def test_an_impossible_request_is_refused_with_a_reason(algorithm, options, wishes, reason):
    with pytest.raises(bitwalk.InputError, match=reason):
        drawn(algorithm, options, **wishes)


@pytest.mark.parametrize("algorithm", TUTORED)
def test_the_sheet_is_blank_and_the_key_has_figures(algorithm):
    for mode in ALGORITHMS[algorithm].modes[:2]:
        some = drawn(algorithm, count=2, mode=mode)
        blank, key = (Page(sheet(some, Wishes(), key=key)) for key in (False, True))
        assert "Conventions" in blank.text
        assert (blank.tags["svg"], key.tags["svg"]) == (0, 2)
        assert blank.tags["table"] == key.tags["table"] >= 2
        assert "Answer:" not in blank.text


def test_a_teachers_letters_and_seed_stay_text():
    wishes = Wishes(seed="<i>", alphabet="<i>")
    some = drawn("lzw", seed="<i>", alphabet="<i>")
    assert Page(sheet(some, wishes, key=True)).tags["i"] == 0


def test_move_to_front_is_set_with_a_list_that_can_be_written_out():
    algorithm = ALGORITHMS["mtf"]
    (problem,) = problems(algorithm, conventions(algorithm, {}), Wishes(count=1, alphabet="zyx"))
    assert problem.run.options.letters == "xyz"
