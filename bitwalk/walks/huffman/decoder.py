"""Huffman's decoder: get the tree, then walk down it bit by bit."""

from collections.abc import Iterator

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.huffman.events import (
    Branch,
    CodeTree,
    Codeword,
    HeaderCount,
    HeaderNode,
    Padding,
)
from bitwalk.codecs.huffman.tree import Tree
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.panes import Pane, Picture, Rank, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.text import elide
from bitwalk.drawing.widgets.base import Node
from bitwalk.walks.huffman.jobs import Decoding
from bitwalk.walks.huffman.sentences import bits
from bitwalk.walks.huffman.trees import Trees, along
from bitwalk.walks.views.codewords import decoded_symbols, read_bits
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.walk import Half, Line, Table, listing
from bitwalk.walks.views.words import chip, counted

PSEUDOCODE = """
header | read the tree and the count
tree   | draw the codes as a tree
       | node ← root
       | for each bit
branch |   node ← its child for that bit
       |   if node is a leaf
symbol |     write it; node ← root
pad    | skip the padding
"""


class Decoder(Half):
    phases = {
        HeaderNode: "Header",
        Branch: "Decode",
        Codeword: "Decode",
    }

    def __init__(self, job: Decoding, log: Log) -> None:
        super().__init__(log)
        self.job = job
        self.trees = Trees(log, values=job.values)
        self.spell = self.trees.spell
        self.coded = log.end.last(CodeTree)

    def ideas(self) -> Iterator[int]:
        for kind in (CodeTree, HeaderCount, Codeword, Padding):
            yield from self.log.steps(kind)

    def picture(self, now: Moment) -> Picture:
        return Stack(self.stream(now), self._tree(now), self._output(now))

    def half(self, now: Moment) -> list[Pane]:
        return [self._output(now), self._tree(now)]

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        stream = read_bits(now, self.spell, self.job.stream.bits, arrived)
        return Pane("input", "Input", stream, counted(stream.count, "bit"))

    def _tree(self, now: Moment) -> Pane:
        match now.event:
            case Branch(bits=path):
                light = along(path, Role.CURSOR)
            case Codeword(bits=path) | HeaderNode(path=path):
                light = along(path, Role.NEW)
            case _:
                light = along(None, Role.PLAIN)
        # Preorder is the dictionary order of paths, so the header has got as far as its last path.
        latest = now.last(HeaderNode)

        def dress(node: Node, tree: Tree, path: str) -> None:
            light(node, tree, path)
            node.later = latest is not None and path > latest.path

        shown = self.coded and self.trees.leaves and (latest or not self.job.options.header)
        roots = [self.coded.tree] if self.coded and shown else []
        return Pane("tree", "Code tree", self.trees.forest(roots, dress), rank=Rank.MAIN)

    def _output(self, now: Moment) -> Pane:
        return decoded_symbols(now, self.spell)

    def sentence(self, now: Moment) -> str:
        spell = self.spell
        match now.event:
            case Start():
                return (
                    "No code is the start of another, so the bits need no gaps: "
                    "the tree shows where each ends."
                )
            case HeaderNode(_, field, _, str(symbol)):
                return (
                    f"In the header, {chip(1)} is a leaf, "
                    f"and {bits(field[1:])} after it is {spell.chip(symbol)}."
                )
            case HeaderNode():
                return (
                    f"In the header, {chip(0)} is an inner node: "
                    "its left subtree comes next, then its right."
                )
            case CodeTree(_, "header"):
                return (
                    "Every branch has reached a leaf, so the tree is whole, "
                    "and the count comes next."
                )
            case CodeTree():
                return (
                    "Each code in the table is a path from the root to its symbol: "
                    "0 goes left, 1 right."
                )
            case HeaderCount(_, _, count):
                return f"The next 32 bits are the count: stop after {chip(count)} symbols."
            case Branch(_, path):
                assert self.coded is not None
                leaf = self.coded.tree.follow(path)[-1].symbol is not None
                way = f"Bit {chip(path[-1])} leads {'right' if path[-1] == '1' else 'left'}"
                return (
                    f"{way}, to a leaf."
                    if leaf
                    else f"{way}, to an inner node, so the code goes on."
                )
            case Codeword(_, code, _, symbol):
                return (
                    f"{bits(code)} ends at the leaf {spell.chip(symbol)}: "
                    "write it, and go back to the root."
                )
            case Padding(_, zeros):
                return (
                    f"The count is reached, so what is left, {bits(zeros)}, "
                    "only fills the last byte."
                )
        total, symbols = len(self.job.stream.bits), len(now.seen(Codeword))
        if not total:
            return "There is nothing to decode: type some bits."
        why = "The count says to stop" if now.when(HeaderCount) else "The bits end just at a leaf"
        return f"{why}: {counted(total, 'bit')} gave {counted(symbols, 'symbol')}."

    def idea(self, now: Moment) -> str | None:
        match now.event:
            case CodeTree(_, "header"):
                return (
                    f"The header lists the tree in preorder: {chip(0)} is an inner node, "
                    f"and {chip(1)} is a leaf, with its symbol after it."
                )
            case Codeword(_, code, _, symbol):
                return (
                    f"From the root, {bits(code)} leads to the leaf {self.spell.chip(symbol)}, "
                    "so write that."
                )
        return None

    def pseudocode(self, now: Moment) -> list[Line]:
        header = self.job.options.header
        return listing(PSEUDOCODE, header=header, tree=not header, pad=header)

    def line(self, now: Moment) -> str:
        return "header" if self.job.options.header and now.event.line == "tree" else now.event.line

    def variables(self, now: Moment) -> dict[str, str]:
        if isinstance(now.event, Branch):
            return {"bit": now.event.bits[-1], "node": elide(now.event.bits, 16)}
        return {"node": "root"} if now.last(CodeTree) and not isinstance(now.event, Finish) else {}

    def table(self, now: Moment) -> Table:
        words = now.seen(Codeword)

        def row(index: int) -> tuple[str, ...]:
            word = words[index]
            return str(word.start), word.bits, self.spell(word.symbol)

        current = len(words) - 1 if isinstance(now.event, Codeword) else None
        return Table("Worked table", ("from bit", "code", "symbol"), Lazy(len(words), row), current)
