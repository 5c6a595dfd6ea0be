"""Checking a list of literals and pairs."""

import re
from collections.abc import Iterator
from typing import Any

from bitwalk.codecs.events import plain
from bitwalk.errors import InputError
from bitwalk.notation.brackets import CLOSE, OPEN
from bitwalk.notation.entries import below_titles
from bitwalk.notation.listing import Excerpt
from bitwalk.notation.pasted import tidyings
from bitwalk.notation.respelling import with_plain_pairs
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.lz77 import sizes
from bitwalk.walks.lz77.marker import WindowMarker, misfits
from bitwalk.walks.lzss.jobs import Encoding
from bitwalk.walks.lzss.notation import read_lzss
from bitwalk.walks.practice.marking import Change

LONGEST_PASTE = 5_000
"""Characters. A longer answer came from a program, and is read only as it stands."""

_BRACKETED = re.compile(rf"{OPEN}[^()\n]{{1,20}}?{CLOSE}")
_PARTING = re.compile(rf"({_BRACKETED.pattern})|[\s;]|(?<![0-9]),|,(?! ?[0-9])")
_CELL = re.compile(rf"{_BRACKETED.pattern}|[^\s|]++")


def _spellings(answer: str) -> list[str]:
    """The answer itself, and then without what may be no literals."""
    if len(answer) > LONGEST_PASTE:
        return [answer]
    plain = with_plain_pairs(answer)
    tidy = [each.text for text in dict.fromkeys([answer, plain]) for each in tidyings(text)]
    rows = [_CELL.findall(line.text) for line in below_titles(Excerpt(plain), until=_BRACKETED)]
    last_column = ["\n".join(row[-1] for row in rows if row)] if len(rows) > 1 else []
    spellings = [*tidy, *(_PARTING.sub(r"\1", each) for each in tidy), *last_column]
    return list(dict.fromkeys(filter(None, spellings))) or [answer]


class LzssMarker(WindowMarker):
    def read(self, answer: str, job: Encoding) -> object:
        """A label, a full stop or a space may be literals. The input shows whether they are."""
        text, readings, faults = job.text[job.start :], [], []
        for typed in _spellings(answer):
            try:
                tokens: Any = plain(read_lzss(typed, job.options.reading).items)
            except InputError as fault:
                faults.append(fault)
                continue
            if not (count := misfits(tokens, text, job.values.names)):
                return tokens
            # A fault in the answer as typed says more than a reading that hardly fits.
            if not faults or 2 * count <= len(tokens):
                readings.append((count, tokens))
        if not readings:
            raise faults[0]
        return min(readings, key=lambda reading: reading[0])[1]

    def guesses(self, answer: str, job: Any, result: Result) -> Iterator[Change]:
        readings = self.readings(answer, job)
        if "bits" in readings:
            yield from ({"min_length": length} for length in (1, 2, 3, 4))
        elif matches := sizes.matches_in(readings.get("tokens", []), job):
            shortest = min(match.length for match in matches)
            yield from ({"min_length": length} for length in (min(shortest, 4), shortest))
        yield from super().guesses(answer, job, result)
