"""Where rooms are while they last: in this process, or in a Redis that several share."""

import time
from abc import ABC, abstractmethod
from collections import defaultdict
from typing import Any, Literal, get_args

from bitwalk.errors import InputError

Table = Literal["shown", "members", "votes"]

IDLE_SECONDS = 20 * 60
MOST_ROOMS = 200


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


class RedisStore(Store):
    """Each table is a hash that expires, and a sorted set has each room by its expiry."""

    ROOMS = "bitwalk:rooms"

    def __init__(self, redis: Any) -> None:
        self.redis = redis

    def _key(self, code: str, table: Table) -> str:
        return f"bitwalk:{code}:{table}"

    def keep(self, code: str) -> bool:
        now = time.time()
        self.redis.zremrangebyscore(self.ROOMS, 0, now)
        if not self.exists(code) and self.redis.zcard(self.ROOMS) >= MOST_ROOMS:
            return False
        batch = self.redis.pipeline().zadd(self.ROOMS, {code: now + IDLE_SECONDS})
        for table in get_args(Table):
            batch.expire(self._key(code, table), IDLE_SECONDS)
        batch.execute()
        return True

    def exists(self, code: str) -> bool:
        return float(self.redis.zscore(self.ROOMS, code) or 0) > time.time()

    def close(self, code: str) -> None:
        self.redis.zrem(self.ROOMS, code)
        self.redis.delete(*(self._key(code, table) for table in get_args(Table)))

    def put(self, code: str, table: Table, fields: dict[str, str]) -> None:
        key = self._key(code, table)
        self.redis.pipeline().hset(key, mapping=fields).expire(key, IDLE_SECONDS).execute()

    def put_first(self, code: str, table: Table, field: str, value: str) -> None:
        key = self._key(code, table)
        self.redis.pipeline().hsetnx(key, field, value).expire(key, IDLE_SECONDS).execute()

    def get(self, code: str, table: Table, field: str) -> str | None:
        value = self.redis.hget(self._key(code, table), field)
        return None if value is None else str(value)

    def values(self, code: str, table: Table) -> list[str]:
        return list(self.redis.hvals(self._key(code, table)))

    def size(self, code: str, table: Table) -> int:
        return int(self.redis.hlen(self._key(code, table)))

    def drop(self, code: str, table: Table, field: str | None = None) -> None:
        if field is None:
            self.redis.delete(self._key(code, table))
        else:
            self.redis.hdel(self._key(code, table), field)


def open_store(redis_url: str | None) -> Store:
    if not redis_url:
        return MemoryStore()
    try:
        import redis
    except ImportError:
        raise InputError(
            "BITWALK_REDIS_URL is set, so install the extra that it needs: pip install '.[redis]'."
        ) from None
    try:
        client = redis.Redis.from_url(redis_url, decode_responses=True, socket_timeout=5)
        client.ping()
    except (redis.RedisError, ValueError) as error:
        raise InputError(
            f"The Redis that BITWALK_REDIS_URL names can't be used: {str(error).rstrip('.')}."
        ) from None
    return RedisStore(client)
