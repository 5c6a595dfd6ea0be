"""Fill in the tables of conventions.md from the options' own declarations."""

import re
from pathlib import Path

from bitwalk.walks.catalogue import ALGORITHMS
from bitwalk.walks.jobs.options import CodecOptions, Option, Options, as_word

PAGE = Path(__file__).with_name("conventions.md")
TABLES = re.compile(r"(?<=<!-- options of )([\w-]+) -->\n.*?(?=<!-- end -->)", re.DOTALL)


def takes(option: Option) -> str:
    """The default comes first."""
    default = as_word(option.default)
    match option.kind:
        case "choice":
            return "<br>".join(
                f"`{value}`" if label == value else f"`{value}`: {label}"
                for value, label in option.choices.items()
            )
        case "flag":
            return f"`{default}`, `{as_word(not option.default)}`"
        case "number":
            return (
                f"`{'`, `'.join(option.choices) or default}`; {option.least:,} to {option.most:,}"
            )
    return option.values


def row(option: Option) -> str:
    only = f" For {option.only} only." if option.only else ""
    return f"| `{option.name}` | {takes(option)} | **{option.label}.** {option.help}{only} |"


def tables(options: type[Options]) -> str:
    shared = {} if options is CodecOptions else CodecOptions.declared()
    lines = ["| Option | Values | Meaning |", "|---|---|---|"]
    lines += [row(option) for name, option in options.declared().items() if name not in shared]
    if options.presets:
        lines += ["", "| Preset | Sets |", "|---|---|"]
    for name, preset in options.presets.items():
        values = " ".join(f"`{key}={as_word(value)}`" for key, value in preset.options.items())
        lines.append(f"| `{name}` | {values} |")
    return "\n".join(lines)


def filled(page: str) -> str:
    def fill(place: re.Match[str]) -> str:
        options = CodecOptions if place[1] == "codecs" else ALGORITHMS[place[1]].options
        return f"{place[1]} -->\n{tables(options)}\n"

    return TABLES.sub(fill, page)


if __name__ == "__main__":
    PAGE.write_text(filled(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
