from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.runs import result_of

CLASHING = {"e": "0", "f": "1", "r": "11", "v": "100", "s": "101", "c": "10", "n": "110"}


def test_clashing_codes_give_every_reading_that_trying_all_texts_finds():
    texts = ("".join(each) for length in range(1, 7) for each in product(CLASHING, repeat=length))
    expected = {text for text in texts if "".join(map(CLASHING.get, text)) == "011011"}
    result = result_of("codes", "011011", "decode", codes=CLASHING)
    assert "text" not in result
    assert set(result["readings"]) == expected >= {"effer", "effeff", "erer"}


def test_only_the_first_twenty_readings_are_given():
    assert len(result_of("codes", "1" * 5000, "decode", codes=CLASHING)["readings"]) == 20


def test_a_table_with_prefixes_still_decodes_bits_that_have_one_reading():
    assert result_of("codes", "0010", "decode", codes="a:0 b:01") == {"text": "aba"}


def test_paris_takes_the_fifty_units_that_morse_speeds_are_measured_in():
    assert result_of("codes", "PARIS ", code="morse")["total_bits"] == 50


@given(st.text("abcxyzSO 19?/", max_size=20))
def test_morse_comes_back_in_upper_case(text):
    sent = result_of("codes", text, code="morse")
    assert result_of("codes", sent["encoded"], "decode", code="morse")["text"] == text.upper()
    assert (
        result_of("codes", sent["bits"], "decode", code="morse", read="bits")["text"]
        == text.upper()
    )


def test_morse_without_gaps_has_many_readings():
    assert {"EAT", "IM", "UT"} <= set(
        result_of("codes", "..--", "decode", code="morse")["readings"]
    )


def test_a_run_of_300_is_split_in_the_bits_alone():
    result = result_of("rle", "a" * 300)
    assert result["encoded"] == "300a"
    assert result["bits"] == f"{255:08b}{97:08b}{45:08b}{97:08b}"


def test_alternating_runs_are_split_by_an_empty_one():
    result = result_of("rle", "1" * 300, notation="counts-only")
    assert result["bits"] == f"{0:08b}{255:08b}{0:08b}{45:08b}"


@pytest.mark.parametrize(
    ("typed", "options"),
    [
        ("3W1B", {}),
        ("3W 1B\n", {}),
        ("(3,W) (1,B)", {}),
        ("(W,3), (B,1)", {"notation": "symbol-first"}),
        ("W3B", {"notation": "symbol-first", "omit_ones": True}),
    ],
)
def test_runs_are_read_as_people_write_them(typed, options):
    assert result_of("rle", typed, "decode", **options)["text"] == "WWWB"


def test_text_whose_runs_would_look_like_a_pair_is_written_as_pairs():
    sent = result_of("rle", "(,,a)", omit_ones=True)
    assert result_of("rle", sent["encoded"], "decode", omit_ones=True)["text"] == "(,,a)"
