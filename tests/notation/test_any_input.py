"""Whatever is typed, a reader answers with a result or with one sentence and a span."""

from functools import partial

import pytest
from hypothesis import given

from bitwalk.errors import InputError
from bitwalk.notation.bits import read_bits, read_hex
from bitwalk.notation.numbers import read_code_list
from bitwalk.notation.tables import read_codes, read_lengths, read_weights
from bitwalk.notation.tuples import Reading, read_phrases, read_triples
from bitwalk.notation.wholes import read_wholes, unnumbered
from bitwalk.walks.heap.notation import read_operations
from bitwalk.walks.lzss.notation import read_lzss

from .strategies import PRINTED_FOR, jumbles, misprinted, quick

READERS = [
    read_bits,
    read_hex,
    partial(read_code_list, symbols={"a": 0}),
    read_operations,
    read_weights,
    read_codes,
    read_lengths,
    partial(read_triples, how=Reading()),
    partial(read_phrases, how=Reading(words=True, marks=True)),
    partial(read_lzss, how=Reading()),
    lambda text: read_wholes(unnumbered(text), 1000, 64),
]


@quick
@given(jumbles)
def test_a_refusal_is_one_sentence_with_a_span(text):
    check_refusals(text)


@pytest.mark.parametrize("spell", dict.fromkeys(PRINTED_FOR.values()))
def test_so_is_the_refusal_of_a_misprint(spell):
    for seed in range(50):
        check_refusals(misprinted(spell, seed))


def check_refusals(text):
    for reader in READERS:
        for error in errors_of(reader, text):
            start, end = error.span
            assert 0 <= start <= end <= len(text)
            assert str(error).isprintable()
            assert str(error).endswith(".")
            assert len(str(error)) < 250


def errors_of(reader, text):
    try:
        reader(text)
    except InputError as error:
        return [error]
    return []
