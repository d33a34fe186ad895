"""What the classifier is asked and what it answers."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from extract.model.vocabulary import PositionOutcome, Stance

SIDES = (Stance.SUPPORT, Stance.OPPOSE, Stance.AMEND)
OUTCOMES = (PositionOutcome.ACCEPTED, PositionOutcome.PARTLY_ACCEPTED, PositionOutcome.REJECTED)
# Below this the likeliest of the three sides is little better than a draw, and the stance is unclear.
LEAST_CONFIDENCE = 0.45
# The reasons given for a request read as opposition or support, and would outvote it. Fitted on labelled paragraphs.
_REQUEST_ODDS = 3.0

_Choice = TypeVar("_Choice")


class Kind(StrEnum):
    ARGUES = "argues"  # a party urges something, in its own words or as reported
    RULES = "rules"  # the issuer decides on what was urged
    NEITHER = "neither"


@dataclass(frozen=True, slots=True)
class Passage:
    """One sentence of one speaker, as printed. `question` is what it answers, if it opens an answer."""

    text: str
    question: str = ""


@dataclass(frozen=True, slots=True)
class Judgment:
    """Three sets of chances, each summing to 1. `stances` supposes that it argues, and `outcomes` that it rules."""

    kinds: Mapping[Kind, float]
    stances: Mapping[Stance, float]
    outcomes: Mapping[PositionOutcome, float]

    @classmethod
    def of(cls, kinds: Sequence[float], sides: Sequence[float], outcomes: Sequence[float]) -> Judgment:
        """From chances in the order of `Kind`, `SIDES` and `OUTCOMES`."""
        return cls(
            dict(zip(Kind, kinds, strict=True)),
            dict(zip(SIDES, sides, strict=True)),
            dict(zip(OUTCOMES, outcomes, strict=True)),
        )

    @property
    def kind(self) -> Kind:
        return max(self.kinds, key=self.kinds.__getitem__)

    @property
    def stance(self) -> Stance:
        side = max(self.stances, key=self.stances.__getitem__)
        return side if self.stances[side] >= LEAST_CONFIDENCE else Stance.UNCLEAR

    @property
    def confidence(self) -> float:
        """The chance that the likeliest side is right."""
        return round(max(self.stances.values()), 2)

    @property
    def outcome(self) -> PositionOutcome | None:
        return max(self.outcomes, key=self.outcomes.__getitem__) if self.kind is Kind.RULES else None


def overall(judgments: Sequence[Judgment]) -> Judgment:
    """One judgment for the sentences of one argument, or of one reply. There must be at least one."""
    if len(judgments) == 1:
        return judgments[0]
    kinds = min(judgments, key=lambda each: each.kinds[Kind.NEITHER]).kinds
    return Judgment(kinds, _overall_stances(judgments), _overall_outcomes(judgments))


def _overall_stances(judgments: Sequence[Judgment]) -> dict[Stance, float]:
    """A geometric mean, in which a sentence counts as far as it argues."""
    total = sum(each.kinds[Kind.ARGUES] for each in judgments)
    odds = {
        side: math.prod(each.stances[side] ** (each.kinds[Kind.ARGUES] / total) for each in judgments) for side in SIDES
    }
    request = max(each.kinds[Kind.ARGUES] * each.stances[Stance.AMEND] for each in judgments)
    odds[Stance.AMEND] *= _REQUEST_ODDS**request
    return _shares(odds)


def _overall_outcomes(judgments: Sequence[Judgment]) -> dict[PositionOutcome, float]:
    """A reply that accepts in one sentence and rejects in another accepts in part."""
    accepts, splits, rejects = (
        max(each.kinds[Kind.RULES] * each.outcomes[outcome] for each in judgments) for outcome in OUTCOMES
    )
    odds = (accepts * (1 - rejects), splits + accepts * rejects, rejects * (1 - accepts))
    return _shares(dict(zip(OUTCOMES, odds, strict=True)))


def _shares(odds: Mapping[_Choice, float]) -> dict[_Choice, float]:
    total = sum(odds.values())
    return {choice: each / total for choice, each in odds.items()}
