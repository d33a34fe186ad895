"""TF-IDF vectors of stems and stem pairs, and a search for near neighbours that does not try every pair."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.diff.figures import NUMBER_WORDS
from kb.diff.lexicon import FUNCTION_WORDS
from kb.words import term

Indexes = NDArray[np.signedinteger[Any]]
Weights = NDArray[np.float64]

_WORD = re.compile(r"[^\W\d_]{2,40}+|\d{1,9}+(?:[./]\d{1,9}+)*+")
_NO_SUBJECT = FUNCTION_WORDS.union(NUMBER_WORDS, "123456789", ["illegible"])
_POSTINGS = 700  # texts that one text looks at, through its rarest terms; this bound keeps the search linear
_BATCH = 128  # texts searched together: enough to hide numpy's overhead, few enough to stay in the cache
_BLOCK = 4096  # texts counted together, which bounds the memory of the arrays in between
_DIGITS = 6  # of a cosine; the rest may differ between processors


class Neighbour(NamedTuple):
    query: int
    target: int
    cosine: float


def content_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text.lower()) if word not in _NO_SUBJECT]


class Words(NamedTuple):
    """The content words of some texts, one text after another, as numbers."""

    spellings: list[str]  # in the order in which they first stand
    stems: list[str]  # of each spelling
    numbers: Indexes  # each word's spelling
    sizes: Indexes  # each text's count of words

    @classmethod
    def of(cls, texts: Sequence[Sequence[str]]) -> Words:
        known: dict[str, int] = {}
        numbers = np.array([known.setdefault(word, len(known)) for word in chain.from_iterable(texts)], np.int32)
        return cls(list(known), list(map(term, known)), numbers, np.array(list(map(len, texts)), np.int64))

    @classmethod
    def joined(cls, parts: Iterable[Words]) -> Words:
        known: dict[tuple[str, str], int] = {}
        numbers, sizes = [np.zeros(0, np.int32)], [np.zeros(0, np.int64)]
        for part in parts:
            renumbered = [known.setdefault(each, len(known)) for each in zip(part.spellings, part.stems, strict=True)]
            numbers.append(np.array(renumbered, np.int32)[part.numbers])
            sizes.append(part.sizes.astype(np.int64))
        spellings, stems = [spelling for spelling, _ in known], [stem for _, stem in known]
        return cls(spellings, stems, np.concatenate(numbers).astype(np.int32), np.concatenate(sizes))

    def stem_numbers(self) -> Indexes:
        """Of each word."""
        known: dict[str, int] = {}
        return np.array([known.setdefault(stem, len(known)) for stem in self.stems], np.int32)[self.numbers]


class Vectors:
    """One unit vector for each text. A term that only one text has counts toward its length, and is not kept."""

    def __init__(self, texts: Words | Sequence[Sequence[str]], pair_weight: float) -> None:
        """Each text is its content words. A pair of neighbours weighs `pair_weight` against a single stem."""
        words = texts if isinstance(texts, Words) else Words.of(texts)
        stems, count = words.stem_numbers(), len(words.sizes)
        width, ends = int(stems.max(initial=0)) + 1, np.cumsum(words.sizes)
        blocks = [
            _counted(stems[ends[at] - own[0] : ends[at + len(own) - 1]], own, width)
            for at in range(0, count, _BLOCK)
            for own in [words.sizes[at : at + _BLOCK]]
        ] or [_counted(stems, words.sizes, width)]
        codes, spreads = np.unique(np.concatenate([block.codes for block in blocks]), return_counts=True)
        kept = []
        while blocks:
            block = blocks.pop(0)
            terms = np.searchsorted(codes, block.codes)
            spread, is_pair = spreads[terms], block.codes >= width
            # A term found once is as often a misreading as a rarity, so it weighs no more than one found twice.
            weights = (1 + np.log(block.counts)) * np.log1p(count / np.maximum(spread, 2))
            weights[is_pair] *= pair_weight
            weights /= np.sqrt(np.bincount(block.owners, weights**2, block.texts))[block.owners]
            shared = spread > 1
            sizes = np.bincount(block.owners[shared], minlength=block.texts)
            kept.append((terms[shared].astype(np.int32), weights[shared], block.places[shared], is_pair[shared], sizes))
        # `_places` has where each term first stands in its text.
        self._terms, self._weights, self._places, self._is_pair, sizes = map(np.concatenate, zip(*kept, strict=True))
        self._starts = np.concatenate([[0], np.cumsum(sizes)])
        self._pair_weight = pair_weight
        self._columns = np.zeros(max(len(codes), 1), np.int32)

    def cosines(self, queries: Sequence[int], targets: Sequence[int]) -> list[float]:
        return list(self.cosine_array(np.array(queries, np.int64), np.array(targets, np.int64)).tolist())

    def cosine_array(self, queries: Indexes, targets: Indexes) -> Weights:
        """Of each query with the target in the same place."""
        parts = [self._cosines(queries[own], targets[own]) for own in _batches(queries)]
        return np.concatenate([np.zeros(0), *parts])

    def nearest(
        self, queries: Sequence[int], targets: Sequence[int], groups: Sequence[int], most: int, least: float
    ) -> Iterator[Neighbour]:
        found = self.nearest_arrays(
            *(np.array(each, np.int64) for each in (queries, targets, groups)), most=most, least=least
        )
        return map(Neighbour, *(each.tolist() for each in found))

    def nearest_arrays(
        self, queries: Indexes, targets: Indexes, groups: Indexes, *, most: int, least: float
    ) -> tuple[Indexes, Indexes, Weights]:
        """For each query, up to `most` targets of other groups, with a cosine of `least` or more."""
        size, (holders, held, starts) = len(self._starts), self._inverted(targets)
        results: list[tuple[Any, Any, Any]] = [(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))]
        for at in range(0, len(queries), _BATCH):
            batch = queries[at : at + _BATCH]
            rows, weights, postings = self._postings(batch, starts)
            found = holders[postings]
            foreign = np.flatnonzero(groups[found] != groups[batch][rows])
            pairs, order = _sorted(rows[foreign] * size + found[foreign])
            order, is_first = foreign[order], _firsts(pairs)
            sums = np.bincount(np.cumsum(is_first) - 1, weights[order] * held[postings[order]]).astype(np.float64)
            rows, found = rows[order[is_first]], found[order[is_first]]
            best = _best_of_each(rows, sums, most)
            ours, theirs = batch[rows[best]], found[best]
            cosines = self._cosines(ours, theirs)
            near = cosines >= least
            results.append((ours[near].astype(np.int32), theirs[near], cosines[near]))
        ours, theirs, cosines = map(np.concatenate, zip(*results, strict=True))
        return ours, theirs, cosines

    def shared_terms(self, queries: Indexes, targets: Indexes, most: int) -> tuple[Indexes, Indexes]:
        """For each query and its target, a row of the terms that add most to their cosine, best first.

        Gives where each stands among the target's words, and its length there: 1, 2, or 0 past the row's end.
        """
        places, lengths = np.zeros((len(queries), most), np.int64), np.zeros((len(queries), most), np.int64)
        for own in _batches(queries):
            pairs, cells, shares = self._products(queries[own], targets[own])
            pairs, cells, shares = pairs[shares > 0], cells[shares > 0], shares[shares > 0]
            shares[self._is_pair[cells]] *= 2 / self._pair_weight**2  # a phrase explains as much as both its words
            best = _best_of_each(pairs, shares, most)
            at = own[pairs[best]], _ranks(pairs[best])
            places[at], lengths[at] = self._places[cells[best]], 1 + self._is_pair[cells[best]]
        return places, lengths

    def _cells(self, texts: Indexes) -> tuple[Indexes, Indexes]:
        """Where the terms of these texts are kept, each with its text's place in `texts`."""
        return _ranges(self._starts[texts], self._starts[texts + 1] - self._starts[texts])

    def _inverted(self, targets: Indexes) -> tuple[Indexes, Weights, Indexes]:
        """For each term in turn, the targets that have it and its weights there; and where each term's run starts."""
        blocks = [targets[at : at + _BLOCK] for at in range(0, len(targets), _BLOCK)]
        counts = np.zeros(len(self._columns) + 1, np.int64)
        for block in blocks:
            counts += np.bincount(self._terms[self._cells(block)[1]] + 1, minlength=len(counts))
        starts = np.cumsum(counts)
        holders, held, filled = np.zeros(starts[-1], np.int32), np.zeros(starts[-1]), starts.copy()
        for block in blocks:
            owners, cells = self._cells(block)
            terms, order = _sorted(self._terms[cells])
            places = filled[terms] + _ranks(terms)
            holders[places], held[places] = block[owners[order]], self._weights[cells[order]]
            filled += np.bincount(terms, minlength=len(filled))
        return holders, held, starts

    def _postings(self, batch: Indexes, starts: Indexes) -> tuple[Indexes, Weights, Indexes]:
        """The places in the index of each query's rarest terms, with the query's row and its weight for the term."""
        rows, cells = self._cells(batch)
        firsts = starts[self._terms[cells]]
        sizes = starts[self._terms[cells] + 1] - firsts
        _, order = _sorted(rows * len(self._starts) + sizes)
        cells, firsts, sizes = cells[order], firsts[order], sizes[order]
        spent = np.cumsum(sizes) - sizes
        spent -= spent[np.arange(len(rows)) - _ranks(rows)]
        which, postings = _ranges(firsts, np.clip(_POSTINGS - spent, 0, sizes))
        return rows[which], self._weights[cells][which], postings

    def _cosines(self, ours: Indexes, theirs: Indexes) -> Weights:
        pairs, _, products = self._products(ours, theirs)
        return np.bincount(pairs, products, len(ours)).astype(np.float64).round(_DIGITS)

    def _products(self, ours: Indexes, theirs: Indexes) -> tuple[Indexes, Indexes, Weights]:
        """For each term of each of `theirs` that any of `ours` has: its pair, its cell, and its part in the cosine."""
        queries, rows = np.unique(ours, return_inverse=True)
        owners, cells = self._cells(queries)
        terms = self._terms[cells]
        self._columns[terms] = np.arange(1, len(terms) + 1)  # column 0 is for the terms that no query has
        table = np.zeros((len(queries), len(terms) + 1))
        table[owners, self._columns[terms]] = self._weights[cells]
        pairs, cells = self._cells(theirs)
        columns = self._columns[self._terms[cells]]
        self._columns[terms] = 0
        shared = np.flatnonzero(columns)
        pairs, cells = pairs[shared], cells[shared]
        return pairs, cells, table[rows[pairs], columns[shared]] * self._weights[cells]


class _Block(NamedTuple):
    """A cell for each term of each of some texts, by text and then by term."""

    texts: int
    owners: Indexes
    codes: Indexes
    counts: Indexes
    places: Indexes


def _counted(stems: Indexes, sizes: Indexes, width: int) -> _Block:
    owners, places = _ranges(np.zeros_like(sizes), sizes)
    paired = np.flatnonzero(owners[1:] == owners[:-1])
    codes = np.concatenate([stems, (stems[paired].astype(np.int64) + 1) * width + stems[paired + 1]])
    owners, places = np.concatenate([owners, owners[paired]]), np.concatenate([places, places[paired]])
    _, firsts, counts = np.unique(owners * (width + 1) * width + codes, return_index=True, return_counts=True)
    narrow = (each.astype(np.int32) for each in (owners[firsts], counts, places[firsts]))
    return _Block(len(sizes), next(narrow), codes[firsts], *narrow)


def _batches(queries: Indexes) -> Iterator[Indexes]:
    """The places of the queries, in batches that have few different ones."""
    ordered, order = _sorted(queries)
    cuts = np.flatnonzero(_firsts(ordered))[:: _BATCH // 2]
    return iter(np.split(order, cuts[1:]) if len(order) else ())


def _sorted(keys: Indexes) -> tuple[Indexes, Indexes]:
    """The keys in order, and their places. Sorting each key with its place is several times faster than `argsort`."""
    bits = len(keys).bit_length()
    both = np.sort(keys.astype(np.int64) << bits | np.arange(len(keys)))
    return both >> bits, both & ((1 << bits) - 1)


def _firsts(ordered: Indexes) -> NDArray[np.bool_]:
    is_first = np.ones(len(ordered), np.bool_)
    is_first[1:] = ordered[1:] != ordered[:-1]
    return is_first


def _ranks(ordered: Indexes) -> Indexes:
    """Each value's place in its run of equal ones."""
    places = np.arange(len(ordered))
    return places - np.maximum.accumulate(places * _firsts(ordered))


def _best_of_each(rows: Indexes, scores: Weights, most: int) -> Indexes:
    """The places of the highest scores of each row, best first. The rows are in order."""
    steps = (scores * 10**_DIGITS).round().astype(np.int64)
    _, order = _sorted((rows + 1) * (steps.max(initial=0) + 1) - steps)
    return order[_ranks(rows) < most]


def _ranges(firsts: Indexes, sizes: Indexes) -> tuple[Indexes, Indexes]:
    """All members of the ranges, each with the number of its range."""
    which = np.repeat(np.arange(len(sizes)), sizes)
    return which, np.arange(len(which)) + np.repeat(firsts - (np.cumsum(sizes) - sizes), sizes)
