"""The routes that programs call."""

from flask import Blueprint, Response, request

from bitwalk.engine.export.formats import FORMATS
from bitwalk.engine.requests import linked_run
from bitwalk.server.errands import document

routes = Blueprint("api", __name__)


@routes.get("/healthz")
def health() -> dict[str, bool]:
    return {"ok": True}


@routes.post("/api/run")
def run() -> Response:
    return document("run")


@routes.post("/api/check")
def check() -> Response:
    return document("check")


@routes.get("/<algorithm:name>/worksheet")
def worksheet(name: str) -> Response:
    query = {
        **request.args.to_dict(),
        "algorithm": name,
        "require": request.args.getlist("require"),
    }
    response = document("worksheet", query)
    policy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'"
    response.headers["Content-Security-Policy"] = policy
    return response


@routes.get(f"/<algorithm>.<any({', '.join(FORMATS)}):extension>")
def export(algorithm: str, extension: str) -> Response:
    message = {**linked_run(algorithm, request.args.to_dict()), "format": extension}
    response = document("link", message)
    if extension == "html":
        # It carries a policy of its own. Sandboxed, its inline scripts can't act as this site.
        response.headers["Content-Security-Policy"] = "sandbox allow-scripts"
    return response
