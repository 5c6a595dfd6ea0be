"""What an algorithm's folder offers the rest of Bitwalk."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bitwalk.walks.jobs.job import JobMaker
from bitwalk.walks.jobs.options import Options, Value
from bitwalk.walks.practice.tutor import Tutor
from bitwalk.walks.views.experiment import Experiment
from bitwalk.walks.views.guide import Guide
from bitwalk.walks.views.log import Log
from bitwalk.walks.views.walk import Half, Walk


@dataclass(frozen=True)
class Algorithm:
    """`encoder` and `decoder` make a walk from a job and its log."""

    name: str
    title: str
    options: type[Options]
    encoding: JobMaker
    encoder: Callable[[Any, Log], Walk]
    decoding: JobMaker | None = None
    decoder: Callable[[Any, Log], Half] | None = None
    tutor: Tutor | None = None
    guide: Callable[[Any], Guide[Any]] = Guide
    """Made from either walk."""
    experiments: Sequence[type[Experiment[Any]]] = ()
    tab: str = ""
    """The algorithm that it is a variant of, and is listed under."""
    entrants: Mapping[str, Mapping[str, Value]] = field(default_factory=dict)
    """Its rows on the Compare page, each with its options."""

    def __post_init__(self) -> None:
        # Otherwise Decode would quietly run the encoder's job.
        if bool(self.decoding) != bool(self.decoder):
            raise TypeError(f"{self.name} needs both `decoding` and `decoder`, or neither.")

    @property
    def modes(self) -> list[str]:
        return ["encode", "decode", "both"] if self.decoder else ["encode"]
