"""Arithmetic coding from typed text to a result."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property

from bitwalk.codecs.arithmetic import exact, integer
from bitwalk.codecs.arithmetic.slices import Slices
from bitwalk.codecs.bits import binary
from bitwalk.codecs.events import Detail, Event, Steps, outcome
from bitwalk.codecs.limits import check_decoded
from bitwalk.errors import Fix, InputError, TooLargeError, blaming, mention
from bitwalk.notation import tables
from bitwalk.notation.listing import Excerpt
from bitwalk.notation.numerals import read_number, write_number
from bitwalk.notation.symbols import read_symbol
from bitwalk.walks.arithmetic.options import (
    MOST_EXACT,
    MOST_SYMBOLS,
    USUAL_PRECISION,
    ArithmeticOptions,
)
from bitwalk.walks.jobs.job import Result, TextDecoding
from bitwalk.walks.jobs.message import Source
from bitwalk.walks.jobs.stream import Stream, read_stream
from bitwalk.walks.jobs.thinning import thinned
from bitwalk.walks.jobs.weights import WeighedEncoding, in_table_order

MOST_FRACTION_BITS = 12_000
"""In a denominator. The time that exact fractions take grows with the cube of the text."""

MOST_FRACTIONS = 1_000

NUMBER = re.compile(
    r"[-+−]?[0-9]*+(?:\.|\s*+/\s*+)[0-9]++(?:[eE]-?[0-9]++)?|0,[0-9]++|[-−][0-9]++|[0-9.,]++\s*+%"
)
_BINARY_FRACTION = re.compile(r"\s*(?:0?\.|0,(?=[01]))([01\s]*+)₂?\s*")


def _most_exact(slices: Slices) -> int:
    return min(MOST_FRACTION_BITS // max(slices.total.bit_length(), 1), MOST_FRACTIONS)


def _precision(options: ArithmeticOptions, slices: Slices, length: int) -> int:
    """The bits in a register, or 0 for exact fractions."""
    if options.precision == "exact" or (options.precision == "auto" and length <= MOST_EXACT):
        if length > _most_exact(slices):
            raise TooLargeError(
                f"With these weights, exact fractions take up to {_most_exact(slices):,} symbols, "
                f"not {length:,}.",
                option="precision",
                fix=Fix(f"Use {USUAL_PRECISION} bits", {"precision": str(USUAL_PRECISION)}),
            )
        return 0
    return USUAL_PRECISION if options.precision == "auto" else int(options.precision)


def _check_precision(job: "Encoding | Decoding") -> None:
    """The interval is always over a quarter of the range, and each slice needs a number in it."""
    if not (job.precision and job.slices.symbols):
        return
    rarest = min(job.slices.symbols, key=job.slices.probability)
    needed = 2 + (-(-1 // job.slices.probability(rarest)) - 1).bit_length()
    if needed > job.precision:
        raise InputError(
            f"With {job.precision} bits no probability may be under "
            f"1/{1 << job.precision - 2:,}, but that of "
            f"{mention(job.values.names.get(rarest, rarest))} is: it needs {needed:,} bits.",
            option="precision",
            fix=Fix(f"Use {needed} bits", {"precision": str(needed)}) if needed <= 64 else None,
        )
    if job.options.precision == "auto":
        job.remark(f"Past {MOST_EXACT} symbols it is done in integers of {job.precision} bits.")


class Encoding(WeighedEncoding[ArithmeticOptions]):
    def __init__(self, source: Source, options: ArithmeticOptions) -> None:
        super().__init__(source, options)
        if len(self.symbols) > MOST_SYMBOLS:
            raise TooLargeError(
                f"Arithmetic coding takes up to {MOST_SYMBOLS:,} symbols, "
                f"not {len(self.symbols):,}."
            )
        with blaming("weights"):
            self.slices = Slices(self.weights)
        self.precision = _precision(options, self.slices, len(self.symbols))
        self.compares = bool(self.precision)
        _check_precision(self)

    @cached_property
    def interval(self) -> tuple[Fraction, Fraction]:
        """The last, with exact fractions."""
        return outcome(exact.encode(self.symbols, self.slices))

    def steps(self, detail: Detail) -> Steps[Result]:
        own: Result
        if self.precision:
            bits, intervals = yield from thinned(integer.encode, detail)(
                self.symbols, self.slices, self.precision, self.options.finish
            )
            own = {"intervals": intervals}
        else:
            low, high = yield from exact.encode(self.symbols, self.slices)
            bits = (
                (yield from exact.name_point(low, high, self.options.point)) if self.symbols else ""
            )
            ends = {"low": low, "high": high, "tag": (low + high) / 2}
            own = {name: write_number(number) for name, number in ends.items()}
        return own | self.encoded(
            bits,
            bits,
            weights=tables.write_weights(self.values.named(self.weights)),
            order="",
            length=len(self.symbols),
            marker="",
            separator=self.words.separator,
            precision=self.precision or "exact",
        )


class Decoding(TextDecoding[ArithmeticOptions]):
    """It is given a `stream` of bits, or only the `point` that they would name."""

    def __init__(self, source: Source, options: ArithmeticOptions) -> None:
        super().__init__(source, options)
        self.expect(given := options.read_weights())
        with blaming("weights"):
            self.slices = Slices(in_table_order(self.values.keyed(given), options.order))
        number = self._number()
        self.stream: Stream[str] = (
            Stream(self.typed, "bits") if number is not None else self._bits()
        )
        self.remark(given.note and f"Table: {given.note}")
        self.is_empty = number is None and not (self.stream.bits or options.length)
        self.marker = self._marker()
        self.precision = _precision(options, self.slices, options.length)
        _check_precision(self)
        if number is not None and self.precision:
            count = 2 * number.denominator.bit_length() + self.precision
            self.stream = Stream(self.typed, "tokens", bits=binary(int(number * 2**count), count))
        self.number = number
        self.compares = bool(self.precision)
        self.size = options.length or len(self.stream.bits)

    def _number(self) -> Fraction | None:
        typed, form = self.typed.strip(), self.options.read
        if not (typed and (form == "tokens" or (form == "auto" and NUMBER.fullmatch(typed)))):
            return None
        start = self.typed.index(typed)
        number = read_number(Excerpt(typed, start), "The input")
        if not 0 <= number < 1:
            raise InputError(
                f"The number must be at least 0 and less than 1, which {mention(typed)} is not.",
                span=(start, start + len(typed)),
            )
        if form == "auto" and number and _BINARY_FRACTION.fullmatch(typed):
            self.remark("Read as a decimal number.")
            self.offers = [Fix("Take it as a binary fraction", {"read": "bits"})]
        return number

    def _bits(self) -> Stream[str]:
        if fraction := _BINARY_FRACTION.fullmatch(self.typed):
            self.remark("Read as a binary fraction.")
            return Stream(self.typed, "tokens", bits="".join(fraction[1].split()))
        stream: Stream[str] = read_stream(self.typed, self.options.read, None, likeliest="bits")
        self.remark(stream.note if stream.form == "hex" else "")
        return stream

    def _marker(self) -> str:
        """It also sees to it that there is all that a decoder needs."""
        typed, known = self.options.marker, self.slices.of
        if self.is_empty:
            return ""
        if not known:
            raise InputError(
                "Decoding needs the table that the encoder had (the option weights).",
                option="weights",
            )
        if not (typed or self.options.length):
            raise InputError(
                "A number doesn't say where its text ends: give the option length, or a marker.",
                option="length",
            )
        marker = self.values.symbol(typed if typed in known or not typed else read_symbol(typed))
        if typed and marker not in known:
            raise InputError(
                f"The marker {mention(typed)} has no weight in the table.", option="marker"
            )
        return marker

    def bits(self) -> str:
        return self.stream.bits

    def wrote(self, event: Event) -> Sequence[str]:
        return [event.symbol] if isinstance(event, exact.Narrow | integer.RangeNarrow) else ()

    def steps(self, detail: Detail) -> Steps[Result]:
        symbols = [] if self.is_empty else (yield from self._decode(detail))
        if not self.options.length and symbols and symbols[-1] != self.marker:
            raise InputError(
                f"The marker has not come after {len(symbols):,} symbols.", option="marker"
            )
        check_decoded(sum(map(len, symbols)) + len(symbols) * len(self.options.separator))
        return self.values.decoded(self.options.separator.join(symbols))

    def _decode(self, detail: Detail) -> Steps[list[str]]:
        bits, length = self.stream.bits, self.options.length
        if self.precision:
            most = length or min(MOST_EXACT + 64 * len(bits), MOST_SYMBOLS)
            with self.stream.locating(in_bits=True):
                decode = thinned(integer.decode, detail)
                return (yield from decode(bits, self.slices, self.precision, most, self.marker))
        if len(bits) > 2 * MOST_FRACTION_BITS:
            raise TooLargeError(
                f"An exact number takes up to {2 * MOST_FRACTION_BITS:,} bits, not {len(bits):,}."
            )
        point = self.number or Fraction(int(bits or "0", 2), 1 << len(bits))
        yield exact.PointRead(0, bits, point)
        most = length or min(MOST_EXACT, _most_exact(self.slices))
        return (yield from exact.decode(point, self.slices, most, self.marker))
