"""What happens with a plain code, beside writing and reading each Codeword."""

from bitwalk.codecs.events import Event, event


@event
class CodeAssign(Event):
    """A symbol that is met for the first time gets the next number."""

    at: int
    symbol: str
    code: str
    line = "assign"


@event
class Clash(Event):
    """The code of `short` is also the start of the code of `long`."""

    short: str
    long: str
    line = "check"


@event
class Reading(Event):
    """One of several ways to cut the same `bits` bits into codes."""

    symbols: tuple[str, ...]
    bits: int
    line = "reading"

    @property
    def reach(self) -> int:
        return self.bits
