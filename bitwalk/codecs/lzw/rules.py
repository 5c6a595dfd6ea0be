"""What encoder and decoder agree on beforehand: how codes are numbered, and how wide they are."""

import sys
from collections import Counter

from bitwalk.codecs.lzw.options import LzwOptions
from bitwalk.errors import Fix, InputError
from bitwalk.notation.symbols import mention

BASES = {"dec": "d", "hex": "X", "bin": "b"}
NEVER = sys.maxsize


class Rules:
    """Codes run: the alphabet from `options.first`, clear, stop, then entries up to `last`."""

    def __init__(self, alphabet: str, options: LzwOptions, least_width: int = 1) -> None:
        self.options = options
        self.least_width = least_width
        self.letters = dict(enumerate(alphabet, options.first))
        after = options.first + len(alphabet)
        controls = [] if options.control == "none" else options.control.split("-")
        self.controls = dict(enumerate(controls, after))
        self.clear = after if "clear" in controls else None
        self.stop = after + len(controls) - 1 if "stop" in controls else None
        self.first_entry = after + len(controls)
        self.last = (1 << options.max_bits) - 1
        self.resets = options.full == "reset"
        self._check(alphabet)

    def width(self, free: int) -> int:
        """The bits in a code that is sent while `free` is the encoder's first unused code."""
        if self.options.width == "fixed":
            return self.options.max_bits
        highest = free if self.options.width == "grow-early" else free - 1
        return min(max(highest.bit_length(), self.least_width), self.options.max_bits)

    def grows_at(self, width: int) -> int:
        """The first unused code at which `width` is no longer enough."""
        if width == self.options.max_bits:
            return NEVER
        return (1 << width) + (self.options.width == "grow")

    def write(self, code: int) -> str:
        """A code in the course's base."""
        return format(code, BASES[self.options.base])

    def _check(self, alphabet: str) -> None:
        check_letters(alphabet)
        if self.first_entry - 1 > self.last:
            bits, needed = self.options.max_bits, (self.first_entry - 1).bit_length()
            raise InputError(
                f"The starting table runs up to code {self.first_entry - 1:,}, "
                f"but with max_bits at {bits} the highest code is {self.last:,}.",
                option="max_bits",
                fix=Fix(f"Use {needed} bits", {"max_bits": str(needed)}),
            )


def check_letters(alphabet: str) -> None:
    if len(set(alphabet)) < len(alphabet):
        twice = Counter(alphabet).most_common(1)[0][0]
        at = alphabet.rindex(twice)
        raise InputError(
            f"The alphabet has {mention(twice)} twice.", span=(at, at + 1), option="letters"
        )
