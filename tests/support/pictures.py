"""What makes a picture unreadable: things that overlap, stick out of their panel or are tiny."""

from dataclasses import replace

from bitwalk.drawing.marks import marks
from bitwalk.drawing.scene import NARROW, WHOLE, WIDE
from bitwalk.drawing.shapes import Box, Label
from bitwalk.drawing.text import SMALL
from bitwalk.views.frame import frame

LAYOUTS = (WIDE, NARROW, WHOLE)
SLACK = 0.6


def flaws_of_walk(tracer, layouts=LAYOUTS, every=1):
    """The flaws of the first step that has any."""
    sound = {}
    for step in [*range(0, tracer.log.last_step, every), tracer.log.last_step]:
        for layout in layouts:
            scene = frame(tracer.walk, step, layout).scene
            found = list(flaws(scene, sound.get(layout.kind, ())))
            if layout.kind == "wide" and scene.height > layout.height:
                found.append(f"the scene is {scene.height} high")
            if found:
                return [f"step {step}, {layout.kind}: {flaw}" for flaw in found]
            sound[layout.kind] = scene.panels
    return []


def flaws(scene, sound=()):
    """`sound` are panels that are known to have none."""
    for a, b in _overlapping(scene.panels):
        yield f"the panels {a.name} and {b.name} overlap"
    for panel in scene.panels:
        if panel not in sound:
            yield from (f"in {panel.name}, {flaw}" for flaw in _panel_flaws(panel))


def _panel_flaws(panel):
    shapes = [s for s in panel.drawing.shapes if not isinstance(s, Label) or s.text]
    keys = [mark.key for shape in shapes for mark in marks(shape)]
    if len(set(keys)) < len(keys):
        yield f"the key {next(key for key in keys if keys.count(key) > 1)} is used twice"
    for shape in shapes:
        x, y, right, bottom = *shape.rect[:2], shape.rect.right, shape.rect.bottom
        if min(x, y, panel.inner.width - right, panel.inner.height - bottom) < -SLACK:
            yield f"{shape.key} sticks out"
    boxes = [shape for shape in shapes if isinstance(shape, Box)]
    labels = [shape for shape in shapes if isinstance(shape, Label)]
    contents = [replace(box.label, key=box.key) for box in boxes if box.text]
    yield from (f"{text.key} is too small" for text in labels + contents if text.size < SMALL)
    for a, b in [*_overlapping(boxes), *_overlapping(labels + contents)]:
        yield f"{a.key} overlaps {b.key}"
    # A label may sit inside a box that has no text of its own, but never across its edge.
    for a, b in _overlapping(boxes + labels):
        box, label = (a, b) if isinstance(a, Box) else (b, a)
        if type(a) is not type(b) and not _holds(box.rect, label.rect):
            yield f"{label.key} crosses the edge of {box.key}"


def _overlapping(items):
    placed = sorted(((item.rect, item) for item in items), key=lambda pair: pair[0].x)
    for index, (rect, item) in enumerate(placed):
        right, bottom = rect.right, rect.bottom
        for other_rect, other in placed[index + 1 :]:
            if other_rect.x >= right - SLACK:
                break
            if other_rect.y < bottom and rect.overlaps(other_rect, -SLACK):
                yield item, other


def _holds(outer, inner):
    gaps = inner.x - outer.x, inner.y - outer.y, outer.right - inner.right
    return min(*gaps, outer.bottom - inner.bottom) >= -SLACK
