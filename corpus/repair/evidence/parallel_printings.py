"""Finds parallel printings of a text anywhere in a cohort, and the places where they read differently."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from rapidfuzz.distance import Levenshtein

from corpus.repair.evidence.tokens import Phrase, Variant
from corpus.repair.evidence.word_ids import WordIds

_WINDOW = 36  # words compared at a time: short enough that a quoted sentence fills most of one
_WINDOWS_AT_ONCE = 2_000  # their votes then take a few megabytes
_SIDE = 6  # words on each side of a difference that show whether the texts are parallel there
_SIDE_BITS = (1 << _SIDE) - 1
_LEAST_SUPPORT = 5
_NEIGHBOURS = (-2, -1, 1, 2)  # offsets in the suffix array; adjacent entries share the longest runs of words
_LEAST_VOTES = 2
_MOST_PARALLELS, _MOST_CANDIDATES = 3, 8
_MOST_WORDS = 3  # in a difference that one fault of a scanner can explain
_MOST_INTRUDING = 8  # words of a marginal note on one line
_MOST_LETTERS, _MOST_LOST_LETTERS = 40, 7
_STUB = 2  # so few letters at a cut may all be misread


class ParallelIndex:
    """Where else each run of three words stands: a suffix array, sorted by the first six words."""

    def __init__(self, corpus: WordIds) -> None:
        self._forms, self._numbers = corpus.forms, array("I", corpus.numbers.astype(np.uintc).tobytes())
        size = len(corpus.numbers)
        row = np.zeros(size + 6, np.uint64)
        row[:size] = corpus.numbers + 1
        base = np.uint64(len(corpus.forms) + 1)
        runs = (row[:-2] * base + row[1:-1]) * base + row[2:]
        order = np.lexsort((runs[3 : size + 3], runs[:size]))
        runs = runs[order]
        shifts = np.empty((size, len(_NEIGHBOURS)), np.int32)
        for column, step in enumerate(_NEIGHBOURS):
            shifts[:, column] = np.where(runs == np.roll(runs, step), np.roll(order, step) - order, 0)
        # How far off each place's neighbours are, padded so that a window at either end of the row is whole.
        self._shifts = np.zeros((_SIDE + size + _WINDOW + _SIDE, len(_NEIGHBOURS)), np.int32)
        self._shifts[order + _SIDE] = shifts

    def variants(self, passages: Sequence[range]) -> list[list[Variant]]:
        """For each passage, where parallel texts differ from it in a way that a scanner might have caused."""
        found: list[list[Variant]] = [[] for _ in passages]
        starts = [passage.start for passage in passages]
        windows = range(starts[0], passages[-1].stop, _WINDOW) if passages else range(0)
        for done in range(0, len(windows), _WINDOWS_AT_ONCE):
            for window, shifts in self._parallels(windows[done : done + _WINDOWS_AT_ONCE]).items():
                for first, last, words, position, support, lead in self._compared(window, shifts):
                    at = bisect_right(starts, first) - 1
                    if first < windows.stop and last <= passages[at].stop:
                        first, last = first - starts[at], last - starts[at]
                        found[at].append(Variant(first, last, words, position, support, lead))
        return found

    def _parallels(self, windows: range) -> dict[int, list[int]]:
        """For each window's start, the offsets of its parallel texts: those at which most of its word runs recur."""
        width = (_WINDOW + 2 * _SIDE) * len(_NEIGHBOURS)
        views = sliding_window_view(self._shifts.ravel(), width)[:: len(_NEIGHBOURS)]
        offsets = np.sort(views[windows.start : windows.stop : _WINDOW])
        is_new = np.ones(offsets.shape, bool)
        is_new[:, 1:] = offsets[:, 1:] != offsets[:, :-1]
        cells = np.flatnonzero(is_new)
        rows, shifts, votes = cells // width, offsets.ravel()[cells], np.diff(cells, append=offsets.size)
        kept = np.flatnonzero((votes >= _LEAST_VOTES) & (abs(shifts) > _SIDE))
        kept = kept[np.lexsort((abs(shifts[kept]), -votes[kept], rows[kept]))]
        kept = kept[np.arange(len(kept)) - np.searchsorted(rows[kept], rows[kept]) < _MOST_CANDIDATES]
        found: dict[int, list[int]] = {}
        for window, shift in zip((rows[kept] * _WINDOW + windows.start).tolist(), shifts[kept].tolist(), strict=True):
            chosen = found.setdefault(window, [])
            has_room = len(chosen) < _MOST_PARALLELS and max(window, _SIDE) + shift >= 0
            if has_room and all(abs(shift - other) > _SIDE for other in chosen):
                chosen.append(shift)
        return found

    def _compared(self, window: int, shifts: list[int]) -> Iterator[tuple[int, int, Phrase, int, int, int]]:
        """Aligns a window with each parallel text. Gives the fields of each `Variant`, with cohort-wide positions."""
        start, stop = max(window - _SIDE, 0), window + _WINDOW + _SIDE
        numbers, form = self._numbers[start:stop], self._forms.__getitem__
        examined = range(window - start, window - start + _WINDOW)
        found: dict[tuple[int, int, tuple[int, ...]], list[tuple[int, int]]] = {}
        agreements = []
        for shift in shifts:
            parallel_start = max(start + shift, 0)
            parallel = self._numbers[parallel_start : stop + shift]
            same, differences = _aligned(numbers, parallel)
            agreements.append(same)
            for low, high, parallel_low, parallel_high in differences:
                if (
                    high < examined.start
                    or low >= examined.stop
                    or (most := _support(same, low, high)) < _LEAST_SUPPORT
                ):
                    continue
                for first, last, parallel_first, parallel_last in _pairings(low, high, parallel_low, parallel_high):
                    support = most if last - first == high - low else _support(same, first, last)
                    if support >= _LEAST_SUPPORT and first in examined:
                        key = first, last, tuple(parallel[parallel_first:parallel_last])
                        found.setdefault(key, []).append((support, parallel_start + parallel_first))
        for (first, last, reading), places in found.items():
            words = tuple(map(form, reading))
            if not words or _may_be_misread("".join(map(form, numbers[first:last])), "".join(words)):
                support, position = max(places)
                low, high = (first, last) if last > first else (max(first - 1, 0), min(last + 1, len(numbers)))
                these, agreeing = (1 << high) - (1 << low), 0
                for same in agreements:
                    agreeing += same & these == these and _support(same, first, last) >= support
                # A parallel text that supplies a word also has the words on either side of it.
                lead = len(places) - max(agreeing - (len(places) if first == last else 0), 0)
                yield start + first, start + last, words, position, support, lead


def _aligned(words: Sequence[int], parallel: Sequence[int]) -> tuple[int, list[tuple[int, int, int, int]]]:
    """A bit mask of the words that both texts have, and the ranges in each where they differ."""
    same, differences, done, parallel_done = 0, [], 0, 0
    for block in Levenshtein.editops(words, parallel).as_matching_blocks():
        at, parallel_at, size = block.a, block.b, block.size
        if at > done or parallel_at > parallel_done:
            differences.append((done, at, parallel_done, parallel_at))
        done, parallel_done = at + size, parallel_at + size
        same |= (1 << done) - (1 << at)
    return same, differences


def _pairings(first: int, last: int, parallel_first: int, parallel_last: int) -> list[tuple[int, int, int, int]]:
    """A stretch that differs may be one fault, or a fault at either end of a real change."""
    size, parallel_size, pairings = last - first, parallel_last - parallel_first, []
    if parallel_size <= _MOST_WORDS and size <= (_MOST_WORDS if parallel_size else _MOST_INTRUDING):
        pairings.append((first, last, parallel_first, parallel_last))
    if size and parallel_size and size + parallel_size > 2:
        pairings += (
            (first, first + 1, parallel_first, parallel_first + 1),
            (last - 1, last, parallel_last - 1, parallel_last),
        )
    return pairings


def _support(same: int, first: int, last: int) -> int:
    return (same << _SIDE >> first & _SIDE_BITS).bit_count() + (same >> last & _SIDE_BITS).bit_count()


def _may_be_misread(seen: str, true: str) -> bool:
    if len(seen) > _MOST_LETTERS or len(true) > _MOST_LETTERS:
        return False
    if len(seen) <= _STUB or seen[0] == true[0] or seen[-1] == true[-1]:
        return len(true) - len(seen) <= _MOST_LOST_LETTERS
    return Levenshtein.distance(seen, true) <= max(len(true) // 2, 2)
