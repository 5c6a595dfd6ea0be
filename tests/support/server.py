"""Bitwalk's server as a real process, since Flask-SocketIO's test client skips the transport."""

import os
import socket
import subprocess
import sys
import time
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from typing import Self

HOST = "127.0.0.1"
START_SECONDS = 30
STOP_SECONDS = 5


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]


class Server:
    """A server that keeps its port when restarted, so that an open page can find it again."""

    program = ("-m", "bitwalk")

    def __init__(self, *arguments: str, **environment: str) -> None:
        self.port = free_port()
        self.url = f"http://{HOST}:{self.port}"
        self.arguments = arguments
        self.environment = {"BITWALK_SECRET": "for tests", **environment}
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()

    def command(self) -> list[str]:
        serve = ["serve", "--port", str(self.port), "--no-browser", *self.arguments]
        return [sys.executable, *self.program, *serve]

    def start(self) -> None:
        """Return once the server answers. If it is running already, do nothing."""
        if self._process is not None:
            return
        # It inherits our output, so pytest shows its tracebacks beside the test that caused them.
        self._process = subprocess.Popen(
            self.command(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            env={**os.environ, **self.environment},
        )
        try:
            self._wait_until_healthy(self._process)
        except BaseException:
            self.stop()
            raise

    def stop(self) -> None:
        if self._process is None:
            return
        self._process.terminate()
        try:
            self._process.wait(STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        self._process = None

    @property
    def pid(self) -> int:
        assert self._process is not None
        return self._process.pid

    def restart(self) -> None:
        self.stop()
        self.start()

    def _wait_until_healthy(self, process: subprocess.Popen[bytes]) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not self._is_healthy():
            if process.poll() is not None:
                raise RuntimeError(f"The server exited at start, with status {process.returncode}.")
            if time.monotonic() > deadline:
                raise TimeoutError(f"{self.url}/healthz gave no 200 in {START_SECONDS} seconds.")
            time.sleep(0.05)

    def _is_healthy(self) -> bool:
        # Not urllib, which would go through any proxy that the environment names.
        with closing(HTTPConnection(HOST, self.port, timeout=1)) as connection:
            try:
                connection.request("GET", "/healthz")
                return connection.getresponse().status == 200
            except (OSError, HTTPException):
                return False
