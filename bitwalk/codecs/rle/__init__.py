"""Run-length encoding: say how many times a symbol repeats."""

from bitwalk.codecs.job import Codec
from bitwalk.codecs.rle.jobs import Decoding, Encoding
from bitwalk.codecs.rle.options import RleOptions

CODEC = Codec(RleOptions, Encoding, Decoding)
