"""A frame: everything that is shown for one step."""

from dataclasses import dataclass

from bitwalk.codecs.events import Event
from bitwalk.drawing.arrange import arrange
from bitwalk.drawing.scene import Layout, Scene
from bitwalk.views.walk import Line, Table, Walk


@dataclass
class Frame:
    step: int
    event: Event
    scene: Scene
    marker: str
    sentence: str
    pseudocode: list[Line]
    line: int | None
    """The index of the current line of pseudocode."""
    variables: dict[str, str]
    table: Table


def frame(walk: Walk, step: int, layout: Layout) -> Frame:
    now = walk.log.at(step)
    pseudocode, label = walk.pseudocode(now), walk.line(now)
    labels = [line.label for line in pseudocode]
    return Frame(
        step,
        now.event,
        arrange(walk.picture(now), layout),
        walk.marker(now),
        walk.sentence(now),
        pseudocode,
        labels.index(label) if label and label in labels else None,
        walk.variables(now),
        walk.table(now),
    )
