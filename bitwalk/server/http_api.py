"""The routes that programs call."""

from flask import Blueprint, Response, request

from bitwalk.export.formats import FORMATS, Order, find_format
from bitwalk.server.cache import tracers
from bitwalk.server.requests import Message, json_body, run_from_json, run_from_url
from bitwalk.trace import Run

routes = Blueprint("api", __name__)


@routes.get("/healthz")
def health() -> dict[str, bool]:
    return {"ok": True}


@routes.post("/api/run")
def run() -> dict[str, object]:
    body = json_body()
    return tracers().finished(run_from_json(body)).report(events=bool(body.get("events")))


@routes.get(f"/<algorithm>.<any({', '.join(FORMATS)}):extension>")
def export_by_url(algorithm: str, extension: str) -> Response:
    return _export(run_from_url(algorithm), extension, request.args)


@routes.post("/page/export")
def export_for_page() -> Response:
    """The same, for a run that may not fit in a URL."""
    body = json_body()
    return _export(run_from_json(body), str(body.get("format")), body)


def _export(run: Run, extension: str, wanted: Message) -> Response:
    form = find_format(extension)
    panel, theme = wanted.get("panel"), wanted.get("theme", "light")
    order = Order(wanted.get("step", "last"), str(panel) if panel else None, str(theme))
    return Response(form.make(tracers().finished(run), order), mimetype=form.media_type)
