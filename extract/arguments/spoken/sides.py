"""Weighs what a speaker says on one subject into a stance, and the chance that it is right."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from extract.arguments.classifier import Judgment
from extract.arguments.spoken.formulas import Target
from extract.arguments.spoken.testimony import Sentence, Testimony, refers_to_subject
from extract.model.vocabulary import Stance

# How often each kind of evidence gives the right stance; docs/measurements.md has the counts.
PLAIN = 0.97  # a set formula, a text offered, or the author's own witness
_HEDGED = 0.85  # "we support it with amendments"
_DIVIDED = 0.6  # formulas on both sides

# A passage argues if its sentences' chances of arguing, each squared so that many faint ones count for little, sum to
# this.
_LEAST_WEIGHT = 0.35
_ASIDE = 0.5  # the weight of a sentence that stands in a passage on a rule, but does not speak of the rule
# One speaker's sentences err together, so n of them count as n to this power, and not as n witnesses.
_INDEPENDENCE = 0.3


class Side(NamedTuple):
    stance: Stance
    confidence: float | None
    declared: Sentence | None = None  # the sentence that says so in a set formula


def side_of(testimony: Testimony) -> Side | None:
    """None if the speaker takes no side, and argues for none."""
    declared = _declared(testimony)
    firm = Counter(each.declaration.stance for each in declared if each.declaration and not each.declaration.hedged)
    conditional = [each for each in declared if each.declaration and each.declaration.stance is Stance.AMEND]
    if conditional and Stance.OPPOSE not in firm:
        return Side(Stance.AMEND, _HEDGED, conditional[0])
    if firm:
        sides = Counter({stance: count for stance, count in firm.items() if stance is not Stance.UNCLEAR}) or firm
        stance = max(sides, key=lambda stance: (sides[stance], stance is Stance.OPPOSE))
        fitting = [each for each in declared if each.declaration and each.declaration.stance is stance]
        confidence = None if stance is Stance.UNCLEAR else PLAIN if len(sides) == 1 else _DIVIDED
        return Side(stance, confidence, max(fitting, key=_plainness))
    weighed = [(_weight(sentence, testimony), sentence.judgment) for sentence in testimony.sentences]
    if sum(weight for weight, _ in weighed) < _LEAST_WEIGHT:
        return None
    judgment = _pooled(weighed)
    return Side(judgment.stance, judgment.confidence)


def _declared(testimony: Testimony) -> list[Sentence]:
    """A bare "it" counts only under a question on one rule, or next to a sentence on the subject."""
    near = {
        each.place + step
        for each in testimony.sentences
        if refers_to_subject(each, testimony.subject)
        for step in (0, 1)
    }
    return [
        each
        for each in testimony.sentences
        if each.declaration
        and (
            each.declaration.target is not Target.IT
            or each.place in near
            or (each.question and testimony.subject.number)
        )
    ]


def _plainness(sentence: Sentence) -> tuple[bool, bool, bool]:
    """A statement before an answer, a side before a courtesy, and the bill's name before "it"."""
    named = bool(sentence.declaration and sentence.declaration.target is not Target.IT)
    return sentence.question is None, "thank" not in sentence.text.lower(), named


def _weight(sentence: Sentence, testimony: Testimony) -> float:
    if refers_to_subject(sentence, testimony.subject):
        return sentence.argues**2
    return _ASIDE * sentence.argues**2 if testimony.subject.number else 0


def _pooled(weighed: Sequence[tuple[float, Judgment]]) -> Judgment:
    """The weighted geometric mean of the chances, made a little sharper for each further sentence that argues."""
    total = sum(weight for weight, _ in weighed)
    power = max(total, 1) ** _INDEPENDENCE / total
    first = weighed[0][1]
    odds = {
        stance: math.exp(power * sum(weight * math.log(max(each.stances[stance], 1e-6)) for weight, each in weighed))
        for stance in first.stances
    }
    return replace(first, stances={stance: value / sum(odds.values()) for stance, value in odds.items()})
