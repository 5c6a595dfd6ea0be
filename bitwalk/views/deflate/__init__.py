"""DEFLATE's walks."""

from bitwalk.views.deflate.decoder import Decoder
from bitwalk.views.deflate.encoder import Encoder

__all__ = ["Decoder", "Encoder"]
