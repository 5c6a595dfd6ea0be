"""Reading the examples out of the manual's pages."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL
    )


def commands(page):
    """The `bitwalk` commands that it lists with no output."""
    lines = "".join(blocks(page, "sh")).splitlines()
    return [line for line in lines if line.startswith("bitwalk ")]


def transcripts(page):
    """Each command that it shows after a prompt, with its output."""
    turns = re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]
    return [tuple(turn.split("\n", 1)) for turn in turns]
