"""What is said of each part of a word, as it is written and as it is read."""

from bitwalk.codecs.integers import FIBONACCI, Code, Part
from bitwalk.drawing.text import elide
from bitwalk.walks.views.words import chip, counted

CAPTIONS = {
    "count": "count",
    "size": "size",
    "digits": "digits",
    "tail": "tail",
    "low": "low bits",
    "terms": "1 2 3 5…",
    "stop": "end",
    "quotient": "quotient",
    "remainder": "remainder",
}


def bits(text: str) -> str:
    return chip(elide(text, 18))


def terms(part: Part) -> str:
    used = [f"{term:,}" for term, bit in zip(FIBONACCI, part.bits, strict=False) if bit == "1"]
    return " + ".join(used if len(used) < 5 else [used[0], "…", used[-1]])


def taken(code: Code, number: int, first: int) -> str:
    """How the number is got ready."""
    n, shown = number - first, chip(f"{number:,}")
    match code.name:
        case "unary":
            return (
                f"Take {shown}, which is {n:,} after the first number."
                if first
                else f"Take {shown}."
            )
        case "golomb" | "rice":
            less = " Less 1, and divided" if first else " Divided"
            return (
                f"Take {shown}.{less} by {code.m:,}, it is {n // code.m:,} with {n % code.m:,} "
                "over."
            )
        case "exp-golomb":
            high = (n >> code.k) + 1
            split = f"Set its {counted(code.k, 'low bit')} aside, and add" if code.k else "Add"
            return (
                f"Take {shown}{', less 1' * first}. {split} 1: that is {bits(f'{high:b}')} in "
                "binary."
            )
    lead = (
        f"Take {shown}, which"
        if first
        else f"Take {shown}, and add 1, as the code has no word for 0. That"
    )
    if code.name == "fibonacci":
        return f"{lead} is {terms(code.parts(n)[0])} in Fibonacci numbers."
    return f"{lead} is {bits(f'{n + 1:b}')} in binary."


def written(code: Code, part: Part, n: int) -> str:
    name, value, own = part.name, part.value, bits(part.bits)
    match name:
        case "count" | "quotient":
            return f"Write {'the quotient ' * (name == 'quotient')}{value:,} in unary: {own}."
        case "size" if code.name == "delta":
            digits = (n + 1).bit_length()
            return (
                f"It has {counted(digits, 'digit')}. Send that in gamma: {bits(f'{digits:b}')} has "
                f"a tail of {counted(value, 'bit')}, which is {own} in unary."
            )
        case "size" if not value:
            return f"No bits follow the leading 1, so write the size 0 in unary: {own}."
        case "size":
            return (
                f"{counted(value, 'bit')} {'follows' if value == 1 else 'follow'} the leading 1. "
                f"Say so in unary: {own}."
            )
        case "digits":
            return f"Write the tail of {bits(f'{value:b}')}, which is {own}."
        case "tail":
            return f"Write the tail, {own}. The leading 1 is left out, since every number has one."
        case "low":
            return f"Write the low {'bit as it is' if code.k == 1 else 'bits as they are'}: {own}."
        case "terms":
            return f"Write a bit for each of 1, 2, 3, 5, …, to say whether it is used: {own}."
        case "stop":
            return (
                f"End with another {own}. No two terms in a row are used, so 11 can only be the "
                "end."
            )
    short = 2 ** (code.m - 1).bit_length() - code.m
    if value < short:
        return f"The remainder, {value:,}, is under {short:,}, so it takes one bit fewer: {own}."
    added = f", plus {short:,} to get past the short ones" * bool(short)
    return f"Write the remainder, {value:,}{added}, in binary: {own}."


def read(code: Code, part: Part) -> str:
    value, own = part.value, bits(part.bits)
    match part.name:
        case "count":
            return f"{own} is {value:,} in unary."
        case "quotient":
            return f"{own} is {value:,} in unary: the quotient, worth {value:,} × {code.m:,}."
        case "size" if not value:
            return f"{own} is 0 in unary, so there is no tail: that makes just 1."
        case "size":
            return f"{own} is {value} in unary, so read {counted(value, 'more bit')}."
        case "digits":
            return f"Put the leading 1 back before {own}: the number has {value} binary digits."
        case "tail":
            return f"Put the leading 1 back before {own}: {bits('1' + part.bits)} is {value:,}."
        case "low" if code.k == 1:
            return f"The low bit is {own}."
        case "low":
            return f"The low bits are {own}, which is {value:,}."
        case "terms":
            return f"Up to the first 11, the bits {own} pick out {terms(part)}."
        case "stop":
            return f"The second {own} only ends the word."
    return f"{own} is the remainder, {value:,}."


def found(code: Code, word: str, number: int, first: int) -> str:
    """How a decoder gets from the parts to the number."""
    n, said = number - first, f"{bits(word)} stands for {chip(f'{number:,}')}"
    if code.name in ("golomb", "rice"):
        return f"So {said}: {n // code.m:,} × {code.m:,} + {n % code.m:,}{' + 1' * first}."
    if code.name == "exp-golomb" and code.k:
        return (
            f"Take 1 off the high part, and put the low bits after it{', then add 1' * first}: "
            f"{said}."
        )
    if code.name == "unary":
        return f"Words start from 1, so {said}." if first else f"So {said}."
    return f"So {said}." if first else f"The encoder added 1, so take that off: {said}."


def gist(part: Part) -> str:
    what = {
        "count": "in unary",
        "size": f"for the size {part.value}",
        "digits": f"for {part.value} digits",
        "terms": f"for the {'term' if part.bits.count('1') == 1 else 'terms'} {terms(part)}",
        "stop": "to end",
        "quotient": f"for the quotient {part.value:,}",
        "remainder": f"for the remainder {part.value:,}",
    }
    return f"{bits(part.bits)} {what.get(part.name, f'for the {CAPTIONS[part.name]}')}"
