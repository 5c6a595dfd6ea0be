"""The baseline for rooms: Flask-SocketIO on gevent, sending ready-made messages to everyone."""

from gevent import monkey

if __name__ == "__main__":
    monkey.patch_all()

import socket
import sys

from flask import Flask
from flask_socketio import SocketIO, emit, join_room
from gevent.pywsgi import WSGIServer


def serve(port: int) -> None:
    app = Flask(__name__)
    app.get("/healthz")(lambda: "")
    socketio = SocketIO(app, async_mode="gevent")
    views = {}
    socketio.on_event("keep", lambda view: views.update({view["frame"]["step"]: view}) or {})
    socketio.on_event("follow", lambda _: join_room("all") or {})
    socketio.on_event("show", lambda asked: emit("shown", views[asked["step"]], to="all") or {})
    listener = socket.create_server(("127.0.0.1", port), backlog=1024)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    WSGIServer(listener, app, log=None).serve_forever()


if __name__ == "__main__":
    serve(int(sys.argv[1]))
