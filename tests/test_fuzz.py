"""Whatever is parsed gives a result or an InputError."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bitwalk import InputError
from bitwalk.containers import recognise
from bitwalk.drawing.scene import NARROW, WIDE
from bitwalk.engine import wire
from bitwalk.engine.answers import QUICK
from bitwalk.engine.packing import unpack
from bitwalk.engine.practice.check import check
from bitwalk.engine.run import Run
from bitwalk.engine.tracer import Tracer
from bitwalk.server.app import create_app
from bitwalk.server.rooms import messages
from bitwalk.walks.catalogue import ALGORITHMS
from tests.notation.spellings import pasted
from tests.notation.strategies import PRINTED_FOR, printed
from tests.support.effort import EFFORT
from tests.support.files import samples

SAMPLES = samples()

PIECES = [
    *"ab01 ,():\n.-/#'“é²",
    *(
        "10",
        "255",
        "256",
        "0x8C",
        "(0,0,a)",
        "(1,2,b)",
        "(0,a)",
        "(1,1)",
        "3a",
        "extract",
        "1/3",
        "50%",
        "1e9",
    ),
    *("0.43", "7/16", "$", "1) ", "[0.4, 0.5)", "00000000: 61", "⟨", "EOF", "remove ", "\t", "|"),
    *("a:0 ", "b:1 ", "c:10 ", "a1:2 ", "b:0 ", "4b04", "789c", "1f8b08", "9" * 30),
]
typed = st.lists(st.sampled_from(PIECES), max_size=10).map("".join)
scalars = st.one_of(
    st.none(),
    st.booleans(),
    st.integers(-2, 40),
    st.integers(),
    st.floats(),
    typed,
    st.just("\ud800"),
)
anything = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(typed, inner, max_size=3),
    max_leaves=4,
)


@st.composite
def options_of(draw, algorithm):
    declared = ALGORITHMS[algorithm].options.declared()
    likely = {"number": st.integers(0, 12), "flag": st.booleans(), "text": typed, "table": typed}
    chosen = draw(st.lists(st.sampled_from(list(declared.values())), max_size=3))
    return {
        option.name: draw(
            anything
            if draw(st.integers(0, 15)) == 0
            else likely.get(option.kind, st.sampled_from([*option.choices, ""]))
        )
        for option in chosen
    }


def walk_through(run):
    tracer = Tracer(run)
    tracer.finish(as_far_as_it_goes=True)
    last = tracer.log.last_step
    assert wire.outline(tracer)["last"] == last
    for step in {0, last // 3, last // 2, max(last - 1, 0), last}:
        assert wire.frame(tracer.walk, step, NARROW if step % 2 else WIDE)["sentence"]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@given(data=st.data())
@settings(max_examples=80 * EFFORT)
def test_any_input_options_and_answer(algorithm, data):
    texts = typed | printed(pasted)
    if algorithm in PRINTED_FOR:
        texts |= printed(PRINTED_FOR[algorithm])
    text, answer = data.draw(texts), data.draw(texts)
    mode = data.draw(st.sampled_from(ALGORITHMS[algorithm].modes))
    with suppress(InputError):
        run = Run.read(algorithm, text, mode, data.draw(options_of(algorithm)))
        if run.job().size < 100_000:
            walk_through(run)
            assert check(run, answer).message


@pytest.mark.parametrize("name", SAMPLES)
@given(
    changes=st.lists(
        st.tuples(
            st.integers(0, 40) | st.integers(-130, 2000),
            st.sampled_from([0, 1, 8, 128, 255]) | st.integers(0, 255),
        ),
        max_size=3,
    ),
    keep=st.none() | st.integers(0, 600),
)
@settings(max_examples=40 * EFFORT)
def test_any_damage_to_a_file(name, changes, keep):
    damaged = bytearray(SAMPLES[name][1])
    for at, byte in changes:
        damaged[at % len(damaged)] = byte
    data = bytes(damaged[:keep])
    with suppress(InputError):
        assert isinstance(unpack(data), bytes)
    with suppress(InputError):
        if found := recognise(data):
            walk_through(Run.read(found.method, data, "decode", {}))


@pytest.fixture(scope="module")
def connection():
    """A client with a run open and a room of its own, so that messages get past the first check."""
    app = create_app()
    client = app.extensions["socketio"].test_client(app)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BITWALK_SECRET", "for tests")
        patch.setattr("bitwalk.server.sockets.RATE", 10**9)
        run = client.emit("open", {"algorithm": "lzw", "input": "abababab"}, callback=True)["run"]
        room = client.emit("present", {}, callback=True)
        yield (
            client,
            {
                "run": run,
                "token": room["token"],
                "code": room["code"],
                "algorithm": "lzw",
                "step": 3,
                "answer": "1",
            },
        )


FIELDS = [
    "algorithm",
    "input",
    "mode",
    "options",
    "file",
    "run",
    "step",
    "count",
    "level",
    "layout",
    "to",
    "value",
    "answer",
    "poll",
    "id",
    "token",
    "code",
    "seed",
]
nested = st.dictionaries(
    st.sampled_from(["kind", "width", "places", "panels", "step", "id", "revealed", "table"]),
    anything,
    max_size=3,
)


@pytest.mark.parametrize("name", [*QUICK, *messages.HANDLERS])
@given(
    changes=st.dictionaries(st.sampled_from(FIELDS), anything | nested, max_size=3),
    whole=st.booleans(),
)
@settings(max_examples=40 * EFFORT)
def test_any_socket_message(connection, name, changes, whole):
    client, sound = connection
    message = {**sound, **changes} if whole else next(iter(changes.values()), changes)
    assert isinstance(client.emit(name, message, callback=True), dict)
