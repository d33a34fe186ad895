"""Evidence for a stance: how strong it is, the form of a table row that gives it, and how it is weighed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import IntEnum

from extract.model.vocabulary import Stance

OPPOSITE = {Stance.SUPPORT: Stance.OPPOSE, Stance.OPPOSE: Stance.SUPPORT}


class Strength(IntEnum):
    HINT = 1  # something bad or good is spoken of; one alone decides nothing
    FORECAST = 2  # harm is expected of the proposal
    JUDGMENT = 3  # the proposal is called good or bad
    DECLARATION = 4  # the speaker takes a side


@dataclass(frozen=True, slots=True)
class Sign:
    """One piece of evidence for a stance."""

    stance: Stance
    strength: Strength
    numbers: tuple[str, ...] = ()  # the rules that its own clause names; otherwise it is about the subject


@dataclass(frozen=True, slots=True, eq=False)
class Cue:
    example: str
    patterns: tuple[str, ...]
    stance: Stance
    strength: Strength
    negated: Stance | None  # what it shows after "not"; None if it then shows nothing
    personal: bool  # it counts only with the speaker as its subject: a beam "supports" a floor


def _row(stance: Stance, strength: Strength) -> Callable[..., Cue]:
    def row(example: str, *patterns: str, reversible: bool = False, personal: bool = False) -> Cue:
        return Cue(example, patterns, stance, strength, OPPOSITE[stance] if reversible else None, personal)

    return row


amends = _row(Stance.AMEND, Strength.DECLARATION)
supports, opposes = _row(Stance.SUPPORT, Strength.DECLARATION), _row(Stance.OPPOSE, Strength.DECLARATION)
praises, faults = _row(Stance.SUPPORT, Strength.JUDGMENT), _row(Stance.OPPOSE, Strength.JUDGMENT)


def weigh(signs: Sequence[Sign]) -> Stance:
    """The strongest kind of evidence decides, if one side has twice as much of it as the other."""
    if any(sign.stance is Stance.AMEND for sign in signs):
        return Stance.AMEND
    for least in reversed(Strength):
        support, oppose = (
            sum(sign.strength for sign in signs if sign.stance is side and sign.strength >= least)
            for side in (Stance.SUPPORT, Stance.OPPOSE)
        )
        if max(support, oppose) >= max(2 * min(support, oppose), Strength.FORECAST):
            return Stance.SUPPORT if support > oppose else Stance.OPPOSE
    return Stance.UNCLEAR
