"""LZ77: point back into a sliding window of the text already sent."""

from bitwalk.codecs.job import Codec
from bitwalk.codecs.lz77.jobs import Decoding, Encoding
from bitwalk.codecs.lz77.options import Lz77Options

CODEC = Codec(Lz77Options, Encoding, Decoding)
