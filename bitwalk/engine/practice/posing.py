"""The frame that a question is asked on: its step's own, with only what is given lit."""

import re
from collections.abc import Iterator
from copy import copy
from dataclasses import replace

from bitwalk.drawing.scene import Layout
from bitwalk.drawing.shapes import Role
from bitwalk.engine import wire
from bitwalk.engine.wire import Wire
from bitwalk.walks.practice.given import Given
from bitwalk.walks.practice.questions import Question
from bitwalk.walks.views.walk import Walk
from bitwalk.walks.views.words import parts

FURNITURE = re.compile(r"(edge|index|chart):.*|symbol:.*/name|.*/(edge|bit|caption|number)")
"""Lines and labels that are there at every step. Any other that is lit remarks on one step."""

PARTS = re.compile(r"/(text|figure|frame)$")
ROLE_WORDS = re.compile(r" \((being read|matched|new|special)\)")
STRETCHES = re.compile(r"\. (\w+)[^.:]*: positions [\d,]+ to [\d,]+")


def posed_frame(walk: Walk, question: Question, layout: Layout) -> Wire:
    """Every frame that a question is asked on, in practice or in a poll, is finished here."""
    given, walk = question.given, copy(walk)
    walk.discreet = True
    places = {**given.places, **layout.places}
    layout = replace(layout, only=frozenset(given.panes), places=places)
    frame = wire.frame(walk, question.at, layout)
    return {
        **frame,
        "marker": "",
        "sentence": parts(question.prompt),
        "line": None,
        "terms": {},
        "source": [{**excerpt, "lit": None} for excerpt in frame["source"]],
        "variables": [pair for pair in frame["variables"] if pair[0] in given.variables],
        "table": _table(frame["table"], given.rows),
        "panels": [_panel(panel, question) for panel in frame["panels"]],
    }


def _table(table: Wire, rows: int | None) -> Wire:
    total = table["total"] if rows is None else min(rows, table["total"])
    shown = table["rows"][: max(total - table["first"], 0)]
    return {**table, "rows": shown, "total": total, "current": None}


def _panel(panel: Wire, question: Question) -> Wire:
    marks = list(_marks(panel, question))
    return {**panel, "marks": marks, "description": _described(panel, marks, question.given)}


def _marks(panel: Wire, question: Question) -> Iterator[Wire]:
    # What the last step lit in the input has been dealt with, and elsewhere it is as the rest.
    calm = Role.DONE if panel["name"] == "input" else Role.PLAIN
    for mark in panel["marks"]:
        key = PARTS.sub("", mark["key"])
        if posed := _dressed(mark, key, question.given, calm):
            posed.pop("from", None)
            if posed.get("action", [""])[0] != "place" and (value := question.pick(key)):
                posed["action"] = ["pick", value]
            yield posed


def _dressed(mark: Wire, key: str, given: Given, calm: Role) -> Wire | None:
    """A copy of the mark in the role that it has in the question, unless it has no place there."""
    part, _, name = mark["set"].get("class", "").partition(" ")
    if not part or key.partition(":")[0] in given.bands:
        return dict(mark)
    if key in given.roles and not mark["key"].endswith("/figure"):
        role = given.roles[key]
    elif not Role(name).active:
        return dict(mark)
    elif mark["key"].endswith("/frame"):
        role = Role.PLAIN
    elif part in ("box", "content"):
        role = calm
    elif FURNITURE.fullmatch(key):
        role = Role.DONE if part == "label" else Role.PLAIN
    else:
        return None
    attributes = {**mark["set"], "class": f"{part} {role}"}
    attributes.pop("font-weight", None)
    bold = {"font-weight": "bold"} if role.active and mark["tag"] == "text" else {}
    return {**mark, "set": attributes | bold}


def _described(panel: Wire, marks: list[Wire], given: Given) -> str:
    """Someone who can't see the picture is told as much as it shows, and no more."""
    words = ROLE_WORDS.sub("", panel["description"])
    words = STRETCHES.sub(lambda found: found[0] * (found[1].lower() in given.bands), words)
    keys = {f"{key}/text" for key, role in given.roles.items() if role.active}
    lit = dict.fromkeys(mark["text"] for mark in marks if mark["key"] in keys)
    return f"{words.removesuffix('.')}. Marked: {', '.join(lit)}." if lit else words
