"""The heap's questions (the next swap, or where an item comes to rest), and its problems."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from bitwalk.codecs.events import Event
from bitwalk.codecs.heap import (
    ChildCompare,
    HeapAppend,
    HeapFill,
    HeapFind,
    HeapLoad,
    HeapReplace,
    HeapSift,
    HeapSwap,
    HeapTake,
    ParentCompare,
)
from bitwalk.drawing.shapes import Role
from bitwalk.errors import InputError
from bitwalk.walks.heap.items import ENDS, is_undecided, shown
from bitwalk.walks.heap.jobs import Item
from bitwalk.walks.heap.marker import HeapMarker
from bitwalk.walks.heap.walk import HeapWalk
from bitwalk.walks.practice.given import Given
from bitwalk.walks.practice.questions import (
    ALWAYS,
    EASY,
    HARDER,
    HARDEST,
    ROUTINE,
    Choice,
    Judgement,
    Question,
    whole_number,
)
from bitwalk.walks.practice.setting import Dice, Setter, Trait
from bitwalk.walks.practice.tutor import Tutor
from bitwalk.walks.views.log import Moment
from bitwalk.walks.views.words import chip, counted, listed

MOVES = (HeapAppend, HeapFill, HeapReplace, HeapSift, HeapSwap)
STAYS = "stop"


def _items(walk: HeapWalk, step: int) -> list[Item]:
    return [item for item in walk.heap.history.at(step) if item]


def _children(index: int, items: Sequence[Item]) -> range:
    return range(2 * index + 1, min(2 * index + 3, len(items)))


def _place_question(
    now: Moment,
    prompt: str,
    hint: str,
    items: Sequence[Item],
    move: tuple[int, int],
    judge: Callable[[int], Judgement],
) -> Question:
    """Where the item on the `move` goes, from one index to another. Any index can be picked."""
    index, to = move
    values = {item.id: STAYS if place == index else str(place) for place, item in enumerate(items)}

    def pick(key: str) -> str | None:
        number = key.removeprefix("array-").removeprefix("item:")
        return values.get(int(number)) if number.isdigit() else None

    def judge_typed(typed: str) -> Judgement:
        place = index if typed == STAYS else whole_number(typed, "an index")
        if place >= len(items):
            raise InputError(f"The indices go from 0 to {len(items) - 1}.")
        return judge(place)

    roles = {f"{part}item:{items[index].id}": Role.CURSOR for part in ("", "array-")}
    if taken := now.last(HeapTake, HeapFind):
        assert isinstance(taken, HeapTake | HeapFind)
        roles[f"item:{taken.item.id}"] = Role.DONE
    return Question(
        now.step,
        prompt,
        STAYS if to == index else str(to),
        hint,
        judge_typed,
        typed="an index",
        choices=[Choice("It stays", STAYS)],
        pick=pick,
        given=Given(roles, panes=("input", "heap")),
    )


def ask_move(walk: HeapWalk, now: Moment) -> Question | None:
    """Where the item on the move goes next. It is asked at the comparison that settles that."""
    event, before = now.event, walk.log.at(now.step - 1)
    assert isinstance(event, ParentCompare | ChildCompare)
    index, rising, items = event.index, isinstance(event, ParentCompare), _items(walk, before.step)
    # What fills a removal's hole may go either way, and one question asks which.
    either_way = is_undecided(now) and index > 0 and bool(_children(index, items))
    if (either_way and rising and not event.moves) or len(items) < 3:
        return None
    above = {(index - 1) // 2: "parent"} if rising or either_way else {}
    below = dict(zip(_children(index, items), ("left", "right"), strict=False))
    ways = above | (below if either_way or not rising else {})
    others = {way: items[place] for place, way in ways.items()}
    target = event.parent if isinstance(event, ParentCompare) else event.child
    to, mover = target if event.moves else index, items[index]

    def judge(place: int) -> Judgement:
        said = "it stays" if place == index else f"{shown(items[place])}, at index {place}"
        if place == to:
            return Judgement("right", said)
        if place != index and place not in ways:
            kin = "its parent or a child" if either_way else "its parent" if rising else "its child"
            reason = f"{walk.heap.name(items[place])}, at index {chip(place)}, is not {kin}."
            return Judgement("wrong", said, reason, _why_kin(index, rising=rising))
        if reason := _disorder(walk, mover, others, ways.get(place, STAYS)):
            why = _why_child(walk, items, index) if place in below and to in below else ""
            return Judgement("wrong", said, reason, why)
        rule = (
            "an item moves only past a strictly worse one"
            if to == index
            else "of equal children the left is taken"
        )
        return Judgement("alternative", said, f"That keeps the heap in order too, but here {rule}.")

    hint = f"No child may be {walk.heap.better} than its parent"
    if either_way:
        hint += ", so look both above it and below it."
    elif rising:
        hint += ", so compare it with the item above it."
    else:
        hint += f", so only the {walk.heap.better} child could take its place."
    prompt = (
        f"The marked item is at index {index}. What does it swap with next? "
        "Pick that, or type its index."
    )
    question = _place_question(
        walk.log.at(before.when(*MOVES)), prompt, hint, items, (index, to), judge
    )
    question.asked = ALWAYS if either_way else EASY if rising else ROUTINE
    return question


def _why_kin(index: int, *, rising: bool) -> str:
    rule = (
        f"the parent of {index} is at ⌊({index} − 1) / 2⌋"
        if rising
        else f"the children of {index} are at 2×{index}+1 and 2×{index}+2"
    )
    return f"A heap keeps order only along its edges, not along the array: {rule}."


def _why_child(walk: HeapWalk, items: Sequence[Item], index: int) -> str:
    children = listed([walk.heap.name(items[child]) for child in _children(index, items)])
    return (
        f"The child that comes up becomes the other's parent. So of {children} "
        f"it must be the {walk.heap.better}."
    )


def _sinking_places(walk: HeapWalk, items: Sequence[Item], index: int) -> set[int]:
    """Where the item at `index` may end with the heap in order. Ties allow several places."""
    mover, beats, found = items[index], walk.job.beats, set()
    waiting = [index]
    while waiting:
        children = _children(place := waiting.pop(), items)
        if not any(beats(items[child], mover) for child in children):
            found.add(place)
        for child in children:
            if not any(
                beats(rival, items[child]) for rival in (mover, *(items[c] for c in children))
            ):
                waiting.append(child)
    return found


def _rising_places(walk: HeapWalk, items: Sequence[Item], index: int) -> set[int]:
    mover, found = items[index], set()
    while index:
        parent = (index - 1) // 2
        if not walk.job.beats(mover, items[parent]):
            found.add(index)
        if walk.job.beats(items[parent], mover):
            return found
        index = parent
    return found | {0}


def ask_rest(walk: HeapWalk, now: Moment) -> Question | None:
    """All of a rise or a sink at one go, where there is room for more than one swap."""
    event, items = now.event, _items(walk, now.step)
    rising = isinstance(event, HeapAppend)
    index = event.index if isinstance(event, HeapAppend | HeapSift) else 0
    end = walk.log.neighbour(now.step, (*ENDS, HeapSift), 1)
    if not end or (index < 3 if rising else 4 * index + 3 >= len(items)):
        return None
    end -= isinstance(walk.log.events[end], HeapSift)
    swaps, name = walk.log.at(end).since(now.step, HeapSwap), walk.heap.name
    to, way = swaps[-1].to if swaps else index, [index, *(swap.to for swap in swaps)]

    def judge(place: int) -> Judgement:
        said = "it stays" if place == index else f"index {place}"
        if place == to:
            return Judgement("right", said)
        if place in (_rising_places if rising else _sinking_places)(walk, items, index):
            return Judgement(
                "alternative", said, "A tie allows that, but here it goes another way."
            )
        if place in way:
            passed = name(items[way[way.index(place) + 1]])
            return Judgement("wrong", said, f"There it would still have to swap with {passed}.")
        # The last place on its way that this one is under, or over.
        fork = next((at for at in reversed(way) if _is_under(place, at)), None)
        if _is_under(to, place) if rising else fork == to:
            return Judgement("wrong", said, "It stops before it gets that far.")
        why = _why_kin(index, rising=rising) if rising or fork is None else ""
        why = why or _why_child(walk, items, fork or 0)
        return Judgement("wrong", said, f"Index {chip(place)} is not on its way.", why)

    prompt = (
        f"The marked item is at index {index}. Where is it once it has "
        f"{'risen' if rising else 'sunk'} as far as it must? Pick the place, or type its index."
    )
    hint = f"It makes {counted(len(swaps), 'swap')}."
    question = _place_question(now, prompt, hint, items, (index, to), judge)
    question.asked, question.until = HARDER if rising else HARDEST, end
    return question if end > now.step else None


def _is_under(index: int, top: int) -> bool:
    """Whether `index` is in the subtree of `top`."""
    while index > top:
        index = (index - 1) // 2
    return index == top


def _disorder(walk: HeapWalk, mover: Item, others: Mapping[str, Item], way: str) -> str:
    """The child that would be better than its parent after going this way, if there is one."""
    if way == "parent":
        pairs = [(others["parent"], mover)]
    else:
        top = others.get(way, mover)
        children = [item for place, item in others.items() if place != "parent"]
        pairs = [(item, top) for item in (mover, *children) if item is not top]
        if "parent" in others:
            pairs.append((top, others["parent"]))
    for child, parent in pairs:
        if walk.job.beats(child, parent):
            child_name, parent_name = walk.heap.name(child), walk.heap.name(parent)
            return (
                f"Then {child_name} would be under {parent_name}, though it is {walk.heap.better}."
            )
    return ""


def _operations(dice: Dice, length: int, alphabet: str) -> str:
    numbers = [str(1 + dice.below(4 * length + 10)) for _ in range(length)]
    return " ".join(numbers + ["extract"] * (length // 4))


def _distinct(job: Any, events: Sequence[Event]) -> bool:
    values = [e.item.value for e in events if isinstance(e, HeapAppend)]
    values += [item.value for e in events if isinstance(e, HeapLoad) for item in e.items]
    return len(set(values)) == len(values)


TUTOR = Tutor(
    {
        **dict.fromkeys((ParentCompare, ChildCompare), ask_move),
        **dict.fromkeys((HeapAppend, HeapFill, HeapSift), ask_rest),
    },
    {},
    HeapMarker(),
    Setter(
        _operations,
        8,
        lambda _: "",
        "Carry out these operations, and give the array after each.",
        "heap",
        {"no-ties": Trait("No equal numbers", _distinct, "ask for fewer numbers")},
    ),
)
