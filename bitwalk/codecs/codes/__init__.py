"""Codes that are not built from the text's counts: ASCII, fixed-length, Morse, or one's own."""

from bitwalk.codecs.codes.jobs import Decoding, Encoding
from bitwalk.codecs.codes.options import CodesOptions
from bitwalk.codecs.job import Codec

CODEC = Codec(CodesOptions, Encoding, Decoding)
