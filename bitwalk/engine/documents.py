"""Requests that take long and give a file. Each is checked at once, and made when it is called."""

import json
from collections.abc import Callable
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from bitwalk.engine import packing
from bitwalk.engine.cache import Cache
from bitwalk.engine.compare import pictures
from bitwalk.engine.compare.measure import OPENING, compare
from bitwalk.engine.export import svg
from bitwalk.engine.export.formats import find_format
from bitwalk.engine.export.standalone import TEMPLATES
from bitwalk.engine.practice.check import check
from bitwalk.engine.practice.problems import Wishes, conventions, problems
from bitwalk.engine.practice.worksheet import sheet
from bitwalk.engine.requests import (
    Message,
    options_in,
    order_from,
    run_from,
    shown_run,
    source_from,
    whole_number,
)
from bitwalk.engine.tracer import Tracer
from bitwalk.errors import InputError, TooLargeError, mention
from bitwalk.walks.catalogue import find
from bitwalk.walks.jobs.job import Job

Progress = Callable[[int, int], None]

MOST_EVENTS = 1_000_000

JSON = "application/json"
WISHES = ("algorithm", "count", "seed", "length", "from", "require", "key")


class Document(NamedTuple):
    media_type: str
    make: Callable[[Progress], bytes]


def _as_json(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode() + b"\n"


def _data(cache: Cache, message: Message) -> bytes:
    source = source_from(message, cache.files)
    return source.encode() if isinstance(source, str) else source


def report(cache: Cache, message: Message) -> Document:
    tracer = Tracer(run_from(message, cache.files))
    if message.get("events"):
        _refuse_too_many_events(tracer.job)
        return Document(JSON, lambda _: _as_json(tracer.report(events=True)))
    return Document(JSON, lambda _: _as_json(tracer.count()))


def _refuse_too_many_events(job: Job) -> None:
    """Passing over events takes half as long as keeping them, and no memory."""
    detail = job.detail
    events = (event for event in job.trace() if event.detail <= detail)
    if next(islice(events, MOST_EVENTS, None), None):
        raise TooLargeError(
            f"A reply holds up to {MOST_EVENTS:,} events, and this run has more: "
            "use bitwalk trace --format events."
        )


def verdict(cache: Cache, message: Message) -> Document:
    if "answer" not in message:
        raise InputError("The request has no answer to check.")
    run, answer = run_from(message, cache.files), message["answer"]
    # A list of codes or a table of them reads the same as JSON as it does typed.
    text = json.dumps(answer, ensure_ascii=False) if isinstance(answer, list | dict) else answer
    return Document(JSON, lambda _: _as_json(check(run, text).as_json()))


def export(cache: Cache, message: Message, *, as_far_as_it_goes: bool = True) -> Document:
    extension = str(message.get("format"))
    if packed_as := {known: name for name, known in packing.EXTENSIONS.items()}.get(extension):
        data = _data(cache, message)
        return Document("application/octet-stream", lambda _: packing.pack(data, packed_as))
    form, order = find_format(extension), order_from(message)
    tracer = cache.open(shown_run(message, cache.files))

    def make(tell: Progress) -> bytes:
        made = form.make(tracer, replace(order, progress=tell))
        tracer.finish(as_far_as_it_goes=as_far_as_it_goes)
        return made

    return Document(form.media_type, make)


def linked_export(cache: Cache, message: Message) -> Document:
    """A link has nowhere to say that the steps stop early, so it is refused if they do."""
    return export(cache, message, as_far_as_it_goes=False)


def comparison(cache: Cache, message: Message) -> Document:
    data, width = _data(cache, message), whole_number(message, "width", 300, 560)
    context = {"pictures": pictures, "inline": svg.inline, "width": width, "opening": OPENING}
    render = TEMPLATES.get_template("comparison.html").render
    return Document(
        "text/html", lambda tell: render(context, comparison=compare(data, tell)).encode()
    )


def worksheet(cache: Cache, query: Message) -> Document:
    """Its message is a link's parameters, with a list for `require`."""
    algorithm, traits = find(query.get("algorithm")), query.get("require")
    wishes = Wishes(
        _number(query, "count") or Wishes.count,
        str(query.get("seed") or Wishes.seed),
        _number(query, "length"),
        str(query.get("from", "")),
        list(map(str, traits)) if isinstance(traits, list) else [],
        str(query.get("mode", "encode")),
    )
    given = {name: value for name, value in options_in(query).items() if name not in WISHES}
    options, key = conventions(algorithm, given), "key" in query

    def make(_: Progress) -> bytes:
        return sheet(problems(algorithm, options, wishes), wishes, key=key).encode(errors="replace")

    return Document("text/html", make)


def _number(query: Message, name: str) -> int | None:
    text = str(query.get(name, ""))
    if text and not (text.isascii() and text.isdigit() and int(text[:9]) > 0):
        raise InputError(f"The {name} is a whole number from 1, not {mention(text)}.")
    return int(text[:9]) if text else None


DOCUMENTS: dict[str, Callable[[Cache, Message], Document]] = {
    "run": report,  # as for open, and events
    "check": verdict,  # as for open, and answer
    "export": export,  # as for open, and format, step, panel, theme, …
    "link": linked_export,  # the same
    "compare": comparison,  # input or file, width
    "worksheet": worksheet,  # algorithm, count, seed, …
}
