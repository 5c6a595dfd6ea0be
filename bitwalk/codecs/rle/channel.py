"""How runs travel: a count in 8 bits and the symbol, with a longer run split."""

from functools import cache

from bitwalk.codecs.bits import BitReader, binary, symbol_bits
from bitwalk.codecs.rle.options import RleOptions

COUNT_BITS = 8
LONGEST = (1 << COUNT_BITS) - 1


class Channel:
    """The runs that have passed so far, and the bits of each, with spaces between fields."""

    def __init__(self, options: RleOptions, *, of_bytes: bool) -> None:
        self.notation = options.notation
        self.of_bytes = of_bytes
        self.runs: list[tuple[int, str]] = []
        self.words: list[str] = []
        self.length = 0
        # Few runs are distinct, so sharing them saves most of the time and memory.
        self._spell = cache(self._spelled)

    def send(self, count: int, symbol: str) -> tuple[int, str]:
        """The bit at which the run starts, and its fields."""
        run, word, width = self._spell(count, symbol)
        self.runs.append(run)
        self.words.append(word)
        self.length += width
        return self.length - width, word

    def _spelled(self, count: int, symbol: str) -> tuple[tuple[int, str], str, int]:
        full, rest = divmod(count - 1, LONGEST) if count else (0, -1)
        pieces = [self._write(LONGEST, symbol)] * full if full else []
        # Where runs alternate, an empty run of the other symbol joins the pieces.
        joiner = f" {binary(0, COUNT_BITS)} " if self.notation == "counts-only" else " "
        word = joiner.join([*pieces, self._write(rest + 1, symbol)])
        return (count, symbol), word, len(word) - word.count(" ")

    def _write(self, count: int, symbol: str) -> str:
        number = binary(count, COUNT_BITS)
        if self.notation == "counts-only":
            return number
        letter = symbol_bits(symbol, of_bytes=self.of_bytes)
        return f"{number} {letter}" if self.notation == "count-first" else f"{letter} {number}"

    def read(self, reader: BitReader) -> tuple[int, str]:
        if self.notation == "counts-only":
            symbol = str(reader.at // COUNT_BITS % 2)
        elif self.notation == "symbol-first":
            symbol = reader.symbol(of_bytes=self.of_bytes)
        else:
            return reader.number(COUNT_BITS, "a count"), reader.symbol(of_bytes=self.of_bytes)
        return reader.number(COUNT_BITS, "a count"), symbol
