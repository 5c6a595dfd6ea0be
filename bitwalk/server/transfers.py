"""What the page sends and fetches by HTTP, being too large for a socket's message.

It is private.
"""

from flask import Blueprint, Response, request

from bitwalk.codecs.limits import MAX_INPUT
from bitwalk.engine.wire import Wire
from bitwalk.errors import InputError
from bitwalk.server.errands import client_is_there, done, watched
from bitwalk.server.faults import refuse_in_full
from bitwalk.server.sharing import cache, file_reader
from bitwalk.server.workers.pool import pool
from bitwalk.server.workers.worker import Errand

routes = Blueprint("transfers", __name__, url_prefix="/page")
routes.register_error_handler(InputError, refuse_in_full)


@routes.post("/files")
def upload() -> Wire:
    request.max_content_length = MAX_INPUT
    data = request.get_data(cache=False)
    return {**done("file", {"data": data}), "hash": cache().files.add(data)}


@routes.post("/open")
def open_large_run() -> Wire:
    body = request.get_data(cache=False)
    errand = Errand("open", body, file_reader(), client_is_there())
    return pool().open(errand, hash(body), request.args.get("asker", ""))


@routes.post("/<any(export, compare):name>")
def make(name: str) -> Response:
    return watched(name)
