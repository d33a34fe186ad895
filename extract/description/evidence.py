"""Puts into words what an inference about a document rests on."""

from __future__ import annotations

from corpus.text.quoting import cited
from corpus.text.reading import Reading
from extract.model.description import Evidence

MARKUP = "the file's markup says so"
_BEFORE, _AFTER = 90, 110  # characters that are quoted on each side of the place that matters


def quoting(field: str, words: Reading, lead: str = "it says", at: int = 0) -> Evidence:
    """Quotes `words`, or of a long sentence those around `at`."""
    text = words.text
    start = text.find(" ", at - _BEFORE) + 1 if at > _BEFORE else 0
    end = max(text.rfind(" ", at, at + _AFTER), at) if len(text) > at + _AFTER else len(text)
    kept = words.cut(start, end).strip()
    quotation = "… " * (start > 0) + cited(kept.text, kept.marks) + " …" * (end < len(text))
    return Evidence(field, f'{lead} "{quotation}"', kept.source)
