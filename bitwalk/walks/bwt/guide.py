"""The transform, questioned: a row with its last symbol, and why one column is enough."""

from bitwalk.codecs.bwt import FirstColumn, IndexSend, LastRead, LastTake, RowFollow, RowsSort
from bitwalk.codecs.events import Finish
from bitwalk.walks.bwt.decoder import Decoder
from bitwalk.walks.bwt.encoder import Encoder
from bitwalk.walks.views.guide import Guide, Reason, Thing
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip


class BwtGuide(Guide[Encoder | Decoder]):
    """An encoder's thing is a `rotation`, by its start. A decoder's is the `end` of a row."""

    def owner(self, now: Moment, kind: str, value: str) -> str | None:
        walk = self.walk
        if not value.isdigit():
            return None
        if isinstance(walk, Encoder):
            if kind == "column":
                return self.row_owner(now, "", int(value))
            return f"rotation:{value}" if kind in ("row", "was", "in") else None
        if kind == "out":
            reads = now.seen(LastRead)
            return self.row_owner(now, "", (walk.size - 1 - int(value)) % len(reads))
        return f"end:{value}" if kind in ("last", "column") else None

    def row_owner(self, now: Moment, title: str, index: int) -> str | None:
        if isinstance(self.walk, Encoder):
            return f"rotation:{self.walk.job.rows[index]}"
        return f"end:{now.seen(LastRead)[index].row}"

    def thing(self, now: Moment, kind: str, value: str) -> Thing | None:
        walk, at = self.walk, int(value)
        if isinstance(walk, Encoder):
            if kind != "rotation":
                return None
            says = f"From symbol {at + 1:,}, after {walk.spell(walk.text[at - 1])}"
            row = walk.places.get(at) if now.when(LastTake) else None
            takes = now.seen(LastTake)
            return Thing(says, takes.step(row) if row is not None and row < len(takes) else None)
        if kind != "end":
            return None
        to, made = walk.job.onward_rows[at], walk.read_at.get(at, 0)
        says = (
            f"{walk.numbered(to)} ends row {at + walk.first:,}, and starts row {to + walk.first:,}"
        )
        return Thing(says, made if 0 < made <= now.step else None, [f"first:{to}"])

    def reason(self, now: Moment) -> Reason | None:
        walk = self.walk
        match now.event:
            case RowsSort():
                return Reason(
                    "Why sort?",
                    "Sorting brings together the places where the text goes on in the same way. "
                    "What comes before such places tends to be the same too.",
                )
            case LastTake():
                return Reason(
                    "Why the last column?",
                    "A row wraps round, so its last symbol is the one just before its start. The "
                    "first column has even longer runs, but it is the same for any shuffle of the "
                    "text, so nothing could be got back from it.",
                )
            case IndexSend() if walk.job.options.end:
                return Reason(
                    "Why a marker?",
                    "Every rotation of the text gives the same rows, and so the same column. The "
                    "marker comes only once, at the end, so it says which rotation was the text.",
                )
            case IndexSend(row):
                return Reason(
                    "Why an index?",
                    "Every rotation of the text gives the same rows, and so the same column. "
                    f"Only the index, {chip(row + walk.first)}, says which of them was the text.",
                )
            case FirstColumn() | LastRead():
                return Reason(
                    "Why are two columns enough?",
                    "Each row is a rotation, so its last symbol comes just before its first. Side "
                    "by side, the two columns list every pair of neighbours in the text.",
                )
            case RowFollow(row) if isinstance(walk, Decoder):
                symbol = walk.spell.chip(walk.last[row])
                return Reason(
                    "Why do equal symbols keep their order?",
                    f"The rows that start with {symbol} are sorted by what follows it. The rows "
                    f"that end in {symbol} start with what follows it, and are sorted by just the "
                    "same. So they come in the same order in both columns.",
                )
            case Finish() if isinstance(walk, Encoder) and walk.text:
                return Reason(
                    "Why three more stages?",
                    "Move-to-front turns every cluster into small numbers, and run-length gathers "
                    "the zeros. Huffman then gives the common runs short codes. This is bzip2's "
                    "plan, which needs a long text to pay for its tables.",
                )
        return None
