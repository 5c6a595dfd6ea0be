"""Every file of the site. Its pages are the server's own, with addresses made relative."""

import hashlib
import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from flask import Flask, render_template

from bitwalk.engine.assets import STATIC, Asset, assets, script
from bitwalk.engine.compare.examples import EXAMPLES
from bitwalk.engine.lessons.shelf import taught_at
from bitwalk.server import assets as served_assets
from bitwalk.server import comparing, learning, pages
from bitwalk.site.ahead import drawn_ahead
from bitwalk.site.runtime import runtime
from bitwalk.walks.catalogue import ALGORITHMS

ROOT = "/site-root"
"""Stands for the site's own path, which is not known until it is served."""

ASSETS = "page/assets"

NOTICE = """This site runs Pyodide, which has the Mozilla Public License 2.0 and includes CPython.
Its source is at github.com/pyodide/pyodide. The Python libraries' licences are in libraries.zip.
"""


def site_files() -> dict[str, bytes]:
    """By path, in the order in which to put them in place: nothing comes before what it needs."""
    engine = runtime()
    engine["worker.js"] = script("worker", "site").encode()
    folder = f"{ASSETS}/python.{_digest(engine)}"
    files = {f"{folder}/{name}": data for name, data in engine.items()}
    own = _assets()
    files |= {f"{ASSETS}/{each.hashed_name}": each.data for each in own}
    files |= {
        f"page/compare/{name}": json.dumps(comparing.example(name)).encode() for name in EXAMPLES
    }
    steps: dict[str, bytes] = {}
    entries = defaultdict(list)
    for page, entry, drawn in drawn_ahead():
        entries[page].append(entry)
        steps |= {f"{ASSETS}/{each.hashed_name}": each.data for each in drawn}
    version = _digest(files | steps)
    site = {
        "python": folder,
        "sizes": {name: len(data) for name, data in engine.items()},
        "version": version,
    }
    files |= _pages(site, {each.name: each.hashed_name for each in own}, entries)
    kept = {
        "version": _digest(files),
        "mark": version,
        "paths": [path.removesuffix("index.html") for path in files],
    }
    return {
        **steps,
        **files,
        "page/licences.txt": _licences().encode(),
        ".nojekyll": b"",
        "offline.js": f"self.site = {json.dumps(kept)};\n{script('offline', 'site')}".encode(),
    }


LINKED = ("page.js", "embed.js")
"""The scripts that have the Socket.IO client in them, which is of no use here."""


def _assets() -> list[Asset]:
    """The server's, and those that only a site has."""
    scripts = {name: script(name[:-3], local=True) for name in LINKED}
    scripts |= {f"{name}.js": script(name, "site") for name in ("worksheet", "unpack")}
    own = assets() | {name: Asset(name, code.encode()) for name, code in scripts.items()}
    return [*own.values(), Asset("page.bin", own["page.js"].gzipped)]


def _digest(files: Mapping[str, bytes]) -> str:
    whole = hashlib.sha256()
    for name, data in files.items():
        whole.update(name.encode() + hashlib.sha256(data).digest())
    return whole.hexdigest()[:10]


def _licences() -> str:
    texts = (path.read_text("utf-8") for path in sorted(STATIC.glob("vendor/LICENSE-*")))
    return "\n\n".join([NOTICE, *texts])


def _pages(
    site: Mapping[str, object], names: Mapping[str, str], ahead: Mapping[str, object]
) -> dict[str, bytes]:
    app = Flask("bitwalk")
    app.config.update(SITE=site, AHEAD=ahead, ASSET_NAMES=names, PROPAGATE_EXCEPTIONS=True)
    app.jinja_env.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    for module in (served_assets, pages, learning, comparing):
        app.register_blueprint(module.routes)
    app.add_url_rule(
        "/<name>/worksheet",
        "sheet",
        lambda name: render_template("site/worksheet.html", algorithm=name),
    )
    paths, client = list(_paths()), app.test_client()
    found = {}
    for path in paths:
        reply = client.get(f"/{path}", base_url=f"http://localhost{ROOT}")
        with app.test_request_context(base_url=f"http://localhost{ROOT}"):
            html = (
                render_template("site/moved.html", to=reply.location)
                if reply.location
                else reply.text
            )
        found[f"{path}/index.html".lstrip("/")] = _relative(html, path, paths).encode()
    return found


def _paths() -> Iterator[str]:
    yield from ("", "compare", "learn")
    for name, algorithm in ALGORITHMS.items():
        yield from (name, f"{name}/embed", *[f"{name}/worksheet"] * bool(algorithm.tutor))
    yield from (f"learn/{name}" for name in taught_at())


def _relative(html: str, own: str, paths: list[str]) -> str:
    """A page is a folder, so a link to one gets its slash here and spares a redirect."""
    root = "/".join([".."] * len(own.split("/"))) if own else "."

    def relative(link: re.Match[str]) -> str:
        path = link[1] or ""
        return root + path + "/" * (path[1:] in paths and len(path) > 1)

    return re.sub(rf"{ROOT}(/[\w./-]*)?", relative, html)
