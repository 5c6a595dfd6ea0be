"""A sliding window's homework, as it comes out of slides and PDFs."""

import pytest

from bitwalk.engine.run import Run
from tests.support.runs import checked, note_on, refusal, result_of

MAGIC = "abracadabra!"
TRIPLES = "(0,0,a) (0,0,b) (0,0,r) (3,1,c) (2,1,d) (7,4,!)"
LETTERS, FROM_TWO = "AABBCBBAABC", {"min_length": 2}
FULL_WIDTH = str.maketrans("(,) ", "\uff08\uff0c\uff09\uff0c")


@pytest.mark.parametrize(
    "tokens",
    [
        "(0,0,a) (0,0,b) (0,0,r) (−3,1,c) (-2,1,d) (–7,4,!)",
        "(–,–)a (–,–)b (-,-) r (−3,1)c (2,1)d (7,4)!.",
        "- - a\n- - b\n- - r\n-3 1 c\n-2 1 d\n-7 4 !",
        "h0, 0, ai h0, 0, bi h0, 0, C(r)i h3, 1, ci h2, 1, di h7, 4, !i",
        "Tokens (offset, length, next): (0,0,a), (0,0,b) → (0,0,r) (3,1,c) (2,1,d) and (7,4,!).",
        f"The encoder sends\n{TRIPLES}",
        "".join(f"{n}. {token}\n" for n, token in enumerate(TRIPLES.split(), 1)),
        TRIPLES.replace(",", "|"),
        TRIPLES.replace(",", " | ").replace(") ", ")\n"),
        "Output: " + TRIPLES.replace(",", " ") + ".",
        "(a,0,0) (b,0,0) (r,0,0) (c,3,1) (d,2,1) (!,7,4)",
        "1. <'a' 0 0>\n2. <'b' 0 0>\n3. <'r' 0 0>\n4. <'c' 3 1>\n5. <'d' 2 1>\n6. <'!' 7 4>",
        TRIPLES.translate(FULL_WIDTH) + "。",
        "(0,0)a (0,0)b (0,0)r (3,1)c (2,1)d (7,4)!".translate(FULL_WIDTH),
        f"{TRIPLES} <EOF>",
        "Output: h–,–, ai, h–,–, bi, h–,–, ri, h−3, 1, ci, h−2, 1, di,\nh−7, 4, !i.\n\n\f",
        "Step\n1\n2\n3\n4\n5\n6\n\nOutput\n" + TRIPLES.replace(" ", "\n"),
        "Match Output\n-- (0,0) a\n-- (0,0) b\n-- (0,0) r\na (3,1) c\na (2,1) d\nabra (7,4) !",
    ],
)
def test_triples_are_read_as_they_are_printed(tokens):
    assert result_of("lz77", tokens, "decode")["text"] == MAGIC
    assert checked("lz77", MAGIC, tokens).verdict == "right"


@pytest.mark.parametrize("tokens", ["(0|a) (1|b)", "(0 a) (1 b)", "(a,0) (b,1)", "(0,a)(1,b) EOF"])
def test_phrases_are_spelled_as_triples_are(tokens):
    assert result_of("lz78", tokens, "decode")["text"] == "aab"


@pytest.mark.parametrize("symbol", "|,()5\uff0c\uff08\uff09")
@pytest.mark.parametrize(
    "form", ["(0|0|{})", "(0 0 {})", "({},0,0)", "\uff080\uff0c0\uff0c{}\uff09"]
)
def test_a_symbol_stays_itself_in_any_spelling(form, symbol):
    text = f"a{symbol}{symbol}"
    assert result_of("lz77", "".join(map(form.format, text)), "decode")["text"] == text


def test_garbled_angles_are_told_from_the_letters_h_and_i():
    tokens = "h0, 0, hi h0, 0, ii h0, 0, i h3, 2, EOFi"
    assert result_of("lz77", tokens, "decode")["text"] == "hi hi"


def test_a_symbol_comes_first_only_if_it_does_so_throughout():
    assert "written first" in note_on("lz77", "(1,0,0) (a,1,1)", "decode")
    assert result_of("lz77", "(1,0,0) (a,1,1)", "decode")["text"] == "11a"
    assert "Token 2, “(x,1,2)”" in str(refusal("lz77", "(0,0,a) (x,1,2)", "decode"))


@pytest.mark.parametrize("tokens", ["(0|0|a) (1|x|b)", "(a,0,0) (b,1,x)", "(a,0,0) (1,1,b)"])
def test_a_fault_in_a_rare_spelling_is_quoted_as_it_was_typed(tokens):
    error = refusal("lz77", tokens, "decode")
    assert str(error).startswith(f"Token 2, “{tokens[8:]}”, has a")
    assert error.span == (8, 15)


@pytest.mark.parametrize(
    "tokens", ["(0,0,a)(1,1,{})", "<0,0,a> <1,1,{}>", "(0,0)a (1,1){}", "0 0 a\n1 1 {}"]
)
@pytest.mark.parametrize("end", ["<EOF>", "⟨eof⟩", "[END]", "'EOF'"])
def test_the_end_may_be_named_in_brackets_or_quotes(tokens, end):
    assert result_of("lz77", tokens.format(end), "decode")["text"] == "aa"


def test_what_stands_before_tokens_is_left_out_only_on_every_line_and_with_a_note():
    assert "Only the token" in note_on("lz77", "• (0,0,a)\n• (1,1,b)", "decode")
    assert "Token 2, “b”" in str(refusal("lz77", "(0,0,a)\nb (1,1,c)", "decode"))
    assert "Token 1" in str(refusal("lz77", "0,0,a)\n(0,0,b)", "decode"))


@pytest.mark.parametrize(
    ("algorithm", "tokens"), [("lz77", "(0,0,a)(-1,1,b)"), ("lzss", "a(−1,3)")]
)
@pytest.mark.parametrize("options", [{"offset": "text"}, {"fields": "length-first"}])
def test_only_a_distance_may_have_a_minus(algorithm, tokens, options):
    assert "is negative" in str(refusal(algorithm, tokens, "decode", **options))


@pytest.mark.parametrize(
    "tokens",
    [
        "AABBC(−3,2)(-7,3)C",
        "0'A' 0'A' 0'B' 0'B' 0'C' 1(-3,2) 1(-7,3) 0'C'",
        "Output: (0,A)(0,A)(0,B)(0,B)(0,C)(1,-3,2)(1,-7,3)(0,C).",
        "(1,A)(1,A)(1,B)(1,B)(1,C)(0,3,2)(0,7,3)(1,C)",
        "(0,A)(0,A)(0,B)(0,B)(0,C)(3,2)(7,3)(0,C)",
        "(0,0)A (0,0)A (0,0)B (0,0)B (0,0)C (3,2) (7,3) (0,0)C",
        "Output: (–,–) A, (–,–) A, (–,–) B, (–,–) B, (–,–) C, (−3,2), (−7,3), (–,–) C.",
        "(0,0,A) (0,0,A) (0,0,B) (0,0,B) (0,0,C) (3,2) (7,3,-) (0,0,C)",
        "(A,0,0) (A,0,0) (B,0,0) (B,0,0) (C,0,0) (3,2) (7,3) (C,0,0)",
        "(0|A)(0|A)(0|B)(0|B)(0|C)(1|3|2)(1|7|3)(0|C) <EOF>",
        "(0 A) (0 A) (0 B) (0 B) (0 C) (3 2) (7 3) (0 C) (0 EOF)",
        "(0,A) (0,A) (0,B) (0,B) (0,C) (1,3,2) (1,7,3) (0,C)".translate(FULL_WIDTH),
        "A A B B C (3,2) (7,3) C <EOF>",
        "Output: h0, 0iA h0, 0iA h0, 0iB h0, 0iB h0, 0iC h−3, 2i\nh−7, 3i h0, 0iC.",
        "h0, Ai h0, Ai h0, Bi h0, Bi h0, Ci h1, 3, 2i h1, 7, 3i h0, Ci",
    ],
)
def test_literals_and_pairs_are_read_as_they_are_printed(tokens):
    assert result_of("lzss", tokens, "decode")["text"] == LETTERS
    assert checked("lzss", LETTERS, tokens, **FROM_TWO).verdict == "right"


@pytest.mark.parametrize(
    ("tokens", "text"),
    [
        ("(0,0)a (0,0)b (0,0)c (3,3)", "abcabc"),
        ("(0,0)0 (0,0) (0,0)1 (3,3).", "0 10 1"),
        ("(0,0) (0,1)", "01"),
        ("[(0,1), (0,0)]", "10"),
        ("(-,-) is asleep", "(-,-) is asleep"),
        ("(-,-)z", "(-,-)z"),
        ("f (1 2)", "f (1 2)"),
    ],
)
def test_a_null_pair_is_told_from_a_flagged_zero_and_from_text(tokens, text):
    assert result_of("lzss", tokens, "decode")["text"] == text
    assert checked("lzss", text, tokens).verdict == "right"


def test_null_pairs_hide_no_slip():
    slip = checked("lzss", "abcabc", "(0,0)a (0,0)b (0,0)c (2,3)")
    assert slip.message.startswith("The 4th token is (2,3), but should be (3,3).")
    assert "Token 1, “```" in str(refusal("lzss", "```\n(0,0)a\n(1,3)\n```", "decode"))
    assert "both a match and a symbol" in str(refusal("lzss", "(0,0)a (1,3)b", "decode"))


@pytest.mark.parametrize(
    "form",
    [
        "Output: A A B B C {} (7,3) C.",
        "Output: AABBC{}(7,3)C.\n",
        "“A, A, B, B, C, {}, (7, 3), C”",
        "AABBC {}\n(7,3) C",
        "AABBC{}\uff087\uff0c3\uff09C<EOF>",
        "Pos Match Output\n1 -- A\n2 A A\n3 -- B\n4 B B\n5 -- C\n6 BB {}\n8 AAB (7, 3)\n11 C C",
    ],
)
def test_what_surrounds_bare_literals_neither_fails_an_answer_nor_hides_its_slip(form):
    assert checked("lzss", LETTERS, form.format("(3,2)"), **FROM_TWO).verdict == "right"
    slip = checked("lzss", LETTERS, form.format("(4,2)"), **FROM_TWO)
    assert slip.message.startswith("The 6th token is (4,2), but should be (3,2).")


def test_a_label_and_a_full_stop_are_literals_where_the_text_has_them():
    assert result_of("lzss", "Say: abc(3,3).", "decode")["text"] == "Say: abcabc."
    assert checked("lzss", "Say: abcabc.", "Say: abc(3,3).").verdict == "right"
    assert checked("lzss", "Say: abcabc.", "abc(3,3)").verdict == "wrong"


@pytest.mark.parametrize(("own", "sign"), [" _", " ⊔", " ·", "_ ", "␣␣"])
def test_the_input_and_the_answer_may_each_show_a_space_in_their_own_way(own, sign):
    text = f"a{own}b{own}b!"
    assert checked("lz77", text, f"(0,0,a)(0,0,{sign})(0,0,b)(2,2,!)").verdict == "right"


def test_a_sign_is_no_space_where_the_input_has_both():
    assert checked("lz77", " _", "(0,0,_)(0,0,_)").verdict == "wrong"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"{MAGIC}\n", "without the line break at its end"),
        (f"S = “{MAGIC}”.", "without its label, its full stop and its quotes"),
        ("abraca\ndabra!", "without its line breaks"),
        (f"xyz{MAGIC}", "what follows “xyz”"),
    ],
)
def test_tokens_that_fit_a_part_of_the_input_are_wrong_and_say_which_part(text, said):
    verdict = checked("lz77", text, TRIPLES)
    assert verdict.verdict == "wrong"
    assert said in verdict.message


@pytest.mark.parametrize("text", ["a b\n", "“a b”\n", "a␣b", "a⊔b"])
def test_the_page_offers_to_mend_a_pasted_input(text):
    offers = Run.read("lz77", text, "encode", {}).job().offers
    assert [offer.options for offer in offers] == [{"input": "a b"}]


@pytest.mark.parametrize(
    ("text", "answer", "said"),
    [
        (MAGIC, "(0,0,a)(0,0,b)(0,0,r)(2,1,c)(1,1,d)(6,4,!)", "Each offset is 1 too small"),
        (MAGIC, "(0,0,a)(0,0,b)(0,0,r)(3,1,a)(2,1,d)(7,4,!)", "symbol right after the match"),
        (MAGIC, "(0,0,a) (0,0,b) …", "no fault, but stops after 2 tokens of 6"),
        (MAGIC, "(1,0,a)(1,0,b)(1,0,r)(3,1,c)(2,1,d)(7,4,!)", "That is right"),
        ("axayazaw", "(0,0,a)(0,0,x)(2,1,y)(2,1,z)(4,1,w)", "of equal ones the nearest"),
    ],
)
def test_a_difference_from_the_slides_is_explained(text, answer, said):
    assert said in checked("lz77", text, answer).message


@pytest.mark.parametrize(
    "tokens",
    ["(0,0,a)(0,0,b)(4,2,c)", "(0,0,a)(0,0,b)(0,4,c)"],
)
def test_tokens_in_another_notation_are_refused_with_a_fix(tokens):
    fix = refusal("lz77", tokens, "decode").fix
    assert result_of("lz77", tokens, "decode", **fix.options)["text"] == "abababc"


@pytest.mark.parametrize("answer", ["“a a b”", "Output: a_a_b.", "a␣a␣b\n"])
def test_a_decoded_text_may_be_written_as_in_a_sentence(answer):
    assert checked("lz77", "(0,0,a)(0,0, )(2,2,b)", answer, "decode").verdict == "right"


def test_a_full_stop_too_many_is_a_slip_after_the_texts_own():
    assert checked("lz77", "(0,0,.)(1,1,.)", "....", "decode").verdict == "wrong"


@pytest.mark.parametrize(
    ("tokens", "said"),
    [("(0,a)(1,3)", "no flags"), ("(1,a)(0,1,3)", "flag 1"), ("a (1,3).", "outside the pairs")],
)
def test_the_note_says_how_literals_were_told_from_pairs(tokens, said):
    assert said in note_on("lzss", tokens, "decode")


@pytest.mark.parametrize(
    ("tokens", "offered"),
    [
        ("Output: a b (2,3).", ["a b (2,3)"]),
        ("a b (2,3).", ["a b (2,3)"]),
        ("ab(2,3).", []),
        ("ab(2|3)", ["ab(2,3)"]),
        ("ab(2,3)<EOF>", ["ab(2,3)"]),
    ],
)
def test_a_decoder_offers_to_leave_out_what_may_be_no_literals(tokens, offered):
    offers = Run.read("lzss", tokens, "decode", {}).job().offers
    assert [offer.options["input"] for offer in offers] == offered
