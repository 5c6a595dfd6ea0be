"""What a pointer lights, where a click goes, and the reasons."""

import pytest

from bitwalk.drawing.scene import WIDE
from bitwalk.engine import wire
from bitwalk.walks.views.words import spoken
from tests.support.runs import WALKS, traced, two_runs


def frame_of(tracer, step="last"):
    return wire.frame(tracer.walk, tracer.step(step), WIDE)


def owners(frame):
    return {m["key"]: m.get("of") for panel in frame["panels"] for m in panel["marks"]}


def with_the_same_owner(frame, key, kind):
    every = owners(frame)
    return [
        k
        for k, name in every.items()
        if name == every[key] and k.split(":")[0] == kind and "/" not in k
    ]


@pytest.mark.parametrize(("algorithm", "mode"), WALKS)
def test_every_walk_has_things_that_were_made_by_then_and_reasons_that_ask_why(algorithm, mode):
    text, options = two_runs(algorithm, mode)["example"]
    walk, step, things, reasons = traced(algorithm, text, mode, **options).walk, 0, 0, 0
    while step is not None:
        frame = wire.frame(walk, step, WIDE, "overview")
        assert {*owners(frame).values(), *frame["table"]["owners"]} - {None} == set(frame["things"])
        assert all(t["says"] and t.get("made", 0) <= step for t in frame["things"].values())
        assert not frame["reason"] or frame["reason"]["question"].startswith("Why")
        things, reasons = things + len(frame["things"]), reasons + bool(frame["reason"])
        step = frame["neighbours"][1]
    assert things, "its Guide names nothing that can be pointed at in the first example"
    assert reasons or (algorithm, mode) == ("rle", "decode"), (
        "its Guide gives no reason at any press of the first example's overview"
    )


def test_a_leaf_has_its_symbols_its_bits_its_row_and_its_path():
    frame = frame_of(traced("huffman", "abacaba"))
    assert with_the_same_owner(frame, "symbol:62", "in") == ["in:1", "in:5"]
    # a is one bit, and b and c are two: a b a c a b a starts b's at bits 1 and 7.
    assert {"bits:1", "bits:7"} <= set(with_the_same_owner(frame, "symbol:62", "bits"))
    row = frame["table"]["owners"].index("symbol:62")
    assert frame["table"]["rows"][row][0] == "b"
    assert frame["things"]["symbol:62"]["lights"] == ["node:3", "node:4"]


@pytest.mark.parametrize(
    ("mode", "text", "kind"), [("encode", "abababab", "in"), ("decode", "0 1 2 4 1", "out")]
)
def test_an_lzw_code_has_its_text_and_its_entry_and_the_entry_its_step(mode, text, kind):
    tracer = traced("lzw", text, mode, letters="ab")
    frame = frame_of(tracer, tracer.log.last_step - 2)
    assert with_the_same_owner(frame, "code:3", kind) == [f"{kind}:{at}" for at in (4, 5, 6)]
    assert frame["things"]["code:3"]["lights"] == ["entry:4"]
    made = tracer.log.events[frame["things"]["entry:4"]["made"]]
    assert (made.kind, made.entry) == ("dictionary_add", "aba")


def test_an_lz77_token_has_its_copy_and_its_source():
    frame = frame_of(traced("lz77", "abcxabcy"))
    assert with_the_same_owner(frame, "token:4", "in") == [f"in:{at}" for at in (4, 5, 6, 7)]
    assert frame["things"]["token:4"]["lights"] == ["in:0", "in:1", "in:2"]


def test_a_heaps_node_has_its_cell():
    frame = frame_of(traced("heap", "5 3 8"))
    assert owners(frame)["item:1"] == owners(frame)["array-item:1"] == owners(frame)["op:1"]
    assert frame["things"]["item:1"]["says"] == "3, at index 0"


@pytest.mark.parametrize(
    ("algorithm", "text", "mode", "options", "kind", "words"),
    [
        (
            "huffman",
            "abbcccccc",
            "encode",
            {},
            "tree_merge",
            "That is 3 now, and would be 7 with c",
        ),
        ("huffman", "abbcccccc", "encode", {}, "code_read", "If some symbol had the code 0,"),
        (
            "lzw",
            "0 1 2 4",
            "decode",
            {"letters": "ab"},
            "dictionary_add",
            "made entry 2 when it sent a",
        ),
        ("lzw", "0 1 2 4", "decode", {"letters": "ab"}, "corner_case", "starts with ab."),
        ("lz77", "abababab", "encode", {}, "overlap", "2 symbols can be repeated to make 5"),
        ("heap", "2 3 4 5 6 7 8 1", "encode", {}, "heap_swap", "8 items make only 4 levels"),
    ],
)
def test_a_reason_is_in_this_inputs_numbers(algorithm, text, mode, options, kind, words):
    walk = traced(algorithm, text, mode, **options).walk
    step = next(step for step, event in enumerate(walk.log.events) if event.kind == kind)
    assert words in spoken(walk.guide.reason(walk.log.at(step)).answer)


def test_a_term_is_explained_wherever_it_is_in_sight():
    assert "entropy" in frame_of(traced("huffman", "effervescence"))["terms"]
    assert "lookahead" in frame_of(traced("lz77", "abababab"), 0)["terms"]
    assert frame_of(traced("rle", "entropy"), 0)["terms"] == {}
