"""Random text, and random options for every codec."""

from hypothesis import strategies as st

from bitwalk.walks.catalogue import ALGORITHMS

AWKWARD = "ab01 ,()'\"\n\t\\<&é中😀\u0301\u05d0\x00"

texts = st.one_of(
    st.text("ab", max_size=60),
    st.text("abc01", max_size=40),
    st.text(AWKWARD, max_size=24),
    st.text(st.characters(exclude_categories=["Cs"]), max_size=10),
)


def _some(**choices):
    return st.fixed_dictionaries({}, optional={n: st.sampled_from(v) for n, v in choices.items()})


_WINDOW = {
    "window": [1, 2, 4, 7, 300],
    "max_length": [3, 4, 9, 300],
    "overlap": [False],
    "prefer": ["farthest"],
    "offset": ["window", "text"],
    "preload": ["ab", "000"],
    "symbols": ["bytes"],
}

_OPTIONS = {
    "codes": _some(symbols=["bytes"]),
    "rle": _some(notation=["symbol-first"], omit_ones=[True], columns=[3], symbols=["bytes"]),
    "huffman": _some(
        order=["sorted", "reversed"],
        ties=["newest", "leftmost", "heap"],
        first_bit=[1],
        canonical=[True],
        header=[True],
        symbols=["bytes"],
    ),
    "lzw": _some(
        first=[1],
        control=["stop", "clear-stop", "clear"],
        width=["grow", "grow-early"],
        full=["reset"],
        pack=["lsb"],
        base=["hex", "bin"],
        dictionary=["pairs", "trie"],
    ),
    "lz78": _some(symbols=["bytes"], dictionary=["pairs", "trie"]),
    "lz77": _some(**_WINDOW, end=["empty"]),
    "lzss": _some(**_WINDOW, min_length=[1, 2], pairs=["sized"]),
    "shannon-fano": _some(
        order=["sorted", "reversed"],
        method=["shannon"],
        split=["later"],
        first_bit=[1],
        symbols=["bytes"],
    ),
    "adaptive-huffman": _some(
        method=["vitter"], fixed=["sayood"], alphabet=["input"], symbols=["bytes"]
    ),
    "arithmetic": _some(
        order=["sorted", "reversed"],
        precision=["exact", 9, 12, 32, 64],
        point=["shortest", "inside"],
        finish=["low"],
        symbols=["bytes"],
    ),
    "mtf": _some(first=[1], alphabet=["input"], symbols=["bytes"]),
    "bwt": _some(sentinel=["first", "last"], marker=["#"], first=[1], symbols=["bytes"]),
    "deflate": _some(blocks=["stored", "fixed", "dynamic"], container=["zlib", "gzip"]),
}

CODECS = [name for name, each in ALGORITHMS.items() if each.decoder and name != "integers"]
"""Those that take any text, and give it back."""
STREAMS = [name for name in CODECS if name != "bwt"]
"""Those that work through the text in order, and make bits of it."""


@st.composite
def runs(draw, algorithm):
    """A text and options that go together."""
    text, options = draw(texts), dict(draw(_OPTIONS.get(algorithm, _some())))
    letters = "".join(sorted(set(text)))
    if algorithm == "lzw" and text and draw(st.integers(0, 3)):
        # Barely enough bits, so that the table grows, fills, and freezes or resets.
        options |= {
            "letters": letters,
            "max_bits": (len(letters) + 2).bit_length() + draw(st.integers(0, 1)),
        }
    if algorithm == "lz78" and "symbols" not in options and draw(st.booleans()):
        options["letters"] = letters
    if algorithm == "huffman" and "header" not in options and draw(st.integers(0, 3)) == 0:
        options["block"] = 2 if len(set(text.encode())) < 7 else 1
    if algorithm == "bwt":
        text = text.replace(options.get("marker", "$"), "")
    if algorithm == "codes" and text.isascii() and draw(st.booleans()):
        options["code"] = "ascii"
    if algorithm == "rle" and draw(st.integers(0, 3)) == 0:
        text, options["notation"] = draw(st.text("01", max_size=40)), "counts-only"
    return text, options
