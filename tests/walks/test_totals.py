"""Each example's totals, worked out from its text and tokens by the textbook formulas."""

import heapq
import re
import zlib
from collections import Counter
from itertools import groupby
from math import ceil, log2

import pytest

from bitwalk.drawing.scene import NARROW, WIDE
from bitwalk.drawing.shapes import Box
from bitwalk.walks.views.frame import frame
from bitwalk.walks.views.words import spoken
from tests.support.runs import EXAMPLES, traced

# ITU-R M.1677: a dot is one unit and a dash three, with gaps of one, three and seven.
MORSE = {"E": ".", "A": ".-", "T": "-", "I": ".."}


def width(count):
    return max(ceil(log2(count)), 1)


def utf8(text):
    return 8 * len(text.encode())


def table_of(options):
    entries = (entry.split(":") for entry in options["codes"].split())
    return {symbol.replace("space", " "): code for symbol, code in entries}


def codes(text, options, _):
    if "codes" in options:
        table = table_of(options)
        bits = sum(len(table[symbol]) for symbol in text)
        needed = utf8("".join(table)) + len("".join(table.values()))
        return bits, len(text) * width(len(table)), needed
    if options.get("code") == "morse":
        signs = [MORSE[letter] for letter in text.upper().replace(" ", "")]
        units = sum(2 * each.count(".") + 4 * each.count("-") + 2 for each in signs)
        return units + 4 * text.count(" "), 6 * len(text), None
    if options.get("code") == "ascii":
        return 7 * len(text), utf8(text), None
    return len(text) * width(len(set(text))), utf8(text), utf8("".join(set(text)))


def rle(text, options, _):
    runs = [symbol for symbol, _ in groupby(text)]
    symbols = 0 if options.get("notation") == "counts-only" else utf8("".join(runs))
    is_picture = set(text) in ({"W", "B"}, {"□", "■"}, {"0", "1"})
    return 8 * len(runs) + symbols, len(text) if is_picture else utf8(text), None


def huffman(text, options, _):
    weights = sorted(Counter(text).values())
    leaves, cost = len(weights), 0 if len(weights) > 1 else len(text)
    while len(weights) > 1:
        merged = heapq.heappop(weights) + heapq.heappop(weights)
        heapq.heappush(weights, merged)
        cost += merged
    if "codes" in options:
        cost = sum(len(table_of(options)[symbol]) for symbol in text)
    # Sedgewick and Wayne's header: a bit for each node, and each leaf's symbol.
    tree = 2 * leaves - 1 + utf8("".join(set(text)))
    if options.get("header"):
        return 8 * ceil((tree + 32 + cost) / 8), utf8(text), None
    return cost, len(text) * width(leaves), tree


def lzw(text, options, result):
    count, letters = len(result["codes"]), options.get("letters", "")
    if options.get("width") == "grow":
        # After a clear code, the table has one more entry for each code that has been sent.
        opens = options.get("control") == "clear-stop"
        start = len(letters) + 2 * opens
        bits = opens * width(start) + sum(width(start + sent) for sent in range(count - opens))
    else:
        bits = count * options.get("max_bits", 12)
    each = width(len(letters)) if letters else 7 if options.get("alphabet") == "ascii" else 8
    return bits, each * len(text.encode()), None


def lz78(text, options, result):
    each = width(len(options["letters"])) if "letters" in options else 8
    tokens = enumerate(result["tokens"], 1)
    bits = sum(ceil(log2(known)) + each * len(symbol) for known, (_, symbol) in tokens)
    return bits, each * len(text), None


def pair(options):
    return options.get("window", 255).bit_length() + options.get("max_length", 15).bit_length()


def lz77(text, options, result):
    bits = sum(pair(options) + utf8(symbol) for *_, symbol in result["tokens"])
    return bits, utf8(text), utf8(options.get("preload", "")) or None


def lzss(text, options, result):
    def size(token):
        if isinstance(token, str):
            return 8
        if options.get("pairs") == "sized":
            return 1 + 8 if token[0] < 2**5 and token[1] < 2**3 else 2 + 16
        return pair(options)

    bits = sum(1 + size(token) for token in result["tokens"])
    return bits, utf8(text), None


def deflate(text, options, result):
    stream, bits = bytes.fromhex(result["bytes"]), len(result["bits"])
    wbits = {"zlib": 15, "gzip": 31}.get(options.get("container"), -15)
    assert zlib.decompress(stream, wbits) == text.encode()
    assert ceil(bits / 8) == len(stream)
    return bits, utf8(text), None


def arithmetic(text, options, result):
    counts = Counter(text)
    if "weights" in options:
        return len(result["bits"]), len(text) * width(options["weights"].count(":")), None
    table = 16 + utf8("".join(counts)) + len(counts) * width(max(counts.values()) + 1)
    return len(result["bits"]), len(text) * width(len(counts)), table


WORKINGS = {
    each.__name__: each
    for each in (codes, rle, huffman, lzw, lz78, lz77, lzss, deflate, arithmetic)
}
TEXTS = [
    each
    for each in EXAMPLES
    if each.values[0] in WORKINGS and each.values[1].mode != "decode" and each.values[1].input
]


def number_in(sentence, pattern):
    found = re.search(pattern.replace("#", r"([\d,]+)"), sentence)
    return found and int(found[1].replace(",", ""))


@pytest.mark.parametrize(("algorithm", "example"), TEXTS)
def test_the_last_step_sets_the_output_against_the_input_in_the_same_alphabet(algorithm, example):
    tracer = traced(algorithm, example.input, **example.options)
    bits, plain, needed = WORKINGS[algorithm](example.input, example.options, tracer.result)
    said = spoken(tracer.walk.sentence(tracer.log.end))
    assert number_in(said, "# bits?, against") == bits == tracer.result["total_bits"]
    assert number_in(said, "against # (?:as|at) ") == plain
    assert number_in(said, "#%") == (None if bits == plain else round(100 * bits / plain))
    assert ("it grew" in said) == (bits > plain)
    assert number_in(said, "would add #") == needed


@pytest.mark.parametrize("layout", [WIDE, NARROW], ids=["wide", "narrow"])
@pytest.mark.parametrize(("algorithm", "example"), TEXTS)
def test_the_bars_have_those_totals_to_one_scale(algorithm, example, layout):
    tracer = traced(algorithm, example.input, **example.options)
    bits, plain, _ = WORKINGS[algorithm](example.input, example.options, tracer.result)
    panels = frame(tracer.walk, tracer.log.last_step, layout).scene.panels
    shapes = {s.key: s for panel in panels if panel.name == "totals" for s in panel.drawing.shapes}
    bars = {
        float(shapes[f"{key}/figure"].text.replace(",", "")): shape.rect.width
        for key, shape in shapes.items()
        if isinstance(shape, Box)
    }
    assert bars[bits] / bars[plain] == pytest.approx(bits / plain)
