"""What is said at each step of adaptive Huffman coding."""

from typing import TYPE_CHECKING

from bitwalk.codecs.adaptive.codec import TreeReady
from bitwalk.codecs.adaptive.tree import Node
from bitwalk.codecs.adaptive.updates import NodeSlide, NodeSwap, NytSplit, WeightGain
from bitwalk.codecs.events import Start
from bitwalk.codecs.huffman.events import Branch, Codeword
from bitwalk.walks.adaptive_huffman.history import swaps_in
from bitwalk.walks.huffman.sentences import bits
from bitwalk.walks.views.codewords import reached
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.tapes import NOTHING_TO_ENCODE, gave_back
from bitwalk.walks.views.words import chip, times

if TYPE_CHECKING:
    from bitwalk.walks.adaptive_huffman.walk import AdaptiveWalk


def name(walk: "AdaptiveWalk", now: Moment, node: Node) -> str:
    if node.symbol is not None:
        return walk.spell.chip(node.symbol)
    return f"node {chip(f'#{walk.shot(now).number(node)}')}" if node.parent else "the root"


def sentence(walk: "AdaptiveWalk", now: Moment) -> str:
    shot = walk.shot(now)
    match now.event:
        case Start():
            return (
                "Both sides grow the same tree from one leaf, NYT, which stands for every symbol "
                "not yet transmitted."
            )
        case Branch(_, path):
            end = next(node for node, role in shot.roles.items() if node.path == path)
            where = "an inner node" if end.children else "a leaf" if end.symbol else "NYT"
            return (
                f"Bit {chip(path[-1])} leads {'right' if path[-1] == '1' else 'left'}, to {where}."
            )
        case Codeword() as word:
            return _word(walk, word)
        case NytSplit(_, symbol):
            return (
                f"NYT splits into a leaf for {walk.spell.chip(symbol)} and a new NYT, both of "
                "weight 0."
            )
        case NodeSwap() as swap:
            return _swap(walk, now, swap)
        case WeightGain(node, weight):
            return (
                f"Add 1 to {name(walk, now, shot.node(node))}, which now weighs "
                f"{chip(f'{weight:,}')}."
            )
        case TreeReady():
            if not now.when(WeightGain):
                return mended(walk, now)
            return "The weights are in order, so it is a Huffman tree for the text so far."
    if walk.decodes:
        return gave_back(reached(now), "bit", len(walk.words), like="such as 01100001")
    return walk.totals().sentence if walk.words else NOTHING_TO_ENCODE


def _word(walk: "AdaptiveWalk", word: Codeword) -> str:
    (path, fixed), symbol = walk.parts(word), walk.spell.chip(word.symbol)
    if not fixed:
        if walk.decodes:
            return f"{bits(path)} leads to the leaf {symbol}, so write that."
        return f"{symbol} is in the tree, so send its path, {bits(path)}."
    if walk.decodes:
        lead = f"{bits(path)} leads to NYT" if path else "The tree is only NYT"
        return f"{lead}, so the symbol is new. Its fixed code follows: {bits(fixed)} is {symbol}."
    if not path:
        return f"{symbol} is new, and NYT has no path yet. Send only its fixed code, {bits(fixed)}."
    return (
        f"{symbol} is new, so send NYT's path, {bits(path)}, and then its fixed code, "
        f"{bits(fixed)}."
    )


def _swap(walk: "AdaptiveWalk", now: Moment, swap: NodeSwap) -> str:
    shot = walk.shot(now)
    q, other = shot.node(swap.node), shot.node(swap.other)
    own = walk.spell.chip(q.symbol) if q.symbol else f"Node #{shot.number(other)}"
    place = chip(f"#{shot.number(q)}")
    if not isinstance(swap, NodeSlide):
        kind = "leaf" if walk.job.options.method == "vitter" else "node"
        return (
            f"{own} is about to gain, so it swaps with {place}, the highest {kind} of weight "
            f"{q.weight:,}."
        )
    if q.children:
        return (
            f"{own} is about to weigh {other.weight:,}, so it slides past a leaf of that weight, "
            f"to {place}."
        )
    return f"{own} is about to outweigh the inner node at {place}, so it slides past that."


def mended(walk: "AdaptiveWalk", now: Moment) -> str:
    """All that one symbol did to the tree."""
    changes, symbol = walk.shot(now).changes, walk.spell.chip(now.seen(Codeword)[-1].symbol)
    gain = f"{symbol} and each node above it gain 1"
    if isinstance(changes[0], NytSplit):
        gain = f"{symbol} gets a leaf, and each node up to the root gains 1"
    if swaps := len(swaps_in(changes)):
        return f"{gain}. Nodes swap {times(swaps)} to keep the weights in order."
    return f"{gain}. Nothing has to move."
