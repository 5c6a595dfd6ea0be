"""What happens in run-length encoding."""

from bitwalk.codecs.events import Event, Spent, TokenEvent, event


@event
class RunCount(Event):
    """The run that began at `start` has reached `count` symbols."""

    start: int
    count: int
    line: str


@event
class Run(TokenEvent):
    """Run number `index` covers the text from `start`.

    `fields` are its bits, which start at bit `bit` of the stream, with a space between fields.
    """

    index: int
    start: int
    count: int
    symbol: str
    bit: int
    fields: str

    @property
    def spent(self) -> Spent:
        return Spent(self.start, self.start + self.count, self.bits)


@event
class RunSend(Run):
    line = "send"


@event
class RunReceive(Run):
    line = "read"


@event
class RunSplit(Event):
    """The run just sent is too long for one count, so its bits hold it in pieces."""

    count: int
    line = "send"
    follows_send = True
