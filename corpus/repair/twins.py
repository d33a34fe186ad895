"""Finds parallel printings of a text anywhere in the corpus, and the places where they read differently."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Levenshtein

from corpus.repair.passage import Variant

WINDOW = 36  # words compared at a time: short enough that a quoted sentence fills most of one
FULL_SUPPORT = 12
_SIDE = FULL_SUPPORT // 2  # words on each side of a difference that show whether the texts are parallel there
_LEAST_SUPPORT = 5
_NEIGHBOURS = (-2, -1, 1, 2)  # among all places sorted by the words that follow, those that share the longest run
_LEAST_VOTES = 2
_MOST_TWINS = 3
_MOST_WORDS = 3  # in a difference that one fault of a scanner can explain
_MOST_INTRUDING = 8  # words of a marginal note on one line
_MOST_LETTERS, _MOST_LOST_LETTERS = 40, 7
_STUB = 2  # so few letters at a cut may all be misread


class Comparison(NamedTuple):
    """Words to examine with some more on each side, and the twins' words. Each row comes with its position."""

    start: int
    words: Sequence[str]
    examined: range
    twins: list[tuple[int, Sequence[str]]]


class Twins:
    """An index of where else each run of three words stands. It is built by one sort, and compares no pairs."""

    def __init__(self, words: Sequence[str]) -> None:
        self._words = words
        numbers = {word: number for number, word in enumerate(dict.fromkeys(words), 1)}
        size = len(words)
        row = np.zeros(size + 6, np.uint64)
        row[:size] = np.fromiter(map(numbers.__getitem__, words), np.uint64, size)
        base = np.uint64(len(numbers) + 1)
        runs = (row[:-2] * base + row[1:-1]) * base + row[2:]
        order = np.lexsort((runs[3 : size + 3], runs[:size]))
        self._shifts = np.zeros((size, len(_NEIGHBOURS)), np.int32)
        for column, step in enumerate(_NEIGHBOURS):
            other = np.roll(order, step)
            self._shifts[order, column] = np.where(runs[order] == runs[other], other - order, 0)

    def comparison(self, examined: range) -> Comparison:
        start, stop = max(examined.start - _SIDE, 0), examined.stop + _SIDE
        votes = Counter(self._shifts[start:stop].ravel().tolist())
        shifts = [0]
        for shift, count in votes.most_common(3 * _MOST_TWINS):
            if count >= _LEAST_VOTES and start + shift >= -_SIDE and all(abs(shift - s) > _SIDE for s in shifts):
                shifts.append(shift)
        twins = [(max(start + shift, 0), stop + shift) for shift in shifts[1 : _MOST_TWINS + 1]]
        return Comparison(start, self._words[start:stop], examined, [(at, self._words[at:end]) for at, end in twins])


def find_variants(comparisons: Iterable[Comparison]) -> list[Variant]:
    """Where twins differ in a way that a scanner might have caused. Places are counted through the whole corpus."""
    return [variant for comparison in comparisons for variant in _variants(comparison)]


def _variants(comparison: Comparison) -> Iterator[Variant]:
    start, words, examined, twins = comparison
    found: dict[tuple[int, int, tuple[str, ...]], list[tuple[int, int]]] = {}
    agreements = []
    for twin_start, twin in twins:
        blocks = Levenshtein.editops(words, twin).as_matching_blocks()
        same = [0] * len(words)
        for at, _, size in blocks:
            same[at : at + size] = [1] * size
        totals = [0, *accumulate(same)]
        agreements.append(totals)
        done = twin_done = 0
        for at, twin_at, size in blocks:
            if at > done or twin_at > twin_done:
                for first, last, twin_first, twin_last in _pairings(done, at, twin_done, twin_at):
                    if start + first in examined and (support := _support(totals, first, last)) >= _LEAST_SUPPORT:
                        key = first, last, tuple(twin[twin_first:twin_last])
                        found.setdefault(key, []).append((support, twin_start + twin_first))
            done, twin_done = at + size, twin_at + size
    for (first, last, reading), places in found.items():
        if _may_be_misread("".join(words[first:last]), "".join(reading)):
            support, position = max(places)
            low, high = (first, last) if last > first else (max(first - 1, 0), min(last + 1, len(words)))
            agreeing = sum(
                totals[high] - totals[low] == high - low and _support(totals, first, last) >= support
                for totals in agreements
            )
            # A twin that supplies a word also has the words on either side of it.
            lead = len(places) - max(agreeing - (len(places) if first == last else 0), 0)
            yield Variant(start + first, start + last, reading, position, support, lead)


def _pairings(first: int, last: int, twin_first: int, twin_last: int) -> Iterator[tuple[int, int, int, int]]:
    """A stretch that differs may be one fault, or a fault at either end of a real change."""
    size, twin_size = last - first, twin_last - twin_first
    if max(size, twin_size) <= _MOST_WORDS or (twin_size == 0 and size <= _MOST_INTRUDING):
        yield first, last, twin_first, twin_last
    if min(size, twin_size) >= 1 and max(size, twin_size) > 1:
        yield first, first + 1, twin_first, twin_first + 1
        yield last - 1, last, twin_last - 1, twin_last


def _support(totals: list[int], first: int, last: int) -> int:
    return totals[first] - totals[max(first - _SIDE, 0)] + totals[min(last + _SIDE, len(totals) - 1)] - totals[last]


def _may_be_misread(seen: str, true: str) -> bool:
    if not true or max(len(seen), len(true)) > _MOST_LETTERS:
        return not true
    if len(seen) <= _STUB or seen[0] == true[0] or seen[-1] == true[-1]:
        return len(true) - len(seen) <= _MOST_LOST_LETTERS
    return Levenshtein.distance(seen, true) <= max(len(true) // 2, 2)
