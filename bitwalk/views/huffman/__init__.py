"""Huffman's walks."""

from bitwalk.views.huffman.decoder import Decoder
from bitwalk.views.huffman.encoder import Encoder

__all__ = ["Decoder", "Encoder"]
