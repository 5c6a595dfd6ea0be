"""The heap's removals and sorted tail: worked out, checked and drawn."""

import heapq
from itertools import permutations
from random import Random

import pytest

import bitwalk
from bitwalk.drawing.scene import WIDE
from bitwalk.drawing.shapes import Box, Role
from bitwalk.engine.practice.check import check
from bitwalk.engine.practice.quiz import Quiz
from bitwalk.engine.run import Run
from bitwalk.walks.views.frame import frame
from bitwalk.walks.views.words import spoken
from tests.support.pictures import flaws_of_walk, presses
from tests.support.runs import result_of, traced

MAX, BOTTOM_UP = {"kind": "max"}, {"build": "bottom-up"}
HEAPSORT = MAX | BOTTOM_UP

NINE = "[1,2,3,4,5,6,7,8,9]"
CORMEN = "5, 13, 2, 25, 7, 17, 20, 8, 4"
PRIORITY = "P R I O * R * * I * T * Y * * * Q U E * * * U * E"
BRANCHES = "1 10 2 11 12 5 3 13 14 15 16 6 7 4"


def checked(text, answer, **options):
    return check(Run.read("heap", text, "encode", options), answer)


def note(text, **options):
    return Run.read("heap", text, "encode", options).job().note


@pytest.mark.parametrize(
    "removal", ["remove 2", "delete(2)", "\nDelete the key 2.", "pq.remove(2)"]
)
def test_a_key_is_removed(removal):
    """From a bug report on a heap library."""
    assert checked(f"{NINE} {removal}", "1,4,3,8,5,6,7,9").verdict == "right"
    assert result_of("heap", f"{NINE} {removal}")["extracted"] == []


@pytest.mark.parametrize("unused", ["null,", "None,", "-,", "_", "–", "X", "∅,", "0,", "nil"])
def test_an_answer_may_count_from_one(unused):
    """A programming exercise, which has `null`."""
    answer = f"[{unused} 90, 15, 10, 12, 7, 3, 7, 2]"
    assert checked("[2, 15, 3, 7, 12, 7, 10, 90]", answer, **MAX).verdict == "right"


@pytest.mark.parametrize("unused", ["null", "-", "_", "None", "x"])
def test_an_input_may_count_from_one(unused):
    assert result_of("heap", f"[{unused}, 3, 1]")["array"] == [1, 3]
    assert note(f"[{unused}, 3, 1]") == f"2 keys; “{unused}” was taken for an unused first place."


@pytest.mark.parametrize(
    "form",
    [
        "A = ⟨{}⟩",
        "A[1..9] = <{}>",
        "int[] a = {{{}}};",
        "Array: 〈{}〉",
        r"$A = \langle {} \rangle$",
    ],
)
def test_an_array_may_have_a_name_and_angle_brackets(form):
    """Cormen et al., exercise 6.3-1."""
    text = form.format("5, 3, 17, 10, 84, 19, 6, 22, 9")
    heap = "84, 22, 19, 10, 3, 17, 6, 5, 9"
    for answer in (f"⟨{heap}⟩", form.format(heap)):
        verdict = checked(text, answer)
        assert (verdict.verdict, verdict.options) == ("other-convention", HEAPSORT)
    assert note(text).startswith("9 keys; the name")


@pytest.mark.parametrize(
    ("extracts", "answer"),
    [
        (1, "20, 13, 17, 8, 7, 4, 2, 5, 25"),
        (1, "[null, 20, 13, 17, 8, 7, 4, 2, 5 | 25]"),
        (1, "20 13 17 8 7 4 2 5"),
        (2, "A = ⟨17, 13, 5, 8, 7, 4, 2, 20, 25⟩"),
        (8, "2 4 5 7 8 13 17 20 25"),
        (9, "2 4 5 7 8 13 17 20 25"),
    ],
)
def test_heapsorts_array_may_have_its_sorted_tail(extracts, answer):
    """Cormen et al., exercise 6.4-1."""
    assert checked(CORMEN + " extract" * extracts, answer, **HEAPSORT).verdict == "right"


@pytest.mark.parametrize(
    "answer", ["R R P O T Y I I U Q E U", "RRPOTYIIUQEU", "r,r,p,o,t,y,i,i,u,q,e,u"]
)
@pytest.mark.parametrize(
    "text",
    [PRIORITY, PRIORITY.replace(" *", "*"), str(PRIORITY.split()).replace("'*'", "delMax()")],
)
def test_letters_are_keys_and_their_order_of_extraction_is_an_answer(text, answer):
    """Sedgewick and Wayne, exercise 2.4.1."""
    assert checked(text, answer, **MAX).verdict == "right"
    assert result_of("heap", text, **MAX) == {"array": ["E"], "extracted": list("RRPOTYIIUQEU")}


@pytest.mark.parametrize(
    ("text", "options", "answer", "slip"),
    [
        (f"{NINE} remove 2", {}, "1 9 3 4 5 6 7 8", "4, at index 3, is smaller than its parent 9"),
        (f"{NINE} remove 2", {}, "_ 1 9 3 4 5 6 7 8", "4, at index 4, is smaller"),
        (f"{NINE} remove 2", {}, "1 3 4 5 6 7 8 9", "index 1 holds 4"),
        (f"{NINE} remove 2", {}, "1 4 3 8 5 6 7 9 2", "2 is not among them"),
        (f"{NINE} remove 2", {}, "1 4 3 8 5 6 7", "9 is missing"),
        (f"{CORMEN} *", HEAPSORT, "4 13 20 8 7 17 2 5 25", "tail is right, but not the rest"),
        (f"{CORMEN} * *", HEAPSORT, "17 13 5 8 7 4 2 25 20", "at index 8, where this has 20"),
        (PRIORITY, MAX, "R R P O T Y I I U Q U E", "11th extracted key is U, but should be E"),
        ("1 2 *", MAX, "[null, 5]", "which is only 1"),
        ("0 1 2 *", {}, "0 1 2", "0 has been extracted"),
        ("3 1 2", {}, "A B C", "1 is missing, and A is not among them"),
        ("A B C", {}, "B A C", "A, at index 1, is smaller than its parent B"),
    ],
)
def test_a_wrong_answer_has_its_slip_named(text, options, answer, slip):
    verdict = checked(text, answer, **options)
    assert verdict.verdict == "wrong"
    assert slip in verdict.message


def test_an_array_is_not_excused_as_the_order_of_extraction():
    assert checked("1 2 3 4 * *", "1 2").verdict == "right"
    assert checked("1 2 3 4 * *", "A = [1, 2]").verdict == "wrong"
    assert checked("2 * 1 * 1 2", "2 1").verdict != "right"


def test_of_all_orders_of_heapsorts_array_only_one_is_right():
    orders = (" ".join(order) for order in permutations("12345"))
    right = [each for each in orders if checked("1 2 3 4 5 * *", each).verdict == "right"]
    assert right == ["3 4 5 2 1"]


def removed_by_heapq(heap, key):
    """For distinct keys: of equal children, heapq takes the right one."""
    index, last = heap.index(key), heap.pop()
    if index < len(heap):
        heap[index] = last
        heapq._siftup(heap, index)
        heapq._siftdown(heap, 0, index)


def removed_by_sorting(heap, key):
    """With no swaps: sort the path from the root, through the hole, by lesser children."""
    index, last = heap.index(key), heap.pop()
    if index < len(heap):
        heap[index] = last
        path = [(index + 1 >> up) - 1 for up in reversed(range((index + 1).bit_length()))]
        while below := range(2 * path[-1] + 1, min(2 * path[-1] + 3, len(heap))):
            path.append(min(below, key=heap.__getitem__))
        for place, each in zip(path, sorted(heap[place] for place in path), strict=True):
            heap[place] = each


@pytest.mark.parametrize("oracle", [removed_by_heapq, removed_by_sorting])
@pytest.mark.parametrize(("kind", "sign"), [("min", 1), ("max", -1)])
def test_removals_leave_the_array_that_an_oracle_does(oracle, kind, sign):
    for seed in range(150):
        dice, heap, words, extracted = Random(seed), [], [], []
        distinct = oracle is removed_by_heapq
        for key in dice.sample(range(-99, 99), 40) if distinct else dice.choices(range(8), k=40):
            heapq.heappush(heap, key)
            words.append(str(sign * key))
            if (roll := dice.random()) < 0.1:
                extracted.append(sign * heap[0])
                oracle(heap, heap[0])
                words.append("extract")
            elif roll < 0.4:
                oracle(heap, gone := dice.choice(heap))
                words.append(f"remove {sign * gone}")
        expected = {"array": [sign * key for key in heap], "extracted": extracted}
        assert result_of("heap", " ".join(words), kind=kind) == expected, seed


def test_a_removal_is_no_extract_among_the_events():
    events = bitwalk.run("heap", "1 2 3 remove 1 extract").events
    ends = [(e["kind"], e["item"]) for e in events if e["kind"] in ("heap_remove", "heap_extract")]
    assert ends == [("heap_remove", 1), ("heap_extract", 2)]


def test_the_overview_and_the_table_tell_each_removal():
    tracer = traced("heap", f"{BRANCHES} remove 11 remove 2 remove 6", **BOTTOM_UP)
    walk = tracer.walk
    told = [spoken(walk.told(walk.moment(step, "overview"))) for step in presses(walk, "overview")]
    assert told[-4:-1] == [
        "11 is removed. The last item, 4, takes its place and rises past 10.",
        "2 is removed. The last item, 7, takes its place and sinks below 3.",
        "6 is removed. It was last, so nothing has to move.",
    ]
    assert walk.table(tracer.log.end).rows[1] == ("remove 11", "1 4 2 10 12 5 3 13 14 15 16 6 7")


def test_practice_asks_once_which_way_a_removals_filler_goes():
    quiz = Quiz(traced("heap", f"{BRANCHES} remove 11 remove 2", **BOTTOM_UP))
    questions = [quiz.question(step) for step in quiz.steps(0)]
    rises, sinks = [each for each in questions if "both above it and below" in each.hint]
    # The holes are at 3 and 2: the first filler goes up, and the second down to the right.
    assert (rises.answer, sinks.answer) == ("1", "6")
    for question in (rises, sinks):
        verdicts = [question.judge(str(index)).verdict for index in range(12)]
        assert sorted(verdicts) == ["right", *["wrong"] * 11]
    assert len({question.at for question in questions}) == len(questions)


def array_shown(tracer):
    panels = frame(tracer.walk, tracer.log.last_step, WIDE, "lines").scene.panels
    shapes = next(panel for panel in panels if panel.name == "heap").drawing.shapes
    boxes = [s for s in shapes if isinstance(s, Box) and s.key.startswith(("array-", "sorted:"))]
    return [(box.text, box.role is Role.DONE) for box in sorted(boxes, key=lambda box: box.rect.x)]


def test_the_picture_has_heapsorts_tail_in_grey():
    heap = [(key, False) for key in ("17", "13", "5", "8", "7", "4", "2")]
    tracer = traced("heap", f"{CORMEN} * *", **HEAPSORT)
    assert array_shown(tracer) == [*heap, ("20", True), ("25", True)]


def test_there_is_no_tail_where_an_insert_follows_an_extract():
    assert array_shown(traced("heap", "1 2 3 * * 4")) == [("3", False), ("4", False)]


@pytest.mark.parametrize("level", ["overview", "comparisons"])
@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("5 remove 5 2 2 7 1 remove 2 remove 1 * remove 7", {}),
        (f"{NINE} remove 2 remove 8", BOTTOM_UP),
        ("-1000 0.25 7 remove -1000", MAX),
        ("P R I O * R * remove I", MAX),
        (CORMEN + " *" * 9, HEAPSORT),
    ],
)
def test_every_step_is_drawn_and_told_with_its_line_of_pseudocode(text, options, level):
    tracer = traced("heap", text, **options)
    assert flaws_of_walk(tracer, level=level) == []
    for step in presses(tracer.walk, level):
        now = tracer.walk.moment(step, level)
        assert spoken(tracer.walk.told(now)).endswith(".")
        assert now.event.line in ["", *(line.label for line in tracer.walk.pseudocode(now))]
