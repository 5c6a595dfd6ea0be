"""Every case is in each compilation, since starting TeX is what takes the time."""

import re
import shutil
import subprocess
from dataclasses import dataclass

import pytest

import bitwalk
from bitwalk.engine.export import latex
from bitwalk.engine.export.latex_symbols import drawing
from bitwalk.walks.views.walk import Table
from tests.support.runs import EXAMPLES, traced

pytestmark = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="pdflatex or pdftotext is not installed",
)

SIGNS = '=&_#|\\*<>[$%{}~^+@-"'
LETTERS = "£°€’łčþðßőąșǎαΩ" + "привет" + "ЖЩЯёїўђ"
HEAP = [str(number) for number in range(101, 132)]
LONG_CODE = "01" * 900
DRAWN = [symbol for symbol in map(chr, range(0x80, 0x2700)) if drawing(symbol)]

PAPER = r"""\documentclass[%s]{article}\pagestyle{empty}\begin{document}
\input{all}\begin{table}[h]\centering\input{small}\end{table}\input{small}
Afterwards $\|x\|$\end{document}"""


@dataclass
class Compiled:
    log: str
    text: str

    @property
    def unspaced(self):
        return "".join(self.text.split())


def tables():
    runs = [
        bitwalk.run("heap", " ".join(HEAP)),
        bitwalk.run("rle", SIGNS + "'` \n\t中😀□"),
        bitwalk.run("huffman", LETTERS),
        bitwalk.run("lz77", "Щ" * 60 + "😀中" * 40),
        bitwalk.run("lzw", "".join(chr(33 + n * n % 89) for n in range(300))),
    ]
    return [
        *(table for run in runs for table in run._traced.walk.tables()),
        Table("Long", ["#", "code"], [[f"row{number}.", "0"] for number in range(150)]),
        Table("Tall", ["code"], [[LONG_CODE]]),
        Table("Every", ["symbol"], [["".join(DRAWN)]]),
        Table("Empty", ["a heading too wide", "for one narrow column"], []),
    ]


@pytest.fixture(scope="module")
def compiled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("latex")
    (folder / "all.tex").write_text(latex.document(tables()), "utf-8")
    bitwalk.run("lzw", "þaþa", letters="aþ").save(folder / "small.tex")
    for name in ("onecolumn", "twocolumn"):
        (folder / f"{name}.tex").write_text(PAPER % name)

    def compile_(name):
        command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", name]
        failed = subprocess.run(command, cwd=folder, capture_output=True, check=False).returncode
        log = (folder / f"{name}.log").read_text("latin-1")
        assert not failed, log[-1500:]
        text = subprocess.check_output(["pdftotext", "-raw", f"{name}.pdf", "-"], cwd=folder)
        return Compiled(log, text.decode())

    return [compile_(name) for name in ("all", "onecolumn", "twocolumn")]


def test_the_tables_compile_alone_and_in_a_paper_with_nothing_lost(compiled):
    """It is one test so that parallel workers don't each compile."""
    for page in compiled:
        assert not re.findall(r"(?:Overfull|Missing character|LaTeX Warning).*", page.log)
        assert "insert131" + "".join(HEAP) in page.unspaced
        assert re.findall(r"row(\d+)\.", page.text) == [str(number) for number in range(150)]
        assert LONG_CODE in page.unspaced
        for sign in SIGNS:
            assert f"{sign}11{sign}16" in page.unspaced
        # Only what no font has is shown by its number.
        assert set(re.findall(r"U\+([0-9A-F]+)", page.text)) == {"4E2D", "1F600"}
        for letter in LETTERS:
            assert f"{letter}1" in page.unspaced
        assert set(DRAWN) - {"\xa0"} <= set(page.text)

    for paper in compiled[1:]:
        assert paper.unspaced.count("2:þa") == 2
        assert re.search("Afterwards[∥‖k]x", paper.unspaced)


@pytest.mark.parametrize(("algorithm", "example"), EXAMPLES)
def test_every_sign_that_a_walk_puts_in_its_tables_can_be_drawn(algorithm, example):
    walk = traced(algorithm, example.input, example.mode, **example.options).walk
    rows = (row for t in walk.tables() for row in [[t.title], t.columns, *t.rows, t.footer])
    own = {sign for row in rows for sign in "".join(row)} - set(example.input)
    assert [sign for sign in own if not (sign.isascii() or drawing(sign))] == []
