"""LZ78: cut the text into phrases, each an earlier phrase and one more symbol."""

from bitwalk.codecs.job import Codec
from bitwalk.codecs.lz78.jobs import Decoding, Encoding
from bitwalk.codecs.lz78.options import Lz78Options

CODEC = Codec(Lz78Options, Encoding, Decoding)
