"""LZW's walks, questioned: a code with its entry and its text, and why the decoder keeps up."""

from bitwalk.codecs.events import Write
from bitwalk.codecs.lzw.events import (
    CodeReceive,
    CodeSend,
    CornerCase,
    DictionaryAdd,
    Missing,
    TableFull,
    TableReset,
    WidthGrow,
)
from bitwalk.drawing.shapes import Role
from bitwalk.drawing.widgets.base import Cell
from bitwalk.drawing.widgets.formula import Formula
from bitwalk.walks.lzw.encoder import Encoder
from bitwalk.walks.lzw.table import LzwWalk
from bitwalk.walks.views.guide import Guide, Reason, Thing, covering
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.table_guide import entry_thing
from bitwalk.walks.views.words import chip, counted


class LzwGuide(Guide[LzwWalk]):
    def owner(self, now: Moment, kind: str, value: str) -> str | None:
        if not value.isdigit():
            return None
        index = None
        if kind == "in":
            index = covering(now.seen(CodeSend), int(value))
        elif kind == "out" and (found := covering(now.seen(Write), int(value))) is not None:
            index = len(now.log.at(now.seen(Write).step(found)).seen(CodeReceive)) - 1
        if index is not None:
            return f"code:{index}"
        return f"{kind}:{value}" if kind in ("code", "entry") else None

    def row_owner(self, now: Moment, title: str, index: int) -> str | None:
        return f"code:{index}"

    def thing(self, now: Moment, kind: str, value: str) -> Thing | None:
        if kind == "entry":
            return entry_thing(self.walk, now, value)
        walk, index = self.walk, int(value)
        sent, read = now.seen(CodeSend), now.seen(CodeReceive)
        if index < len(sent):
            code, step = sent[index].code, sent.step(index)
            text = walk.text[sent[index].start : sent[index].end]
        elif index < len(read):
            code, step = read[index].code, read.step(index)
            text = write.text if (write := read.following(index, Write)) else ""
        else:
            return None
        meaning = walk.rules.controls.get(code) or walk.spell(text) or "being looked up"
        is_current = step > now.when(TableReset) or code < walk.rules.first_entry
        says = f"Code {walk.rules.write(code)} is {meaning}"
        return Thing(says, step, [f"entry:{code}"] * is_current)

    def reason(self, now: Moment) -> Reason | None:
        walk = self.walk
        match now.event:
            case Missing(code) | CornerCase(code):
                return self._corner(now, code)
            case TableFull() | TableReset() if now.seen(DictionaryAdd):
                return Reason(
                    "Why not a larger table?",
                    f"A code must be able to name any entry, so twice the table costs one more bit "
                    f"in every code, where they now take up to {chip(walk.options.max_bits)}. "
                    "That pays only if the longer entries are used enough.",
                    experiment="table",
                )
            case WidthGrow(width):
                return Reason(
                    "Why isn't the decoder told?",
                    "It adds an entry for each code too, so it can count them, and moves to "
                    f"{counted(width, 'bit')} at just the same code.",
                )
        if not (adds := now.fresh(DictionaryAdd)) or isinstance(now.event, TableReset):
            return None
        return self._ahead(adds[-1]) if isinstance(walk, Encoder) else self._behind(adds[-1])

    def _ahead(self, add: DictionaryAdd) -> Reason:
        say = self.walk.spell.chip
        return Reason(
            "Why add just this string?",
            f"{say(add.entry)} has come once, so it may come again. And the decoder can work it "
            f"out unaided: it is the string just sent, {say(add.entry[:-1])}, and the first symbol "
            "of the next one. So the table never has to be sent.",
            experiment="table",
        )

    def _behind(self, add: DictionaryAdd) -> Reason:
        say, spell = self.walk.spell.chip, self.walk.spell
        terms = (
            Cell(spell(add.entry[:-1], 8), Role.MATCH, "the code before"),
            Cell(spell(add.entry[-1]), Role.CURSOR, "this code's first"),
        )
        return Reason(
            "Why is the decoder one entry behind?",
            f"The encoder made entry {self.walk.code(add.code)} when it sent "
            f"{say(add.entry[:-1])}, since it could see the {say(add.entry[-1])} that came next. "
            "The decoder learns of that symbol only from the following code, so it finishes each "
            "entry one code later.",
            Formula("why", [terms[0], "+", terms[1]]),
            "flip",
        )

    def _corner(self, now: Moment, code: int) -> Reason:
        say, spell, before = self.walk.spell.chip, self.walk.spell, now.seen(Write)[-1].text
        terms = (
            Cell(spell(before, 8), Role.MATCH, "previous"),
            Cell(spell(before[0]), Role.CURSOR, "its first"),
            Cell(spell(before + before[0], 9), Role.ALERT, f"entry {self.walk.rules.write(code)}"),
        )
        return Reason(
            "Why must it start as the last one did?",
            f"Only one entry is ever unfinished: {say(before)} and the first symbol of whatever "
            f"comes next. What comes next is that very entry, which starts with {say(before)}. "
            f"So its first symbol is {say(before[0])}, and that is its last one too.",
            Formula("why", [terms[0], "+", terms[1], "=", terms[2]]),
        )
