"""Watch lossless compression work, one step at a time.

    trace = bitwalk.run("lzw", "abababab#", letters="#abcd", max_bits=4)
    trace.result["codes"]
    trace.save("lzw.svg")

The names here are the whole public interface. Everything in the submodules is private.
"""

from bitwalk.api import Trace, run
from bitwalk.errors import InputError

__all__ = ["InputError", "Trace", "run"]
