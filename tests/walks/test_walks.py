import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from wcwidth import wcwidth

from bitwalk.codecs.events import Detail
from bitwalk.codecs.huffman.events import TreeMerge
from bitwalk.drawing.arrange import whole_width
from bitwalk.drawing.scene import NARROW, WHOLE, WIDE, Layout
from bitwalk.drawing.shapes import Box, Label
from bitwalk.drawing.text import visible, width_of
from bitwalk.engine import wire
from bitwalk.engine.export.panes import all_panes
from bitwalk.engine.seeking import seek
from bitwalk.walks.views.words import spoken
from tests.support.effort import EFFORT
from tests.support.files import prose
from tests.support.pictures import flaws_of_walk
from tests.support.runs import result_of, traced
from tests.support.strategies import CODECS, STREAMS, runs

SENTENCE = "It was the best of times, it was the worst of times, it was."
AWKWARD = "<script>😀中文 e\u0301 שלום\t\n\x07</script>"


def last_picture(tracer, panel):
    pane = all_panes(tracer.walk, tracer.log.end)[panel]
    width = max(whole_width(pane), WHOLE.width)
    return pane.widget.draw(width, pane.widget.height(width, whole=True), ()).shapes


def boxes(shapes, prefix):
    return [
        shape.text for shape in shapes if isinstance(shape, Box) and shape.key.startswith(prefix)
    ]


@pytest.mark.parametrize("algorithm", CODECS)
@given(data=st.data())
@settings(max_examples=15 * EFFORT)
def test_any_run_can_be_drawn_and_told_at_any_step(algorithm, data):
    text, options = data.draw(runs(algorithm))
    sent = result_of(algorithm, text, **options)
    for tracer in (
        traced(algorithm, text, **options),
        traced(algorithm, text, "both", **options),
        traced(algorithm, sent["encoded"], "decode", **sent["decode_options"]),
    ):
        last = tracer.log.last_step
        for step in range(last + 1):
            assert spoken(tracer.walk.sentence(tracer.log.at(step))).endswith(".")
        assert flaws_of_walk(tracer, (WIDE, NARROW), every=last // 3 + 1) == []


@pytest.mark.parametrize("algorithm", CODECS)
@pytest.mark.parametrize(
    "text", [SENTENCE, AWKWARD, prose(2500).decode()], ids=["sentence", "awkward", "long"]
)
def test_a_sentence_awkward_symbols_and_a_long_text_have_no_overlaps(algorithm, text):
    sent = result_of(algorithm, text)
    layouts = (WIDE, NARROW, Layout("wide", 720, 520), Layout("narrow", 460, 410))
    for tracer in (
        traced(algorithm, text),
        traced(algorithm, text, "both"),
        traced(algorithm, sent["encoded"], "decode", **sent["decode_options"]),
    ):
        assert flaws_of_walk(tracer, layouts, every=tracer.log.last_step // (6 * EFFORT) + 1) == []


@given(runs("huffman"))
@settings(max_examples=40)
def test_huffmans_last_picture_has_the_results_bits_and_codes(run):
    tracer = traced("huffman", run[0], **run[1])
    shown = [
        s.text for s in last_picture(tracer, "output") if isinstance(s, Label) and ":bit" in s.key
    ]
    assert "".join(shown) == tracer.result["bits"]
    assert boxes(last_picture(tracer, "codes"), "code:") == list(tracer.result["codes"].values())


@given(runs("lzw"))
@settings(max_examples=40)
def test_lzws_last_picture_has_the_results_codes(run):
    tracer = traced("lzw", run[0], **run[1])
    assert " ".join(boxes(last_picture(tracer, "output"), "code:")) == tracer.result["encoded"]


@pytest.mark.parametrize("algorithm", ["lz77", "lz78"])
@given(text=st.text("abc", max_size=40))
@settings(max_examples=30)
def test_the_last_picture_has_the_results_tokens(algorithm, text):
    tracer = traced(algorithm, text)
    assert " ".join(boxes(last_picture(tracer, "output"), "token:")) == tracer.result["encoded"]


@pytest.mark.parametrize("algorithm", ["codes", "rle", "huffman", "lzw", "lz78", "lz77", "lzss"])
@given(text=st.text("ab c", min_size=1, max_size=40))
@settings(max_examples=15)
def test_a_decoders_last_picture_has_the_text(algorithm, text):
    sent = result_of(algorithm, text)
    tracer = traced(algorithm, sent["encoded"], "decode", **sent["decode_options"])
    assert "".join(boxes(last_picture(tracer, "output"), "")) == visible(text, 99)


@given(st.lists(st.integers(0, 99), min_size=1, max_size=20))
@settings(max_examples=30)
def test_the_heaps_last_picture_has_the_results_array(numbers):
    tracer = traced("heap", " ".join(map(str, numbers)) + " extract")
    assert boxes(last_picture(tracer, "heap"), "array-") == list(map(str, tracer.result["array"]))


def test_in_both_mode_the_lzw_decoder_is_one_entry_behind_at_the_corner_case():
    tracer = traced("lzw", "abababab#", "both", letters="#abcd", max_bits=4)
    step = seek(tracer, "marker", "Corner case", 0)
    added = [
        event.as_json()["side"]
        for event in tracer.log.events[1:step]
        if event.as_json()["kind"] == "dictionary_add"
    ]
    assert (added.count("encoder"), added.count("decoder")) == (4, 2)
    assert "one entry ahead" in tracer.walk.sentence(tracer.log.at(step - 1))


@pytest.mark.parametrize("layout", [WIDE, NARROW], ids=["wide", "narrow"])
def test_a_sentences_forest_wraps_to_show_every_leaf_while_its_trees_are_low(layout):
    text = "The quick brown fox jumps over the lazy dog, then naps well."
    tracer = traced("huffman", text)
    assert flaws_of_walk(tracer, [layout], every=23) == []
    tenth_merge = tracer.log.steps(TreeMerge)[9]
    panels = wire.frame(tracer.walk, tenth_merge, layout)["panels"]
    marks = next(panel["marks"] for panel in panels if panel["name"] == "tree")
    assert {mark.get("text") for mark in marks} >= set(visible(text, 99))


def test_a_tree_of_3000_symbols_folds_and_opens_where_it_is_clicked():
    text = "".join(chr(0x4E00 + index) * (1 + index % 3) for index in range(3000))
    tracer = traced("huffman", text)
    assert flaws_of_walk(tracer, (WIDE, NARROW), every=tracer.log.last_step // 5) == []

    place, depth = (), 0
    for _ in range(12):
        frame = wire.frame(
            tracer.walk, tracer.log.last_step, Layout("wide", places={"tree": place})
        )
        marks = next(panel["marks"] for panel in frame["panels"] if panel["name"] == "tree")
        assert len(marks) < 400
        if any(mark.get("text", " ")[0] >= "\u4e00" for mark in marks):
            return
        paths = [
            tuple(map(int, m["action"][1].split(".")))
            for m in marks
            if m.get("action", ["", ""])[1]
        ]
        place = max(paths, key=len)
        assert len(place) > depth
        depth = len(place)
    pytest.fail("No leaf was reached.")


@pytest.mark.parametrize("algorithm", CODECS)
def test_a_frame_does_not_grow_with_the_input(algorithm):
    sizes = []
    for length in (3_000, 30_000):
        tracer = traced(algorithm, prose(length).decode())
        sizes.append(len(str(wire.frame(tracer.walk, tracer.log.last_step * 2 // 3, WIDE))))
    assert sizes[1] < 2 * sizes[0]


@pytest.mark.parametrize("algorithm", STREAMS)
@pytest.mark.parametrize("mode", ["encode", "both"])
def test_words_are_found_at_the_step_that_deals_with_them(algorithm, mode):
    text = "né " * 20 + "Xanadu" + " la" * 20
    tracer = traced(algorithm, text, mode)
    symbols, _ = tracer.walk.plain_text()
    step = seek(tracer, "text", "Xanadu", 0)
    assert tracer.walk.position(step - 1) <= symbols.index("X") < tracer.walk.position(step)


@pytest.mark.parametrize("algorithm", CODECS)
@pytest.mark.parametrize("mode", ["encode", "decode"])
def test_a_long_walk_says_that_it_leaves_comparisons_out_only_if_it_does(algorithm, mode):
    text = prose(2_100).decode()
    sent = result_of(algorithm, text)
    given = (sent["encoded"], sent["decode_options"]) if mode == "decode" else (text, {})
    tracer = traced(algorithm, given[0], mode, **given[1])
    in_full = sum(1 for _ in tracer.run.job().steps(Detail.COMPARISONS)) + 1
    assert ("comparisons" in " ".join(tracer.notes)) == (tracer.log.last_step < in_full), (
        "a Job's `compares` must say whether any of its events has Detail.COMPARISONS"
    )


def test_the_usual_symbols_are_as_wide_as_wcwidth_says():
    assert [s for s in map(chr, range(0x3000)) if width_of(s) != wcwidth(s)] == []
