"""`bitwalk export`."""

from pathlib import Path

import click

from bitwalk.cli.running import runs
from bitwalk.export.formats import Order, save
from bitwalk.trace import Tracer


@click.command(context_settings={"ignore_unknown_options": True})
@runs
@click.option("--step", default="last", metavar="N|last", help="[default: last]")
@click.option("--panel", metavar="NAME", help="One panel, such as tree, heap or table.")
@click.option("--theme", default="light", metavar="light|dark", help="[default: light]")
@click.option("--out", required=True, metavar="PATH", help="Its extension picks the format.")
def export(tracer: Tracer, step: str, panel: str | None, theme: str, out: str) -> None:
    """Save a step as SVG, or a heap or tree as Graphviz DOT."""
    tracer.finish()
    save(tracer, Path(out), Order(step, panel, theme))
