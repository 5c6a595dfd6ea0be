"""Fixed-length codes, and reading bits by any table at all."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from bitwalk.codecs.bits import binary
from bitwalk.codecs.codes.events import CodeAssign
from bitwalk.codecs.events import Steps
from bitwalk.errors import StreamError
from bitwalk.notation.symbols import mention

ASCII = {chr(number): binary(number, 7) for number in range(128)}


def fewest_bits(count: int) -> int:
    """The bits that it takes to tell `count` things apart, and at least 1."""
    return max((count - 1).bit_length(), 1)


def number_symbols(symbols: Sequence[str]) -> Steps[dict[str, str]]:
    distinct = dict.fromkeys(symbols)
    codes, at = {}, 0
    for number, symbol in enumerate(distinct):
        codes[symbol] = binary(number, fewest_bits(len(distinct)))
        at = symbols.index(symbol, at)
        yield CodeAssign(at, symbol, codes[symbol])
    return codes


def readings(bits: str, codes: Mapping[str, str]) -> Iterator[tuple[str, ...]]:
    """Every way to cut `bits` into codes, shorter codes first."""
    choices = _choices(bits, codes)
    symbols: list[str] = []
    stack = [(0, 0, symbol) for symbol in reversed(choices[0])]
    while stack:
        start, depth, symbol = stack.pop()
        symbols[depth:] = [symbol]
        end = start + len(codes[symbol])
        if end == len(bits):
            yield tuple(symbols)
        else:
            stack += [(end, depth + 1, after) for after in reversed(choices[end])]


def _choices(bits: str, codes: Mapping[str, str]) -> dict[int, list[str]]:
    """For each place, the symbols that can stand there and leave a rest that can be read too."""
    spelled = defaultdict(list)
    for symbol, code in codes.items():
        spelled[code].append(symbol)
    lengths = sorted(set(map(len, spelled)))

    fitting: dict[int, list[str]] = {0: []}
    for start in range(len(bits)):
        for length in lengths if start in fitting else ():
            if start + length <= len(bits) and (code := bits[start : start + length]) in spelled:
                fitting[start] += spelled[code]
                fitting.setdefault(start + length, [])
    if len(bits) not in fitting:
        stuck = max(fitting)
        raise StreamError(
            f"However the start is read, no code fits {mention(bits[stuck:])}, "
            f"from position {stuck + 1:,}.",
            stuck,
        )

    choices: dict[int, list[str]] = {len(bits): []}
    for start in sorted(fitting, reverse=True):
        if usable := [s for s in fitting[start] if start + len(codes[s]) in choices]:
            choices[start] = usable
    return choices
