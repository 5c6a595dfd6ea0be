"""A limit refuses before the work that it is there to spare."""

import json
import pickle

import pytest

from bitwalk.engine import documents
from bitwalk.engine.cache import Cache
from bitwalk.engine.export.formats import FORMATS
from bitwalk.engine.export.order import Order
from bitwalk.engine.practice.check import check
from bitwalk.engine.run import Run
from bitwalk.engine.tracer import Tracer, traced
from bitwalk.errors import Fix, MissingFileError, StreamError, TooLargeError
from bitwalk.notation import tables
from tests.support.files import prose

ENTRIES = ["s{0}:{0} ", "s{0} {0}\n", "| s{0} | {0} |\n", "{0}, ", "{0},", '["s{0}", {0}], ']


@pytest.mark.parametrize("entry", ENTRIES)
def test_a_table_is_counted_before_it_is_read(entry, monkeypatch):
    monkeypatch.delattr(tables, "_read_entries")
    with pytest.raises(TooLargeError, match="20,000 symbols"):
        tables.read_weights("".join(map(entry.format, range(1, 50_000))))


@pytest.mark.parametrize("entry", [*ENTRIES, "{0} {0} ", "{0}:0,{0} ", "s{0};{0};0,5;3;010\n"])
def test_the_count_lets_the_largest_table_through(entry):
    assert tables._refuse_too_many("".join(map(entry.format, range(1, 20_001)))) is None


def test_an_answer_may_be_only_as_long_as_its_problem_warrants():
    with pytest.raises(TooLargeError, match="up to 100,256 characters, not 200,000"):
        check(Run.read("lzw", "abab", None, {}), "1 " * 100_000)
    assert check(Run.read("rle", "200000a", "decode", {}), "a" * 200_000).verdict == "right"


@pytest.mark.parametrize(
    ("extension", "step"),
    [
        ("svg", "key"),
        ("png", "all"),
        ("gif", None),
        ("pdf", "0-last"),
        ("html", None),
        ("csv", None),
    ],
)
def test_an_export_of_a_book_is_refused_before_the_book_is_traced(extension, step):
    tracer = Tracer(Run.read("lzw", prose(1_000_000), None, {}))
    with pytest.raises(TooLargeError, match="this is more"):
        FORMATS[extension].make(tracer, Order(step))
    assert not tracer.complete


def test_a_trie_too_large_for_graphviz_is_refused_before_the_book_is_traced():
    tracer = Tracer(Run.read("lz78", prose(1_000_000), None, {}))
    with pytest.raises(TooLargeError, match="1,500 nodes"):
        FORMATS["svg"].make(tracer, Order(panel="tree", graphviz=True))
    assert not tracer.complete


@pytest.mark.parametrize("mode", ["encode", "both"])
def test_counting_the_steps_gives_what_keeping_them_does(mode):
    run = Run.read("huffman", "effervescence", mode, {})
    assert Tracer(run).count() == traced(run).report()


@pytest.mark.parametrize("algorithm", ["lzw", "huffman"])
def test_one_event_too_many_is_refused_before_any_is_kept(algorithm, monkeypatch):
    asked = {"algorithm": algorithm, "input": prose(2_500).decode(), "events": True}
    count = traced(Run.read(algorithm, asked["input"], None, {})).log.last_step
    monkeypatch.setattr(documents, "MOST_EVENTS", count)
    reply = json.loads(documents.report(Cache(), asked).make(print))
    assert len(reply["events"]) == count

    monkeypatch.setattr(documents, "MOST_EVENTS", count - 1)
    monkeypatch.delattr(Tracer, "advance")
    with pytest.raises(TooLargeError, match=f"up to {count - 1:,} events"):
        documents.report(Cache(), asked).make(print)


@pytest.mark.parametrize("error", [StreamError("No.", 3, fix=Fix("Mend")), MissingFileError("ab")])
def test_a_refusal_passes_whole_between_processes(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))
