"""LZW's codes as .Z, GIF and TIFF files hold them."""

from itertools import accumulate, groupby

from bitwalk.codecs.lzw.channel import Receiver, Sender, pack_codes
from bitwalk.formats.archives import BLOCK_MODE, COMPRESS_MAGIC
from bitwalk.formats.contents import Contents

GROUP = 8
"""compress writes its codes eight at a time, and pads a group that a new width cuts short."""


class FileReceiver(Receiver):
    """Cuts codes off a file's stream. Whatever is too short for a code is padding."""

    def __init__(self, file: Contents, *, low_first: bool) -> None:
        super().__init__()
        self.file, self.data, self.low_first = file, file.stream, low_first
        self.end = 8 * len(self.data)
        self.stopped = False

    def receive(self, width: int) -> int | None:
        at = self.bit
        if at + width > self.end:
            return None
        self.bit += width
        self.count += 1
        around = self.data[at >> 3 : (at >> 3) + 3]
        if self.low_first:
            return int.from_bytes(around, "little") >> (at & 7) & ((1 << width) - 1)
        return int.from_bytes(around.ljust(3, b"\0")) >> (24 - width - (at & 7)) & (
            (1 << width) - 1
        )

    def close(self) -> bool:
        self.stopped = True
        return False

    @property
    def place(self) -> str:
        return f"at byte {self.file.locate(max(self.bit - 1, 0) // 8):,}"


class StripReceiver(FileReceiver):
    """Each piece of a TIFF is a stream of its own."""

    def __init__(self, file: Contents, *, low_first: bool) -> None:
        super().__init__(file, low_first=low_first)
        self.ends = accumulate(8 * len(piece.data) for piece in file.pieces)
        self.end = next(self.ends, 0)

    def close(self) -> bool:
        self.bit, self.end = self.end, next(self.ends, 0)
        self.stopped = not self.end
        return not self.stopped


class CompressReceiver(FileReceiver):
    def __init__(self, file: Contents, *, low_first: bool) -> None:
        super().__init__(file, low_first=low_first)
        self.group_start = 0

    def regroup(self, width: int) -> None:
        self.bit += -(self.bit - self.group_start) % (GROUP * width)
        self.group_start = self.bit


RECEIVERS = {".Z": CompressReceiver, "GIF": FileReceiver, "TIFF": StripReceiver}


def write_compress(sent: Sender) -> bytes:
    """A whole .Z file."""
    words: list[str] = []
    for _, group in groupby(sent.words(), len):
        words += ["0" * len(words[-1])] * (-len(words) % GROUP) if words else []
        words += group
    flags = BLOCK_MODE | sent.rules.options.max_bits
    return COMPRESS_MAGIC + bytes([flags]) + pack_codes(words, "lsb")
