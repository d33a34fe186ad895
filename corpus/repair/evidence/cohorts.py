"""Divides a large corpus into cohorts of related documents, which serve as evidence only for each other.

More text than a cohort's hardly improves a repair. Bounding it bounds a worker's memory, and the reach of a change.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple
from zlib import crc32

FULL = 3_500_000  # characters, or about 600,000 words
_ALWAYS_ROOM_FOR = 5  # documents, so that the editions of a very long code still meet
_SPARSE = 6  # a cohort that is this many times smaller than a full one joins another, even a full one
# A sample of each text's phrases that falls in the same places in any other printing of it.
_PHRASE = re.compile(r" of ((?:[a-z]{1,30} ){5})")

_Link = tuple[int, int]


class CohortSketch(NamedTuple):
    """As much of a document as it takes to find its cohort."""

    size: int  # in characters
    phrases: tuple[int, ...]  # their checksums


def sketch(paragraphs: Sequence[str]) -> CohortSketch:
    phrases = (crc32(phrase.encode()) for phrase in _PHRASE.findall(" ".join(paragraphs)))
    return CohortSketch(sum(map(len, paragraphs)), tuple(dict.fromkeys(phrases)))


def cohorts(sketches: Sequence[CohortSketch], full: int = FULL) -> list[list[int]]:
    """The numbers of each cohort's documents, in order."""
    sizes = [min(own.size, full // _ALWAYS_ROOM_FOR) for own in sketches]
    numbers = range(len(sketches))
    if sum(sizes) <= full:
        return [list(numbers)]
    links = [*_closest_first(sketches), *pairwise(numbers)]
    groups = _Groups(sizes)
    groups.join(links, smaller=full, together=full)
    groups.join(links, smaller=full // _SPARSE, together=2 * full)
    members: dict[int, list[int]] = {}
    for number in numbers:
        members.setdefault(groups.leader(number), []).append(number)
    return list(members.values())


def _closest_first(sketches: Iterable[CohortSketch]) -> list[_Link]:
    """Pairs of documents, by the share of the shorter that they have in common.

    A phrase links a document only to the last before it that has the phrase, which keeps the work linear.
    """
    last_seen: dict[int, int] = {}
    shared, sizes = Counter[_Link](), []
    for number, own in enumerate(sketches):
        phrases = dict.fromkeys(own.phrases, number)
        shared.update((last_seen[phrase], number) for phrase in phrases if phrase in last_seen)
        last_seen.update(phrases)
        sizes.append(len(phrases))
    return sorted(shared, key=lambda link: (-shared[link] / min(sizes[link[0]], sizes[link[1]]), link))


class _Groups:
    """Disjoint sets of documents, each known by its leader."""

    def __init__(self, sizes: Sequence[int]) -> None:
        self._sizes, self._above = list(sizes), list(range(len(sizes)))

    def leader(self, number: int) -> int:
        while (above := self._above[number]) != number:
            self._above[number] = self._above[above]
            number = above
        return number

    def join(self, links: Iterable[_Link], smaller: int, together: int) -> None:
        """Follows each link in turn, unless the smaller group or the two together would exceed these sizes."""
        for link in links:
            one, other = map(self.leader, link)
            sizes = self._sizes[one], self._sizes[other]
            if one != other and min(sizes) <= smaller and sum(sizes) <= together:
                self._above[other], self._sizes[one] = one, sum(sizes)
