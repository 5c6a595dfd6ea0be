"""LZ78: the next token, or what one stands for; and checking a list of tokens."""

import re
from collections.abc import Iterator
from typing import Any

from bitwalk.codecs.events import Write, plain
from bitwalk.codecs.lz78 import PhraseReceive, PhraseSend
from bitwalk.codecs.lzw.events import DictionaryAdd
from bitwalk.drawing.shapes import Role
from bitwalk.errors import InputError, mention
from bitwalk.notation.symbols import read_symbol
from bitwalk.notation.tuples import read_phrases, write_tuples
from bitwalk.walks.jobs.job import Result
from bitwalk.walks.lz78.decoder import Decoder
from bitwalk.walks.lz78.encoder import Encoder
from bitwalk.walks.lz78.jobs import Encoding
from bitwalk.walks.practice.given import Given
from bitwalk.walks.practice.marking import Change, Marker, Mistake, Readings, list_mistake
from bitwalk.walks.practice.questions import (
    ALWAYS,
    EASY,
    HARDER,
    HARDEST,
    ROUTINE,
    Judgement,
    Question,
    after,
    by_size,
    first_difference,
    read_string,
    string_question,
)
from bitwalk.walks.practice.setting import Setter, repetitive
from bitwalk.walks.practice.tutor import Tutor
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip, in_one_font

_TOKEN_START = re.compile(r"\( *[0-9]+ *,")


def _beside(walk: Encoder, token: PhraseSend, known: int) -> tuple[str, str]:
    """The phrase `known`, and the one that the token names."""
    phrase = walk.dictionary(walk.log.end).entry(known).text
    return phrase, walk.text[token.start : token.end - len(token.symbol)]


def _against(walk: Encoder, token: PhraseSend, known: int) -> str:
    """Why the token doesn't name the phrase `known`, if it doesn't."""
    if known > token.index:
        return f"There is no phrase {chip(known)} yet."
    say = walk.spell.chip
    phrase, w = _beside(walk, token, known)
    if not w.startswith(phrase):
        return f"Phrase {chip(known)} is {say(phrase)}, but that is not what comes next."
    return f"The longer {say(w[: len(phrase) + 1])} is in the table too." if phrase != w else ""


def _why_longer(walk: Encoder, token: PhraseSend, known: int) -> str:
    """For someone who names a phrase that fits, but is not the longest."""
    if known > token.index:
        return ""
    phrase, w = _beside(walk, token, known)
    if phrase == w or not w.startswith(phrase):
        return ""
    return (
        "Each token must teach the table a new phrase. "
        f"This one would only add {walk.spell.chip(w[: len(phrase) + 1])} a second time."
    )


def ask_token(walk: Encoder, now: Moment) -> Question | None:
    """The first is not asked for, since the table has no phrase to choose."""
    token = now.seen(PhraseSend)[-1]
    length = token.end - token.start - len(token.symbol)
    if not token.index:
        return None

    def judge(typed: str) -> Judgement:
        fields = re.fullmatch(
            r"\s*[(\[<@]?\s*([0-9]{1,9})\s*(?:,?(.*?))[)\]>]?\s*", typed, re.DOTALL
        )
        if not fields:
            raise InputError("Write the token as (index, symbol), or click its phrase.")
        known = int(fields[1])
        reason, why = _against(walk, token, known), _why_longer(walk, token, known)
        if typed.startswith("@"):
            return (
                Judgement("wrong", f"({known},…)", reason, why)
                if reason
                else Judgement("right", walk.token(token))
            )
        symbol = read_string(fields[2], walk.spell, token.symbol)
        if not reason and symbol != token.symbol:
            reason = "The symbol is the one right after the phrase, if there is one."
        said = f"({known},{walk.spell(symbol)})"
        return Judgement("wrong" if reason else "right", said, reason, why)

    return Question(
        now.when(DictionaryAdd),
        "What is grey has been sent. Which token comes next? Type it, or click its phrase.",
        walk.token(token),
        f"The longest phrase that the table has here is of length {length}.",
        judge,
        typed="(index, symbol)",
        pick=after("entry:", "@{}"),
        given=Given({"entry:0": Role.DONE}, places={"input": (token.start - 1,)}),
        asked=ALWAYS if token.line == "flush" else by_size(length, 1, 2),
    )


def ask_phrase(walk: Decoder, now: Moment) -> Question | None:
    """A token that lacks a phrase or a symbol leaves only the other to copy."""
    token, text = now.seen(PhraseReceive)[-1], now.seen(Write)[-1].text
    if not (token.known and token.symbol):
        return None
    why = (
        f"{chip(token.known)} is no count or distance, but the number of a phrase in the table. "
        f"All of that phrase comes first, and then {walk.spell.chip(token.symbol)}."
    )
    return string_question(
        now.step - 1,
        f"What does {chip(walk.token(token))} write?",
        text,
        f"It is phrase {chip(token.known)}, and then the token's own symbol.",
        walk.spell,
        given=Given({f"token:{token.index}": Role.CURSOR}),
        asked=ROUTINE if len(text) > 2 else EASY,
        why=lambda said: "" if said.startswith(text[:-1]) else why,
    )


def ask_two_phrases(walk: Decoder, now: Moment) -> Question | None:
    """The second may name the phrase that the first makes."""
    index, writes = now.seen(PhraseReceive)[-1].index, walk.log.end.seen(Write)
    if index + 2 > len(writes) or not walk.tokens[index + 1].known:
        return None
    first, second = (chip(walk.token(token)) for token in walk.tokens[index : index + 2])
    text, why = writes[index].text, ""
    if walk.tokens[index + 1].known == index + 1:
        why = (
            f"{first} makes {walk.spell.chip(text)} phrase {chip(index + 1)} at once, "
            f"so {second} can use it."
        )
    return string_question(
        now.step,
        f"What do {first} and {second} write, end to end?",
        text + writes[index + 1].text,
        "Each writes its phrase and its symbol, and adds them to the table as the next phrase.",
        walk.spell,
        given=Given({f"token:{index + ahead}": Role.CURSOR for ahead in (0, 1)}),
        asked=HARDER if why else HARDEST,
        why=lambda said: why if said.startswith(text) else "",
        until=writes.step(index + 1),
    )


class Lz78Marker(Marker):
    """An answer may also be the phrases that the text is cut into."""

    field = "tokens"
    notation = ("end",)
    of_bits = ("index_bits", "letters")
    phrases = {
        "end=empty": "a last phrase that is known has no symbol",
        "end=mark": "the last token ends in an end mark",
        "end=again": "a last phrase that is known is sent again",
        "index_bits": "an index takes {} bits",
        "index_bits=0": "an index grows with the table",
        "letters": "a symbol is its position in {}",
    }

    def read(self, answer: str, job: Encoding) -> object:
        return plain(read_phrases(answer, job.options.reading).items)

    def readings(self, answer: str, job: Encoding) -> Readings:
        found = super().readings(answer, job)
        if "tokens" not in found and (phrases := _read_cuts(answer, job)):
            found["phrases"] = phrases
        return found

    def expected(self, job: Encoding, result: Result) -> Result:
        result, table = super().expected(job, result), [""]
        for known, symbol in result["tokens"]:
            table.append(table[known] + " " * job.options.of_words + symbol)
        return result | {"phrases": [phrase.strip(" ") for phrase in table[1:]]}

    def guesses(self, answer: str, job: Encoding, result: Result) -> Iterator[Change]:
        if "bits" in self.readings(answer, job):
            yield from ({"index_bits": bits} for bits in (*range(1, 13), 16))
            yield {"letters": job.values.typed(sorted(set(job.text)))}

    def mistake(self, readings: Readings, walk: Any, result: Result) -> Mistake:
        # A text of 0s and 1s, cut up, also reads as bits, but the real bits are far more.
        if "phrases" not in readings or len(readings.get("bits", "")) > 1.2 * len(walk.text):
            return super().mistake(readings, walk, result)
        given, expected = (list(map(mention, each["phrases"])) for each in (readings, result))
        why = "Each is the shortest piece that has not been a phrase before."
        return list_mistake("phrase", given, expected, walk, PhraseSend, why)

    def diagnose(self, given: list[Any], walk: Encoder, result: Result) -> Mistake:
        tokens, why = result["tokens"], ""
        if (at := first_difference(given, tokens)) < min(len(given), len(tokens)):
            why = in_one_font(_against(walk, walk.log.end.seen(PhraseSend)[at], given[at][0]))
        written = [[write_tuples([token]) for token in each] for each in (given, tokens)]
        return list_mistake("token", written[0], written[1], walk, PhraseSend, why)


def _read_cuts(answer: str, job: Encoding) -> list[str]:
    """`a, b, ab`, `a|b|ab` or `(a)(b)(ab)`, without spaces at their ends; or else none."""
    used = set(job.values.typed(job.text))
    if "," not in used and len(_TOKEN_START.findall(answer)) > 1:
        return []  # These are tokens with a fault, though a text of digits has such phrases.
    marks = [mark for mark in "|,;/·.\n" if mark in answer.strip() and mark not in used]
    bare = "".join(char for char in answer.strip() if char in used or char not in "([{<⟨>⟩}]")
    pieces = re.split(
        f"[{re.escape(marks[0])})]" if marks else r"\)" if ")" in bare else " +", bare
    )
    phrases = [read_symbol(piece.strip()).replace("␣", " ").strip(" ") for piece in pieces if piece]
    return phrases if len(phrases) > 1 and used >= set("".join(phrases)) else []


TUTOR = Tutor(
    {PhraseSend: ask_token},
    {PhraseReceive: ask_two_phrases, Write: ask_phrase},
    Lz78Marker(),
    Setter(
        repetitive,
        14,
        lambda options: options.letters[:3] or "ab",
        "Encode this with LZ78.",
        "dictionary",
    ),
)
