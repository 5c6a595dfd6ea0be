"""Whatever is typed, a reader answers soon, with a result or with one sentence and a span."""

import time
from contextlib import suppress
from functools import partial

import pytest
from hypothesis import given

from bitwalk.errors import InputError
from bitwalk.notation.numbers import read_bits, read_code_list, read_hex, read_operations
from bitwalk.notation.tables import read_codes, read_lengths, read_weights
from bitwalk.notation.tuples import read_lzss, read_phrases, read_triples

from .strategies import jumbles, quick

READERS = [
    read_bits,
    read_hex,
    partial(read_code_list, symbols={"a": 0}),
    read_operations,
    read_weights,
    read_codes,
    read_lengths,
    partial(read_triples, blank_last_is_empty=True),
    read_phrases,
    read_lzss,
]


@quick
@given(jumbles)
def test_a_refusal_is_one_sentence_with_a_span(text):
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


@pytest.mark.parametrize("start", ["", "a:", "(0,0,"])
@pytest.mark.parametrize("unit", ["9", " ", "(", "'", "\\'", ",", "1,", "-", "a", "(1,", '" '])
def test_long_input_takes_no_quadratic_time(start, unit):
    text = start + unit * (30_000 // len(unit)) + "x"
    for reader in READERS:
        began = time.process_time()
        with suppress(InputError):
            reader(text)
        assert time.process_time() - began < 2
