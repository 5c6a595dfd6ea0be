"""How LZ78's tokens travel. Token k can name no phrase past k, so its index takes k's bits."""

from bitwalk.codecs.bits import BitReader, binary, symbol_bits
from bitwalk.codecs.codes.codec import fewest_bits
from bitwalk.errors import StreamError

Token = tuple[int, str]


class Channel:
    """The tokens that have passed so far, and the bits of each, with a space between fields."""

    def __init__(self, letters: str, *, of_bytes: bool) -> None:
        self.letters = letters
        self.of_bytes = of_bytes
        self.symbol_width = fewest_bits(len(letters))
        self.tokens: list[Token] = []
        self.words: list[str] = []
        self.length = 0

    def send(self, known: int, symbol: str) -> tuple[int, str]:
        """The bit at which the token starts, and its fields."""
        if self.letters and symbol:
            letter = binary(self.letters.index(symbol), self.symbol_width)
        else:
            letter = symbol_bits(symbol, of_bytes=self.of_bytes)
        start, word = self.length, f"{binary(known, len(self.tokens).bit_length())} {letter}"
        self.tokens.append((known, symbol))
        self.words.append(word)
        self.length += len(word) - 1
        return start, word

    def read(self, reader: BitReader, *, packed: bool) -> Token:
        """A last token may have no symbol. Bits that came as `packed` bytes may end in padding."""
        known = reader.number(len(self.tokens).bit_length(), "an index")
        short = not self.letters or reader.left < self.symbol_width
        if known and (not reader.left or (packed and short and reader.at_padding())):
            symbol = ""
        elif not self.letters:
            symbol = reader.symbol(of_bytes=self.of_bytes)
        elif (position := reader.number(self.symbol_width, "a symbol")) < len(self.letters):
            symbol = self.letters[position]
        else:
            raise StreamError(
                f"Token {len(self.tokens) + 1:,} asks for letter {position} (counting from 0), "
                f"but the alphabet has {len(self.letters)}.",
                reader.at - 1,
            )
        self.tokens.append((known, symbol))
        return known, symbol
