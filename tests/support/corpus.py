"""Public test files, which live outside the project."""

import os
from pathlib import Path

import pytest


def corpus_folder() -> Path:
    """Skips the test that asks, if there is no corpus."""
    folder = os.environ.get("BITWALK_CORPUS", "")
    if not folder or not Path(folder).is_dir():
        pytest.skip("BITWALK_CORPUS does not name a folder of test files")
    return Path(folder)
