"""Huffman coding: the best code that gives each symbol a whole number of bits."""

from bitwalk.codecs.huffman.jobs import Decoding, Encoding
from bitwalk.codecs.huffman.options import HuffmanOptions
from bitwalk.codecs.job import Codec

CODEC = Codec(HuffmanOptions, Encoding, Decoding)
