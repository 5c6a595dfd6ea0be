"""Seeded ways of printing tokens and lists, each with what it means."""

from string import ascii_lowercase

SYMBOLS = "abcxyz!"
BRACKETS = ["()", "[]", "<>", "⟨⟩", "\uff08\uff09"]
MARKS = [",", ", ", ";", "|", " | ", " ", "\uff0c"]
NUMBERINGS = ["{}.", "{})", "({})", "[{}]", "#{}", "Step {}:"]
ENDS = ["EOF", "<EOF>", "null"]


def in_brackets(dice, tokens, outside=False):
    """Each of the `tokens` is a list of fields. The last may be a symbol that stands `outside`."""
    (left, right), mark = dice.choice(BRACKETS), dice.choice(MARKS)
    cut = 2 if outside else 3
    return [f"{left}{mark.join(each[:cut])}{right}{''.join(each[cut:])}" for each in tokens]


def on_a_page(dice, tokens):
    """In a sentence, a numbered list or a worked table, copied by rows or by columns."""
    match dice.randrange(5):
        case 0:
            return f"{dice.choice(['Output: ', 'C = '])}{', '.join(tokens)}."
        case 1:
            return "\n".join(f"{n}. {token}" for n, token in enumerate(tokens, 1))
        case 2:
            return "\n".join(["Window Ahead Output", *(f"ab cd {token}" for token in tokens)])
        case 3:
            return "\n".join(["Window", *("ab" for _ in tokens), "", "Output", *tokens])
    return dice.choice(["", " ", "\r\n"]).join(tokens)


def match_fields(dice, matches):
    """With dashes for a null pair, or a minus for "back"."""
    zero, minus = dice.choice("00-–"), dice.choice(["", "", "-", "−"])
    return [[f"{minus}{back}", str(length)] if length else [zero, zero] for back, length in matches]


def some_matches(dice):
    return [(0, 0), (0, 0), *(dice.choice([(0, 0), (1, 3), (2, 4)]) for _ in range(3))]


def triples(dice):
    meant = [(*match, dice.choice(SYMBOLS)) for match in some_matches(dice)]
    quoted = dice.choice(["{}", "'{}'", "“{}”"])
    numbers = match_fields(dice, [each[:2] for each in meant])
    rows = [[*pair, quoted.format(each[2])] for pair, each in zip(numbers, meant, strict=True)]
    if dice.random() < 0.3:
        meant, rows = [*meant, (1, 2, "")], [*rows, ["1", "2", dice.choice(ENDS)]]
    match dice.randrange(8):
        case 0:
            headings = [["Offset", "Length", "Next"]] * dice.randrange(2)
            return "\n".join(map(dice.choice(" \t,").join, headings + rows)), meant
        case 1 if "null" not in rows[-1]:
            return on_a_page(dice, [f"h{', '.join(row)}i" for row in rows]), meant
        case 2:
            return on_a_page(dice, in_brackets(dice, [[s, *pair] for *pair, s in rows])), meant
    return on_a_page(dice, in_brackets(dice, rows, outside=dice.random() < 0.3)), meant


def phrases(dice):
    meant = [(dice.randint(0, n), dice.choice(SYMBOLS)) for n in range(4)]
    order = dice.choice([1, 1, -1])
    rows = [[str(index), symbol][::order] for index, symbol in meant]
    return on_a_page(dice, in_brackets(dice, rows)), meant


def literals_and_pairs(dice):
    matches = some_matches(dice)
    meant = [match if match[1] else dice.choice(SYMBOLS) for match in matches]
    pairs = match_fields(dice, matches)

    def spelled(literal, pair):
        both = zip(meant, pairs, strict=True)
        return [literal(t, p) if isinstance(t, str) else pair(p) for t, p in both]

    match dice.randrange(5):
        case 0:
            rows = spelled(lambda symbol, null: [*null, symbol], list)
            return on_a_page(dice, in_brackets(dice, rows, outside=dice.random() < 0.5)), meant
        case 1:
            own, other = dice.choice([("0", ["1"]), ("1", ["0"]), ("0", [])])
            rows = spelled(lambda symbol, _: [own, symbol], other.__add__)
            form = dice.choice(["{}", "Output: {}.", "{} <EOF>"])
            return form.format(" ".join(in_brackets(dice, rows))), meant
        case 2:
            form = dice.choice(["0'{}'", "0 {}"])
            flagged = spelled(lambda symbol, _: form.format(symbol), lambda p: f"1({','.join(p)})")
            return "\n".join(flagged), meant
    bare = spelled(lambda symbol, _: symbol, lambda pair: f"({','.join(pair)})")
    form, between = dice.choice([("{}", ""), ("{}", " "), ("{},", ", "), ("[{}]", ", ")])
    return form.format(between.join(bare)), meant


def numbers(dice):
    """Numbered, or in the cells of a table, of which one may be empty."""
    meant = [dice.randint(1, 99) for _ in range(4)]
    if dice.random() < 0.3:
        cells, mark = [*map(str, meant)], dice.choice(["\t", "; ", ", "])
        cells.insert(dice.randrange(5), "")
        return f"{mark.join(cells[:2])}\n{mark.join(cells[2:4])}\n{cells[4]}", meant
    form = dice.choice(NUMBERINGS)
    labels = dice.choice(["1234", "0123", ascii_lowercase, ["i", "ii", "iii", "iv"]])
    items = zip("1234" if "#" in form else labels, meant, strict=False)
    return dice.choice(["\n", " "]).join(f"{form.format(label)} {n}" for label, n in items), meant


def pasted(dice):
    """A text, with what a page has around it."""
    form = dice.choice(["S = {}", "“{}”", "{}.", " {} \n", "{}<EOF>", "Input: '{}'.\r\n"])
    return form.format(dice.choice(["abab", "a␣b␣a", "ab\nab", "\ufb01\xa0\ufb01"])), None
