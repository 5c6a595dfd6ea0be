"""LZSS: LZ77 in which a flag bit tells a lone symbol from a match."""

from bitwalk.codecs.job import Codec
from bitwalk.codecs.lzss.jobs import Decoding, Encoding
from bitwalk.codecs.lzss.options import LzssOptions

CODEC = Codec(LzssOptions, Encoding, Decoding)
