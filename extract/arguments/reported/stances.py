"""Gives reported words a stance: the classifier's, unless a set formula such as "objects to" declares it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from extract.arguments.classifier import Judgment, Passage, classify, overall
from extract.arguments.reported.claims import Statement
from extract.model.vocabulary import SURE_STANCE, Stance
from extract.speakers.phrases import SpeechAct

DECLARATIONS = (SpeechAct.OBJECTS, SpeechAct.SUPPORTS, SpeechAct.MOVES)
_RULE = r"(?:rule|section|paragraph|article)(?: No\.)? [\w.]+"
_MOTIONS = (
    (Stance.OPPOSE, rf"(?<!in )(?<!of ){_RULE} (?:was|be) (?:cut out|struck|stricken|deleted|dropped|omitted)"),
    (Stance.OPPOSE, rf"(?:strike|cut|delete|drop|omit)(?: out)? {_RULE}"),
    (Stance.SUPPORT, rf"(?:adopt|approve|adoption of|approval of) {_RULE}|{_RULE} (?:be|was) (?:adopted|approved)"),
)
_WITHDRAWAL = re.compile(
    r"(?<!or )\b(?:withdraw|abandon|not finalize) (?:the|this|its) (?:NPRM|propos\w+|rule(?:making)?)\b(?! or)"
)
_BACKS = re.compile(r"\b(?:adopt|finaliz|approv|retain|keep|proceed|mov\w+ forward|implement|suggest\w* that)")
_ASKS = re.compile(r"\b(?:request|ask|suggest|recommend|urg|propos(?:es|ing)|unless|instead|should)")
_DECLARED = 0.95  # of 29 labelled sentences that report an objection and show a side, 28 oppose
# For a stance that a formula only suggests. It is below SURE_STANCE, so that the stance is shown as unsure.
SUGGESTED = 0.6


def stance_of(statements: Sequence[Statement], judgments: Sequence[Judgment], earlier: Sequence[Statement]) -> Judgment:
    """`judgments` are those of the statements, and `earlier` is what the same parties said just before."""
    acts = {statement.speech_act for statement in statements}
    words = " ".join(statement.text for statement in statements)
    judgment = (SpeechAct.OBJECTS not in acts and _request(statements, judgments)) or overall(judgments)
    if SpeechAct.MOVES in acts:
        return _declared(judgment, next((side for side, form in _MOTIONS if re.search(form, words)), Stance.AMEND))
    if SpeechAct.ASKS in acts and _WITHDRAWAL.search(statements[0].text):
        return _declared(judgment, Stance.OPPOSE)
    if acts == {SpeechAct.OBJECTS} and not _ASKS.search(words):
        return _declared(judgment, Stance.OPPOSE)
    if SpeechAct.SUPPORTS in acts and judgment.confidence < SURE_STANCE and any(map(_has_reservation, statements)):
        return _declared(judgment, Stance.AMEND, SUGGESTED)
    if SpeechAct.ASKS in acts and acts.isdisjoint(DECLARATIONS) and not _BACKS.search(words):
        return _less_support(judgment, Stance.AMEND, SUGGESTED)
    acts |= {statement.speech_act for statement in earlier}
    if SpeechAct.OBJECTS in acts and SpeechAct.SUPPORTS not in acts:
        # An objector is no supporter, however mild its reasons sound.
        return _less_support(judgment, Stance.OPPOSE, _DECLARED)
    return judgment


def _request(statements: Sequence[Statement], judgments: Sequence[Judgment]) -> Judgment | None:
    """A plain request for a change is the point, and the faults that are found beside it are its reasons."""
    for statement, judgment in zip(statements, judgments, strict=True):
        if statement.speech_act is SpeechAct.ASKS:
            is_clause = statement.start > statement.sentence.start
            request = classify([Passage(statement.text)])[0] if is_clause else judgment
            if request.stances[Stance.AMEND] >= SURE_STANCE:
                return request
    return None


def _has_reservation(statement: Statement) -> bool:
    """As the second clause of "supported the rule, but raised two concerns"."""
    return statement.speech_act is not SpeechAct.SUPPORTS and statement.text.startswith(("but ", "yet "))


def _declared(judgment: Judgment, side: Stance, chance: float = _DECLARED) -> Judgment:
    rest = (1 - chance) / (len(judgment.stances) - 1)
    return replace(judgment, stances={each: chance if each is side else rest for each in judgment.stances})


def _less_support(judgment: Judgment, side: Stance, share: float) -> Judgment:
    """With this share of the chance of support given to another side."""
    stances = dict(judgment.stances)
    moved = stances[Stance.SUPPORT] * share
    return replace(
        judgment, stances={**stances, Stance.SUPPORT: stances[Stance.SUPPORT] - moved, side: stances[side] + moved}
    )
