"""Heaps and trees as Graphviz DOT, unfolded, with left kept left."""

from collections.abc import Sequence
from itertools import count

import graphviz

from bitwalk.drawing.theme import LIGHT, Theme
from bitwalk.drawing.widgets.base import Node
from bitwalk.errors import InputError
from bitwalk.export.figure import find_pane
from bitwalk.trace import Tracer

FONT = "DejaVu Sans Mono"


def source(tracer: Tracer, step: int, panel: str | None = None, theme: Theme = LIGHT) -> str:
    """With no panel named, the first that holds a tree."""
    walk = tracer.walk
    now = walk.log.at(step)
    panes = (
        [find_pane(walk, now, panel)] if panel else [*walk.picture(now).panes(), *walk.extras(now)]
    )
    for pane in panes:
        if (roots := pane.widget.graph()) is not None:
            return str(_graph(pane.name, roots, theme).source)
    what = f"The panel {panel}" if panel else tracer.run.algorithm.title
    raise InputError(f"{what} has no heap or tree to write as DOT: save it as SVG instead.")


def _graph(name: str, roots: Sequence[Node], theme: Theme) -> graphviz.Digraph:
    graph = graphviz.Digraph(
        name,
        graph_attr={"ordering": "out", "bgcolor": theme.paper, "nodesep": "0.3", "ranksep": "0.4"},
        node_attr={"fontname": FONT, "width": "0.5", "height": "0.5", "margin": "0.05"},
        edge_attr={"fontname": FONT, "arrowhead": "none"},
    )
    # Nodes are numbered, because a user's text in a name could be taken for a port.
    names = (f"n{number}" for number in count())
    stack = [(node, "") for node in reversed(roots)]
    while stack:
        node, parent = stack.pop()
        own = next(names)
        _add_node(graph, own, node, theme)
        if parent:
            tones = theme.tones[node.edge_role]
            label = _literal(f" {node.edge}") if node.edge else None
            graph.edge(parent, own, label, color=tones.stroke, fontcolor=tones.text)
        children = [child for child in node.children() if not child.later]
        stack += [(child, own) for child in reversed(children)]
    return graph


def _add_node(graph: graphviz.Digraph, name: str, node: Node, theme: Theme) -> None:
    paint = theme.paint("box", node.role)
    graph.node(
        name,
        graphviz.nohtml("\\n".join(map(_literal, [node.text, *node.captions]))),
        shape="box" if node.square else "circle",
        style=",".join(["filled", *["rounded"] * node.square, *["dashed"] * node.dashed]),
        color=paint["stroke"],
        fillcolor=paint["fill"],
        penwidth=paint["stroke-width"],
        fontcolor=theme.paint("content", node.role)["fill"],
        xlabel=_literal(node.tag) if node.tag else None,
    )


def _literal(text: str) -> str:
    """Graphviz reads backslashes, `<b>` and even `&amp;` in a label as instructions."""
    return str(graphviz.escape(text.replace("&", "&amp;")))
