"""A printable sheet of problems with blank tables, and its key."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bitwalk.drawing.text import visible
from bitwalk.drawing.theme import PRINT
from bitwalk.engine.assets import style
from bitwalk.engine.export import svg
from bitwalk.engine.export.figure import figures
from bitwalk.engine.export.panes import all_panes
from bitwalk.engine.export.standalone import TEMPLATES
from bitwalk.engine.practice.problems import Problem, Wishes, setter_of
from bitwalk.engine.tracer import traced
from bitwalk.walks.jobs.options import Options, as_word
from bitwalk.walks.views.walk import Table

UNSTATED = ("read", "dictionary", "symbols", "arity", "block", "length", "index", "keep_marker")
"""Options that a sheet mentions only if they were changed."""


@dataclass
class Entry:
    given: str
    brief: str
    tables: list[Table]
    answer: str
    figure: str


def sheet(problems: Sequence[Problem], wishes: Wishes, *, key: bool) -> str:
    run = problems[0].run
    setter = setter_of(run.algorithm)
    entries = [_entry(problem, key=key) for problem in problems]
    # Every blank table is as long as the longest, so that its length is no clue.
    rows = max((len(table.rows) for entry in entries for table in entry.tables), default=0) + 1
    return TEMPLATES.get_template("worksheet.html").render(
        title=run.algorithm.title,
        task=setter.task if run.mode == "encode" else "Decode this.",
        conventions=list(_stated(problems[0].encoding.options)),
        entries=entries,
        rows=rows,
        seed=wishes.seed,
        key=key,
        style=style("worksheet"),
    )


def _entry(problem: Problem, *, key: bool) -> Entry:
    run, setter = problem.run, setter_of(problem.run.algorithm)
    tracer = traced(run)
    result, brief = tracer.result, setter.brief(problem.encoding.job())
    if (index := getattr(run.options, "index", "auto")) != "auto":
        brief += f"The index is {index}."
    if table := getattr(run.options, "codes", ""):
        brief += f"The codes are {table}"
    answer = setter.answer(result)
    picture = ""
    if key:
        panel = (
            setter.figure if setter.figure in all_panes(tracer.walk, tracer.log.end) else "input"
        )
        picture = svg.document(figures(tracer, [tracer.log.last_step], panel)[0], PRINT)
    given = str(run.input)
    is_text = run.mode == "encode" and run.algorithm.decoder and setter.is_text
    return Entry(
        visible(given, 200) if is_text else given, brief, tracer.walk.tables(), answer, picture
    )


def _stated(options: Options) -> Iterator[tuple[str, str]]:
    changed = options.changed()
    for name, option in options.declared().items():
        value = getattr(options, name)
        overridden = name == "alphabet" and "letters" in changed
        if (
            value != ""
            and not overridden
            and (name in changed or name not in (*UNSTATED, "columns"))
        ):
            word = {True: "yes", False: "no"}[value] if option.kind == "flag" else as_word(value)
            yield option.label, option.choices.get(word, word)
