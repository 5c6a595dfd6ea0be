import pytest
from hypothesis import settings

from tests.support.server import Server

# Every run tries the same cases, and a busy machine fails none of them.
settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")


@pytest.fixture(scope="session")
def server():
    """The server that tests share. One that stops it must start it again, or make its own."""
    with Server() as running:
        yield running
