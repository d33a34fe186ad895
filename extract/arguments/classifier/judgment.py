"""What the classifier is asked and what it answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from extract.model.vocabulary import PositionOutcome, Stance

SIDES = (Stance.SUPPORT, Stance.OPPOSE, Stance.AMEND)
OUTCOMES = (PositionOutcome.ACCEPTED, PositionOutcome.PARTLY_ACCEPTED, PositionOutcome.REJECTED)
# Below this the likeliest of the three sides is little better than a draw, and the stance is unclear.
LEAST_CONFIDENCE = 0.45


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
    arguing = max(judgments, key=lambda each: each.kinds[Kind.ARGUES] * each.confidence)
    ruling = max(judgments, key=lambda each: each.kinds[Kind.RULES])
    return Judgment(min(judgments, key=lambda each: each.kinds[Kind.NEITHER]).kinds, arguing.stances, ruling.outcomes)
