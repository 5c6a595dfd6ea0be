"""`bitwalk serve`."""

import click


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", type=click.IntRange(0, 65535), help="[default: the first free one from 8000]"
)
@click.option("--no-browser", is_flag=True, help="Don't open the page.")
def serve(host: str, port: int | None, *, no_browser: bool) -> None:
    """Serve the web app."""
    # gevent must patch the standard library before the server is imported, and only when serving.
    from gevent import monkey

    monkey.patch_all()

    from bitwalk.server.listen import listen

    listen(host, port, announce=click.echo, open_browser=not no_browser)
