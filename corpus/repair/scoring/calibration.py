"""Turns the model's odds into the share of such repairs that are right on real scans.

The model is too sure of itself, because it knows nothing of the words that it never proposed. What a repair rests on
tells more than its odds do. docs/measurements.md has the samples behind these figures: measure again after a change
to the candidates or the guards.
"""

from __future__ import annotations

from corpus.repair.scoring.support import Support

BEYOND_DOUBT = 0.985  # by the model's odds. Below this, they hardly tell good repairs from bad
_RIGHT = {  # where the model is beyond doubt, and where it is not
    Support.PRINTING: (0.98, 0.85),
    Support.PHRASE: (0.98, 0.75),
    Support.LETTERS: (0.9, 0.85),
}


def confidence_of(support: Support, chance: float) -> float:
    sure, unsure = _RIGHT[support]
    return sure if chance >= BEYOND_DOUBT else unsure
