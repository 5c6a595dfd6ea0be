"""However the spellings are combined, tokens and lists are read as they were meant."""

from random import Random

import pytest

from bitwalk.notation.tuples import Reading, read_phrases, read_triples
from bitwalk.notation.wholes import read_wholes, unnumbered
from bitwalk.walks.lzss.notation import read_lzss
from tests.support.effort import EFFORT

from . import spellings

READERS = {
    spellings.triples: lambda text: read_triples(text, Reading()).items,
    spellings.phrases: lambda text: read_phrases(text, Reading()).items,
    spellings.literals_and_pairs: lambda text: read_lzss(text, Reading()).items,
    spellings.numbers: lambda text: read_wholes(unnumbered(text), 1000, 64),
}


@pytest.mark.parametrize("spell", READERS)
def test_what_is_printed_is_read_as_it_was_meant(spell):
    for seed in range(300 * EFFORT):
        text, meant = spell(Random(seed))
        assert READERS[spell](text) == meant, text
