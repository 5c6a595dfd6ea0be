import sys
import time

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.frames import CloseCode

from bitwalk.server.rooms import keys, redis_store, store
from tests.support.client import Client
from tests.support.daemons import Redis
from tests.support.server import Server, eventually, patched

LZW = {"algorithm": "lzw", "input": "abababab#", "options": {"letters": "#abcd", "max_bits": 4}}
POLL = {"id": "one", "step": 12, "revealed": False}


class Presenter(Client):
    def __init__(self, server, run=LZW):
        super().__init__(server)
        self.room = self.ask("present", {})
        self.own = {"token": self.room["token"], "run": self.open(run)}

    def show(self, step, poll=None):
        return self.ask("show", {**self.own, "step": step, "poll": poll})["tally"]

    def pulse(self):
        return self.ask("pulse", self.own)


def follow(client, presenter, name, layout="wide"):
    return client.ask("follow", {"code": presenter.room["code"], "id": name, "layout": layout})[
        "view"
    ]


def test_a_step_goes_as_a_change_but_whoever_joins_gets_it_whole(server):
    with Presenter(server) as presenter, Client(server) as early, Client(server) as late:
        follow(early, presenter, "early", "phone")
        presenter.show(4)
        presenter.show(5)
        first, second = early.next_event(), early.next_event()
        assert second["after"] == first["serial"]
        assert "pseudocode" in first["frame"].keys() - second["frame"].keys()
        for layout in ("phone", "sideways"):
            view = follow(late, presenter, "late", layout)
            assert view["frame"]["step"] == 5
            assert view["frame"].keys() == first["frame"].keys()


@pytest.fixture(scope="module")
def redis_url():
    with Redis() as redis:
        yield redis.url


def assert_a_class_works(presenting_at, following_at):
    with (
        Presenter(presenting_at) as presenter,
        Client(following_at) as early,
        Client(following_at) as late,
    ):
        assert follow(early, presenter, "early") is None
        presenter.show(4)
        assert early.next_event()["frame"]["step"] == 4
        view = follow(late, presenter, "late", "phone")
        assert (view["frame"]["step"], view["frame"]["size"][0], view["run"]["input"]) == (
            4,
            400,
            "abababab#",
        )
        assert presenter.pulse()["followers"] == 2

        presenter.show(1, POLL)
        assert not {"said", "tally"} & set(early.next_event())
        assert "error" in early.ask("vote", {"poll": "one", "answer": "no code"})
        for client, answer in ((early, "5"), (early, "2"), (late, "@5")):
            assert client.ask("vote", {"poll": "one", "answer": answer}) == {"counted": True}
        assert presenter.pulse() == {"followers": 2, "answers": 2, "lost": False}
        assert presenter.show(1, POLL) is None
        early.next_event()

        tally = presenter.show(1, {**POLL, "revealed": True})
        assert early.next_event()["tally"] == tally == [{"said": "5", "count": 2, "right": True}]
        assert early.ask("vote", {"poll": "one", "answer": "2"})["verdict"] == "right"

        late.socket.close()
        assert eventually(lambda: presenter.pulse()["followers"] == 1)
        presenter.ask("end", presenter.own)
        assert early.next_event() == {"ended": True}


def assert_a_long_text_can_be_explored_and_voted_on(presenting_at, following_at):
    run = {"algorithm": "lzw", "input": "ab" * 3000}
    with Presenter(presenting_at, run) as presenter, Client(following_at) as follower:
        step = presenter.ask("questions", presenter.own)["steps"][0]
        poll = {"id": "long", "step": step, "revealed": False}
        presenter.show(0, poll)
        shown = follow(follower, presenter, "reader")["run"]
        assert shown["input"] == ""
        assert follower.ask("open", shown)["last"] == presenter.ask("trace", presenter.own)["last"]
        assert follower.ask("vote", {"poll": "long", "answer": "ab"}) == {"counted": True}
        assert presenter.show(0, {**poll, "revealed": True})[0]["count"] == 1
        assert follower.ask("vote", {"poll": "long", "answer": "ab"})["verdict"]


def test_a_class_on_one_server(server):
    assert_a_class_works(server, server)
    assert_a_long_text_can_be_explored_and_voted_on(server, server)


def test_a_class_across_two_servers(redis_url):
    with Server(BITWALK_REDIS_URL=redis_url) as one, Server(BITWALK_REDIS_URL=redis_url) as other:
        assert_a_class_works(one, other)
        assert_a_long_text_can_be_explored_and_voted_on(one, other)


def test_redis_holds_a_file_for_each_of_a_few_rooms_until_they_close(redis_url, monkeypatch):
    monkeypatch.setattr(redis_store, "MOST_FILES", 1)
    rooms = redis_store.RedisStore(f"{redis_url}/1")
    for code, name in (("A", "earlier"), ("A", "later"), ("B", "too many")):
        rooms.keep(code)
        rooms.share(code, name, b"\x00\xff")
    assert [*map(rooms.shared, ("earlier", "later", "too many"))] == [None, b"\x00\xff", None]
    rooms.close("A")
    rooms.share("B", "too many", b"b")
    assert [*map(rooms.shared, ("later", "too many"))] == [None, b"b"]


def test_a_forged_message_changes_nothing(server):
    with Presenter(server) as presenter, Presenter(server) as neighbour, Client(server) as forger:
        presenter.show(1, POLL)
        code, token = presenter.room["code"], presenter.room["token"]
        before = follow(forger, presenter, "forger")
        grafted = token.split(".")[0] + "." + neighbour.room["token"].split(".", 1)[1]
        for forged in (None, "", code, token[:-6], grafted, {"code": code}):
            for name in ("show", "pulse", "end"):
                reply = forger.ask(
                    name, {**presenter.own, "code": code, "token": forged, "step": 9}
                )
                assert reply["error"] == "Only the room's presenter can do that."
        assert "error" in forger.ask("shown", {"ended": True})
        assert follow(forger, presenter, "forger") == before


def test_one_connection_has_one_vote_whatever_it_calls_itself(server):
    with Presenter(server) as presenter, Client(server) as follower:
        presenter.show(1, POLL)
        for name in "abc":
            follow(follower, presenter, name)
            follower.ask("vote", {"poll": "one", "answer": "2"})
        assert (presenter.pulse()["followers"], presenter.pulse()["answers"]) == (1, 1)


def test_a_flood_is_cut_off_and_the_class_goes_on(server):
    with (
        Presenter(server) as presenter,
        Client(server) as follower,
        Client(server, max_queue=None) as flooder,
    ):
        follow(follower, presenter, "quiet")

        def flood():
            for _ in range(3000):
                flooder.socket.send('42["steps",{}]')
            flooder.ask("steps", {})

        with pytest.raises(ConnectionClosed):
            flood()
        presenter.show(5)
        assert follower.next_event()["frame"]["step"] == 5


def test_a_message_too_large_is_cut_off_before_it_ends_and_quietly(capfd):
    with Server() as server:
        with Client(server) as client:
            with client.socket.send_context():
                client.socket.protocol.send_text(b"a" * 1_100_000, fin=False)
            with pytest.raises(ConnectionClosed) as closed:
                client.socket.recv(10)
        with Client(server) as client:
            assert "code" in client.ask("present", {})
    assert closed.value.rcvd.code == CloseCode.MESSAGE_TOO_BIG
    assert capfd.readouterr().err == ""


def test_a_socket_from_another_origin_is_refused(server):
    with pytest.raises(InvalidStatus):
        Client(server, origin="http://elsewhere.test")


def test_by_default_present_says_that_only_this_machine_can_join(server):
    with Presenter(server) as presenter:
        assert presenter.room["local"]
        assert presenter.room["link"] == f"{server.url}/r/{presenter.room['code']}"


@pytest.fixture(params=["memory", "redis"])
def rooms(request):
    return store.open_store(
        request.getfixturevalue("redis_url") + "/1" if request.param == "redis" else None
    )


def test_rooms_are_bounded_and_idle_ones_expire(rooms, monkeypatch):
    monkeypatch.setattr(store, "MOST_ROOMS", 2)
    assert [rooms.keep(code) for code in ("A", "B", "C", "A")] == [True, True, False, True]
    later = time.time() + store.IDLE_SECONDS + 1
    monkeypatch.setattr(store.time, "time", lambda: later)
    assert not rooms.exists("A")
    assert rooms.keep("C")


def test_without_a_secret_a_key_is_made_once_and_kept_private(tmp_path, monkeypatch):
    monkeypatch.setattr(keys.click, "get_app_dir", lambda name: tmp_path / name)
    assert keys._kept_secret() == keys._kept_secret() == (tmp_path / "bitwalk/secret").read_text()
    assert (tmp_path / "bitwalk/secret").stat().st_mode & 0o077 == 0 or sys.platform == "win32"


def test_a_key_file_and_a_token_from_the_first_release_still_work(tmp_path):
    key = "da6540dcbc3bc355c5db0555931deb97ff7970e70dc46efa104bdc950da0b2a0"
    token, next_day = "IkJDRDIzNCI.ayyntQ.GhEhe2shMldtMFYH_gOsOgWJAf4", 1_798_175_000
    (tmp_path / "secret").write_text(key)

    class Later(Server):
        program = patched(
            f"import click, itsdangerous; click.get_app_dir = lambda _: {str(tmp_path)!r}\n"
            f"itsdangerous.TimestampSigner.get_timestamp = lambda _: {next_day}"
        )

    with Later(BITWALK_SECRET="") as server, Client(server) as client:
        assert client.ask("present", {"token": token})["code"] == "BCD234"
