"""A shortcut for long texts, which spares most tokens a search of the whole window."""

from bitwalk.codecs.lz77.links import KEY, Links

MOST_LINKS = 48
"""Past this many, as in a text of few letters, searching the window is quicker."""


class Chains:
    """Finds a match by following the links back from the cursor."""

    def __init__(self, text: str, window: int) -> None:
        self.text, self.window = text, window
        self.links = Links(text, window)

    def longest(self, cursor: int, limit: int) -> tuple[int, int] | None:
        """The nearest of the longest matches, which may overlap. None if chains can't tell."""
        if limit < KEY:
            return None
        text, earlier = self.text, self.links.earlier
        if cursor >= len(earlier):
            self.links.reach(cursor)
        low = cursor - self.window if cursor > self.window else 0
        start, distance, best = cursor, 0, 0
        for _ in range(MOST_LINKS):
            start = earlier[start]
            if start < low or best == limit:
                return (distance, best) if best else self._short(cursor, low)
            # Most candidates fail at the one symbol that would make them longer than the best.
            if text[start + best] == text[cursor + best]:
                length = KEY
                while length < limit and text[start + length] == text[cursor + length]:
                    length += 1
                if length > best:
                    distance, best = cursor - start, length
        return None

    def _short(self, cursor: int, low: int) -> tuple[int, int]:
        for length in range(KEY - 1, 0, -1):
            start = self.text.rfind(self.text[cursor : cursor + length], low, cursor + length - 1)
            if start >= 0:
                return cursor - start, length
        return 0, 0
