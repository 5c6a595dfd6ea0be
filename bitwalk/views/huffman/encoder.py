"""Huffman's encoder: count, fill the heap, merge, read off the codes, and write the bits."""

from collections.abc import Mapping
from typing import ClassVar

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.heap.events import HeapAppend, HeapExtract, HeapInsert, HeapTake
from bitwalk.codecs.huffman.events import (
    CodeRead,
    CodeTree,
    Codeword,
    HeaderCount,
    HeaderNode,
    LeavesMade,
    Renumber,
    SymbolCount,
    Tie,
    TreeMerge,
)
from bitwalk.codecs.huffman.jobs import Encoding
from bitwalk.codecs.huffman.tree import Tree
from bitwalk.drawing.arrange import Arrangement, Pane, Split, Stack
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell, Node
from bitwalk.drawing.widgets.grid import Grid
from bitwalk.drawing.widgets.tree import Forest
from bitwalk.views.heap.view import MOVES
from bitwalk.views.huffman import sentences, tables
from bitwalk.views.huffman.facts import Facts
from bitwalk.views.huffman.stream import FIELDS, encoded_symbols, reached, written_bits
from bitwalk.views.huffman.trees import along, key
from bitwalk.views.log import Kind, Log, Moment
from bitwalk.views.walk import Half, Line, Table, listing
from bitwalk.views.words import counted

BUILD = """
leaf     | insert a leaf for each symbol
         | while size(pq) > 1
x        |   x ← extract_min(pq)
y        |   y ← extract_min(pq)
merge    |   z ← tree(x + y, x, y)
z        |   insert(pq, z)
root     | root ← extract_min(pq)"""

PSEUDOCODE = """
count    | {weigh}{build}
codes    | read the codes off the tree
renumber | renumber them, shortest first
header   | write the tree and the count
symbol   | write each symbol's code
pad      | fill the last byte with zeros
"""

TREE_SHARE = 1.9


class Encoder(Half):
    overview = (LeavesMade, TreeMerge, CodeTree, CodeRead, Renumber, HeaderCount, Codeword)
    comparisons = MOVES
    phases: ClassVar[Mapping[Kind, str]] = {
        SymbolCount: "Count",
        HeapAppend: "Fill heap",
        HeapTake: "Build tree",
        CodeRead: "Codes",
        Renumber: "Renumber",
        HeaderNode: "Header",
        Codeword: "Encode",
    }
    markers: ClassVar[Mapping[Kind, str]] = {Tie: "Tie"}

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(log)
        self.job = job
        self.facts = Facts(job, log)
        self.trees = self.facts.trees
        self.spell = self.trees.spell

    def symbols_so_far(self) -> str:
        return "".join(self.job.symbols)

    def picture(self, now: Moment) -> Arrangement:
        if self.discreet:
            return self._tree(now)
        if self.facts.building(now):
            beside: Arrangement = self._heap(now)
        elif isinstance(now.event, Finish) and self.facts.totals.weight:
            totals = self._totals(now)
            beside = Stack(self.stream(now), totals) if reached(now) else totals
        else:
            beside = self.stream(now) if reached(now) else self._codes(now)
        stage = Split(self._tree(now), beside)
        return Stack(self._input(now), stage) if self.job.symbols else stage

    def half(self, now: Moment) -> list[Pane]:
        return [self._input(now), self._tree(now)] if reached(now) else []

    def extras(self, now: Moment) -> list[Pane]:
        return [self._input(now), self._heap(now), self._codes(now), self.stream(now)]

    def _input(self, now: Moment) -> Pane:
        event = now.last(SymbolCount, Codeword)
        at = event.at if isinstance(event, SymbolCount | Codeword) else -1
        symbols = self.job.symbols
        tape = encoded_symbols(now, self.spell, symbols, at)
        distinct = f", {len(self.trees.leaves):,} distinct" if self.facts.counted else ""
        return Pane("input", "Input", tape, counted(len(symbols), "symbol") + distinct)

    def _tree(self, now: Moment) -> Pane:
        if isinstance(now.event, Start | SymbolCount) and self.facts.counted:
            forest = self._tally(now)
        else:
            forest = self._forest(now) if self.facts.building(now) else self._code_tree(now)
        title = "Code tree" if now.when(CodeRead, CodeTree) else "Forest"
        promise = "Each symbol will get a leaf here"
        return Pane("tree", title, forest, grows=True, share=TREE_SHARE, promise=promise)

    def _tally(self, now: Moment) -> Forest:
        counts, event = self.facts.counts(now), now.event

        def dress(node: Node, tree: Tree, _: str) -> None:
            node.captions = (str(counts[tree.lead]),)
            if isinstance(event, SymbolCount) and event.symbol == tree.symbol:
                node.role = Role.NEW if event.count == 1 else Role.MATCH
                node.lit, node.origin = True, f"in:{event.at}"

        leaves = [self.trees.leaf_of[symbol] for symbol in counts if symbol in self.trees.leaf_of]
        return self.trees.forest(leaves, dress, caption_lines=2)

    def _forest(self, now: Moment) -> Forest:
        names = {tree: name for name, tree in self.facts.variables(now).items()}
        appended, event = now.seen(HeapAppend), now.event
        inserting = appended[-1].item if appended and not now.seen(HeapTake) else None

        def dress(node: Node, tree: Tree, _: str) -> None:
            name = names.get(tree, "")
            node.dashed = tree.symbol is not None and tree.id >= len(appended)
            if name or tree is inserting:
                node.lit, node.tag = True, name
                node.role = Role.MATCH if name in ("x", "y") else Role.NEW
                node.edge_role = Role.NEW
            elif isinstance(event, Tie) and tree is event.left:
                node.lit, node.role, node.tag = True, Role.ALERT, "="

        return self.trees.forest(self.trees.roots(now), dress, caption_lines=2)

    def _code_tree(self, now: Moment) -> Forest:
        codes = self.facts.codes(now)
        match now.event:
            case CodeRead(code=code) | Renumber(code=code):
                light = along(code, Role.NEW)
            case Codeword(bits=code) | HeaderNode(path=code):
                light = along(code, Role.CURSOR)
            case _:
                light = along(None, Role.PLAIN)

        def dress(node: Node, tree: Tree, path: str) -> None:
            light(node, tree, path)
            # The deepest leaves have the longest codes: show all of them or none.
            if tree.symbol in codes and self.trees.rows * self.trees.columns <= 40:
                node.captions = "".join(node.captions), codes[tree.lead]

        return self.trees.forest(self.trees.roots(now), dress, caption_lines=2)

    def _heap(self, now: Moment) -> Pane:
        picture = self.facts.queue.picture(now)
        note, promise = (
            counted(len(picture.cells), "tree"),
            "" if now.seen(HeapAppend) else "The trees will queue here",
        )
        return Pane("heap", "Min-heap", picture, note, grows=True, promise=promise)

    def _codes(self, now: Moment) -> Pane:
        codes = list(self.facts.codes(now).items())
        fresh = len(codes) - 1 if isinstance(now.event, CodeRead | Renumber) else None

        def cell(index: int) -> Cell:
            symbol, code = codes[index]
            role = Role.NEW if index == fresh else Role.PLAIN
            return Cell(code, role, self.spell(symbol, 10), origin=key(self.trees.leaf_of[symbol]))

        grid = Grid(
            "code",
            Lazy(len(codes), cell),
            len(self.trees.leaves),
            text_columns=min(self.trees.rows - 1, 24),
            caption_columns=self.spell.columns,
        )
        return Pane("codes", "Codes", grid, grows=True)

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        bits = written_bits(now, self.spell)
        return Pane("output", "Output", bits, counted(bits.count, "bit"), grows=True)

    def _totals(self, now: Moment) -> Pane:
        symbols = len(self.job.symbols) if self.facts.counted else None
        bars = self.facts.totals.bars(symbols, reached(now))
        return Pane("totals", "Totals", bars, "bits" if symbols else "bits a symbol", grows=True)

    def sentence(self, now: Moment) -> str:
        return sentences.sentence(self.facts, now)

    def table(self, now: Moment) -> Table:
        return tables.table(self.facts, now)

    def pseudocode(self, now: Moment) -> list[Line]:
        job, options = self.job, self.job.options
        weigh = "count each symbol" if self.facts.counted and job.symbols else "read the table"
        return listing(
            PSEUDOCODE.format(weigh=weigh, build=BUILD if self.facts.uses_heap else ""),
            codes=not job.by_lengths,
            renumber=job.by_lengths or options.canonical,
            header=options.header,
            symbol=job.symbols,
            pad=options.header,
        )

    def line(self, now: Moment) -> str:
        match now.event:
            case CodeTree(origin=origin):
                return "renumber" if origin == "lengths" else "codes"
            case event if isinstance(event, (*MOVES, HeapInsert, HeapExtract)):
                return self.facts.heap_line(now)
        return now.event.line

    def variables(self, now: Moment) -> dict[str, str]:
        if isinstance(now.event, FIELDS):
            return {"bits": f"{reached(now):,}"}
        trees = self.facts.variables(now)
        return {name: self.trees.weight(tree.weight) for name, tree in trees.items()}
