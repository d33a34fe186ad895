"""A text is searched as it was read, and quoted with square brackets around whatever is not in the scan."""

from __future__ import annotations

from collections.abc import Iterable

from corpus.text.quoting import excerpts
from corpus.text.reading import Reading
from kb.search.entry import Bracket


def searchable(readings: Iterable[Reading]) -> tuple[str, tuple[Bracket, ...]]:
    """The texts as one, a line for each, and the ranges of it that are cited with brackets."""
    text, brackets = "", []
    for reading in (reading for reading in readings if reading.text):
        text += "\n" * bool(text)
        at = len(text)
        for excerpt in excerpts(reading.text, reading.marks):
            if (cited := excerpt.cited) != excerpt.text:
                brackets.append((at, at + len(excerpt.text), cited))
            at += len(excerpt.text)
        text += reading.text
    return text, tuple(brackets)
