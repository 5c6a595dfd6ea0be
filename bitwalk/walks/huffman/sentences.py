"""What the Huffman encoder says at each step."""

from bitwalk.codecs.events import Finish, Start
from bitwalk.codecs.heap import HeapExtract, HeapInsert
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
from bitwalk.codecs.huffman.tree import Tree
from bitwalk.drawing.text import elide
from bitwalk.walks.huffman.facts import Facts
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip, counted

NEW_TREES = {
    "lone": "A lone symbol still needs a bit to be counted by, so hang it under a root.",
    "codes": "With no weights there is nothing to build, so draw the tree that the codes describe.",
    "tried": "This is your own tree, in place of the one that Huffman's algorithm would build.",
    "lengths": (
        "A canonical code puts the shorter codes on the left, so the lengths alone describe the "
        "tree."
    ),
}


def bits(code: str) -> str:
    return chip(elide(code, 24))


def sentence(facts: Facts, now: Moment) -> str:
    trees = facts.trees
    match now.event:
        case Start():
            return (
                "Huffman's idea: give frequent symbols short codes, "
                "and let rare ones have long codes."
            )
        case SymbolCount(_, symbol, 1):
            return (
                f"{trees.spell.chip(symbol)} is new, so it gets a leaf with a count of {chip(1)}."
            )
        case SymbolCount(_, symbol, count):
            return f"{trees.spell.chip(symbol)} again: its count goes up to {chip(count)}."
        case LeavesMade(leaves):
            return _leaves(facts, len(leaves))
        case HeapInsert(tree):
            return _inserted(facts, now, tree)
        case HeapExtract(tree):
            return _extracted(facts, now, tree)
        case Tie(taken, left):
            return (
                f"{trees.chip(left)} weighs {trees.weight(left.weight)} too, and would give the "
                f"same total; {trees.chip(taken)} was taken because {facts.tie_rule}."
            )
        case TreeMerge(tree, x, y):
            total = f"{trees.weight(x.weight)} + {trees.weight(y.weight)}"
            return (
                f"Join the two lightest trees, {trees.chip(x)} and {trees.chip(y)}, "
                f"under a new node of weight {total} = {chip(trees.weight(tree.weight))}."
            )
        case CodeTree(_, origin):
            return NEW_TREES[origin]
        case CodeRead(leaf, code):
            return (
                f"The path from the root to {trees.chip(leaf)} spells {bits(code)}: "
                f"a leaf at depth {len(code)} has a code of {counted(len(code), 'bit')}."
            )
        case Renumber(leaf, code):
            return _renumbered(facts, now, leaf, code)
        case HeaderNode() | HeaderCount() | Codeword() | Padding():
            return _written(facts, now)
        case Finish():
            return _summary(facts)
    return facts.queue.sentence(now)


def _leaves(facts: Facts, count: int) -> str:
    leaves = counted(count, "leaf", "leaves")
    if not facts.uses_heap:
        return f"Make a leaf for each symbol that the table gives a code: {leaves}."
    if blocks := facts.job.blocks:
        return f"Each block of {blocks.size} weighs the product of its probabilities: {leaves}."
    source = "how often it occurs" if facts.counted else "the table's figure for it"
    return f"Each symbol starts as a tree of its own, whose weight is {source}: {leaves} in all."


def _inserted(facts: Facts, now: Moment, tree: Tree) -> str:
    queue = facts.queue
    top = queue.history.at(now.step)[0]
    assert top is not None
    what = "the leaf" if tree.symbol is not None else "the new tree"
    if top is tree:
        return (
            f"Insert {what} {queue.name(tree)}: nothing in the heap is lighter, and it is on top."
        )
    return f"Insert {what} {queue.name(tree)} into the heap, where {queue.name(top)} stays on top."


def _extracted(facts: Facts, now: Moment, tree: Tree) -> str:
    name, queue = facts.heap_line(now), facts.queue
    if name == "root":
        return (
            f"Only one tree is left, of weight {chip(facts.trees.weight(tree.weight))}: "
            "it is the code tree."
        )
    rest = queue.history.at(now.step)
    if name == "y":
        return f"Extract the next lightest, {queue.name(tree)}, as y."
    if rest[0] and rest[0].weight == tree.weight:
        return (
            f"Extract the lightest tree, {queue.name(tree)}, as x: it goes before "
            f"{queue.name(rest[0])} because {facts.tie_rule}."
        )
    return f"Extract the lightest tree, {queue.name(tree)}, as x."


def _renumbered(facts: Facts, now: Moment, leaf: Tree, code: str) -> str:
    name, before = facts.trees.chip(leaf), now.seen(Renumber)[-2:-1]
    if not before:
        return f"The first of the shortest codes is all zeros, so {name} gets {bits(code)}."
    previous = before[0].code
    longer = len(code) - len(previous)
    zeros = f", and append {counted(longer, 'zero')} to reach length {len(code)}" if longer else ""
    return f"Add 1 to {bits(previous)}{zeros}: {name} gets {bits(code)}."


def _written(facts: Facts, now: Moment) -> str:
    spell = facts.trees.spell
    match now.event:
        case HeaderNode(_, field, _, str(symbol)):
            return (
                f"In the header, a leaf is {chip(1)} and then its symbol: "
                f"{spell.chip(symbol)} is {bits(field[1:])}."
            )
        case HeaderNode():
            return f"The header lists the tree in preorder, and an inner node is just {chip(0)}."
        case HeaderCount(_, _, count):
            return (
                f"Write the number of symbols, {chip(count)}, in 32 bits, "
                "so the decoder knows when to stop."
            )
        case Codeword(start, code, _, symbol):
            return (
                f"{spell.chip(symbol)} has the code {bits(code)}, which brings the output to "
                f"{counted(start + len(code), 'bit')}."
            )
        case Padding(_, zeros):
            return (
                "A file is made of whole bytes, "
                f"so fill the last one with {counted(len(zeros), 'zero')}."
            )
    raise AssertionError(now.event)


def _summary(facts: Facts) -> str:
    if not facts.trees.leaves:
        return "There is nothing to encode: type some text, or give a table of weights."
    if blocks := facts.job.blocks:
        return blocks.verdict(2, blocks.entropy)
    if facts.job.symbols:
        return facts.totals().sentence
    if facts.costs.weight:
        return facts.costs.of_weights
    return "Every symbol has its code, and since each is a leaf, no code is the start of another."


def idea(facts: Facts, now: Moment) -> str | None:
    trees = facts.trees
    match now.event:
        case LeavesMade(leaves) if facts.uses_heap and not facts.job.blocks:
            if len(leaves) == 1:
                return "There is only one symbol, so there is one leaf and nothing to join."
            how = "Count each symbol" if facts.counted else "Take each symbol's weight"
            return (
                f"{how}, and line the {counted(len(leaves), 'leaf', 'leaves')} up, lightest first."
            )
        case TreeMerge(tree, x, y):
            join = f"Join the two lightest trees, {trees.chip(x)} and {trees.chip(y)}"
            total = f"{trees.weight(x.weight)} + {trees.weight(y.weight)}"
            cost = f"which costs {total} = {chip(trees.weight(tree.weight))}"
            if ties := now.fresh(Tie):
                rival = trees.chip(ties[-1].left)
                return f"{join}, {cost}. {rival} would do as well as {trees.chip(y)}."
            return f"{join}. Every code in them gets one bit longer, {cost}."
        case CodeRead(leaf, code):
            return (
                "Read each code off the path from the root to its leaf: "
                f"{trees.chip(leaf)} is {bits(code)}, and no code starts another."
            )
        case Renumber():
            return (
                "Only the lengths are kept. Shortest first, count up in binary, "
                "and append zeros when the length grows."
            )
        case HeaderCount(start, field):
            return (
                f"A file must carry its tree, which takes {start:,} bits, "
                f"and then the number of symbols, in {len(field)}."
            )
        case Codeword() if len(words := now.fresh(Codeword)) > 1:
            total = chip(f"{words[-1].reach - words[0].start:,}")
            return f"Write the code of each of the {len(words):,} symbols in turn: {total} bits."
    return None
