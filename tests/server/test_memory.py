import gc
import weakref

import pytest

from bitwalk.server.memory import CLASS, Sweeper, set_aside


class Knot:
    def __init__(self):
        self.itself = self


@pytest.fixture
def garbage():
    """A weak reference to a cycle that died after it was set aside."""
    knot = Knot()
    reference = weakref.ref(knot)
    set_aside()
    del knot
    yield reference
    gc.unfreeze()


def test_with_no_class_a_forgotten_trace_is_freed_at_once(garbage):
    Sweeper(lambda: 1, most_dead=100).forgot(10)
    assert garbage() is None


def test_a_class_is_kept_waiting_only_once_too_much_is_dead(garbage):
    sweeper = Sweeper(lambda: CLASS, most_dead=100)
    sweeper.forgot(60)
    assert garbage() is not None
    sweeper.forgot(60)
    assert garbage() is None
