"""A run's trees: what they are called, how large they get, and how they are drawn."""

from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cached_property, lru_cache

from bitwalk.codecs.heap import HeapInsert
from bitwalk.codecs.huffman.events import CodeTree, LeavesMade, TreeMerge
from bitwalk.codecs.huffman.tree import Tree, Weight
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.text import elide
from bitwalk.drawing.widgets.base import Node
from bitwalk.drawing.widgets.forest import Forest, Packing
from bitwalk.notation.numerals import write_number
from bitwalk.walks.jobs.values import Values
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.symbols import Spelling, symbol_key, widest
from bitwalk.walks.views.words import chip

NAME_ENDS = 32
MOST_PACKED = 64
"""Leaves. A tree of more has to be folded on any screen."""

Dress = Callable[[Node, Tree, str], None]
"""Gives the node of a tree, which is at a path, its roles for this step."""


def key(tree: Tree) -> str:
    return f"node:{tree.id}" if tree.symbol is None else symbol_key(tree.symbol)


class Trees:
    """`leaves` are in order of insertion. With `percent`, weights are written as percentages.

    Weights that were `counted` are written as so many times.
    """

    def __init__(
        self, log: Log, *, values: Values, percent: bool = False, counted: bool = False
    ) -> None:
        end = log.end
        made, built = end.last(LeavesMade), [event.tree for event in end.seen(CodeTree)]
        built += [merge.tree for merge in end.seen(TreeMerge)[-1:]]
        nodes = [pair for root in built for pair in root.preorder()]
        self.leaves = made.leaves if made else [t for _, t in nodes if t.symbol is not None]
        self.leaf_of = {leaf.lead: leaf for leaf in self.leaves}
        self.spell = Spelling(self.leaf_of, values)
        self.percent, self.counted = percent, counted
        self._built = built
        taken = (tree for merge in end.seen(TreeMerge) for tree in (merge.x, merge.y))
        self._turns = {tree: turn for turn, tree in enumerate(taken)}
        self.weighed = any(leaf.weight for leaf in self.leaves) or bool(end.seen(TreeMerge))
        self.rows = 1 + max((len(path) for path, _ in nodes), default=0)
        self._joiner = "+" if any(len(symbol) > 1 for symbol in self.leaf_of) else ""
        self._names: dict[Tree, str] = {leaf: leaf.lead for leaf in self.leaves}
        self._widths = dict.fromkeys(self.leaves, 1)
        self._oldest = {leaf: leaf.id for leaf in self.leaves}
        for tree in [*(merge.tree for merge in end.seen(TreeMerge)), *(t for _, t in nodes[::-1])]:
            if tree not in self._names:
                self._sum_up(tree)
        self.columns = max([len(self.leaves), *(self._widths[root] for root in built)])
        weights = widest(self.figure(leaf.weight) for leaf in self.leaves)
        self.text_columns = max(self.spell.columns, weights if self.weighed else 1)

    def _sum_up(self, tree: Tree) -> None:
        children = [child for _, child in tree.children]
        name = self._joiner.join(self._names[child] for child in children)
        self._names[tree] = (
            name if len(name) < 2 * NAME_ENDS else name[:NAME_ENDS] + name[-NAME_ENDS:]
        )
        self._widths[tree] = sum(self._widths[child] for child in children) + (len(children) == 1)
        self._oldest[tree] = min((self._oldest[child] for child in children), default=0)

    def name(self, tree: Tree, most: int = 12) -> str:
        """A tree goes by its symbols, left to right."""
        name = self._names[tree]
        return self.spell(name, most if len(name) < 2 * NAME_ENDS else min(most, NAME_ENDS))

    def chip(self, tree: Tree) -> str:
        return chip(self.name(tree))

    def weight(self, weight: Weight) -> str:
        if self.percent:
            return f"{short(weight * 100)}%"
        return short(weight)

    def figure(self, weight: Weight) -> str:
        """A leaf's weight."""
        return "×" * self.counted + self.weight(weight)

    def roots(self, now: Moment, *, in_order: bool) -> list[Tree]:
        """The forest, `in_order` of weight, where a new tree finds its place once it is inserted.

        Otherwise a merged tree stands where the older of its leaves stood.
        """
        if coded := now.last(CodeTree):
            return [coded.tree]
        roots = dict.fromkeys(self.leaves)
        for merge in now.seen(TreeMerge):
            del roots[merge.x], roots[merge.y]
            roots[merge.tree] = None
        if not in_order:
            return sorted(roots, key=self._oldest.__getitem__)
        latest = None if now.is_idea else now.last(TreeMerge, after=now.when(HeapInsert))
        waiting, end = latest.tree if latest else None, len(self._turns)
        return sorted(roots, key=lambda tree: -1 if tree is waiting else self._turns.get(tree, end))

    def forest(self, roots: Iterable[Tree], dress: Dress) -> Forest:
        nodes = [self._node(root, "", dress) for root in roots]
        return Forest(
            nodes, self.columns, self.rows, self.text_columns, self.weighed, packing=self._packing
        )

    @cached_property
    def _packing(self) -> Packing | None:
        if self.columns > MOST_PACKED or not self._built:
            return None
        roots = (self._node(root, "", along(None, Role.PLAIN)) for root in self._built)
        return max(Packing.of(root, self.rows) for root in roots)

    def _node(self, tree: Tree, path: str, dress: Dress) -> Node:
        weight = self.weight(tree.weight) if self.weighed else ""
        node = Node(key(tree), weight, leaves=self._widths[tree], edge=path[-1:])
        if tree.symbol is not None:
            node.text, node.square = self.spell(tree.symbol, 10), True
            node.figure = self.figure(tree.weight) if weight else ""
        elif tree.children:
            node.children = lambda: [
                self._node(child, path + bit, dress) if child else _unused(tree, bit)
                for bit, child in (("0", tree.zero), ("1", tree.one))
            ]
        dress(node, tree, path)
        return node


@lru_cache(maxsize=1024)
def short(number: Weight) -> str:
    exact = write_number(Fraction(number))
    return exact if len(exact) <= 9 else elide(f"{float(number):.3g}", 9)


def _unused(parent: Tree, bit: str) -> Node:
    """The branch that no code takes, in a code that isn't complete."""
    return Node(f"{key(parent)}/unused", "", Role.DONE, dashed=True, square=True, edge=bit)


def along(code: str | None, end: Role) -> Dress:
    """Light the path `code` from the root, and give the node where it ends a role of its own."""

    def dress(node: Node, _: Tree, path: str) -> None:
        if code is not None and code.startswith(path):
            node.lit = True
            node.edge_role = Role.MATCH
            node.role = end if path == code else Role.MATCH

    return dress
