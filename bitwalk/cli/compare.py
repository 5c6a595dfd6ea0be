"""`bitwalk compare`."""

import json

import click

from bitwalk.cli.running import read_file, show_progress
from bitwalk.cli.trace import aligned
from bitwalk.engine.compare.measure import Comparison
from bitwalk.engine.compare.measure import compare as measure
from bitwalk.walks.views.walk import Table


@click.command()
@click.argument("file")
@click.option("--format", "form", type=click.Choice(["table", "json"]), default="table")
def compare(file: str, form: str) -> None:
    """Put FILE through the codecs, with headers and tables counted."""
    comparison = measure(read_file(file), show_progress)
    if form == "json":
        click.echo(json.dumps(comparison.as_json()))
    else:
        click.echo("\n".join([*aligned(_table(comparison)), *comparison.left_out]))


def _table(comparison: Comparison) -> Table:
    def row(name: str, bits: float, overhead: int) -> tuple[str, ...]:
        ratio, each = comparison.ratio(-(-bits // 8)), comparison.ratio(bits)
        figures = ("", "") if ratio is None else (f"{ratio:.1%}", f"{each:.4f}")
        return name, f"{-(-bits // 8):,.0f}", *figures, f"{overhead:,}" if overhead else ""

    size = len(comparison.data)
    rows = [
        row("Original", 8 * size, 0),
        *(row(each.name, each.bits, each.bits - each.text_bits) for each in comparison.entrants),
        row("Entropy", comparison.entropy * size, 0),
    ]
    return Table("", ("codec", "bytes", "ratio", "bits a symbol", "header bits"), rows)
