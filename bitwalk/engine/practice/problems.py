"""Problems from a seed, with the traits that a teacher asks for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from bitwalk.codecs.events import Detail, outcome
from bitwalk.engine.run import Run
from bitwalk.errors import InputError, mention
from bitwalk.walks.algorithm import Algorithm
from bitwalk.walks.jobs.options import Options, either
from bitwalk.walks.practice.setting import Dice, Setter

MOST_PROBLEMS, MOST_LENGTH, MOST_LETTERS = 40, 60, 26
TRIES = 600
"""For each problem."""

SETTLED_BY_INPUT = ("weights", "codes", "lengths", "columns", "separator")
"""Options that belong to one input, and so are dropped."""


@dataclass(frozen=True)
class Wishes:
    """With no `length` or `alphabet`, the algorithm's usual ones."""

    count: int = 4
    seed: str = "1"
    length: int | None = None
    alphabet: str = ""
    traits: Sequence[str] = ()
    mode: str = "encode"


@dataclass(frozen=True)
class Problem:
    """`run` is what the student is to do. A decoding is made from the `encoding`."""

    run: Run
    encoding: Run


def setter_of(algorithm: Algorithm) -> Setter:
    if not algorithm.tutor:
        raise InputError(f"{algorithm.title} has no problems to set.")
    return algorithm.tutor.setter


def conventions(algorithm: Algorithm, given: Mapping[str, object]) -> Options:
    own = {name: value for name, value in given.items() if name not in SETTLED_BY_INPUT}
    return Run.read(algorithm.name, "", "encode", own).options


def problems(algorithm: Algorithm, options: Options, wishes: Wishes) -> list[Problem]:
    """Problem n depends on the seed and on n, so asking for more keeps the first ones."""
    setter = setter_of(algorithm)
    _check(wishes, setter)
    mode = Run.read(algorithm.name, "", wishes.mode, {}).mode
    found: dict[object, Run] = {}
    for number in range(1, wishes.count + 1):
        dice = Dice(f"{algorithm.name}:{wishes.seed}:{number}")
        fitting = _fitting(algorithm, options, wishes, dice)
        if not (run := next((run for run in fitting if run.input not in found), None)):
            raise _impossible(setter, wishes, len(found))
        found[run.input] = run
    return [Problem(_decoding(run) if mode == "decode" else run, run) for run in found.values()]


def _check(wishes: Wishes, setter: Setter) -> None:
    for name, value, most in (
        ("count", wishes.count, MOST_PROBLEMS),
        ("length", wishes.length, MOST_LENGTH),
    ):
        if value is not None and not 1 <= value <= most:
            raise InputError(f"The {name} must be from 1 to {most}, not {value:,}.")
    if len(set(wishes.alphabet)) > MOST_LETTERS:
        raise InputError(f"The alphabet may have up to {MOST_LETTERS} symbols.")
    for trait in wishes.traits:
        if trait not in setter.traits:
            known = f"try {either(list(setter.traits))}" if setter.traits else "it takes none"
            raise InputError(f"This algorithm can't be required to have {mention(trait)}: {known}.")


def _fitting(algorithm: Algorithm, options: Options, wishes: Wishes, dice: Dice) -> Iterator[Run]:
    setter = setter_of(algorithm)
    alphabet = "".join(dict.fromkeys(wishes.alphabet)) or setter.alphabet(options)
    if setter.needs_letters and not options.changed().keys() & {"letters", "alphabet", "symbols"}:
        options = options.parse({**options.changed(), "letters": "".join(sorted(alphabet))})
    for _ in range(TRIES):
        run = Run(
            algorithm,
            "encode",
            setter.draw(dice, wishes.length or setter.length, alphabet),
            options,
        )
        job = run.job()
        events = list(job.steps(Detail.COMPARISONS))
        if all(setter.traits[trait].holds(job, events) for trait in wishes.traits):
            yield run


def _impossible(setter: Setter, wishes: Wishes, found: int) -> InputError:
    length = wishes.length or setter.length
    if found:
        return InputError(
            f"Only {found} different problems of length {length} turned up, not {wishes.count}: "
            "ask for fewer, or longer ones."
        )
    advice = "; ".join(setter.traits[trait].advice for trait in wishes.traits)
    return InputError(
        f"No problem of length {length} with {' and '.join(wishes.traits)} turned up in {TRIES} "
        f"tries: {advice}."
    )


def _decoding(run: Run) -> Run:
    result = outcome(run.job().steps(Detail.NONE))
    return replace(
        run,
        mode="decode",
        input=result["encoded"],
        options=run.options.parse(result["decode_options"]),
    )
