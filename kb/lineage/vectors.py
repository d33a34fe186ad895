"""TF-IDF vectors of stems and stem pairs, and a search for near neighbours that does not try every pair."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.diff.figures import NUMBER_WORDS
from kb.diff.lexicon import FUNCTION_WORDS
from kb.words import term

Indexes = NDArray[np.int64]
Weights = NDArray[np.float64]

_WORD = re.compile(r"[^\W\d_]{2,40}+|\d{1,9}+(?:[./]\d{1,9}+)*+")
_NO_SUBJECT = FUNCTION_WORDS.union(NUMBER_WORDS, "123456789", ["illegible"])
_POSTINGS = 700  # texts that one text looks at, through its rarest terms; this bound keeps the search linear
_BATCH = 128  # texts searched together: enough to hide numpy's overhead, few enough to stay in the cache
_DIGITS = 6  # of a cosine; the rest may differ between processors


class Neighbour(NamedTuple):
    query: int
    target: int
    cosine: float


def content_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text.lower()) if word not in _NO_SUBJECT]


class Vectors:
    """One unit vector for each text. A term that only one text has counts toward its length, and is not kept."""

    def __init__(self, texts: Sequence[Sequence[str]], pair_weight: float) -> None:
        """Each text is its content words. A pair of neighbours weighs `pair_weight` against a single stem."""
        words = list(chain.from_iterable(texts))
        known: dict[str, int] = {}
        numbered = {word: known.setdefault(term(word), len(known)) for word in dict.fromkeys(words)}
        stems = np.fromiter(map(numbered.__getitem__, words), np.int64, len(words))
        sizes = np.fromiter(map(len, texts), np.int64, len(texts))
        owners, places = _ranges(np.zeros_like(sizes), sizes)
        paired = np.flatnonzero(owners[1:] == owners[:-1])
        pairs = (stems[paired] + 1) * len(known) + stems[paired + 1]
        codes, terms = np.unique(np.concatenate([stems, pairs]), return_inverse=True)
        width = max(len(codes), 1)
        cells = np.concatenate([owners, owners[paired]]) * width + terms
        cells, firsts, counts = np.unique(cells, return_index=True, return_counts=True)
        owners, terms = np.divmod(cells, width)
        spread = np.bincount(terms, minlength=width)[terms]
        # A term found once is as often a misreading as a rarity, so it weighs no more than one found twice.
        weights = (1 + np.log(counts)) * np.log1p(len(texts) / np.maximum(spread, 2))
        weights[firsts >= len(words)] *= pair_weight
        weights /= np.sqrt(np.bincount(owners, weights**2, len(texts)))[owners]
        shared = spread > 1
        self._terms, self._weights = terms[shared], weights[shared]
        self._places = np.concatenate([places, places[paired]])[firsts[shared]]  # where each first stands in its text
        self._is_pair = firsts[shared] >= len(words)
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
            order = _best_of_each(
                rows, np.bincount(which, weights * held[postings], len(pairs)).astype(np.float64), most
            )
            ours, theirs = batch[rows[order]], found[order]
            cosines = self._cosines(ours, theirs)
            near = cosines >= least
            yield from map(Neighbour, ours[near].tolist(), theirs[near].tolist(), cosines[near].tolist())

    def shared_terms(self, queries: Sequence[int], targets: Sequence[int], most: int) -> Iterator[list[slice]]:
        """For each query and its target, the target's words in the terms that add most to their cosine."""
        ours, theirs = np.array(queries, np.int64), np.array(targets, np.int64)
        for at in range(0, len(ours), _BATCH):
            pairs, cells, shares = self._products(ours[at : at + _BATCH], theirs[at : at + _BATCH])
            pairs, cells, shares = pairs[shares > 0], cells[shares > 0], shares[shares > 0]
            shares[self._is_pair[cells]] *= 2 / self._pair_weight**2  # a phrase explains as much as both its words
            best = _best_of_each(pairs, shares, most)
            starts = self._places[cells[best]]
            terms = list(map(slice, starts.tolist(), (starts + 1 + self._is_pair[cells[best]]).tolist()))
            bounds = np.searchsorted(pairs[best], np.arange(min(_BATCH, len(ours) - at) + 1)).tolist()
            yield from (terms[first:last] for first, last in pairwise(bounds))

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
        pairs, _, products = self._products(ours, theirs)
        return np.bincount(pairs, products, len(ours)).astype(np.float64).round(_DIGITS)

    def _products(self, ours: Indexes, theirs: Indexes) -> tuple[Indexes, Indexes, Weights]:
        """For each term of each of `theirs`: which pair it is in, where it is kept, and its part in the cosine."""
        queries, rows = np.unique(ours, return_inverse=True)
        owners, cells = self._cells(queries)
        terms = np.unique(self._terms[cells])
        self._columns[terms] = np.arange(1, len(terms) + 1)  # column 0 takes the terms that no query has
        table = np.zeros((len(queries), len(terms) + 1))
        table[owners, self._columns[self._terms[cells]]] = self._weights[cells]
        pairs, cells = self._cells(theirs)
        products = table[rows[pairs], self._columns[self._terms[cells]]] * self._weights[cells]
        self._columns[terms] = 0
        return pairs, cells, products


def _best_of_each(rows: Indexes, scores: Weights, most: int) -> Indexes:
    """The places of the highest scores of each row, best first. The rows are in order."""
    steps = (scores * 10**_DIGITS).round().astype(np.int64)
    order = np.argsort(rows * (steps.max(initial=0) + 1) - steps, kind="stable")
    return order[np.arange(len(order)) - np.searchsorted(rows, rows) < most]


def _ranges(firsts: Indexes, sizes: Indexes) -> tuple[Indexes, Indexes]:
    """All members of the ranges, each with the number of its range."""
    which = np.repeat(np.arange(len(sizes)), sizes)
    return which, np.arange(len(which)) + (firsts - (np.cumsum(sizes) - sizes))[which]
