"""A room's code, which lets anyone follow, and its token, which lets one browser present."""

import os
import re
import secrets
from contextlib import suppress
from functools import cache
from pathlib import Path

import click
from itsdangerous import BadData, URLSafeTimedSerializer

from bitwalk.errors import InputError

LETTERS = "BCDFGHJKMNPQRSTVWXZ23456789"
"""None can be taken for another from the back row, and with no vowels they spell no words."""

CODE_LENGTH = 6
TOKEN_SECONDS = 30 * 24 * 3600


def new_code() -> str:
    return "".join(secrets.choice(LETTERS) for _ in range(CODE_LENGTH))


def read_code(typed: object) -> str:
    """As it may be typed from the board: in either case, perhaps with a gap."""
    code = re.sub(r"[\s-]", "", str(typed)).upper()
    if not re.fullmatch(f"[{LETTERS}]{{{CODE_LENGTH}}}", code):
        raise InputError(
            f"A room's code is {CODE_LENGTH} letters and digits, with no vowels, 0 or 1."
        )
    return code


def token_for(code: str) -> str:
    return _signer().dumps(code)


def code_of(token: object) -> str:
    try:
        return str(_signer().loads(str(token).encode(errors="replace"), max_age=TOKEN_SECONDS))
    except BadData:
        raise InputError("Only the room's presenter can do that.") from None


@cache
def _signer() -> URLSafeTimedSerializer:
    return URLSafeTimedSerializer(os.environ.get("BITWALK_SECRET") or _kept_secret(), "room")


def _kept_secret() -> str:
    """Made the first time that a room is opened.

    If it can't be kept, rooms end with the process.
    """
    path, secret = Path(click.get_app_dir("bitwalk"), "secret"), secrets.token_hex(32)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with open(path, "x", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(secret)
    with suppress(OSError):
        return path.read_text().strip() or secret
    return secret
