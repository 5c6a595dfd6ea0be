"""Every request that the page can make, with the fields of its message. Those that give a file
are listed in documents.py.

A reply may instead be {error, …}, or {forgotten: true}, which means: open the run again.
"""

from collections.abc import Callable

from bitwalk.engine import practising, showing, stepping
from bitwalk.engine.cache import Cache, ForgottenError
from bitwalk.engine.requests import Message, as_message
from bitwalk.engine.wire import Wire, fault
from bitwalk.errors import InputError

QUICK: dict[str, Callable[[Cache, Message], Wire]] = {
    "open": stepping.open_run,  # algorithm, mode, input or file, options; the reply names the `run`
    "trace": stepping.trace_on,  # run; to cancel a long trace, stop asking
    "steps": stepping.steps,  # run, step, count, direction, level, layout
    "find": stepping.find_step,  # run, step, to, value, direction
    "panels": stepping.list_panels,  # run, step, level
    "questions": practising.list_questions,  # run, step, difficulty
    "question": practising.pose,  # run, step, layout
    "answer": practising.judge,  # run, step, answer
    "reveal": practising.reveal,  # run, step, layout
    "problem": practising.fresh_problem,  # algorithm, mode, options, seed, difficulty
}

RELAYED: dict[str, Callable[[Cache, Message], Wire]] = {
    **QUICK,
    "file": stepping.look_at_file,  # data
    "show": showing.show,  # run, step, level, filename, poll, votes, screens
    "source": showing.source,  # run
}
"""With those that a server makes on a page's behalf."""


def answer(
    cache: Cache, name: str, message: object, tell: Callable[[int, int], None] = lambda *_: None
) -> Wire:
    """A document comes as its `type` and its `data`."""

    def reply(message: Message) -> Wire:
        if name in QUICK:
            return QUICK[name](cache, message)
        # Late, since a browser takes a second to compile all that documents need.
        from bitwalk.engine.documents import DOCUMENTS

        if name not in DOCUMENTS:
            raise InputError("There is no such request.")
        media_type, make = DOCUMENTS[name](cache, message)
        return {"type": media_type, "data": make(tell)}

    return guarded(reply, message)


def guarded(reply: Callable[[Message], Wire], message: object) -> Wire:
    try:
        return reply(as_message(message))
    except InputError as error:
        return fault(error)
    except ForgottenError:
        return {"forgotten": True}
