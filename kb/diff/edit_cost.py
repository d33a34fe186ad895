"""A weighted edit distance between two words, in which OCR look-alikes cost less than other letters."""

from __future__ import annotations

from itertools import product

from rapidfuzz.distance import Levenshtein, Prefix

from corpus.text.look_alikes import LIGATURES, LOOK_ALIKES, READ_FOR_LIGATURES, Likeness

CLOSE, LOOSE, UNLIKE = 2, 3, 6  # the prices of a look-alike, a distant likeness, and any other slip

_WIDEST = 4  # letters in one shape


def _confusions() -> dict[str, list[tuple[str, int]]]:
    prices: dict[str, dict[str, int]] = {}
    for ligature, stand_in in product(LIGATURES, READ_FOR_LIGATURES):
        prices.setdefault(ligature, {})[stand_in] = prices.setdefault(stand_in, {})[ligature] = LOOSE
    for (one, other), likeness in LOOK_ALIKES.items():
        if likeness is not Likeness.AMBIGUOUS:
            prices.setdefault(one, {})[other] = CLOSE if likeness is Likeness.CLOSE else LOOSE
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
