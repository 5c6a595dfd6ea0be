"""The binary heap: the priority queue under Huffman's algorithm."""

from bitwalk.codecs.heap.jobs import Operations
from bitwalk.codecs.heap.options import HeapOptions
from bitwalk.codecs.job import Codec

CODEC = Codec(HeapOptions, Operations)
