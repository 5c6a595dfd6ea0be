"""A slip is not put down to a convention, and a convention is not taken for a slip."""

import re
from functools import cache
from random import Random

import pytest

from bitwalk import InputError
from tests.support.runs import checked, result_of

WORDS = re.findall(
    r"\w+", "the then there sea she sells shells shore rose is a banana abra cadabra"
)


def some_text(dice):
    if dice.random() < 0.5:
        return "".join(dice.choices("abcd"[: dice.randint(2, 4)], k=dice.randint(10, 30)))
    return "_".join(dice.choices(WORDS, k=dice.randint(3, 7)))


def longest(text, at, end, overlap):
    """The length and the distance, by trying every start."""
    found = (0, 0)
    for back in range(1, at + 1):
        length, most = 0, min(end - at, 15, 15 if overlap else back)
        while length < most and text[at + length - back] == text[at + length]:
            length += 1
        found = max(found, (length, back), key=lambda match: match[0])
    return found


def by_hand(algorithm, text, missed=range(0), *, overlap=True):
    """The tokens of a student who sees no match at the `missed` places, and the matches' places."""
    tokens, places, at = [], [], 0
    while at < len(text):
        length, back = (
            (0, 0)
            if at in missed
            else longest(text, at, len(text) - (algorithm == "lz77"), overlap)
        )
        length = length if algorithm == "lz77" or length >= 3 else 0
        places += [range(at, at + length)] * bool(length)
        if algorithm == "lz77":
            tokens.append(f"({back},{length},{text[at + length]})")
        else:
            tokens.append(f"(1,{back},{length})" if length else f"(0,{text[at]})")
        at += length + (algorithm == "lz77" or not length)
    return " ".join(tokens), places


@cache
def missed_matches(algorithm, whole):
    """200 texts, each with an answer that misses one match."""
    dice, slips = Random(13), []
    while len(slips) < 200:
        text = some_text(dice)
        right, places = by_hand(algorithm, text)
        assert checked(algorithm, text, right).verdict == "right"
        if places:
            place = dice.choice(places)
            slips.append((text, by_hand(algorithm, text, place if whole else place[:1])[0]))
    return slips


@pytest.mark.parametrize("whole", [False, True], ids=["at its start", "all along"])
@pytest.mark.parametrize("algorithm", ["lz77", "lzss"])
def test_at_most_one_in_fifty_missed_matches_is_excused(algorithm, whole):
    """The problem allows overlap: else missing a match that overlaps can be another convention."""
    slips = missed_matches(algorithm, whole)
    verdicts = [checked(algorithm, text, slip, overlap=True).verdict for text, slip in slips]
    assert verdicts.count("wrong") >= 196


@pytest.mark.parametrize("whole", [False, True], ids=["at its start", "all along"])
@pytest.mark.parametrize("algorithm", ["lz77", "lzss"])
def test_with_no_option_set_at_most_one_in_fifty_passes_with_its_slip_unnamed(algorithm, whole):
    """Some slips are, token for token, the right answer in a course that forbids overlap."""
    unnamed = []
    for text, slip in missed_matches(algorithm, whole):
        verdict = checked(algorithm, text, slip)
        if is_named := "it is a slip. The" in verdict.message:
            assert slip == by_hand(algorithm, text, overlap=False)[0]
        unnamed.append(verdict.verdict != "wrong" and not is_named)
    assert sum(unnamed) <= 4


@pytest.mark.parametrize("algorithm", ["lz77", "lzss"])
def test_an_answer_made_with_a_smaller_window_gets_that_hint(algorithm):
    dice, verdicts = Random(13), []
    while len(verdicts) < 100:
        text = some_text(dice)
        answer = result_of(algorithm, text, window=dice.randint(4, 12))["encoded"]
        if (verdict := checked(algorithm, text, answer)).verdict != "right":
            verdicts.append(verdict.verdict)
            assert (
                checked(algorithm, text, answer, **verdict.options or verdict.nearest).verdict
                == "right"
            )


@pytest.mark.parametrize(
    ("algorithm", "text", "made_with"),
    [
        ("lz77", "abcdefabcdefxyzuvwxyzuvwww!", {"window": 4}),
        ("lz77", "aaaaaaaaaaaaaaaab", {"max_length": 4}),
        ("lz77", "cabracadabrarrarrad", {"window": 7, "offset": "window", "end": "empty"}),
        ("lz77", "cabracadabrarrarrad", {"window": 7, "offset": "text", "fields": "length-first"}),
        ("lzss", "abcXabcYdefgZdefgVxyzWxyz", {"min_length": 4}),
        ("lzw", "abababababababababababababab", {"alphabet": "input", "max_bits": 2}),
    ],
)
def test_a_size_that_shows_in_two_places_is_a_convention(algorithm, text, made_with):
    answer = result_of(algorithm, text, **made_with)["encoded"]
    assert checked(algorithm, text, answer).verdict == "other-convention"


@pytest.mark.parametrize(
    ("algorithm", "text", "chosen", "made_with"),
    [
        ("lz77", "aaaaab", {"overlap": True}, {"overlap": False}),
        ("lz77", "abcdefabcdefxyzuvwxyzuvwww!", {"window": 255}, {"window": 4}),
        ("lzw", "abab", {"preset": "sayood"}, {"alphabet": "input", "first": 0}),
        ("lzw", "abab", {"alphabet": "ascii"}, {"letters": "ba"}),
        ("huffman", "aabbbcccc", {"first_bit": "0"}, {"first_bit": "1"}),
        ("rle", "aab", {"notation": "count-first"}, {"notation": "symbol-first"}),
    ],
)
def test_an_option_that_the_user_set_excuses_nothing(algorithm, text, chosen, made_with):
    answer = result_of(algorithm, text, **made_with)["encoded"]
    assert checked(algorithm, text, answer).verdict == "other-convention"
    verdict = checked(algorithm, text, answer, **chosen)
    assert verdict.verdict == "wrong"
    assert "but this problem sets" in verdict.message
    assert checked(algorithm, text, answer, **verdict.nearest).verdict == "right"


def test_a_convention_is_named_though_the_answer_also_slips():
    answer = "(0,0,a)(0,0,b)(0,0,r)(1,3,c)(1,2,d)(4,6,!)"
    verdict = checked("lz77", "abracadabra!", answer)
    assert (verdict.verdict, verdict.nearest) == ("wrong", {"fields": "length-first"})
    assert "The 6th token" in verdict.message


def test_a_copy_that_overlaps_is_worked_out_as_a_decoder_would():
    verdict = checked("lz77", "abracadabra!", "(0,0,a)(0,0,b)(0,0,r)(1,3,c)")
    assert "would copy “rrr”" in verdict.message


def test_indices_may_count_from_one():
    answer = "(0,0,a)(0,0,b)(0,0,r)(1,1,c)(4,1,d)(1,4,!)"
    options = checked("lz77", "abracadabra!", answer).options
    assert options == {"offset": "text", "first": "1"}
    assert result_of("lz77", answer, "decode", **options)["text"] == "abracadabra!"


@pytest.mark.parametrize(
    "answer",
    [
        "Output: (0,0,f)(0,0,i)(0,0,t)(0,0,␣)(4,3,s).",
        "Tokens = [(0,0,f),(0,0,i),(0,0,t),(0,0,␣),(4,3,s)].",
        "⟨–,–,f⟩ ⟨–,–,i⟩ ⟨-,-,t⟩ ⟨0,0,␣⟩ ⟨4,3,s⟩",
        "(0,0,\U0001d453)(0,0,i)(0,0,t)(0,0,'\xa0')(4,3,s)",
    ],
)
def test_what_a_pdf_adds_to_an_answer_is_no_slip(answer):
    assert checked("lz77", "fit fits", answer).verdict == "right"


def test_a_ligature_in_the_input_is_named():
    verdict = checked("lz77", "\ufb01t \ufb01ts", "(0,0,f)(0,0,i)(0,0,t)(0,0,␣)(4,3,s)")
    assert "U+FB01). With plain ones, that is right." in verdict.message


def test_the_bits_of_any_optimal_tree_are_accepted():
    """Each tree is made by merging the two lightest, with ties and sides left to chance."""
    dice = Random(13)
    for _ in range(60):
        text = some_text(dice)
        trees = [(text.count(symbol), {symbol: ""}) for symbol in sorted(set(text))]
        while len(trees) > 1:
            trees.sort(key=lambda tree: (tree[0], dice.random()))
            pair = dice.sample(trees[:2], 2)
            codes = {
                s: bit + c for bit, (_, t) in zip("01", pair, strict=True) for s, c in t.items()
            }
            trees[:2] = [(pair[0][0] + pair[1][0], codes)]
        bits = "".join(trees[0][1][symbol] or "0" for symbol in text)
        assert checked("huffman", text, bits).verdict != "wrong", text


def test_no_size_is_fitted_to_an_answer_that_also_slips():
    verdict = checked("lzss", "AABBCBBAABC", "A A B B C (3,2) (7,2) B C")
    assert (verdict.verdict, verdict.nearest) == ("wrong", None)
    assert verdict.message.startswith("The 6th token")


def test_a_lone_symbol_s_code_is_not_blamed_on_merging():
    assert checked("huffman", "a", "a:1").message == "A lone symbol gets the code 0."


def test_what_strays_after_run_length_pairs_is_named():
    with pytest.raises(InputError, match="“0” is not a pair"):
        checked("rle", "10 10 200", "(2,10) (1,200)0", symbols="words")
