"""LZW: a table of strings that encoder and decoder each build for themselves."""

from bitwalk.codecs.job import Codec
from bitwalk.codecs.lzw.jobs import Encoding, decoding
from bitwalk.codecs.lzw.options import LzwOptions

__all__ = ["CODEC", "Encoding", "LzwOptions", "decoding"]

CODEC = Codec(LzwOptions, Encoding, decoding)
