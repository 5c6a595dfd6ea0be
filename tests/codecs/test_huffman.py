import heapq
from collections import Counter

import pytest
from bitarray.util import huffman_code
from hypothesis import given
from hypothesis import strategies as st

import bitwalk
from tests.support.runs import result_of


@pytest.mark.parametrize("ties", ["oldest", "newest", "leftmost", "heap"])
@given(
    text=st.text("abcdefgh", min_size=1, max_size=80), order=st.sampled_from(["given", "sorted"])
)
def test_the_cost_is_bitarrays_under_every_tie_rule(ties, text, order):
    counts = Counter(text)
    optimum = sum(counts[symbol] * len(code) for symbol, code in huffman_code(counts).items())
    assert result_of("huffman", text, ties=ties, order=order)["cost"] == optimum


@given(st.text("abcdefgh", min_size=2, max_size=60).filter(lambda text: len(set(text)) > 1))
def test_another_librarys_table_is_built_exactly_when_it_is_pasted(text):
    codes = {symbol: code.to01() for symbol, code in huffman_code(Counter(text)).items()}
    assert result_of("huffman", text, codes=codes)["codes"] == codes


def test_fibonacci_weights_make_the_deepest_tree():
    weights = dict(zip("abcdefgh", [1, 1, 2, 3, 5, 8, 13, 21], strict=True))
    lengths = map(len, result_of("huffman", "", weights=weights)["codes"].values())
    assert sorted(lengths) == [1, 2, 3, 4, 5, 6, 7, 7]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("", {}, {"codes": {}, "total_bits": 0}),
        ("a\nb", {}, {"total_bits": 5}),
        ("", {"weights": "x:.33 y:.33 z:.33"}, {"codes": {"z": "0", "x": "10", "y": "11"}}),
    ],
    ids=["empty", "newline", "rounded-weights"],
)
def test_inputs_that_broke_other_tools(text, options, expected):
    result = result_of("huffman", text, **options)
    assert {name: result[name] for name in expected} == expected


def test_seven_symbols_take_six_merges_and_thirteen_of_each_heap_operation():
    kinds = Counter(event["kind"] for event in bitwalk.run("huffman", "effervescence").events)
    assert (kinds["tree_merge"], kinds["heap_insert"], kinds["heap_extract"]) == (6, 13, 13)


@given(st.lists(st.integers(-50, 50), max_size=30), st.sampled_from(["insert", "bottom-up"]))
def test_the_heap_gives_its_numbers_back_in_order(numbers, build):
    text = " ".join(map(str, numbers)) + " extract" * len(numbers)
    assert result_of("heap", text, build=build)["extracted"] == sorted(numbers)
    assert result_of("heap", text, build=build, kind="max")["extracted"] == sorted(numbers)[::-1]


@given(st.lists(st.integers(0, 500), max_size=30, unique=True))
def test_the_heaps_array_is_heapqs(numbers):
    expected = []
    for number in numbers:
        heapq.heappush(expected, number)
    assert result_of("heap", " ".join(map(str, numbers)))["array"] == expected
