from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bitwalk.codecs.lz77 import links
from tests.support.runs import result_of, traced


def by_brute_force(text, window, max_length, overlap, nearest):
    tokens, cursor = [], 0
    while cursor < len(text):
        matches = [
            (length, back)
            for back in range(1, min(window, cursor) + 1)
            for length in range(1, min(max_length, len(text) - cursor - 1) + 1)
            if text.startswith(text[cursor : cursor + length], cursor - back)
            and (overlap or length <= back)
        ]
        length, back = max(
            matches, key=lambda m: (m[0], -m[1] if nearest else m[1]), default=(0, 0)
        )
        tokens.append([back, length, text[cursor + length]])
        cursor += length + 1
    return tokens


@given(
    st.text("ab", max_size=40), st.integers(1, 12), st.integers(1, 8), st.booleans(), st.booleans()
)
def test_lz77_takes_the_match_that_trying_everything_finds(
    text, window, max_length, overlap, nearest
):
    prefer = "nearest" if nearest else "farthest"
    result = result_of(
        "lz77", text, window=window, max_length=max_length, overlap=overlap, prefer=prefer
    )
    assert result["tokens"] == by_brute_force(text, window, max_length, overlap, nearest)


@pytest.mark.parametrize("algorithm", ["lz77", "lzss"])
@pytest.mark.parametrize("letters", ["ab", "abcdef", "abcdefghijklmnopqrstuvwxyz😀"])
def test_the_shortcut_for_long_texts_finds_the_same_tokens(monkeypatch, algorithm, letters):
    monkeypatch.setattr(links, "STRETCH", 100)
    text = "".join(Random(1).choices(letters, k=1500))
    searched = traced(algorithm, text, window=500).result
    assert result_of(algorithm, text, window=500) == searched


def test_lzss_spends_a_flag_and_then_a_byte_or_a_pair():
    assert result_of("lzss", "aaaa")["bits"] == "0" + "01100001" + "1" + "00000001" + "0011"


def test_a_sized_pair_is_the_smallest_that_holds_it():
    assert result_of("lzss", "aaaa", pairs="sized")["bits"].endswith("1" + "0" + "00001" + "011")
    assert result_of("lzss", "a" * 9, pairs="sized")["bits"].endswith(
        "1" + "10" + "000000000001" + "1000"
    )
