"""Measuring what each codec spends on an input, and where. The symbols are always its bytes."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import count

from bitwalk.codecs.entropy import entropy_of
from bitwalk.codecs.events import Spent
from bitwalk.codecs.lzw.events import DictionaryAdd
from bitwalk.engine.run import Run, checked_source
from bitwalk.errors import TooLargeError
from bitwalk.walks.catalogue import ALGORITHMS
from bitwalk.walks.jobs.job import Job
from bitwalk.walks.jobs.options import Value

OPENING = 1200
"""Bytes whose costs are kept one by one."""

POINTS = 80
REPORT_EVERY = 50_000


@dataclass
class Entrant:
    """`costs` are the bits of each opening byte. `along` is (bytes read, bits spent on them)."""

    name: str
    algorithm: str
    options: dict[str, Value]
    bits: int = 0
    text_bits: int = 0
    """Those that stand for text. The rest are headers and tables."""
    costs: list[float] = field(default_factory=list)
    along: list[tuple[int, int]] = field(default_factory=list)
    entry_lengths: Counter[int] = field(default_factory=Counter)

    @property
    def size(self) -> int:
        return -(-self.bits // 8)

    def spend(self, spent: Spent, length: int) -> None:
        start, end, bits = spent
        self.text_bits += bits
        if start < OPENING and end > start:
            self.costs += [bits / (end - start)] * (min(end, OPENING) - start)
        if end > start and (end == length or end * POINTS > len(self.along) * length):
            self.along.append((end, self.text_bits))


@dataclass
class Comparison:
    data: bytes
    entropy: float
    """In bits a byte: the least for any code that takes the bytes one at a time."""
    entrants: list[Entrant]
    left_out: list[str] = field(default_factory=list)
    """Why, for each codec that can't take so much."""

    def ratio(self, size: float) -> float | None:
        return size / len(self.data) if self.data else None

    def as_json(self) -> dict[str, object]:
        def row(entrant: Entrant) -> dict[str, object]:
            return {
                "name": entrant.name,
                "algorithm": entrant.algorithm,
                "options": entrant.options,
                "bytes": entrant.size,
                "total_bits": entrant.bits,
                "payload_bits": entrant.text_bits,
                "ratio": self.ratio(entrant.size),
                "bits_per_symbol": self.ratio(entrant.bits),
            }

        return {
            "bytes": len(self.data),
            "entropy": self.entropy,
            "codecs": list(map(row, self.entrants)),
        }


def compare(data: bytes, progress: Callable[[int, int], None]) -> Comparison:
    checked_source(data)
    entrants = [
        Entrant(name, algorithm.name, {**options, "symbols": "bytes"})
        for algorithm in ALGORITHMS.values()
        for name, options in algorithm.entrants.items()
    ]
    comparison = Comparison(data, entropy_of(Counter(data.decode("latin-1"))), [])
    for done, entrant in enumerate(entrants):
        try:
            job = Run.read(entrant.algorithm, data, "encode", entrant.options).job()
        except TooLargeError as error:
            comparison.left_out.append(str(error))
        else:
            _measure(entrant, job, data, partial(progress, done, len(entrants)))
            comparison.entrants.append(entrant)
    progress(len(entrants), len(entrants))
    return comparison


def _measure(entrant: Entrant, job: Job, data: bytes, report: Callable[[], None]) -> None:
    steps = job.accounts()
    try:
        for index in count():
            if index % REPORT_EVERY == 0:
                report()
            event = next(steps)
            if spent := event.spent:
                entrant.spend(spent, len(data))
            elif isinstance(event, DictionaryAdd):
                entrant.entry_lengths[len(event.entry)] += 1
    except StopIteration as stop:
        entrant.bits = stop.value
