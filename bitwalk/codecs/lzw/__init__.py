"""LZW: a table of strings that encoder and decoder each build for themselves."""

from bitwalk.codecs.job import Codec
from bitwalk.codecs.lzw.jobs import Decoding, Encoding
from bitwalk.codecs.lzw.options import LzwOptions

CODEC = Codec(LzwOptions, Encoding, Decoding)
