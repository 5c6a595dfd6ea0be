"""The heap reads its operations as courses print them, and refuses what is unclear."""

import pytest

import bitwalk
from bitwalk.engine.run import Run
from bitwalk.errors import TooLargeError
from tests.support.runs import refusal, result_of

MAX, BOTTOM_UP = {"kind": "max"}, {"build": "bottom-up"}
HEAPSORT = MAX | BOTTOM_UP


def note(text, **options):
    return Run.read("heap", text, "encode", options).job().note


@pytest.mark.parametrize(
    "text",
    [
        *("1. 50\n2. 30\n3. 80\n", "1) 50\r\n2) 30\r\n3) 80", "(1) 50\n(2) 30\n(3) 80"),
        *("a) 50\nb) 30\nc) 80", "(i) 50\n(ii) 30\n(iii) 80", "A. 50\nB. 30\nC. 80"),
        *("1. 50 2. 30 3. 80", "1)50 2)30 3)80", "1.\n50\n2.\n30\n3.\n80", "1. 50\n1. 30\n1. 80"),
        *("[0] 50\n[1] 30\n[2] 80", "0: 50\n1: 30\n2: 80", "  9.\t50\n 10.\t30\n 11.\t80"),
        *("1. Insert 50.\n2. Insert 30.\n3. Insert 80.", "1. 50.\n2. 30.\n3. 80."),
        *("Step 1: add(50)\nStep 2: add(30)\nStep 3: add(80)", "b) 50, 30, 80", "1. 50\n2. 30 80"),
        *("[50]\n1. insert 30\n2. insert 80", "1. insert (50) 2. insert (30) 3. insert (80)"),
    ],
)
def test_a_lists_numbering_is_no_key(text):
    assert result_of("heap", text) == {"array": [30, 50, 80], "extracted": []}
    assert note(text) == "3 keys; the list's numbering was left out."


@pytest.mark.parametrize("bullet", ["- ", "* ", "+ ", "– ", "• ", "•", "\uf0b7\t"])
def test_a_bullet_is_neither_a_sign_nor_an_extract(bullet):
    text = "".join(f"{bullet}{key}\n" for key in (50, 30, 80))
    assert result_of("heap", text) == {"array": [30, 50, 80], "extracted": []}
    assert note(text) == "3 keys; the list's bullets were left out."


@pytest.mark.parametrize(
    ("text", "array"),
    [
        *((text, [1, 2, 3]) for text in ("1. 2. 3.", "1.\n2.\n3.", "(1) (2) (3)", "(1, 2) 3")),
        *((text, [1, 2, 3]) for text in ("(1)\n(2)\n(3)", "[1] insert 2 3", "1\n2 3", "1, 2, 3.")),
        ("insert (1) insert (2) insert ( 3)", [1, 2, 3]),
        ("[1. 5.\n 2. 7.]", [1, 5, 2, 7]),
        ("1.50\n2.30", [1.5, 2.3]),
        ("-5\n-3", [-5, -3]),
        ("3 1 extract 1", [1, 3]),
        ("3 1 extract [4, 5]", [3, 4, 5]),
    ],
)
def test_keys_that_only_look_like_numbering_stay_keys(text, array):
    assert result_of("heap", text)["array"] == array
    assert note(text) == ""


@pytest.mark.parametrize(
    "text",
    [
        "{15,13,9,5,12,8,7,4,0,9,2,1} insert 3",
        "15 13 9 5 12 8 7 4 0 9 2 1\npush(3)",
        "buildHeap([15, 13, 9, 5, 12, 8, 7, 4, 0, 9, 2, 1]), then add 3.",
        "A = ⟨15, 13, 9, 5, 12, 8, 7, 4, 0, 9, 2, 1⟩; BUILD-MIN-HEAP(A); MIN-HEAP-INSERT(A, 3)",
    ],
)
def test_only_the_opening_list_is_heapified(text):
    """A homework exercise."""
    assert result_of("heap", text, **BOTTOM_UP)["array"] == [
        0,
        2,
        1,
        4,
        9,
        3,
        7,
        13,
        5,
        15,
        12,
        9,
        8,
    ]
    assert "the opening 12 heapified, the rest inserted" in note(text, **BOTTOM_UP)


def test_a_bottom_up_build_with_no_opening_list_says_so():
    assert note("insert 3 insert 2", **BOTTOM_UP) == "2 keys; there is no opening list to heapify."


@pytest.mark.parametrize(
    ("insert", "extract"),
    [
        ("insert({})", "remove()"),
        ("Insert {},", "deleteMin,"),
        ("pq.offer({});", "pq.poll();"),
        ("heapq.heappush(h, {})", "heapq.heappop(h)"),
        ("MIN-HEAP-INSERT(A, {})", "HEAP-EXTRACT-MIN(A)"),
        ("add the key {}", "delete the minimum"),
        ("enqueue: {}", "extract_min()"),
        ("push {}", "remove"),
        ("{}", "*"),
    ],
)
def test_operations_go_by_many_names(insert, extract):
    """From lecture notes, which have the first spelling."""
    keys = (10, 5, 8, 1, 14, None, 12, 3, 7, None)
    text = "\n".join(insert.format(key) if key else extract for key in keys)
    assert result_of("heap", text) == {"array": [5, 10, 7, 14, 12, 8], "extracted": [1, 3]}
    assert "8 keys and 2 extracts" in note(text)
    assert "was read as extract" in note(text)


@pytest.mark.parametrize(
    ("text", "options", "fix"),
    [
        ("3 1 extractMax()", {}, MAX),
        ("3 1 delete the largest", {}, MAX),
        ("maxHeap = [3, 1]", {}, MAX),
        ("3 1 deleteMin()", MAX, {"kind": "min"}),
        ("heapify [3, 1]", {}, BOTTOM_UP),
    ],
)
def test_a_word_that_contradicts_an_option_is_refused_with_a_fix(text, options, fix):
    assert refusal("heap", text, **options).fix.options == fix
    assert result_of("heap", text, **options | fix)["array"]


@pytest.mark.parametrize(
    ("text", "cause", "place"),
    [
        ("3. 50 30 80", "could number an item or be the key “3”", "3."),
        ("1. 50\n2. 30\n4. 80", "could number an item or be the key “1”", "1."),
        ("1 50\n2 30\n3 80", "could number the lines or hold keys", "1"),
        ("5 3\n* insert 4", "could be a bullet or an extract", "*"),
        ("5 3 pop(0)", "could be a key to remove or how many to extract", "0"),
        ("insert 5 insert 3 extract 3", "could be the key that comes out or one to insert", "3"),
        ("5 3 8 remove 3, 8", "could be a second key to remove or one to insert", "8"),
        ("5 3 8 delete 3 and 8", "could be a second key to remove or one to insert", "8"),
        ("5 3 8 delete(A, 3)", "several keys or a heap and an index", "delete(A, 3"),
        ("5\n3\nremove\n5", "could remove the “5” on the next line or extract the root", "remove"),
        ("insert(A, 5) insert(B, 3)", "could name two heaps or two items", "insert"),
        ("a B", "by character code, but not by the alphabet", "a"),
        ("5 3 A", "“A”, is a letter, but “5” is a number", "A"),
        ("A B remove 1", "“1”, is a number, but “A” is a letter", "1"),
        ("HEAPSORT", "put spaces between letters", "HEAPSORT"),
        ("5 3 remove 4", "removes the key “4”, but that is not in the heap", "remove 4"),
        ("5 3 delMin delMax", "can't both be meant", "delMax"),
        ("5 null 3", "“null”, is neither", "null"),
        ("5 insert", "has no key after it", "insert"),
        ("5 extract 3 heapify", "only be done to the whole opening list", "heapify"),
    ],
)
def test_what_is_unclear_is_refused_and_pointed_at(text, cause, place):
    error = refusal("heap", text)
    assert cause in str(error)
    assert text[slice(*error.span)] == place


@pytest.mark.parametrize("unit", ["1e99 ", "1. ", "*", "a) 5\n", "insert(1)"])
def test_far_too_many_operations_are_refused(unit):
    with pytest.raises(TooLargeError, match="20,000 operations"):
        bitwalk.run("heap", unit * 800_000)


def test_the_limit_counts_operations_and_not_words():
    text = "".join(f"{n}. insert {n}\n" for n in range(1, 20_001))
    assert Run.read("heap", text, "encode", {}).job().size == 20_000
    assert "not 20,001" in str(refusal("heap", text + "20001. insert 1/0"))
