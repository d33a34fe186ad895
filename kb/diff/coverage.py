"""Finds the part of a text that a partial quotation covers."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from kb.diff.blocks import Block
from kb.diff.sequences import Run, common_runs
from kb.diff.words import Stretch

_ELLIPSIS = re.compile(r"(?:[.*] ?){3,}+|…|\betc\.|&c\.")
_SKIP_PRICE = 0.25  # for each word passed over, against 1 for each word matched
_STOP = re.compile(r"[.;:?!\n]")
_SLACK = 3  # words by which a reworded end of a quotation may be shorter than what it stands for


def fragments_of(blocks: Sequence[Block]) -> list[Block]:
    """The blocks of a quotation, cut where it leaves something out."""
    cuts = []
    for block in blocks:
        start = block.whole.start
        cuts += [start + edge for omission in _ELLIPSIS.finditer(block.whole.text) for edge in omission.span()]
    return [block for block in _cut(blocks, cuts) if block.whole.size and not _ELLIPSIS.fullmatch(block.whole.text)]


def cut_to_cover(blocks: Sequence[Block], fragments: Sequence[Block]) -> list[Block]:
    """The blocks of the fuller text, cut where each fragment of the quotation begins and ends."""
    if not blocks:
        return []
    whole = blocks[0].whole.through(blocks[-1].whole)
    keys = whole.keys
    places: dict[tuple[str, str], list[int]] = {}
    for place, pair in enumerate(pairwise(keys)):
        places.setdefault(pair, []).append(place)
    cuts = []
    for fragment in fragments:
        if window := _window(whole, keys, places, fragment.body.keys):
            first, last = window
            cuts += [_edge(whole, first)] if first - 1 not in whole.sequence.markers else []
            cuts += [_edge(whole, last)]
    return _cut(blocks, sorted(set(cuts)))


def _window(
    whole: Stretch, keys: list[str], places: dict[tuple[str, str], list[int]], quoted: list[str]
) -> tuple[int, int] | None:
    """The words of the fuller text that a fragment stands for."""
    width = len(quoted) // 2 + _SLACK
    votes = sorted(at - step for step, pair in enumerate(pairwise(quoted)) for at in places.get(pair, ())[:20])
    if not votes:
        return None
    centre = max(
        votes,
        key=lambda v: (
            (bisect_right(votes, v + width) + bisect_right(votes, v))
            - bisect_left(votes, v - width)
            - bisect_left(votes, v)
        ),
    )
    start = max(centre - len(quoted) - width, 0)
    runs = _densest(common_runs(keys[start : max(centre, 0) + 2 * len(quoted) + width], quoted))
    if not runs:
        return None
    (i, j, _), (last_i, last_j, size) = runs[0], runs[-1]
    first, last = whole.first + start + i, whole.first + start + last_i + size
    return _widened(whole, first, j, -1), _widened(whole, last, len(quoted) - last_j - size, 1)


def _densest(runs: list[Run]) -> list[Run]:
    """The best-scoring slice of the runs (a maximum subarray), which drops chance matches at either end."""
    best, chosen, total, first = 0.0, slice(0), 0.0, 0
    for place, (i, j, size) in enumerate(runs):
        if place:
            before = runs[place - 1]
            total -= _SKIP_PRICE * max(i - before[0] - (j - before[1]), 0)
        if total <= 0:
            total, first = 0.0, place
        total += size - 0.5
        if total > best:
            best, chosen = total, slice(first, place + 1)
    return runs[chosen]


def _widened(whole: Stretch, edge: int, unmatched: int, step: int) -> int:
    """Moves an edge out over a quotation's unmatched end: to a nearby stop, or else by as many words."""
    if not unmatched:
        return edge
    for taken in range(2 * unmatched + _SLACK):
        at = edge + step * taken
        if at in (whole.first, whole.last) or _STOP.search(whole.sequence.gap_before(at)):
            return at
    return edge + step * unmatched


def _edge(whole: Stretch, index: int) -> int:
    """Where to cut before a word: closing punctuation stays behind, and opening punctuation goes with the word."""
    if index in (whole.first, whole.last):
        return whole.start if index == whole.first else whole.end
    gap = whole.sequence.gap_before(index)
    space = re.search(r"\s", gap)
    return whole.sequence.ends[index - 1] + (space.start() if space else len(gap))


def _cut(blocks: Sequence[Block], cuts: list[int]) -> list[Block]:
    pieces = []
    for block in blocks:
        sequence = block.whole.sequence
        inside = cuts[bisect_right(cuts, block.body.start) : bisect_left(cuts, block.whole.end)]
        for start, end in pairwise([block.whole.start, *inside, block.whole.end]):
            text = sequence.text[start:end]
            whole = sequence.stretch(end - len(text.lstrip()), start + len(text.rstrip()))
            if text.strip():
                body = sequence.stretch(block.body.start, whole.end) if start < block.body.start else whole
                pieces.append(Block(whole, body, block.path))
    return pieces
