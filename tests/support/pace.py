"""Setting the pace of a long trace, so that no test has to outrun one."""

from playwright.sync_api import Page, WebSocketRoute

from tests.support.server import Server, with_workers

_WORK_BY_A_COUNTING_CLOCK = """
from itertools import count
from unittest.mock import patch
from bitwalk.server.workers.program import main

with patch("bitwalk.engine.cache.monotonic", count(step=0.01).__next__):
    main()
"""


class PacedServer(Server):
    """Traces about 50,000 steps for each request, however fast the machine is."""

    program = with_workers(_WORK_BY_A_COUNTING_CLOCK)


class Gate:
    """Holds back a page's requests to trace further until it is opened. All else passes."""

    def __init__(self, page: Page) -> None:
        self._is_open = False
        self._held: list[tuple[WebSocketRoute, str | bytes]] = []
        page.route_web_socket("**/socket.io/**", self._relay)

    def open(self) -> None:
        self._is_open = True
        for server, message in self._held:
            server.send(message)
        self._held.clear()

    def close(self) -> None:
        self._is_open = False

    def _relay(self, socket: WebSocketRoute) -> None:
        server = socket.connect_to_server()

        def pass_on(message: str | bytes) -> None:
            if self._is_open or '["trace",' not in str(message):
                server.send(message)
            else:
                self._held.append((server, message))

        socket.on_message(pass_on)
