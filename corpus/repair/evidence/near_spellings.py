"""Finds the words that are spelt nearly like each questionable form."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

_BATCH = 400  # forms compared at once; their table of distances then stays within a few megabytes
_KEPT = (5, 4, 2)  # the likeliest words at one, two and three edits
_MOST_LETTERS_APART = 2


class Spellings:
    """`words` come with the likeliest first."""

    def __init__(self, words: Sequence[str]) -> None:
        self._words = np.array(words, object)
        self._lengths = np.fromiter(map(len, words), int, len(words))

    def near(self, forms: Sequence[str]) -> Iterator[list[str]]:
        """For each form, the first few words within a few edits of it. It is quickest if forms come by length."""
        for length, group in groupby(forms, len):
            reach, alike = 1 if length < 3 else 2 if length < 7 else 3, list(group)
            words = self._words[abs(self._lengths - length) <= min(reach, _MOST_LETTERS_APART)].tolist()
            for start in range(0, len(alike), _BATCH):
                yield from _nearest(alike[start : start + _BATCH], words, reach)


def _nearest(forms: list[str], words: list[str], reach: int) -> list[list[str]]:
    table = process.cdist(forms, words, scorer=Levenshtein.distance, score_cutoff=reach, dtype=np.uint8).ravel()
    cells = np.flatnonzero(table <= reach)
    found: list[list[str]] = [[] for _ in forms]
    for edits, most in enumerate(_KEPT[:reach], 1):
        rows, columns = np.divmod(cells[table[cells] == edits], len(words))
        is_kept = np.arange(len(rows)) - np.searchsorted(rows, rows) < most
        for row, column in zip(rows[is_kept].tolist(), columns[is_kept].tolist(), strict=True):
            found[row].append(words[column])
    return found
