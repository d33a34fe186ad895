"""Finds the words that are spelt nearly like each questionable form."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.runner import Runner

_BATCH = 400  # forms in a job; its table of distances then stays within a few megabytes
_KEPT = (5, 4, 2)  # the likeliest words at one, two and three edits


class Search(NamedTuple):
    forms: list[str]  # all of one length
    words: list[str]  # the likeliest first


def near_spellings(forms: Iterable[str], words: list[str], runner: Runner) -> dict[str, list[str]]:
    """For each form, the first few of `words` that are within a few edits of it."""
    return {form: near for found in runner.map(_search, _searches(forms, words)) for form, near in found}


def _reach(length: int) -> int:
    return 1 if length < 3 else 2 if length < 7 else 3


def _searches(forms: Iterable[str], words: list[str]) -> Iterator[Search]:
    by_length = defaultdict[int, list[str]](list)
    for form in sorted(forms):
        by_length[len(form)].append(form)
    for length, batch in sorted(by_length.items()):
        within = [word for word in words if abs(len(word) - length) <= min(_reach(length), 2)]
        for start in range(0, len(batch), _BATCH):
            yield Search(batch[start : start + _BATCH], within)


def _search(search: Search) -> list[tuple[str, list[str]]]:
    reach = _reach(len(search.forms[0]))
    table = process.cdist(search.forms, search.words, scorer=Levenshtein.distance, score_cutoff=reach, dtype=np.uint8)
    found = []
    for form, row in zip(search.forms, table, strict=True):
        near = np.flatnonzero(row <= reach)
        distances = row[near]
        kept = (near[distances == edits][:most].tolist() for edits, most in enumerate(_KEPT[:reach], 1))
        found.append((form, [search.words[at] for group in kept for at in group]))
    return found
