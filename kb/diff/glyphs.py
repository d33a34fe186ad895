"""Prices the reading of one word as another, by the shapes that a scanner mistakes for each other."""

from __future__ import annotations

from functools import lru_cache
from itertools import permutations

from rapidfuzz.distance import Postfix, Prefix

CLOSE, LOOSE, UNLIKE = 2, 3, 5  # the prices of a look-alike, a distant likeness, and any other slip

# The members of each group pass for one another.
_CLOSE_GROUPS = (
    "l i 1 j t f", "t r", "c e", "n u ii ri", "h b li ii", "m rn in ni iu nn rr", "d cl ci", "w vv", "v y",
    "o 0", "s 5", "b 8 6", "z 2", "g 9 q", "u ti li", "n ti", "k lc",
)  # fmt: skip
_LOOSE_GROUPS = ("o c e a", "a s", "a u n", "h n", "h k", "r i", "r v", "v w", "m n", "p f", "e s", "g y", "d a", "o d")
# A ligature is one unknown shape to the scanner, which puts almost anything narrow in its place.
_LIGATURES = ("ffi", "ffl", "ff", "fi", "fl")
_FOR_LIGATURES = "d h e b m n u a di dl hi fii ffii ii iii ili il ll".split()
_LONGEST = 12  # letters that differ; beyond this nothing is a slip


def _confusions() -> dict[str, dict[str, int]]:
    prices: dict[str, dict[str, int]] = {}
    ligatures = [f"{ligature} {stand_in}" for ligature in _LIGATURES for stand_in in _FOR_LIGATURES]
    for groups, price in ((_LOOSE_GROUPS, LOOSE), ((*_CLOSE_GROUPS, *ligatures), CLOSE)):
        for group in groups:
            for one, other in permutations(group.split(), 2):
                prices.setdefault(one, {})[other] = price
    return prices


_CONFUSIONS = _confusions()
_NOTHING: dict[str, int] = {}


@lru_cache(maxsize=8192)
def misreading_price(one: str, other: str) -> int:
    """The cheapest series of slips that turns one lower-case word into the other."""
    head = max(Prefix.similarity(one, other) - 1, 0)
    tail = max(Postfix.similarity(one[head + 1 :], other[head + 1 :]) - 1, 0)
    one, other = one[head : len(one) - tail], other[head : len(other) - tail]
    if max(len(one), len(other)) > _LONGEST:
        return UNLIKE * _LONGEST
    shapes = [[(size, other[j - size : j]) for size in range(1, min(j, 4) + 1)] for j in range(len(other) + 1)]
    table = [[UNLIKE * j for j in range(len(other) + 1)]]
    for i, letter in enumerate(one, 1):
        above, row = table[-1], [UNLIKE * i]
        known = [(size, _CONFUSIONS.get(one[i - size : i], _NOTHING)) for size in range(1, min(i, 4) + 1)]
        known = [(size, prices) for size, prices in known if prices]
        for j, against in enumerate(other, 1):
            best = above[j - 1] if letter == against else min(above[j - 1], above[j], row[-1]) + UNLIKE
            for size, prices in known:
                for width, shape in shapes[j]:
                    if shape in prices:
                        best = min(best, table[i - size][j - width] + prices[shape])
            row.append(best)
        table.append(row)
    return table[-1][-1]
