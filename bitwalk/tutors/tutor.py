"""All that one algorithm's tutor provides."""

from collections.abc import Mapping
from dataclasses import dataclass

from bitwalk.tutors.marking import Marker
from bitwalk.tutors.questions import Asker
from bitwalk.tutors.setting import Setter
from bitwalk.views.log import Kind


@dataclass(frozen=True)
class Tutor:
    """`encoding` and `decoding` say what to ask before each kind of event."""

    encoding: Mapping[Kind, Asker]
    decoding: Mapping[Kind, Asker]
    marker: Marker
    setter: Setter
