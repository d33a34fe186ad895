"""Finds what two sequences have in common, in time close to their length."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from rapidfuzz.distance import Indel

Run = tuple[int, int, int]  # a start in each sequence, and a length

_EXACT = 1500  # items; up to here the bit-parallel exact solution takes about a millisecond
_ANCHOR = 4  # items in a row; in prose, so many rarely repeat by chance


def common_runs(old: Sequence[str], new: Sequence[str]) -> list[Run]:
    """A longest common subsequence, in as few runs as it easily allows. For long sequences it is approximate."""
    if min(len(old), len(new)) <= _EXACT:
        return _merged(_exact(old, new, 0, 0), old, new)
    runs: list[Run] = []
    i = j = 0
    for to_i, to_j in [*_anchors(old, new), (len(old), len(new))]:
        runs += _windowed(old[i:to_i], new[j:to_j], i, j)
        i, j = to_i, to_j
    return _merged(runs, old, new)


def common_length(old: Sequence[str], new: Sequence[str]) -> int:
    if min(len(old), len(new)) <= _EXACT:
        return Indel.similarity(old, new) // 2
    return sum(size for _, _, size in common_runs(old, new))


def heaviest_increasing_subsequence(values: Sequence[int], weights: Sequence[float]) -> list[int]:
    """The places of the strictly rising subsequence of `values` that weighs most."""
    ranks = {value: rank for rank, value in enumerate(sorted(set(values)), 1)}
    tree = [(0.0, -1)] * (len(ranks) + 1)  # a Fenwick tree of the best chain that ends at or below each rank

    def best_up_to(rank: int) -> tuple[float, int]:
        best = (0.0, -1)
        while rank:
            best, rank = max(best, tree[rank]), rank & (rank - 1)
        return best

    before = []
    for place, (value, weight) in enumerate(zip(values, weights, strict=True)):
        rank = ranks[value]
        total, previous = best_up_to(rank - 1)
        before.append(previous)
        while rank < len(tree):
            tree[rank] = max(tree[rank], (total + weight, place))
            rank += rank & -rank
    chain = []
    _, place = best_up_to(len(ranks))
    while place >= 0:
        chain.append(place)
        place = before[place]
    return chain[::-1]


def _exact(old: Sequence[str], new: Sequence[str], i: int, j: int) -> list[Run]:
    blocks = Indel.editops(old, new).as_matching_blocks()
    return [(block.a + i, block.b + j, block.size) for block in blocks if block.size]


def _anchors(old: Sequence[str], new: Sequence[str]) -> list[tuple[int, int]]:
    """Places, far apart and in order, of phrases that each side has exactly once."""
    ours, theirs = _unique_phrases(old), _unique_phrases(new)
    shared = [(i, theirs[phrase]) for phrase, i in ours.items() if phrase in theirs][::_ANCHOR]
    chosen = [(0, 0)]
    for place in heaviest_increasing_subsequence([j for _, j in shared], [1.0] * len(shared)):
        if shared[place][0] - chosen[-1][0] >= _EXACT // 8:
            chosen.append(shared[place])
    return chosen[1:]


def _unique_phrases(items: Sequence[str]) -> dict[tuple[str, ...], int]:
    phrases = list(zip(*(items[skip:] for skip in range(_ANCHOR)), strict=False))
    counts = Counter(phrases)
    return {phrase: place for place, phrase in enumerate(phrases) if counts[phrase] == 1}


def _windowed(old: Sequence[str], new: Sequence[str], at_i: int, at_j: int) -> list[Run]:
    """Solves a window at a time, and trusts only the runs that start in its first half."""
    runs: list[Run] = []
    i = j = 0
    while min(len(old) - i, len(new) - j) > _EXACT:
        found = _exact(old[i : i + _EXACT], new[j : j + _EXACT], i, j)
        kept = [run for run in found if min(run[0] - i, run[1] - j) < _EXACT // 2]
        runs += kept
        reach_i, reach_j = (kept[-1][0] + kept[-1][2], kept[-1][1] + kept[-1][2]) if kept else (i, j)
        idle = max(_EXACT // 2 - max(reach_i - i, reach_j - j), 0)
        i, j = reach_i + idle, reach_j + idle
    return [(i + at_i, j + at_j, size) for i, j, size in runs + _exact(old[i:], new[j:], i, j)]


def _merged(runs: list[Run], old: Sequence[str], new: Sequence[str]) -> list[Run]:
    """Merges two runs where the shorter can slide along repeated items to touch the longer."""
    kept: list[Run] = []
    for i, j, size in runs:
        while kept:
            last_i, last_j, last = kept[-1]
            if last_i + last != i and last_j + last != j:
                break
            if old[i - last : i] == new[j - last : j] if last <= size else (last_i + last, last_j + last) == (i, j):
                i, j, size = i - last, j - last, size + last
            elif size < last and old[last_i + last : last_i + last + size] == new[last_j + last : last_j + last + size]:
                i, j, size = last_i, last_j, size + last
            else:
                break
            kept.pop()
        kept.append((i, j, size))
    return kept
