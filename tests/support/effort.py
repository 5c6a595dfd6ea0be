"""How hard to try. The usual effort keeps the whole suite to a few minutes."""

import os

EFFORT = int(os.environ.get("BITWALK_EFFORT", "1"))
