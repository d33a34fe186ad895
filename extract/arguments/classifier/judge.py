"""Interim: answers from the cue tables, with fixed chances, until there are trained weights."""

from __future__ import annotations

from collections.abc import Sequence

from extract.arguments.classifier.judgment import OUTCOMES, SIDES, Judgment, Kind, Passage
from extract.arguments.signs import weigh
from extract.arguments.stance import signs_in
from extract.model.vocabulary import PositionOutcome, RevisionOutcome, Stance
from extract.rulings.read import verdict_of
from extract.speakers.sentence import Sentence


def classify(passages: Sequence[Passage]) -> list[Judgment]:
    return [_judge(passage.text) for passage in passages]


def _judge(text: str) -> Judgment:
    stance, verdict = weigh(signs_in(Sentence(text, 0, len(text)))), verdict_of(text)
    kind = Kind.ARGUES if stance is not Stance.UNCLEAR else Kind.RULES if verdict else Kind.NEITHER
    outcome = PositionOutcome.ACCEPTED if verdict is RevisionOutcome.ADOPTED else PositionOutcome.REJECTED
    return Judgment(
        {each: 0.8 if each is kind else 0.1 for each in Kind},
        {each: 1 / 3 if stance is Stance.UNCLEAR else 0.8 if each is stance else 0.1 for each in SIDES},
        {each: 0.8 if each is outcome else 0.1 for each in OUTCOMES},
    )
