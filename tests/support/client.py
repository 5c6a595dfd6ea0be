"""A Socket.IO client over a real WebSocket, that sends whatever it is told to."""

import json
from itertools import count

from websockets.sync.client import connect


class Client:
    def __init__(self, server, **options):
        url = f"ws://127.0.0.1:{server.port}/socket.io/?EIO=4&transport=websocket"
        self.socket = connect(url, max_size=None, proxy=None, legacy=True, **options)
        self.ids = count()
        self.events = []
        self.socket.recv(10)
        self.socket.send("40")
        self.socket.recv(10)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.socket.close()

    def _receive(self):
        text = self.socket.recv(30)
        if text == "2":
            self.socket.send("3")
        elif text.startswith("42"):
            self.events.append(json.loads(text[2:])[1])
        return text

    def ask(self, name, message=None):
        number = next(self.ids)
        self.socket.send(f"42{number}{json.dumps([name, message])}")
        while not (text := self._receive()).startswith(f"43{number}["):
            pass
        return json.loads(text[text.index("[") :])[0]

    def next_event(self):
        while not self.events:
            self._receive()
        return self.events.pop(0)

    def open(self, run):
        """The key of a run that has been traced to its end."""
        outline = self.ask("open", run)
        while not outline["complete"]:
            outline = self.ask("trace", {"run": outline["run"]})
        return outline["run"]
