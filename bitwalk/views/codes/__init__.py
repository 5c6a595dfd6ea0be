"""The walks of plain codes."""

from bitwalk.views.codes.decoder import Decoder
from bitwalk.views.codes.encoder import Encoder

__all__ = ["Decoder", "Encoder"]
