"""One input through every codec."""

from bitwalk.compare.measure import Comparison, compare

__all__ = ["Comparison", "compare"]
