"""The one blank spaCy pipeline, and a short notation for patterns on its matcher.

spaCy takes over a second to import, so nothing here loads it until a pattern is first used.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.matcher import Matcher


@cache
def english() -> Language:
    import spacy

    return spacy.blank("en")


class Found(NamedTuple):
    """Pattern number `row` matches `start:end` of the symbols."""

    row: int
    start: int
    end: int
    items: tuple[str, ...]  # for each symbol, the item of the pattern that matched it


class Patterns:
    """Patterns over a sequence of symbols. In "the? word|words", "?" marks what is optional and "|" gives a choice.

    `expand` gives the symbols that a name in a pattern stands for.
    """

    def __init__(self, patterns: Iterable[str], expand: Callable[[str], Sequence[str]] = lambda name: [name]) -> None:
        self._rows = [pattern.split() for pattern in patterns]
        self._expand = expand

    def find(self, symbols: Sequence[str]) -> list[Found]:
        """The leftmost and then longest matches, without overlaps. Of two equal ones, the earlier row wins."""
        from spacy.tokens import Doc

        if not symbols:
            return []
        matches: Any = self._matcher(Doc(english().vocab, words=list(symbols)), with_alignments=True)
        found: list[Found] = []
        rows = ((int(english().vocab.strings[key]), start, end, aligned) for key, start, end, aligned in matches)
        for row, start, end, aligned in sorted(rows, key=lambda match: (match[1], -match[2], match[0], match[3])):
            if not found or start >= found[-1].end:
                found.append(Found(row, start, end, tuple(self._rows[row][at].rstrip("?") for at in aligned)))
        return found

    @cached_property
    def _matcher(self) -> Matcher:
        from spacy.matcher import Matcher

        matcher = Matcher(english().vocab, validate=False)
        for row, items in enumerate(self._rows):
            matcher.add(str(row), [[self._token(item) for item in items]])
        return matcher

    def _token(self, item: str) -> dict[str, Any]:
        names = item.removesuffix("?")
        symbols = [symbol for name in names.split("|") for symbol in self._expand(name)]
        token = {"ORTH": symbols[0] if len(symbols) == 1 else {"IN": symbols}}
        return {**token, "OP": "?"} if names != item else token
