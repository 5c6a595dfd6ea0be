"""A shortcut for long texts, which spares most tokens a search of the whole window."""

KEY = 3
"""Places that start with the same so many symbols are on one chain."""

MOST_LINKS = 48
"""Past this many, as in a text of few letters, searching the window is quicker."""

STRETCH = 1 << 18
"""Symbols that are linked at a time, so that memory doesn't grow with the input."""

END = -1


class Chains:
    """Each place from `first` up to `end` links to the last one before it that starts alike."""

    def __init__(self, text: str, window: int) -> None:
        self.text, self.window = text, window
        self.first = self.end = 0
        self.links: list[int] = []

    def _link(self, cursor: int) -> None:
        self.first = max(cursor - self.window, 0)
        self.end = min(cursor + max(STRETCH, self.window), len(self.text))
        latest: dict[tuple[str, ...], int] = {}
        links = []
        shifted = (self.text[self.first + k : self.end + k] for k in range(KEY))
        for at, key in enumerate(zip(*shifted, strict=False), self.first):
            links.append(latest.get(key, END))
            latest[key] = at
        self.links = links

    def longest(self, cursor: int, limit: int) -> tuple[int, int] | None:
        """The nearest of the longest matches, which may overlap. None if chains can't tell."""
        if limit < KEY:
            return None
        if cursor >= self.end:
            self._link(cursor)
        text, links, first = self.text, self.links, self.first
        low = cursor - self.window if cursor > self.window else 0
        start, distance, best = cursor, 0, 0
        for _ in range(MOST_LINKS):
            start = links[start - first]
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
