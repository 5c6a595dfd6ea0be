import gzip
import zlib
from collections import Counter

import ncompress
import pytest
from PIL import Image

from bitwalk.codecs.entropy import entropy_of
from bitwalk.engine.packing import pack, unpack
from tests.support.corpus import corpus_folder
from tests.support.files import png_stream
from tests.support.runs import result_of

# Bytes, entropy, Huffman's payload in bits, and LZW's bytes at 12 and at 16 bits.
BOOKS = {
    "alice29.txt": (152_089, 4.5677, 701_502, 72_318, 70_148),
    "ulysses.txt": (1_520_795, 4.6033, 7_054_375, 813_720, 695_716),
}


def files(pattern):
    found = sorted(corpus_folder().glob(pattern))
    assert found
    return found


def test_every_gif_unpacks_to_pillows_first_image():
    for path in files("gif/*.gif"):
        with Image.open(path) as image:
            expected = image.crop(image.tile[0].extents).tobytes()
        assert unpack(path.read_bytes()) == expected, path.name


def test_every_png_unpacks_to_what_zlib_gives():
    for path in files("png/*.png"):
        assert unpack(path.read_bytes()) == png_stream(path.read_bytes()), path.name


@pytest.mark.parametrize(
    ("pattern", "oracle"),
    [("*gz", gzip.decompress), ("*.Z", ncompress.decompress), ("*.deflatez", zlib.decompress)],
)
def test_every_archive_unpacks_to_what_its_library_gives(pattern, oracle):
    for path in files(f"archives/{pattern}"):
        assert unpack(path.read_bytes()) == oracle(path.read_bytes()), path.name


@pytest.mark.parametrize("name", ["aaa.txt", "cp.html", "lcet10.txt", "ptt5", "random.txt"])
def test_texts_go_both_ways_between_us_and_the_libraries(name):
    data = files(f"text/{name}")[0].read_bytes()
    assert unpack(ncompress.compress(data)) == unpack(gzip.compress(data)) == data
    assert (
        ncompress.decompress(pack(data, "compress")) == gzip.decompress(pack(data, "gzip")) == data
    )


@pytest.mark.parametrize("name", BOOKS)
def test_a_books_known_sizes_are_reproduced_and_our_gzip_is_within_1_percent_of_zlibs(name):
    data = files(f"text/{name}")[0].read_bytes()
    size, _, huffman, lzw_12, lzw_16 = BOOKS[name]
    assert len(data) == size
    assert result_of("huffman", data, symbols="bytes")["total_bits"] == huffman
    assert len(result_of("lzw", data, symbols="bytes")["bytes"]) // 2 == lzw_12
    assert len(result_of("lzw", data, symbols="bytes", max_bits=16)["bytes"]) // 2 == lzw_16
    ours = pack(data, "gzip")
    assert gzip.decompress(ours) == data
    assert len(ours) <= 1.01 * len(gzip.compress(data, 6))


@pytest.mark.parametrize("name", BOOKS)
def test_a_books_entropy_is_reproduced(name):
    counts = Counter(files(f"text/{name}")[0].read_bytes().decode("latin-1"))
    assert round(entropy_of(counts), 4) == BOOKS[name][1]
