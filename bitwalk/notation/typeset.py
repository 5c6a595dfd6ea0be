"""What typesetting does to a text, and a paste from a PDF brings along unseen."""

import re
import unicodedata

_LOOKALIKES = re.compile("[\xa0\u2000-\u200a\u202f\ufb00-\ufb06\u210e\U0001d400-\U0001d7ff]")
"""Special spaces, ligatures, and the letters of formulas."""

_REPLACED = str.maketrans("‘’“”", "''\"\"", "\xad\u200b\ufeff")


def untypeset(text: str) -> str:
    """As it would have been typed."""
    plain = _LOOKALIKES.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return plain.translate(_REPLACED)


def first_typeset(text: str) -> str:
    """The first character that would not have been, if there is one."""
    return next((char for char in text if untypeset(char) != char), "")
