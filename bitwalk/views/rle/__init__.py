"""Run-length encoding's walks."""

from bitwalk.views.rle.decoder import Decoder
from bitwalk.views.rle.encoder import Encoder

__all__ = ["Decoder", "Encoder"]
