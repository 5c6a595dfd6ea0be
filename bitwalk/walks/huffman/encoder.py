"""Huffman's encoder: count, fill the heap, merge, read off the codes, and write the bits."""

from collections.abc import Iterator
from dataclasses import replace

from bitwalk.codecs.heap import HeapAppend, HeapExtract, HeapInsert, HeapTake
from bitwalk.codecs.huffman.events import (
    CodeRead,
    CodeTree,
    Codeword,
    HeaderCount,
    HeaderNode,
    LeavesMade,
    Padding,
    Renumber,
    SymbolCount,
    Tie,
    TreeMerge,
)
from bitwalk.drawing.lazy import Lazy
from bitwalk.drawing.panes import Either, Pane, Picture, Rank, Split, Stack
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.bars import Bar
from bitwalk.drawing.widgets.base import Cell, Widget
from bitwalk.drawing.widgets.grid import Grid
from bitwalk.walks.heap.view import MOVES
from bitwalk.walks.huffman import forests, sentences, tables
from bitwalk.walks.huffman.facts import Facts
from bitwalk.walks.huffman.jobs import Encoding
from bitwalk.walks.huffman.trees import key
from bitwalk.walks.views.codewords import (
    FEW_LEAVES,
    FIELDS,
    all_written,
    encoded_symbols,
    reached,
    written_bits,
)
from bitwalk.walks.views.log import Log, Moment
from bitwalk.walks.views.walk import RESULT, Half, Line, Table, listing
from bitwalk.walks.views.words import counted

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

PHONE_LEAVES = 18
"""A phone folds a tree of more, so a press that reads off every code shows their table instead."""

FEW_DIGITS = 40
"""In all of a tree's codes, were they all as long as the longest. So few fit under the leaves."""


class Encoder(Half):
    comparisons = MOVES
    phases = {
        SymbolCount: "Count",
        LeavesMade: "Count",
        HeapAppend: "Fill heap",
        HeapTake: "Build tree",
        CodeTree: "Codes",
        CodeRead: "Codes",
        Renumber: "Renumber",
        HeaderNode: "Header",
        HeaderCount: "Header",
        Codeword: "Encode",
    }
    nouns = {"Build tree": "Merge"}
    markers = {Tie: "Tie"}

    def __init__(self, job: Encoding, log: Log) -> None:
        super().__init__(log)
        self.job = job
        self.facts = Facts(job, log)
        self.trees = self.facts.trees
        self.spell = self.trees.spell

    def symbols_so_far(self) -> str:
        return "".join(self.job.symbols)

    def ideas(self) -> Iterator[int]:
        steps = self.log.steps
        for kind in (LeavesMade, TreeMerge, HeaderCount, Padding):
            yield from steps(kind)
        yield from (*steps(CodeRead)[-1:], *steps(Renumber)[-1:])
        yield from steps(Codeword) if self.paired else steps(Codeword)[-1:]

    def picture(self, now: Moment) -> Picture:
        tree, phase = self._tree(now), self.phase(now)
        if self.discreet:
            return tree
        source = self._input(now) if self.job.symbols else None
        if source and phase not in ("Count", "Encode"):
            source.rank = Rank.HELPFUL
        wide = self.trees.columns > FEW_LEAVES
        if phase == RESULT:
            return self._result(now, source, tree, wide=wide)
        if phase in ("Fill heap", "Build tree"):
            other = self._heap(now)
            if phase == "Fill heap":
                # On a wide screen they already stand as they will while the tree is built.
                roomy = Stack(source, other, tree) if wide else Stack(source, Split(tree, other))
                tree.rank, other.rank = Rank.NEEDED, Rank.MAIN
                return Either(roomy, Stack(source, tree, other))
            if wide or now.level == "overview":
                other.widget = other.widget.strip()
                narrow = Stack(source, tree, None if wide and now.level == "overview" else other)
                return Either(Stack(Split(source, other), tree), narrow)
        elif phase in ("Codes", "Renumber"):
            other = self._codes(now)
            if now.level == "overview" and self.trees.columns > PHONE_LEAVES:
                table = replace(other, rank=Rank.MAIN)
                return Either(Stack(source, tree, other), Stack(source, table))
        elif phase in ("Header", "Encode"):
            other = self.stream(now)
            if now.level == "overview" and not self.paired:
                return all_written(source, tree, other, self.trees.columns)
        else:
            return Stack(source and replace(source, rank=Rank.MAIN), tree)
        return Stack(source, tree, other) if wide else Stack(source, Split(tree, other))

    def _result(self, now: Moment, source: Pane | None, tree: Pane, *, wide: bool) -> Picture:
        if not self.job.symbols:
            totals = self._totals() if self.facts.costs.weight else None
            return Stack(tree, totals) if wide else Split(tree, totals)
        output, totals = self.stream(now), self._totals()
        output.share = 1.8
        stage = Stack(tree, Split(output, totals)) if wide else Split(tree, Stack(output, totals))
        if source and wide:
            source.rank = Rank.SPARE
        narrow = Stack(source, output, totals)
        return Either(Stack(source, stage), narrow)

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
        facts, in_order = self.facts, not self.quizzing
        forest: Widget
        if now.when(CodeRead, CodeTree):
            title, forest = "Code tree", forests.code_tree(facts, now)
        elif now.when(HeapTake):
            title, forest = "Forest", forests.merging(facts, now, in_order=in_order)
        else:
            title, forest = "Forest", forests.leaves(facts, now, in_order=in_order)
        promise = "Each symbol will get a leaf here"
        return Pane("tree", title, forest, rank=Rank.MAIN, share=1.9, promise=promise)

    def _heap(self, now: Moment) -> Pane:
        names = {} if now.is_idea else self.facts.variables(now)
        held = [] if "z" in names else list(names.values())
        hands = [] if now.level == "overview" else ["root", ""] if "root" in names else ["x", "y"]
        inserted = self.log.neighbour(now.step, [HeapInsert], 1) if now.is_idea else None
        picture = self.facts.queue.picture(self.log.at(inserted or now.step), held, hands)
        rank = Rank.HELPFUL if now.level == "overview" else Rank.NEEDED
        return Pane("heap", "Min-heap", picture, counted(len(picture.cells), "tree"), rank)

    def _codes(self, now: Moment) -> Pane:
        codes = list(self.facts.codes(now).items())
        old = len(codes) - max(len(now.fresh(CodeRead)), len(now.fresh(Renumber)))

        def cell(index: int) -> Cell:
            symbol, code = codes[index]
            role = Role.NEW if index >= old else Role.PLAIN
            return Cell(code, role, self.spell(symbol, 10), origin=key(self.trees.leaf_of[symbol]))

        grid = Grid(
            "code",
            Lazy(len(codes), cell),
            len(self.trees.leaves),
            text_columns=min(self.trees.rows - 1, 24),
            caption_columns=self.spell.columns,
        )
        few = self.trees.columns * (self.trees.rows - 1) <= FEW_DIGITS
        return Pane("codes", "Codes", grid, rank=Rank.SPARE if few else Rank.NEEDED)

    def stream(self, now: Moment, arrived: int | None = None) -> Pane:
        return written_bits(now, self.spell)

    def _totals(self) -> Pane:
        if blocks := self.job.blocks:
            return blocks.pane(2, blocks.entropy)
        if not self.job.symbols:
            return self.facts.costs.pane()
        costs, totals = self.facts.costs, self.facts.totals()
        if not self.facts.counted:
            return totals.pane()
        floor = costs.entropy * totals.symbols
        codes = Bar("of which, codes", float(costs.cost), f"{costs.cost:,}")
        entropy = Bar("Entropy", floor, f"{floor:,.1f}", Role.MATCH)
        return totals.pane(*[codes] * self.job.options.header, entropy)

    def sentence(self, now: Moment) -> str:
        return sentences.sentence(self.facts, now)

    def idea(self, now: Moment) -> str | None:
        return sentences.idea(self.facts, now)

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
