"""Rooms and their messages in a Redis that several processes share, and that may restart."""

import json
import time
from base64 import b64decode, b64encode
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, get_args

import redis
from redis.backoff import NoBackoff
from redis.retry import Retry
from socketio import PubSubManager

from bitwalk.errors import InputError
from bitwalk.server.rooms import store
from bitwalk.server.rooms.store import OutageError, Store, Table

SECONDS = 2
"""How long Redis may take to answer."""

KNOCK = 0.25
"""Seconds between tries to reach it."""

RECOVERY = 70
"""Seconds in which presenters put their rooms back. A hidden tab's timers run once a minute."""

MOST_FILES = 20
"""Rooms that may share a file at once. Each can take 11 MB of Redis's memory."""

OUTAGE = "The server can't reach its rooms just now. The room will carry on by itself when it can."


@contextmanager
def _reaching() -> Iterator[None]:
    try:
        yield
    except (redis.ConnectionError, redis.TimeoutError) as error:
        raise OutageError(OUTAGE) from error


def _write(batch: Any, key: str) -> None:
    """With an expiry, so that a table never outlasts its room for long."""
    with _reaching():
        batch.expire(key, store.IDLE_SECONDS).execute()


class Client(redis.Redis):
    """One that raises OutageError when Redis can't be reached."""

    def execute_command(self, *args: Any, **options: Any) -> Any:
        with _reaching():
            return super().execute_command(*args, **options)  # type: ignore[no-untyped-call]


class Relay(PubSubManager):  # type: ignore[misc]
    """Socket.IO's own waits up to a minute to try again, and tells nobody what it has missed.

    This one sends `outage` to its own process's clients: the sentence, and then nothing.
    """

    def __init__(self, client: Any) -> None:
        super().__init__("flask-socketio")
        self._redis = client

    def _publish(self, data: object) -> None:
        self._redis.publish(self.channel, json.dumps(data))

    def _listen(self) -> Iterator[str]:
        was_out = False
        while True:
            with suppress(OutageError), _reaching(), self._redis.pubsub() as channel:
                channel.subscribe(self.channel)
                channel.get_message(timeout=SECONDS)
                if was_out:
                    self._announce("")
                was_out = False
                yield from self._messages(channel)
            if not was_out:
                self._announce(OUTAGE)
            was_out = True
            time.sleep(KNOCK)

    def _messages(self, channel: Any) -> Iterator[str]:
        """Until the subscription is lost, or has been made anew behind our back."""
        while True:
            if not (message := channel.get_message(timeout=SECONDS)):
                self._redis.ping()
            elif message["type"] == "message":
                yield message["data"]
            else:
                return

    def _announce(self, sentence: str) -> None:
        self.emit("outage", sentence, namespace="/", ignore_queue=True)


class RedisStore(Store):
    """Each table is a hash that expires, and a sorted set has each room by its expiry."""

    ROOMS = "bitwalk:rooms"

    def __init__(self, url: str) -> None:
        try:
            self.redis: Any = Client.from_url(
                url,
                decode_responses=True,
                socket_timeout=SECONDS,
                socket_connect_timeout=SECONDS,
                # A connection from before a restart fails once, and a new one then works.
                retry=Retry(NoBackoff(), 1),
            )
            self.redis.ping()
        except (OutageError, redis.RedisError, ValueError) as error:
            cause = str(error.__cause__ or error).rstrip(".")
            raise InputError(
                f"The Redis that BITWALK_REDIS_URL names can't be used: {cause}."
            ) from None

    def relay(self) -> Relay:
        return Relay(self.redis)

    def is_recovering(self) -> bool:
        with suppress(redis.ResponseError):
            return int(self.redis.info("server")["uptime_in_seconds"]) < RECOVERY
        return False

    def share(self, code: str, name: str, data: bytes) -> None:
        if not self.redis.hexists(self._key(code, "file"), name):
            self.drop(code, "file")
            if sum(self.size(other, "file") for other in self._codes()) < MOST_FILES:
                self.put(code, "file", {name: b64encode(data).decode()})

    def shared(self, name: str) -> bytes | None:
        # In an outage the file is simply missing, and a page that has it will send it again.
        with suppress(OutageError):
            for code in self._codes():
                if (text := self.get(code, "file", name)) is not None:
                    return b64decode(text)
        return None

    def _codes(self) -> list[str]:
        return list(self.redis.zrange(self.ROOMS, 0, -1))

    def _key(self, code: str, table: Table) -> str:
        return f"bitwalk:{code}:{table}"

    def keep(self, code: str) -> bool:
        now = time.time()
        self.redis.zremrangebyscore(self.ROOMS, 0, now)
        if not self.exists(code) and self.redis.zcard(self.ROOMS) >= store.MOST_ROOMS:
            return False
        batch = self.redis.pipeline().zadd(self.ROOMS, {code: now + store.IDLE_SECONDS})
        for table in get_args(Table):
            batch.expire(self._key(code, table), store.IDLE_SECONDS)
        with _reaching():
            batch.execute()
        return True

    def exists(self, code: str) -> bool:
        return float(self.redis.zscore(self.ROOMS, code) or 0) > time.time()

    def close(self, code: str) -> None:
        self.redis.zrem(self.ROOMS, code)
        self.redis.delete(*(self._key(code, table) for table in get_args(Table)))

    def put(self, code: str, table: Table, fields: dict[str, str]) -> None:
        key = self._key(code, table)
        _write(self.redis.pipeline().hset(key, mapping=fields), key)

    def put_first(self, code: str, table: Table, field: str, value: str) -> None:
        key = self._key(code, table)
        _write(self.redis.pipeline().hsetnx(key, field, value), key)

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
