import zlib
from contextlib import suppress

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bitwalk import InputError
from bitwalk.notation.tables import write_table
from bitwalk.walks.catalogue import ALGORITHMS
from tests.support.runs import TUTORED, checked, result_of, traced
from tests.support.strategies import STREAMS

ABAB = {"letters": "#abcd", "max_bits": 4}
SMALL_NUMBERS = {
    "m": [3, 5],
    "k": [1, 2],
    "first": [0, 1],
    "min_length": [1, 2],
    "count_bits": [4, 7],
    "index_bits": [4, 8],
}


def small_changes(algorithm):
    options = ALGORITHMS[algorithm].options.declared()
    return [
        (name, value)
        for name, option in options.items()
        for value in (
            [False, True] if option.kind == "flag" else SMALL_NUMBERS.get(name, option.choices)
        )
        if value != option.default and option.only != "decode"
    ]


def answers(result):
    if "array" in result:
        return [" ".join(map(str, result["array"]))]
    if "last" in result:
        return [result["last"], f"{result['last']}, {result['index']}"]
    if "information" in result:
        return [f"{result['entropy']:.2f}"]
    table = (
        [write_table(result["codes"])] if "cost" in result and "\0" not in result["codes"] else []
    )
    return [
        result["encoded"],
        result["bits"],
        *table,
        *([result["bytes"]] if "bytes" in result else []),
    ]


@pytest.mark.parametrize("algorithm", TUTORED)
@given(data=st.data())
@settings(max_examples=60)
def test_an_answer_made_under_one_or_two_other_options_is_never_wrong(algorithm, data):
    numbers = st.lists(st.integers(0, 30), min_size=1, max_size=12).map(
        lambda ns: " ".join(map(str, ns))
    )
    if algorithm == "integers":
        # Another code is believed only on the evidence of three numbers.
        numbers = st.sets(st.integers(1, 30), min_size=3, max_size=8).map(
            lambda ns: " ".join(map(str, ns))
        )
    spaced = st.lists(st.sampled_from(["0", "7", "255"]), min_size=2, max_size=12).map(" ".join)
    text = data.draw(
        numbers
        if algorithm in ("heap", "integers")
        else st.text("abc", min_size=1, max_size=24)
        | st.text("01", min_size=1, max_size=12)
        | spaced
    )
    changes = dict(
        data.draw(st.lists(st.sampled_from(small_changes(algorithm)), min_size=1, max_size=2))
    )
    made = None
    with suppress(InputError):
        made = answers(result_of(algorithm, text, **changes))
    assume(made and (" " in text or changes.get("symbols") != "words"))
    form = data.draw(st.integers(0, len(made) - 1))

    verdict = checked(algorithm, text, made[form])
    assert verdict.verdict != "wrong"
    if verdict.verdict == "other-convention":
        assert checked(algorithm, text, made[form], **verdict.options).verdict == "right"


@pytest.mark.parametrize("algorithm", [name for name in STREAMS if name in TUTORED])
@given(text=st.text("abc", min_size=1, max_size=16), data=st.data())
@settings(max_examples=50)
def test_an_answer_that_does_not_decode_to_the_input_is_never_right(algorithm, text, data):
    sent = result_of(algorithm, text)
    answer = data.draw(st.sampled_from([sent["encoded"], sent["bits"]]))
    at = data.draw(st.integers(0, len(answer) - 1))
    answer = (
        answer[:at] + data.draw(st.sampled_from(["", "0", "1", "2", "a", " 1 "])) + answer[at + 1 :]
    )
    decoded = set()
    for form in ("tokens", "bits", "hex"):
        with suppress(InputError):
            decoded.add(
                result_of(algorithm, answer, "decode", **sent["decode_options"], read=form)["text"]
            )
    with suppress(InputError):
        verdict = checked(algorithm, text, answer)
        assert verdict.verdict != "right" or text in decoded
        assert verdict.verdict != "wrong" or verdict.step <= traced(algorithm, text).log.last_step


@pytest.mark.parametrize(
    ("algorithm", "text", "options", "answer", "message", "changes"),
    [
        ("lzw", "abababab#", ABAB, "2 3 6 8 3 1", "codes start at 1", {"first": 1}),
        (
            "lzw",
            "abababab#",
            {},
            "1, 2, 5, 7, 2, 0",
            "the alphabet is “#abcd”",
            {"letters": "#abcd"},
        ),
        ("lzw", "ABABABA", {}, "65 66 128 130", "the 128 ASCII characters", {"alphabet": "ascii"}),
        (
            "lz77",
            "aaaaab",
            {},
            "(0,0,a)(1,1,a)(2,2,b)",
            "matches may not overlap",
            {"overlap": False},
        ),
        (
            "lz77",
            "abcdeaxd",
            {"end": "empty"},
            "(0,0,a)(0,0,b)(0,0,c)(0,0,d)(0,0,e)(3,1,x)(4,1,)",
            "window",
            {"window": 8, "offset": "window"},
        ),
        ("heap", "1 2 3", {}, "[3, 1, 2]", "it is a max-heap", {"kind": "max"}),
        (
            "huffman",
            "go go gophers",
            {},
            "g:00 o:01 p:1110 h:1101 e:101 r:1111 s:1100 space:100",
            "as your table has them",
            {},
        ),
    ],
)
def test_the_smallest_change_of_conventions_is_named(
    algorithm, text, options, answer, message, changes
):
    verdict = checked(algorithm, text, answer, **options)
    assert verdict.verdict == "other-convention"
    assert message in verdict.message
    assert verdict.options.items() >= changes.items()


@pytest.mark.parametrize(
    ("algorithm", "text", "options", "answer", "message", "kind"),
    [
        ("lzw", "abababab#", ABAB, "1 2 5 7 2", "The last code is missing", "code_send"),
        (
            "lzw",
            "abababab#",
            ABAB,
            "1 2 5 5 7 0",
            "“ab” is in the table, but so is the longer “aba”",
            "code_send",
        ),
        ("lzw", "aaaaaaa", {"letters": "ab"}, "0 0 2 2 0", "added a step late", "code_send"),
        (
            "lz77",
            "abcabcx",
            {},
            "(0,0,a)(0,0,b)(0,0,c)(3,1,b)(3,1,x)(0,0,x)",
            "isn't the longest",
            "token_send",
        ),
        (
            "lz77",
            "abcabx",
            {"fields": "offset-first"},
            "(0,0,a)(0,0,b)(0,0,c)(2,3,x)",
            "Offset and length are swapped",
            "token_send",
        ),
        ("huffman", "aabc", {}, "a:0 b:01 c:11", "not prefix-free", "code_read"),
        (
            "huffman",
            "aaabc",
            {},
            "a:10 b:0 c:11",
            "prefix-free, but 2 bits over the optimum",
            "tree_merge",
        ),
        ("heap", "3 1 2", {}, "2 1 3", "not a heap", "heap_insert"),
        (
            "heap",
            "3 1 2 0",
            {},
            "0 1 3 2",
            "not the one that these operations leave",
            "heap_insert",
        ),
        ("rle", "aaabb", {}, "3a3b", "The 2nd run", "run_send"),
        ("lz78", "aaaaaa", {}, "(0,a)(1,a)(1,a)", "The longer “aa”", "phrase_send"),
    ],
)
def test_a_known_mistake_is_named_with_its_step(algorithm, text, options, answer, message, kind):
    verdict = checked(algorithm, text, answer, **options)
    assert verdict.verdict == "wrong"
    assert message in verdict.message
    assert traced(algorithm, text, **options).log.events[verdict.step].kind == kind


def test_a_decoders_answer_is_the_text():
    assert checked("lzw", "1 2 5 7 2 0", "abababab#\n", "decode", **ABAB).verdict == "right"
    assert (
        "Symbol 7 is “b”, but should be “a”"
        in checked("lzw", "1 2 5 7 2 0", "abababbb#", "decode", **ABAB).message
    )


def test_any_deflate_stream_of_the_input_is_right():
    stream = zlib.compress(b"blah blah blah", 0, wbits=-15)
    assert checked("deflate", "blah blah blah", stream.hex()).verdict == "right"


def test_an_answer_in_no_notation_is_bad_input():
    with pytest.raises(InputError, match="“x”"):
        checked("lzw", "ab", "1 x 2")


def test_a_deflate_answer_with_a_hex_digit_too_many_is_refused_as_hex():
    with pytest.raises(InputError, match="odd number of digits"):
        checked("deflate", "a", "4b04000")


def test_faulty_lz78_tokens_for_a_text_of_digits_are_not_taken_for_its_phrases():
    with pytest.raises(InputError, match="not closed"):
        checked("lz78", "0101", "(0,0) (0,1) (1,1")


def test_a_wrong_code_of_a_spaced_value_leads_to_the_step_that_writes_it():
    step = checked("codes", "10 200 7", "10:00 200:01 7:11", symbols="words").step
    event = traced("codes", "10 200 7", symbols="words").log.events[step]
    assert (event.kind, event.at) == ("codeword", 2)


@pytest.mark.parametrize(
    ("answer", "slip"),
    [
        ("1 2 4 5 2 3 4 7 1", "The 8th code is 7, but should be 6."),
        ("1 2 4 5 2 3 4 6", "The last code is missing: it should be 1."),
    ],
)
def test_a_slip_under_other_conventions_is_not_blamed_on_the_first_code(answer, slip):
    """With A = 1, B = 2 and C = 3, the codes are 1 2 4 5 2 3 4 6 1."""
    verdict = checked("lzw", "ABABBABCABABBA", answer)
    assert (verdict.verdict, verdict.nearest) == ("wrong", {"alphabet": "input", "first": 1})
    assert slip in verdict.message
