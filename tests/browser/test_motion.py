"""Single presses, stopped in mid-flight."""

import pytest

from tests.support.pages import at_step, opened

SLOW = {"playbackRate": 0.001}
MARKS_AT = """([share, panel]) => {
  const motions = document.getAnimations();
  const end = Math.max(...motions.map((motion) => motion.effect.getComputedTiming().endTime));
  for (const motion of motions) {
    motion.pause();
    motion.currentTime = share * end;
  }
  return [...document.querySelectorAll(`[data-panel=${panel}] svg > *`)].map((mark) => {
    const { x, y, width, height } = mark.getBoundingClientRect();
    const seen = Number(getComputedStyle(mark).opacity) > 0.1;
    const paint = [...mark.classList];
    const middle = { x: x + width / 2, y: y + height / 2 };
    return { text: mark.textContent, paint, seen, width, height, ...middle };
  });
}"""


@pytest.fixture
def press(visitor, server):
    """Presses Next, and gives a function for a panel's marks at a share of the way."""
    page = visitor(base_url=server.url, reduced_motion="no-preference")

    def pressed(address, then):
        opened(page, address)
        page.context.new_cdp_session(page).send("Animation.setPlaybackRate", SLOW)
        page.keyboard.press("ArrowRight")
        at_step(page, then)
        return lambda share, panel: page.evaluate(MARKS_AT, [share, panel])

    return pressed


def painted(marks, *paint):
    return [mark for mark in marks if set(paint) <= set(mark["paint"])]


def overlap(a, b):
    across, down = (a["width"] + b["width"]) / 2, (a["height"] + b["height"]) / 2
    return abs(a["x"] - b["x"]) < across - 4 and abs(a["y"] - b["y"]) < down - 4


@pytest.mark.parametrize("step", [29, 35])
def test_a_heaps_item_goes_round_the_array_and_not_through_it(press, step):
    boxes = painted(press(f"/heap?step={step}", step + 1)(0.35, "heap"), "box")
    row = max(box["y"] for box in painted(boxes, "plain"))
    still = [box for box in painted(boxes, "plain") if box["y"] == row]
    moving = [box for box in painted(boxes, "cursor") if abs(box["y"] - row) < 100]
    assert moving
    assert not any(overlap(a, b) for a in moving for b in still)


def test_an_extracted_root_stays_in_sight(press):
    marks_at = press("/huffman?step=42", 50)
    for share in (0.1, 0.5, 1):
        assert [box["seen"] for box in painted(marks_at(share, "heap"), "box", "match")] == [True]


@pytest.mark.parametrize(
    ("address", "then"),
    [("?step=57", 58), ("?input=abracadabra&step=74", 75), ("?step=58&detail=overview", 78)],
)
def test_trees_go_round_each_other_and_their_parent_comes_when_they_are_there(press, address, then):
    marks_at = press(f"/huffman{address}", then)
    for share in (0.1, 0.25, 0.4, 0.55):
        boxes = [box for box in painted(marks_at(share, "tree"), "box") if box["seen"]]
        assert painted(boxes, "new") == []
        assert not any(overlap(a, b) for n, a in enumerate(boxes) for b in boxes[:n])
    assert [box["seen"] for box in painted(marks_at(1, "tree"), "box", "new")] == [True]


def test_a_codeword_flies_in_one_piece(press):
    marks = press("/huffman?step=147", 148)(0.4, "output")
    (box,), bits = painted(marks, "box", "new"), painted(marks, "content", "new")
    assert "".join(bit["text"] for bit in bits) == "1100"
    assert all(overlap(box, bit) for bit in bits)


def test_a_copy_takes_its_arc_and_is_in_the_output_only_once_it_has_landed(press):
    marks_at = press("/lz77?mode=decode&step=18", 19)
    boxes = painted(marks_at(0.3, "window"), "box")
    (copy,) = painted(boxes, "new")
    assert not any(overlap(copy, box) for box in boxes if box is not copy)
    assert [box["seen"] for box in painted(marks_at(0.3, "output"), "box", "new")] == [False]
    assert [box["seen"] for box in painted(marks_at(1, "output"), "box", "new")] == [True]


def test_a_picture_that_is_fitted_anew_sets_off_from_where_it_was(visitor, server, press):
    still = opened(visitor(base_url=server.url), "/codes?step=24")
    before = painted(still.evaluate(MARKS_AT, [0, "codes"]), "box")
    marks_at = press("/codes?step=24", 25)
    start, end = (painted(marks_at(share, "codes"), "box") for share in (0, 1))
    assert len(before) == 128
    assert all(overlap(was, now) for was, now in zip(before, start, strict=True))
    assert not overlap(before[-1], end[-1])
