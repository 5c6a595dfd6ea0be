"""LZW's codes as .Z, GIF and TIFF files hold them."""

from collections.abc import Iterator
from itertools import accumulate, groupby

from bitwalk.codecs.lzw.channel import Receiver, Sender, pack_codes
from bitwalk.codecs.lzw.rules import Rules
from bitwalk.formats.archives import BLOCK_MODE, COMPRESS_MAGIC
from bitwalk.formats.contents import Contents

BATCH = 32

GROUP = 8
"""compress writes its codes eight at a time, and pads a group that a new width cuts short."""


class FileReceiver(Receiver):
    """Cuts codes off a file's stream. Whatever is too short for a code is padding."""

    def __init__(self, file: Contents, *, low_first: bool) -> None:
        super().__init__()
        self.file, self.data, self.low_first = file, file.stream, low_first
        self.end = 8 * len(self.data)
        self.stopped = False
        self.ahead: list[int] = []

    def __iter__(self) -> Iterator[int]:
        while self.bit + self.width <= self.end:
            width = self.width
            self.ahead = self._cut(min(BATCH, (self.end - self.bit) // width))
            for code in self.ahead:
                self.bit += width
                self.count += 1
                yield code

    def fit(self, rules: Rules, free: int) -> int:
        self.ahead.clear()
        return super().fit(rules, free)

    def _cut(self, count: int) -> list[int]:
        """The next codes, if their width stays the same. Several at once are much quicker."""
        width, mask = self.width, (1 << self.width) - 1
        skipped, taken = self.bit % 8, count * width
        around = self.data[self.bit // 8 : (self.bit + taken + 7) // 8]
        if self.low_first:
            number, shifts = (
                int.from_bytes(around, "little"),
                range(skipped, skipped + taken, width),
            )
        else:
            top = 8 * len(around) - skipped - width
            number, shifts = int.from_bytes(around), range(top, top - taken, -width)
        return [number >> shift & mask for shift in shifts]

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

    def fit(self, rules: Rules, free: int) -> int:
        if self.width:
            self.bit += -(self.bit - self.group_start) % (GROUP * self.width)
        self.group_start = self.bit
        return super().fit(rules, free)


RECEIVERS = {".Z": CompressReceiver, "GIF": FileReceiver, "TIFF": StripReceiver}


def write_compress(sent: Sender) -> bytes:
    """A whole .Z file."""
    words: list[str] = []
    for _, group in groupby(sent.words(), len):
        words += ["0" * len(words[-1])] * (-len(words) % GROUP) if words else []
        words += group
    flags = BLOCK_MODE | sent.rules.options.max_bits
    return COMPRESS_MAGIC + bytes([flags]) + pack_codes(words, "lsb")
