"""Running an algorithm: a `Run` says what to do, and a `Tracer` does it and keeps the events."""

from bitwalk.trace.run import Run
from bitwalk.trace.tracer import Tracer

__all__ = ["Run", "Tracer"]
