"""An algorithm is named in each place that has to know of it."""

import re
import tomllib
from dataclasses import replace

import pytest

from bitwalk.walks.catalogue import ALGORITHMS
from bitwalk.walks.topic import topic
from tests.support.manual import DOCS, ROOT
from tests.support.runs import traced

FOLDERS = sorted(path.parent.name for path in ROOT.glob("bitwalk/walks/*/topic.toml"))


@pytest.mark.parametrize("name", [folder.replace("_", "-") for folder in FOLDERS])
def test_a_folder_is_in_the_course_under_its_own_name(name):
    assert name in ALGORITHMS, "add it to COURSE in bitwalk/walks/catalogue.py"
    assert ALGORITHMS[name].name == name


@pytest.mark.parametrize("name", ALGORITHMS)
def test_import_linter_has_a_layer_for_it(name):
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    contracts = settings["tool"]["importlinter"]["contracts"]
    layers = next(c["layers"] for c in contracts if c.get("containers") == ["bitwalk.walks"])
    folders = re.findall(r"\w+", " ".join(layers))
    assert name.replace("-", "_") in folders, "add it to bitwalk.walks' layers in pyproject.toml"


@pytest.mark.parametrize("name", ALGORITHMS)
def test_the_manual_has_a_table_of_its_options(name):
    tables = re.findall(r"<!-- options of (\S+) -->", (DOCS / "conventions.md").read_text("utf-8"))
    assert name in tables, "give it a section in docs/conventions.md"


@pytest.mark.parametrize("name", ALGORITHMS)
def test_its_cover_is_a_panel_of_its_first_example(name):
    about = topic(name)
    example = about.examples[0]
    walk = traced(name, example.input, example.mode, **example.options).walk
    assert about.cover_panel in walk.panel_titles, "cover_panel is a pane's name, not its title"


@pytest.mark.parametrize("name", ALGORITHMS)
def test_its_topic_has_paragraphs_and_an_example_for_each_direction(name):
    about = topic(name)
    assert isinstance(about.about, list), "`about` in topic.toml is a list of paragraphs"
    assert about.examples[0].mode == "encode", "put an encoder's example first in topic.toml"
    if ALGORITHMS[name].decoder:
        assert about.first("decode").mode == "decode", 'give it an example with mode = "decode"'


@pytest.mark.parametrize("missing", ["decoding", "decoder"])
def test_half_a_decoder_is_refused(missing):
    with pytest.raises(TypeError, match="lz78 needs both"):
        replace(ALGORITHMS["lz78"], **{missing: None})
