"""TF-IDF vectors of stems and stem pairs, and a search for near neighbours that does not try every pair."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.diff.lexicon import FUNCTION_WORDS
from kb.search.words import term

Indexes = NDArray[np.int64]
Weights = NDArray[np.float64]

_WORD = re.compile(r"[^\W\d_]{2,40}+|\d{1,9}+(?:[./]\d{1,9}+)*+")
_POSTINGS = 700  # texts that one text looks at, through its rarest terms; this bound keeps the search linear
_BATCH = 128  # texts searched together: enough to hide numpy's overhead, few enough to stay in the cache
_DIGITS = 6  # of a cosine; the rest may differ between processors


class Neighbour(NamedTuple):
    query: int
    target: int
    cosine: float


def content_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text.lower()) if word not in FUNCTION_WORDS and word != "illegible"]


class Vectors:
    """One unit vector for each text. A term that only one text has counts toward its length, and is not kept."""

    def __init__(self, texts: Sequence[Sequence[str]], pair_weight: float) -> None:
        """Each text is its content words. A pair of neighbours weighs `pair_weight` against a single stem."""
        words = list(chain.from_iterable(texts))
        self._stems: dict[str, int] = {}
        self._numbered = {w: self._stems.setdefault(term(w), len(self._stems)) for w in dict.fromkeys(words)}
        stems = np.fromiter(map(self._numbered.__getitem__, words), np.int64, len(words))
        owners = np.repeat(np.arange(len(texts)), np.fromiter(map(len, texts), np.int64, len(texts)))
        beside = owners[1:] == owners[:-1]
        pairs = (stems[:-1] + 1) * len(self._stems) + stems[1:]
        self._codes, terms = np.unique(np.concatenate([stems, pairs[beside]]), return_inverse=True)
        width = max(len(self._codes), 1)
        cells, counts = np.unique(np.concatenate([owners, owners[1:][beside]]) * width + terms, return_counts=True)
        owners, terms = np.divmod(cells, width)
        spread = np.bincount(terms, minlength=width)
        # A term found once is as often a misreading as a rarity, so it weighs no more than one found twice.
        weights = (1 + np.log(counts)) * np.log1p(len(texts) / np.maximum(spread[terms], 2))
        weights *= np.where(self._codes[terms] < len(self._stems), 1.0, pair_weight)
        weights /= np.sqrt(np.bincount(owners, weights**2, len(texts)))[owners]
        shared = spread[terms] > 1
        self._terms, self._weights = terms[shared], weights[shared]
        self._starts = np.searchsorted(owners[shared], np.arange(len(texts) + 1))
        self._pair_weight = pair_weight
        self._columns = np.zeros(width, np.int64)

    def cosines(self, queries: Sequence[int], targets: Sequence[int]) -> list[float]:
        """Of each query with the target in the same place."""
        ours, theirs = np.array(queries, np.int64), np.array(targets, np.int64)
        parts = (self._cosines(ours[at : at + _BATCH], theirs[at : at + _BATCH]) for at in range(0, len(ours), _BATCH))
        return [cosine for part in parts for cosine in part.tolist()]

    def nearest(
        self, queries: Sequence[int], targets: Sequence[int], groups: Sequence[int], most: int, least: float
    ) -> Iterator[Neighbour]:
        """For each query, up to `most` targets of other groups, with a cosine of `least` or more."""
        group, size = np.array(groups, np.int64), len(self._starts)
        owners, cells = self._cells(np.array(targets, np.int64))
        order = np.argsort(self._terms[cells], kind="stable")
        holders, held = np.array(targets, np.int64)[owners[order]], self._weights[cells[order]]
        index = self._terms[cells[order]]
        for at in range(0, len(queries), _BATCH):
            batch = np.array(queries[at : at + _BATCH], np.int64)
            rows, weights, postings = self._postings(batch, index)
            foreign = group[holders[postings]] != group[batch[rows]]
            rows, weights, postings = rows[foreign], weights[foreign], postings[foreign]
            pairs, which = np.unique(rows * size + holders[postings], return_inverse=True)
            rows, found = np.divmod(pairs, size)
            rough = np.round(np.bincount(which, weights * held[postings], len(pairs)), _DIGITS)
            order = np.argsort(2 * rows - rough, kind="stable")
            order = order[np.arange(len(order)) - np.searchsorted(rows, rows) < most]
            ours, theirs = batch[rows[order]], found[order]
            cosines = self._cosines(ours, theirs)
            near = cosines >= least
            yield from map(Neighbour, ours[near].tolist(), theirs[near].tolist(), cosines[near].tolist())

    def shared_terms(self, one: int, other: int, most: int) -> list[tuple[int, ...]]:
        """The terms that add most to a cosine, each as the numbers of its stems."""
        ours, theirs = (slice(self._starts[text], self._starts[text + 1]) for text in (one, other))
        terms = self._terms[theirs]
        if not len(terms):
            return []
        places = np.minimum(terms.searchsorted(self._terms[ours]), len(terms) - 1)
        shares = self._weights[ours] * self._weights[theirs][places] * (terms[places] == self._terms[ours])
        shares[self._codes[self._terms[ours]] >= len(self._stems)] /= self._pair_weight**2  # a phrase explains more
        best = (-shares.round(_DIGITS)).argsort(kind="stable")[:most]
        codes = (
            divmod(code, len(self._stems)) for code in self._codes[self._terms[ours][best[shares[best] > 0]]].tolist()
        )
        return [(first - 1, second) if first else (second,) for first, second in codes]

    def stem_numbers(self, words: Sequence[str]) -> list[int]:
        return list(map(self._numbered.__getitem__, words))

    def _cells(self, texts: Indexes) -> tuple[Indexes, Indexes]:
        """Where the terms of these texts are kept, each with its text's place in `texts`."""
        return _ranges(self._starts[texts], self._starts[texts + 1] - self._starts[texts])

    def _postings(self, batch: Indexes, index: Indexes) -> tuple[Indexes, Weights, Indexes]:
        """The places in the index of each query's rarest terms, with the query's row and its weight for the term."""
        rows, cells = self._cells(batch)
        firsts = np.searchsorted(index, self._terms[cells])
        sizes = np.searchsorted(index, self._terms[cells], "right") - firsts
        order = np.lexsort((sizes, rows))
        cells, firsts, sizes = cells[order], firsts[order], sizes[order]
        spent = np.cumsum(sizes) - sizes
        spent -= spent[np.searchsorted(rows, rows)]
        which, postings = _ranges(firsts, np.clip(_POSTINGS - spent, 0, sizes))
        return rows[which], self._weights[cells[which]], postings

    def _cosines(self, ours: Indexes, theirs: Indexes) -> Weights:
        queries, rows = np.unique(ours, return_inverse=True)
        owners, cells = self._cells(queries)
        terms = np.unique(self._terms[cells])
        self._columns[terms] = np.arange(1, len(terms) + 1)  # column 0 takes the terms that no query has
        table = np.zeros((len(queries), len(terms) + 1))
        table[owners, self._columns[self._terms[cells]]] = self._weights[cells]
        pairs, cells = self._cells(theirs)
        products = table[rows[pairs], self._columns[self._terms[cells]]] * self._weights[cells]
        self._columns[terms] = 0
        return np.bincount(pairs, products, len(ours)).astype(np.float64).round(_DIGITS)


def _ranges(firsts: Indexes, sizes: Indexes) -> tuple[Indexes, Indexes]:
    """All members of the ranges, each with the number of its range."""
    which = np.repeat(np.arange(len(sizes)), sizes)
    return which, np.arange(len(which)) + (firsts - (np.cumsum(sizes) - sizes))[which]
