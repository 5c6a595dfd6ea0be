"""What is said about each algorithm, and its examples. Its folder has them in topic.toml."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files


@dataclass(frozen=True)
class Example:
    id: str
    title: str
    watch: str
    """What to look out for."""
    input: str
    mode: str = "encode"
    options: Mapping[str, str | int | bool] = field(default_factory=dict)
    expect: Mapping[str, object] = field(default_factory=dict)
    """Fields of the result, as its source prints them."""
    credit: str = ""
    misprint: str = ""


@dataclass(frozen=True)
class Topic:
    tagline: str
    about: Sequence[str]
    """Paragraphs."""
    examples: Sequence[Example]
    cover_panel: str
    cover_step: int | str = "last"
    """With `cover_panel`, the picture of the first example that the front page shows."""
    is_front: bool = False
    """Whether the front page offers it for a visitor's own input."""

    def first(self, mode: object) -> Example:
        """The example that a page opens on. Both mode starts from an encoder's input."""
        wanted = "decode" if mode == "decode" else "encode"
        return next((e for e in self.examples if e.mode == wanted), self.examples[0])


def folder(name: str) -> str:
    """The package that teaches an algorithm."""
    return f"{__package__}.{name.replace('-', '_')}"


@cache
def topic(name: str) -> Topic:
    path = files(folder(name)) / "topic.toml"
    try:
        data = tomllib.loads(path.read_text("utf-8"))
        return Topic(**{**data, "examples": [Example(**example) for example in data["examples"]]})
    except (tomllib.TOMLDecodeError, KeyError, TypeError) as error:
        error.add_note(f"In {path}, whose keys are the fields of Topic and Example.")
        raise
