"""Putting the app together."""

import os

from flask import Flask, Response, request
from flask.json.provider import DefaultJSONProvider
from flask_socketio import SocketIO
from werkzeug.middleware.proxy_fix import ProxyFix

from bitwalk.codecs.limits import MAX_INPUT
from bitwalk.server import assets, comparing, faults, http_api, learning, pages, sockets, transfers
from bitwalk.server.rooms import messages as room_messages
from bitwalk.server.rooms import pages as room_pages
from bitwalk.server.rooms.store import open_store
from bitwalk.server.sharing import SharedCache

POLICY = (
    "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; object-src 'none'; "
    "form-action 'self'"
)


class OrderedJson(DefaultJSONProvider):
    """A code table's order means something, so keys are not sorted."""

    sort_keys = False


def create_app(host: str = "127.0.0.1") -> Flask:
    """`host` is the address that it will listen on."""
    app = Flask("bitwalk")
    app.json = OrderedJson(app)
    app.jinja_env.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    # JSON may spell one byte of input in six.
    app.config.update(MAX_CONTENT_LENGTH=6 * MAX_INPUT + (1 << 20), HOST=host)
    redis_url = os.environ.get("BITWALK_REDIS_URL") or None
    rooms = open_store(redis_url)
    app.extensions.update(cache=SharedCache(), rooms=rooms)

    for module in (assets, pages, learning, http_api, transfers, comparing, room_pages):
        app.register_blueprint(module.routes)
    faults.register(app)
    app.after_request(_restrict)

    # Leaving out `cors_allowed_origins` keeps sockets same-origin; an empty list would not.
    socketio = SocketIO(  # type: ignore[call-arg]
        app,
        async_mode="gevent",
        client_manager=rooms.relay(),
        serializer=sockets.TextPacket,
        ping_interval=10,
        ping_timeout=20,
        manage_session=False,
    )
    sockets.limit_message_size(socketio)
    sockets.register(socketio, room_messages.HANDLERS)
    socketio.on_event("disconnect", room_messages.part)

    if os.environ.get("BITWALK_BEHIND_PROXY"):
        app.wsgi_app = ProxyFix(app.wsgi_app, x_proto=1, x_host=1, x_prefix=1)  # type: ignore[method-assign]
    return app


def _restrict(response: Response) -> Response:
    framing = "" if request.endpoint == "pages.embed" else "; frame-ancestors 'self'"
    response.headers.setdefault("Content-Security-Policy", POLICY + framing)
    response.headers["Referrer-Policy"] = "same-origin"
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
