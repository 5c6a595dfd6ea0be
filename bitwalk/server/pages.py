"""The pages: the gallery, and one player for each algorithm."""

from contextlib import suppress
from dataclasses import asdict
from functools import cache

from flask import Blueprint, current_app, render_template, request, url_for
from werkzeug.routing import BaseConverter

from bitwalk.engine import wire
from bitwalk.engine.cache import Recent
from bitwalk.engine.compare.examples import EXAMPLES as COMPARED
from bitwalk.engine.compare.measure import compare
from bitwalk.engine.compare.pictures import leaders
from bitwalk.engine.export import svg
from bitwalk.engine.export.figure import thumbnail
from bitwalk.engine.opening import opening
from bitwalk.engine.requests import NOT_OPTIONS, linked_run, shown_run
from bitwalk.engine.run import Run
from bitwalk.engine.tracer import traced
from bitwalk.errors import InputError
from bitwalk.server import sharing
from bitwalk.server.sharing import LargeRunError, is_small
from bitwalk.walks.algorithm import Algorithm
from bitwalk.walks.catalogue import ALGORITHMS, COURSE
from bitwalk.walks.jobs.options import as_word
from bitwalk.walks.topic import Example, topic


class AlgorithmName(BaseConverter):
    """For `<algorithm:name>` in a route."""

    regex = f"(?:{'|'.join(ALGORITHMS)})"
    weight = 20


routes = Blueprint("pages", __name__)
routes.record_once(lambda state: state.app.url_map.converters.update(algorithm=AlgorithmName))

BRIEF = 0.05
"""Seconds for which a page waits for its run to be traced."""

_openings = Recent[wire.Wire](30, lambda _: 1)
"""A class opens the same few links."""


@routes.app_context_processor
def navigation() -> dict[str, object]:
    return {
        "algorithms": list(ALGORITHMS.values()),
        "course": {part: [ALGORITHMS[n] for n in names] for part, names in COURSE.items()},
        "root": request.script_root,
        "site": current_app.config.get("SITE"),
        "topic_of": topic,
        "link_to": link_to,
    }


def link_to(name: str, example: Example, **more: str) -> str:
    query = {"input": example.input, "mode": example.mode, **as_text(example), **more}
    return url_for("pages.player", name=name, **query)  # type: ignore[arg-type]


def as_text(example: Example) -> dict[str, str]:
    """Its options as a URL has them."""
    return {name: as_word(value) for name, value in example.options.items()}


@routes.get("/")
def gallery() -> str:
    return render_template("gallery.html", cover=cover, compare_cover=compare_cover)


@cache
def compare_cover() -> str:
    text = next(iter(COMPARED.values())).text()
    return svg.inline(leaders(compare(text.encode(), lambda *_: None)))


@cache
def cover(name: str) -> str:
    about = topic(name)
    example = about.examples[0]
    tracer = traced(Run.read(name, example.input, example.mode, example.options))
    return svg.inline(thumbnail(tracer, tracer.step(about.cover_step), about.cover_panel))


@routes.get("/<algorithm:name>")
def player(name: str) -> str:
    algorithm = ALGORITHMS[name]
    return render_template(
        "player.html",
        algorithm=algorithm,
        topic=topic(name),
        options=list(algorithm.options.declared().values()),
        presets=algorithm.options.presets,
        setup=_setup(algorithm),
    )


@routes.get("/<algorithm:name>/embed")
def embed(name: str) -> str:
    return render_template("embed.html", algorithm=ALGORITHMS[name], setup=_setup(ALGORITHMS[name]))


def _setup(algorithm: Algorithm) -> dict[str, object]:
    """What the page's script needs to know. The state itself it reads from the address."""
    options = algorithm.options
    return {
        "algorithm": algorithm.name,
        "root": request.script_root,
        "notOptions": NOT_OPTIONS,
        "screens": wire.screens(),
        "opening": None if "SITE" in current_app.config else _opening(algorithm.name),
        "ahead": current_app.config.get("AHEAD", {}).get(request.path[1:], []),
        "defaults": {name: as_word(option.default) for name, option in options.declared().items()},
        "presets": {
            name: {option: as_word(value) for option, value in preset.options.items()}
            for name, preset in options.presets.items()
        },
        "examples": [
            {**asdict(example), "options": as_text(example), "expect": None}
            for example in topic(algorithm.name).examples
        ],
    }


def _opening(name: str) -> wire.Wire | None:
    """None for a follower, or a run that is large or at fault. The page's socket sees to those."""
    query = request.args.to_dict()
    if "room" in query or not is_small(query):
        return None
    key, kept = f"{name}?{request.query_string!r}", sharing.cache()
    with suppress(InputError, LargeRunError):
        if not _openings.get(key):
            tracer = kept.advance(kept.open(shown_run(linked_run(name, query), kept.files)), BRIEF)
            if tracer.complete and not tracer.fault:
                _openings.keep(key, kept.perform(lambda: opening(tracer, query)))
    return _openings.get(key)
