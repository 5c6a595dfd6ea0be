"""Which font can draw a symbol: Bitwalk's own, or one of the machine's.

The renderers are never given all of a machine's fonts. They would pick ones that they can't draw
with, and would not say when none has a symbol.
"""

import os
import struct
import sys
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path
from typing import BinaryIO

REGULAR, BOLD = (
    str(files("bitwalk") / "static" / "vendor" / name)
    for name in ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")
)
CUTS = tuple(path.removesuffix(".ttf") + "-cut.ttf" for path in (REGULAR, BOLD))
"""The same with only the usual characters. A renderer opens its font again for every label."""

FOLDERS_VARIABLE = "BITWALK_FONTS"

SUFFIXES = {".ttf", ".otf", ".ttc", ".otc"}
PICTURE_TABLES = {b"CBDT", b"sbix", b"COLR", b"SVG ", b"CFF2"}
"""A font with one of these has colours, bitmaps or curves that the PDF writer can't embed."""
OUTLINE_TABLES = {b"glyf", b"CFF "}


@dataclass(frozen=True, eq=False)
class Font:
    path: str
    ranges: list[tuple[int, int]]
    """The first and last code point of each range that it claims to have, in order."""
    of_pictures: bool
    is_plain: bool
    """Neither bold nor italic."""

    def claims(self, symbol: str) -> bool:
        after = bisect_right(self.ranges, ord(symbol), key=lambda ends: ends[0])
        return after > 0 and ord(symbol) <= self.ranges[after - 1][1]


def folders() -> tuple[Path, ...]:
    if (named := os.environ.get(FOLDERS_VARIABLE)) is not None:
        return tuple(Path(name) for name in named.split(os.pathsep) if name)
    usual = {
        "darwin": ["/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"],
        "win32": [r"%WINDIR%\Fonts", r"%LOCALAPPDATA%\Microsoft\Windows\Fonts"],
    }.get(
        sys.platform,
        ["/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"],
    )
    # Path.expanduser would raise for an account with no home, as a server's may be.
    return tuple(Path(os.path.expanduser(os.path.expandvars(name))) for name in usual)  # noqa: PTH111


@cache
def own(*, bold: bool = False) -> Font:
    return _read(Path(BOLD if bold else REGULAR))


def own_files(text: str) -> tuple[str, ...]:
    """The smallest of Bitwalk's fonts that draw as much of this as any of them."""
    is_usual = all(symbol.isascii() or _cut().claims(symbol) for symbol in set(text))
    return CUTS if is_usual else (REGULAR, BOLD)


@cache
def _cut() -> Font:
    return _read(Path(CUTS[1]))


@lru_cache(maxsize=4)
def installed(within: tuple[Path, ...]) -> list[Font]:
    """Best first: colour for emoji, then upright, then without serifs."""
    fonts = []
    for path in sorted(path for folder in within for path in _font_files(folder)):
        # A file that is damaged, or is no font at all, is as good as absent.
        with suppress(OSError, ValueError, LookupError, struct.error):
            fonts.append(_read(path))
    return sorted(
        fonts,
        key=lambda font: (
            not (font.of_pictures and "emoji" in Path(font.path).name.lower()),
            font.of_pictures,
            not font.is_plain,
            "sans" not in Path(font.path).name.lower(),
        ),
    )


def _font_files(folder: Path) -> Iterator[Path]:
    for parent, _, names in os.walk(folder):
        for path in (Path(parent, name) for name in names):
            # That one claims every symbol, and draws a box for each.
            if path.suffix.lower() in SUFFIXES and "lastresort" not in path.name.lower():
                yield path


def _read(path: Path) -> Font:
    """Only the OpenType table directory, `head` and `cmap`; of a collection, its first font."""
    with path.open("rb") as file:
        tag, _, _, first = struct.unpack(">4sIII", file.read(16))
        file.seek(first if tag == b"ttcf" else 0)
        (count,) = struct.unpack(">4xH6x", file.read(12))
        records = struct.iter_unpack(">4s4xII", file.read(16 * count))
        tables = {name: (offset, length) for name, offset, length in records}
        if not tables.keys() & (PICTURE_TABLES | OUTLINE_TABLES):
            raise ValueError("It has only bitmaps of fixed sizes.")
        (style,) = struct.unpack_from(">H", _table(file, *tables[b"head"]), 44)
        ranges = _ranges(_table(file, *tables[b"cmap"]))
    return Font(str(path), ranges, bool(tables.keys() & PICTURE_TABLES), style & 0b11 == 0)


def _table(file: BinaryIO, offset: int, length: int) -> bytes:
    file.seek(offset)
    return file.read(min(length, 1 << 24))


def _ranges(cmap: bytes) -> list[tuple[int, int]]:
    """Format 12 covers all of Unicode, and format 4 its first plane."""
    (count,) = struct.unpack_from(">H", cmap, 2)
    starts = {
        struct.unpack_from(">H", cmap, start)[0]: start
        for platform, encoding, start in struct.iter_unpack(">HHI", cmap[4 : 4 + 8 * count])
        if platform == 0 or (platform, encoding) in ((3, 1), (3, 10))
    }
    if start := starts.get(12):
        (groups,) = struct.unpack_from(">I", cmap, start + 12)
        return list(struct.iter_unpack(">II4x", cmap[start + 16 : start + 16 + 12 * groups]))
    start = starts[4]
    segments = struct.unpack_from(">H", cmap, start + 6)[0] // 2
    lasts = struct.unpack_from(f">{segments}H", cmap, start + 14)
    firsts = struct.unpack_from(f">{segments}H", cmap, start + 16 + 2 * segments)
    return list(zip(firsts, lasts, strict=True))
