"""A room's socket messages.

The presenter sends these. All but the first need the token, and so do nothing for anyone else:

- `present` {token?, address?} opens a room, or reclaims one, and gives its code, token and link.
- `show` {token, run, step, level, poll?} sends `shown` to the followers.
- `pulse` {token} keeps the room, and gives the number of followers and of their answers.
- `end` {token} closes it.

A follower sends these:

- `follow` {code, id, layout} gives what is shown now, and subscribes to `shown` and to `away`,
  which says whether the presenter has gone. If a view comes `after` another's `serial`, its frame
  has only what differs from that one's. Whoever lacks that one follows again.
- `vote` {poll, answer} counts once. When the poll has been revealed, it gives the verdict instead.
"""

import json
import secrets
from contextlib import suppress
from typing import Any, cast

import gevent
from flask import Flask, current_app
from flask_socketio import emit, join_room, leave_room

from bitwalk.drawing.scene import SCREENS
from bitwalk.engine.cache import ForgottenError
from bitwalk.engine.requests import Message, typed_answer
from bitwalk.engine.showing import poll_id
from bitwalk.engine.wire import changes
from bitwalk.errors import BusyError, InputError, MissingFileError
from bitwalk.server.rooms import keys, links
from bitwalk.server.rooms.store import OutageError, Store
from bitwalk.server.sharing import cache
from bitwalk.server.sockets import Handler, Reply, ask, connection_id, connection_state

MOST_FOLLOWERS = 2_000

SENDING = 0.3
"""Seconds for which a step's way to the class has the server to itself, at most."""

ABSENCE = 3
"""Seconds for which a presenter may be gone, as during a reload, before followers are told."""


def store() -> Store:
    return cast("Store", current_app.extensions["rooms"])


def shown(code: str, field: str) -> Reply | None:
    """A layout's view, or the "run", or the "poll"."""
    return cast("Reply | None", json.loads(store().get(code, "shown", field) or "null"))


def _own_room(message: Message) -> str:
    return _claim(keys.code_of(message.get("token")))


def _claim(code: str) -> str:
    if not store().keep(code):
        raise BusyError("This server has as many rooms as it can hold: try again later.")
    connection_state()["presenting"] = code
    store().put(code, "presenter", {"connection": connection_id()})
    if store().get(code, "presenter", "away"):
        store().drop(code, "presenter", "away")
        _tell_followers(code, "away", {"away": False})
    return code


def _tell_followers(code: str, name: str, message: Reply) -> None:
    current_app.extensions["socketio"].emit(name, message, to=[f"{code}/{s}" for s in SCREENS])


def present(message: Message) -> Reply:
    if message.get("token"):
        code = _own_room(message)
    else:
        # A connection has one room at a time, so that it can't use them all up.
        if earlier := connection_state().get("opened"):
            _close(earlier)
        code = connection_state()["opened"] = next(
            c for c in iter(keys.new_code, "") if not store().exists(c)
        )
        _claim(code)
    return {
        "code": code,
        "token": keys.token_for(code),
        "link": links.link_to(code, message.get("address")),
        "local": links.is_local_only(),
        "addresses": [reach._asdict() for reach in links.choices()],
    }


def show(message: Message) -> Reply:
    code = _own_room(message)
    if not poll_id(message) or poll_id(message) != (shown(code, "poll") or {}).get("id"):
        store().drop(code, "votes")
    asked = {**message, "votes": store().values(code, "votes")}
    # Screens that nobody has are drawn too, for latecomers, but only once the class has its own.
    used = store().values(code, "screens")
    rest = [name for name in SCREENS if name not in used]
    if used:
        reply = _send(code, {**asked, "screens": used})
    if rest:
        gevent.spawn(gevent.idle).join(SENDING)
        reply = _send(code, {**asked, "screens": rest})
    return reply


def _send(code: str, message: Message) -> Reply:
    drawn = ask("show", message)
    serial = secrets.token_hex(4)
    views = {name: {**view, "serial": serial} for name, view in drawn.pop("views").items()}
    # Followers who explore will ask for the input by that name.
    if file := drawn["run"].get("file"):
        files = cache().files
        store().share(
            code, file, files.get(file) or files.keep(file, ask("source", message)["data"])
        )
    fields = {**views, **drawn, "key": {"run": message["run"]}}
    news = {name: _news(shown(code, name), view) for name, view in views.items()}
    store().put(code, "shown", {name: json.dumps(field) for name, field in fields.items()})
    for name, each in news.items():
        emit("shown", each, to=f"{code}/{name}")
    return {"tally": next(iter(views.values())).get("tally")}


def _news(before: Reply | None, view: Reply) -> Reply:
    """A message is compressed anew for each follower, so a step's frame goes as a change."""
    if not before or "serial" not in before or before["frame"].keys() != view["frame"].keys():
        return view
    _, change = changes([before["frame"], view["frame"]])
    return {**view, "frame": change, "after": before["serial"]}


def pulse(message: Message) -> Reply:
    """If the room has `lost` what it was showing, the presenter should show it again."""
    code = _own_room(message)
    return {
        "followers": store().size(code, "members"),
        "answers": store().size(code, "votes"),
        "lost": not store().size(code, "shown"),
    }


def end(message: Message) -> Reply:
    _close(keys.code_of(message.get("token")))
    return {"ended": True}


def _close(code: str) -> None:
    store().close(code)
    _tell_followers(code, "shown", {"ended": True})


def follow(message: Message) -> Reply:
    code, layout = keys.read_code(message.get("code")), str(message.get("layout"))
    if not store().exists(code):
        raise InputError(f"Room {code} is not open just now.")
    state = connection_state()
    # A connection stays the person that it first was, and so has one vote.
    person = state.setdefault(
        "person", str(message.get("id") or connection_id()).encode(errors="replace")[:40].hex()
    )
    _leave()
    if store().size(code, "members") >= MOST_FOLLOWERS:
        raise BusyError(f"Room {code} is full.")
    layout = layout if layout in SCREENS else "wide"
    state["following"] = code, layout
    join_room(f"{code}/{layout}")
    store().put(code, "screens", {layout: layout})
    store().put(code, "members", {person: connection_id()})
    return {"view": shown(code, layout), "away": bool(store().get(code, "presenter", "away"))}


def part(*_: object) -> None:
    """A connection has ended."""
    with suppress(OutageError):
        _leave()
    if code := connection_state().get("presenting"):
        app = cast("Any", current_app)._get_current_object()
        gevent.spawn_later(ABSENCE, _miss_presenter, app, code, connection_id())


def _miss_presenter(app: Flask, code: str, connection: str) -> None:
    with app.app_context(), suppress(OutageError):
        if store().get(code, "presenter", "connection") == connection:
            store().put(code, "presenter", {"away": "yes"})
            _tell_followers(code, "away", {"away": True})


def _leave() -> None:
    state = connection_state()
    if following := state.pop("following", None):
        code, layout = following
        leave_room(f"{code}/{layout}")
        # A phone that has woken up is here on a new connection before its old one times out.
        if store().get(code, "members", state["person"]) == connection_id():
            store().drop(code, "members", state["person"])


def vote(message: Message) -> Reply:
    state, answer = connection_state(), typed_answer(message)
    code, _ = state.get("following", ("", ""))
    poll = shown(code, "poll") if code else None
    if not poll or poll["id"] != message.get("poll"):
        raise InputError("That question is no longer being asked.")
    if poll["revealed"]:
        return _judge(code, poll["step"], store().get(code, "votes", state["person"]) or answer)
    # What is no answer at all is refused here, and so doesn't use up the vote.
    _judge(code, poll["step"], answer)
    if store().size(code, "votes") < MOST_FOLLOWERS and shown(code, "poll") == poll:
        store().put_first(code, "votes", state["person"], answer)
    return {"counted": True}


def _judge(code: str, step: int, answer: str) -> Reply:
    """There is no verdict if the run is of a file that another server could not share."""
    asked = {"step": step, "answer": answer}
    with suppress(ForgottenError):
        return ask("answer", {**asked, **(shown(code, "key") or {})})
    try:
        outline = ask("open", shown(code, "run") or {})
    except MissingFileError:
        return {"verdict": None}
    while not outline["complete"]:
        outline = ask("trace", {"run": outline["run"]})
    return ask("answer", {**asked, "run": outline["run"]})


HANDLERS: dict[str, Handler] = {
    "present": present,
    "show": show,
    "pulse": pulse,
    "end": end,
    "follow": follow,
    "vote": vote,
}
