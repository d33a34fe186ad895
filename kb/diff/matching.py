"""Pairs the clauses, or the sentences, of two texts by their words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

from kb.diff.sequences import common_length, common_runs, heaviest_increasing_subsequence

Words = Sequence[str]

_ALIKE = 0.4  # of the words of both; unrelated clauses of one rule share about a quarter
_CONTAINED = 0.6  # of the shorter one's word pairs, where a paragraph was split or much was added
_MOVED = 0.6  # a match that is out of order needs more likeness, since its position is no evidence
_LOPSIDED = 30  # a ratio of lengths; comparing one huge piece with many small ones would take quadratic time
_FEW_PAIRS = 400  # so many are cheaper to try than to index
_RARE = 6  # a word pair in more pieces than this does not tell them apart
_SHORTLIST = 4


class Match(NamedTuple):
    old: int
    new: int
    shared: int  # words
    likeness: float


def match_pieces(old: Sequence[Words], new: Sequence[Words]) -> tuple[list[Match], list[Match]]:
    """The matches that keep their order, and those that moved. No piece is matched twice."""
    runs = common_runs([" ".join(piece) for piece in old], [" ".join(piece) for piece in new])
    matches = [Match(i + step, j + step, len(old[i + step]), 1.0) for i, j, size in runs for step in range(size)]
    old_free = set(range(len(old))) - {match.old for match in matches}
    new_free = set(range(len(new))) - {match.new for match in matches}
    tried = (_tried(i, j, old[i], new[j]) for i, j in _candidates(old, new, sorted(old_free), sorted(new_free), runs))
    for match in sorted(filter(None, tried), key=lambda m: (-m.likeness, abs(m.old - m.new), m.old, m.new)):
        if match.old in old_free and match.new in new_free:
            old_free.remove(match.old)
            new_free.remove(match.new)
            matches.append(match)
    matches.sort()
    if all(first.new < second.new for first, second in pairwise(matches)):
        return matches, []
    weights = [match.shared + 1.0 for match in matches]
    staying = set(heaviest_increasing_subsequence([match.new for match in matches], weights))
    moved = [match for place, match in enumerate(matches) if place not in staying and match.likeness >= _MOVED]
    return [matches[place] for place in sorted(staying)], moved


def _tried(i: int, j: int, old: Words, new: Words) -> Match | None:
    shorter, longer = sorted((len(old), len(new)))
    if longer > _LOPSIDED * (shorter + _LOPSIDED):
        return None
    shared = common_length(old, new)
    likeness = 2 * shared / max(len(old) + len(new), 1)
    if likeness < _ALIKE:
        if shorter < 4 or shared < _CONTAINED * shorter:
            return None
        if len(set(pairwise(old)) & set(pairwise(new))) < _CONTAINED * (shorter - 1):
            return None
    return Match(i, j, shared, likeness)


def _candidates(
    old: Sequence[Words], new: Sequence[Words], olds: list[int], news: list[int], runs: list[tuple[int, int, int]]
) -> list[tuple[int, int]]:
    if len(olds) * len(news) <= _FEW_PAIRS:
        return list(product(olds, news))
    holders: dict[tuple[str, str], list[int]] = {}
    for j in news:
        for pair in dict.fromkeys(pairwise(new[j])):
            holders.setdefault(pair, []).append(j)
    found: dict[tuple[int, int], None] = {}
    for i in olds:
        lists = (holders.get(pair, ()) for pair in dict.fromkeys(pairwise(old[i])))
        votes = Counter(j for holder in lists if len(holder) <= _RARE for j in holder)
        found.update(dict.fromkeys((i, j) for j, _ in votes.most_common(_SHORTLIST)))
    # Rows of a table may share no rare words, so each piece is also tried against the one in its own place.
    i = j = 0
    for to_i, to_j, size in [*runs, (len(old), len(new), 0)]:
        found.update(dict.fromkeys(zip(range(i, to_i), range(j, to_j), strict=False)))
        i, j = to_i + size, to_j + size
    return list(found)
