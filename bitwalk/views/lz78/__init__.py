"""LZ78's walks."""

from bitwalk.views.lz78.decoder import Decoder
from bitwalk.views.lz78.encoder import Encoder

__all__ = ["Decoder", "Encoder"]
