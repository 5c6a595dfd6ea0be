"""Putting the app together."""

from flask import Flask, Response, request
from flask.json.provider import DefaultJSONProvider
from flask_socketio import SocketIO

from bitwalk.codecs.limits import MAX_INPUT
from bitwalk.server import faults, http_api, pages, sockets, steps, transfers
from bitwalk.server.cache import Files, Tracers

POLICY = (
    "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; object-src 'none'; "
    "form-action 'self'"
)


class OrderedJson(DefaultJSONProvider):
    """A code table's order means something, so keys are not sorted."""

    sort_keys = False


def create_app() -> Flask:
    app = Flask("bitwalk")
    app.json = OrderedJson(app)
    app.jinja_env.policies["json.dumps_kwargs"] = {}
    # JSON may spell one byte of input in six.
    app.config["MAX_CONTENT_LENGTH"] = 6 * MAX_INPUT + (1 << 20)
    app.extensions.update(tracers=Tracers(), files=Files())
    app.register_blueprint(pages.routes)
    app.register_blueprint(http_api.routes)
    app.register_blueprint(transfers.routes)
    faults.register(app)
    app.after_request(_restrict)
    # Leaving out `cors_allowed_origins` keeps sockets same-origin; an empty list would not.
    socketio = SocketIO(
        app, async_mode="gevent", ping_interval=10, ping_timeout=20, manage_session=False
    )
    sockets.register(socketio, steps.HANDLERS)
    return app


def _restrict(response: Response) -> Response:
    framing = "" if request.endpoint == "pages.embed" else "; frame-ancestors 'self'"
    response.headers.setdefault("Content-Security-Policy", POLICY + framing)
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
