"""The heap's walk, and the picture and sentences that Huffman's walk borrows from it."""

from bitwalk.views.heap.walk import HeapWalk

__all__ = ["HeapWalk"]
