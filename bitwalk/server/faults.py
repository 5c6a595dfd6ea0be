"""Bad input as the page and HTTP clients hear of it."""

from dataclasses import asdict

from flask import Flask, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from bitwalk.codecs.limits import MAX_INPUT, MIB
from bitwalk.errors import BusyError, InputError, MissingFileError, TooLargeError


def fault(error: InputError) -> dict[str, object]:
    """The sentence, with what the page needs to point at the place and offer the fix."""
    fix = asdict(error.fix) if error.fix else None
    missing = {"missing": error.hash} if isinstance(error, MissingFileError) else {}
    return {"error": str(error), "span": error.span, "option": error.option, "fix": fix, **missing}


def refuse_in_full(error: InputError) -> ResponseReturnValue:
    """For the page's own routes."""
    return fault(error), 400


def register(app: Flask) -> None:
    @app.errorhandler(InputError)
    def refuse(error: InputError) -> ResponseReturnValue:
        return {"error": str(error)}, {TooLargeError: 413, BusyError: 429}.get(type(error), 400)

    @app.errorhandler(HTTPException)
    def explain(error: HTTPException) -> ResponseReturnValue:
        status = error.code or 400
        sentence = {
            404: "There is nothing at this address.",
            405: f"This address does not take {request.method}.",
            413: f"The request is too large: the limit is {MAX_INPUT // MIB} MiB of input.",
        }.get(status, f"{error.name}.")
        if status == 404 and "text/html" in request.accept_mimetypes.values():
            return render_template("missing.html"), status
        return {"error": sentence}, status
