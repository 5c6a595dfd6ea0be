"""Every algorithm that Bitwalk has. Nothing outside this file names one."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from bitwalk.codecs import codes, deflate, heap, huffman, lz77, lz78, lzss, lzw, rle
from bitwalk.codecs.job import Codec
from bitwalk.codecs.options import either
from bitwalk.errors import InputError
from bitwalk.notation.symbols import mention
from bitwalk.views import codes as codes_view
from bitwalk.views import deflate as deflate_view
from bitwalk.views import heap as heap_view
from bitwalk.views import huffman as huffman_view
from bitwalk.views import lz77 as window_view
from bitwalk.views import lz78 as lz78_view
from bitwalk.views import lzw as lzw_view
from bitwalk.views import rle as rle_view
from bitwalk.views.log import Log
from bitwalk.views.walk import Half, Walk


@dataclass(frozen=True)
class Algorithm:
    """`encoder` and `decoder` make a walk from a job and its log. A variant names its `tab`."""

    name: str
    title: str
    codec: Codec
    encoder: Callable[[Any, Log], Walk]
    decoder: Callable[[Any, Log], Half] | None = None
    tab: str = ""

    @property
    def modes(self) -> list[str]:
        return ["encode", "decode", "both"] if self.decoder else ["encode"]


ALGORITHMS = {
    algorithm.name: algorithm
    for algorithm in (
        Algorithm("codes", "Codes", codes.CODEC, codes_view.Encoder, codes_view.Decoder),
        Algorithm("rle", "Run-length", rle.CODEC, rle_view.Encoder, rle_view.Decoder),
        Algorithm("heap", "Heap", heap.CODEC, heap_view.HeapWalk),
        Algorithm("huffman", "Huffman", huffman.CODEC, huffman_view.Encoder, huffman_view.Decoder),
        Algorithm("lzw", "LZW", lzw.CODEC, lzw_view.Encoder, lzw_view.Decoder),
        Algorithm("lz78", "LZ78", lz78.CODEC, lz78_view.Encoder, lz78_view.Decoder, "lzw"),
        Algorithm("lz77", "LZ77", lz77.CODEC, window_view.Encoder, window_view.Decoder),
        Algorithm("lzss", "LZSS", lzss.CODEC, window_view.LzssEncoder, window_view.Decoder, "lz77"),
        Algorithm("deflate", "DEFLATE", deflate.CODEC, deflate_view.Encoder, deflate_view.Decoder),
    )
}


def find(name: object) -> Algorithm:
    if isinstance(name, str) and name.lower() in ALGORITHMS:
        return ALGORITHMS[name.lower()]
    raise InputError(f"There is no algorithm {mention(str(name))}: try {either(list(ALGORITHMS))}.")
