"""The walks of LZ77 and of LZSS, which differ only in their tokens."""

from bitwalk.views.lz77.decoder import Decoder
from bitwalk.views.lz77.encoder import Encoder
from bitwalk.views.lz77.lzss import LzssEncoder

__all__ = ["Decoder", "Encoder", "LzssEncoder"]
