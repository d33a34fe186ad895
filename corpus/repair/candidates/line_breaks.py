"""Infers where the printed lines broke, in a file that has a paragraph to a line.

Clipped words recur a line's width apart, so the obvious ones show where to look for those that spell real words.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import islice, pairwise

WORD_WIDTH = 6  # characters, with the space
_WIDTHS, _USUAL_WIDTH = range(28, 121), 60
_WIDTH_SAMPLE = 200  # distances; more do not change the best fit
_SPREAD = 0.075  # of a line's length, as a share of the width
_FARTHEST = 4  # spreads by which a line may exceed the width
_IRREGULAR = 0.04  # the share of lines of any length at all
_HINTED = 0.5  # the share of clipped lines that leave a hint
_STRAY_HINT = 0.002  # the chance of any one distance, where a hint is no cut at all


def line_width(hints: Sequence[list[int]]) -> int:
    """The width of which the distances between hints are most nearly multiples."""
    pairs = (pair for row in sorted(hints, key=len, reverse=True) if len(row) > 1 for pair in pairwise([0, *row]))
    distances = [later - earlier for earlier, later in islice(pairs, _WIDTH_SAMPLE)]

    def fit(width: int) -> float:
        def chance(distance: int) -> float:
            lines = max(round(distance / width), 1)
            return _STRAY_HINT + _HINTED**lines * _normal(distance - lines * width, _SPREAD * width * math.sqrt(lines))

        return sum(math.log(chance(distance)) for distance in distances) - abs(math.log(width / _USUAL_WIDTH))

    return max(_WIDTHS, key=fit)


def infer_lines(offsets: list[int], weights: list[float], width: int) -> tuple[float, list[float]]:
    """The forward-backward algorithm, over all ways to break the text into lines. Each break has a weight.

    Gives the log of the mean weight, and for each inner offset the chance of a break given the other offsets' weights.
    """
    last, spread = len(offsets) - 1, _SPREAD * width
    lengths = [
        WORD_WIDTH * ((1 - _IRREGULAR) * _normal(length - width, spread) + _IRREGULAR / width)
        for length in range(int(width + _FARTHEST * spread))
    ]
    steps: list[list[tuple[int, float]]] = []
    for start in range(last):
        steps.append([])
        for end in range(start + 1, last + 1):
            length = offsets[end] - offsets[start]
            if length >= len(lengths) and end > start + 1:
                break
            chance = lengths[min(length, len(lengths) - 1)]
            steps[-1].append((end, 1.0 if end == last and length <= width + spread else chance))

    def forward(weights: list[float]) -> list[float]:
        reach = [1.0] + [0.0] * last
        for start, onward in enumerate(steps):
            for end, chance in onward:
                reach[end] += reach[start] * weights[start] * chance
        return reach

    reach, rest = forward(weights), [0.0] * last + [1.0]
    for start in reversed(range(last)):
        rest[start] = sum(chance * weights[end] * rest[end] for end, chance in steps[start])
    total, unweighted = reach[last], forward([1.0] * (last + 1))[last]
    if not total or not unweighted:
        return -math.inf, [0.0] * (last - 1)
    chances = []
    for at in range(1, last):
        through = reach[at] * rest[at]
        chances.append(through / (through + max(total - through * weights[at], 0)) if through else 0.0)
    return math.log(total) - math.log(unweighted), chances


def _normal(distance: float, spread: float) -> float:
    return math.exp(-0.5 * (distance / spread) ** 2) / (spread * math.sqrt(2 * math.pi))
