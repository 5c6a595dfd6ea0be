"""Where rooms are while they last: in this process, or in a Redis that several share."""

import time
from abc import ABC, abstractmethod
from collections import defaultdict
from typing import Literal

from bitwalk.errors import BusyError, InputError

Table = Literal["shown", "members", "votes", "presenter", "screens", "file"]

IDLE_SECONDS = 20 * 60
MOST_ROOMS = 200


class OutageError(BusyError):
    """The store can't be reached."""


class Store(ABC):
    """A room is a few tables of text. It goes once its presenter has been away for a while."""

    @abstractmethod
    def keep(self, code: str) -> bool:
        """Open the room, or put off its expiry. False if there are too many others."""

    @abstractmethod
    def exists(self, code: str) -> bool: ...

    @abstractmethod
    def close(self, code: str) -> None: ...

    @abstractmethod
    def put(self, code: str, table: Table, fields: dict[str, str]) -> None: ...

    @abstractmethod
    def put_first(self, code: str, table: Table, field: str, value: str) -> None:
        """Unless the field has a value already."""

    @abstractmethod
    def get(self, code: str, table: Table, field: str) -> str | None: ...

    @abstractmethod
    def values(self, code: str, table: Table) -> list[str]: ...

    @abstractmethod
    def size(self, code: str, table: Table) -> int: ...

    @abstractmethod
    def drop(self, code: str, table: Table, field: str | None = None) -> None:
        """One field, or all."""

    def share(self, code: str, name: str, data: bytes) -> None:
        """Let other processes have the file that a room shows, if there are any others."""
        return

    def shared(self, name: str) -> bytes | None:
        """A file that another process has shared."""
        return None

    def is_recovering(self) -> bool:
        """Whether it may have lost rooms that their presenters have yet to put back."""
        return False

    def relay(self) -> object:
        """What carries a room's messages to the other processes that share it, if any do."""
        return None


class MemoryStore(Store):
    def __init__(self) -> None:
        self._expiries: dict[str, float] = {}
        self._rooms: dict[str, defaultdict[Table, dict[str, str]]] = {}

    def keep(self, code: str) -> bool:
        for other in [other for other in self._expiries if not self.exists(other)]:
            self.close(other)
        if code not in self._rooms and len(self._rooms) >= MOST_ROOMS:
            return False
        self._expiries[code] = time.time() + IDLE_SECONDS
        self._rooms.setdefault(code, defaultdict(dict))
        return True

    def exists(self, code: str) -> bool:
        return self._expiries.get(code, 0) > time.time()

    def close(self, code: str) -> None:
        self._expiries.pop(code, None)
        self._rooms.pop(code, None)

    def _table(self, code: str, table: Table) -> dict[str, str]:
        return self._rooms[code][table] if self.exists(code) else {}

    def put(self, code: str, table: Table, fields: dict[str, str]) -> None:
        self._table(code, table).update(fields)

    def put_first(self, code: str, table: Table, field: str, value: str) -> None:
        self._table(code, table).setdefault(field, value)

    def get(self, code: str, table: Table, field: str) -> str | None:
        return self._table(code, table).get(field)

    def values(self, code: str, table: Table) -> list[str]:
        return list(self._table(code, table).values())

    def size(self, code: str, table: Table) -> int:
        return len(self._table(code, table))

    def drop(self, code: str, table: Table, field: str | None = None) -> None:
        if field is None:
            self._table(code, table).clear()
        else:
            self._table(code, table).pop(field, None)


def open_store(redis_url: str | None) -> Store:
    if not redis_url:
        return MemoryStore()
    try:
        from bitwalk.server.rooms.redis_store import RedisStore
    except ImportError:
        raise InputError(
            "BITWALK_REDIS_URL is set, so install the extra that it needs: pip install '.[redis]'."
        ) from None
    return RedisStore(redis_url)
