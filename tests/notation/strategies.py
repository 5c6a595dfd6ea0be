"""Generated input, and what must hold for any reader on any input."""

from random import Random

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from bitwalk.errors import InputError

from . import spellings

quick = settings(
    max_examples=200,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

AWKWARD = " \t\n\r\0,;:=|()[]<>{}'\"`‘’“”\\␣-→#%.01aC\xa0\u0301\u200b\ufeff\u2028\ud83d\ude00"
FRAGMENTS = [
    *AWKWARD,
    *["(0,0,", "(1,", "(0,a)", "(4,4)", "a:1", "->", "space", "Weight", "Total", "|--|", "\\u"],
    *["0x", "1/0", "1e9", "1,234", "extract", "k", "²", "٣", "½", "12", "\n", "\t", "a", "5"],
    *["(−1,", "(–,–)", "h0,0,ai", "and", "Output: ", "1. ", "2) ", "1 200", ";"],
]

symbols = st.sampled_from(AWKWARD) | st.integers(0, 0x10FFFF).map(chr)
names = st.lists(symbols | st.sampled_from(FRAGMENTS), min_size=1, max_size=4).map("".join)
jumbles = st.lists(st.sampled_from(FRAGMENTS), max_size=14).map("".join) | st.text(max_size=20)

PRINTED_FOR = {
    "lz77": spellings.triples,
    "lz78": spellings.phrases,
    "lzss": spellings.literals_and_pairs,
    "integers": spellings.numbers,
    "heap": spellings.numbers,
}


def misprinted(spell, seed):
    """What `spell` prints, as it is or with a piece put in or taken out."""
    dice = Random(seed)
    text, _ = spell(dice)
    at = dice.randrange(len(text))
    damaged = text[:at] + dice.choice(["", dice.choice(FRAGMENTS)]) + text[at + dice.randrange(3) :]
    return dice.choice([text, damaged])


def printed(spell):
    return st.integers().map(lambda seed: misprinted(spell, seed))


def refusal(reader, text):
    """The sentence that `reader` refuses `text` with, and the text that it points at."""
    try:
        result = reader(text)
    except InputError as error:
        return str(error), text[slice(*error.span)]
    raise AssertionError(f"{text!r} was read as {result!r}")
