"""What the lists of several algorithms share: numbering, empty cells and a file's last line."""

import pytest

from tests.support.runs import note_on, refusal, result_of

LISTS = [
    ("integers", "encode", {}),
    ("heap", "encode", {}),
    ("lzw", "decode", {}),
    ("mtf", "decode", {}),
    ("rle", "decode", {"notation": "counts-only"}),
    ("rle", "decode", {"symbol_as": "number"}),
    ("lz77", "encode", {"symbols": "words"}),
]


@pytest.mark.parametrize(("algorithm", "mode", "options"), LISTS)
@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("5, 7, , 9, 8", 1),
        ("5\t7\t\t9\t8", 1),
        (",5, 7, 9, 8", 1),
        ("5, 7\r\n, 9, 8", 2),
        ("5, 7\n\n9, 8\n", 2),
        ("5, 7\r\n9,\r\n8\r\n", 2),
        ("5\t7\n9\t\n8", 2),
        ("5,,\n7, 9,\n8", 1),
        ("5\t7\n\t9\n8", 2),
        ("5\t7\t9\t8\t\n", 1),
        ("5,7,9,8,,", 1),
    ],
)
def test_an_empty_cell_is_skipped_with_a_note(algorithm, mode, options, text, line):
    whole = result_of(algorithm, "5 7 9 8", mode, **options)
    assert result_of(algorithm, text, mode, **options) == whole
    assert f"empty cell on line {line} was skipped" in note_on(algorithm, text, mode, **options)


@pytest.mark.parametrize(
    "text", ["5, 7,", "5,\n7, 9,\n8", "5, 7,\n9, 8,\n", "\n\n5\n7\n\n", "5;;\n7;;\n;;", "\t\t5,\t7"]
)
def test_padding_is_no_empty_cell(text):
    assert "empty" not in note_on("integers", text)


def test_an_empty_cell_may_end_a_row_between_bars():
    assert "empty cell on line 2" in note_on("integers", "| 5 | 7 |\n| 9 | |")
    assert "empty" not in note_on("integers", "| 5 | 7 |")


def test_an_empty_cell_among_weights_with_no_names_is_noted():
    assert "the first on line 1" in note_on("huffman", "", weights="5;;3;;2")


@pytest.mark.parametrize(
    "text",
    [
        *("a) 5\nb) 2", "1. 5 2. 2", "Step 1: 5\nStep 2: 2", "9. 5\n10. 2"),
        *("#1 5\n#2 2", "#1: 5, #2: 2", "#0\t5\r\n#1\t2", "#1 5 2"),
    ],
)
def test_integers_are_numbered_as_a_heaps_keys_are(text):
    assert result_of("integers", text)["words"] == ["00101", "010"]
    assert result_of("heap", text)["array"] == [2, 5]


@pytest.mark.parametrize("text", ["#4 #1", "#4 5", "#1 5 #3 2", "#1 5\n#3 2"])
def test_a_hash_that_counts_nothing_could_mark_a_number(text):
    assert "could number an item or be" in str(refusal("integers", text))


@pytest.mark.parametrize("options", [{"sentinel": "first"}, {"index": 4}])
@pytest.mark.parametrize("end", ["\n", "\r\n", " \n\n"])
@pytest.mark.parametrize("form", [str, str.encode])
def test_white_space_after_a_last_column_is_left_out_with_a_note(options, end, form):
    source = form(f"annb$aa{end}")
    assert result_of("bwt", source, "decode", **options)["text"].startswith("banana")
    assert "at the end was left out" in note_on("bwt", source, "decode", **options)


def test_a_last_column_may_end_in_a_line_break_of_its_own():
    """The rotations sort as ↵ba, a↵b, ba↵."""
    assert result_of("bwt", "ab\n", "decode", index=1)["text"] == "a\nb"
    assert "taken for a symbol" in note_on("bwt", "ab\n", "decode", index=1)


def test_a_column_that_fits_neither_way_is_refused():
    assert "no text's transform" in str(refusal("bwt", "$ab\n", "decode", sentinel="first"))


def test_a_file_whose_column_fits_both_ways_is_refused():
    """Without its line breaks it is the column of “ba”."""
    error = refusal("bwt", b"ba\n\n", "decode", index=1)
    assert "could be part of the column or not" in str(error)
    assert len(result_of("bwt", b"ba\n\n", "decode", index=1, **error.fix.options)["text"]) == 4


@pytest.mark.parametrize("algorithm", ["integers", "heap"])
@pytest.mark.parametrize("text", ["50;1 200;7", "50\t7\r\n8\t1\xa0200\r\n"])
def test_a_space_in_a_cell_could_part_thousands(algorithm, text):
    assert "could be “1200” or “1, 200”" in str(refusal(algorithm, text))
