"""LZW's walks."""

from bitwalk.views.lzw.decoder import Decoder
from bitwalk.views.lzw.encoder import Encoder

__all__ = ["Decoder", "Encoder"]
