"""Lowers the capitals that a scanner reads inside words, where the capital and the small letter have one shape."""

from __future__ import annotations

import re
from collections.abc import Container, Sequence

from corpus.text.reading import Edit, MarkKind

_INSIDE_A_WORD = re.compile(r"(?<![\w'’-])[a-z]{1,20}+[COPSUVWXZ][a-z]{1,20}+\b")  # the lamp rOom
_LEAST_WORDS = 3  # different ones; fewer may be trade names
_CONFIDENCE = 0.95


def find_capitals(texts: Sequence[str], dictionary: Container[str]) -> list[list[Edit]]:
    """For each of a document's damaged passages, the edits that put such words in lower case."""
    found = [[match for match in _INSIDE_A_WORD.finditer(text) if match[0].lower() in dictionary] for text in texts]
    if len({match[0] for matches in found for match in matches}) < _LEAST_WORDS:
        return [[] for _ in texts]
    evidence = "this scan reads small letters as capitals"
    return [[Edit(*m.span(), m[0].lower(), MarkKind.REPAIRED, evidence, _CONFIDENCE) for m in own] for own in found]
