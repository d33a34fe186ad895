"""Prices the reading of one word as another, by the shapes that a scanner mistakes for each other."""

from __future__ import annotations

from itertools import permutations

from rapidfuzz.distance import Levenshtein, Prefix

CLOSE, LOOSE, UNLIKE = 2, 3, 6  # the prices of a look-alike, a distant likeness, and any other slip

# The members of each group pass for one another.
_CLOSE_GROUPS = (
    "l i 1 j t f", "t r", "c e", "n u ii ri", "h b li ii", "m rn in ni iu nn rr", "d cl ci", "w vv", "v y",
    "o 0", "s 5", "b 8 6", "z 2", "g 9 q", "u ti li", "n ti", "k lc",
)  # fmt: skip
_LOOSE_GROUPS = (
    "o c e a",
    "a s",
    "a u n",
    "h n",
    "h k",
    "r i",
    "r v",
    "v w",
    "m n",
    "p f",
    "e s",
    "g y",
    "d a",
    "o d",
    "d li ti tl",
)
# A ligature is one unknown shape to the scanner, which puts almost anything narrow in its place.
_LIGATURES = ("ffi", "ffl", "ff", "fi", "fl")
_FOR_LIGATURES = "d h e b m n u r di dl hi fii ffii ii iii ili il ll".split()
_WIDEST = 4  # letters in one shape


def _confusions() -> dict[str, list[tuple[str, int]]]:
    prices: dict[str, dict[str, int]] = {}
    ligatures = [f"{ligature} {stand_in}" for ligature in _LIGATURES for stand_in in _FOR_LIGATURES]
    for groups, price in (((*_LOOSE_GROUPS, *ligatures), LOOSE), (_CLOSE_GROUPS, CLOSE)):
        for group in groups:
            for one, other in permutations(group.split(), 2):
                prices.setdefault(one, {})[other] = price
    return {shape: list(others.items()) for shape, others in prices.items()}


_CONFUSIONS = _confusions()


def looks_like(one: str, other: str, allowance: int) -> bool:
    """Whether slips that cost no more than `allowance` turn one lower-case word into the other."""
    if one == other:
        return True
    if allowance < CLOSE or Levenshtein.distance(one, other) > allowance + 1:
        return False
    same = Prefix.similarity(one, other)
    for start in range(max(same - 1, 0), same + 1):  # the first stroke of a shape may have been read rightly
        for end in range(same + (start == same), min(start + _WIDEST, len(one)) + 1):
            for shape, price in _CONFUSIONS.get(one[start:end], ()):
                fits = price <= allowance and other.startswith(shape, start)
                if fits and looks_like(one[end:], other[start + len(shape) :], allowance - price):
                    return True
    skips = ((1, 1), (1, 0), (0, 1)) if allowance >= UNLIKE else ()
    return any(looks_like(one[same + a :], other[same + b :], allowance - UNLIKE) for a, b in skips)
